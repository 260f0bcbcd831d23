/* U[m][t] = exp(-2 pi j m t / TX) / sqrt(TX). */
#define PLAIN_SIGNATURE false

INLINE float signature_scale(void)
{
    return INVERSE_ROOT_TX;
}

INLINE void signature_begin(frame *f) {}

INLINE void signature_tune(frame *f, uint fade) {}

INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port)
{
    return twiddle(f, antenna * port % TX);
}

INLINE uint apply_signature(frame *f, uint fade)
{
    return fourier_transform(f);
}
