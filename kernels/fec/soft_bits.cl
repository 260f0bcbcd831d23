/* From a receiver's soft symbols to a decoder's integers.
 * `llrs` gathers N0 times the LLR of each coded bit, for each point; `soft` gets one point's,
 * stream by stream. */

#define STREAM_STEPS (CODED_BITS / STREAMS)
#define SOFT_PLACE(step, stream) ((stream)*STREAM_STEPS + (step))

/* A GPU would rather not read the LLRs once more for their mean magnitude. It sums them as they
 * come, which gives the same bits if all come once and in order. */
#define SUMS_ON_THE_WAY (GPU_FORM && !REORDERED && !HAS_PRIORS)
#define FIRST_MAGNITUDE(part) ((part) == 0 ? 0x1p-80f : 0.0f)

INLINE void sink_begin(frame *f)
{
    for (uint point = 0; SUMS_ON_THE_WAY && point < f->points; point++) {
        AT(f, llrs_in_order, point) = 0;
        FOR_UNROLLED(int part = 0; part < 4; part++)
            AT(f, magnitudes, 4 * point + part) = FIRST_MAGNITUDE(part);
    }
    for (uint i = 0; RATE_MATCHED && i < f->points * CODED_BITS; i++)
        AT(f, llrs, i) = times_sent(f) > 0 ? AT(f, llrs, i) : (vfloat)0.0f;
}

INLINE void add_llr(frame *f, uint point, uint sent, vfloat llr)
{
    trace_llr(f, sent, llr);
    if (sent >= SENT_BITS)
        return;
    if (SIGNS_ONLY)
        llr = llr < 0.0f ? (vfloat)-1.0f : (vfloat)1.0f;
    FOR_UNROLLED(uint version = 0; version < VERSIONS; version++) {
        const uint placement = placement_of(f, version * SENT_BITS + sent);
        const uint place = point * CODED_BITS + placement / 2;
        vfloat share = placement % 2 ? -llr : llr;
        if (VERSIONS > 1)
            share = times_sent(f) == version ? share : (vfloat)0.0f;
        AT(f, llrs, place) = RATE_MATCHED ? AT(f, llrs, place) + share : share;
    }
    if (SUMS_ON_THE_WAY) {
        AT(f, magnitudes, 4 * point + sent % 4) += fabs(llr);
        AT(f, llrs_in_order, point) += one_if(AT(f, llrs_in_order, point) == sent);
    }
}

INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain)
{
    vfloat llrs[SYMBOL_BITS];
    symbol_llrs(f, z, gain, llrs);
    FOR_UNROLLED(uint i = 0; i < SYMBOL_BITS; i++)
        add_llr(f, point, k * SYMBOL_BITS + i, llrs[i]);
}

INLINE void sink_costs(frame *f, uint point, uint atom, const vfloat *costs)
{
    vfloat llrs[ATOM_BITS];
    llrs_of_costs(costs, ATOM_BITS, llrs);
    FOR_UNROLLED(uint i = 0; i < ATOM_BITS; i++)
        add_llr(f, point, atom * ATOM_BITS + i, llrs[i] - prior_of(f, atom * ATOM_BITS + i));
}

INLINE vfloat total_magnitude(const frame *f, uint point)
{
    const bool summed = SUMS_ON_THE_WAY && in_any_lane(AT(f, llrs_in_order, point) == CODED_BITS);
    vfloat sums[4];
    FOR_UNROLLED(int part = 0; part < 4; part++)
        sums[part] = summed ? AT(f, magnitudes, 4 * point + part) : FIRST_MAGNITUDE(part);
    const int first = point * CODED_BITS;
    for (int i = 0; !summed && i + 4 <= CODED_BITS; i += 4)
        FOR_UNROLLED(int part = 0; part < 4; part++)
            sums[part] += fabs(AT(f, llrs, first + i + part));
    FOR_UNROLLED(int part = 0; part < CODED_BITS % 4; part++)
        if (!summed)
            sums[part] += fabs(AT(f, llrs, first + CODED_BITS / 4 * 4 + part));
    return sums[0] + sums[1] + sums[2] + sums[3];
}

/* A step of the integers is 1 / SOFT_MEAN of the frame's mean magnitude, but never more than
 * 1 / SOFT_PER_NAT of a true LLR's unit. Without that cap a strong fade would set the scale, and a
 * weak one in the same frame would round to nothing. A true LLR counts all that the receiver's
 * model leaves out as noise. */
INLINE vfloat soft_scale(const frame *f, uint point)
{
    const vfloat least = SOFT_PER_NAT * reciprocal(assumed_noise(f, point));
    if (SOFT_MEAN == 0)
        return least;
    return larger((float)HEARD_BITS * SOFT_MEAN * reciprocal(total_magnitude(f, point)), least);
}

INLINE vint quantised(vfloat llr, vfloat scale)
{
    const vfloat clipped = smaller(larger(llr * scale, -SOFT_LIMIT), SOFT_LIMIT);
    return as_vint(clipped + ROUNDING_SHIFT) - as_int(ROUNDING_SHIFT);
}

INLINE void quantise_steps(frame *f, uint point, vfloat scale, int steps)
{
    for (int step = 0; step < steps; step++)
        FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++)
            AT(f, soft, SOFT_PLACE(step, stream)) = to_vshort(
                quantised(AT(f, llrs, (int)point * CODED_BITS + step * STREAMS + stream), scale));
}

INLINE void quantise(frame *f, uint point)
{
    quantise_steps(f, point, soft_scale(f, point), STREAM_STEPS);
}

INLINE vshort lesser(vshort a, vshort b)
{
    return min(a, b);
}
