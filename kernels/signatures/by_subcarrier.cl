/* On a grid, each subcarrier has its precoder. The stage ahead of this one gives the entries. */
#define PLAIN_SIGNATURE false

INLINE float signature_scale(void)
{
    return 1.0f;
}

INLINE void signature_tune(frame *f, uint fade) {}

INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port)
{
    return precoder_entry(f, subcarrier_at(f, t), antenna, port);
}

INLINE uint apply_signature(frame *f, uint subcarrier)
{
    FOR_UNROLLED(uint port = 0; port < PORTS; port++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        FOR_UNROLLED(uint antenna = 0; antenna < TX; antenna++)
            sum = add_product(sum, AT(f, transform, antenna),
                              precoder_entry(f, subcarrier, antenna, port));
        AT(f, transform, TX + port) = sum;
    }
    return TX;
}
