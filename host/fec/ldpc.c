/* --fec ldpc: a frame is one block of the 5G code, with no CRC. */
#include "fec/codes.h"
#include "fec/ldpc_stages.h"

#define LOWEST_RATE (1.0 / 50)
#define HIGHEST_RATE 0.95

enum { LEAST_BITS = 12 };

static fs_ldpc code_of(const fs_link *link)
{
    const unsigned asked = (unsigned)fs_link_number(link, FS_OPT_BASE_GRAPH);
    const unsigned bits = link->frame_bits;
    const unsigned usual = bits > fs_ldpc_most_bits(2)
                               ? 1
                               : fs_ldpc_graph_for(bits, fs_link_number(link, FS_OPT_CODE_RATE));
    return fs_ldpc_of(asked ? asked : usual, bits);
}

static fs_ldpc_sending sending_of(const fs_link *link)
{
    return (fs_ldpc_sending){(unsigned)fs_link_number(link, FS_OPT_RV), fs_bits_at_rate(link),
                             link->modulation->bits};
}

static unsigned iterations_of(const fs_link *link)
{
    return (unsigned)fs_link_number(link, FS_OPT_ITERATIONS);
}

static bool place_bits(const fs_link *link, uint32_t *placements)
{
    const fs_ldpc code = code_of(link);
    const fs_ldpc_sending sending = sending_of(link);
    const bool square = link->modulation->atom_bits < sending.symbol_bits;
    for (unsigned sent = 0; sent < sending.bits; sent++)
        placements[sent] =
            2 * (square ? fs_ldpc_square_place : fs_ldpc_place)(&code, sending, sent);
    return true;
}

static fadesim_status check_options(const fs_link *link, fadesim_error *error)
{
    const double rate = fs_link_number(link, FS_OPT_CODE_RATE);
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE)
        return fs_refuse_value(link->options, FS_OPT_CODE_RATE, error, "ldpc takes from 1/50 to %g",
                               HIGHEST_RATE);
    if (fs_link_number(link, FS_OPT_RV) >= FS_LDPC_VERSIONS)
        return fs_refuse_value(link->options, FS_OPT_RV, error, "ldpc takes from 0 to %d",
                               FS_LDPC_VERSIONS - 1);
    if (fs_link_number(link, FS_OPT_BASE_GRAPH) == 2 && link->frame_bits > fs_ldpc_most_bits(2))
        return fs_refuse_value(link->options, FS_OPT_INFO_BITS, error,
                               "--base-graph 2 takes at most %u, and --base-graph 1 up to %u",
                               fs_ldpc_most_bits(2), fs_ldpc_most_bits(1));
    return FADESIM_OK;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(fs_take_info_bits(link, LEAST_BITS, fs_ldpc_most_bits(1), error));
    fs_link_default(link, FS_OPT_CODE_RATE, 0.5);
    fs_link_default(link, FS_OPT_ITERATIONS, FS_LDPC_ITERATIONS);
    FS_TRY(check_options(link, error));
    const fs_ldpc code = code_of(link);
    const fs_ldpc_sending sending = sending_of(link);
    fs_size_codeword(link, 1,
                     fs_ldpc_word_bits(&code, fs_ldpc_rows_heard(&code, sending)) - code.bits);
    fs_match_rate(link, sending.bits, place_bits);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_ldpc code = code_of(link);
    fs_codeword_stages(link, FS_LDPC_SOFT_SCALE, recipe);
    fs_ldpc_stages(&code, fs_ldpc_rows_heard(&code, sending_of(link)), iterations_of(link), recipe);
    fs_recipe_stage(recipe, "fec/ldpc_frame");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_ldpc code = code_of(link);
    const unsigned filler = code.message_columns * code.lifting - code.bits;
    fs_text_printf(text,
                   "  channel code       ldpc: %u bits sent; base graph %u, lifting size %u, %u "
                   "filler bits\n",
                   link->code.sent_bits, code.graph, code.lifting, filler);
    fs_table_number(table, "sent_bits", link->code.sent_bits);
    fs_table_number(table, "ldpc_graph", code.graph);
    fs_table_number(table, "ldpc_lifting", code.lifting);
    fs_table_number(table, "ldpc_filler", filler);
}

static void notes(const fs_link *link, const char *label, fs_notes *notes)
{
    const fs_ldpc code = code_of(link);
    const fs_ldpc_sending sending = sending_of(link);
    const unsigned unreached = fs_ldpc_bits_unreached(&code, sending, iterations_of(link));
    if (unreached > 0)
        fs_note(
            notes,
            "%s cannot be decoded alone: even without noise, %u of its %u bits stay unknown; %s",
            label, unreached, code.bits,
            fs_ldpc_bits_unreached(&code, sending, UINT32_MAX) == 0 ? "give it more --iterations"
            : sending.version > 0
                ? "that --rv is meant to follow --rv 0, or needs a lower --code-rate"
                : "lower the --code-rate");
    fs_note_slow_fading(link, label, notes);
}

const fs_part fs_ldpc_code = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .notes = notes,
};
