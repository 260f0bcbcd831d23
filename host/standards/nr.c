/* A slot of the 5G downlink's shared channel: 3GPP TS 38.211, 38.212 and 38.214 (docs/nr.md). */
#include "base/bundle.h"
#include "standards/nr_sizes.h"
#include "standards/standards.h"

#include <math.h>
#include <string.h>

#define DEFAULT_PROFILE "tdlc300"
#define HIGHEST_RATE 0.95

enum {
    DEFAULT_SPEED = 3,
    DEFAULT_FEEDBACK_DELAY = 4,
    MOST_FEEDBACK_DELAY = 1000,
    MOST_RX = 8,
    MOST_TX = 4,
    VERSIONS = 4,
    WIDEBAND_WINDOW = 8,
    MOST_COUNTED_ELEMENTS = 156, /* of a resource block, for the block size */
};

static fadesim_status check_options(const fs_link *link, fadesim_error *error)
{
    const double spacing = fs_link_number(link, FS_OPT_SPACING);
    if (link->decoding.active)
        return fs_refuse_value(
            link->options, FS_OPT_LINK, error,
            "decode takes no grid of pilots and data; --fec ldpc decodes a code block");
    if (spacing != 15e3 && spacing != 30e3 && spacing != 60e3 && spacing != 120e3)
        return fs_refuse_value(link->options, FS_OPT_SPACING, error,
                               "nr takes 15e3, 30e3, 60e3 or 120e3");
    if (link->rx > MOST_RX)
        return fs_refuse_value(link->options, FS_OPT_RX, error, "nr takes from 1 to %d", MOST_RX);
    if (fs_link_number(link, FS_OPT_RV) >= VERSIONS)
        return fs_refuse_value(link->options, FS_OPT_RV, error, "nr takes from 0 to %d",
                               VERSIONS - 1);
    if (fs_link_number(link, FS_OPT_FEEDBACK_DELAY) > MOST_FEEDBACK_DELAY)
        return fs_refuse_value(link->options, FS_OPT_FEEDBACK_DELAY, error,
                               "nr takes from 0 to %d slots", MOST_FEEDBACK_DELAY);
    return FADESIM_OK;
}

static void take_defaults(fs_link *link)
{
    fs_value *profile = &link->options[FS_OPT_PROFILE];
    if (profile->applies && !profile->set)
        *profile = (fs_value){.set = true,
                              .applies = true,
                              .text = DEFAULT_PROFILE,
                              .content = fs_bundle_find(fs_profile_file.folder, DEFAULT_PROFILE)};
    if (!link->options[FS_OPT_DOPPLER_HZ].set)
        fs_link_default(link, FS_OPT_SPEED, DEFAULT_SPEED);
    fs_link_default(link, FS_OPT_FEEDBACK_DELAY, DEFAULT_FEEDBACK_DELAY);
}

/* All but the pilots' groups, which go by the scheme's ports. */
static fs_grid lay_out_grid(const fs_link *link)
{
    static const unsigned pilots[][FS_MOST_PILOT_SYMBOLS] = {
        {2}, {2, 11}, {2, 7, 11}, {2, 5, 8, 11}};
    const unsigned prbs = (unsigned)fs_link_number(link, FS_OPT_PRBS);
    const unsigned bundle = (unsigned)fs_link_number(link, FS_OPT_BUNDLE); /* 0 if wideband */
    fs_grid grid = {
        .prbs = prbs,
        .spacing = fs_link_number(link, FS_OPT_SPACING),
        .first_symbol = (unsigned)fs_link_number(link, FS_OPT_CONTROL_SYMBOLS),
        .pilot_count = (unsigned)fs_link_number(link, FS_OPT_DMRS_SYMBOLS),
        .bundle_prbs = bundle > 0 ? bundle : prbs,
        .window_prbs = (unsigned)fmin(bundle > 0 ? bundle : WIDEBAND_WINDOW, prbs),
    };
    memcpy(grid.pilot_symbols, pilots[grid.pilot_count - 1], sizeof grid.pilot_symbols);
    return grid;
}

