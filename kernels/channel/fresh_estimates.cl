/* Each fade is measured anew. */

INLINE void estimator_begin(frame *f) {}

INLINE void estimate_gains(frame *f, uint fade)
{
    measure_gains(f, fade);
}
