#include "store/counts.h"

#include "stats/capacity.h"

#include <math.h>
#include <stdio.h>

static void put_estimate(fs_table *table, const char *name, fs_estimate estimate)
{
    char column[32];
    fs_table_number(table, name, estimate.value);
    snprintf(column, sizeof column, "%s_lo", name);
    fs_table_number(table, column, estimate.lo);
    snprintf(column, sizeof column, "%s_hi", name);
    fs_table_number(table, column, estimate.hi);
}

static void put_count(fs_table *table, const char *column, bool counted, uint64_t count)
{
    fs_table_put(table, column, (fs_cell){counted ? FS_CELL_COUNT : FS_CELL_EMPTY, .count = count});
}

double fs_put_counts(fs_table *table, const fs_link *link, const fs_tally *tally)
{
    const fs_frame_shape shape = fs_link_shape(link);
    const fs_estimate none = {NAN, NAN, NAN};
    const bool errors = !link->code.scores_capacity;
    const fs_estimate fer = errors ? fs_estimate_rate(tally, &shape, FS_FER) : none;
    const uint64_t frames = tally->frames * fs_burst_frames(link);
    fs_table_count(table, "frames", frames);
    fs_table_count(table, "bits", frames * link->frame_bits);
    put_count(table, "bit_errors", errors, tally->bit_errors.sum);
    put_count(table, "symbol_errors", shape.symbols > 0, tally->symbol_errors.sum);
    put_count(table, "frame_errors", errors, tally->frame_errors);
    put_estimate(table, "ber", errors ? fs_estimate_rate(tally, &shape, FS_BER) : none);
    put_estimate(table, "ser", shape.symbols > 0 ? fs_estimate_rate(tally, &shape, FS_SER) : none);
    put_estimate(table, "fer", fer);
    for (fs_figure figure = 0; !errors && figure < FS_FIGURES; figure++)
        put_estimate(table, fs_figure_name(figure), fs_estimate_figure(tally, &shape, figure));
    return fer.value;
}

void fs_put_delivery(fs_table *table, const fs_link *link, const fs_tally *tally)
{
    const double most = link->standard.most_mbps;
    if (most == 0)
        return;
    const fs_frame_shape shape = fs_link_shape(link);
    const fs_estimate fer = fs_estimate_rate(tally, &shape, FS_FER);
    const fs_harq_counts harq =
        shape.frames > 0
            ? tally->harq
            : (fs_harq_counts){tally->frames, tally->frame_errors, tally->frame_errors};
    const uint64_t delivered = tally->frames * fs_burst_frames(link) - tally->frame_errors;
    fs_table_number(table, "throughput_mbps", most * (1 - fer.value));
    fs_table_number(table, "throughput_mbps_lo", most * (1 - fer.hi));
    fs_table_number(table, "throughput_mbps_hi", most * (1 - fer.lo));
    fs_table_number(table, "first_fer", (double)harq.failed_at_first / (double)harq.begun);
    fs_table_number(table, "residual_fer",
                    (double)harq.given_up / (double)(harq.given_up + delivered));
}
