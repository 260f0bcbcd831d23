/* The constellations: Gray-coded, with mean energy 1. */
#ifndef FS_LINK_MODULATION_H
#define FS_LINK_MODULATION_H

#include "link/choice.h"
#include "link/recipe.h"

#include <complex.h>

/* An atom is the smallest part of a symbol that takes its values freely: one axis of BPSK or QAM,
 * or a whole 8PSK symbol. */
typedef struct {
    fs_choice choice;
    const char *title;
    unsigned bits, axes;
    unsigned atom_bits, atom_axes;
} fs_modulation;

typedef enum { FS_BPSK, FS_QPSK, FS_8PSK, FS_16QAM, FS_64QAM, FS_256QAM, FS_MODULATIONS } fs_mod;

extern const fs_modulation fs_modulations[FS_MODULATIONS + 1];

/* All symbols have the same energy. */
static inline bool fs_is_psk(const fs_modulation *modulation)
{
    return modulation->atom_bits == 1 || modulation->atom_axes == 2;
}

/* An atom's value for a label; real unless it has two axes. */
double complex fs_atom_value(const fs_modulation *modulation, unsigned label);

void fs_modulation_stages(const fs_modulation *modulation, fs_recipe *recipe);

#endif
