#include "plot/axes.h"

#include "plot/grouping.h"
#include "stats/capacity.h"
#include "theory/quantities.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Titles have gnuplot's subscripts. */
static const struct {
    const char *stem, *title, *brief;
    bool in_decibels;
} measures[] = {
    {"ber", "Bit error rate", "BER", false},
    {"ser", "Symbol error rate", "SER", false},
    {"fer", "Frame error rate", "FER", false},
    {"goodput", "Goodput (bits per channel use)", "", false},
    {"capacity", "Capacity (bits per channel use)", "", false},
    {"outage", "Outage probability", "", false},
    {"outage_capacity", "Outage capacity (bits per channel use)", "", false},
    {"throughput_mbps", "Throughput (Mbit/s)", "", false},
    {"snr", "SNR per receive antenna (dB)", "SNR", true},
    {"ebn0", "E_b/N_0 per receive antenna (dB)", "E_b/N_0", true},
    {"ior_ioc", "I_{or}/I_{oc} (dB)", "I_{or}/I_{oc}", true},
    {"gap", "", "Gain over the baseline", true},
};

static const char *const option_titles[FS_LINK_OPTIONS] = {
    [FS_OPT_RATE] = "Rate (bits per channel use)",
    [FS_OPT_OUTAGE] = "Outage probability",
    [FS_OPT_PRBS] = "Resource blocks",
    [FS_OPT_MCS] = "MCS",
    [FS_OPT_CYCLIC_DELAY] = "Cyclic delay (ns)",
    [FS_OPT_DELAY_SPREAD] = "Delay spread (ns)",
    [FS_OPT_TX] = "Transmit antennas M",
    [FS_OPT_RX] = "Receive antennas N",
    [FS_OPT_BRANCH_DELAY] = "Branch delay (symbols)",
    [FS_OPT_ROTATION] = "Rotation (degrees)",
    [FS_OPT_STATES] = "Trellis states",
    [FS_OPT_FEEDBACK_BITS] = "Feedback bits",
    [FS_OPT_FEEDBACK_DELAY] = "Feedback delay (frames)",
    [FS_OPT_FEEDBACK_ERROR] = "Error rate of the feedback",
    [FS_OPT_INFO_BITS] = "Information bits per frame",
    [FS_OPT_ITERATIONS] = "Decoder iterations",
    [FS_OPT_FRAME_SYMBOLS] = "Symbols per frame",
    [FS_OPT_RICE_K] = "Rice factor K (linear)",
    [FS_OPT_NAKAGAMI_M] = "Nakagami m",
    [FS_OPT_DOPPLER] = "Doppler shift times the duration of a use",
    [FS_OPT_DOPPLER_HZ] = "Doppler shift (Hz)",
    [FS_OPT_SPEED] = "Speed (km/h)",
    [FS_OPT_CARRIER] = "Carrier (Hz)",
    [FS_OPT_SPACING] = "Subcarrier spacing (Hz)",
    [FS_OPT_COHERENCE] = "Channel uses between fades",
    [FS_OPT_TX_CORR] = "Transmit correlation",
    [FS_OPT_RX_CORR] = "Receive correlation",
    [FS_OPT_CSI_ERROR] = "Variance of the estimation error",
    [FS_OPT_PILOTS] = "Pilot uses",
};

static size_t measure_named(const char *stem)
{
    size_t i = 0;
    while (i + 1 < FS_LENGTH(measures) && strcmp(measures[i].stem, stem) != 0)
        i++;
    return i;
}

static const fs_quantity *quantity_of(const fs_table *table)
{
    for (const fs_quantity *q = fs_quantities; q->choice.name && table->row_count > 0; q++)
        if (strcmp(q->choice.name, fs_table_text_at(table, 0, "quantity")) == 0)
            return q;
    return NULL;
}

/* A capacity has no BER, and shows the last figure that its first row has. */
static size_t first_measure(const fs_table *table)
{
    size_t measure = 0;
    for (fs_figure figure = 0; table->row_count > 0 && figure < FS_FIGURES; figure++)
        if (!isnan(fs_table_number_at(table, 0, fs_figure_name(figure))))
            measure = measure_named(fs_figure_name(figure));
    return measure;
}

