#include "theory/basis.h"

#include "theory/eigenvectors.h"

#include <math.h>

/* As the recursion in kernels/channel/neighbours.cl. */
static double complex exponential_entry(double complex rho, size_t row, size_t column)
{
    double complex entry = column > 0 ? sqrt(fmax(1 - creal(rho * conj(rho)), 0)) : 1;
    for (size_t i = column; i < row; i++)
        entry *= conj(rho);
    return column <= row ? entry : 0;
}

void fs_exponential_factor(double complex rho, size_t size, double complex *factor)
{
    for (size_t i = 0; i < size * size; i++)
        factor[i] = exponential_entry(rho, i / size, i % size);
}

double complex fs_factor_entry(fs_correlation side, size_t size, size_t row, size_t column)
{
    return side.factor ? side.factor[row * size + column]
                       : exponential_entry(side.rho, row, column);
}

/* Solves L white_direct = direct. */
static void whiten_direct(fs_correlation side, const double complex *factor, double direct,
                          fs_basis *basis)
{
    const size_t size = basis->size;
    basis->holds_direct = true;
    for (size_t i = 0; i < size; i++) {
        double complex rest = direct;
        for (size_t k = 0; k < i; k++)
            rest -= factor[i * size + k] * basis->white_direct[k];
        const double pivot = creal(factor[i * size + i]);
        if (pivot < 1e-7)
            basis->holds_direct = basis->holds_direct && cabs(rest) <= 1e-7 * direct;
        else if (i > 0 && !side.factor)
            basis->white_direct[i] = direct * sqrt((1 - side.rho) / (1 + side.rho));
        else
            basis->white_direct[i] = rest / pivot;
    }
}

/* product = (matrix factor)^H; done twice to a Hermitian matrix, that is factor^H matrix factor. */
static void multiply_and_turn(const double complex *matrix, const double complex *factor,
                              size_t size, double complex *product)
{
    for (size_t row = 0; row < size; row++)
        for (size_t column = 0; column < size; column++) {
            double complex sum = 0;
            for (size_t k = row; k < size; k++)
                sum += conj(matrix[column * size + k]) * conj(factor[k * size + row]);
            product[row * size + column] = sum;
        }
}

fadesim_status fs_find_basis(const double complex *a, double scale, size_t size,
                             fs_correlation correlation, double direct, fs_arena *arena,
                             fs_basis *found, fadesim_error *error)
{
    double complex *factor = FS_NEW(arena, double complex, size *size);
    double complex *matrix = FS_NEW(arena, double complex, size *size);
    *found = (fs_basis){size,
                        FS_NEW(arena, double, size),
                        FS_NEW(arena, double complex, size),
                        FS_NEW(arena, double complex, size *size),
                        FS_NEW(arena, double complex, size),
                        false};
    if (!factor || !matrix || !found->strengths || !found->white_direct || !found->vectors ||
        !found->direct)
        return fs_no_memory(error);
    for (size_t i = 0; i < size * size; i++) {
        matrix[i] = a ? a[i] : i % (size + 1) == 0;
        factor[i] = fs_factor_entry(correlation, size, i / size, i % size);
    }
    whiten_direct(correlation, factor, direct, found);
    multiply_and_turn(matrix, factor, size, found->vectors);
    multiply_and_turn(found->vectors, factor, size, matrix);
    fs_diagonalise(matrix, found->vectors, size);
    for (size_t i = 0; i < size; i++) {
        const double strength = creal(matrix[i * size + i]);
        found->strengths[i] = strength > 1e-13 * (double)size ? scale * strength : 0;
    }
    for (size_t antenna = 0; antenna < size; antenna++)
        for (size_t i = 0; i < size; i++)
            found->direct[i] +=
                conj(found->vectors[antenna * size + i]) * found->white_direct[antenna];
    return FADESIM_OK;
}

bool fs_is_diagonal(const fs_basis *basis)
{
    for (size_t i = 0; i < basis->size; i++)
        if (basis->vectors[i * basis->size + i] != 1)
            return false;
    return true;
}
