/* Normalised least mean squares: w += step u e* / (|u|^2 + 1e-6). */

INLINE void learning_begin(frame *f) {}

INLINE void learn(frame *f, int n, cvec error)
{
    cvec squares = complex_of(1e-6f, 0.0f);
    for (int i = 0; i < WEIGHTS; i++) {
        const cvec u = INPUT_AT(f, n, i);
        squares = complex_of(fma(u.re, u.re, squares.re), fma(u.im, u.im, squares.im));
    }
    const cvec move =
        scaled(conjugate(error), VALUE(f, lms_step) * reciprocal(squares.re + squares.im));
    for (int i = 0; i < WEIGHTS; i++)
        AT(f, tap_weights, i) = add_product(AT(f, tap_weights, i), INPUT_AT(f, n, i), move);
}
