#include "checks/decoded_trace.h"

#include "decode/job.h"
#include "trace/trace.h"

typedef struct {
    fs_text parts[FS_TRACE_PARTS];
    fs_arena arena;
} kept_trace;

static void keep(void *user, fs_trace_part part, const void *values, size_t bytes)
{
    fs_text_append(&((kept_trace *)user)->parts[part], values, bytes);
}

static fadesim_status decode_into(fs_runner *runner, fs_curve curve, fs_decoding *decoding,
                                  fadesim_decoded *decoded, fs_arena *arena, fadesim_error *error)
{
    *decoded = fs_decoded_sizes(&curve, &decoding->signals);
    decoded->decided = FS_NEW(arena, uint8_t, decoded->frames * decoded->frame_bits);
    decoded->llr = FS_NEW(arena, float, decoded->frames * decoded->frame_llrs + 1);
    if (!decoded->decided || !decoded->llr)
        return fs_no_memory(error);
    fadesim_decoded ends = *decoded;
    fs_point point = *curve.points;
    curve.points = &point;
    decoding->sink = fs_sink_into(&ends);
    FS_TRY(fs_prepare_decoding(runner, decoding, &curve, &(fs_value){0}, arena, error));
    return fs_decode(runner, decoding, &curve, error);
}

static fadesim_status hash_decoded(fs_runner *runner, const fs_curve *family,
                                   fadesim_samples samples, fadesim_decoded *decoded,
                                   fs_arena *arena, uint64_t *hash, fadesim_error *error)
{
    fs_decoding decoding = {0};
    fadesim_status status = fs_borrow_signals(&samples, &family->link, &decoding.signals, error);
    if (status == FADESIM_OK)
        status = decode_into(runner, *family, &decoding, decoded, arena, error);
    fs_close_signals(&decoding.signals);
    FS_TRY(status);
    *hash = fs_hash(*hash, decoded->decided, decoded->frames * decoded->frame_bits);
    *hash = fs_hash(*hash, decoded->llr, decoded->frames * decoded->frame_llrs * sizeof(float));
    return FADESIM_OK;
}

static fadesim_status trace_and_decode(fs_runner *runner, const fs_curve *family, kept_trace *kept,
                                       uint64_t *hash, fadesim_error *error)
{
    const fs_link *link = &family->link;
    FS_TRY(fs_trace(runner, family, (fs_trace_sink){keep, kept}, error));
    if (kept->parts[FS_TRACE_RX].failed || kept->parts[FS_TRACE_CHANNEL].failed)
        return fs_no_memory(error);
    const size_t shape[] = {family->rule.frames, link->uses, link->rx, link->tx};
    const fadesim_samples samples = {
        .rx = {kept->parts[FS_TRACE_RX].data, "c8", shape, 3},
        .channel = {kept->parts[FS_TRACE_CHANNEL].data, "c8", shape, 4},
    };
    fadesim_decoded decoded;
    FS_TRY(hash_decoded(runner, family, samples, &decoded, &kept->arena, hash, error));
    const size_t llr_shape[] = {decoded.frames, decoded.frame_llrs};
    const fadesim_samples llrs = {.llr = {decoded.llr, "f4", llr_shape, 2}};
    return fs_is_coded(link)
               ? hash_decoded(runner, family, llrs, &decoded, &kept->arena, hash, error)
               : FADESIM_OK;
}

fadesim_status fs_hash_decoded_trace(fs_runner *runner, const fs_curve *family, uint64_t *hash,
                                     fadesim_error *error)
{
    kept_trace kept = {0};
    const fadesim_status status = trace_and_decode(runner, family, &kept, hash, error);
    for (fs_trace_part part = 0; part < FS_TRACE_PARTS; part++)
        fs_text_free(&kept.parts[part]);
    fs_arena_free(&kept.arena);
    return status;
}
