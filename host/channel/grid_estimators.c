#include "channel/grid_estimators.h"

#include "channel/pilot_filters.h"

#include <math.h>

enum { KINDS = 2, PRB_PAIRS = 3 }; /* the kinds are a whole window, and the last */

/* The tables that both estimators fill, and room to work in. */
typedef struct {
    fs_constant_table *time_weights, *frequency_weights, *first_pairs, *error_floors;
    unsigned pairs, groups;
    fs_pilot_axis axis;
    fs_pilot_modes in_time, in_frequency;
} filters;

static unsigned prbs_of_kind(const fs_grid *grid, unsigned kind)
{
    return kind == 0 ? grid->window_prbs : (grid->prbs - 1) % grid->window_prbs + 1;
}

static double share_of_ports(const fs_link *link, unsigned group)
{
    return fmin(link->ports - 2 * group, 2) / link->ports;
}

static void least_squares_stage(const fs_link *link, filters *all, fs_recipe *recipe)
{
    fs_constant_table *noise_gains = fs_recipe_data(recipe, "noise_gains", FS_FLOATS);
    fs_time_axis(link, &all->axis);
    const fs_interpolation_means in_time = fs_mean_interpolation(&all->axis);
    for (unsigned symbol = 0; symbol < FS_SLOT_SYMBOLS; symbol++) {
        const fs_interpolation w = fs_interpolate(&all->axis, symbol);
        for (unsigned i = 0; i < all->axis.pilots; i++)
            fs_push_constant(all->time_weights, i - w.first < 2 ? w.weights[i - w.first] : 0);
    }
    for (unsigned kind = 0; kind < KINDS; kind++) {
        double error = 1;
        double noise_gain = 0;
        for (unsigned group = 0; group < all->groups; group++) {
            fs_frequency_axis(link, prbs_of_kind(&link->standard.grid, kind), group, &all->axis);
            const fs_interpolation_means means = fs_mean_interpolation(&all->axis);
            error += share_of_ports(link, group) *
                     (means.power * in_time.power - 2 * creal(means.caught * in_time.caught));
            noise_gain += share_of_ports(link, group) * means.noise_gain * in_time.noise_gain;
            for (unsigned subcarrier = 0; subcarrier < 4 * all->pairs; subcarrier++) {
                const fs_interpolation w = fs_interpolate(&all->axis, subcarrier);
                fs_push_constant(all->first_pairs, w.first);
                fs_push_complex(all->frequency_weights, w.weights[0]);
                fs_push_complex(all->frequency_weights, w.weights[1]);
            }
        }
        fs_push_constant(all->error_floors, fmax(error, 0));
        fs_push_constant(noise_gains, noise_gain);
    }
    fs_recipe_stage(recipe, "channel/interpolated_pilots");
}

static void add_time_modes(const fs_link *link, filters *all, fs_recipe *recipe)
{
    const unsigned count = link->standard.grid.pilot_count;
    fs_constant_table *vectors = fs_recipe_data(recipe, "time_modes", FS_FLOATS);
    fs_time_axis(link, &all->axis);
    fs_find_modes(&all->axis, &all->in_time);
    for (unsigned i = 0; i < count * count; i++)
        fs_push_constant(vectors, creal(all->in_time.vectors[i / count][i % count]));
    for (unsigned i = 0; i < FS_SLOT_SYMBOLS * count; i++)
        fs_push_constant(all->time_weights, creal(all->in_time.weights[i / count][i % count]));
}

static void add_frequency_modes(const filters *all, fs_constant_table *vectors)
{
    const unsigned pairs = all->pairs;
    for (unsigned i = 0; i < pairs * pairs; i++)
        fs_push_complex(vectors, all->in_frequency.vectors[i / pairs][i % pairs]);
    for (unsigned subcarrier = 0; subcarrier < 4 * pairs; subcarrier++) {
        fs_push_constant(all->first_pairs, 0);
        for (unsigned mode = 0; mode < pairs; mode++)
            fs_push_complex(all->frequency_weights, all->in_frequency.weights[subcarrier][mode]);
    }
}

