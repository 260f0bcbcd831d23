/* The Type I single-panel codebook of 3GPP TS 38.214, 5.2.2.2.1, in mode 1. */
#include "schemes/grid_ports.h"
#include "schemes/schemes.h"

#include <math.h>

enum { BEAMS = 8 };

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    link->scheme.steered = fs_link_choice(link, FS_OPT_PMI) != FS_PMI_RANDOM;
    link->scheme.feedback_delay = (unsigned)fs_link_number(link, FS_OPT_FEEDBACK_DELAY);
    return fs_design_layers(link, arena, error);
}

/* The antennas are two halves. Both send a beam, and the second is turned by `phase` quarters. Odd
 * ports take the beam `offset` further on, and the later ports negate the second half. */
static void push_entry(const fs_link *link, unsigned beam, unsigned offset, unsigned phase,
                       fs_constant_table *table)
{
    const unsigned half = link->tx / 2;
    for (unsigned antenna = 0; antenna < link->tx; antenna++)
        for (unsigned port = 0; port < link->ports; port++) {
            const bool negated = port >= (link->ports == 2 ? 1 : 2);
            const unsigned eighths = antenna % half * (beam + port % 2 * offset) +
                                     antenna / half * (2 * phase + 4 * negated);
            fs_push_complex(table, cexp(2 * M_PI * I * (eighths % BEAMS) / BEAMS) / sqrt(link->tx));
        }
}

/* Returns how many entries there are, a power of two. */
static unsigned push_codebook(const fs_link *link, fs_constant_table *table)
{
    const bool beams = link->tx == 4;
    const unsigned last_offset = beams && link->ports > 1 ? BEAMS / 2 : 0;
    unsigned count = 0;
    for (unsigned beam = 0; beam < (beams ? BEAMS : 1); beam++)
        for (unsigned offset = link->ports > 2 ? last_offset : 0; offset <= last_offset;
             offset += BEAMS / 2)
            for (unsigned phase = 0; phase < (link->ports == 1 ? 4 : 2); phase++, count++)
                push_entry(link, beam, offset, phase, table);
    return count;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_grid *grid = &link->standard.grid;
    const unsigned band =
        fs_link_choice(link, FS_OPT_PMI) == FS_PMI_WIDEBAND ? grid->prbs : grid->bundle_prbs;
    const size_t bands = (grid->prbs - 1) / band + 1;
    fs_constant_table *codebook = fs_recipe_table(recipe, "codebook", FS_FLOATS);
    fs_recipe_int(recipe, "CODEBOOK_ENTRIES", push_codebook(link, codebook));
    fs_recipe_int(recipe, "CODEBOOK_PRBS", grid->prbs);
    fs_recipe_int(recipe, "SUBBAND_PRBS", band);
    fs_recipe_array(recipe, "precoders", FS_COMPLEXES, FS_OWN, bands * link->tx * link->ports);
    fs_recipe_stage(recipe, link->scheme.steered ? "feedback/best_entry" : "feedback/random_entry");
    fs_grid_port_stages(link, "signatures/codebook", recipe);
}

const fs_part fs_codebooks = {.design = design, .stages = stages};
