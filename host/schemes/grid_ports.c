#include "schemes/grid_ports.h"

#include "schemes/linear_sender.h"
#include "schemes/signatures.h"

fadesim_status fs_adopt_ports(fs_link *link, unsigned tx, fadesim_error *error)
{
    FS_TRY(fs_link_fix_antennas(link, tx, error));
    link->ports = link->scheme.linear.antennas;
    return fs_adopt_block_code(link, error);
}

fadesim_status fs_design_layers(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const unsigned tx = fs_link_wanted_tx(link, 2);
    const unsigned layers =
        link->options[FS_OPT_LAYERS].set ? (unsigned)fs_link_number(link, FS_OPT_LAYERS) : 1;
    if (tx != 2 && tx != 4)
        return fs_refuse_value(link->options, FS_OPT_TX, error, "%s takes 2 or 4",
                               link->scheme.name);
    if (layers > tx || layers > link->rx)
        return fs_refuse_value(
            link->options, FS_OPT_LAYERS, error,
            "needs as many antennas on each side, and there are --tx %u and --rx %u", tx, link->rx);
    link->scheme.layers = layers;
    FS_TRY(fs_side_by_side(link, layers, arena, error));
    return fs_adopt_ports(link, tx, error);
}

void fs_grid_port_stages(const fs_link *link, const char *stage, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, stage);
    fs_own_signature_stages(link, "signatures/by_subcarrier", recipe);
    fs_window_stages(link, recipe);
}
