#include "plot/frame.h"

#include <math.h>

#define LOWEST_THEORY 1e-12 /* where a plot of closed forms alone ends */
#define MARGIN 0.03         /* of an axis, between a marker and the frame */
#define LEAST_LOG_SPAN 16

double fs_share_of(const fs_axis *axis, double value)
{
    return axis->logarithmic ? log(value / axis->min) / log(axis->max / axis->min)
                             : (value - axis->min) / (axis->max - axis->min);
}

double fs_value_at(const fs_axis *axis, double share)
{
    return axis->logarithmic ? axis->min * pow(axis->max / axis->min, share)
                             : axis->min + share * (axis->max - axis->min);
}

/* The user's limits stand, and the automatic end gives way if they cross it. */
static void settle(fs_axis *axis, double wish_min, double wish_max)
{
    axis->min = isnan(wish_min) ? axis->min : wish_min;
    axis->max = isnan(wish_max) ? axis->max : wish_max;
    if (axis->min < axis->max)
        return;
    const double least = axis->min;
    if (isnan(wish_min))
        axis->min = axis->logarithmic ? axis->max / 10 : axis->max - 1;
    if (isnan(wish_max))
        axis->max = axis->logarithmic ? least * 10 : least + 1;
}

/* Moves each end that is not the user's away from the markers, which lie from `low` to `high`. */
static void keep_clear(fs_axis *axis, double low, double high, double wish_min, double wish_max)
{
    settle(axis, wish_min, wish_max);
    const fs_axis tight = *axis;
    if (isnan(wish_min) && fs_share_of(&tight, low) < MARGIN)
        axis->min = fs_value_at(&tight, fs_share_of(&tight, low) - MARGIN);
    if (isnan(wish_max) && fs_share_of(&tight, high) > 1 - MARGIN)
        axis->max = fs_value_at(&tight, fs_share_of(&tight, high) + MARGIN);
}

typedef struct {
    double least, least_positive, most;
    double values[FS_MOST_TICKS + 1]; /* the first few distinct ones */
    size_t count;
    bool has_markers;
} spread;

static spread spread_of(const fs_chart *chart)
{
    spread s = {NAN, NAN, NAN, .has_markers = fs_has_counts(chart->has)};
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            s.has_markers |= series->has_dots;
            s.least = fmin(s.least, mark->x);
            s.least_positive = fmin(s.least_positive, mark->x > 0 ? mark->x : NAN);
            s.most = fmax(s.most, mark->x);
            size_t i = 0;
            while (i < s.count && s.values[i] != mark->x)
                i++;
            if (i == s.count && i < FS_LENGTH(s.values))
                s.values[s.count++] = mark->x;
        }
    return s;
}

/* Whether the values would crowd at the left of a linear axis, and spread better on the other. */
static bool asks_for_logarithms(const fs_chart *chart, const spread *s)
{
    if (s->count < 3 || !(s->most >= LEAST_LOG_SPAN * s->least_positive))
        return false;
    const fs_axis linear = {.min = s->least_positive, .max = s->most};
    const fs_axis decades = {.min = s->least_positive, .max = s->most, .logarithmic = true};
    double lopsided[2] = {0};
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            lopsided[0] += mark->x > 0 ? fs_share_of(&linear, mark->x) - 0.5 : 0;
            lopsided[1] += mark->x > 0 ? fs_share_of(&decades, mark->x) - 0.5 : 0;
        }
    return fabs(lopsided[1]) < fabs(lopsided[0]);
}

static fadesim_status choose_scale(fs_chart *chart, const spread *s, fadesim_error *error)
{
    const fs_style *style = &chart->style;
    const fs_value *wish = &style->options[FS_OPT_XSCALE];
    const bool possible = chart->swept != FS_OPTIONS && s->least >= 0 && s->most > 0 &&
                          !(fs_wish(style, FS_OPT_XMIN) <= 0) &&
                          !(fs_wish(style, FS_OPT_XMAX) <= 0);
    const bool wished = wish->set && wish->choice == FS_LOG_SCALE;
    if (wished && !possible && !wish->source->file)
        return fs_refuse_value(style->options, FS_OPT_XSCALE, error,
                               "needs a link option on the axis, no value below 0, and limits "
                               "above 0");
    chart->x.logarithmic = possible && (wish->set ? wished : asks_for_logarithms(chart, s));
    return FADESIM_OK;
}

