/* Wornell and Trott's time-invariant precoding, which turns antenna diversity into multipath. */
#include "schemes/echoes.h"
#include "schemes/linear_sender.h"
#include "schemes/precoders.h"
#include "schemes/signatures.h"
#include "theory/diversity.h"
#include "theory/peaks.h"

#include <math.h>

enum { MOST_UNROLLED_TAPS = 16, LARGEST_RADIX = 4096, MOST_LINEAR_TX = 2 };

/* The link runs on the bins of the frame's DFT. Gains that changed in time would mix those, so it
 * follows no change. */
static fadesim_status design_bandpass(fs_link *link, fadesim_error *error)
{
    link->scheme.name = "lti with --signature bandpass";
    if (link->options[FS_OPT_ECHOES].set)
        return fs_refuse_value(link->options, FS_OPT_ECHOES, error,
                               "needs a delay line, and --signature bandpass has none");
    link->scheme.in_bins = true;
    fs_offer_samples(link);
    link->frame_symbols = link->frame_symbols < link->tx ? link->tx : link->frame_symbols;
    if (fs_largest_prime_factor(link->frame_symbols) > LARGEST_RADIX)
        return fs_refuse_value(
            link->options, FS_OPT_SIGNATURE, error,
            "a frame of %u symbols has the prime factor %u, and the fast Fourier "
            "transform takes up to %d; use another frame length",
            link->frame_symbols, fs_largest_prime_factor(link->frame_symbols), LARGEST_RADIX);
    return fs_link_set_blocks(link, 1, 1, 0, error);
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_scheme_facts *scheme = &link->scheme;
    FS_TRY(fs_design_precoder(link, error));
    scheme->offers[FS_BAND] = true;
    scheme->failing_fades = FS_FADES_OF_THE_ARRAY;
    scheme->most_linear_tx = MOST_LINEAR_TX;
    if (fs_precoder_signature(link) == FS_BANDPASS)
        return design_bandpass(link, error);
    FS_TRY(fs_design_echoes(link, arena, error));
    link->training = (unsigned)fs_link_number(link, FS_OPT_TRAINING);
    scheme->offers[FS_TRELLIS] = scheme->offers[FS_HEARD] = true;
    scheme->follows = FS_BETWEEN_BLOCKS;
    scheme->loops = link->ports <= MOST_UNROLLED_TAPS ? FS_UNROLLED_LOOPS : FS_PLAIN_LOOPS;
    scheme->state_bits = (link->ports - 1) * link->modulation->bits;
    scheme->fewer_states = link->amplitudes ? "use fewer --echoes or antennas, or a smaller --mod"
                                            : "use fewer antennas or a smaller --mod";
    return fs_link_set_blocks(link, 1, 1, link->training + link->ports - 1, error);
}

/* On a trellis, the delay line is a linear code of the last symbols. Its search goes by the name
 * that the literature on equalisers has for it. */
static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    if (link->receiver.model != FS_TRELLIS)
        return FADESIM_OK;
    fs_linear_code *linear = &link->scheme.linear;
    const unsigned axes = link->modulation->axes;
    link->options[FS_OPT_DETECTOR].text = "mlse";
    link->scheme.first_symbol = 1 - (int)link->ports;
    *linear = (fs_linear_code){1, link->ports, link->ports, 0, NULL};
    FS_TRY(fs_linear_allocate(linear, link->modulation, arena, error));
    for (unsigned i = 0; i < linear->coords; i++)
        *fs_factor(linear, i, 0, link->ports - 1 - i / axes) = (i % axes ? I : 1) / sqrt(link->tx);
    fs_adopt_linear_code(link);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_signature_stages(link, fs_precoder_signature(link), recipe);
    if (link->receiver.model == FS_TRELLIS) {
        fs_window_stages(link, recipe);
    } else if (link->scheme.in_bins) {
        fs_one_port_stages(link, "schemes/band_prefilter", link->frame_symbols, recipe);
    } else {
        fs_recipe_array(recipe, "stream", FS_COMPLEXES, FS_OWN, link->blocks + link->ports - 1);
        fs_recipe_int(recipe, "TRAINING", link->training);
        fs_recipe_array(recipe, "training", FS_COMPLEXES, FS_OWN,
                        (size_t)(link->training + 3) / 4 * 4);
        fs_recipe_stage(recipe, "schemes/delay_line");
    }
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_describe_signature(link, text);
    fs_describe_echoes(link, text);
}

static fadesim_status gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    if (link->amplitudes || link->training > 0 || (link->tx > 1 && link->frame_symbols > 1))
        return FADESIM_OK;
    return fs_equal_port_gains(theory, link->tx, 1, arena, error);
}

/* At worst, all the symbols in a sample have the constellation's peak and add in phase. */
static double peak_power(const fs_link *link)
{
    const unsigned taps = fs_precoder_signature(link) == FS_IDENTITY ? 1 : link->tx;
    return fs_symbol_peak_power(link->modulation) *
           (link->scheme.in_bins ? link->frame_symbols : taps);
}

static const fs_closed_forms theory = {gains, fs_diversity_of_window, peak_power,
                                       .peak_is_bound = true};

const fs_part fs_lti_precoders = {
    .design = design,
    .size = size,
    .stages = stages,
    .describe = describe,
    .notes = fs_note_echoes,
    .theory = &theory,
};
