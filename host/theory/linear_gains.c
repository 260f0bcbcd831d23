#include "theory/linear_gains.h"

#include <math.h>

enum { BLENDS_A_SIDE = 24 };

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

static fadesim_status add_blends(fs_theory *theory, const fs_hermitian *whole,
                                 const fs_hermitian *scaled, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    for (int i = -BLENDS_A_SIDE; i <= BLENDS_A_SIDE; i++) {
        const fs_quadrature_node node = fs_tanh_sinh_node(i, BLENDS_A_SIDE);
        theory->blends =
            fs_arena_grow(arena, theory->blends, theory->blend_count, sizeof(fs_blend));
        if (!theory->blends)
            return fs_no_memory(error);
        fs_blend *blend = &theory->blends[theory->blend_count++];
        blend->sine = sin(M_PI / 2 * node.x);
        blend->weight = node.weight / 2 / link->block_symbols;
        fs_hermitian sum = {0};
        for (unsigned a = 0; a < link->tx; a++)
            for (unsigned b = 0; b < link->tx; b++)
                sum.at[a][b] = whole->at[a][b] + blend->sine * blend->sine * scaled->at[a][b];
        FS_TRY(fs_gain_law_of(link, &sum, arena, &blend->law, error));
    }
    return FADESIM_OK;
}

/* Finds the symbols whose axes meet different gains. `entries` has each coordinate's. */
static fadesim_status pair_axes(fs_theory *theory, const fs_hermitian *distinct,
                                const size_t *entries, fs_arena *arena, fadesim_error *error)
{
    const unsigned coords = 2 * theory->link->block_symbols;
    for (unsigned i = 0; i < coords; i++) {
        const size_t own = entries[i];
        const size_t other = entries[i ^ 1];
        if (own == other)
            continue;
        theory->gains[own].lone_share += 1.0 / coords;
        FS_TRY(add_blends(theory, &distinct[own], &distinct[other], arena, error));
    }
    return FADESIM_OK;
}

/* Coordinates with equal gains share an entry. */
static fadesim_status collect_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    const unsigned coords = link->block_symbols * link->modulation->axes;
    fs_hermitian *distinct = FS_NEW(arena, fs_hermitian, coords);
    if (!distinct)
        return fs_no_memory(error);
    size_t entries[FS_MAX_COORDS] = {0};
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
        entries[i] = twin;
    }
    theory->gain_count = count;
    return link->modulation->axes == 2 ? pair_axes(theory, distinct, entries, arena, error)
                                       : FADESIM_OK;
}

/* Two amplitudes r cos u and r sin u give g = r^2 (1 + sin 2u) / 2, where r^2 is a Gamma(2) and u
 * has the density sin 2u. The series spares the cancellation at a large t. */
static double equal_gain_transform(const void *context, double t)
{
    (void)context;
    const double z = 2 * sqrt(1 + t) / t;
    const double series = z * z * (1.0 / 3 - z * z * (1.0 / 5 - z * z / 7));
    return (z < 0.01 ? series : 1 - atan(z) / z) / (1 + t);
}

/* The largest of n exponentials is a sum of independent ones, with the means 1/k. */
static fadesim_status simple_combiner_gains(fs_theory *theory, fs_arena *arena,
                                            fadesim_error *error)
{
    const fs_link *link = theory->link;
    fs_gain_law *law = &theory->gains[0].law;
    if (!link->scheme.sends_as_is || !link->channel.known ||
        !fs_has_independent_rayleigh_paths(link))
        return FADESIM_OK;
    law->modes = FS_NEW(arena, fs_mode, link->rx);
    if (!law->modes)
        return fs_no_memory(error);
    for (unsigned k = 1; link->receiver.takes_strongest && k <= link->rx; k++)
        law->modes[law->count++] = (fs_mode){1.0 / k, 1, 0};
    if (link->receiver.weighs_equally && link->rx == 2)
        law->further = equal_gain_transform;
    theory->gains[0].share = 1;
    theory->gain_count = law->count > 0 || law->further;
    return FADESIM_OK;
}

fadesim_status fs_combiner_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    if (!link->receiver.by_symbol || link->channel.changes == FS_INSIDE_BLOCKS)
        return FADESIM_OK;
    const bool simple = link->receiver.weighs_equally || link->receiver.takes_strongest;
    if (simple && link->rx > 1)
        return simple_combiner_gains(theory, arena, error);
    const bool exact = (link->receiver.weighs_by_gain || simple) &&
                       (link->channel.known || estimate_acts_as_noise(link));
    return exact ? collect_gains(theory, arena, error) : FADESIM_OK;
}

fadesim_status fs_matched_filter_bound(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    theory->is_bound = theory->link->channel.known && fs_has_one_fade(theory->link);
    return theory->is_bound ? collect_gains(theory, arena, error) : FADESIM_OK;
}
