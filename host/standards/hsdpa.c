/* The HS-DSCH link of 3GPP TS 25.212 and 25.213, on a channel of one path (docs/hsdpa.md). */
#include "standards/hsdpa_bits.h"
#include "standards/standards.h"

#include <math.h>

enum {
    CRC_BITS = 24,
    SPREADING = 16,
    USES_PER_SECOND = 240000,
    DEFAULT_SPEED = 3,
    DEFAULT_DELAY = 4,
    DEFAULT_COHERENCE = 20
};

static fadesim_status choose_modulation(fs_link *link, fadesim_error *error)
{
    if (!link->options[FS_OPT_MOD].source)
        fs_link_resolve_choice(link, FS_OPT_MOD, FS_64QAM, fs_modulations[FS_64QAM].choice.name);
    const int mod = fs_link_choice(link, FS_OPT_MOD);
    if (mod != FS_QPSK && mod != FS_16QAM && mod != FS_64QAM)
        return fs_refuse_value(link->options, FS_OPT_MOD, error,
                               "hsdpa takes qpsk, 16qam or 64qam");
    link->modulation = &fs_modulations[mod];
    return FADESIM_OK;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(choose_modulation(link, error));
    const unsigned spreading_codes = (unsigned)fs_link_number(link, FS_OPT_HS_CODES);
    const unsigned sent_bits = spreading_codes * FS_HSDPA_USES * link->modulation->bits;
    fs_link_default(link, FS_OPT_SPEED, DEFAULT_SPEED);
    fs_link_default(link, FS_OPT_FEEDBACK_DELAY, DEFAULT_DELAY);
    fs_link_default(link, FS_OPT_COHERENCE, DEFAULT_COHERENCE);
    fs_link_default(link, FS_OPT_INFO_BITS, 0.75 * sent_bits - CRC_BITS);
    link->frame_bits = (unsigned)fs_link_number(link, FS_OPT_INFO_BITS);
    link->standard = (fs_standard_facts){
        .period_uses = FS_HSDPA_USES,
        .uses_per_second = USES_PER_SECOND,
        .has_cell_axis = true,
        .despreading_db =
            10 * log10(SPREADING * fs_link_number(link, FS_OPT_EC_IOR) / spreading_codes),
        .payload_bits = link->frame_bits + CRC_BITS,
        .sent_bits = sent_bits,
        .place_bits = fs_hsdpa_place_bits,
    };
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const unsigned systematic = link->code.steps;
    if (systematic > link->code.sent_bits)
        return fs_refuse_value(
            link->options, FS_OPT_INFO_BITS, error,
            "with CRC and tails that is %u systematic bits, and %g codes of %s carry only %u",
            systematic, fs_link_number(link, FS_OPT_HS_CODES), link->modulation->choice.name,
            link->code.sent_bits);
    const fs_value *buffer = &link->options[FS_OPT_SOFT_BITS];
    if (!buffer->text && buffer->number < systematic + 2)
        return fs_refuse_value(
            link->options, FS_OPT_SOFT_BITS, error,
            "must be at least %u: the %u systematic bits, and one of each parity", systematic + 2,
            systematic);
    return FADESIM_OK;
}

/* y[0] = 1 and y[k] = y[k-11] ^ y[k-13] ^ y[k-14] ^ y[k-16]; `history` has the newest lowest. */
static void stages(const fs_link *link, fs_recipe *recipe)
{
    const unsigned payload_bits = link->standard.payload_bits;
    fs_constant_table *scrambler = fs_recipe_table(recipe, "scrambler", FS_UINTS);
    uint32_t history = 0;
    for (unsigned first = 0; first < payload_bits; first += 32) {
        uint32_t bits = 0;
        for (unsigned i = 0; i < 32; i++) {
            const uint32_t y =
                (first + i == 0) |
                ((history >> 10 ^ history >> 12 ^ history >> 13 ^ history >> 15) & 1);
            history = history << 1 | y;
            bits |= y << i;
        }
        fs_push_constant(scrambler, bits);
    }
    fs_recipe_int(recipe, "LEADING_ZEROS",
                  link->code.blocks * link->code.block_bits - payload_bits);
    fs_recipe_array(recipe, "crc", FS_UINTS, FS_OWN, 1);
    fs_recipe_stage(recipe, "standards/hsdpa_transport");
}

const fs_part fs_hsdpa_link = {.design = design, .size = size, .stages = stages};
