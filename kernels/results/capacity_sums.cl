/* Each frame adds its capacity to the sums, as stats/capacity.h lays them out. */

#define STEPS_A_BIT 4096.0f
#define MOST_CAPACITY 2048.0f
#define CAPACITY_BINS 4096
#define LOWEST_BINNED 0x1p-5f

INLINE void add_to_bins(global uint *histogram, vfloat capacity, vuint live)
{
    const vfloat place = logarithm(32.0f * larger(capacity, LOWEST_BINNED)) * (256 * M_LOG2E_F);
    uint bins[LANES];
    uint counted[LANES];
    store_lanes(to_vuint(smaller(place, CAPACITY_BINS - 1.0f)), bins);
    store_lanes(one_if(capacity >= LOWEST_BINNED) & live, counted);
    for (uint lane = 0; lane < LANES; lane++)
        if (counted[lane] > 0)
            atomic_inc(&histogram[bins[lane]]);
}

/* The steps by which a capacity lies above 0, and their squares. */
INLINE void add_steps(global uint *sums, vfloat capacity, vuint live)
{
    const vfloat kept = smaller(larger(capacity, 0.0f), MOST_CAPACITY);
    const vulong steps = to_vulong(to_vuint(add_scaled((vfloat)0.5f, STEPS_A_BIT, kept)) & live);
    add_lanes_to(sums, steps);
    add_lanes_to(sums + 2, steps * steps);
}

INLINE void tally_lanes(frame *f, vuint live, uint slot, global uint *tallies)
{
    for (uint point = 0; point < f->points; point++) {
        const vfloat capacity = frame_capacity(f, point);
        const vuint outages = one_if(capacity < VALUE(f, outage_rate)) & live;
        global uint *sums = tallies + 2 * SUMS * (slot * f->points + point);
        add_steps(&sums[2 * BIT_ERRORS], capacity, live);
        if (in_any_lane(capacity < 0.0f))
            add_steps(&sums[2 * SYMBOL_ERRORS], -capacity, live);
        if (in_any_lane(outages != 0))
            add_lanes_to(&sums[2 * FRAME_ERRORS], to_vulong(outages));
    }
    if (BINS_CAPACITY)
        add_to_bins(tallies + 2 * SUMS * TALLY_SLOTS, frame_capacity(f, 0), live);
}
