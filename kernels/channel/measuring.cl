/* An estimate with a Gaussian error. That of pilots grows with the noise, so such a link runs one
 * point at a time. */

INLINE void measure_gains(frame *f, uint fade)
{
    const float error = VALUE(f, fixed_error) + VALUE(f, pilot_error) * f->sigma[0];
    DRAW_NORMALS(f, estimates, 0, PATHS, stream_of(FOR_ESTIMATE, fade), 0);
    for (uint path = 0; path < PATHS; path++)
        AT(f, estimates, path) = add_multiple(AT(f, gains, path), error, AT(f, estimates, path));
}
