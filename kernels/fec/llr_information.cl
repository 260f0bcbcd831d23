/* A bit with the LLR L, positive if it is right, carries 1 - log2(1 + exp(-L)). With x = L / ln 2,
 * that logarithm is max(-x, 0) + log2(1 + 2^-|x|), and the second terms share one logarithm. */

INLINE void sink_llrs(frame *f, uint point, vuint label, const vfloat *llrs, uint bits)
{
    const vfloat scale = M_LOG2E_F * reciprocal((vfloat)noise_power(f, point));
    vfloat sum = (float)bits;
    vfloat product = 1.0f;
    FOR_UNROLLED(uint i = 0; i < bits; i++) {
        const vfloat x = negated_if_odd(llrs[i] * scale, label >> (bits - 1 - i));
        sum += larger(smaller(x, 0.0f), -0x1p60f);
        product = fma(product, power_of_two(larger(-fabs(x), -60.0f)), product);
    }
    sink_information(f, point, add_scaled(sum, -M_LOG2E_F, logarithm(product)));
}

INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain)
{
    vfloat llrs[SYMBOL_BITS];
    symbol_llrs(f, z, gain, llrs);
    sink_llrs(f, point, source_label(f, k), llrs, SYMBOL_BITS);
}

INLINE void sink_costs(frame *f, uint point, uint atom, const vfloat *costs)
{
    const uint atoms = SYMBOL_BITS / ATOM_BITS;
    vfloat llrs[ATOM_BITS];
    llrs_of_costs(costs, ATOM_BITS, llrs);
    sink_llrs(f, point, source_label(f, atom / atoms) >> (atoms - 1 - atom % atoms) * ATOM_BITS,
              llrs, ATOM_BITS);
}
