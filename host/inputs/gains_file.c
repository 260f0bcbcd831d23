#include "inputs/gains_file.h"

#include "base/text.h"
#include "config/numbers.h"
#include "inputs/npy_header.h"

#include <complex.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <math.h>
#include <sha2.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HEADER_ROOM = 1 << 13 };
enum { RECORD, USE, RX, TX, AXES };

/* The file's bytes. One of three dimensions has a single use. */
typedef struct {
    const unsigned char *bytes, *data;
    size_t size, part_bytes;
    bool mapped, swapped, has_uses;
    uint64_t shape[AXES], strides[AXES];
} gains_file;

static fadesim_status read_type(const fs_npy_header *header, gains_file *file, fadesim_error *error)
{
    const char *type = header->type + (*header->type && strchr("<>=|", *header->type));
    if (*type == 'O')
        return fs_refuse(error, "it holds an object array; save complex numbers instead");
    if (strcmp(type, "c8") != 0 && strcmp(type, "c16") != 0)
        return fs_refuse(error, "its type is '%s'; the gains must be complex64 or complex128",
                         header->type);
    file->part_bytes = type[1] == '8' ? sizeof(float) : sizeof(double);
    file->swapped = *header->type == (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? '>' : '<');
    return FADESIM_OK;
}

static fadesim_status read_layout(gains_file *file, fadesim_error *error)
{
    fs_npy_header header;
    FS_TRY(fs_parse_npy_header(file->bytes, file->size, &header, error));
    FS_TRY(read_type(&header, file, error));
    if (header.dimensions != AXES && header.dimensions != AXES - 1)
        return fs_refuse(error,
                         "its shape has %u dimensions, and must be (fades, rx, tx) or "
                         "(fades, uses, rx, tx)",
                         header.dimensions);
    file->has_uses = header.dimensions == AXES;
    double bytes = 2.0 * (double)file->part_bytes;
    for (unsigned axis = 0, from = 0; axis < AXES; axis++) {
        file->shape[axis] = axis == USE && !file->has_uses ? 1 : header.shape[from++];
        bytes *= (double)file->shape[axis];
    }
    if (bytes == 0)
        return fs_refuse(error, "its shape has a dimension of 0, so it is empty");
    if (bytes > FS_MOST_GAINS_BYTES)
        return fs_refuse(error, "it is too large: its shape needs %.3g GiB, and the limit is 1 GiB",
                         bytes / FS_MOST_GAINS_BYTES);
    const size_t present = file->size - header.data_offset;
    if ((double)present != bytes)
        return fs_refuse(error,
                         "the file is too %s: its shape needs %.0f bytes of gains, and it has %zu",
                         (double)present < bytes ? "short" : "long", bytes, present);
    uint64_t stride = 2 * file->part_bytes;
    for (unsigned i = 0; i < AXES; i++) {
        const unsigned axis = header.fortran_order ? i : AXES - 1 - i;
        file->strides[axis] = stride;
        stride *= file->shape[axis];
    }
    file->data = file->bytes + header.data_offset;
    return FADESIM_OK;
}

static void close_file(gains_file *file)
{
    if (file->mapped)
        munmap((void *)file->bytes, file->size);
}

