/* Where `decode` ends without a channel code: each bit's LLR and decision go into the record. */

INLINE void sink_begin(frame *f) {}

INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain)
{
    trace_symbol_llrs(f, k, z, gain);
    trace_decision(f, k * SYMBOL_BITS, SYMBOL_BITS, 0, nearest_label(f, z, gain));
}

/* The best candidate has the least cost with each of its own bits. */
INLINE void sink_costs(frame *f, uint point, uint atom, const vfloat *costs)
{
    vfloat llrs[ATOM_BITS];
    llrs_of_costs(costs, ATOM_BITS, llrs);
    FOR_UNROLLED(uint i = 0; i < ATOM_BITS; i++) {
        trace_llr(f, atom * ATOM_BITS + i, llrs[i]);
        trace_decision(f, atom * ATOM_BITS + i, 1, 0, one_if(llrs[i] < 0.0f));
    }
}

INLINE void sink_decide(frame *f, uint point) {}
