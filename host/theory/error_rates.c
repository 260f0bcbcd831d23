#include "theory/error_rates.h"

#include <float.h>
#include <math.h>

#define NEGLIGIBLE 1e-15

/* Of PSK's phase, the i-th from the symbol that was sent. */
static double threshold_angle(const fs_modulation *modulation, int i)
{
    return (2 * i + 1) * M_PI / (1 << modulation->bits);
}

static fadesim_status lay_arcs(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const fs_modulation *modulation = theory->link->modulation;
    fs_lay_arc(0, M_PI / 2, &theory->quarter);
    fs_lay_arc(0, M_PI / 4, &theory->eighth);
    if (modulation->atom_axes == 1)
        return FADESIM_OK;
    const int thresholds = 1 << (modulation->bits - 2);
    theory->beyond = FS_NEW(arena, fs_arc, (size_t)thresholds);
    for (int i = 0; theory->beyond && i < thresholds; i++)
        fs_lay_arc(M_PI / 2, M_PI - threshold_angle(modulation, i), &theory->beyond[i]);
    return theory->beyond ? FADESIM_OK : fs_no_memory(error);
}

fadesim_status fs_theory_create(const fs_link *link, fs_arena *arena, fs_theory *theory,
                                fadesim_error *error)
{
    const fs_closed_forms known = fs_closed_forms_of(link);
    *theory = (fs_theory){.link = link, .frame_parts = 1};
    if (fs_is_coded(link) || link->code.scores_capacity ||
        link->channel.law.kind == FS_UNKNOWN_LAW || !known.gains || link->modulation->points)
        return FADESIM_OK;
    FS_TRY(known.gains(theory, arena, error));
    if (theory->gain_count > 0)
        FS_TRY(lay_arcs(theory, arena, error));
    if (theory->is_bound || theory->coherent_snr || theory->gain_count != 1 ||
        !fs_has_one_fade(link) || !link->channel.known || link->modulation->atom_axes == 2 ||
        link->frame_symbols % theory->frame_parts != 0)
        return FADESIM_OK;
    return fs_gain_grid_of(&theory->gains[0].law, arena, &theory->frame_grid, error);
}

/* (1/pi) times the integral of E exp(-c g / sin^2) over the arc. Up to pi/2 that is
 * E Q(sqrt(2 c g)), and up to pi/4 it is E Q^2. */
static double craig(const fs_gain_law *law, double c, const fs_arc *arc)
{
    double sum = 0;
    for (const fs_quadrature_node *node = arc->nodes; node < arc->nodes + FS_NODES; node++)
        sum += node->weight * fs_gain_transform(law, c * node->x);
    return sum;
}

static double squared(double x)
{
    return x * x;
}

/* Half the distance between an axis's levels, squared. */
static double threshold_power(const fs_modulation *modulation)
{
    return squared(creal(fs_atom_value(modulation, 0) - fs_atom_value(modulation, 1)) / 2);
}

static int differing_bits(int a, int b)
{
    return __builtin_popcount((unsigned)(a ^ b ^ (a ^ b) >> 1));
}

/* The share of an axis's levels that have a neighbour on a given side. */
static double inner_share(const fs_modulation *modulation)
{
    return 1 - 1.0 / (1 << modulation->atom_bits);
}

typedef struct {
    double bit, symbol;
} error_rates;

/* The mean number of wrong bits when the phase is off by so many of the M sectors. */
static double sector_weight(int sectors, int m)
{
    int sum = 0;
    for (int sent = 0; sent < m; sent++)
        sum += differing_bits(sent, (sent + sectors) % m);
    return (double)sum / m;
}

/* A phase that turns past a threshold changes the wrong bits by the difference of the two sectors'
 * weights (Lee, 1986). By symmetry, a threshold past pi/2 has its mirror image's arc, taken off. */
static error_rates psk_rates(const fs_theory *theory, const fs_gain_law *law, double snr)
{
    const fs_modulation *modulation = theory->link->modulation;
    const int m = 1 << modulation->bits;
    error_rates rates = {0};
    for (int i = 0; i < m / 4; i++) {
        const double c = snr * squared(sin(threshold_angle(modulation, i)));
        const double near = sector_weight(i + 1, m) - sector_weight(i, m);
        const double far = sector_weight(m / 2 - i, m) - sector_weight(m / 2 - i - 1, m);
        const double quarter = craig(law, c, &theory->quarter);
        const double beyond = craig(law, c, &theory->beyond[i]);
        rates.bit += (near * (quarter + beyond) + far * (quarter - beyond)) / modulation->bits;
        rates.symbol += i == 0 ? quarter + beyond : 0;
    }
    return rates;
}

/* Noise that carries level `sent` past its i-th threshold upwards changes the number of wrong
 * bits by the difference between the two levels there. Downwards is the same by symmetry. A symbol
 * with both axes wrong counts twice here. */