static fadesim_status map_file(const char *path, gains_file *file, fadesim_error *error)
{
    struct stat about;
    if (stat(path, &about) != 0)
        return fs_refuse(error, "cannot read it: %s", strerror(errno));
    if (!S_ISREG(about.st_mode) || about.st_size == 0)
        return fs_refuse(error,
                         S_ISREG(about.st_mode) ? "the file is empty" : "this is not a plain file");
    if (about.st_size > FS_MOST_GAINS_BYTES + HEADER_ROOM)
        return fs_refuse(error, "it is too large: the limit is 1 GiB");
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fs_refuse(error, "cannot read it: %s", strerror(errno));
    file->size = (size_t)about.st_size;
    const void *bytes = mmap(NULL, file->size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (bytes == MAP_FAILED)
        return fs_no_memory(error);
    file->bytes = bytes;
    file->mapped = true;
    return FADESIM_OK;
}

/* The caller closes the file, whatever the status. */
static fadesim_status open_file(fs_gains_source source, gains_file *file, fadesim_error *error)
{
    *file = (gains_file){.bytes = source.image.data, .size = source.image.size};
    if (!file->bytes && strcmp(source.path, FS_GAINS_IN_MEMORY) == 0)
        return fs_refuse(error,
                         "these gains were given in memory, and a result does not keep them");
    if (!file->bytes)
        FS_TRY(map_file(source.path, file, error));
    return read_layout(file, error);
}

static double part_at(const gains_file *file, const unsigned char *bytes)
{
    union {
        unsigned char bytes[sizeof(double)];
        float single;
        double twice;
    } part = {0};
    for (size_t i = 0; i < file->part_bytes; i++)
        part.bytes[i] = bytes[file->swapped ? file->part_bytes - 1 - i : i];
    return file->part_bytes == sizeof(float) ? part.single : part.twice;
}

static double complex gain_at(const gains_file *file, uint64_t record, uint64_t use, uint64_t path)
{
    const unsigned char *bytes =
        file->data + record * file->strides[RECORD] + use * file->strides[USE] +
        path / file->shape[TX] * file->strides[RX] + path % file->shape[TX] * file->strides[TX];
    return part_at(file, bytes) + I * part_at(file, bytes + file->part_bytes);
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

static fadesim_status scan_gains(const gains_file *file, fs_gains_summary *summary,
                                 fadesim_error *error)
{
    const uint64_t *shape = file->shape;
    const uint64_t paths = shape[RX] * shape[TX];
    double total = 0;
    for (uint64_t set = 0; set < shape[RECORD] * shape[USE]; set++)
        for (uint64_t path = 0, use = set % shape[USE]; path < paths; path++) {
            const double complex gain = gain_at(file, set / shape[USE], use, path);
            if (!isfinite(creal(gain)) || !isfinite(cimag(gain)))
                return fs_refuse(error,
                                 "fade %" PRIu64
                                 " has a gain that is NaN or infinite; all must be finite",
                                 set / shape[USE]);
            total += creal(gain) * creal(gain) + cimag(gain) * cimag(gain);
            if (use > 0 && summary->held_uses != 1 &&
                gain != gain_at(file, set / shape[USE], use - 1, path))
                summary->held_uses = common_divisor(summary->held_uses, use);
        }
    summary->mean_power = total / (double)(shape[RECORD] * shape[USE] * paths);
    if (!isnormal(summary->mean_power))
        return fs_refuse(error, total < 1 ? "all its gains are zero"
                                          : "its gains are too large to square");
    return FADESIM_OK;
}

fadesim_status fs_summarise_gains(fs_gains_source source, fs_arena *arena, const char **summary,
                                  fadesim_error *error)
{
    gains_file file;
    fs_gains_summary found = {0};
    fadesim_status status = open_file(source, &file, error);
    if (status == FADESIM_OK)
        status = scan_gains(&file, &found, error);
    if (status == FADESIM_OK)
        SHA256Data(file.bytes, file.size, found.sha256);
    close_file(&file);
    FS_TRY(status);
    *summary = fs_arena_printf(arena,
                               "sha256 %s fades %" PRIu64 " uses %" PRIu64 " rx %" PRIu64
                               " tx %" PRIu64 " held %" PRIu64 " power %s",
                               found.sha256, file.shape[RECORD],
                               file.has_uses ? file.shape[USE] : 0, file.shape[RX], file.shape[TX],
                               found.held_uses, fs_decimal_of(found.mean_power).text);
    return *summary ? FADESIM_OK : fs_no_memory(error);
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
    return valid && fs_parse_real(fields[5], &summary->mean_power) && summary->mean_power > 0;
}

static fadesim_status open_again(fs_gains_source source, const fs_gains_summary *summary,
                                 gains_file *file, fadesim_error *error)
{
    char sha256[sizeof summary->sha256];
    FS_TRY(open_file(source, file, error));
    SHA256Data(file->bytes, file->size, sha256);
    const uint64_t shape[AXES] = {summary->records, summary->uses + (summary->uses == 0),
                                  summary->rx, summary->tx};
    if (strcmp(sha256, summary->sha256) != 0 || memcmp(shape, file->shape, sizeof shape) != 0)
        return fs_refuse(error, "the file has changed: its SHA-256 is no longer %s",
                         summary->sha256);
    return FADESIM_OK;
}

fadesim_status fs_check_gains(fs_gains_source source, const fs_gains_summary *summary,
                              fadesim_error *error)
{
    gains_file file;
    const fadesim_status status = open_again(source, summary, &file, error);
    close_file(&file);
    return status;
}

fadesim_status fs_copy_gains(fs_gains_source source, const fs_gains_summary *summary, uint64_t step,
                             double scale, float *gains, fadesim_error *error)
{
    gains_file file;
    const fadesim_status status = open_again(source, summary, &file, error);
    for (uint64_t record = 0; status == FADESIM_OK && record < file.shape[RECORD]; record++)
        for (uint64_t use = 0; use < file.shape[USE]; use += step)
            for (uint64_t path_number = 0; path_number < file.shape[RX] * file.shape[TX];
                 path_number++) {
                const double complex gain = gain_at(&file, record, use, path_number);
                *gains++ = (float)(scale * creal(gain));
                *gains++ = (float)(scale * cimag(gain));
            }
    close_file(&file);
    return status;
}
