/* Precoders that go by the subcarrier alone: cyclic delays, and beams that take turns. */
#include "schemes/grid_ports.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"

#include <math.h>

static fs_grid_rule rule_of(const fs_link *link)
{
    return *(const fs_grid_rule *)link->rows[FS_SCHEME]->data;
}

static double antenna_delay(const fs_link *link, unsigned antenna)
{
    const unsigned steps = rule_of(link) == FS_DELAYED_PAIR ? antenna / 2 : antenna;
    return steps * fs_link_number(link, FS_OPT_CYCLIC_DELAY) * 1e-9;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    if (rule_of(link) == FS_DELAYED_PAIR) {
        FS_TRY(fs_linear_named("alamouti", link->modulation, arena, &link->scheme.linear, error));
        FS_TRY(fs_adopt_ports(link, 4, error));
    } else {
        FS_TRY(fs_design_layers(link, arena, error));
    }
    link->scheme.cyclic_delay = antenna_delay(link, link->tx - 1);
    return FADESIM_OK;
}

static double complex entry_of(const fs_link *link, unsigned subcarrier, unsigned antenna,
                               unsigned port)
{
    const fs_grid *grid = &link->standard.grid;
    const unsigned bundle = subcarrier / FS_PRB_SUBCARRIERS / grid->bundle_prbs;
    const double complex ramp =
        cexp(-2 * M_PI * I * subcarrier * grid->spacing * antenna_delay(link, antenna));
    if (rule_of(link) == FS_DELAYED_PAIR)
        return antenna % 2 == port ? ramp * M_SQRT1_2 : 0;
    if (rule_of(link) == FS_DELAYED_ANTENNAS)
        return ramp / sqrt(link->tx);
    return fs_signature_entry(FS_HADAMARD, link->tx, antenna,
                              (bundle * link->ports + port) % link->tx) /
           sqrt(link->tx);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_constant_table *table = fs_recipe_data(recipe, "precoder_table", FS_FLOATS);
    for (unsigned subcarrier = 0; subcarrier < fs_subcarriers(&link->standard.grid); subcarrier++)
        for (unsigned i = 0; i < link->tx * link->ports; i++)
            fs_push_complex(table, entry_of(link, subcarrier, i / link->ports, i % link->ports));
    fs_grid_port_stages(link, "signatures/tabled_precoders", recipe);
}

const fs_part fs_grid_precoders = {.design = design, .stages = stages};
