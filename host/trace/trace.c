#include "trace/trace.h"

#include <math.h>
#include <string.h>

enum { MOST_GIB = 4, COPY_BYTES = 32 << 20 };

fadesim_status fs_check_traceable(const fs_plan *plan, fadesim_error *error)
{
    const fs_curve *curve = &plan->curves[0];
    if (!curve->options[FS_OPT_FRAMES].set)
        return fs_refuse(error, "trace needs --frames N");
    if (plan->curve_count > 1 || curve->point_count > 1)
        return fs_refuse(error, "trace takes one link and one --snr or --ebn0, not %zu %s",
                         plan->curve_count > 1 ? plan->curve_count : curve->point_count,
                         plan->curve_count > 1 ? "curves" : "points");
    const size_t bit_words = fs_trace_offset(&curve->link, FS_TRACE_TX);
    const size_t frame_bytes =
        bit_words + 4 * (fs_trace_offset(&curve->link, FS_TRACE_PARTS) - bit_words);
    const uint64_t most = ((uint64_t)MOST_GIB << 30) / frame_bytes;
    if (curve->rule.frames > most / fs_burst_frames(&curve->link))
        return fs_refuse_value(curve->options, FS_OPT_FRAMES, error,
                               "a trace may hold %d GiB, which is %.0f frames of this link",
                               MOST_GIB, (double)most);
    return FADESIM_OK;
}

/* The gains and the received samples end a record. */
static void undo_boost(const fs_link *link, uint32_t *record)
{
    const size_t end = link->channel.boost_bits ? fs_trace_offset(link, FS_TRACE_PARTS) : 0;
    for (size_t i = fs_trace_offset(link, FS_TRACE_CHANNEL); i < end; i++) {
        float part = 0;
        memcpy(&part, &record[i], sizeof part);
        part = ldexpf(part, -link->channel.boost_bits);
        memcpy(&record[i], &part, sizeof part);
    }
}

static fadesim_status read_rounds(fs_simulator *simulator, fs_point *point, uint64_t frames,
                                  fs_frame_reader *reader, void *context, fadesim_error *error)
{
    const fs_link *link = &simulator->curve->link;
    const size_t words = simulator->programs->trace_words;
    const size_t room = COPY_BYTES / (words * sizeof(uint32_t)) + 1;
    uint32_t *records = FS_NEW(&simulator->arena, uint32_t, room * words);
    if (!records)
        return fs_no_memory(error);
    for (uint64_t done = point->tally.frames; done < frames; done = point->tally.frames) {
        const fs_demand demand = {FS_ALL_FRAMES,
                                  {.frames = frames - done < room ? frames : done + room},
                                  .seconds = INFINITY};
        FS_TRY(fs_runner_report(simulator->runner, NAN, error));
        FS_TRY(fs_simulator_advance(simulator, &demand, &point, 1, error));
        fs_simulator_credit(simulator, 0, point);
        point->seconds += simulator->last.seconds;
        FS_TRY(
            fs_program_read_trace(simulator->programs, point->tally.frames - done, records, error));
        for (size_t i = 0; i < (point->tally.frames - done) * words;
             i += words / fs_burst_frames(link)) {
            undo_boost(link, records + i);
            reader(link, records + i, context);
        }
    }
    point->stop = FS_STOP_FRAMES;
    return FADESIM_OK;
}

fadesim_status fs_read_frames(fs_runner *runner, const fs_curve *curve, fs_point *point,
                              uint64_t frames, fs_frame_reader *reader, void *context,
                              fadesim_error *error)
{
    fs_simulator simulator;
    FS_TRY(fs_simulator_open(&simulator, runner, curve, FS_FOR_TRACES, error));
    const fadesim_status status = read_rounds(&simulator, point, frames, reader, context, error);
    fs_simulator_close(&simulator);
    return status;
}

/* The record has a word for each bit, and a sink gets a byte. */
static void pass_on(const fs_link *link, const uint32_t *record, void *context)
{
    const fs_trace_sink *sink = context;
    for (fs_trace_part part = 0; part < fs_trace_parts(link); part++) {
        const uint32_t *words = record + fs_trace_offset(link, part);
        size_t count = fs_trace_offset(link, part + 1) - fs_trace_offset(link, part);
        if (!fs_trace_holds_bits(part))
            sink->take(sink->user, part, words, count * sizeof *words);
        while (fs_trace_holds_bits(part) && count > 0) {
            unsigned char bytes[1024];
            size_t taken = 0;
            for (; taken < sizeof bytes && count > 0; count--)
                bytes[taken++] = (unsigned char)*words++;
            sink->take(sink->user, part, bytes, taken);
        }
    }
}

fadesim_status fs_trace(fs_runner *runner, const fs_curve *curve, fs_trace_sink sink,
                        fadesim_error *error)
{
    return fs_read_frames(runner, curve, curve->points, curve->rule.frames, pass_on, &sink, error);
}
