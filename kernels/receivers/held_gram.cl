/* R for gains that the receiver takes to hold for a block: the estimates, as weigh_antennas leaves
 * them. */

INLINE cvec assumed_gain(const frame *f, uint t, uint path)
{
    return AT(f, estimates, path);
}

/* R is linear in W[a][b] = sum over receive antennas of h_a* h_b. For a <= b, `couplings` holds the
 * real part at [a][b] and the imaginary part at [b][a]. Entries that no term reads cost nothing. */
#define W_AT(i) AT(f, couplings, i)
#define GRAM_AT(i) AT(f, gram, i)

INLINE void form_gram(frame *f)
{
    weigh_antennas(f);
    FOR_SMALL(uint i = 0; i < PORTS * PORTS; i++)
        W_AT(i) = EMPTY_SUM;
    for (uint rx = 0; rx < RX; rx++)
        FOR_SMALL(uint b = 0; b < PORTS; b++)
            FOR_SMALL(uint a = 0; a <= b; a++) {
                const cvec sum = add_correlation(
                    complex_of(W_AT(a * PORTS + b), W_AT(b * PORTS + a)),
                    AT(f, estimates, path_of(f, rx, a)), AT(f, estimates, path_of(f, rx, b)));
                W_AT(b * PORTS + a) = sum.im;
                W_AT(a * PORTS + b) = sum.re;
            }
    FOR_SMALL(uint i = 0; i < GRAM_ENTRIES; i++)
        GRAM_AT(i) = EMPTY_SUM;
    APPLY_TERMS(f, gram_term, GRAM_AT, row, W_AT, column);
}
