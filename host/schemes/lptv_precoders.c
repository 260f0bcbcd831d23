/* Wornell and Trott's periodically time-varying precoding, which turns antenna diversity into fast
 * fading; and phase sweeping, which is the same without the prefilter. */
#include "schemes/precoders.h"
#include "schemes/signatures.h"
#include "theory/peaks.h"

enum { MOST_LINEAR_TX = 8 };

static bool is_prefiltered(const fs_link *link)
{
    return ((const fs_precoder *)link->rows[FS_SCHEME]->data)->prefiltered;
}

/* The least power of two that is at least the antennas. */
static unsigned prefilter_taps(const fs_link *link)
{
    unsigned taps = 1;
    while (taps < link->tx && is_prefiltered(link))
        taps *= 2;
    return taps;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_scheme_facts *scheme = &link->scheme;
    FS_TRY(fs_design_precoder(link, error));
    if (fs_precoder_signature(link) == FS_BANDPASS)
        return fs_refuse_value(link->options, FS_OPT_SIGNATURE, error,
                               "lptv takes identity, dft or hadamard; bandpass is for lti");
    fs_offer_samples(link);
    scheme->follows = FS_BETWEEN_BLOCKS;
    scheme->separate_blocks = !is_prefiltered(link);
    scheme->failing_fades = FS_FADES_OF_PORTS;
    scheme->most_linear_tx = is_prefiltered(link) ? MOST_LINEAR_TX : link->tx;

    const unsigned taps = prefilter_taps(link);
    if (taps > 1)
        link->frame_symbols += link->frame_symbols % 2;
    link->frame_symbols = link->frame_symbols < taps ? taps : link->frame_symbols;
    return fs_link_set_blocks(link, 1, 1, 0, error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_signature_stages(link, fs_precoder_signature(link), recipe);
    fs_one_port_stages(link, "schemes/spread_prefilter", prefilter_taps(link), recipe);
    if (is_prefiltered(link))
        recipe->reworked_bytes = link->frame_symbols * sizeof(float complex);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_describe_signature(link, text);
    if (is_prefiltered(link))
        fs_text_printf(text, "  prefilter          %u taps\n", prefilter_taps(link));
}

static fadesim_status gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    if (prefilter_taps(theory->link) > 1)
        return FADESIM_OK;
    return fs_equal_port_gains(theory, 1, theory->link->tx, arena, error);
}

/* At worst, all the symbols in a sample have the constellation's peak and add in phase. */
static double peak_power(const fs_link *link)
{
    return fs_symbol_peak_power(link->modulation) * prefilter_taps(link) *
           (fs_precoder_signature(link) == FS_IDENTITY ? link->tx : 1);
}

static const fs_closed_forms theory = {gains, .peak_power = peak_power, .peak_is_bound = true};

const fs_part fs_lptv_precoders = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .theory = &theory,
};
