#include "report/plot.h"

#include "plot/legend.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define PNG_PER_CM (1600 / 15.0)
#define SVG_PER_CM 48.0
#define SVG_PER_POINT (SVG_PER_CM * 2.54 / 72)
#define CAPTION_SCALE 0.75
#define LEGEND_ROW 1.38 /* ems */
#define TALLEST 150.0   /* cm */

static const int markers[FS_MARKERS] = {7, 5, 9, 13, 6, 4, 8, 12, 2};
enum { CROSS_MARKER = 2, CEILING_MARKER = 10, DOUBT_MARKER = 3, CAPTION_PARTS = 6 };

/* From the bottom up: the caption, a legend that lies below, and the plot. In cm. */
typedef struct {
    fs_text caption;
    double caption_height, legend_height, height;
    size_t legend_columns;
} page;

/* In gnuplot's double quotes, a backtick runs a command. So all but harmless characters go in as
 * octal, with four digits, since three would swallow a digit that follows. */
void fs_write_quoted(const char *text, fs_text *script)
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

static size_t write_caption(const fs_chart *chart, fs_text *caption)
{
    const bool mixed = chart->has.joins || chart->has.bound;
    bool dashed = false;
    for (size_t i = 0; i < chart->count; i++)
        dashed = dashed || chart->series[i].dashes[0] > 0;
    const char *theory = mixed ? "Solid lines: exact theory." : "Lines: exact theory.";
    const char *parts[CAPTION_PARTS] = {
        chart->has.values ? "Markers: simulation, with 95% intervals." : NULL,
        chart->has.exact
            ? (mixed && dashed ? "Solid lines, and dashes without markers: exact theory." : theory)
            : NULL,
        chart->has.bound ? "Dotted: lower bound." : NULL,
        chart->has.ceiling ? "\xe2\x96\xbd: no errors; upper limit." : NULL,
        chart->has.doubtful ? "Stars: unreliable." : NULL,
        chart->count > FS_MOST_IN_LEGEND ? "Too many curves to name." : NULL,
    };
    size_t lines = 0;
    double filled = INFINITY;
    for (size_t i = 0; i < CAPTION_PARTS; i++) {
        if (!parts[i])
            continue;
        const double width =
            0.9 * CAPTION_SCALE * fs_text_width(chart, parts[i]) + fs_em(chart) / 2;
        const bool breaks = filled + width > chart->style.width;
        fs_text_printf(caption, "%s%s", lines == 0 ? "" : (breaks ? "\\n" : "  "), parts[i]);
        filled = breaks ? width : filled + width;
        lines += breaks;
    }
    return lines;
}

/* No more than gnuplot finds room for under the frame, or rows would fall off the page. For SVG it
 * allows for wider letters. */
static size_t legend_columns(const fs_chart *chart, bool svg)
{
    double widest = 0;
    for (size_t i = 0; i < chart->count; i++)
        widest = fmax(widest, fs_text_width(chart, chart->series[i].label));
    const double entry = (widest + 4.4 * fs_em(chart)) * (svg ? 1.17 : 1);
    const double room = chart->style.width - (svg ? 9 : 7) * fs_em(chart);
    return (size_t)fmin(fmax(room / entry, 1), (double)chart->count);
}

/* Without a --size, the page grows with what it must name. */
static page page_for(const fs_chart *chart, bool svg)
{
    const fs_value *options = chart->style.options;
    const double em = fs_em(chart);
    page made = {.height = chart->style.height, .legend_columns = legend_columns(chart, svg)};
    if (!options[FS_OPT_CAPTION].set || options[FS_OPT_CAPTION].choice == FS_YES)
        made.caption_height =
            (1.25 * CAPTION_SCALE * (double)write_caption(chart, &made.caption) + 0.3) * em;
    if (chart->legend == FS_BELOW)
        made.legend_height =
            (LEGEND_ROW * ceil((double)chart->count / (double)made.legend_columns) + 1) * em;
    if (options[FS_OPT_SIZE].set)
        made.height = fmax(made.height, made.legend_height + made.caption_height + 12 * em);
    else if (chart->side_by_side && chart->count <= FS_MOST_IN_LEGEND)
        made.height = (1.8 * (double)chart->count + (options[FS_OPT_TITLE].set ? 9 : 7)) * em;
    else
        made.height += made.legend_height;
    made.height = fmin(made.height, TALLEST);
    return made;
}

