/* Spatial multiplexing (V-BLAST): the block code [s1 ... sN] / sqrt(N), for any number of antennas.
 */
#include "schemes/block_codes.h"
#include "schemes/linear_sender.h"
#include "schemes/matrix_text.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"

enum { MOST_UNROLLED_STREAMS = 4 };

/* Gaussian symbols need no matrix, and so any --tx will do. */
static fadesim_status design_streams(fs_link *link, unsigned tx, fadesim_error *error)
{
    link->scheme.offers[FS_STREAMS] = true;
    link->scheme.follows = FS_BETWEEN_BLOCKS;
    link->scheme.loops = tx <= MOST_UNROLLED_STREAMS ? FS_UNROLLED_LOOPS : FS_PLAIN_LOOPS;
    FS_TRY(fs_link_fix_antennas(link, tx, error));
    return fs_link_set_blocks(link, tx, 1, 0, error);
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const unsigned tx = fs_link_wanted_tx(link, 2);
    if (link->code.gaussian_symbols)
        return design_streams(link, tx, error);
    if (tx > FS_MAX_MATRIX_ANTENNAS)
        return fs_refuse_value(link->options, FS_OPT_TX, error, "%s takes 1 to %d",
                               link->scheme.name, FS_MAX_MATRIX_ANTENNAS);
    FS_TRY(fs_side_by_side(link, tx, arena, error));
    return fs_design_open_loop(link, error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    if (!link->code.gaussian_symbols) {
        fs_open_loop_stages(link, recipe);
        return;
    }
    fs_signature_stages(link, FS_IDENTITY, recipe);
    fs_recipe_stage(recipe, "schemes/unsent");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    if (!link->code.gaussian_symbols)
        fs_describe_matrix(link, text, table);
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    if (link->rx < link->tx && !link->code.gaussian_symbols &&
        fs_is_new_topic(list, "few receive antennas"))
        fs_note(list,
                "%s has fewer receive antennas than its %u streams, which are then hard to tell "
                "apart; --rx %u is the usual least",
                label, link->tx, link->tx);
}

const fs_part fs_multiplexing = {
    .design = design,
    .size = fs_size_block_code,
    .stages = stages,
    .describe = describe,
    .notes = notes,
    .theory = &fs_open_loop_theory,
};
