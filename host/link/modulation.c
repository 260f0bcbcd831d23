#include "link/modulation.h"

#include <math.h>

const fs_modulation fs_modulations[] = {
    [FS_BPSK] = {{"bpsk", "1 bit a symbol", .aliases = {"2psk"}}, "BPSK", 1, 1, 1, 1},
    [FS_QPSK] = {{"qpsk", "2 bits", .aliases = {"4qam", "4psk"}}, "QPSK", 2, 2, 1, 1},
    [FS_8PSK] = {{"8psk", "3 bits", .aliases = {"8-psk", "psk8"}}, "8PSK", 3, 2, 3, 2},
    [FS_16QAM] = {{"16qam", "4 bits", .aliases = {"16-qam", "qam16"}}, "16QAM", 4, 2, 2, 1},
    [FS_64QAM] = {{"64qam", "6 bits", .aliases = {"64-qam", "qam64"}}, "64QAM", 6, 2, 3, 1},
    [FS_256QAM] = {{"256qam", "8 bits", .aliases = {"256-qam", "qam256"}}, "256QAM", 8, 2, 4, 1},
    {.title = NULL},
};

/* Half the distance between neighbouring levels of an axis. */
static double level_unit(const fs_modulation *modulation)
{
    const double levels = 1 << modulation->atom_bits;
    return sqrt(3 / (modulation->axes * (levels * levels - 1)));
}

double complex fs_atom_value(const fs_modulation *modulation, unsigned label)
{
    const unsigned place = label ^ label >> 1 ^ label >> 2 ^ label >> 3; /* undoes Gray's code */
    const double values = 1 << modulation->atom_bits;
    if (modulation->atom_axes == 2)
        return cexp(2 * M_PI * I * place / values);
    return (values - 1 - 2 * place) * level_unit(modulation);
}

void fs_modulation_stages(const fs_modulation *modulation, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SYMBOL_BITS", modulation->bits);
    fs_recipe_int(recipe, "AXES", modulation->axes);
    fs_recipe_int(recipe, "ATOM_BITS", modulation->atom_bits);
    fs_recipe_int(recipe, "ATOM_AXES", modulation->atom_axes);
    fs_recipe_float(recipe, "LEVEL_UNIT", level_unit(modulation));
    fs_recipe_room(recipe, "ATOM_ROOM", 1U << modulation->atom_bits);
    fs_recipe_stage(recipe, "modem/max_log");
    fs_recipe_stage(recipe, modulation->atom_axes == 2 ? "modem/psk8" : "modem/qam");
}
