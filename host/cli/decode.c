#include "cli/call.h"
#include "cli/output.h"
#include "decode/files.h"
#include "store/files.h"

static fadesim_status reserve_files(fs_job *job, fadesim_error *error)
{
    const fs_signals *signals = &job->decoding->signals;
    for (fs_input input = 0; input < FS_INPUTS; input++)
        FS_TRY(fs_config_add_file(&job->plan.config, "input", signals->names[input], error));
    FS_TRY(fs_make_folder(job->plan.options[FS_OPT_DIR].text, error));
    for (fs_decoded_file file = 0; file < FS_DECODED_FILES; file++) {
        const char *path = fs_decoded_path(&job->plan, file);
        FS_TRY(path ? fs_reserve_output(job, path, &job->locks, error) : fs_no_memory(error));
    }
    return FADESIM_OK;
}

static fadesim_status deliver(fs_call *call, fadesim_error *error)
{
    fs_job *job = &call->job;
    if (fs_has_input(&job->decoding->signals, FS_IN_BITS)) {
        FS_TRY(fs_deliver_counts(call, FADESIM_OK, error));
    } else {
        FS_TRY(fs_job_report(job, error));
        FS_TRY(fs_deliver_text(call, FADESIM_OK, &(fs_text){0}, error));
    }
    for (fs_decoded_file file = 0; file < FS_DECODED_FILES; file++) {
        const char *path = fs_decoded_path(&job->plan, file);
        if (path && (file != FS_OUT_LLRS || job->plan.curves->link.decoding.gives_llrs))
            fs_name_written(call, path);
    }
    return FADESIM_OK;
}

static fadesim_status decode(fs_call *call, fadesim_error *error)
{
    fs_job *job = &call->job;
    const fs_value *from = &job->plan.options[FS_OPT_FROM];
    const fs_value *folder = &job->plan.options[FS_OPT_DIR];
    FS_TRY(fs_prepare_call(call, error));
    if (!from->set || !folder->set)
        return fs_refuse(error, "decode needs --from FOLDER, with the samples, and --dir FOLDER");
    if (fs_is_same_file(from->text, folder->text))
        return fs_refuse_value(
            job->plan.options, FS_OPT_DIR, error,
            "must be another folder than --from, whose files it would overwrite");
    FS_TRY(fs_check_decodable(&job->plan, error));
    FS_TRY(fs_open_signals(from->text, &job->plan.curves->link, &job->decoding->signals, error));
    call->runner.observer = fs_show_progress;
    call->runner.user = &call->progress;
    FS_TRY(fs_prepare_decode_job(job, &call->runner, error));
    FS_TRY(fs_open_call(call, error));
    FS_TRY(fs_blame(folder->source, reserve_files(job, error), error));
    FS_TRY(fs_decode_to_files(job, &call->runner, error));
    return deliver(call, error);
}

fadesim_status fs_decode_command(fs_call *call, fadesim_error *error)
{
    fs_decoding decoding = {0};
    call->job.decoding = &decoding;
    const fadesim_status status = decode(call, error);
    call->job.decoding = NULL;
    fs_close_signals(&decoding.signals);
    return status;
}
