#include "decode/files.h"

#include "store/files.h"
#include "store/npy.h"

#include <errno.h>

const char *fs_decoded_path(fs_plan *plan, fs_decoded_file file)
{
    static const char *const names[FS_DECODED_FILES] = {"decided", "llr"};
    return fs_arena_printf(&plan->config.arena, "%s/%s.npy", plan->options[FS_OPT_DIR].text,
                           names[file]);
}

static fadesim_status append_to(const fs_new_file *out, const void *values, size_t bytes,
                                fadesim_error *error)
{
    return fwrite(values, 1, bytes, out->file) == bytes ? FADESIM_OK
                                                        : fs_fail_writing(out->path, errno, error);
}

static fadesim_status append(void *user, const fs_link *link, const uint8_t *decided,
                             const float *llrs, fadesim_error *error)
{
    const fs_new_file *files = user;
    FS_TRY(append_to(&files[FS_OUT_DECIDED], decided, link->frame_bits, error));
    return llrs ? append_to(&files[FS_OUT_LLRS], llrs, fs_label_bits(link) * sizeof *llrs, error)
                : FADESIM_OK;
}

static fadesim_status write_files(fs_job *job, fs_runner *runner, fs_new_file *files,
                                  fadesim_error *error)
{
    const fs_link *link = &job->plan.curves->link;
    const fs_decoded_file count = link->decoding.gives_llrs ? FS_DECODED_FILES : FS_OUT_LLRS;
    const char *paths[FS_DECODED_FILES] = {fs_decoded_path(&job->plan, FS_OUT_DECIDED),
                                           fs_decoded_path(&job->plan, FS_OUT_LLRS)};
    if (!paths[FS_OUT_DECIDED] || !paths[FS_OUT_LLRS])
        return fs_no_memory(error);
    for (fs_decoded_file i = 0; i < count; i++) {
        const uint64_t shape[] = {job->decoding->signals.frames,
                                  i == FS_OUT_LLRS ? fs_label_bits(link) : link->frame_bits};
        FS_TRY(fs_begin_file(paths[i], &files[i], error));
        fs_write_npy_header(files[i].file, i == FS_OUT_LLRS ? FS_NPY_FLOAT32 : FS_NPY_UINT8, shape,
                            FS_LENGTH(shape));
    }
    job->decoding->sink = (fs_decoded_sink){append, files};
    FS_TRY(fs_job_work(job, runner, error));
    for (fs_decoded_file i = 0; i < count; i++)
        if (fflush(files[i].file) != 0) /* a full disk shows before either is replaced */
            return fs_fail_writing(paths[i], errno, error);
    for (fs_decoded_file i = 0; i < FS_DECODED_FILES; i++)
        FS_TRY(i < count ? fs_commit_file(&files[i], error) : fs_remove_outdated(paths[i], error));
    return FADESIM_OK;
}

fadesim_status fs_decode_to_files(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    fs_new_file files[FS_DECODED_FILES] = {0};
    const fadesim_status status = write_files(job, runner, files, error);
    for (fs_decoded_file i = 0; i < FS_DECODED_FILES; i++)
        fs_abandon_file(&files[i]);
    return status;
}
