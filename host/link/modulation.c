#include "link/modulation.h"
#include "inputs/constellation.h"

#include <math.h>

const fs_modulation fs_modulations[] = {
    [FS_BPSK] = {{"bpsk", "1 bit a symbol", .aliases = {"2psk"}}, "BPSK", 1, 1, 1, 1, NULL},
    [FS_QPSK] = {{"qpsk", "2 bits", .aliases = {"4qam", "4psk"}}, "QPSK", 2, 2, 1, 1, NULL},
    [FS_8PSK] = {{"8psk", "3 bits", .aliases = {"8-psk", "psk8"}}, "8PSK", 3, 2, 3, 2, NULL},
    [FS_16QAM] = {{"16qam", "4 bits", .aliases = {"16-qam", "qam16"}}, "16QAM", 4, 2, 2, 1, NULL},
    [FS_64QAM] = {{"64qam", "6 bits", .aliases = {"64-qam", "qam64"}}, "64QAM", 6, 2, 3, 1, NULL},
    [FS_256QAM] =
        {{"256qam", "8 bits", .aliases = {"256-qam", "qam256"}}, "256QAM", 8, 2, 4, 1, NULL},
    [FS_1024QAM] =
        {{"1024qam", "10 bits", .aliases = {"1024-qam", "qam1024"}}, "1024QAM", 10, 2, 5, 1, NULL},
    [FS_16PSK] = {{"16psk", "4 bits, on a circle", .aliases = {"16-psk", "psk16"}},
                  "16PSK",
                  4,
                  2,
                  4,
                  2,
                  NULL},
    [FS_32PSK] = {{"32psk", "5 bits, on a circle", .aliases = {"32-psk", "psk32"}},
                  "32PSK",
                  5,
                  2,
                  5,
                  2,
                  NULL},
    [FS_64PSK] = {{"64psk", "6 bits, on a circle", .aliases = {"64-psk", "psk64"}},
                  "64PSK",
                  6,
                  2,
                  6,
                  2,
                  NULL},
    [FS_4PAM] = {{"4pam", "2 bits, real", .aliases = {"4-pam", "pam4"}}, "4PAM", 2, 1, 2, 1, NULL},
    [FS_8PAM] = {{"8pam", "3 bits, real", .aliases = {"8-pam", "pam8"}}, "8PAM", 3, 1, 3, 1, NULL},
    [FS_16PAM] =
        {{"16pam", "4 bits, real", .aliases = {"16-pam", "pam16"}}, "16PAM", 4, 1, 4, 1, NULL},
    [FS_CUSTOM_POINTS] = {{"custom", "the points of --constellation, such as 16apsk",
                           .takes = FS_IDS(FS_OPT_CONSTELLATION)},
                          .title = "custom"},
    {.title = NULL},
};

enum { MOST_UNROLLED_BITS = 5 };

fadesim_status fs_read_modulation(const char *text, const char *name, fs_arena *arena,
                                  const fs_modulation **modulation, fadesim_error *error)
{
    fs_constellation read;
    FS_TRY(fs_parse_constellation(text, name, arena, &read, error));
    fs_modulation *own = FS_NEW(arena, fs_modulation, 1);
    if (!own)
        return fs_no_memory(error);
    const fs_modulation *row = &fs_modulations[FS_CUSTOM_POINTS];
    *own = (fs_modulation){row->choice, row->title, read.bits, 2, read.bits, 2, read.points};
    *modulation = own;
    return FADESIM_OK;
}

/* Half the distance between neighbouring levels of an axis. */
static double level_unit(const fs_modulation *modulation)
{
    const double levels = 1 << modulation->atom_bits;
    return sqrt(3 / (modulation->axes * (levels * levels - 1)));
}

double complex fs_atom_value(const fs_modulation *modulation, unsigned label)
{
    if (modulation->points)
        return modulation->points[label];
    unsigned place = 0;
    for (; label > 0; label >>= 1) /* undoes Gray's code */
        place ^= label;
    const double values = 1 << modulation->atom_bits;
    if (modulation->atom_axes == 2)
        return cexp(2 * M_PI * I * place / values);
    return (values - 1 - 2 * place) * level_unit(modulation);
}

double fs_largest_atom(const fs_modulation *modulation)
{
    double largest = cabs(fs_atom_value(modulation, 0));
    for (unsigned label = 1; modulation->points && label < 1U << modulation->bits; label++)
        largest = fmax(largest, cabs(modulation->points[label]));
    return largest;
}

double fs_least_distance(const fs_modulation *modulation)
{
    double least = cabs(fs_atom_value(modulation, 0) - fs_atom_value(modulation, 1));
    for (unsigned a = 1; modulation->points && a < 1U << modulation->bits; a++)
        for (unsigned b = 0; b < a; b++)
            least = fmin(least, cabs(modulation->points[a] - modulation->points[b]));
    return least;
}

bool fs_is_balanced(const fs_modulation *modulation)
{
    double complex sum = 0;
    double complex squares = 0;
    for (unsigned label = 0; modulation->points && label < 1U << modulation->bits; label++) {
        sum += modulation->points[label];
        squares += modulation->points[label] * modulation->points[label];
    }
    return fmax(cabs(sum), cabs(squares)) < ldexp(0.01, (int)modulation->bits);
}

static void point_stages(const fs_modulation *modulation, fs_recipe *recipe)
{
    fs_constant_table *points = fs_recipe_table(recipe, "modem_points", FS_FLOATS);
    for (unsigned label = 0; label < 1U << modulation->bits; label++) {
        fs_push_constant(points, creal(fs_atom_value(modulation, label)));
        fs_push_constant(points, cimag(fs_atom_value(modulation, label)));
    }
    fs_recipe_stage(recipe, "modem/points");
    if (modulation->points) {
        fs_recipe_stage(recipe, "modem/point_search");
        return;
    }
    fs_constant_table *turns = fs_recipe_table(recipe, "half_turns", FS_FLOATS);
    for (unsigned halvings = 0; halvings <= modulation->bits; halvings++) {
        fs_push_constant(turns, cos(ldexp(M_PI, -(int)halvings)));
        fs_push_constant(turns, sin(ldexp(M_PI, -(int)halvings)));
    }
    fs_recipe_stage(recipe, "modem/phase_slicer");
}

void fs_modulation_stages(const fs_modulation *modulation, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SYMBOL_BITS", modulation->bits);
    fs_recipe_int(recipe, "AXES", modulation->axes);
    fs_recipe_int(recipe, "ATOM_BITS", modulation->atom_bits);
    fs_recipe_int(recipe, "ATOM_AXES", modulation->atom_axes);
    fs_recipe_float(recipe, "LEVEL_UNIT", level_unit(modulation));
    fs_recipe_room(recipe, "ATOM_ROOM", 1U << modulation->atom_bits);
    fs_recipe_loops(recipe, "FOR_LABELS",
                    modulation->atom_bits > MOST_UNROLLED_BITS ? FS_PLAIN_LOOPS
                                                               : FS_UNROLLED_LOOPS);
    fs_recipe_stage(recipe, "modem/max_log");
    if (modulation->atom_axes == 1)
        fs_recipe_stage(recipe, "modem/qam");
    else if (modulation == &fs_modulations[FS_8PSK])
        fs_recipe_stage(recipe, "modem/psk8");
    else
        point_stages(modulation, recipe);
}
