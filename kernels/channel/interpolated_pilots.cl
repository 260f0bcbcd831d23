/* Least squares: the pairs are interpolated as they are. */

INLINE void filter_window(frame *f, uint window, vfloat variance) {}

INLINE vfloat estimation_error(const frame *f, uint kind, vfloat variance)
{
    return add_scaled(TABLE(f, error_floors, kind), TABLE(f, noise_gains, kind), variance);
}
