/* Spares the search at the points of a sweep where a frame provably has no error.
 *
 * With exact estimates, the true path leads any other by a - sigma c, where `a` is at least
 * noiseless_margin. If the search chose the true path at one sigma, that lead was at least minus
 * the rounding. At a fraction r of that sigma it is then at least (1 - r) a less the rounding, and
 * where this beats the rounding again, the search would choose the same. So no count changes. */

/* A team must meet at every point, since its members hold different frames. */
#define SPARES_POINTS (POINTS > 1 && TEAM == 1 && EXACT_METRIC)

/* Of two paths at two points, over the largest cost. A step has at most 8 roundings for each
 * coordinate, port and antenna, and a truncation to an integer weighs up to DEPTH / 4 of them. */
#define ROUNDING (4.0f * BLOCKS * (8 + DEPTH) * (COORDS + PORTS + RX) * 0x1p-24f)

INLINE void clean_points_begin(const frame *f, receiver *rx)
{
    rx->margin = SPARES_POINTS ? larger(noiseless_margin(f), 0x1p-100f) : 0.0f;
    rx->clean_sigma = -1.0f;
}

INLINE bool is_surely_clean(const frame *f, const receiver *rx, uint point)
{
    return SPARES_POINTS && !in_any_lane(f->sigma[point] > rx->clean_sigma);
}

INLINE void learn_from_point(const frame *f, receiver *rx, uint point)
{
    if (!SPARES_POINTS)
        return;
    const vfloat doubt = ROUNDING * largest_cost(f, point, rx->bounds) * reciprocal(rx->margin);
    const vfloat proven = larger(f->sigma[point] * (1.0f - doubt), rx->clean_sigma);
    rx->clean_sigma = AT(f, bit_errors, point) == 0 ? proven : rx->clean_sigma;
}
