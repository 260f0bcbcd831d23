/* The discrete Fourier transform of FOURIER_SIZE points, by Stockham's mixed-radix algorithm.
 * It passes the data back and forth between the two halves of the array `transform`. */

/* exp(-2 pi j n / FOURIER_SIZE) */
INLINE cvec twiddle(const frame *f, uint n)
{
    return complex_of(TABLE(f, twiddles, 2 * n), TABLE(f, twiddles, 2 * n + 1));
}

/* From `rest * radix` interleaved transforms of `done` points to `rest` of `done * radix`. */
INLINE void fourier_pass(frame *f, uint from, uint to, uint done, uint radix, uint rest)
{
    FOR_ROLLED(uint k = 0; k < done * radix; k++)
        FOR_ROLLED(uint i = 0; i < rest; i++) {
            const uint first = from + k % done * radix * rest + i;
            cvec sum = AT(f, transform, first);
            uint angle = 0;
            for (uint term = 1; term < radix; term++) {
                angle += k * rest;
                angle -= angle >= FOURIER_SIZE ? FOURIER_SIZE : 0;
                sum = add_product(sum, twiddle(f, angle), AT(f, transform, first + term * rest));
            }
            AT(f, transform, to + k * rest + i) = sum;
        }
}

/* Transforms the first half, without scaling, and returns where the result starts. */
INLINE uint fourier_transform(frame *f)
{
    uint from = 0;
    uint done = 1;
    FOR_UNROLLED(uint pass = 0; pass < FOURIER_PASSES; pass++) {
        const uint radix = TABLE(f, radices, pass);
        fourier_pass(f, from, FOURIER_SIZE - from, done, radix, FOURIER_SIZE / (done * radix));
        from = FOURIER_SIZE - from;
        done *= radix;
    }
    return from;
}
