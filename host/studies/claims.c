#include "studies/claims.h"

#include "config/names.h"
#include "studies/measures.h"

#include <math.h>

static const fs_measure *const measures[] = {
    &fs_snr_gap,    &fs_ebn0_gap, &fs_ber_ratio,
    &fs_fer_ratio,  &fs_slope,    &fs_diversity_order,
    &fs_peak_gap,   &fs_envelope, &fs_negative_cross_terms,
    &fs_needed_snr,
};

static fadesim_status check_claim(const fs_claim *claim, fadesim_error *error)
{
    const fs_measure *measure = claim->measure;
    const fs_plan *plan = &claim->plan;
    if (measure->compares && plan->curve_count < 2)
        return fs_refuse(error, "%s compares curves, so it needs two", measure->name);
    if (!measure->compares && claim->against_previous)
        return fs_refuse(error, "%s takes each curve alone, so leave out 'against'", measure->name);
    if (!isnan(claim->level) && measure != &fs_snr_gap)
        return fs_refuse(error, "%s takes no 'level'; only snr-gap does", measure->name);
    for (size_t i = 0; i < plan->curve_count; i++) {
        const fadesim_status status = measure->check(claim, &plan->curves[i], error);
        if (status != FADESIM_OK) {
            fs_add_context(error, "curve '%.60s': %s ", plan->curves[i].label, measure->name);
            return status;
        }
    }
    return FADESIM_OK;
}

fadesim_status fs_choose_measure(fs_claim *claim, const char *name, fadesim_error *error)
{
    fs_text names = {0};
    for (size_t i = 0; i < FS_LENGTH(measures); i++) {
        claim->measure = fs_same_name(measures[i]->name, name) ? measures[i] : claim->measure;
        fs_text_printf(&names, "%s%s", i > 0 ? ", " : "", measures[i]->name);
    }
    fs_explain(error, "measure %.40s: must be one of %s", name, fs_text_string(&names));
    fs_text_free(&names);
    return claim->measure ? check_claim(claim, error) : FADESIM_ERROR_INPUT;
}

const char *fs_verdict(fs_estimate measured, double least, double most)
{
    if (measured.lo >= least && measured.hi <= most)
        return "holds";
    return measured.hi < least || measured.lo > most ? "fails" : "undecided";
}

fadesim_status fs_judge_claim(fs_runner *runner, const char *study, fs_findings *findings,
                              const fs_claim *claim, fs_table *table, fadesim_error *error)
{
    const fs_plan *plan = &claim->plan;
    const size_t first = claim->measure->compares;
    for (size_t i = first; i < plan->curve_count; i++) {
        const fs_curve *base = &plan->curves[claim->against_previous ? i - 1 : 0];
        const fs_question question = {claim, base, &plan->curves[i], runner, findings};
        fs_estimate measured;
        FS_TRY(fs_runner_report(runner, NAN, error));
        FS_TRY(claim->measure->take(&question, &measured, error));
        fs_table_add_row(table);
        fs_table_text(table, "study", study);
        fs_table_text(
            table, "claim",
            plan->curve_count - first == 1
                ? claim->text
                : fs_arena_printf(&table->arena, "%s: %s", claim->text, plan->curves[i].label));
        fs_table_text(table, "published", claim->published);
        fs_table_number(table, "measured", measured.value);
        fs_table_number(table, "measured_lo", measured.lo);
        fs_table_number(table, "measured_hi", measured.hi);
        fs_table_text(table, "verdict", fs_verdict(measured, claim->least, claim->most));
        fs_table_text(table, "unit", claim->measure->unit);
        fs_table_number(table, "accept_lo", claim->least);
        fs_table_number(table, "accept_hi", claim->most);
    }
    return fs_table_check(table, error);
}
