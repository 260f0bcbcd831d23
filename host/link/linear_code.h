/* A linear space-time code as numbers: X = sum over i of v_i C_i, where v holds the real
 * coordinates of the symbols (for BPSK, only the real parts). */
#ifndef FS_LINK_LINEAR_CODE_H
#define FS_LINK_LINEAR_CODE_H

#include "inputs/matrix.h"
#include "link/modulation.h"

enum { FS_MAX_COORDS = 2 * FS_MAX_MATRIX_SYMBOLS };

/* Factors below this are rounding error, given that a linear code has power 1. */
#define FS_NEGLIGIBLE 1e-9

typedef struct {
    unsigned uses, antennas, symbols, coords;
    /* C_i, by coordinate, use and antenna. Past `coords`, a matrix under BPSK keeps the factors of
     * the imaginary parts. */
    double complex *factors;
} fs_linear_code;

/* The atoms (link/modulation.h) in groups that do not interfere, whatever the channel. */
typedef struct {
    unsigned count, largest;
    unsigned char order[FS_MAX_COORDS];     /* the atoms, group by group */
    unsigned char start[FS_MAX_COORDS + 1]; /* each group's place in `order` */
    bool orthogonal;                        /* every coordinate can be decided as if alone */
} fs_groups;

/* A Hermitian matrix Q, which weighs one receive antenna's gains: h^H Q h. */
typedef struct {
    double complex at[FS_MAX_MATRIX_ANTENNAS][FS_MAX_MATRIX_ANTENNAS];
} fs_hermitian;

static inline double complex *fs_factor(const fs_linear_code *linear, unsigned coord, unsigned use,
                                        unsigned antenna)
{
    return &linear->factors[((size_t)coord * linear->uses + use) * linear->antennas + antenna];
}

/* Allocates a silent linear code of the size that *linear has. */
fadesim_status fs_linear_allocate(fs_linear_code *linear, const fs_modulation *modulation,
                                  fs_arena *arena, fadesim_error *error);

/* The matrix scaled to mean power 1 per use under the modulation. */
fadesim_status fs_linear_from_matrix(const fs_matrix *matrix, const fs_modulation *modulation,
                                     fs_arena *arena, fs_linear_code *linear, fadesim_error *error);

/* The same for a file of data/matrices/. */
fadesim_status fs_linear_named(const char *name, const fs_modulation *modulation, fs_arena *arena,
                               fs_linear_code *linear, fadesim_error *error);

bool fs_is_silent(const fs_linear_code *linear, unsigned use, unsigned antenna);

/* The Q that gives entry (i, j) of the receiver's Gram matrix: the Hermitian part of
 * C_i^H C_j. Returns false if it is zero. */
bool fs_coupling(const fs_linear_code *linear, unsigned i, unsigned j, fs_hermitian *q);

bool fs_same_hermitian(const fs_hermitian *a, const fs_hermitian *b);

/* `by_use` is for gains that change inside a block: then each use must keep the coordinates apart.
 */
bool fs_interfere(const fs_linear_code *linear, unsigned i, unsigned j, bool by_use);
fs_groups fs_linear_groups(const fs_linear_code *linear, const fs_modulation *modulation,
                           bool by_use);

#endif