fadesim_status fs_choose_y(fs_chart *chart, const fs_table *table, fadesim_error *error)
{
    static const char *const units[] = {[FS_IN_BITS_PER_USE] = "Capacity (bits per channel use)",
                                        [FS_IN_OUTAGE] = "Outage probability",
                                        [FS_IN_BER] = "Bit error rate",
                                        [FS_IN_SINR] = "SINR (ratio)"};
    const fs_value *options = chart->style.options;
    const fs_value *y = &options[FS_OPT_Y];
    size_t measure = y->choice > 0 ? (size_t)y->choice : first_measure(table);
    if (measures[measure].in_decibels != chart->of_solutions) {
        if (y->source && !y->source->file) /* a file's may be meant for another command */
            return fs_refuse_value(options, FS_OPT_Y, error,
                                   chart->of_solutions
                                       ? "the results of solve have snr, ebn0, ior-ioc and gap"
                                       : "only the results of solve have that");
        const fs_option_id axis = fs_gives_points(chart->style.x) ? chart->style.x : chart->points;
        measure = chart->of_solutions ? measure_named(fs_option_column(axis).text) : 0;
    }
    const fs_quantity *quantity = quantity_of(table);
    snprintf(chart->y.column.text, sizeof chart->y.column.text, "%s", measures[measure].stem);
    chart->y.title = quantity ? units[quantity->unit] : measures[measure].title;
    chart->y.logarithmic =
        quantity ? quantity->unit != FS_IN_BITS_PER_USE
                 : measure < measure_named("goodput") || measure == measure_named("outage");
    for (fs_option_id id = FS_OPT_YMIN; id <= FS_OPT_YMAX; id++)
        if (chart->y.logarithmic && fs_wish(&chart->style, id) <= 0)
            return fs_refuse_value(options, id, error,
                                   "must be above 0, since the axis is logarithmic");
    return FADESIM_OK;
}

static bool group_by(fs_option_id x, fs_chart *chart, const fs_table *table, fs_arena *arena)
{
    chart->swept = fs_gives_points(x) ? FS_OPTIONS : x;
    chart->side_by_side = chart->of_solutions && fs_gives_points(x);
    chart->x.column = fs_gives_points(x) ? fs_points_column(x) : fs_option_column(x);
    return fs_group_rows(chart, table, arena);
}

static bool has_a_line(const fs_chart *chart)
{
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (size_t i = 1; i < series->count && !series->is_level; i++)
            if (series->marks[i].x != series->marks[0].x)
                return true;
    return false;
}

/* An option that merely follows from others, as tx does from the scheme, joins no rows. */
static fs_option_id default_x(const fs_chart *chart, const fs_table *table)
{
    if (!chart->of_solutions && fs_column_varies(table, fs_points_column(chart->points).text))
        return chart->points;
    fs_option_id found = chart->points;
    size_t count = 0;
    for (fs_option_id id = 0; id < FS_LINK_OPTIONS && count < 2; id++) {
        fs_chart trial = *chart;
        fs_arena arena = {0};
        if (fs_takes_numbers(id) && fs_column_varies(table, fs_option_column(id).text) &&
            group_by(id, &trial, table, &arena) && has_a_line(&trial)) {
            found = id;
            count++;
        }
        fs_arena_free(&arena);
    }
    return count == 1 ? found : chart->points;
}

/* It says what is held fixed. */
static const char *y_title(const fs_chart *chart, const fs_table *table, fs_arena *arena)
{
    const fs_column_name points = fs_points_column(chart->points);
    const char *brief = measures[measure_named(chart->y.column.text)].brief;
    if (chart->of_solutions && (table->row_count == 0 || fs_column_varies(table, "target") ||
                                fs_column_varies(table, "rate")))
        return fs_arena_printf(arena, "%s at the target (dB)", brief);
    if (chart->of_solutions)
        return fs_arena_printf(arena, "%s at %s %g (dB)", brief,
                               measures[measure_named(fs_table_text_at(table, 0, "rate"))].brief,
                               fs_table_number_at(table, 0, "target"));
    if (chart->swept == FS_OPTIONS || table->row_count == 0 || fs_column_varies(table, points.text))
        return chart->y.title;
    return fs_arena_printf(arena, "%s at %s %g dB", chart->y.title,
                           measures[measure_named(fs_option_column(chart->points).text)].brief,
                           fs_table_number_at(table, 0, points.text));
}

bool fs_choose_x(fs_chart *chart, const fs_table *table, fs_arena *arena)
{
    const bool is_open =
        chart->style.x == FS_OPTIONS || (chart->of_solutions && fs_gives_points(chart->style.x));
    const fs_option_id x = is_open ? default_x(chart, table) : chart->style.x;
    if (!group_by(x, chart, table, arena))
        return false;
    if (!fs_gives_points(x))
        chart->x.title = option_titles[x] ? option_titles[x] : fs_option_table[x].name;
    else if (x == FS_OPT_SNR && quantity_of(table) == &fs_quantities[FS_QPSK_BER_MRC_NORMALISED])
        chart->x.title = "SNR of all receive antennas together (dB)";
    else
        chart->x.title =
            chart->side_by_side ? "" : measures[measure_named(fs_option_column(x).text)].title;
    chart->y.title = y_title(chart, table, arena);
    return chart->y.title != NULL;
}
