#include "report/plot.h"

#include "theory/quantities.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

/* Okabe and Ito's colours, which colour-blind readers can tell apart, and markers that survive
 * printing in grey. */
static const char *const colours[] = {"#000000", "#0072B2", "#D55E00", "#009E73",
                                      "#CC79A7", "#E69F00", "#56B4E9"};
static const int markers[] = {7, 5, 9, 13, 6, 4, 8, 12, 2};
enum { BOUND_MARKER = 10, DOUBT_MARKER = 3, MOST_KEYS_INSIDE = 8 };

static double limit_of(const fs_value *value)
{
    return value->set ? value->number : NAN;
}

fadesim_status fs_plot_from_options(const fs_value *options, fs_option_id default_axis,
                                    fs_plot *plot, fadesim_error *error)
{
    static const char *const titles[] = {"Bit error rate", "Symbol error rate", "Frame error rate",
                                         "Goodput (bits per channel use)"};
    static const char *const axes[][2] = {{"snr_db", "SNR per receive antenna (dB)"},
                                          {"ebn0_db", "E_b/N_0 per receive antenna (dB)"},
                                          {"ior_ioc_db", "I_{or}/I_{oc} (dB)"}};
    const int x =
        options[FS_OPT_X].set ? options[FS_OPT_X].choice : (int)(default_axis - FS_OPT_SNR);
    *plot = (fs_plot){
        .y_title = titles[options[FS_OPT_Y].choice],
        .logarithmic = strcmp(options[FS_OPT_Y].text, "goodput") != 0,
        .title = options[FS_OPT_TITLE].text,
        .y = options[FS_OPT_Y].text,
        .x_column = axes[x][0],
        .x_title = axes[x][1],
        .xmin = limit_of(&options[FS_OPT_XMIN]),
        .xmax = limit_of(&options[FS_OPT_XMAX]),
        .ymin = limit_of(&options[FS_OPT_YMIN]),
        .ymax = limit_of(&options[FS_OPT_YMAX]),
    };
    if (plot->xmin >= plot->xmax)
        return fs_refuse_value(options, FS_OPT_XMAX, error, "must be above --xmin");
    if (plot->ymin >= plot->ymax)
        return fs_refuse_value(options, FS_OPT_YMAX, error, "must be above --ymin");
    if (plot->logarithmic && (plot->ymin <= 0 || plot->ymax <= 0))
        return fs_refuse_value(options, plot->ymin <= 0 ? FS_OPT_YMIN : FS_OPT_YMAX, error,
                               "must be above 0, since the axis is logarithmic");
    return FADESIM_OK;
}

/* In gnuplot's double quotes, a backtick runs a command. So all but harmless characters go in as
 * octal, with four digits, since three would swallow a digit that follows. */
static void write_quoted(const char *text, fs_text *script)
{
    fs_text_printf(script, "\"");
    for (size_t step = 1; *text; text += step > 0 ? step : 1) {
        const unsigned char byte = (unsigned char)*text;
        step = fs_utf8_length(text);
        if (step > 1 || (step == 1 && (isalnum(byte) || strchr(" .,-+=/:()_", byte))))
            fs_text_append(script, text, step);
        else if (step == 1 && !iscntrl(byte))
            fs_text_printf(script, "\\0%03o", byte);
    }
    fs_text_printf(script, "\"");
}

static void write_terminal(const char *format, const char *output, fs_text *script)
{
    const char *terminal = "pdfcairo size 15cm,11.25cm font \"Sans,11\" linewidth 1";
    if (strcasecmp(format, "png") == 0)
        terminal = "pngcairo size 1600,1200 font \"Sans,11\" fontscale 2.1 linewidth 2.2 "
                   "pointscale 2.6";
    else if (strcasecmp(format, "svg") == 0)
        terminal = "svg size 720,540 font \"Sans,14\" background \"white\"";
    fs_text_printf(script,
                   "# Made by fadesim %s. Draw it with: gnuplot FILE\nset encoding utf8\n"
                   "set terminal %s\nmarker_size = %s\n",
                   fadesim_version(), terminal, strcasecmp(format, "svg") == 0 ? "0.75" : "0.55");
    if (output) {
        fs_text_printf(script, "set output \"./\".");
        write_quoted(output, script);
        fs_text_printf(script, "\n");
    }
}

