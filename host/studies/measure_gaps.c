/* How many dB less a curve needs than its base: a link for its target error rate, and a quantity
 * for the same, or for the claim's level if it is no error rate. Or what it needs itself. */
#include "studies/measures.h"

#include "theory/precoding.h"
#include "theory/quantities.h"

#include <math.h>

#define FINEST_DB 1e-6

/* NaN if the claim gives none that suits the curve. */
static double target_of(const fs_claim *claim, const fs_curve *curve)
{
    fs_option_id id = fs_target_option(curve);
    if (fs_is_quantity(&curve->link)) {
        const fs_unit unit = fs_quantity_unit(&curve->link);
        if (unit != FS_IN_BER && unit != FS_IN_OUTAGE)
            return claim->level;
        id = unit == FS_IN_BER ? FS_OPT_BER : FS_OPT_FER;
    }
    return curve->options[id].set ? curve->options[id].number : NAN;
}

static fadesim_status check_target(const fs_claim *claim, const fs_curve *curve,
                                   fadesim_error *error)
{
    static const char *const targets[] = {[FS_IN_BITS_PER_USE] = "'level: 2'",
                                          [FS_IN_OUTAGE] = "'fer: 1e-2'",
                                          [FS_IN_BER] = "'ber: 1e-3'",
                                          [FS_IN_SINR] = "'level: 2'"};
    if (!isnan(target_of(claim, curve)))
        return FADESIM_OK;
    return fs_refuse(error, "needs a target, such as %s",
                     !fs_is_quantity(&curve->link) ? "'ber: 1e-3' or 'fer: 1e-2'"
                                                   : targets[fs_quantity_unit(&curve->link)]);
}

static fadesim_status check_bit_rate(const fs_claim *claim, const fs_curve *curve,
                                     fadesim_error *error)
{
    if (isnan(curve->link.bits_per_use))
        return fs_refuse(error, "needs a bit rate, and this quantity has none; use snr-gap");
    return check_target(claim, curve, error);
}

/* Every quantity is monotonic in the SNR. NaN if it never crosses the level. */
static double crossing_of(const fs_link *link, const fs_gain_grid *grid, double level)
{
    double lo = -FS_SOLVE_TOP_DB;
    double hi = FS_SOLVE_TOP_DB;
    const bool starts_below = fs_quantity_at(link, grid, lo) < level;
    if ((fs_quantity_at(link, grid, hi) < level) == starts_below)
        return NAN;
    while (hi - lo > FINEST_DB) {
        const double middle = (lo + hi) / 2;
        *((fs_quantity_at(link, grid, middle) < level) == starts_below ? &lo : &hi) = middle;
    }
    return (lo + hi) / 2;
}

/* For a link this opens the simulator, which the caller closes. */
static fadesim_status solve_curve(const fs_question *question, const fs_curve *curve,
                                  fs_simulator *simulator, fs_solution *solution,
                                  fadesim_error *error)
{
    if (!fs_is_quantity(&curve->link)) {
        FS_TRY(fs_simulator_open(simulator, question->runner, curve, FS_FOR_ONE_POINT, error));
        return fs_find_solution(question->findings, simulator, solution, error);
    }
    fs_arena arena = {0};
    fs_gain_grid grid;
    const fadesim_status status = fs_quantity_grid(&curve->link, &arena, &grid, error);
    if (status == FADESIM_OK)
        solution->snr_db =
            fs_exactly(crossing_of(&curve->link, &grid, target_of(question->claim, curve)));
    fs_arena_free(&arena);
    return status;
}

/* Two links are paired on the same frames. Otherwise one side, at least, is exact. */
static fadesim_status solve_both(const fs_question *question, fs_simulator simulators[2],
                                 fs_estimate *gap, fadesim_error *error)
{
    fs_solution base;
    fs_solution curve;
    FS_TRY(solve_curve(question, question->base, &simulators[0], &base, error));
    FS_TRY(solve_curve(question, question->curve, &simulators[1], &curve, error));
    if (!fs_is_quantity(&question->base->link) && !fs_is_quantity(&question->curve->link))
        return fs_solve_gap(&simulators[0], &base, &simulators[1], &curve, gap, error);
    *gap = (fs_estimate){base.snr_db.value - curve.snr_db.value, base.snr_db.lo - curve.snr_db.hi,
                         base.snr_db.hi - curve.snr_db.lo};
    return FADESIM_OK;
}

static fadesim_status snr_gap(const fs_question *question, fs_estimate *gap, fadesim_error *error)
{
    fs_simulator simulators[2] = {0};
    const fadesim_status status = solve_both(question, simulators, gap, error);
    fs_simulator_close(&simulators[0]);
    fs_simulator_close(&simulators[1]);
    return status;
}

static fadesim_status ebn0_gap(const fs_question *question, fs_estimate *gap, fadesim_error *error)
{
    FS_TRY(snr_gap(question, gap, error));
    const double rate_db =
        10 * log10(question->curve->link.bits_per_use / question->base->link.bits_per_use);
    *gap = (fs_estimate){gap->value + rate_db, gap->lo + rate_db, gap->hi + rate_db};
    return FADESIM_OK;
}

static fadesim_status needed_snr(const fs_question *question, fs_estimate *snr_db,
                                 fadesim_error *error)
{
    fs_simulator simulator = {0};
    fs_solution solution = {0};
    const fadesim_status status =
        solve_curve(question, question->curve, &simulator, &solution, error);
    fs_simulator_close(&simulator);
    *snr_db = solution.snr_db;
    return status;
}

const fs_measure fs_needed_snr = {"snr", "dB", false, check_target, needed_snr};
const fs_measure fs_snr_gap = {"snr-gap", "dB", true, check_target, snr_gap};
const fs_measure fs_ebn0_gap = {"ebn0-gap", "dB", true, check_bit_rate, ebn0_gap};
