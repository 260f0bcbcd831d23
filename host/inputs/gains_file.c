#include "inputs/gains_file.h"

#include "arrays/array_file.h"
#include "base/divisor.h"
#include "base/shuffle.h"
#include "base/text.h"
#include "config/numbers.h"

#include <complex.h>
#include <inttypes.h>
#include <math.h>
#include <sha2.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    fs_array_file opened;
    fs_gains_axes axes;
    uint64_t records, uses, paths;
    size_t strides[FS_GAINS_AXES];
} gains_file;

/* The caller closes the file, whatever the status. */
static fadesim_status open_file(const fs_gains_source *source, gains_file *file,
                                fadesim_error *error)
{
    *file = (gains_file){.opened = {.bytes = source->image.data, .size = source->image.size}};
    if (!source->image.data && strcmp(source->path, FS_GAINS_IN_MEMORY) == 0)
        return fs_refuse(error,
                         "these gains were given in memory, and a result does not keep them");
    FS_TRY(fs_open_array_file(source->path, source->variable, &file->opened, error));
    const fs_numbers *array = &file->opened.variable.array;
    FS_TRY(fs_find_gains_axes(&array->shape, &source->wanted, &file->axes, error));
    for (fs_gains_axis axis = 0; axis < FS_GAINS_AXES; axis++)
        if (file->axes.places[axis] != FS_NO_AXIS)
            file->strides[axis] = fs_array_stride(array, (unsigned)file->axes.places[axis]);
    file->records = file->axes.lengths[FS_FADES_AXIS];
    file->uses = file->axes.lengths[FS_USES_AXIS];
    file->paths = file->axes.lengths[FS_RX_AXIS] * file->axes.lengths[FS_TX_AXIS];
    return FADESIM_OK;
}

static double complex gain_at(const gains_file *file, uint64_t record, uint64_t use, uint64_t path)
{
    const size_t *strides = file->strides;
    const uint64_t tx = file->axes.lengths[FS_TX_AXIS];
    return fs_element_at(&file->opened.variable.array,
                         record * strides[FS_FADES_AXIS] + use * strides[FS_USES_AXIS] +
                             path / tx * strides[FS_RX_AXIS] + path % tx * strides[FS_TX_AXIS]);
}

static double power_of(double complex gain)
{
    return creal(gain) * creal(gain) + cimag(gain) * cimag(gain);
}

static fadesim_status scan_gains(const gains_file *file, fs_gains_summary *summary,
                                 fadesim_error *error)
{
    double total = 0;
    for (uint64_t record = 0; record < file->records; record++)
        for (uint64_t use = 0; use < file->uses; use++)
            for (uint64_t path = 0; path < file->paths; path++) {
                const double complex gain = gain_at(file, record, use, path);
                if (!isfinite(creal(gain)) || !isfinite(cimag(gain)))
                    return fs_refuse(error,
                                     "fade %" PRIu64
                                     " has a gain that is NaN or infinite; all must be finite",
                                     record);
                total += power_of(gain);
                if (use > 0 && summary->held_uses != 1 &&
                    gain != gain_at(file, record, use - 1, path))
                    summary->held_uses = fs_common_divisor(summary->held_uses, use);
            }
    summary->mean_power = total / (double)(file->records * file->uses * file->paths);
    if (!isnormal(summary->mean_power))
        return fs_refuse(error, total < 1 ? "all its gains are zero"
                                          : "its gains are too large to square");
    return FADESIM_OK;
}

static fadesim_status fill_memo(const fs_gains_source *source, gains_file *file,
                                fs_gains_memo *memo, fadesim_error *error)
{
    FS_TRY(open_file(source, file, error));
    const fs_variable *variable = &file->opened.variable;
    fs_gains_memo found = {
        .summary = {.records = file->records,
                    .uses = file->axes.places[FS_USES_AXIS] == FS_NO_AXIS ? 0 : file->uses,
                    .rx = file->axes.lengths[FS_RX_AXIS],
                    .tx = file->axes.lengths[FS_TX_AXIS]},
        .variable_was_named = source->variable != NULL,
        .shape = variable->array.shape,
        .axes = file->axes,
    };
    if (variable->name && (size_t)snprintf(found.variable, sizeof found.variable, "%s",
                                           variable->name) >= sizeof found.variable)
        return fs_refuse(error, "its array's name is longer than %zu bytes, the limit",
                         sizeof found.variable - 1);
    FS_TRY(scan_gains(file, &found.summary, error));
    SHA256Data(file->opened.bytes, file->opened.size, found.summary.sha256);
    *memo = found;
    return FADESIM_OK;
}