static void write_axes(const fs_plot *plot, const fs_series_set *set, fs_text *script)
{
    if (plot->title) {
        fs_text_printf(script, "set title ");
        write_quoted(plot->title, script);
        fs_text_printf(script, " noenhanced\n");
    }
    /* Without an empty line, a key below the plot covers part of the label. */
    fs_text_printf(script, "set xlabel \"%s%s\"\n", plot->x_title,
                   set->count > MOST_KEYS_INSIDE ? "\\n " : "");
    fs_text_printf(script, "set ylabel \"%s\"\n", plot->y_title);
    const bool logarithmic = plot->logarithmic;
    if (logarithmic)
        fs_text_printf(script, "set logscale y\nset format y \"%s\"\n",
                       set->ymax >= 10 * set->ymin ? "10^{%T}" : "%g");
    fs_text_printf(
        script,
        "set xrange [%.10g:%.10g]\nset yrange [%.10g:%.10g]\n"
        "set grid xtics ytics mytics lt 1 lc \"#c8c8c8\" lw 0.6, lt 1 lc \"#ececec\" lw 0.5\n"
        "set border lw 1\nset errorbars 1.2\nset pointintervalbox 1e-3\nset datafile missing NaN\n",
        set->xmin, set->xmax, set->ymin, set->ymax);
    const char *place = logarithmic ? "bottom left" : "bottom right";
    if (logarithmic && set->top_right_is_freer)
        place = "top right";
    fs_text_printf(script,
                   "set key %s Left reverse noenhanced opaque box lc \"#909090\" lw 0.6 "
                   "samplen 2.5 spacing 1.15 height 0.3\n",
                   set->count > MOST_KEYS_INSIDE ? "below" : place);
}

static void write_number(double value, fs_text *script)
{
    if (isfinite(value))
        fs_text_printf(script, " %.10g", value);
    else
        fs_text_printf(script, " NaN");
}

static void write_data(const fs_series *series, size_t number, fs_text *script)
{
    fs_text_printf(script,
                   "\n$curve%zu << END\n# x value low high exact bound no-errors unreliable\n",
                   number);
    for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
        const double columns[] = {mark->x,     mark->value, mark->lo,      mark->hi,
                                  mark->exact, mark->bound, mark->ceiling, mark->doubtful};
        for (size_t i = 0; i < FS_LENGTH(columns); i++)
            write_number(columns[i], script);
        fs_text_printf(script, "\n");
    }
    fs_text_printf(script, "END\nset style line %zu lc \"%s\" pt %d ps marker_size lw 1.3\n",
                   number, colours[(number - 1) % FS_LENGTH(colours)],
                   markers[(number - 1) % FS_LENGTH(markers)]);
}

