#include "theory/basis.h"

#include "theory/eigenvectors.h"

#include <math.h>

/* As the recursion in kernels/channel/gaussian.cl. */
static void fill_cholesky(double rho, size_t size, double *factor)
{
    for (size_t row = 0; row < size; row++) {
        for (size_t column = 0; column < row; column++)
            factor[row * size + column] = rho * factor[(row - 1) * size + column];
        factor[row * size + row] = row > 0 ? sqrt(1 - rho * rho) : 1;
    }
}

/* product = (matrix factor)^H; done twice to a Hermitian matrix, that is factor^H matrix factor. */
static void multiply_and_turn(const double complex *matrix, const double *factor, size_t size,
                              double complex *product)
{
    for (size_t row = 0; row < size; row++)
        for (size_t column = 0; column < size; column++) {
            double complex sum = 0;
            for (size_t k = row; k < size; k++)
                sum += conj(matrix[column * size + k]) * factor[k * size + row];
            product[row * size + column] = sum;
        }
}

fadesim_status fs_find_basis(const double complex *a, double scale, size_t size, double rho,
                             double direct, fs_arena *arena, fs_basis *found, fadesim_error *error)
{
    double *factor = FS_NEW(arena, double, size *size);
    double complex *matrix = FS_NEW(arena, double complex, size *size);
    *found =
        (fs_basis){size, FS_NEW(arena, double, size), FS_NEW(arena, double, size),
                   FS_NEW(arena, double complex, size *size), FS_NEW(arena, double complex, size)};
    if (!factor || !matrix || !found->strengths || !found->white_direct || !found->vectors ||
        !found->direct)
        return fs_no_memory(error);
    for (size_t i = 0; i < size * size; i++)
        matrix[i] = a ? a[i] : i % (size + 1) == 0;
    fill_cholesky(rho, size, factor);
    multiply_and_turn(matrix, factor, size, found->vectors);
    multiply_and_turn(found->vectors, factor, size, matrix);
    fs_diagonalise(matrix, found->vectors, size);
    for (size_t i = 0; i < size; i++) {
        const double strength = creal(matrix[i * size + i]);
        found->strengths[i] = strength > 1e-13 * (double)size ? scale * strength : 0;
        found->white_direct[i] = direct * (i > 0 ? sqrt((1 - rho) / (1 + rho)) : 1);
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
