/* Each port is an antenna. */
#define PLAIN_SIGNATURE true

INLINE float signature_scale(void)
{
    return 1.0f;
}

INLINE void signature_begin(frame *f) {}

INLINE void signature_tune(frame *f, uint fade) {}

INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port)
{
    return complex_of(antenna == port ? 1.0f : 0.0f, 0.0f);
}

INLINE uint apply_signature(frame *f, uint fade)
{
    return 0;
}
