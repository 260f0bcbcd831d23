#include "stats/tally.h"

#include <math.h>

static void add_moments(fs_moments *total, const fs_moments *part)
{
    total->sum += part->sum;
    total->squares += part->squares;
}

void fs_tally_add(fs_tally *total, const fs_tally *part)
{
    total->frames += part->frames;
    total->frame_errors += part->frame_errors;
    total->unfinished_blocks += part->unfinished_blocks;
    total->harq.begun += part->harq.begun;
    total->harq.failed_at_first += part->harq.failed_at_first;
    total->harq.given_up += part->harq.given_up;
    add_moments(&total->bit_errors, &part->bit_errors);
    add_moments(&total->symbol_errors, &part->symbol_errors);
    if (!total->scores || !part->scores)
        return;
    total->scores->most_weight = fmax(total->scores->most_weight, part->scores->most_weight);
    for (fs_rate rate = 0; rate < FS_RATES; rate++)
        for (int bin = 0; bin < FS_SCORE_BINS; bin++)
            if (part->scores->bins[rate][bin] > 0) /* memory that is never written costs nothing */
                total->scores->bins[rate][bin] += part->scores->bins[rate][bin];
}

void fs_tally_add_launch(fs_tally *total, uint64_t frames, const fs_launch_sums *sums)
{
    fs_tally_add(total,
                 &(fs_tally){.frames = frames,
                             .frame_errors = sums->frame_errors,
                             .unfinished_blocks = sums->unfinished_blocks,
                             .harq = sums->harq,
                             .bit_errors = {sums->bit_errors, sums->bit_error_squares},
                             .symbol_errors = {sums->symbol_errors, sums->symbol_error_squares}});
}
