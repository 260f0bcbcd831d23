#include "theory/error_rates.h"

#include "theory/quadrature.h"

#include <math.h>

fadesim_status fs_theory_create(const fs_link *link, fs_arena *arena, fs_theory *theory,
                                fadesim_error *error)
{
    const fs_closed_forms known = fs_closed_forms_of(link);
    *theory = (fs_theory){.link = link, .frame_parts = 1};
    if (fs_is_coded(link) || link->channel.law.kind == FS_UNKNOWN_LAW || !known.gains)
        return FADESIM_OK;
    FS_TRY(known.gains(theory, arena, error));
    if (theory->is_bound || theory->gain_count != 1 || !fs_has_one_fade(link) ||
        !link->channel.known || link->modulation->atom_axes == 2 ||
        link->frame_symbols % theory->frame_parts != 0)
        return FADESIM_OK;
    return fs_gain_grid_of(&theory->gains[0].law, arena, &theory->frame_grid, error);
}

typedef struct {
    const fs_gain_law *law;
    double c;
} craig_terms;

static double craig_integrand(double angle, const void *context)
{
    const craig_terms *terms = context;
    return fs_gain_transform(terms->law, terms->c / (sin(angle) * sin(angle)));
}

/* (1/pi) times the integral of E exp(-c g / sin^2) up to an angle of at least pi/2, at which it is
 * E Q(sqrt(2 c g)). */
static double craig(const fs_gain_law *law, double c, double angle)
{
    const craig_terms terms = {law, c};
    double sum = fs_integrate(craig_integrand, &terms, 0, M_PI / 2);
    if (angle > M_PI / 2)
        sum += fs_integrate(craig_integrand, &terms, M_PI / 2, angle);
    return sum / M_PI;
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

/* Noise that carries level `sent` past its i-th threshold upwards changes the number of wrong
 * bits by the difference between the two levels there. Downwards is the same by symmetry. */
static double mean_ber(const fs_modulation *modulation, const fs_gain_law *law, double snr)
{
    if (modulation->atom_axes == 2)
        return (craig(law, snr * squared(sin(M_PI / 8)), 7 * M_PI / 8) +
                craig(law, snr * squared(sin(3 * M_PI / 8)), 5 * M_PI / 8)) /
               3;
    const int levels = 1 << modulation->atom_bits;
    double sum = 0;
    for (int i = 0; i < levels - 1; i++) {
        int change = 0;
        for (int sent = 0; sent + i + 1 < levels; sent++)
            change += differing_bits(sent, sent + i + 1) - differing_bits(sent, sent + i);
        if (change != 0)
            sum += change *
                   craig(law, snr * threshold_power(modulation) * squared(2 * i + 1), M_PI / 2);
    }
    return 2 * sum / (levels * (double)modulation->atom_bits);
}

static double mean_fer(const fs_theory *theory, double snr)
{
    const fs_modulation *modulation = theory->link->modulation;
    const double axes =
        (double)theory->link->frame_symbols / theory->frame_parts * modulation->axes;
    const double inner_share = 1 - 1.0 / (1 << modulation->atom_bits);
    const double threshold = snr * threshold_power(modulation);
    const fs_gain_grid *grid = &theory->frame_grid;
    double sum = 0;
    for (size_t i = 0; i < grid->count; i++) {
        const double axis_error = inner_share * erfc(sqrt(threshold * grid->nodes[i].gain));
        sum -= grid->nodes[i].weight * expm1(axes * log1p(-axis_error));
    }
    return -expm1(theory->frame_parts * log1p(-fmin(sum, 1)));
}

fs_theory_values fs_theory_at(const fs_theory *theory, double snr_db)
{
    const fs_link *link = theory->link;
    fs_theory_values values = {NAN, NAN, NAN};
    if (theory->gain_count == 0)
        return values;
    const double n0 = pow(10, -snr_db / 10);
    const unsigned pilots = link->channel.pilots;
    const double e = pilots > 0 ? link->tx * n0 / pilots : link->channel.fixed_error;
    const double snr = 1 / ((1 + e) * n0 + e);
    double ber = 0;
    for (size_t i = 0; i < theory->gain_count; i++)
        ber += theory->gains[i].share * mean_ber(link->modulation, &theory->gains[i].law, snr);
    *(theory->is_bound ? &values.ber_bound : &values.ber) = ber;
    if (theory->frame_grid.count > 0)
        values.fer = mean_fer(theory, snr);
    return values;
}
