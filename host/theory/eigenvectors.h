/* Eigenvectors with the same bits on every machine. Where eigenvalues repeat, each build of a
 * library would pick a basis of its own, and draws made along it would differ. */
#ifndef FS_THEORY_EIGENVECTORS_H
#define FS_THEORY_EIGENVECTORS_H

#include "link/linear_code.h"

/* Jacobi's method, on a Hermitian matrix stored by rows. It leaves the eigenvalues on the diagonal,
 * and sets the columns of `vectors`, unless that is NULL; for a diagonal matrix they are the
 * identity. */
void fs_diagonalise(double complex *matrix, double complex *vectors, size_t size);

/* Of the matrix's first `size` rows and columns. */
void fs_eigenvalues(const fs_hermitian *matrix, unsigned size, double *rising);

/* The values for which A x = value B x. False unless B is positive definite. */
bool fs_relative_eigenvalues(const fs_hermitian *a, const fs_hermitian *b, unsigned size,
                             double *rising);

#endif
