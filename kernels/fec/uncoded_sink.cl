/* Where the decisions of a link without a channel code end: each is compared with its label. */

/* Cheaper than popcount, which most processors lack for vectors. */
INLINE vuint ones_in_label(const frame *f, vuint x)
{
    x -= x >> 1 & 0x155U;
    if (SYMBOL_BITS > 2)
        x = (x & 0x333U) + (x >> 2 & 0x33U);
    if (SYMBOL_BITS > 8)
        x = (x & 0xffU) + (x >> 8);
    if (SYMBOL_BITS > 4)
        x = (x & 0x0fU) + (x >> 4);
    return x;
}

INLINE void sink_begin(frame *f) {}

INLINE void sink_hard(frame *f, uint point, uint k, vuint label)
{
    const vuint sent = source_label(f, k);
    AT(f, bit_errors, point) += ones_in_label(f, label ^ sent);
    AT(f, symbol_errors, point) += min(label ^ sent, (vuint)1);
    trace_decision(f, k * SYMBOL_BITS, SYMBOL_BITS, sent, label);
}

INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain)
{
    sink_hard(f, point, k, nearest_label(f, z, gain));
}

INLINE void sink_decide(frame *f, uint point) {}
