/* A biased frame scores its weight times its errors. The scores go into a histogram for each rate
 * (stats/scores.h), rounded at random to 16 bins an octave, so that these sums are integers too. */

#define SCORE_BINS 4096
#define BIN_OF_ONE 3584.0f

INLINE void add_scores(global uint *histogram, vuint errors, vfloat offset)
{
    const vfloat place = add_scaled(offset, 16.0f, binary_log(to_vfloat(max(errors, (vuint)1))));
    uint bins[LANES];
    uint counted[LANES];
    store_lanes(to_vuint(smaller(larger(place, 0.0f), SCORE_BINS - 1.0f)), bins);
    store_lanes(errors, counted);
    for (uint lane = 0; lane < LANES; lane++)
        if (counted[lane] > 0)
            atomic_inc(&histogram[bins[lane]]);
}

INLINE void score_frames(frame *f, vuint live, global uint *histograms)
{
    const vuint bit_errors = AT(f, bit_errors, 0) & live;
    if (!in_any_lane(bit_errors != 0))
        return;
    const vuint draw = random_at(f, stream_of(FOR_BIAS, DRAW_ROUNDING), 0).word[0];
    const vfloat rounding = as_vfloat(draw >> 9 | 0x3f800000U) - 1.0f;
    const vfloat offset =
        add_scaled(BIN_OF_ONE + rounding, -16.0f, fade_log_ratio(f) + noise_log_ratio(f));
    add_scores(histograms, bit_errors, offset);
    add_scores(histograms + SCORE_BINS, AT(f, symbol_errors, 0) & live, offset);
    add_scores(histograms + 2 * SCORE_BINS, min(bit_errors, (vuint)1), offset);
}