static void plan_transmissions(fs_link *link)
{
    static const unsigned next_version[VERSIONS] = {2, 0, 3, 1};
    fs_standard_facts *standard = &link->standard;
    const unsigned most = (unsigned)fs_link_number(link, FS_OPT_TRANSMISSIONS);
    standard->burst = (fs_burst){(unsigned)fs_link_number(link, FS_OPT_HARQ_SLOTS),
                                 (unsigned)fs_link_number(link, FS_OPT_HARQ_DELAY), most};
    standard->version_count = fs_link_choice(link, FS_OPT_HARQ) == FS_CHASE ? 1 : most;
    standard->versions[0] = (unsigned)fs_link_number(link, FS_OPT_RV);
    for (unsigned i = 1; i < standard->version_count; i++)
        standard->versions[i] = next_version[standard->versions[i - 1]];
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(check_options(link, error));
    FS_TRY(fs_nr_look_up_mcs(link, error));
    take_defaults(link);
    plan_transmissions(link);
    link->standard.grid = lay_out_grid(link);
    link->standard.uses_per_second = link->standard.grid.spacing;
    link->frame_symbols = 1; /* until the scheme is known */
    return FADESIM_OK;
}

static fadesim_status group_pilots(fs_link *link, fadesim_error *error)
{
    const unsigned least = (link->ports + 1) / 2;
    if (link->tx > MOST_TX)
        return fs_refuse_value(link->options, FS_OPT_SCHEME, error,
                               "has %u antennas, and nr has pilots for at most %d", link->tx,
                               MOST_TX);
    fs_link_default(link, FS_OPT_CDM_GROUPS, least);
    link->standard.grid.pilot_groups = (unsigned)fs_link_number(link, FS_OPT_CDM_GROUPS);
    if (link->standard.grid.pilot_groups < least)
        return fs_refuse_value(link->options, FS_OPT_CDM_GROUPS, error,
                               "a group has pilots for 2 ports, and %s has %u", link->scheme.name,
                               link->ports);
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_standard_facts *standard = &link->standard;
    const fs_grid *grid = &standard->grid;
    FS_TRY(group_pilots(link, error));
    const unsigned pilots = grid->pilot_count * grid->pilot_groups * FS_PRB_SUBCARRIERS / 2;
    const unsigned per_prb = fs_grid_elements(grid) / grid->prbs - pilots;
    const unsigned streams = link->block_symbols / link->block_uses;
    link->frame_symbols = per_prb * grid->prbs / link->block_uses * link->block_symbols;
    FS_TRY(fs_link_set_blocks(link, link->block_symbols, link->block_uses, 0, error));
    link->frame_bits =
        fs_nr_block_size(fmin(per_prb, MOST_COUNTED_ELEMENTS) * grid->prbs * standard->target_rate *
                             link->modulation->bits * fmax(streams, 1),
                         standard->target_rate);
    standard->payload_bits =
        link->frame_bits + (link->frame_bits > FS_NR_MOST_SMALL_BLOCK ? 24 : 16);
    standard->sent_bits = link->frame_symbols * link->modulation->bits;
    standard->most_mbps = link->frame_bits * grid->spacing / FS_SLOT_TIME / 1e6;
    if (standard->payload_bits > HIGHEST_RATE * standard->sent_bits)
        return fs_refuse_value(link->options, FS_OPT_MCS, error,
                               "the transport block has %u bits with its CRC, and the slot sends "
                               "%u: a rate of %.3f, where the standard's limit is %g",
                               standard->payload_bits, standard->sent_bits,
                               (double)standard->payload_bits / standard->sent_bits, HIGHEST_RATE);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "TRANSPORT_CRC_BITS", link->standard.payload_bits - link->frame_bits);
    fs_recipe_int(recipe, "NR_BLOCKS", link->code.blocks);
    fs_recipe_int(recipe, "PAYLOAD_PER_BLOCK", link->standard.payload_bits / link->code.blocks);
    fs_recipe_array(recipe, "crc", FS_UINTS, FS_OWN, 1 + (size_t)link->code.blocks);
    fs_recipe_stage(recipe, "standards/nr_transport");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_standard_facts *standard = &link->standard;
    fs_text_printf(
        text,
        "  slot               %u PRBs at %g kHz, with pilots for %u port%s\n"
        "  transport block    %u bits at a target rate of %g/1024; at most %.6g Mbit/s\n",
        standard->grid.prbs, standard->grid.spacing / 1e3, link->ports, link->ports == 1 ? "" : "s",
        link->frame_bits, 1024 * standard->target_rate, standard->most_mbps);
    fs_table_number(table, "ports", link->ports);
    fs_table_number(table, "most_mbps", standard->most_mbps);
}

static void columns(const fs_link *link, fs_table *table)
{
    fs_table_count(table, "tbs", link->frame_bits);
}

const fs_part fs_nr_link = {
    .design = design,
    .size = size,
    .stages = stages,
    .describe = describe,
    .columns = columns,
};
