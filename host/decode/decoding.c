#include "decode/decoding.h"

#include "chain/design.h"
#include "chain/stages.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define NOTED_POWER_DB 20

fadesim_status fs_check_decodable(const fs_plan *plan, fadesim_error *error)
{
    return plan->curve_count == 1
               ? FADESIM_OK
               : fs_refuse(error, "decode takes one link, not %zu curves", plan->curve_count);
}

fadesim_decoded fs_decoded_sizes(const fs_curve *curve, const fs_signals *signals)
{
    const fs_link *link = &curve->link;
    const uint64_t most = curve->options[FS_OPT_FRAMES].count;
    const bool detects = fs_has_input(signals, FS_IN_SAMPLES);
    return (fadesim_decoded){
        .frames = most > 0 && most < signals->frames ? most : signals->frames,
        .frame_bits = link->frame_bits,
        .frame_llrs = detects && link->receiver.soft ? fs_label_bits(link) : 0,
    };
}

static fadesim_status append(void *user, const fs_link *link, const uint8_t *decided,
                             const float *llrs, fadesim_error *error)
{
    (void)error;
    fadesim_decoded *ends = user;
    if (ends->decided) {
        memcpy(ends->decided, decided, link->frame_bits);
        ends->decided += link->frame_bits;
    }
    if (ends->llr && llrs) {
        memcpy(ends->llr, llrs, fs_label_bits(link) * sizeof *llrs);
        ends->llr += fs_label_bits(link);
    }
    return FADESIM_OK;
}

fs_decoded_sink fs_sink_into(fadesim_decoded *ends)
{
    return (fs_decoded_sink){append, ends};
}

/* Without a level among the options, the curve has the default's many points. */
static fadesim_status check_level(const fs_curve *curve, const fs_value *noise,
                                  fadesim_error *error)
{
    if (noise->set || curve->point_count == 1)
        return FADESIM_OK;
    return fs_refuse(error, "decode needs one noise level: %s or --noise",
                     curve->axis == FS_OPT_IOR_IOC ? "--ior-ioc" : "--snr, --ebn0");
}

/* As long as the gains hold, or else as long as the receiver needs them to. */
static unsigned fade_uses_of(const fs_link *link, unsigned held_uses)
{
    const fs_change followed = link->scheme.follows < link->receiver.follows
                                   ? link->scheme.follows
                                   : link->receiver.follows;
    if (held_uses == 0 || followed == FS_ONCE_A_FRAME)
        return link->uses;
    if (held_uses % link->block_uses == 0)
        return held_uses;
    return followed == FS_INSIDE_BLOCKS ? 1 : link->block_uses;
}

/* The options' own error of the gains is in the units of --snr; with --noise, in the gains'. */
static fs_decoding_facts facts_of(const fs_link *planned, const fs_signals *signals,
                                  const fs_survey *survey, bool in_own_units)
{
    if (!fs_has_input(signals, FS_IN_SAMPLES))
        return (fs_decoding_facts){true, .from_llrs = true, .fade_uses = planned->uses,
                                   .pilots = planned->channel.pilots};
    const int boost_bits = in_own_units ? 0 : survey->boost_bits - planned->channel.boost_bits;
    return (fs_decoding_facts){
        true,
        .gives_llrs = planned->receiver.soft,
        .fade_uses = fade_uses_of(planned, survey->held_uses),
        .pilots = planned->channel.pilots,
        .unmodelled_power = fmin(ldexp(fs_unmodelled_power(planned), 2 * boost_bits), 0x1p60),
    };
}

