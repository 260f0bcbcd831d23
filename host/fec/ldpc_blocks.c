/* A standard's transport block as LDPC blocks (3GPP TS 38.212, 5.2.2 and 5.4.2), perhaps sent
 * several times. */
#include "fec/codes.h"
#include "fec/ldpc_stages.h"

enum { BLOCK_CRC_BITS = 24 };

static unsigned graph_of(const fs_link *link)
{
    return fs_ldpc_graph_for(link->frame_bits, link->standard.target_rate);
}

static fs_ldpc code_of(const fs_link *link)
{
    return fs_ldpc_of(graph_of(link), link->code.block_bits);
}

static unsigned iterations_of(const fs_link *link)
{
    return (unsigned)fs_link_number(link, FS_OPT_ITERATIONS);
}

/* Each block gets whole symbols on every layer, and the last ones get what is left over. */
static fs_ldpc_sending sending_of(const fs_link *link, unsigned transmission, unsigned block)
{
    const unsigned unit =
        link->modulation->bits * (link->scheme.layers > 0 ? link->scheme.layers : 1);
    const unsigned units = link->standard.sent_bits / unit;
    return (fs_ldpc_sending){link->standard.versions[transmission],
                             unit * ((units + block) / link->code.blocks), link->modulation->bits};
}

/* The last block is the longest. */
static uint64_t rows_heard(const fs_link *link)
{
    const fs_ldpc code = code_of(link);
    uint64_t rows = 0;
    for (unsigned i = 0; i < link->standard.version_count; i++)
        rows |= fs_ldpc_rows_heard(&code, sending_of(link, i, link->code.blocks - 1));
    return rows;
}

/* Our labels and the standard's are each other's inverse in all bits but the signs. */
static bool place_bits(const fs_link *link, uint32_t *placements)
{
    const fs_ldpc code = code_of(link);
    const unsigned word_bits = link->code.coded_bits / link->code.blocks;
    for (unsigned i = 0; i < link->standard.version_count; i++)
        for (unsigned block = 0; block < link->code.blocks; block++) {
            const fs_ldpc_sending sending = sending_of(link, i, block);
            for (unsigned sent = 0; sent < sending.bits; sent++)
                *placements++ =
                    2 * (block * word_bits + fs_ldpc_square_place(&code, sending, sent)) +
                    (sent % (sending.symbol_bits / 2) > 0);
        }
    return true;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->code.needs_soft = true;
    fs_link_default(link, FS_OPT_ITERATIONS, FS_LDPC_ITERATIONS);
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    const unsigned payload = link->standard.payload_bits;
    const unsigned most = fs_ldpc_most_bits(graph_of(link));
    const unsigned blocks = payload <= most ? 1 : (payload - 1) / (most - BLOCK_CRC_BITS) + 1;
    link->code.blocks = blocks;
    link->code.block_bits = payload / blocks + (blocks > 1 ? BLOCK_CRC_BITS : 0);
    const fs_ldpc code = code_of(link);
    fs_size_steps(link, 1, blocks * fs_ldpc_word_bits(&code, rows_heard(link)));
    fs_match_rate(link, link->standard.sent_bits, place_bits);
    link->code.later_versions = link->standard.version_count - 1;
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_ldpc code = code_of(link);
    fs_codeword_stages(link, FS_LDPC_SOFT_SCALE, recipe);
    fs_ldpc_stages(&code, rows_heard(link), iterations_of(link), recipe);
    fs_recipe_int(recipe, "LDPC_BLOCKS", link->code.blocks);
    fs_recipe_int(recipe, "LDPC_PAYLOAD_BITS", link->standard.payload_bits / link->code.blocks);
    fs_recipe_value(recipe, "most_transmissions", FS_UINTS, link->standard.burst.transmissions);
    fs_recipe_array(recipe, "wrong_blocks", FS_UINTS, FS_OWN, link->code.blocks);
    fs_recipe_stage(recipe, "fec/ldpc_blocks");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_ldpc code = code_of(link);
    fs_text_printf(text,
                   "  channel code       ldpc: %u bits sent in %u code block%s; base graph %u, "
                   "lifting size %u\n",
                   link->code.sent_bits, link->code.blocks, link->code.blocks == 1 ? "" : "s",
                   code.graph, code.lifting);
    fs_table_number(table, "sent_bits", link->code.sent_bits);
    fs_table_number(table, "code_blocks", link->code.blocks);
    fs_table_number(table, "ldpc_graph", code.graph);
    fs_table_number(table, "ldpc_lifting", code.lifting);
}

static void notes(const fs_link *link, const char *label, fs_notes *notes)
{
    const fs_ldpc code = code_of(link);
    if (fs_ldpc_bits_unreached(&code, sending_of(link, 0, 0), iterations_of(link)) > 0)
        fs_note(notes,
                "%s: a first transmission cannot be decoded even without noise; use %s or a lower "
                "--mcs",
                label, link->standard.versions[0] > 0 ? "--rv 0" : "more --iterations");
}

const fs_part fs_ldpc_blocks = {
    .design = design,
    .size = size,
    .stages = stages,
    .describe = describe,
    .notes = notes,
};
