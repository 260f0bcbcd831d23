/* --fec polar: the 5G code of control channels, with its CRC and a list decoder. */
#include "fec/codes.h"
#include "fec/codeword.h"
#include "fec/polar_layout.h"

enum {
    DEFAULT_BITS = 128,
    MOST_SENT_BITS = 8192,
    SPLIT_FROM_BITS = 360, /* with so many sent too, the uplink has two segments */
    SPLIT_FROM_SENT_BITS = 1088,
};

static const struct {
    unsigned least, most;
} sizes[] = {[FS_UPLINK] = {20, 1012}, [FS_DOWNLINK] = {12, 140}};

static fs_polar code_with(const fs_link *link, unsigned sent_bits)
{
    return fs_polar_of(fs_link_choice(link, FS_OPT_POLAR_FORMAT) == FS_DOWNLINK, link->frame_bits,
                       sent_bits);
}

static fs_polar code_of(const fs_link *link)
{
    return code_with(link, link->code.sent_bits);
}

static bool place_bits(const fs_link *link, uint32_t *placements)
{
    const fs_polar code = code_of(link);
    fs_polar_sent_places(&code, placements);
    for (unsigned sent = 0; sent < code.sent_bits; sent++)
        placements[sent] *= 2;
    return true;
}

static bool has_room(const fs_link *link, unsigned sent_bits)
{
    unsigned places[FS_POLAR_MOST_LENGTH];
    const fs_polar code = code_with(link, sent_bits);
    return fs_polar_places(&code, places);
}

static fadesim_status check_rate(const fs_link *link, unsigned sent, fadesim_error *error)
{
    const unsigned bits = link->frame_bits;
    const unsigned step = link->modulation->bits;
    const bool would_split = bits >= SPLIT_FROM_BITS;
    const unsigned most = (would_split ? SPLIT_FROM_SENT_BITS - 1 : MOST_SENT_BITS) / step * step;
    if (sent > most)
        return fs_refuse_value(
            link->options, FS_OPT_CODE_RATE, error,
            "polar sends at most %u bits for %u%s; the nearest rate is %u/%u", most, bits,
            would_split ? ", since the standard splits a longer block" : "", bits, most);
    unsigned enough = sent;
    while (enough < most && !has_room(link, enough))
        enough += step;
    if (enough > sent)
        return fs_refuse_value(link->options, FS_OPT_CODE_RATE, error,
                               "%u sent bits have no room for %u and their CRC of %u; the nearest "
                               "rate is %u/%u",
                               sent, bits, code_with(link, sent).crc_bits, bits, enough);
    return FADESIM_OK;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const fs_value *format = &link->options[FS_OPT_POLAR_FORMAT];
    fs_link_default(link, FS_OPT_INFO_BITS, DEFAULT_BITS);
    fs_link_default(link, FS_OPT_CODE_RATE, 0.5);
    if (fs_take_info_bits(link, sizes[format->choice].least, sizes[format->choice].most, NULL) !=
        FADESIM_OK)
        return fs_refuse_value(link->options, FS_OPT_INFO_BITS, error,
                               "polar takes from %u to %u on the uplink, and from %u to %u with "
                               "--polar-format downlink",
                               sizes[FS_UPLINK].least, sizes[FS_UPLINK].most,
                               sizes[FS_DOWNLINK].least, sizes[FS_DOWNLINK].most);
    const unsigned sent = fs_bits_at_rate(link);
    FS_TRY(check_rate(link, sent, error));
    fs_size_codeword(link, 1, code_with(link, sent).length - link->frame_bits);
    fs_match_rate(link, sent, place_bits);
    return FADESIM_OK;
}

/* The decoder's tree ends at each input that carries a bit, and at each node that carries none. */
static unsigned add_leaves(const bool *carries, unsigned level, fs_constant_table *leaves)
{
    bool any = false;
    for (unsigned i = 0; i < 1U << level; i++)
        any |= carries[i];
    if (any && level > 0)
        return add_leaves(carries, level - 1, leaves) +
               add_leaves(carries + (1U << (level - 1)), level - 1, leaves);
    fs_push_constant(leaves, 2 * level + any);
    return 1;
}

static void decoder_stage(const fs_polar *code, const bool *carries, size_t paths,
                          fs_recipe *recipe)
{
    const unsigned levels = (unsigned)__builtin_ctz(code->length);
    const size_t words = code->length / 32;
    unsigned ring[FS_POLAR_MOST_LENGTH];
    fs_polar_ring(code, ring);
    const unsigned known = code->matching == FS_SHORTENED ? code->length - code->sent_bits : 0;
    fs_constant_table *zeros = fs_recipe_table(recipe, "code_zeros", FS_UINTS);
    for (unsigned n = 0; n == 0 || n < known; n++)
        fs_push_constant(zeros, ring[code->length - 1 - n]);
    fs_recipe_int(recipe, "CODE_ZEROS", known);
    fs_recipe_int(recipe, "CODE_LEVELS", levels);
    fs_recipe_int(recipe, "CODE_PATHS", (long long)paths);
    fs_recipe_int(recipe, "CODE_LEAVES",
                  add_leaves(carries, levels, fs_recipe_table(recipe, "code_leaves", FS_UINTS)));
    fs_recipe_array(recipe, "code_paths", FS_INTS, FS_OWN,
                    paths * (2 * ((size_t)code->length + levels + words) + 2));
    fs_recipe_array(recipe, "code_metrics", FS_INTS, FS_OWN, paths);
    fs_recipe_array(recipe, "code_chosen", FS_UINTS, FS_OWN, words);
    fs_recipe_stage(recipe, "fec/polar_decoder");
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_polar code = code_of(link);
    unsigned places[FS_POLAR_MOST_LENGTH];
    uint32_t terms[FS_POLAR_MOST_LENGTH];
    bool carries[FS_POLAR_MOST_LENGTH] = {false};
    fs_polar_places(&code, places);
    fs_polar_crc_terms(&code, terms);
    fs_codeword_stages(link, (fs_soft_scale){.limit = 1023, .per_nat = 16}, recipe);
    fs_constant_table *place_table = fs_recipe_table(recipe, "polar_places", FS_UINTS);
    fs_constant_table *term_table = fs_recipe_table(recipe, "polar_crc_terms", FS_UINTS);
    for (unsigned k = 0; k < code.bits + code.crc_bits; k++) {
        fs_push_constant(place_table, places[k]);
        fs_push_constant(term_table, terms[k]);
        carries[places[k]] = true;
    }
    fs_recipe_int(recipe, "POLAR_CARRIED_BITS", code.bits + code.crc_bits);
    fs_recipe_array(recipe, "polar_bits", FS_UINTS, FS_OWN, code.length / 32);
    fs_recipe_stage(recipe, "fec/polar_encoder");
    decoder_stage(&code, carries, (size_t)fs_link_number(link, FS_OPT_LIST_SIZE), recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    static const char *const matchings[] = {"repeated", "punctured", "shortened"};
    const fs_polar code = code_of(link);
    const char *matching = code.sent_bits == code.length ? "whole" : matchings[code.matching];
    fs_text_printf(text,
                   "  channel code       polar: %u bits sent; length %u, %s; CRC of %u bits\n",
                   code.sent_bits, code.length, matching, code.crc_bits);
    fs_table_number(table, "sent_bits", code.sent_bits);
    fs_table_number(table, "polar_length", code.length);
    fs_table_text(table, "polar_matching", matching);
}

const fs_part fs_polar_code = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .notes = fs_note_slow_fading,
};
