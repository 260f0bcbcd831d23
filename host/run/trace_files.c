#include "run/trace.h"

#include "store/files.h"
#include "store/npy.h"

static void write_header(FILE *file, const fs_link *link, fs_trace_part part, uint64_t frames)
{
    const uint64_t shapes[FS_TRACE_PARTS][5] = {
        [FS_TRACE_BITS] = {frames, link->frame_bits},
        [FS_TRACE_DECIDED] = {frames, link->frame_bits},
        [FS_TRACE_TX] = {frames, link->uses, link->tx},
        [FS_TRACE_CHANNEL] = {frames, link->uses, link->rx, link->tx, link->echoes},
        [FS_TRACE_RX] = {frames, link->uses, link->rx},
    };
    const size_t gain_axes = part == FS_TRACE_CHANNEL ? 1 + (link->amplitudes != NULL) : 0;
    const size_t dimensions = fs_trace_holds_bits(part) ? 2 : 3 + gain_axes;
    fs_write_npy_header(file, fs_trace_holds_bits(part) ? FS_NPY_UINT8 : FS_NPY_COMPLEX64,
                        shapes[part], dimensions);
}

static void append(void *files, fs_trace_part part, const void *values, size_t bytes)
{
    fwrite(values, 1, bytes, ((fs_new_file *)files)[part].file);
}

const char *fs_trace_file(fs_plan *plan, fs_trace_part part)
{
    static const char *const names[FS_TRACE_PARTS] = {"bits", "decided", "tx", "channel", "rx"};
    return fs_arena_printf(&plan->config.arena, "%s/%s.npy", plan->options[FS_OPT_DIR].text,
                           names[part]);
}

fadesim_status fs_trace_to_files(fs_runner *runner, fs_plan *plan, fadesim_error *error)
{
    fs_curve *curve = &plan->curves[0];
    fs_new_file files[FS_TRACE_PARTS] = {0};
    fadesim_status status = FADESIM_OK;
    for (fs_trace_part part = 0; part < FS_TRACE_PARTS && status == FADESIM_OK; part++) {
        const char *path = fs_trace_file(plan, part);
        status = path ? fs_begin_file(path, &files[part], error) : fs_no_memory(error);
        if (status == FADESIM_OK)
            write_header(files[part].file, &curve->link, part, 0);
    }

    if (status == FADESIM_OK)
        status = fs_trace(runner, curve, (fs_trace_sink){append, files}, error);

    for (fs_trace_part part = 0; part < FS_TRACE_PARTS; part++) {
        if (status == FADESIM_OK || status == FADESIM_CANCELLED) {
            fseek(files[part].file, 0, SEEK_SET);
            write_header(files[part].file, &curve->link, part, curve->points->tally.frames);
            if (fs_commit_file(&files[part], error) != FADESIM_OK)
                status = FADESIM_ERROR_FILE;
        }
        fs_abandon_file(&files[part]);
    }
    return status;
}
