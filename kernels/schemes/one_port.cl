/* Precoders that send each sample from one port, after a unitary prefilter has spread the symbols
 * over the samples. The prefilter says which port, and where in `stream` it keeps each sample. */

struct sender {
    cvec sample;
};

INLINE void scheme_begin(frame *f)
{
    FOR_ROLLED(uint k = 0; k < FRAME_SYMBOLS; k++)
        AT(f, stream, k) = symbol_of(f, source_label(f, k));
    prefilter_apply(f);
}

INLINE void scheme_send(frame *f, uint block, sender *tx)
{
    tx->sample = scaled(AT(f, stream, slot_of_sample(block)), PREFILTER_SCALE);
}

INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint i)
{
    return tx->sample;
}
