#include "decode/records.h"

#include "chain/stages.h"

#include <math.h>
#include <string.h>

/* Beyond any doubt, and a frame's sum of them still fits single precision. */
#define LARGEST_LLR 0x1p100

static uint32_t word_of(double value)
{
    const float single = (float)value;
    uint32_t word = 0;
    memcpy(&word, &single, sizeof word);
    return word;
}

static double limited(double llr)
{
    return fabs(llr) < LARGEST_LLR ? llr : copysign(LARGEST_LLR, llr);
}

/* Each fade gets the mean over its uses, which is exact if they are all the same. */
static void put_gains(const double *parts, size_t uses, const fs_link *link, double scale,
                      uint32_t *words)
{
    const size_t count = 2 * (size_t)fs_paths(link);
    for (size_t first = 0; first < uses; first += link->channel.fade_uses) {
        const size_t left = uses - first;
        const size_t length = left < link->channel.fade_uses ? left : link->channel.fade_uses;
        for (size_t i = 0; i < count; i++) {
            double sum = 0;
            for (size_t use = first; use < first + length; use++)
                sum += parts[use * count + i];
            *words++ = word_of(sum / (double)length * scale);
        }
    }
}

fadesim_status fs_fill_record(fs_decoding *decoding, const fs_link *link, uint64_t frame,
                              uint32_t *record, fadesim_error *error)
{
    fs_signals *signals = &decoding->signals;
    const double scale = ldexp(1, decoding->boost_bits);
    if (link->decoding.from_llrs) {
        FS_TRY(fs_read_input(signals, FS_IN_LLRS, frame, error));
        uint32_t *words = record + fs_decoding_offset(link, FS_DECODED_LLRS);
        for (size_t i = 0; i < fs_label_bits(link); i++)
            words[i] = word_of(limited(signals->parts[2 * i]));
        return FADESIM_OK;
    }
    FS_TRY(fs_read_input(signals, FS_IN_SAMPLES, frame, error));
    uint32_t *words = record + fs_decoding_offset(link, FS_GIVEN_SAMPLES);
    const size_t count = 2 * (size_t)link->uses * link->rx;
    for (size_t i = 0; i < count; i++)
        words[i] = word_of(signals->parts[i] * scale);
    if (!fs_has_input(signals, signals->gains))
        return FADESIM_OK;
    FS_TRY(fs_read_input(signals, signals->gains, frame, error));
    put_gains(signals->parts, fs_given_uses(signals, link), link, scale,
              record + fs_decoding_offset(link, FS_GIVEN_GAINS));
    return FADESIM_OK;
}

static void count_errors(const fs_link *link, const double *sent, const uint8_t *decided,
                         fs_tally *tally)
{
    const unsigned group = fs_is_coded(link) ? link->frame_bits : link->modulation->bits;
    uint64_t bits = 0;
    uint64_t groups = 0;
    for (size_t first = 0; first < link->frame_bits; first += group) {
        const uint64_t before = bits;
        for (size_t i = first; i < first + group; i++)
            bits += sent[2 * i] != decided[i];
        groups += bits > before;
    }
    const uint64_t symbols = fs_is_coded(link) ? 0 : groups;
    fs_tally_add_launch(tally, 1,
                        &(fs_launch_sums){bits > 0, bits, bits * bits, symbols,
                                          .symbol_error_squares = symbols * symbols});
}

fadesim_status fs_empty_record(fs_decoding *decoding, const fs_curve *curve, const uint32_t *record,
                               uint8_t *decided, float *llrs, fadesim_error *error)
{
    const fs_link *link = &curve->link;
    const size_t bits = link->frame_bits;
    for (size_t i = 0; i < bits; i++)
        decided[i] = (uint8_t)record[i];
    const size_t count = link->decoding.gives_llrs ? fs_label_bits(link) : 0;
    memcpy(llrs, record + fs_decoding_offset(link, FS_DECODED_LLRS), count * sizeof *llrs);
    const double unit = 1 / decoding->noise;
    for (size_t i = 0; i < count; i++)
        llrs[i] = (float)limited(llrs[i] * unit);
    if (fs_has_input(&decoding->signals, FS_IN_BITS)) {
        FS_TRY(fs_read_input(&decoding->signals, FS_IN_BITS, decoding->done, error));
        count_errors(link, decoding->signals.parts, decided, &curve->points->tally);
    }
    decoding->done++;
    return decoding->sink.take(decoding->sink.user, link, decided, count > 0 ? llrs : NULL, error);
}
