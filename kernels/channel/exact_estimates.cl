/* The receiver knows the gains. */

INLINE void estimator_begin(frame *f) {}

INLINE void estimate_gains(frame *f, uint fade) {}
