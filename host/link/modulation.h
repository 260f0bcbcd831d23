/* The constellations, with mean energy 1. All but a user's own are Gray-coded. */
#ifndef FS_LINK_MODULATION_H
#define FS_LINK_MODULATION_H

#include "link/choice.h"
#include "link/recipe.h"

#include <complex.h>

/* An atom is the smallest part of a symbol that takes its values freely: one axis of PAM or QAM, or
 * else the whole symbol. Unless it has `points`, an atom of two axes lies on a circle. */
typedef struct {
    fs_choice choice;
    const char *title;
    unsigned bits, axes;
    unsigned atom_bits, atom_axes;
    const double complex *points; /* by label */
} fs_modulation;

typedef enum {
    FS_BPSK,
    FS_QPSK,
    FS_8PSK,
    FS_16QAM,
    FS_64QAM,
    FS_256QAM,
    FS_1024QAM,
    FS_16PSK,
    FS_32PSK,
    FS_64PSK,
    FS_4PAM,
    FS_8PAM,
    FS_16PAM,
    FS_CUSTOM_POINTS,
    FS_MODULATIONS
} fs_mod;

extern const fs_modulation fs_modulations[FS_MODULATIONS + 1];

/* From the text of a constellation's file. */
fadesim_status fs_read_modulation(const char *text, const char *name, fs_arena *arena,
                                  const fs_modulation **modulation, fadesim_error *error);

/* The symbols lie evenly on a circle. */
static inline bool fs_is_psk(const fs_modulation *modulation)
{
    return !modulation->points && (modulation->atom_bits == 1 || modulation->atom_axes == 2);
}

/* An atom's value for a label; real unless it has two axes. */
double complex fs_atom_value(const fs_modulation *modulation, unsigned label);

double fs_largest_atom(const fs_modulation *modulation);
double fs_least_distance(const fs_modulation *modulation);

/* Whether the symbols have mean 0, and equal and uncorrelated axes if they have two. */
bool fs_is_balanced(const fs_modulation *modulation);

void fs_modulation_stages(const fs_modulation *modulation, fs_recipe *recipe);

#endif
