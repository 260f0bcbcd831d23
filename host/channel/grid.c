/* The channel on a standard's grid: taps that fade in time, seen over the subcarriers. */
#include "channel/air.h"
#include "channel/channels.h"
#include "channel/correlation.h"
#include "channel/grid_estimators.h"
#include "channel/pilot_filters.h"
#include "channel/variation.h"

#include <math.h>

#define DIRECT_SHIFT 0.7 /* of the largest Doppler shift */

static void design_elements(fs_link *link)
{
    link->channel.fade_uses = 1;
    link->channel.changes = FS_INSIDE_BLOCKS;
    link->channel.cause_of_changes = FS_OPT_LINK;
    link->channel.known = fs_link_choice(link, FS_OPT_ESTIMATOR) == FS_TRUE_GAINS;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->channel.fades = link->uses;
    return FADESIM_OK;
}

/* Each use's symbol, in the high half, and its subcarrier. */
static void add_elements(const fs_link *link, fs_recipe *recipe)
{
    const fs_grid *grid = &link->standard.grid;
    fs_constant_table *elements = fs_recipe_data(recipe, "elements", FS_UINTS);
    for (unsigned symbol = 0; symbol < FS_SLOT_SYMBOLS; symbol++)
        for (unsigned subcarrier = 0; subcarrier < fs_subcarriers(grid); subcarrier++)
            if (fs_carries_data(grid, symbol, subcarrier))
                fs_push_constant(elements, symbol << 16 | subcarrier);
}

static void element_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t block_paths = (size_t)link->block_uses * fs_paths(link);
    add_elements(link, recipe);
    fs_recipe_array(recipe, "block_gains", FS_COMPLEXES, FS_OWN, block_paths);
    fs_recipe_array(recipe, "block_estimates", FS_COMPLEXES, FS_OWN,
                    link->channel.known ? 0 : block_paths);
    fs_grid_estimator_stages(link, recipe);
    fs_recipe_stage(recipe, "channel/grid");
    fs_air_stage(link, recipe);
}

static fadesim_status design_unit_gains(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->channel.law = (fs_law){.kind = FS_UNIT_GAINS};
    design_elements(link);
    return FADESIM_OK;
}

static void unit_gain_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, "channel/awgn");
    fs_recipe_stage(recipe, "channel/no_taps");
    element_stages(link, recipe);
}

const fs_part fs_grid_unit_gains = {
    .design = design_unit_gains,
    .size = size,
    .stages = unit_gain_stages,
    .describe = fs_describe_grid_estimator,
};

/* A frame's moments are its symbols, and then the one when its feedback was measured. */
static double time_of(const fs_link *link, unsigned frame, unsigned moment)
{
    const double start = (double)frame * link->standard.burst.slots_apart * FS_SLOT_TIME;
    return moment < FS_SLOT_SYMBOLS ? start + fs_symbol_time(moment)
                                    : start - (double)link->scheme.feedback_delay * FS_SLOT_TIME;
}

static double sinusoids_of(const fs_link *link)
{
    return fs_count_sinusoids(link, time_of(link, fs_burst_frames(link) - 1, FS_SLOT_SYMBOLS - 1) -
                                        time_of(link, 0, FS_SLOT_SYMBOLS));
}

static fadesim_status design_fading(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    link->channel.law = (fs_law){FS_GAUSSIAN_GAINS, .shape = 1};
    design_elements(link);
    FS_TRY(fs_design_correlation(link, arena, error));
    FS_TRY(fs_design_variation(link, arena, error));
    if (sinusoids_of(link) > FS_MOST_SINUSOIDS)
        return fs_refuse_value(
            link->options, fs_cause_of_variation(link), error,
            "the fading would need %.0f sinusoids, and the limit is %d; use fewer --harq-slots, a "
            "shorter --harq-delay or --feedback-delay, or a smaller shift",
            sinusoids_of(link), FS_MOST_SINUSOIDS);
    return FADESIM_OK;
}

static void add_times(const fs_link *link, unsigned terms, fs_recipe *recipe)
{
    fs_constant_table *basis = fs_recipe_data(recipe, "basis", FS_FLOATS);
    fs_constant_table *turns = fs_recipe_data(recipe, "direct_turns", FS_FLOATS);
    for (unsigned frame = 0; frame < fs_burst_frames(link); frame++)
        for (unsigned moment = 0; moment <= FS_SLOT_SYMBOLS; moment++) {
            const double t = time_of(link, frame, moment);
            for (unsigned term = 0; term < terms; term++)
                fs_push_constant(basis, fs_doppler_weight(link, t, term, terms));
            fs_push_complex(turns, cexp(2 * M_PI * I * DIRECT_SHIFT * link->channel.doppler * t));
        }
}

static void add_taps(const fs_link *link, fs_recipe *recipe)
{
    const fs_grid *grid = &link->standard.grid;
    const fs_profile *profile = &link->channel.profile;
    fs_constant_table *responses = fs_recipe_data(recipe, "tap_responses", FS_FLOATS);
    fs_constant_table *direct = fs_recipe_data(recipe, "tap_is_direct", FS_UINTS);
    for (unsigned subcarrier = 0; subcarrier < fs_subcarriers(grid); subcarrier++)
        for (const fs_tap *tap = profile->taps; tap < profile->taps + profile->count; tap++)
            fs_push_complex(responses, sqrt(tap->power) * cexp(-2 * M_PI * I * subcarrier *
                                                               grid->spacing * tap->seconds));
    for (unsigned i = 0; i < profile->count; i++)
        fs_push_constant(direct, profile->taps[i].direct);
    fs_recipe_int(recipe, "PROFILE_TAPS", profile->count);
}

static void fading_stages(const fs_link *link, fs_recipe *recipe)
{
    const unsigned terms = (unsigned)sinusoids_of(link);
    const size_t gains = (size_t)link->channel.profile.count * fs_paths(link);
    add_times(link, terms, recipe);
    add_taps(link, recipe);
    fs_recipe_int(recipe, "TERMS", terms);
    fs_recipe_array(recipe, "coefficients", FS_COMPLEXES, FS_OWN, terms * gains);
    fs_recipe_array(recipe, "tap_gains", FS_COMPLEXES, FS_OWN, gains);
    fs_recipe_array(recipe, "direct_phase", FS_COMPLEXES, FS_OWN, 1);
    fs_correlation_stage(link, recipe);
    fs_recipe_stage(recipe, "channel/fading_taps");
    element_stages(link, recipe);
}

static void describe_fading(const fs_link *link, fs_text *text, fs_table *table)
{
    fs_text_printf(text, "  channel            %u taps up to %.4g ns; Doppler shift %.4g Hz\n",
                   link->channel.profile.count, 1e9 * fs_largest_delay(link),
                   link->channel.doppler * link->standard.grid.spacing);
    fs_describe_grid_estimator(link, text, table);
}

/* An ordinary symbol's prefix is 144 of its 2048 samples. */
static void note_fading(const fs_link *link, const char *label, fs_notes *notes)
{
    const double prefix = 144.0 / 2048 / link->standard.grid.spacing;
    if (fs_largest_delay(link) > prefix && fs_is_new_topic(notes, "short prefix"))
        fs_note(notes,
                "%s: taps come up to %.0f ns late, past the cyclic prefix of %.0f ns; the "
                "interference between symbols is left out",
                label, 1e9 * fs_largest_delay(link), 1e9 * prefix);
}

const fs_part fs_grid_fading = {
    .design = design_fading,
    .size = size,
    .stages = fading_stages,
    .describe = describe_fading,
    .notes = note_fading,
};
