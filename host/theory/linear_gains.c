#include "theory/linear_gains.h"

/* A square orthogonal block of PSK symbols is unitary, so an estimation error is white noise. */
static bool estimate_acts_as_noise(const fs_link *link)
{
    const bool square = link->tx == link->block_uses && link->tx == link->block_symbols;
    if (!fs_is_psk(link->modulation) || !square || !fs_has_independent_rayleigh_paths(link) ||
        link->channel.estimate_ages)
        return false;
    fs_hermitian even = {0};
    fs_hermitian q;
    for (unsigned a = 0; a < link->tx; a++)
        even.at[a][a] = 1.0 / link->tx;
    for (unsigned i = 0; i < link->scheme.linear.coords; i++)
        if (!fs_coupling(&link->scheme.linear, i, i, &q) || !fs_same_hermitian(&q, &even))
            return false;
    return true;
}

/* The gain of a coordinate, summed over all the blocks that carry it. */
static void coordinate_gain(const fs_link *link, unsigned coord, fs_hermitian *sum)
{
    *sum = (fs_hermitian){0};
    fs_hermitian part;
    for (; coord < link->scheme.linear.coords;
         coord += link->block_symbols * link->modulation->axes) {
        fs_coupling(&link->scheme.linear, coord, coord, &part);
        for (unsigned a = 0; a < link->tx; a++)
            for (unsigned b = 0; b < link->tx; b++)
                sum->at[a][b] += part.at[a][b];
    }
}

/* Coordinates with equal gains share an entry. */
static fadesim_status collect_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    const unsigned coords = link->block_symbols * link->modulation->axes;
    fs_hermitian *distinct = FS_NEW(arena, fs_hermitian, coords);
    if (!distinct)
        return fs_no_memory(error);
    size_t count = 0;
    for (unsigned i = 0; i < coords; i++) {
        coordinate_gain(link, i, &distinct[count]);
        size_t twin = 0;
        while (!fs_same_hermitian(&distinct[twin], &distinct[count]))
            twin++;
        if (twin == count)
            FS_TRY(
                fs_gain_law_of(link, &distinct[count++], arena, &theory->gains[twin].law, error));
        if (!theory->gains[twin].law.modes)
            return FADESIM_OK;
        theory->gains[twin].share += 1.0 / coords;
    }
    theory->gain_count = count;
    return FADESIM_OK;
}

fadesim_status fs_combiner_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    const bool exact = link->receiver.by_symbol && link->receiver.weighs_by_gain &&
                       link->channel.changes != FS_INSIDE_BLOCKS &&
                       (link->channel.known || estimate_acts_as_noise(link));
    return exact ? collect_gains(theory, arena, error) : FADESIM_OK;
}

fadesim_status fs_matched_filter_bound(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    theory->is_bound = theory->link->channel.known && fs_has_one_fade(theory->link);
    return theory->is_bound ? collect_gains(theory, arena, error) : FADESIM_OK;
}
