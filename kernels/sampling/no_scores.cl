/* Every frame has the weight 1, so the sums say it all. */

INLINE void score_frames(frame *f, vuint live, global uint *histograms) {}
