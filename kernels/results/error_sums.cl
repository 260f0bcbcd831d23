/* Each frame adds its errors to the sums. */

INLINE void tally_lanes(frame *f, vuint live, uint slot, global uint *tallies)
{
    score_frames(f, live, tallies + 2 * SUMS * f->points * TALLY_SLOTS);
    for (uint point = 0; point < f->points; point++) {
        global uint *sums = tallies + 2 * SUMS * (slot * f->points + point);
        if (MAY_GIVE_UP && in_any_lane(AT(f, unfinished_blocks, point) != 0))
            add_lanes_to(&sums[2 * UNFINISHED], to_vulong(AT(f, unfinished_blocks, point) & live));
        for (uint i = 0; BURST_FRAMES > 1 && i < TIMES_SENT; i++)
            add_lanes_to(&sums[2 * (HARQ_SUMS + i)], to_vulong(AT(f, harq, i) & live));
        const vuint bits = AT(f, bit_errors, point) & live;
        const vuint symbols = AT(f, symbol_errors, point) & live;
        if (!in_any_lane((bits | symbols) != 0))
            continue;
        const vulong bit_errors = to_vulong(bits);
        const vulong symbol_errors = to_vulong(symbols);

        add_lanes_to(&sums[2 * FRAME_ERRORS],
                     to_vulong(BURST_FRAMES > 1 ? symbols : one_if((bits | symbols) != 0)));
        add_lanes_to(&sums[2 * BIT_ERRORS], bit_errors);
        add_lanes_to(&sums[2 * BIT_ERROR_SQUARES], bit_errors * bit_errors);
        add_lanes_to(&sums[2 * SYMBOL_ERRORS], symbol_errors);
        add_lanes_to(&sums[2 * SYMBOL_ERROR_SQUARES], symbol_errors * symbol_errors);
    }
}
