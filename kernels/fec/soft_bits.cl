/* From a receiver's soft symbols to a decoder's integers.
 * `llrs` gathers N0 times the LLR of each coded bit, for each point; `soft` gets one point's,
 * stream by stream. */

#define STREAM_STEPS (CODED_BITS / STREAMS)
#define SOFT_PLACE(step, stream) ((stream)*STREAM_STEPS + (step))

INLINE void sink_begin(frame *f)
{
    for (uint i = 0; RATE_MATCHED && i < f->points * CODED_BITS; i++)
        AT(f, llrs, i) = 0.0f;
}

INLINE void add_llr(frame *f, uint point, uint sent, vfloat llr)
{
    if (sent >= SENT_BITS)
        return;
    const uint placement = placement_of(f, sent);
    const uint place = point * CODED_BITS + placement / 2;
    if (SIGNS_ONLY)
        llr = llr < 0.0f ? (vfloat)-1.0f : (vfloat)1.0f;
    llr = placement % 2 ? -llr : llr;
    AT(f, llrs, place) = RATE_MATCHED ? AT(f, llrs, place) + llr : llr;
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

/* A step of the integers is 1 / SOFT_MEAN of the frame's mean magnitude, but never more than
 * 1 / SOFT_PER_NAT of a true LLR's unit. Without that cap a strong fade would set the scale, and a
 * weak one in the same frame would round to nothing. A true LLR counts all that the receiver's
 * model leaves out as noise. */
INLINE vfloat soft_scale(const frame *f, uint point)
{
    vfloat sums[4] = {0x1p-80f, 0.0f, 0.0f, 0.0f};
    const int first = point * CODED_BITS;
    for (int i = 0; i + 4 <= CODED_BITS; i += 4)
        FOR_UNROLLED(int part = 0; part < 4; part++)
            sums[part] += fabs(AT(f, llrs, first + i + part));
    FOR_UNROLLED(int part = 0; part < CODED_BITS % 4; part++)
        sums[part] += fabs(AT(f, llrs, first + CODED_BITS / 4 * 4 + part));
    const vfloat total = sums[0] + sums[1] + sums[2] + sums[3];

    return larger((float)HEARD_BITS * SOFT_MEAN * reciprocal(total),
                  SOFT_PER_NAT * reciprocal(assumed_noise(f, point)));
}

INLINE void quantise(frame *f, uint point)
{
    const vfloat scale = soft_scale(f, point);
    for (int step = 0; step < STREAM_STEPS; step++)
        FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++) {
            const vfloat llr = AT(f, llrs, (int)point * CODED_BITS + step * STREAMS + stream);
            const vfloat clipped = smaller(larger(llr * scale, -SOFT_LIMIT), SOFT_LIMIT);
            AT(f, soft, SOFT_PLACE(step, stream)) =
                to_vshort(as_vint(clipped + ROUNDING_SHIFT) - as_int(ROUNDING_SHIFT));
        }
}

INLINE vshort lesser(vshort a, vshort b)
{
    return min(a, b);
}
