/* Deep fades and large noise on purpose, with a weight for each frame (docs/rare-errors.md). */
#include "sampling/bias.h"
#include "sampling/samplings.h"
#include "sampling/views.h"
#include "theory/gain_law.h"

#include <math.h>
#include <string.h>

typedef enum { NO_PUSH, SYMBOL_PUSH, DETOUR_PUSH } push_kind;

/* A push needs a receiver that weighs the antennas as the signal does. */
static push_kind push_of(const fs_link *link)
{
    if (!link->receiver.by_symbol || !(link->receiver.weighs_by_gain || fs_is_unfaded(link)))
        return NO_PUSH;
    if (!fs_is_coded(link))
        return link->modulation->points ? NO_PUSH : SYMBOL_PUSH;
    const bool antipodal =
        link->scheme.sends_as_is && link->modulation->atom_bits == 1 && fs_is_psk(link->modulation);
    const bool has_detours = link->code.memory > 0 && link->code.memory <= FS_MOST_DETOUR_MEMORY;
    return has_detours && antipodal && fs_is_unfaded(link) ? DETOUR_PUSH : NO_PUSH;
}

/* The kernel tilts a direct path that is real in the white gains. */
static bool suits_direct_path(fs_correlation side)
{
    return !side.factor && side.rho > -1;
}

/* Why the method does not cover the link, or NULL. A link that fails on channels which no view
 * describes would look better than it is. */
static const char *obstacle_of(const fs_link *link)
{
    if (link->channel.law.kind == FS_UNKNOWN_LAW)
        return "the fades of a --channel-file cannot be tilted";
    if (!fs_has_one_fade(link))
        return "needs one fade per frame, and --coherence, --doppler, --profile or --link hsdpa "
               "gives this link more";
    if (fs_is_coded(link) && !link->code.suits_bias)
        return "covers only conv-k7, conv-k9-r2, conv-k9-r3 and turbo, at their own rates and with "
               "soft decisions";
    if (link->channel.law.rice_k > 0 && !(suits_direct_path(link->channel.law.tx_corr) &&
                                          suits_direct_path(link->channel.law.rx_corr)))
        return "in Rice fading it takes only real correlations above -1, and no matrix";
    if (!link->channel.known)
        return "needs a receiver that knows the channel; leave out --csi-error and --pilots";
    if (link->scheme.failing_fades == FS_UNKNOWN_FADES)
        return link->scheme.unknown_fades ? link->scheme.unknown_fades
                                          : "does not know in which fades this scheme fails";
    if (fs_is_coded(link) && link->receiver.gives_costs)
        return "does not cover a search under a channel code";
    if (!link->receiver.fails_in_fades)
        return "needs a maximum-likelihood detector, phase-sweep, or mmse or zf on lptv with up to "
               "8 antennas or on lti with 2";
    if (fs_is_unfaded(link) && push_of(link) == NO_PUSH)
        return "in awgn it covers only uncoded orthogonal codes with PSK, PAM or QAM, and "
               "convolutional codes on siso "
               "with bpsk or qpsk";
    return NULL;
}

static fadesim_status bias_at(const fs_link *link, double snr_db, fs_bias *bias,
                              fadesim_error *error)
{
    const double snr = pow(10, snr_db / 10);
    fs_arena arena = {0};
    fs_bias_draft draft = {0};
    fadesim_status status = FADESIM_OK;
    fs_text_append(&draft.words, &draft.header, sizeof draft.header);
    if (!fs_is_unfaded(link))
        status = fs_add_tilts(link, snr, &arena, &draft, error);
    else if (push_of(link) == DETOUR_PUSH)
        status = fs_add_detours(link, snr, &arena, &draft, error);
    fs_arena_free(&arena);
    const bool pushes = push_of(link) == SYMBOL_PUSH || draft.header.detours_at > 0;
    *bias = (fs_bias){draft.words, fmax(draft.header.rungs, 1) * (1 + pushes)};
    FS_TRY(status);
    if (bias->words.failed)
        return fs_no_memory(error);
    memcpy(bias->words.data, &draft.header, sizeof draft.header);
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    link->sampling = (fs_sampling_facts){bias_at, .may_refuse_points = fs_has_partial_views(link)};
    const char *obstacle = obstacle_of(link);
    return obstacle ? fs_refuse_sampling(link, error, "%s", obstacle) : fs_check_views(link, error);
}

static void symbol_push_stage(const fs_modulation *modulation, fs_recipe *recipe)
{
    const double angle = 2 * M_PI / (1 << modulation->bits);
    fs_recipe_int(recipe, "MOVES", modulation->axes * (fs_is_psk(modulation) ? 1 : 2));
    fs_recipe_int(recipe, "MOVES_ON_CIRCLE", fs_is_psk(modulation));
    fs_recipe_float(recipe, "MOVE_ALONG", (cos(angle) - 1) / 2);
    fs_recipe_float(recipe, "MOVE_ACROSS", modulation->axes > 1 ? sin(angle) / 2 : 0);
    fs_recipe_array(recipe, "push", FS_UINTS, FS_OWN, 1);
    fs_recipe_array(recipe, "push_ratios", FS_COMPLEXES, FS_OWN, 1);
    fs_recipe_stage(recipe, "sampling/symbol_push");
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, "sampling/log_sums");
    if (fs_is_unfaded(link))
        fs_recipe_stage(recipe, "sampling/no_tilt");
    else
        fs_tilt_stage(link, recipe);
    if (push_of(link) == SYMBOL_PUSH)
        symbol_push_stage(link->modulation, recipe);
    else if (push_of(link) == DETOUR_PUSH)
        fs_detour_stage(link, recipe);
    else
        fs_recipe_stage(recipe, "sampling/no_push");
    recipe->histogram_words = (size_t)FS_RATES * FS_SCORE_BINS;
    fs_recipe_stage(recipe, "sampling/scores");
}

const fs_part fs_importance_sampling = {.size = size, .stages = stages};
