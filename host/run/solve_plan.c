#include "run/solve.h"

#include "config/names.h"
#include "run/rows.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

const fs_curve *fs_find_baseline(const fs_plan *plan)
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
        if (!plan->curves[i].options[fs_target_option(&plan->curves[i])].set)
            return fs_refuse(error, "solve needs a target, such as --ber 1e-3 or --fer 1e-2");
    if (!plan->options[FS_OPT_BASELINE].set || fs_find_baseline(plan))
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

static void put_decibels(fs_table *table, const char *stem, fs_estimate estimate, double offset)
{
    static const char *const ends[] = {"db", "lo", "hi"};
    const double parts[] = {estimate.value, estimate.lo, estimate.hi};
    for (size_t i = 0; i < FS_LENGTH(ends); i++) {
        char column[24];
        snprintf(column, sizeof column, "%s_%s", stem, ends[i]);
        fs_table_number(table, column, parts[i] + offset);
    }
}

void fs_put_solution(fs_table *table, const fs_curve *curve, const fs_solution *solution,
                     const fs_curve *baseline, fs_estimate gap)
{
    const fs_point offsets = fs_point_at(&curve->link, FS_OPT_SNR, 0);
    fs_begin_link_row(table, curve);
    put_decibels(table, "snr", solution->snr_db, 0);
    put_decibels(table, "ebn0", solution->snr_db, offsets.ebn0_db);
    if (curve->axis == FS_OPT_IOR_IOC)
        put_decibels(table, "ior_ioc", solution->snr_db, offsets.ior_ioc_db);
    if (baseline) {
        put_decibels(table, "gap", gap, 0);
        put_decibels(table, "gap_ebn0", gap,
                     fs_point_at(&baseline->link, FS_OPT_SNR, 0).ebn0_db - offsets.ebn0_db);
    }
    fs_table_text(table, "rate", fs_option_table[fs_target_option(curve)].name);
    fs_table_number(table, "target", curve->options[fs_target_option(curve)].number);
    fs_table_count(table, "frames", solution->frames * fs_burst_frames(&curve->link));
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
    fs_estimate gap = {0};
    FS_TRY(fs_solve(simulator, &solution, error));
    if (baseline->curve)
        FS_TRY(fs_solve_gap(baseline, baseline_solution, simulator, &solution, &gap, error));
    fs_put_solution(table, simulator->curve, &solution, baseline->curve, gap);
    return FADESIM_OK;
}

fadesim_status fs_solve_plan(fs_runner *runner, const fs_plan *plan, fs_table *table,
                             fadesim_error *error)
{
    const fs_curve *base = fs_find_baseline(plan);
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
            fs_put_solution(table, base, &base_solution, base, (fs_estimate){none, none, none});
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