static error_rates axis_rates(const fs_theory *theory, const fs_gain_law *law, double snr)
{
    const fs_modulation *modulation = theory->link->modulation;
    const int levels = 1 << modulation->atom_bits;
    const double c = snr * threshold_power(modulation);
    const double nearest = craig(law, c, &theory->quarter);
    double sum = (levels - 1) * nearest;
    for (int i = 1; i < levels - 1; i++) {
        int change = 0;
        for (int sent = 0; sent + i + 1 < levels; sent++)
            change += differing_bits(sent, sent + i + 1) - differing_bits(sent, sent + i);
        if (change != 0)
            sum += change * craig(law, c * squared(2 * i + 1), &theory->quarter);
    }
    return (error_rates){2 * sum / (levels * (double)modulation->atom_bits),
                         modulation->axes * 2 * inner_share(modulation) * nearest};
}

/* Q Q is a double integral over Craig's angles a and b. Put sin a = sine sin b on the half where a
 * is the smaller; the blends come in pairs, for the two halves. */
static double blend_term(const fs_theory *theory, const fs_blend *blend, double c)
{
    double sum = 0;
    for (size_t i = 0; i < FS_NODES; i++) {
        const fs_quadrature_node b = theory->quarter.nodes[i];
        sum += b.weight * fs_gain_transform(&blend->law, c * b.x / squared(blend->sine)) *
               sqrt((1 - squared(blend->sine)) / fmax(b.x - squared(blend->sine), NEGLIGIBLE));
    }
    return blend->weight * sum;
}

static double both_axes_wrong(const fs_theory *theory, double snr)
{
    const fs_modulation *modulation = theory->link->modulation;
    const double c = snr * threshold_power(modulation);
    double sum = 0;
    for (size_t i = 0; i < theory->gain_count; i++)
        sum += (theory->gains[i].share - theory->gains[i].lone_share) *
               craig(&theory->gains[i].law, c, &theory->eighth);
    for (size_t i = 0; i < theory->blend_count; i++)
        sum += blend_term(theory, &theory->blends[i], c);
    return squared(2 * inner_share(modulation)) * sum;
}

/* The nodes come by falling gain, so the chance of a loss rises until it settles. */
static double mean_fer(const fs_theory *theory, double snr)
{
    const fs_modulation *modulation = theory->link->modulation;
    const double axes =
        (double)theory->link->frame_symbols / theory->frame_parts * modulation->axes;
    const double inner = inner_share(modulation);
    const double threshold = snr * threshold_power(modulation);
    const double worst = -expm1(axes * log1p(-inner));
    const fs_gain_grid *grid = &theory->frame_grid;
    double sum = 0;
    double lost = 0;
    for (size_t i = 0; i < grid->count; i++) {
        const double exponent = threshold * grid->nodes[i].gain;
        if (exponent < -log(DBL_MIN) && (worst - lost) * grid->nodes[i].weight >= NEGLIGIBLE * sum)
            lost = -expm1(axes * log1p(-inner * erfc(sqrt(exponent))));
        sum += grid->nodes[i].weight * lost;
    }
    return -expm1(theory->frame_parts * log1p(-fmin(sum, 1)));
}

fs_theory_values fs_theory_at(const fs_theory *theory, double snr_db)
{
    const fs_link *link = theory->link;
    fs_theory_values values = {NAN, NAN, NAN, NAN};
    if (theory->binary_error_rate)
        values.ber = values.ser = theory->binary_error_rate(pow(10, snr_db / 10));
    if (theory->gain_count == 0)
        return values;
    const double n0 = pow(10, -snr_db / 10);
    const unsigned pilots = link->channel.pilots;
    const double e = pilots > 0 ? link->tx * n0 / pilots : link->channel.fixed_error;
    const double snr =
        theory->coherent_snr ? theory->coherent_snr(link, n0) : 1 / ((1 + e) * n0 + e);
    const bool by_phase = link->modulation->atom_axes == 2;
    error_rates mean = {0};
    for (size_t i = 0; i < theory->gain_count; i++) {
        const error_rates rates =
            (by_phase ? psk_rates : axis_rates)(theory, &theory->gains[i].law, snr);
        mean.bit += theory->gains[i].share * rates.bit;
        mean.symbol += theory->gains[i].share * rates.symbol;
    }
    if (theory->is_bound) {
        values.ber_bound = mean.bit;
        return values;
    }
    values.ber = mean.bit;
    values.ser = mean.symbol;
    if (!by_phase && link->modulation->axes == 2)
        values.ser -= both_axes_wrong(theory, snr);
    if (theory->frame_grid.count > 0)
        values.fer = mean_fer(theory, snr);
    return values;
}
