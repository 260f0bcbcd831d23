/* The receiver reports the codebook's entry W with the least product of the diagonal of
 * (W^H V W + loading)^-1, which is that of the layers' errors. V is the sum of H^H H over the
 * middles of the subband's resource blocks. */

#define ENTRY_LOADING 0.001f

INLINE void begin_choosing(frame *f)
{
    begin_sounding(f);
}

INLINE void sum_over_subband(frame *f, uint band, cvec *v)
{
    const uint end = min((band + 1) * SUBBAND_PRBS, (uint)CODEBOOK_PRBS);
    for (uint i = 0; i < TX * TX; i++)
        v[i] = COMPLEX_ZERO;
    FOR_ROLLED(uint prb = band * SUBBAND_PRBS; prb < end; prb++) {
        sound(f, prb * PRB_SUBCARRIERS + PRB_SUBCARRIERS / 2);
        FOR_ROLLED(uint i = 0; i < TX * TX; i++)
            for (uint rx = 0; rx < RX; rx++)
                v[i] = add_correlation(v[i], AT(f, gains, path_of(f, rx, i / TX)),
                                       AT(f, gains, path_of(f, rx, i % TX)));
    }
}

INLINE void couple_layers(const frame *f, uint entry, const cvec *v, cvec *m)
{
    for (uint i = 0; i < PORTS * PORTS; i++)
        m[i] = complex_of(i / PORTS == i % PORTS ? ENTRY_LOADING : 0.0f, 0.0f);
    FOR_ROLLED(uint a = 0; a < TX; a++)
        FOR_ROLLED(uint q = 0; q < PORTS; q++) {
            cvec vw = EMPTY_COMPLEX_SUM;
            for (uint b = 0; b < TX; b++)
                vw = add_product(vw, v[a * TX + b],
                                 COMPLEX_TABLE(f, codebook, (entry * TX + b) * PORTS + q));
            for (uint p = 0; p < PORTS; p++)
                m[p * PORTS + q] = add_correlation(
                    m[p * PORTS + q], COMPLEX_TABLE(f, codebook, (entry * TX + a) * PORTS + p), vw);
        }
}

/* Gauss-Jordan in place. No pivot is truly below the loading. */
INLINE vfloat product_of_errors(cvec *m)
{
    FOR_ROLLED(uint k = 0; k < PORTS; k++) {
        const vfloat scale = reciprocal(larger(m[k * PORTS + k].re, ENTRY_LOADING));
        m[k * PORTS + k] = complex_of(1.0f, 0.0f);
        for (uint j = 0; j < PORTS; j++)
            m[k * PORTS + j] = scaled(m[k * PORTS + j], scale);
        FOR_ROLLED(uint i = (k + 1) % PORTS; i != k; i = (i + 1) % PORTS) {
            const cvec factor = scaled(m[i * PORTS + k], -1.0f);
            m[i * PORTS + k] = COMPLEX_ZERO;
            for (uint j = 0; j < PORTS; j++)
                m[i * PORTS + j] = add_product(m[i * PORTS + j], factor, m[k * PORTS + j]);
        }
    }
    vfloat product = 1.0f;
    for (uint k = 0; k < PORTS; k++)
        product *= m[k * PORTS + k].re;
    return product;
}

INLINE vuint choose_entry(frame *f, uint band)
{
    cvec v[TX * TX];
    cvec m[PORTS * PORTS];
    vfloat least = 0x1p100f;
    vuint best = 0;
    sum_over_subband(f, band, v);
    FOR_ROLLED(uint entry = 0; entry < CODEBOOK_ENTRIES; entry++) {
        couple_layers(f, entry, v, m);
        const vfloat errors = product_of_errors(m);
        best = errors < least ? (vuint)entry : best;
        least = smaller(errors, least);
    }
    return best;
}
