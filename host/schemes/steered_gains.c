#include "schemes/steered_gains.h"

#include "schemes/steering.h"
#include "theory/quadrature.h"

#include <math.h>

enum { NODES_A_SIDE = 36, NODES = 2 * NODES_A_SIDE + 1, SLIPS = 4 };

/* Two antennas with a quantised phase between them deliver (1 + sin(2a) cos(e + v)) / tx times a
 * Gamma(2) variable: a has the density sin(2a), e is the quantiser's error, and v the slip that
 * wrong feedback bits cause. This is that factor's law, on a grid. */
typedef struct {
    double factor[SLIPS * NODES * NODES], weight[SLIPS * NODES * NODES];
    size_t count;
    unsigned pairs; /* in the link */
} steered_pairs;

static void add_slip(steered_pairs *law, double slip, double chance, double widest_error,
                     unsigned tx)
{
    for (int i = -NODES_A_SIDE; chance > 0 && i <= NODES_A_SIDE; i++)
        for (int k = -NODES_A_SIDE; k <= NODES_A_SIDE; k++) {
            const fs_quadrature_node twice_a = fs_tanh_sinh_node(i, NODES_A_SIDE);
            const fs_quadrature_node e = fs_tanh_sinh_node(k, NODES_A_SIDE);
            const double balance = sin(M_PI / 2 * twice_a.x);
            law->factor[law->count] = fmax(1 + balance * cos(widest_error * e.x + slip), 0) / tx;
            law->weight[law->count++] = chance * e.weight * twice_a.weight * M_PI / 2 * balance;
        }
}

static double steered_pairs_transform(const void *context, double t)
{
    const steered_pairs *law = context;
    double sum = 0;
    for (size_t i = 0; i < law->count; i++)
        sum += law->weight[i] / ((1 + t * law->factor[i]) * (1 + t * law->factor[i]));
    return pow(sum, law->pairs);
}

/* One wrong bit of a Gray code slips by a step either way, and two by half a turn. */
static fadesim_status add_steered_pairs(const fs_link *link, fs_arena *arena, fs_gain_law *law,
                                        fadesim_error *error)
{
    steered_pairs *pairs = FS_NEW(arena, steered_pairs, 1);
    if (!pairs)
        return fs_no_memory(error);
    const unsigned bits = fs_phase_bits(link, 1);
    const double p = fs_link_number(link, FS_OPT_FEEDBACK_ERROR);
    for (unsigned steps = 0; steps < 1U << bits; steps++) {
        const int wrong = __builtin_popcount(steps ^ steps >> 1);
        add_slip(pairs, 2 * M_PI * steps / (1 << bits),
                 pow(p, wrong) * pow(1 - p, (int)bits - wrong), M_PI / (1 << bits), link->tx);
    }
    pairs->pairs = link->tx / 2;
    law->further = steered_pairs_transform;
    law->context = pairs;
    if (link->tx % 2 == 1)
        law->modes[law->count++] = (fs_mode){1.0 / link->tx, 1, 0};
    return FADESIM_OK;
}

/* E exp(-t A) over the event that A, a Gamma(a), exceeds a Gamma(b): a negative binomial tail. */
static double winner_transform(unsigned a, unsigned b, double t)
{
    double term = pow(2 + t, -(double)a);
    double sum = 0;
    for (unsigned k = 0; k < b || term > 1e-17 * sum; k++) {
        sum += k >= b ? term : 0;
        term *= (a + k) / ((k + 1) * (2 + t));
    }
    return sum;
}

static double stronger_group_transform(const void *context, double t)
{
    const fs_link *link = context;
    const unsigned first = fs_first_group(link);
    return winner_transform(first, link->tx - first, t) +
           winner_transform(link->tx - first, first, t);
}

/* The modes stay NULL where there is no closed form. */
static fadesim_status find_law(const fs_link *link, fs_arena *arena, fs_gain_law *law,
                               fadesim_error *error)
{
    const fs_steering steering = fs_steering_of(link);

    const bool quantised_groups = link->ports == 2 && steering == FS_BY_PHASES;
    const bool late = link->scheme.feedback_delay > 0;
    const bool fresh = !late && link->rx == 1;
    const double share = (double)fs_first_group(link) / link->tx;
    *law = (fs_gain_law){.modes = FS_NEW(arena, fs_mode, link->tx)};
    if (!law->modes)
        return fs_no_memory(error);

    if (quantised_groups && (late || link->tx == 2)) {
        law->modes[law->count++] = (fs_mode){share, link->rx, 0};
        law->modes[law->count++] = (fs_mode){1 - share, link->rx, 0};
    } else if (steering == FS_BY_PAIR && (late || link->tx == 2)) {
        law->modes[law->count++] = (fs_mode){0.5, 2 * link->rx, 0};
    } else if (late && link->ports == 1) {
        law->modes[law->count++] = (fs_mode){1, link->rx, 0};
    } else if (fresh && steering == FS_BY_BEAM && link->ports == 1) {
        law->modes[law->count++] = (fs_mode){1, link->tx, 0};
    } else if (fresh && (steering == FS_BY_ANTENNA || steering == FS_BY_PAIR) &&
               fs_link_number(link, FS_OPT_FEEDBACK_ERROR) == 0) {
        for (unsigned k = 1; k <= link->tx; k++)
            law->modes[law->count++] = (fs_mode){fmin(k, link->ports) / (link->ports * k), 1, 0};
    } else if (fresh && steering == FS_BY_BEAM) {
        law->further = stronger_group_transform;
        law->context = link;
    } else if (fresh && fs_first_group(link) == 2 && steering == FS_BY_PHASES &&
               fs_phase_bits(link, 1) <= 2) {
        return add_steered_pairs(link, arena, law, error);
    } else {
        law->modes = NULL;
    }
    return FADESIM_OK;
}

fadesim_status fs_steered_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_link *link = theory->link;
    const bool even_fades = link->channel.fades == 1 || link->channel.independent_fades;
    if (!even_fades || link->channel.changes == FS_INSIDE_BLOCKS || link->channel.moving ||
        !link->channel.known || !fs_has_independent_rayleigh_paths(link))
        return FADESIM_OK;
    FS_TRY(find_law(link, arena, &theory->gains[0].law, error));
    theory->gains[0].share = 1;
    theory->gain_count = theory->gains[0].law.modes != NULL;
    return FADESIM_OK;
}
