#include "schemes/linear_sender.h"

#include "link/linear_terms.h"

void fs_adopt_linear_code(fs_link *link)
{
    link->scheme.loops = fs_linear_loops(&link->scheme.linear);
}

fadesim_status fs_side_by_side(fs_link *link, unsigned ports, fs_arena *arena, fadesim_error *error)
{
    fs_expression entries[FS_MAX_MATRIX_ANTENNAS] = {0};
    for (size_t port = 0; port < ports; port++) {
        entries[port].of[2 * port] = 1;
        entries[port].of[2 * port + 1] = I;
    }
    const fs_matrix matrix = {.uses = 1, .antennas = ports, .symbols = ports, .entries = entries};
    return fs_linear_from_matrix(&matrix, link->modulation, arena, &link->scheme.linear, error);
}

fadesim_status fs_adopt_block_code(fs_link *link, fadesim_error *error)
{
    fs_scheme_facts *scheme = &link->scheme;
    fs_adopt_linear_code(link);
    scheme->offers[FS_BLOCKS] = true;
    scheme->follows = FS_INSIDE_BLOCKS;
    scheme->separate_blocks = true;
    scheme->groups = fs_linear_groups(&scheme->linear, link->modulation, false);
    return fs_link_set_blocks(link, scheme->linear.symbols, scheme->linear.uses, 0, error);
}

fadesim_status fs_size_block_code(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    const fs_linear_code solved = fs_solved_code(link);
    if (solved.coords > link->scheme.linear.coords)
        link->scheme.loops = fs_linear_loops(&solved);
    return FADESIM_OK;
}

void fs_linear_sender_stages(const fs_link *link, const char *symbols, fs_recipe *recipe)
{
    const fs_linear_code solved = fs_solved_code(link);
    const fs_linear_code *linear = &solved;
    fs_recipe_int(recipe, "WINDOW_SYMBOLS", linear->symbols);
    fs_recipe_int(recipe, "COORDS", linear->coords);
    fs_recipe_room(recipe, "COORD_ROOM", linear->coords);
    fs_recipe_int(recipe, "STATE_BITS", link->scheme.state_bits);
    fs_add_encoder_terms(linear, recipe);
    fs_add_working_array(
        recipe, link->scheme.loops,
        (fs_array){"sent", FS_FLOATS, .count = (size_t)2 * linear->uses * linear->antennas});
    fs_recipe_stage(recipe, symbols);
    fs_recipe_stage(recipe, "schemes/linear_code");
}

void fs_window_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "FIRST_SYMBOL", link->scheme.first_symbol);
    fs_linear_sender_stages(link, "schemes/window", recipe);
}