/* The scales make a font's size true points on each terminal. */
void fs_begin_script(const fs_style *style, double height, const char *format, const char *output,
                     fs_text *script)
{
    const double width = style->width;
    const double font = style->font_size;
    const bool svg = strcasecmp(format, "svg") == 0;
    fs_text_printf(script,
                   "# Made by fadesim %s. Draw it with: gnuplot FILE\nset encoding utf8\n"
                   "set terminal ",
                   fadesim_version());
    if (strcasecmp(format, "png") == 0)
        fs_text_printf(script,
                       "pngcairo size %.0f,%.0f font \"Sans,%g\" fontscale 2.82 linewidth 2.2 "
                       "pointscale 3.6",
                       width * PNG_PER_CM, height * PNG_PER_CM, font);
    else if (svg)
        fs_text_printf(script, "svg size %.0f,%.0f font \"Sans,%.3g\" background \"white\"",
                       width * SVG_PER_CM, height * SVG_PER_CM, font * SVG_PER_POINT);
    else
        fs_text_printf(script,
                       "pdfcairo size %gcm,%.4gcm font \"Sans,%g\" fontscale 0.75 linewidth 1",
                       width, height, font);
    fs_text_printf(script, "\nmarker_size = %.3g\nsmall_font = \",%.3g\"\n",
                   (svg ? 0.85 : 0.6) * sqrt(font / 9),
                   CAPTION_SCALE * font * (svg ? SVG_PER_POINT : 1));
    fs_text_printf(script, "legend_spacing = %s\n", svg ? "0.92" : "1.15");
    if (output) {
        fs_text_printf(script, "set output \"./\".");
        fs_write_quoted(output, script);
        fs_text_printf(script, "\n");
    }
}

static void write_axis(char name, const fs_axis *axis, bool downwards, fs_text *script)
{
    fs_text_printf(script, "set %clabel \"%s\"\nset %crange [%.10g:%.10g]\n", name, axis->title,
                   name, downwards ? axis->max : axis->min, downwards ? axis->min : axis->max);
    if (axis->logarithmic)
        fs_text_printf(script, "set logscale %c\nset format %c \"%s\"\n", name, name,
                       axis->max >= 10 * axis->min ? "10^{%T}" : "%g");
}

/* A tick's text is a format. */
void fs_write_tick(const char *text, fs_text *script)
{
    fs_text label = {0};
    for (const char *c = text; *c; c++)
        fs_text_append(&label, *c == '%' ? "%%" : c, 1U + (*c == '%'));
    fs_write_quoted(fs_text_string(&label), script);
    fs_text_free(&label);
}

static void write_ticks(const fs_chart *chart, fs_text *script)
{
    const bool named = chart->side_by_side && chart->count <= FS_MOST_IN_LEGEND;
    for (size_t i = 0; named && i < chart->count; i++) {
        fs_text_printf(script, i == 0 ? "set ytics scale 0 noenhanced (" : ", ");
        fs_write_tick(chart->series[i].label, script);
        fs_text_printf(script, " %zu%s", i + 1, i + 1 == chart->count ? ")\n" : "");
    }
    for (size_t i = 0; i < chart->tick_count; i++)
        fs_text_printf(script, "%s\"%g\" %.10g%s", i == 0 ? "set xtics (" : ", ",
                       chart->ticks[i] == chart->zero_at ? 0 : chart->ticks[i], chart->ticks[i],
                       i + 1 == chart->tick_count ? ")\n" : "");
    if (chart->zero_at > 0 && chart->tick_count == 0)
        fs_text_printf(script, "set xtics add (\"0\" %.10g)\n", chart->zero_at);
}

static void write_frame(const fs_chart *chart, const page *on, fs_text *script)
{
    static const char *const places[] = {"top right", "bottom left", "bottom right", "top left"};
    const double footer = (on->caption_height + on->legend_height) / on->height;
    if (chart->style.options[FS_OPT_TITLE].set) {
        fs_text_printf(script, "set title ");
        fs_write_quoted(chart->style.options[FS_OPT_TITLE].text, script);
        fs_text_printf(script, " noenhanced\n");
    }
    write_axis(chart->side_by_side ? 'y' : 'x', &chart->x, chart->side_by_side, script);
    write_axis(chart->side_by_side ? 'x' : 'y', &chart->y, false, script);
    write_ticks(chart, script);
    fs_text_printf(
        script,
        "set grid xtics ytics mytics lt 1 lc \"#c8c8c8\" lw 0.6, lt 1 lc \"#ececec\" lw 0.5\n"
        "set border lw 1\nset errorbars 1.2\nset pointintervalbox 1e-3\nset datafile missing NaN\n"
        "set style textbox opaque noborder margins 0.3,0.3\n"
        "set origin 0, %.4f\nset size 1, %.4f\n",
        footer, 1 - footer);
    if (chart->legend == FS_NOWHERE)
        fs_text_printf(script, "set key off");
    else if (chart->legend == FS_BELOW)
        fs_text_printf(script, "set key at screen 0.5, %.4f top center horizontal maxcols %zu",
                       footer - 0.5 * fs_em(chart) / on->height, on->legend_columns);
    else
        fs_text_printf(script, "set key %s opaque box lc \"#909090\" lw 0.6 height 0.3",
                       places[chart->legend]);
    fs_text_printf(script, " Left reverse noenhanced samplen 2.5 spacing legend_spacing\n");
    if (on->caption.length > 0)
        fs_text_printf(script,
                       "set label \"%s\" at screen 0.5, %.4f center font small_font tc \"#404040\" "
                       "noenhanced\n",
                       fs_text_string(&on->caption),
                       (on->caption_height - 0.5 * fs_em(chart)) / on->height);
}

