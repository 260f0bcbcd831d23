/* Max-log LLRs from a combiner's output z = gain s + noise of variance gain N0. */

/* |z - gain v|^2 / gain on one axis, less what all levels v share. A null costs all the same. */
INLINE vfloat level_cost(vfloat v, vfloat z, vfloat gain)
{
    return fma(v * v, gain, -2.0f * v * z);
}

/* For each bit of a label, the first highest: the least cost with it 1, less the least with it 0.
 */
INLINE void llrs_of_costs(const vfloat *costs, uint bits, vfloat *llrs)
{
    FOR_UNROLLED(uint bit = 0; bit < bits; bit++) {
        const uint mask = 1U << (bits - 1 - bit);
        vfloat zero = costs[0];
        vfloat one = costs[mask];
        FOR_LABELS(uint label = 1; label < 1U << bits; label++)
            if ((label & mask) == 0) {
                zero = smaller(zero, costs[label]);
                one = smaller(one, costs[label | mask]);
            }
        llrs[bit] = one - zero;
    }
}
