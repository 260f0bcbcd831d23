#include "theory/eigenvectors.h"

#include <math.h>
#include <string.h>

enum { MOST_SWEEPS = 40 };

/* (x, y) <- (c x - s* y, s x + c y) for `count` pairs. Part by part, since a complex product
 * would stop to look for infinities. */
static void rotate(double complex *x, double complex *y, size_t stride, size_t count, double c,
                   double complex s)
{
    const double re = creal(s);
    const double im = cimag(s);
    for (size_t i = 0; i < count * stride; i += stride) {
        const double *first = (const double *)&x[i];
        const double *second = (const double *)&y[i];
        const double turned[2][2] = {
            {c * first[0] - (re * second[0] + im * second[1]),
             c * first[1] - (re * second[1] - im * second[0])},
            {(re * first[0] - im * first[1]) + c * second[0],
             (re * first[1] + im * first[0]) + c * second[1]},
        };
        memcpy(&x[i], turned[0], sizeof x[i]);
        memcpy(&y[i], turned[1], sizeof y[i]);
    }
}

/* Returns false if entry (p, q) is as good as 0 already. */
static bool annul(double complex *matrix, double complex *vectors, size_t size, size_t p, size_t q,
                  double negligible)
{
    const double complex entry = matrix[p * size + q];
    const double length = sqrt(creal(entry * conj(entry)));
    if (length <= negligible)
        return false;
    const double cotangent = creal(matrix[q * size + q] - matrix[p * size + p]) / (2 * length);
    const double tangent =
        copysign(1, cotangent) / (fabs(cotangent) + sqrt(1 + cotangent * cotangent));
    const double c = 1 / sqrt(1 + tangent * tangent);
    const double complex s = entry * (tangent * c / length);
    rotate(matrix + p, matrix + q, size, size, c, s);
    rotate(matrix + p * size, matrix + q * size, 1, size, c, conj(s));
    if (vectors)
        rotate(vectors + p, vectors + q, size, size, c, s);
    return true;
}

void fs_diagonalise(double complex *matrix, double complex *vectors, size_t size)
{
    double trace = 0;
    for (size_t i = 0; i < size; i++)
        trace += fabs(creal(matrix[i * size + i]));
    for (size_t i = 0; vectors && i < size * size; i++)
        vectors[i] = i % (size + 1) == 0;
    bool turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
        turned = false;
        for (size_t p = 0; p < size; p++)
            for (size_t q = p + 1; q < size; q++)
                turned |= annul(matrix, vectors, size, p, q, 1e-15 * trace);
    }
}

void fs_eigenvalues(const fs_hermitian *matrix, unsigned size, double *rising)
{
    double complex packed[FS_MAX_MATRIX_ANTENNAS * FS_MAX_MATRIX_ANTENNAS];
    for (size_t row = 0; row < size; row++)
        memcpy(packed + row * size, matrix->at[row], size * sizeof *packed);
    fs_diagonalise(packed, NULL, size);
    for (unsigned i = 0; i < size; i++) {
        const double value = creal(packed[i * size + i]);
        unsigned place = i;
        for (; place > 0 && rising[place - 1] > value; place--)
            rising[place] = rising[place - 1];
        rising[place] = value;
    }
}

/* Cholesky's method: the lower triangle becomes the L for which the matrix was L L^H. */
static bool factorise(fs_hermitian *matrix, unsigned size)
{
    for (unsigned row = 0; row < size; row++)
        for (unsigned column = 0; column <= row; column++) {
            double complex rest = matrix->at[row][column];
            for (unsigned k = 0; k < column; k++)
                rest -= matrix->at[row][k] * conj(matrix->at[column][k]);
            if (column == row && !(creal(rest) > 0))
                return false;
            matrix->at[row][column] =
                column == row ? sqrt(creal(rest)) : rest / creal(matrix->at[column][column]);
        }
    return true;
}

/* (L^-1 A)^H; done twice to a Hermitian matrix, that is L^-1 A L^-H. */
static fs_hermitian divided_and_turned(const fs_hermitian *a, const fs_hermitian *l, unsigned size)
{
    fs_hermitian turned = {0};
    for (unsigned column = 0; column < size; column++)
        for (unsigned row = 0; row < size; row++) {
            double complex rest = a->at[row][column];
            for (unsigned k = 0; k < row; k++)
                rest -= l->at[row][k] * conj(turned.at[column][k]);
            turned.at[column][row] = conj(rest) / creal(l->at[row][row]);
        }
    return turned;
}

bool fs_relative_eigenvalues(const fs_hermitian *a, const fs_hermitian *b, unsigned size,
                             double *rising)
{
    fs_hermitian factor = *b;
    if (!factorise(&factor, size))
        return false;
    const fs_hermitian half = divided_and_turned(a, &factor, size);
    const fs_hermitian whitened = divided_and_turned(&half, &factor, size);
    fs_eigenvalues(&whitened, size, rising);
    return true;
}
