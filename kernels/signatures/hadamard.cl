/* U[m][t] = (-1)^popcount(m AND t) / sqrt(TX), by the fast Walsh-Hadamard transform. */
#define PLAIN_SIGNATURE false

INLINE float signature_scale(void)
{
    return INVERSE_ROOT_TX;
}

INLINE void signature_begin(frame *f) {}

INLINE void signature_tune(frame *f, uint fade) {}

INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port)
{
    return complex_of(popcount(antenna & port) % 2 ? -1.0f : 1.0f, 0.0f);
}

/* The transforms of `size` <= 8 points, in registers, of elements that lie `span` apart. */
INLINE void hadamard_pass(frame *f, int span, int size)
{
    FOR_ROLLED(int group = 0; group < TX / size; group++) {
        const int first = group / span * span * size + group % span;
        cvec x[8];
        FOR_UNROLLED(int i = 0; i < 8; i++)
            x[i] = AT(f, transform, first + i % size * span);
        FOR_UNROLLED(int n = 0; n < 12; n++) {
            const int step = 1 << n / 4;
            const int i = n % 4 + (n % 4 & -step);
            if (i + step < size) {
                const cvec sum = plus(x[i], x[i + step]);
                x[i + step] = minus(x[i], x[i + step]);
                x[i] = sum;
            }
        }
        FOR_UNROLLED(int i = 0; i < 8; i++)
            if (i < size)
                AT(f, transform, first + i * span) = x[i];
    }
}

/* Transforms the start of `transform`, and returns where in it the result starts. */
INLINE uint apply_signature(frame *f, uint fade)
{
    const int last_size = TX >= 64 ? TX / 64 : TX >= 8 ? TX / 8 : TX;
    FOR_UNROLLED(int span = 1; span < TX / last_size; span *= 8)
        hadamard_pass(f, span, 8);
    if (last_size > 1)
        hadamard_pass(f, TX / last_size, last_size);
    return 0;
}
