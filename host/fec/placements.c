#include "fec/placements.h"

#include "fec/interleavers.h"

#include <stdlib.h>

static unsigned interleaved(const fs_link *link, unsigned sent)
{
    const unsigned together = link->code.needs_symbols ? link->modulation->bits : 1;
    if (fs_link_choice(link, FS_OPT_INTERLEAVER) != FS_INTERLEAVER_BLOCK)
        return sent;
    return fs_block_interleaver(link->code.sent_bits / together, sent / together) * together +
           sent % together;
}

/* Fills the table, and returns how many of the coded bits are sent at least once. */
static unsigned place_as_prescribed(const fs_link *link, fs_constant_table *table)
{
    const size_t all = (size_t)link->code.sent_bits * (1 + link->code.later_versions);
    uint32_t *placements = calloc(all, sizeof *placements);
    bool *heard = calloc(link->code.coded_bits, sizeof *heard);
    const bool placed = placements && heard && link->code.place_bits(link, placements);
    unsigned count = 0;
    for (unsigned sent = 0; placed && sent < link->code.sent_bits; sent++) {
        fs_push_constant(table, placements[interleaved(link, sent)]);
        count += !heard[placements[sent] / 2];
        heard[placements[sent] / 2] = true;
    }
    for (size_t later = link->code.sent_bits; placed && later < all; later++)
        fs_push_constant(table, placements[later]);
    table->words.failed |= !placed;
    free(placements);
    free(heard);
    return count;
}

void fs_add_placements(const fs_link *link, fs_recipe *recipe)
{
    const fs_code_facts *code = &link->code;
    const bool matched = code->place_bits != NULL;
    const bool reordered =
        matched || fs_link_choice(link, FS_OPT_INTERLEAVER) == FS_INTERLEAVER_BLOCK;
    fs_constant_table *placements = fs_recipe_table(recipe, "placements", FS_UINTS);
    for (unsigned sent = 0; !matched && sent < (reordered ? code->sent_bits : 1); sent++)
        fs_push_constant(placements, 2 * interleaved(link, sent));
    fs_recipe_int(recipe, "VERSIONS", 1 + code->later_versions);
    fs_recipe_int(recipe, "REORDERED", reordered);
    fs_recipe_int(recipe, "RATE_MATCHED", matched);
    fs_recipe_int(recipe, "HEARD_BITS",
                  matched ? place_as_prescribed(link, placements) : code->coded_bits);
}