/* Pilots stay charged as the options have them. */
static fadesim_status replace_link(fs_curve *curve, fs_decoding_facts facts, fs_arena *arena,
                                   fadesim_error *error)
{
    fs_link link;
    FS_TRY(fs_link_create_decoding(facts, curve->options, arena, &link, error));
    const size_t mebibytes = fs_decoding_offset(&link, FS_DECODING_PARTS) * sizeof(uint32_t) >> 20;
    if (mebibytes >= FS_MAX_FRAME_MIB)
        return fs_refuse(error, "one frame has %zu MiB, and the limit is %d; use shorter frames",
                         mebibytes, FS_MAX_FRAME_MIB);
    link.bits_per_use = curve->link.bits_per_use;
    curve->link = link;
    curve->revision = link.revision;
    return FADESIM_OK;
}

/* With --noise, the point shows the SNR that the gains' mean power gives. */
static void set_point(fs_decoding *decoding, fs_curve *curve, const fs_value *noise,
                      const fs_survey *survey)
{
    double variance = pow(10, -curve->points->snr_db / 10);
    if (curve->link.decoding.from_llrs) {
        variance = 1;
        *curve->points = (fs_point){NAN, NAN, .ior_ioc_db = NAN};
    } else if (noise->set) {
        const bool has_gains = fs_has_input(&decoding->signals, decoding->signals.gains);
        const double signal =
            has_gains ? survey->power * curve->link.echoes : survey->power - noise->number;
        variance = noise->number;
        *curve->points =
            fs_point_at(&curve->link, FS_OPT_SNR, signal > 0 ? 10 * log10(signal / variance) : NAN);
    }
    curve->point_count = 1;
    decoding->boost_bits = survey->boost_bits;
    decoding->noise = fmax(ldexp(variance, 2 * survey->boost_bits), 0x1p-200);
}

static void note_signals(const fs_signals *signals, const fs_link *link, const fs_survey *survey,
                         bool in_own_units, fs_notes *notes)
{
    if (fs_has_input(signals, FS_IN_LLRS) && signals->arrays[FS_IN_LLRS].array.kind != FS_FLOATING)
        fs_note(notes,
                "%s holds integers, which are taken as natural logarithms; the decoder clips large "
                "ones, so divide fixed-point LLRs by their scale",
                signals->names[FS_IN_LLRS]);
    if (!fs_has_input(signals, signals->gains))
        return;
    const char *name = signals->names[signals->gains];
    if (survey->power == 0)
        fs_note(notes, "%s has only zeros, so every decision is a guess", name);
    else if (!in_own_units && fabs(10 * log10(survey->power * link->echoes)) > NOTED_POWER_DB)
        fs_note(notes,
                "%s has a mean power of %.3g, and the SNR is taken as that of gains of power 1; "
                "--noise gives the noise in the samples' own units",
                name, survey->power);
    if (survey->held_uses % link->channel.fade_uses != 0)
        fs_note(notes, "%s changes within a %s, and this receiver takes its mean there", name,
                link->channel.fade_uses == link->uses ? "frame" : "block");
}

fadesim_status fs_prepare_decoding(fs_runner *runner, fs_decoding *decoding, fs_curve *curve,
                                   const fs_value *noise, fs_arena *arena, fadesim_error *error)
{
    fs_signals *signals = &decoding->signals;
    if (fs_has_input(signals, FS_IN_SAMPLES))
        FS_TRY(check_level(curve, noise, error));
    const uint64_t present = signals->frames;
    signals->frames = fs_decoded_sizes(curve, signals).frames;
    if (runner->notes && curve->rule.frames > 0 && curve->rule.frames != present)
        fs_note(runner->notes,
                "--frames is %" PRIu64 " and the signals have %" PRIu64 ", so %" PRIu64
                " are decoded",
                curve->rule.frames, present, signals->frames);
    curve->rule.frames = signals->frames;

    fs_survey survey;
    FS_TRY(fs_survey_signals(runner, signals, &curve->link, &survey, error));
    FS_TRY(replace_link(curve, facts_of(&curve->link, signals, &survey, noise->set), arena, error));
    set_point(decoding, curve, noise, &survey);
    if (runner->notes)
        note_signals(signals, &curve->link, &survey, noise->set, runner->notes);
    return FADESIM_OK;
}
