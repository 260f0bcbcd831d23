#include "plot/style.h"

#include "config/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define USUAL_WIDTH 15.0
#define USUAL_FONT 9.0
#define LEAST_SIDE 4.0
#define MOST_SIDE 60.0
#define CM_PER_INCH 2.54

double fs_wish(const fs_style *style, fs_option_id id)
{
    return style->options[id].set ? style->options[id].number : NAN;
}

static bool can_be_axis(fs_option_id id)
{
    return fs_gives_points(id) || (id < FS_LINK_OPTIONS && fs_takes_numbers(id));
}

static fadesim_status read_axis(fs_style *style, fadesim_error *error)
{
    const fs_value *x = &style->options[FS_OPT_X];
    style->x = x->set ? fs_find_option(x->text) : FS_OPTIONS;
    if (!x->set || can_be_axis(style->x))
        return FADESIM_OK;
    fs_guess guess = {.typed = x->text};
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (can_be_axis(id))
            fs_guess_consider(&guess, fs_option_table[id].name);
    return fs_refuse_value(style->options, FS_OPT_X, error,
                           "must be snr, ebn0, ior-ioc or a link option that takes numbers%s",
                           guess.hint);
}

static fadesim_status read_size(fs_style *style, fadesim_error *error)
{
    if (!style->options[FS_OPT_SIZE].set)
        return FADESIM_OK;
    char *rest = NULL;
    style->width = strtod(style->options[FS_OPT_SIZE].text, &rest);
    style->height = *rest == 'x' || *rest == 'X' ? strtod(rest + 1, &rest) : NAN;
    const bool inches = fs_same_name(rest, "in");
    style->width *= inches ? CM_PER_INCH : 1;
    style->height *= inches ? CM_PER_INCH : 1;
    if ((inches || !*rest || fs_same_name(rest, "cm")) && style->width >= LEAST_SIDE &&
        style->height >= LEAST_SIDE && fmax(style->width, style->height) <= MOST_SIDE)
        return FADESIM_OK;
    return fs_refuse_value(style->options, FS_OPT_SIZE, error,
                           "must be like 8.5x6 (cm) or 3.5x2.5in, with sides from %g to %g cm",
                           LEAST_SIDE, MOST_SIDE);
}

static fadesim_status check_limits(const fs_style *style, fadesim_error *error)
{
    const fs_value *options = style->options;
    if (fs_wish(style, FS_OPT_XMIN) >= fs_wish(style, FS_OPT_XMAX))
        return fs_refuse_value(options, FS_OPT_XMAX, error, "must be above --xmin");
    if (fs_wish(style, FS_OPT_YMIN) >= fs_wish(style, FS_OPT_YMAX))
        return fs_refuse_value(options, FS_OPT_YMAX, error, "must be above --ymin");
    return FADESIM_OK;
}

fadesim_status fs_style_of(const fs_value *options, fs_style *style, fadesim_error *error)
{
    *style = (fs_style){options, .width = USUAL_WIDTH, .height = 0.75 * USUAL_WIDTH};
    FS_TRY(read_axis(style, error));
    FS_TRY(read_size(style, error));
    const double fitting =
        round(USUAL_FONT * sqrt(fmin(style->width, style->height / 0.75) / USUAL_WIDTH));
    style->font_size = options[FS_OPT_FONT_SIZE].set ? options[FS_OPT_FONT_SIZE].number
                                                     : fmin(fitting, USUAL_FONT);
    return check_limits(style, error);
}
