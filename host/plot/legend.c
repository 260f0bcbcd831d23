#include "plot/legend.h"

#include "plot/frame.h"

#include <math.h>

#define CM_PER_POINT (2.54 / 72)
#define LEAST_LETTERS 24

/* Okabe and Ito's, which colour-blind readers can tell apart. */
const char *const fs_colours[FS_COLOURS] = {"#000000", "#0072B2", "#D55E00", "#009E73",
                                            "#CC79A7", "#E69F00", "#56B4E9"};
static const double dashes[][7] = {{0}, {9, 3}, {9, 3, 2, 3}, {5, 6}, {9, 3, 2, 3, 2, 3}, {18, 3}};

double fs_em(const fs_chart *chart)
{
    return chart->style.font_size * CM_PER_POINT;
}

double fs_text_width(const fs_chart *chart, const char *text)
{
    return 0.62 * fs_em(chart) * (double)fs_utf8_width(text);
}

static double height_at(const fs_mark *mark)
{
    return isnan(fs_counted_at(mark)) ? fs_formula_at(mark) : fs_counted_at(mark);
}

static bool is_inside(double share)
{
    return share > 0.02 && share < 0.98;
}

/* Where the curve leaves the frame, as a share of x. */
static double visible_end(const fs_chart *chart, const fs_series *series)
{
    double end = 0;
    for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++)
        if (is_inside(fs_share_of(&chart->y, height_at(mark))))
            end = fs_share_of(&chart->x, mark->x);
    return fmin(end, 1);
}

/* The first visible place of the curve from `across` on, or else the last one before. Tags stand
 * between marks, so as to hide none. */
static void place_tag(const fs_chart *chart, double across, fs_series *series)
{
    const fs_mark *from = NULL;
    for (const fs_mark *to = series->marks; to < series->marks + series->count; to++) {
        const double height = series->has.joins ? to->value : fs_formula_at(to);
        if (isnan(height) && series->count > 1)
            continue;
        const fs_mark *start = from ? from : to;
        const double ends[] = {fs_share_of(&chart->x, start->x), fs_share_of(&chart->x, to->x)};
        const double heights[] = {fs_share_of(&chart->y, height_at(start)),
                                  fs_share_of(&chart->y, height_at(to))};
        const double part =
            from ? fmin(fmax((across - ends[0]) / (ends[1] - ends[0]), 0.2), 0.8) : 0;
        const double x = ends[0] + part * (ends[1] - ends[0]) + (series->count == 1 ? 0.03 : 0);
        const double y = heights[0] + part * (heights[1] - heights[0]);
        from = to;
        if (!is_inside(x) || !is_inside(y))
            continue;
        series->tag_x = fs_value_at(&chart->x, x);
        series->tag_y = fs_value_at(&chart->y, y);
        if (ends[1] >= across)
            return;
    }
}

/* A label that is wider than the page loses its middle, since its end tells it from the others. */
static const char *fitted(const fs_chart *chart, const char *label, fs_arena *arena)
{
    const double room = chart->style.width * (chart->side_by_side ? 0.6 : 1) - 4 * fs_em(chart);
    const size_t kept = (size_t)fmax(room / fs_text_width(chart, "n"), LEAST_LETTERS) / 2;
    const size_t letters = fs_utf8_width(label);
    if (letters <= 2 * kept + 1)
        return label;
    const char *head_end = label;
    const char *tail = label;
    for (size_t i = 0; i < letters - kept && *tail; i++) {
        tail += fs_utf8_length(tail) > 0 ? fs_utf8_length(tail) : 1;
        head_end = i < kept ? tail : head_end;
    }
    return fs_arena_printf(arena, "%.*s\xe2\x80\xa6%s", (int)(head_end - label), label, tail);
}

/* Curves with markers differ by those, and the others by their dashes, until either run out. */
bool fs_dress_series(fs_chart *chart, fs_arena *arena)
{
    size_t marked = 0;
    size_t plain = 0;
    size_t bounds = 0;
    for (size_t i = 0; i < chart->count; i++) {
        fs_series *series = &chart->series[i];
        const bool has_markers = fs_has_counts(series->has) || series->has_dots;
        series->colour = fs_colours[i % FS_COLOURS];
        series->marker = has_markers && !chart->side_by_side ? marked++ % FS_MARKERS : 0;
        series->dashes =
            dashes[has_markers || !series->has.exact ? 0 : plain++ % FS_LENGTH(dashes)];
        series->tag_x = series->tag_y = NAN;
        bounds += !has_markers && !series->has.exact && series->has.bound;
    }
    chart->numbered = marked > FS_MARKERS || plain > FS_LENGTH(dashes) || bounds > 1;
    for (size_t i = 0; chart->numbered && chart->count <= FS_MOST_IN_LEGEND && i < chart->count;
         i++) {
        fs_series *series = &chart->series[i];
        place_tag(chart, visible_end(chart, series) * (0.35 + 0.6 * fmod(0.618034 * (double)i, 1)),
                  series);
        if (!(series->label = fs_arena_printf(arena, "%zu: %s", i + 1, series->label)))
            return false;
    }
    for (size_t i = 0; i < chart->count; i++)
        if (!(chart->series[i].label = fitted(chart, chart->series[i].label, arena)))
            return false;
    return true;
}

/* Whether a curve passes through the corner of this width and height, in shares of the axes. */
static bool is_taken(const fs_chart *chart, fs_legend_place corner, double width, double height)
{
    enum { PROBES = 16 };
    const bool right = corner == FS_TOP_RIGHT || corner == FS_BOTTOM_RIGHT;
    const bool top = corner == FS_TOP_RIGHT || corner == FS_TOP_LEFT;
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++) {
        double from[2] = {NAN, NAN};
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            const double to[] = {fs_share_of(&chart->x, mark->x),
                                 fs_share_of(&chart->y, height_at(mark))};
            for (int i = 0; i < PROBES; i++) {
                const double x = to[0] + (i > 0 ? i * (from[0] - to[0]) / PROBES : 0);
                const double y = to[1] + (i > 0 ? i * (from[1] - to[1]) / PROBES : 0);
                if (x >= 0 && x <= 1 && y >= 0 && y <= 1 && (right ? 1 - x : x) < width &&
                    (top ? 1 - y : y) < height)
                    return true;
            }
            from[0] = to[0];
            from[1] = to[1];
        }
    }
    return false;
}

void fs_place_legend(fs_chart *chart)
{
    const fs_style *style = &chart->style;
    const double em = fs_em(chart);
    double entry = 0;
    for (size_t i = 0; i < chart->count; i++)
        entry = fmax(entry, fs_text_width(chart, chart->series[i].label) + 4 * em);
    const double width = (entry + em) / (style->width - 7 * em);
    const double height = (1.35 * (double)chart->count + 1.5) * em / (style->height - 6 * em);
    fs_legend_place place = FS_TOP_RIGHT;
    while (place < FS_BELOW && !(width > 0 && width < 1 && height > 0 && height < 1 &&
                                 !is_taken(chart, place, width, height)))
        place++;
    if (style->options[FS_OPT_LEGEND].set)
        place = (fs_legend_place)style->options[FS_OPT_LEGEND].choice;
    const bool none = chart->side_by_side || chart->count > FS_MOST_IN_LEGEND || chart->count == 0;
    chart->legend = none ? FS_NOWHERE : place;
}
