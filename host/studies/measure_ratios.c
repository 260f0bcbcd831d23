/* Ratios of error rates: between two curves at a point, or between a curve's two points. An outage
 * counts as a frame error rate. */
#include "studies/measures.h"

#include "theory/precoding.h"
#include "theory/quantities.h"

#include <math.h>

static fadesim_status check_rate(const fs_curve *curve, fs_rate rate, size_t points,
                                 fadesim_error *error)
{
    if (fs_is_quantity(&curve->link) &&
        fs_quantity_unit(&curve->link) != (rate == FS_BER ? FS_IN_BER : FS_IN_OUTAGE))
        return fs_refuse(error, "takes a link, or a quantity that is %s",
                         rate == FS_BER ? "a BER" : "an outage");
    if (curve->point_count != points)
        return fs_refuse(error, "needs %s, not %zu",
                         points == 1 ? "one point, such as 'snr: 15'"
                                     : "two points, such as 'snr: [25, 35]'",
                         curve->point_count);
    return FADESIM_OK;
}

static fadesim_status rate_at(const fs_question *question, const fs_curve *curve, size_t point,
                              fs_rate rate, fs_estimate *estimate, fadesim_error *error)
{
    if (!fs_is_quantity(&curve->link))
        return fs_find_rate(question->findings, question->runner, curve, point, rate, estimate,
                            error);
    fs_arena arena = {0};
    fs_gain_grid grid;
    const fadesim_status status = fs_quantity_grid(&curve->link, &arena, &grid, error);
    if (status == FADESIM_OK)
        *estimate = fs_exactly(fs_quantity_at(&curve->link, &grid, curve->points[point].snr_db));
    fs_arena_free(&arena);
    return status;
}

/* The margins of the logarithms add in quadrature, as if the rates were independent. Their shared
 * draws make that cautious. A rate without errors has only its upper bound to offer. */
static fs_estimate quotient(fs_estimate above, fs_estimate below)
{
    const double value = above.value / below.value;
    if (above.value == 0 || below.value == 0)
        return (fs_estimate){value, above.lo / below.hi, above.hi / below.lo};
    return (fs_estimate){
        value, value / exp(hypot(log(above.value / above.lo), log(below.hi / below.value))),
        value * exp(hypot(log(above.hi / above.value), log(below.value / below.lo)))};
}

/* How many times fewer errors the curve makes than its base. */
static fadesim_status ratio(const fs_question *question, fs_rate rate, fs_estimate *measured,
                            fadesim_error *error)
{
    fs_estimate base;
    fs_estimate curve;
    FS_TRY(rate_at(question, question->base, 0, rate, &base, error));
    FS_TRY(rate_at(question, question->curve, 0, rate, &curve, error));
    *measured = quotient(base, curve);
    return FADESIM_OK;
}

static fadesim_status check_ber(const fs_claim *claim, const fs_curve *curve, fadesim_error *error)
{
    (void)claim;
    return check_rate(curve, FS_BER, 1, error);
}

static fadesim_status ber_ratio(const fs_question *question, fs_estimate *measured,
                                fadesim_error *error)
{
    return ratio(question, FS_BER, measured, error);
}

static fadesim_status check_fer(const fs_claim *claim, const fs_curve *curve, fadesim_error *error)
{
    (void)claim;
    return check_rate(curve, FS_FER, 1, error);
}

static fadesim_status fer_ratio(const fs_question *question, fs_estimate *measured,
                                fadesim_error *error)
{
    return ratio(question, FS_FER, measured, error);
}

static fadesim_status check_slope(const fs_claim *claim, const fs_curve *curve,
                                  fadesim_error *error)
{
    (void)claim;
    return check_rate(curve, FS_BER, 2, error);
}

/* Decades of BER per 10 dB. */
static fadesim_status slope(const fs_question *question, fs_estimate *measured,
                            fadesim_error *error)
{
    const fs_point *points = question->curve->points;
    const size_t lower = points[1].snr_db < points[0].snr_db;
    fs_estimate before;
    fs_estimate after;
    FS_TRY(rate_at(question, question->curve, lower, FS_BER, &before, error));
    FS_TRY(rate_at(question, question->curve, 1 - lower, FS_BER, &after, error));
    const fs_estimate fall = quotient(before, after);
    const double span = fabs(points[1].snr_db - points[0].snr_db) / 10;
    *measured =
        (fs_estimate){log10(fall.value) / span, log10(fall.lo) / span, log10(fall.hi) / span};
    return FADESIM_OK;
}

const fs_measure fs_ber_ratio = {"ber-ratio", "times", true, check_ber, ber_ratio};
const fs_measure fs_fer_ratio = {"fer-ratio", "times", true, check_fer, fer_ratio};
const fs_measure fs_slope = {"slope", "order", false, check_slope, slope};