static void least_error_stage(const fs_link *link, filters *all, fs_recipe *recipe)
{
    const unsigned modes = link->standard.grid.pilot_count * all->pairs;
    fs_constant_table *vectors = fs_recipe_data(recipe, "frequency_modes", FS_FLOATS);
    fs_constant_table *strengths = fs_recipe_data(recipe, "mode_strengths", FS_FLOATS);
    fs_constant_table *shares = fs_recipe_data(recipe, "mode_shares", FS_FLOATS);
    add_time_modes(link, all, recipe);
    for (unsigned kind = 0; kind < KINDS; kind++) {
        double unexplained = 1;
        for (unsigned group = 0; group < all->groups; group++) {
            fs_frequency_axis(link, prbs_of_kind(&link->standard.grid, kind), group, &all->axis);
            fs_find_modes(&all->axis, &all->in_frequency);
            add_frequency_modes(all, vectors);
            for (unsigned mode = 0; mode < modes; mode++) {
                const unsigned t = mode / all->pairs;
                const unsigned k = mode % all->pairs;
                const double share = share_of_ports(link, group) * all->in_time.shares[t] *
                                     all->in_frequency.shares[k];
                fs_push_constant(strengths,
                                 all->in_time.strengths[t] * all->in_frequency.strengths[k]);
                fs_push_constant(shares, share);
                unexplained -= share;
            }
        }
        fs_push_constant(all->error_floors, fmax(unexplained, 0));
    }
    fs_recipe_array(recipe, "half_filtered", FS_COMPLEXES, FS_OWN, modes);
    fs_recipe_stage(recipe, "channel/filtered_pilots");
}

/* A pilot has the amplitude A = sqrt(groups / ports), and a pair the noise N0 / (2 A^2). */
static void pilot_stage(const fs_link *link, const filters *all, fs_recipe *recipe)
{
    const fs_grid *grid = &link->standard.grid;
    const unsigned windows = (grid->prbs - 1) / grid->window_prbs + 1;
    const size_t per_symbol = (size_t)windows * all->pairs * link->rx * link->ports;
    fs_constant_table *symbols = fs_recipe_table(recipe, "pilot_symbols", FS_UINTS);
    for (unsigned i = 0; i < grid->pilot_count; i++)
        fs_push_constant(symbols, grid->pilot_symbols[i]);
    fs_recipe_int(recipe, "GRID_SUBCARRIERS", fs_subcarriers(grid));
    fs_recipe_int(recipe, "PILOT_SYMBOLS", grid->pilot_count);
    fs_recipe_int(recipe, "PILOT_WINDOWS", windows);
    fs_recipe_int(recipe, "WINDOW_PAIRS", all->pairs);
    fs_recipe_value(recipe, "pair_deviation", FS_FLOATS,
                    sqrt(link->ports / (2.0 * grid->pilot_groups)));
    fs_recipe_array(recipe, "pilots", FS_COMPLEXES, FS_OWN, grid->pilot_count * per_symbol + 1);
    fs_recipe_array(recipe, "symbol_pairs", FS_COMPLEXES, FS_OWN, per_symbol);
    fs_recipe_array(recipe, "whitening", FS_FLOATS, FS_OWN, KINDS);
    fs_recipe_stage(recipe, "channel/grid_pilots");
}

void fs_grid_estimator_stages(const fs_link *link, fs_recipe *recipe)
{
    if (link->channel.known) {
        fs_recipe_stage(recipe, "channel/known_grid");
        return;
    }
    filters *all = FS_NEW(&recipe->arena, filters, 1);
    recipe->failed = recipe->failed || !all;
    if (!all)
        return;
    const bool interpolates = fs_link_choice(link, FS_OPT_ESTIMATOR) == FS_LEAST_SQUARES;
    all->pairs = PRB_PAIRS * link->standard.grid.window_prbs;
    all->groups = (link->ports + 1) / 2;
    all->time_weights = fs_recipe_data(recipe, "time_weights", FS_FLOATS);
    all->frequency_weights = fs_recipe_data(recipe, "frequency_weights", FS_FLOATS);
    all->first_pairs = fs_recipe_data(recipe, "first_pairs", FS_UINTS);
    all->error_floors = fs_recipe_data(recipe, "error_floors", FS_FLOATS);
    fs_recipe_int(recipe, "WEIGHED_PAIRS", interpolates ? 2 : all->pairs);
    pilot_stage(link, all, recipe);
    (interpolates ? least_squares_stage : least_error_stage)(link, all, recipe);
}

void fs_describe_grid_estimator(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    if (!link->channel.known)
        fs_text_printf(text, "  estimator          %s over %u PRBs, for delays up to %.4g ns\n",
                       link->options[FS_OPT_ESTIMATOR].text, link->standard.grid.window_prbs,
                       1e9 * fs_assumed_delay(link));
}