static bool remembers(const fs_gains_memo *memo, const fs_gains_source *source)
{
    fs_gains_axes axes;
    const bool same_variable = source->variable ? strcmp(source->variable, memo->variable) == 0
                                                : !memo->variable_was_named;
    return memo->summary.records > 0 && same_variable &&
           fs_find_gains_axes(&memo->shape, &source->wanted, &axes, NULL) == FADESIM_OK &&
           memcmp(axes.places, memo->axes.places, sizeof axes.places) == 0;
}

fadesim_status fs_summarise_gains(const fs_gains_source *source, fs_gains_memo *memo,
                                  fadesim_error *error)
{
    if (remembers(memo, source))
        return FADESIM_OK;
    gains_file file;
    const fadesim_status status = fill_memo(source, &file, memo, error);
    fs_close_array_file(&file.opened);
    return status;
}

const char *fs_write_gains_summary(const fs_gains_summary *summary, fs_arena *arena)
{
    return fs_arena_printf(arena,
                           "sha256 %s fades %" PRIu64 " uses %" PRIu64 " rx %" PRIu64 " tx %" PRIu64
                           " held %" PRIu64 " power %s",
                           summary->sha256, summary->records, summary->uses, summary->rx,
                           summary->tx, summary->held_uses,
                           fs_decimal_of(summary->mean_power).text);
}

bool fs_parse_gains_summary(const char *text, fs_gains_summary *summary)
{
    char fields[6][32];
    uint64_t *const counts[] = {&summary->records, &summary->uses, &summary->rx, &summary->tx,
                                &summary->held_uses};
    bool valid =
        sscanf(text, "sha256 %64s fades %31s uses %31s rx %31s tx %31s held %31s power %31s",
               summary->sha256, fields[0], fields[1], fields[2], fields[3], fields[4],
               fields[5]) == 7;
    for (size_t i = 0; i < FS_LENGTH(counts); i++)
        valid = valid && fs_parse_count(fields[i], counts[i]);
    return valid && summary->records > 0 && summary->rx > 0 &&
           fs_parse_real(fields[5], &summary->mean_power) && summary->mean_power > 0;
}

static double record_power(const gains_file *file, uint64_t record)
{
    double total = 0;
    for (uint64_t use = 0; use < file->uses; use++)
        for (uint64_t path = 0; path < file->paths; path++)
            total += power_of(gain_at(file, record, use, path));
    return total / (double)(file->uses * file->paths);
}

static fadesim_status open_again(const fs_gains_source *source, const fs_gains_summary *summary,
                                 fs_gains_copy how, gains_file *file, fadesim_error *error)
{
    char sha256[sizeof summary->sha256];
    FS_TRY(open_file(source, file, error));
    SHA256Data(file->opened.bytes, file->opened.size, sha256);
    const uint64_t lengths[FS_GAINS_AXES] = {summary->records, summary->uses + (summary->uses == 0),
                                             summary->rx, summary->tx};
    if (strcmp(sha256, summary->sha256) != 0 ||
        memcmp(lengths, file->axes.lengths, sizeof lengths) != 0)
        return fs_refuse(error, "the file has changed: its SHA-256 is no longer %s",
                         summary->sha256);
    for (uint64_t record = 0; how.scale_each && record < file->records; record++)
        if (!isnormal(record_power(file, record)))
            return fs_refuse(error,
                             "fade %" PRIu64 " has no power, so --normalize fade cannot scale it",
                             record);
    return FADESIM_OK;
}

fadesim_status fs_check_gains(const fs_gains_source *source, const fs_gains_summary *summary,
                              fs_gains_copy how, fadesim_error *error)
{
    gains_file file;
    const fadesim_status status = open_again(source, summary, how, &file, error);
    fs_close_array_file(&file.opened);
    return status;
}

fadesim_status fs_copy_gains(const fs_gains_source *source, const fs_gains_summary *summary,
                             fs_gains_copy how, float *gains, fadesim_error *error)
{
    gains_file file;
    const fadesim_status status = open_again(source, summary, how, &file, error);
    for (uint32_t place = 0; status == FADESIM_OK && place < file.records; place++) {
        const uint64_t record = how.shuffled ? fs_shuffled(place, (uint32_t)file.records) : place;
        const double scale = how.scale_each ? 1 / sqrt(record_power(&file, record)) : how.scale;
        for (uint64_t use = 0; use < file.uses; use += how.use_step)
            for (uint64_t path = 0; path < file.paths; path++) {
                const double complex gain = gain_at(&file, record, use, path);
                *gains++ = (float)(scale * creal(gain));
                *gains++ = (float)(scale * cimag(gain));
            }
    }
    fs_close_array_file(&file.opened);
    return status;
}