/* The key's entry is drawn apart, to show the line and the marker together. */
static void write_curve(const fs_series *series, size_t n, fs_text *script)
{
    const fs_features has = series->has;
    if (has.exact)
        fs_text_printf(script, ", \\\n  $curve%zu using 1:5 with lines ls %zu notitle", n, n);
    else if (has.values)
        fs_text_printf(script, ", \\\n  $curve%zu using 1:2 with lines ls %zu dt 2 notitle", n, n);
    if (has.bound)
        fs_text_printf(script, ", \\\n  $curve%zu using 1:6 with lines ls %zu dt 3 notitle", n, n);
    const bool counted = has.values || has.ceiling || has.doubtful;
    if (series->lone_formula)
        fs_text_printf(script, ", \\\n  $curve%zu using 1:%d with points ls %zu%s notitle", n,
                       has.exact ? 5 : 6, n, counted ? " pt 2 ps 2*marker_size" : "");
    if (has.values)
        fs_text_printf(script,
                       ", \\\n  $curve%zu using 1:2:3:4 with yerrorbars ls %zu lw 1 notitle", n, n);
    if (has.ceiling)
        fs_text_printf(
            script,
            ", \\\n  $curve%zu using 1:7 with points ls %zu pt %d ps 1.4*marker_size notitle", n, n,
            BOUND_MARKER);
    if (has.doubtful)
        fs_text_printf(
            script,
            ", \\\n  $curve%zu using 1:8 with points ls %zu pt %d ps 1.4*marker_size notitle", n, n,
            DOUBT_MARKER);
    int dashes = has.values || has.ceiling ? 2 : 3;
    dashes = has.exact ? 1 : dashes;
    fs_text_printf(script, ", \\\n  keyentry with %s ls %zu dt %d title ",
                   has.values || has.ceiling || series->lone_formula ? "linespoints" : "lines", n,
                   dashes);
    write_quoted(series->label, script);
}

static void write_caption(const fs_series_set *set, fs_text *script)
{
    const char *parts[] = {
        set->has.values ? "Markers: simulation, with 95% intervals." : NULL,
        set->has.exact ? "Solid lines: exact theory." : NULL,
        set->has.bound ? "Dotted: lower bound." : NULL,
        set->has.ceiling ? "\xe2\x96\xbd: no errors; upper limit." : NULL,
        set->has.doubtful ? "Stars: unreliable." : NULL,
    };
    fs_text_printf(script, "set label 1 \"");
    for (size_t i = 0; i < FS_LENGTH(parts); i++)
        if (parts[i])
            fs_text_printf(script, " %s ", parts[i]);
    fs_text_printf(script, "\" at screen 0.53, 0.022 center font \",8\" tc \"#404040\" noenhanced\n"
                           "set origin 0, 0.035\nset size 1, 0.965\n");
}

/* A table of a --quantity brings its own vertical axis. */
static fs_plot fitted_to(const fs_table *table, fs_plot plot)
{
    static const char *const titles[] = {[FS_IN_BITS_PER_USE] = "Capacity (bits per channel use)",
                                         [FS_IN_OUTAGE] = "Outage probability",
                                         [FS_IN_BER] = "Bit error rate",
                                         [FS_IN_SINR] = "SINR (ratio)"};
    for (const fs_quantity *q = fs_quantities; q->choice.name && table->row_count > 0; q++)
        if (strcmp(q->choice.name, fs_table_text_at(table, 0, "quantity")) == 0) {
            plot.y_title = titles[q->unit];
            plot.logarithmic = q->unit != FS_IN_BITS_PER_USE;
            if (q == &fs_quantities[FS_QPSK_BER_MRC_NORMALISED] &&
                strcmp(plot.x_column, "snr_db") == 0)
                plot.x_title = "SNR of all receive antennas together (dB)";
        }
    return plot;
}

void fs_write_plot_script(const fs_table *table, const fs_plot *wanted, const char *format,
                          const char *output, fs_text *script)
{
    const fs_plot fitted = fitted_to(table, *wanted);
    const fs_plot *plot = &fitted;
    fs_arena arena = {0};
    fs_series_set set;
    if (fs_collect_series(table, plot, &arena, &set)) {
        write_terminal(format, output, script);
        write_axes(plot, &set, script);
        write_caption(&set, script);
        for (size_t i = 0; i < set.count; i++)
            write_data(&set.series[i], i + 1, script);
        fs_text_printf(script, "\nplot NaN notitle");
        for (size_t i = 0; i < set.count; i++)
            write_curve(&set.series[i], i + 1, script);
        fs_text_printf(script, "\n");
    } else {
        script->failed = true;
    }
    fs_arena_free(&arena);
}
