#include "schemes/precoders.h"

#include "schemes/signatures.h"

#include <math.h>

fs_signature fs_precoder_signature(const fs_link *link)
{
    const fs_precoder *precoder = link->rows[FS_SCHEME]->data;
    return link->options[FS_OPT_SIGNATURE].set
               ? (fs_signature)fs_link_choice(link, FS_OPT_SIGNATURE)
               : precoder->signature;
}

static double complex signature_entry(const fs_link *link, unsigned antenna, unsigned port)
{
    return fs_signature_entry(fs_precoder_signature(link), link->tx, antenna, port);
}

fadesim_status fs_design_precoder(fs_link *link, fadesim_error *error)
{
    const unsigned tx = fs_link_wanted_tx(link, 2);
    if (fs_precoder_signature(link) == FS_HADAMARD && (tx & (tx - 1)) != 0)
        return fs_refuse_value(link->options, FS_OPT_TX, error,
                               "--signature hadamard needs a power of two; dft takes any number");
    link->scheme.signature = signature_entry;
    return fs_link_fix_antennas(link, tx, error);
}

void fs_offer_samples(fs_link *link)
{
    link->scheme.offers[FS_SAMPLES] = true;
    link->scheme.one_busy_port = true;
    link->scheme.loops = FS_UNROLLED_LOOPS;
}

void fs_one_port_stages(const fs_link *link, const char *prefilter, unsigned spread,
                        fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SPREAD", spread);
    fs_recipe_float(recipe, "INVERSE_SPREAD", 1.0 / spread);
    fs_recipe_float(recipe, "PREFILTER_SCALE", 1 / sqrt(spread));
    fs_recipe_array(recipe, "stream", FS_COMPLEXES, FS_OWN, link->frame_symbols);
    fs_recipe_stage(recipe, prefilter);
    fs_recipe_stage(recipe, "schemes/one_port");
}

void fs_describe_signature(const fs_link *link, fs_text *text)
{
    const fs_choice *signatures = fs_option_table[FS_OPT_SIGNATURE].choices.rows;
    fs_text_printf(text, "  signature          %s\n", signatures[fs_precoder_signature(link)].name);
}

fadesim_status fs_equal_port_gains(fs_theory *theory, unsigned ports, unsigned parts,
                                   fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    if (link->channel.fades > 1 || !fs_has_independent_rayleigh_paths(link) || !link->channel.known)
        return FADESIM_OK;
    fs_mode *mode = FS_NEW(arena, fs_mode, 1);
    if (!mode)
        return fs_no_memory(error);
    *mode = (fs_mode){1.0 / ports, (double)ports * link->rx, 0};
    theory->gains[0].law = (fs_gain_law){.modes = mode, .count = 1};
    theory->gains[0].share = 1;
    theory->gain_count = 1;
    theory->frame_parts = parts;
    return FADESIM_OK;
}
