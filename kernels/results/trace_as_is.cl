/* The taps have recorded the waveforms themselves. */

INLINE void trace_finish(frame *f) {}
