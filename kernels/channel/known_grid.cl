/* The receiver knows the gains of every element. */

INLINE void hear_pilots(frame *f) {}

INLINE void estimate_symbol(frame *f, uint symbol) {}

INLINE void estimate_element(frame *f, uint t, uint subcarrier) {}

INLINE noisy whitened(const frame *f, uint t, noisy y)
{
    return y;
}