/* Whole numbers, and those of a logarithmic axis, get ticks of their own if there is room. */
static void choose_ticks(fs_chart *chart, const spread *s)
{
    const bool whole =
        chart->swept != FS_OPTIONS && fs_option_table[chart->swept].kind <= FS_KIND_COUNT;
    bool fit = (whole || chart->x.logarithmic) && s->count <= FS_MOST_TICKS;
    for (size_t i = 0; fit && i < s->count; i++) {
        chart->ticks[i] = s->values[i] == 0 ? chart->zero_at : s->values[i];
        for (size_t k = 0; k < i; k++)
            fit = fit && fabs(fs_share_of(&chart->x, chart->ticks[i]) -
                              fs_share_of(&chart->x, chart->ticks[k])) > (whole ? 0.05 : 0.09);
    }
    chart->tick_count = fit ? s->count : 0;
}

fadesim_status fs_frame_x(fs_chart *chart, fadesim_error *error)
{
    const spread s = spread_of(chart);
    if (chart->side_by_side) {
        chart->x.min = 0.5;
        chart->x.max = (double)chart->count + 0.5;
        return FADESIM_OK;
    }
    FS_TRY(choose_scale(chart, &s, error));
    if (chart->x.logarithmic && s.least == 0)
        chart->zero_at = s.least_positive / 10;
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (fs_mark *mark = series->marks; mark < series->marks + series->count; mark++)
            mark->x = mark->x == 0 ? chart->zero_at : mark->x;
    const double least = s.least == 0 ? chart->zero_at : s.least;
    const bool in_decibels = chart->swept == FS_OPTIONS;
    chart->x.min = isnan(least) ? 0 : (in_decibels ? floor(least) : least);
    chart->x.max = isnan(least) ? 1 : (in_decibels ? ceil(s.most) : s.most);
    keep_clear(&chart->x, s.has_markers ? least : NAN, s.has_markers ? s.most : NAN,
               fs_wish(&chart->style, FS_OPT_XMIN), fs_wish(&chart->style, FS_OPT_XMAX));
    choose_ticks(chart, &s);
    return FADESIM_OK;
}

typedef struct {
    double low, high;
} span;

static void take_in(span *s, double y)
{
    s->low = fmin(s->low, isfinite(y) ? y : NAN);
    s->high = fmax(s->high, isfinite(y) ? y : NAN);
}

/* Markers with their bars set the lower end if there are any; theory runs on below them. A bar that
 * reaches down to nothing has no end to show. */
static void span_marks(const fs_chart *chart, span *markers, span *lines)
{
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            if (mark->x < chart->x.min || mark->x > chart->x.max)
                continue;
            take_in(markers, fs_counted_at(mark));
            take_in(series->has_dots && !fs_has_counts(series->has) ? markers : lines,
                    fs_formula_at(mark));
            if (isnan(mark->value))
                continue;
            take_in(markers, mark->hi);
            if (!chart->y.logarithmic || mark->lo > mark->value / 1000)
                take_in(markers, mark->lo);
        }
}

static void trim_intervals(fs_chart *chart)
{
    const double below = fs_value_at(&chart->y, -1);
    const double above = fs_value_at(&chart->y, 2);
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            mark->lo = mark->lo < below ? fmin(below, mark->value) : mark->lo;
            mark->hi = mark->hi > above ? fmax(above, mark->value) : mark->hi;
        }
}

void fs_frame_y(fs_chart *chart)
{
    span markers = {NAN, NAN};
    span lines = {NAN, NAN};
    span_marks(chart, &markers, &lines);
    double high = fmax(markers.high, lines.high);
    high = isnan(high) ? 1 : high;
    double low = fs_has_counts(chart->has) ? markers.low : fmin(markers.low, lines.low);
    low = isnan(low) ? 1e-6 * high : low;
    if (!fs_has_counts(chart->has) && low < fmin(LOWEST_THEORY, high / 1e3)) {
        low = fmin(LOWEST_THEORY, high / 1e3);
        markers.low = NAN;
    }
    fs_axis *y = &chart->y;
    if (y->logarithmic) {
        y->min = pow(10, floor(log10(fmax(low, 1e-300))));
        y->max = pow(10, ceil(log10(high)));
    } else {
        const double room =
            0.05 * (chart->of_solutions ? fmax(high - low, 1) : high - fmin(low, 0));
        y->min = chart->of_solutions || low < 0 ? low - room : 0;
        y->max = high + room;
    }
    keep_clear(y, markers.low, markers.high, fs_wish(&chart->style, FS_OPT_YMIN),
               fs_wish(&chart->style, FS_OPT_YMAX));
    trim_intervals(chart);
}
