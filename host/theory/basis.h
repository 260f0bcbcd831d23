/* The directions along which one side's correlated gains are independent. */
#ifndef FS_THEORY_BASIS_H
#define FS_THEORY_BASIS_H

#include "link/facts.h"

/* One side's white gains x make its gains L (white_direct + x), where L is the Cholesky factor of
 * its correlation. A Hermitian matrix A on the gains is then vectors diag(strengths) vectors^H in
 * x. */
typedef struct {
    size_t size;
    double *strengths;
    double complex *white_direct, *vectors, *direct; /* white_direct along each vector */
    bool holds_direct;                               /* a singular L may give no such direct part */
} fs_basis;

/* For `scale` times A, which is stored by rows, or times the identity if it is NULL. Each antenna
 * has the direct part `direct`. */
fadesim_status fs_find_basis(const double complex *a, double scale, size_t size,
                             fs_correlation correlation, double direct, fs_arena *arena,
                             fs_basis *found, fadesim_error *error);

/* L, by rows, for R[i][k] = rho^(k - i) where k >= i; and an entry of any side's L. */
void fs_exponential_factor(double complex rho, size_t size, double complex *factor);
double complex fs_factor_entry(fs_correlation side, size_t size, size_t row, size_t column);

/* Whether the directions are the antennas themselves. */
bool fs_is_diagonal(const fs_basis *basis);

#endif
