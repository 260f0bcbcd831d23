#include "support/recorded.h"

#include "base/bundle.h"
#include "checks/verify.h"
#include "support/csv.h"
#include "support/suite.h"

#include <inttypes.h>

static size_t frames_of(const char *family)
{
    fs_plan plan = {0};
    size_t frames = 0;
    cr_assert(fs_load_families(&plan, &(fs_settings){0}, NULL) == FADESIM_OK);
    for (size_t i = 0; i < plan.curve_count; i++)
        frames = strcmp(plan.curves[i].label, family) == 0 ? plan.curves[i].rule.frames : frames;
    fs_plan_free(&plan);
    return frames;
}

static const char *hash_of_bytes(const void *bytes, size_t count)
{
    return text_of("%016" PRIx64, fs_hash(FS_HASH_START, bytes, count));
}

static const char *hash_of_samples(const double complex *samples, size_t count)
{
    float complex *narrowed = allocate(count, sizeof *narrowed);
    for (size_t i = 0; i < count; i++)
        narrowed[i] = (float complex)samples[i];
    return hash_of_bytes(narrowed, count * sizeof *narrowed);
}

void expect_recorded(const char *family, trace signals)
{
    const csv hashes = parse_csv(fs_bundle_find("data/verify", "hashes"));
    size_t row = 0;
    while (strcmp(cell(hashes, row, "family"), family) != 0)
        row++;
    const size_t frames = frames_of(family);
    const size_t uses = frames * signals.uses;
    cr_assert(frames > 0 && frames <= signals.frames);
    expect_text(hash_of_bytes(signals.bits, frames * signals.frame_bits),
                cell(hashes, row, "bits"));
    expect_text(hash_of_samples(signals.channel, uses * signals.rx * signals.tx *
                                                     (signals.echoes ? signals.echoes : 1)),
                cell(hashes, row, "channel"));
    expect_text(hash_of_samples(signals.sent, uses * signals.tx), cell(hashes, row, "tx"));
    expect_text(hash_of_samples(signals.received, uses * signals.rx), cell(hashes, row, "rx"));
    expect_text(hash_of_bytes(signals.decided, frames * signals.frame_bits),
                cell(hashes, row, "decided"));
}
