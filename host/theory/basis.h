/* The directions along which one side's correlated gains are independent. */
#ifndef FS_THEORY_BASIS_H
#define FS_THEORY_BASIS_H

#include "base/arena.h"

#include <complex.h>
#include <stdbool.h>

/* One side's white gains x make its gains L (white_direct + x), where L is the Cholesky factor of
 * its correlation. A Hermitian matrix A on the gains is then vectors diag(strengths) vectors^H in
 * x. */
typedef struct {
    size_t size;
    double *strengths, *white_direct;
    double complex *vectors, *direct; /* white_direct along each vector */
} fs_basis;

/* For `scale` times A, which is stored by rows, or times the identity if it is NULL. Neighbouring
 * antennas have the correlation rho, and each has the direct part `direct`. */
fadesim_status fs_find_basis(const double complex *a, double scale, size_t size, double rho,
                             double direct, fs_arena *arena, fs_basis *found, fadesim_error *error);

/* Whether the directions are the antennas themselves. */
bool fs_is_diagonal(const fs_basis *basis);

#endif
