/* Differential schemes: each block is the one before, times a block of the data. See Tarokh and
 * Jafarkhani, IEEE J. Sel. Areas Commun. 18(7), 2000. */
#include "schemes/linear_sender.h"
#include "schemes/matrix_text.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"
#include "theory/closed_forms.h"

#include <math.h>

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_scheme_facts *scheme = &link->scheme;
    if (!fs_is_psk(link->modulation))
        return fs_refuse_value(link->options, FS_OPT_MOD, error,
                               "%s multiplies its symbols together, so they need equal energies; "
                               "use a PSK, such as bpsk, qpsk or 8psk",
                               scheme->name);
    FS_TRY(fs_linear_named(link->rows[FS_SCHEME]->data, link->modulation, arena, &scheme->linear,
                           error));
    FS_TRY(fs_link_fix_antennas(link, scheme->linear.antennas, error));
    fs_adopt_linear_code(link);
    scheme->offers[FS_DIFFERENCES] = true;
    scheme->follows = FS_INSIDE_BLOCKS;
    return fs_link_set_blocks(link, scheme->linear.symbols, scheme->linear.uses, 1, error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_signature_stages(link, FS_IDENTITY, recipe);
    fs_recipe_array(recipe, "carried", FS_COMPLEXES, FS_UNROLLED, 2);
    fs_linear_sender_stages(link, "schemes/differences", recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    fs_describe_matrix(link, text, table);
    fs_text_printf(text, "%21stimes the block sent before; the first is the identity\n", "");
}

/* Given Y_(k-1), Y_k is c S_k Y_(k-1) plus white noise, with c = J0(2 pi d T) / (1 + N0). */
static double coherent_snr(const fs_link *link, double n0)
{
    const double turns = link->channel.fades > 1 ? link->channel.doppler * link->block_uses : 0;
    const double kept = j0(2 * M_PI * turns);
    return kept * kept / ((1 - kept + n0) * (1 + kept + n0));
}

static double binary_error_rate(double snr)
{
    return exp(-snr) / 2;
}

static fadesim_status gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    const fs_channel_facts *channel = &link->channel;
    if (fs_is_unfaded(link) && link->tx * link->rx * link->modulation->bits == 1 &&
        channel->dead_antenna == 0)
        theory->binary_error_rate = binary_error_rate;
    if (!fs_has_independent_rayleigh_paths(link) || channel->profile.count > 0 ||
        (channel->fades > 1 && channel->fade_uses != link->block_uses))
        return FADESIM_OK;
    fs_mode *mode = FS_NEW(arena, fs_mode, 1);
    if (!mode)
        return fs_no_memory(error);
    *mode = (fs_mode){1.0 / link->tx, link->tx * link->rx, 0};
    theory->gains[0].law = (fs_gain_law){.modes = mode, .count = 1};
    theory->gains[0].share = 1;
    theory->gain_count = 1;
    theory->coherent_snr = coherent_snr;
    return FADESIM_OK;
}

/* One antenna may carry all of a use's power. */
static double peak_power(const fs_link *link)
{
    return link->tx;
}

static const fs_closed_forms theory = {gains, .peak_power = peak_power};

const fs_part fs_differential_codes = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .theory = &theory,
};
