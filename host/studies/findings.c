#include "studies/findings.h"

typedef struct fs_finding {
    struct fs_finding *older;
    uint64_t key;
    union {
        fs_solution solution;
        fs_estimate rate;
    };
} finding;

static const finding *recall(const fs_findings *findings, uint64_t key)
{
    const finding *known = findings->newest;
    while (known && known->key != key)
        known = known->older;
    return known;
}

static fadesim_status remember(fs_findings *findings, finding found, fadesim_error *error)
{
    finding *kept = FS_NEW(&findings->arena, finding, 1);
    if (!kept)
        return fs_no_memory(error);
    *kept = found;
    kept->older = findings->newest;
    findings->newest = kept;
    return FADESIM_OK;
}

fadesim_status fs_find_solution(fs_findings *findings, fs_simulator *simulator,
                                fs_solution *solution, fadesim_error *error)
{
    const uint64_t key = fs_curve_identity(simulator->curve);
    const finding *known = recall(findings, key);
    if (known) {
        *solution = known->solution;
        return FADESIM_OK;
    }
    FS_TRY(fs_solve(simulator, solution, error));
    return remember(findings, (finding){.key = key, .solution = *solution}, error);
}

static fadesim_status simulate_rate(fs_runner *runner, const fs_curve *curve, double snr_db,
                                    fs_rate rate, fs_estimate *estimate, fadesim_error *error)
{
    fs_simulator simulator;
    FS_TRY(fs_simulator_open(&simulator, runner, curve, FS_FOR_ONE_POINT, error));
    fs_point point = fs_simulator_point(&simulator, snr_db);
    fs_sweep sweep = {.points = &point, .count = 1, .rule = curve->rule, .series = FS_ALL_FRAMES};
    sweep.rule.rate = rate;
    const fadesim_status status = fs_run_sweep(&simulator, &sweep, error);
    if (status == FADESIM_OK)
        *estimate = fs_estimate_rate(&point.tally, &simulator.shape, rate);
    if (status == FADESIM_OK && !fs_is_reliable_at(&curve->link, snr_db, &point.tally, rate))
        *estimate = (fs_estimate){estimate->value, 0, 1}; /* no verdict may rest on it */
    fs_simulator_close(&simulator);
    return status;
}

fadesim_status fs_find_rate(fs_findings *findings, fs_runner *runner, const fs_curve *curve,
                            size_t point, fs_rate rate, fs_estimate *estimate, fadesim_error *error)
{
    const double snr_db = curve->points[point].snr_db;
    const uint64_t key =
        fs_hash(fs_hash(fs_curve_identity(curve), &snr_db, sizeof snr_db), &rate, sizeof rate);
    const finding *known = recall(findings, key);
    if (known) {
        *estimate = known->rate;
        return FADESIM_OK;
    }
    FS_TRY(simulate_rate(runner, curve, snr_db, rate, estimate, error));
    return remember(findings, (finding){.key = key, .rate = *estimate}, error);
}
