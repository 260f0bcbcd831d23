#include "run/solve.h"

#include "config/names.h"
#include "run/rows.h"

#include <math.h>
#include <string.h>

/* The exact label, else one that differs only in letter case; NULL if there is none. */
static const fs_curve *find_baseline(const fs_plan *plan)
{
    const char *label = plan->options[FS_OPT_BASELINE].text;
    const fs_curve *similar = NULL;
    for (size_t i = 0; label && i < plan->curve_count; i++) {
        if (strcmp(plan->curves[i].label, label) == 0)
            return &plan->curves[i];
        if (!similar && fs_same_name(plan->curves[i].label, label))
            similar = &plan->curves[i];
    }
    return similar;
}

fadesim_status fs_check_solvable(const fs_plan *plan, fadesim_error *error)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        if (!plan->curves[i].options[FS_OPT_BER].set && !plan->curves[i].options[FS_OPT_FER].set)
            return fs_refuse(error, "solve needs a target, such as --ber 1e-3 or --fer 1e-2");
    if (!plan->options[FS_OPT_BASELINE].set || find_baseline(plan))
        return FADESIM_OK;
    fs_guess guess = {.typed = plan->options[FS_OPT_BASELINE].text};
    fs_text labels = {0};
    for (size_t i = 0; i < plan->curve_count; i++) {
        fs_guess_consider(&guess, plan->curves[i].label);
        fs_text_printf(&labels, "%s'%s'", i > 0 ? ", " : "", plan->curves[i].label);
    }
    fs_explain(error, "no curve has this label%s; the labels are %s", guess.hint,
               fs_text_string(&labels));
    fs_text_free(&labels);
    fs_blame_value(plan->options, FS_OPT_BASELINE, error);
    return FADESIM_ERROR_INPUT;
}

static void put_solution(fs_table *table, const fs_curve *curve, const fs_solution *solution,
                         const fs_estimate *gap)
{
    fs_begin_link_row(table, curve);
    fs_table_number(table, "snr_db", solution->snr_db.value);
    fs_table_number(table, "snr_lo", solution->snr_db.lo);
    fs_table_number(table, "snr_hi", solution->snr_db.hi);
    fs_table_number(table, "ebn0_db",
                    fs_point_at(&curve->link, FS_OPT_SNR, solution->snr_db.value).ebn0_db);
    if (curve->axis == FS_OPT_IOR_IOC) {
        const double offset = fs_point_at(&curve->link, FS_OPT_SNR, 0).ior_ioc_db;
        fs_table_number(table, "ior_ioc_db", solution->snr_db.value + offset);
        fs_table_number(table, "ior_ioc_lo", solution->snr_db.lo + offset);
        fs_table_number(table, "ior_ioc_hi", solution->snr_db.hi + offset);
    }
    if (gap) {
        fs_table_number(table, "gap_db", gap->value);
        fs_table_number(table, "gap_lo", gap->lo);
        fs_table_number(table, "gap_hi", gap->hi);
    }
    fs_table_text(table, "rate", curve->rule.rate == FS_FER ? "fer" : "ber");
    fs_table_number(table, "target",
                    curve->options[curve->rule.rate == FS_FER ? FS_OPT_FER : FS_OPT_BER].number);
    fs_table_count(table, "frames", solution->frames);
    fs_table_text(table, "stop", fs_stop_name(solution->stop));
    if (fs_is_biased(&curve->link))
        fs_table_count(table, "reliable", solution->reliable);
    fs_table_number(table, "floor", solution->floor.value);
    fs_table_number(table, "floor_lo", solution->floor.lo);
    fs_table_number(table, "floor_hi", solution->floor.hi);
    fs_end_link_row(table, curve);
}

static fadesim_status solve_curve(fs_simulator *simulator, fs_simulator *baseline,
                                  const fs_solution *baseline_solution, fs_table *table,
                                  fadesim_error *error)
{
    fs_solution solution;
    fs_estimate gap;
    FS_TRY(fs_solve(simulator, &solution, error));
    if (baseline->curve)
        FS_TRY(fs_solve_gap(baseline, baseline_solution, simulator, &solution, &gap, error));
    put_solution(table, simulator->curve, &solution, baseline->curve ? &gap : NULL);
    return FADESIM_OK;
}

fadesim_status fs_solve_plan(fs_runner *runner, const fs_plan *plan, fs_table *table,
                             fadesim_error *error)
{
    const fs_curve *base = find_baseline(plan);
    fs_simulator baseline = {0};
    fs_solution base_solution = {0};
    fadesim_status status = FADESIM_OK;
    size_t task = 0;
    if (base) {
        fs_runner_begin_task(runner, task++, plan->curve_count, base->label);
        status = fs_simulator_open(&baseline, runner, base, FS_FOR_ONE_POINT, error);
        if (status == FADESIM_OK)
            status = fs_solve(&baseline, &base_solution, error);
    }
    for (size_t i = 0; i < plan->curve_count && status == FADESIM_OK; i++) {
        if (&plan->curves[i] == base) {
            const double none = base_solution.reached ? 0 : NAN;
            put_solution(table, base, &base_solution, &(fs_estimate){none, none, none});
            continue;
        }
        fs_simulator simulator;
        fs_runner_begin_task(runner, task++, plan->curve_count, plan->curves[i].label);
        status = fs_simulator_open(&simulator, runner, &plan->curves[i], FS_FOR_ONE_POINT, error);
        if (status == FADESIM_OK)
            status = solve_curve(&simulator, &baseline, &base_solution, table, error);
        fs_simulator_close(&simulator);
    }
    fs_simulator_close(&baseline);
    FS_TRY(status);
    return fs_table_check(table, error);
}
