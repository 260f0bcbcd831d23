#include "cli/call.h"
#include "cli/output.h"
#include "cli/rescue.h"
#include "cli/screen.h"
#include "process/ranks.h"
#include "readout/crossings.h"
#include "store/result.h"

static const fs_listed_column columns[] = {
    {"curve", "label", FS_AS_IS, NULL},
    {"rate", "rate", FS_AS_IS, NULL},
    {"target", "target", FS_AS_FIGURE, NULL},
    {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
    {"95% interval", "snr_lo", FS_AS_DECIBELS, "snr_hi"},
    {"Eb/N0 dB", "ebn0_db", FS_AS_DECIBELS, NULL},
    {"Ior/Ioc dB", "ior_ioc_db", FS_AS_DECIBELS, NULL},
    {"gap dB", "gap_db", FS_AS_DECIBELS, NULL},
    {"95% interval", "gap_lo", FS_AS_DECIBELS, "gap_hi"},
    {"in Eb/N0", "gap_ebn0_db", FS_AS_DECIBELS, NULL},
    {"not reached: floor", "floor", FS_AS_RATE, NULL},
    {"frames", "frames", FS_AS_FIGURE, NULL},
    {"stop", "stop", FS_AS_IS, NULL},
    {"reliable", "reliable", FS_AS_ANSWER, NULL},
    {0},
};

static const char *preface(const fs_call *call)
{
    return call->job.plan.options[FS_OPT_BASELINE].set ? FS_CONVENTION
               "The gap is how much less SNR a curve needs than the baseline.\n"
                                                       : FS_CONVENTION;
}

static fadesim_status deliver(fs_call *call, fadesim_status status, fadesim_error *error)
{
    return fs_deliver(call, status, preface(call), columns, error);
}

static fadesim_status solve_saved(fs_call *call, fadesim_error *error)
{
    fs_plan counts = {0};
    fadesim_status status =
        fs_load_counts(&counts, call->job.plan.options[FS_OPT_FROM].text, error);
    if (status == FADESIM_OK)
        status = fs_solve_counts(&call->job, &counts, error);
    fs_plan_free(&counts);
    FS_TRY(status);
    return fs_is_first_rank() ? deliver(call, FADESIM_OK, error) : FADESIM_OK;
}

fadesim_status fs_solve_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_prepare_call(call, error));
    if (call->job.plan.options[FS_OPT_FROM].set)
        return solve_saved(call, error);
    FS_TRY(fs_open_call(call, error));
    fs_show_rows_early(call, preface(call), columns);
    fs_arm_rescue(call, deliver);
    return deliver(call, fs_job_work(&call->job, &call->runner, error), error);
}
