#include "checks/files.h"
#include "cli/output.h"

static const fs_listed_column result_columns[] = {
    {"curve", "label", FS_AS_IS, NULL},
    {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
    {"Eb/N0 dB", "ebn0_db", FS_AS_DECIBELS, NULL},
    {"old BER", "ber_old", FS_AS_RATE, NULL},
    {"new BER", "ber_new", FS_AS_RATE, NULL},
    {"BER change", "ber_z", FS_AS_DECIBELS, NULL},
    {"FER change", "fer_z", FS_AS_DECIBELS, NULL},
    {"old capacity", "capacity_old", FS_AS_FIGURE, NULL},
    {"new capacity", "capacity_new", FS_AS_FIGURE, NULL},
    {"change", "capacity_z", FS_AS_DECIBELS, NULL},
    {"in outage", "outage_z", FS_AS_DECIBELS, NULL},
    {"in its capacity", "outage_capacity_z", FS_AS_DECIBELS, NULL},
    {"rate", "rate", FS_AS_IS, NULL},
    {"published", "published", FS_AS_RATE, NULL},
    {"result", "result", FS_AS_RATE, NULL},
    {"gap dB", "gap_db", FS_AS_DECIBELS, NULL},
    {"verdict", "verdict", FS_AS_IS, NULL},
    {0},
};

static const fs_listed_column benchmark_columns[] = {
    {"new", "file_new", FS_AS_IS, NULL},
    {"workload", "workload", FS_AS_IS, NULL},
    {"old Mbit/s", "mbit_per_s_old", FS_AS_FIGURE, NULL},
    {"spread", "spread_old", FS_AS_DECIBELS, NULL},
    {"new Mbit/s", "mbit_per_s_new", FS_AS_FIGURE, NULL},
    {"spread", "spread_new", FS_AS_DECIBELS, NULL},
    {"ratio", "ratio", FS_AS_DECIBELS, NULL},
    {"verdict", "verdict", FS_AS_IS, NULL},
    {0},
};

static void judge(fs_call *call, fs_compared kind, const fs_comparison *outcome, fs_text *preface)
{
    static const char *const meanings[] = {
        [FS_TWO_RESULTS] = "Changes are in standard errors.",
        [FS_RESULT_AND_PUBLISHED] =
            "The gap is how much more SNR the result needs for the published rate.",
        [FS_BENCHMARKS] = "The ratio is the new speed over the old.",
    };
    const char *items = kind == FS_BENCHMARKS ? "workloads" : "points";
    const bool strict = call->job.plan.options[FS_OPT_STRICT].choice == FS_YES;
    const char *advice = strict ? "" : "; --strict counts that as a difference";
    const size_t all = outcome->pairs + outcome->only_old + outcome->only_new;
    call->found_difference = outcome->differs || (strict && all > outcome->pairs);
    fs_text_printf(preface, "Compared %zu of %zu %s. %s\n", outcome->pairs, all, items,
                   meanings[kind]);
    if (all > outcome->pairs && kind == FS_RESULT_AND_PUBLISHED)
        fs_note(&call->job.remarks,
                "compared %zu of %zu published points: the result does not span the others%s",
                outcome->pairs, all, advice);
    else if (all > outcome->pairs)
        fs_note(&call->job.remarks,
                "compared %zu of %zu %s: %zu are missing from the new file, and %zu from the old%s",
                outcome->pairs, all, items, outcome->only_old, outcome->only_new, advice);
}

fadesim_status fs_compare_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_COMPARE, error));
    if (call->arguments.count < 2)
        return fs_refuse(error,
                         "compare needs two curves, or two or more benchmarks, as in 'fadesim "
                         "compare old.json new.json'");
    FS_TRY(fs_check_outputs(call, error));
    fs_compared kind = FS_TWO_RESULTS;
    fs_comparison outcome = {0};
    fs_text preface = {0};
    fadesim_status status =
        fs_compare_files(&call->arguments, &call->job, &kind, &outcome, &preface, error);
    const fs_value *plot = fs_first_plot(&call->job.plan);
    if (status == FADESIM_OK && plot && kind != FS_BENCHMARKS)
        status = fs_blame(
            plot->source,
            fs_refuse(error, "compare draws benchmarks; 'fadesim plot' draws results"), error);
    if (status == FADESIM_OK) {
        judge(call, kind, &outcome, &preface);
        status = fs_deliver(call, status, fs_text_string(&preface),
                            kind == FS_BENCHMARKS ? benchmark_columns : result_columns, error);
    }
    fs_text_free(&preface);
    return status;
}
