/* Each subband takes an entry of the codebook, which the stage ahead of this one chooses. */

INLINE void signature_begin(frame *f)
{
    begin_choosing(f);
    FOR_ROLLED(uint band = 0; band * SUBBAND_PRBS < CODEBOOK_PRBS; band++) {
        const vuint chosen = choose_entry(f, band);
        FOR_ROLLED(uint i = 0; i < TX * PORTS; i++) {
            cvec kept = COMPLEX_ZERO;
            FOR_ROLLED(uint entry = 0; entry < CODEBOOK_ENTRIES; entry++) {
                const cvec w = COMPLEX_TABLE(f, codebook, entry * TX * PORTS + i);
                kept =
                    complex_of(chosen == entry ? w.re : kept.re, chosen == entry ? w.im : kept.im);
            }
            AT(f, precoders, band * TX * PORTS + i) = kept;
        }
    }
}

INLINE cvec precoder_entry(const frame *f, uint subcarrier, uint antenna, uint port)
{
    const uint band = subcarrier / (PRB_SUBCARRIERS * SUBBAND_PRBS);
    return AT(f, precoders, (band * TX + antenna) * PORTS + port);
}