static void write_marks(const fs_series *series, fs_text *script)
{
    for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
        const double columns[] = {mark->x,     mark->value, mark->lo,      mark->hi,
                                  mark->exact, mark->bound, mark->ceiling, mark->doubtful};
        for (size_t i = 0; i < FS_LENGTH(columns); i++)
            fs_text_printf(script, isfinite(columns[i]) ? " %.10g" : " NaN", columns[i]);
        fs_text_printf(script, "\n");
    }
}

/* Curves that are too many to name share the data of the first one of their colour and marker,
 * since gnuplot's time grows with the square of their number. */
static size_t block_count(const fs_chart *chart)
{
    return chart->count <= FS_MOST_IN_LEGEND ? chart->count : FS_MARKERS;
}

static fs_series write_block(const fs_chart *chart, size_t block, fs_text *script)
{
    fs_series all = chart->series[block];
    fs_text_printf(script,
                   "\n$curve%zu << END\n# x value low high exact bound no-errors unreliable\n",
                   block + 1);
    for (size_t i = block; i < chart->count; i += block_count(chart)) {
        const fs_series *series = &chart->series[i];
        fs_text_printf(script, "%s", i > block ? "\n" : "");
        write_marks(series, script);
        all.has = fs_either(all.has, series->has);
        all.has_dots |= series->has_dots;
    }
    fs_text_printf(script, "END\nset style line %zu lc \"%s\" pt %d ps marker_size lw 1.3",
                   block + 1, all.colour, markers[all.marker]);
    for (const double *dash = all.dashes; *dash > 0; dash++)
        fs_text_printf(script, "%s%g%s", dash == all.dashes ? " dt (" : ",", 2 * *dash,
                       dash[1] > 0 ? "" : ")");
    fs_text_printf(script, "\n");
    if (!isnan(all.tag_x))
        fs_text_printf(
            script,
            "set label \"%zu\" at %.6g, %.6g center front boxed font small_font tc \"%s\"\n",
            block + 1, all.tag_x, all.tag_y, all.colour);
    return all;
}

static void write_layer(size_t n, const char *columns, const char *kind, const char *look,
                        fs_text *plot)
{
    fs_text_printf(plot, ", \\\n  $curve%zu using %s with %s ls %zu%s notitle", n, columns, kind, n,
                   look);
}

static void write_symbols(size_t n, const char *columns, int marker, double scale, fs_text *plot)
{
    char look[48];
    snprintf(look, sizeof look, " pt %d ps %g*marker_size", marker, scale);
    write_layer(n, columns, "points", look, plot);
}

/* The legend's entry is drawn apart, to show the line and the marker together. */
static void write_curve(const fs_series *series, size_t n, fs_text *plot)
{
    const fs_features has = series->has;
    const char *formula = has.exact ? "1:5" : "1:6";
    if (has.exact)
        write_layer(n, "1:5", "lines", "", plot);
    if (has.joins)
        write_layer(n, "1:2", "lines", " dt 2", plot);
    if (has.bound)
        write_layer(n, "1:6", "lines", " dt 3", plot);
    if (series->has_dots && fs_has_counts(has))
        write_symbols(n, formula, CROSS_MARKER, 2, plot);
    else if (series->has_dots)
        write_layer(n, formula, "points", "", plot);
    if (has.values)
        write_layer(n, "1:2:3:4", "yerrorbars", " lw 1", plot);
    if (has.ceiling)
        write_symbols(n, "1:7", CEILING_MARKER, 1.4, plot);
    if (has.doubtful)
        write_symbols(n, "1:8", DOUBT_MARKER, 1.4, plot);
    const char *dashes = has.bound && !has.joins ? " dt 3" : " dt 2";
    fs_text_printf(plot, ", \\\n  keyentry with %s ls %zu%s title ",
                   fs_has_counts(has) || series->has_dots ? "linespoints" : "lines", n,
                   has.exact ? "" : dashes);
    fs_write_quoted(series->label, plot);
}

static void write_interval(const fs_series *series, size_t n, fs_text *plot)
{
    if (series->has.values)
        write_layer(n, "2:1:3:4", "xerrorbars", "", plot);
    if (series->has.doubtful)
        write_symbols(n, "8:1", DOUBT_MARKER, 1.4, plot);
}

void fs_write_plot_script(const fs_chart *chart, const char *format, const char *output,
                          fs_text *script)
{
    page on = page_for(chart, strcasecmp(format, "svg") == 0);
    fs_text plot = {0};
    fs_begin_script(&chart->style, on.height, format, output, script);
    write_frame(chart, &on, script);
    for (size_t i = 0; i < block_count(chart); i++) {
        const fs_series block = write_block(chart, i, script);
        (chart->side_by_side ? write_interval : write_curve)(&block, i + 1, &plot);
    }
    fs_text_printf(script, "\nplot NaN notitle%s\n", fs_text_string(&plot));
    script->failed = script->failed || plot.failed || on.caption.failed;
    fs_text_free(&plot);
    fs_text_free(&on.caption);
}
