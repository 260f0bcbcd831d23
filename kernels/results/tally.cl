/* Each frame's errors, and the only writer of results. The sums are integers, so the order in
 * which frames arrive cannot matter. */

/* The order of stats/tally.h. */
enum {
    FRAME_ERRORS,
    BIT_ERRORS,
    BIT_ERROR_SQUARES,
    SYMBOL_ERRORS,
    SYMBOL_ERROR_SQUARES,
    UNFINISHED,
    HARQ_SUMS,
    SUMS = HARQ_SUMS + TIMES_SENT
};

/* A launch's frames fall into stretches, between which the host tests its stopping rule. Each has
 * this head, then TALLY_SLOTS copies of every point's sums, then any histograms. */
enum { STRETCH_END, STRETCH_WORDS, STRETCH_HEAD };

INLINE void tally_begin(frame *f)
{
    for (uint point = 0; point < f->points; point++)
        AT(f, bit_errors, point) = AT(f, symbol_errors, point) = 0;
    for (uint point = 0; MAY_GIVE_UP && point < f->points; point++)
        AT(f, unfinished_blocks, point) = 0;
    for (uint i = 0; BURST_FRAMES > 1 && i <= TIMES_SENT; i++)
        AT(f, harq, i) = 0;
}

/* A 64-bit sum in two words, low first: OpenCL 1.2 promises no 64-bit atomics. */
INLINE void add_lanes_to(global uint *sum, vulong values)
{
    ulong lanes[LANES];
    ulong total = 0;
    store_lanes(values, lanes);
    FOR_UNROLLED(uint lane = 0; lane < LANES; lane++)
        total += lanes[lane];
    const uint low = (uint)total;
    const uint carry = atomic_add(&sum[0], low) + low < low;
    if ((uint)(total >> 32) + carry > 0)
        atomic_add(&sum[1], (uint)(total >> 32) + carry);
}

/* The next stage adds the `live` lanes to one stretch. */
INLINE void tally_lanes(frame *f, vuint live, uint slot, global uint *tallies);

/* Adds the frames in the first `live_lanes` lanes, each to its stretch. */
INLINE void tally_frames(frame *f, uint live_lanes, uint slot, global uint *stretch)
{
    for (uint first = 0; first < min(live_lanes, (uint)LANES); stretch += stretch[STRETCH_WORDS]) {
        const uint end = max(stretch[STRETCH_END], f->place) - f->place;
        if (end > first)
            tally_lanes(f, one_if(lane_numbers() < first) - one_if(lane_numbers() < end), slot,
                        stretch + STRETCH_HEAD);
        first = end;
    }
}
