#include "link/linear_code.h"

#include "base/bundle.h"

#include <math.h>

fadesim_status fs_linear_allocate(fs_linear_code *linear, const fs_modulation *modulation,
                                  fs_arena *arena, fadesim_error *error)
{
    linear->coords = linear->symbols * modulation->axes;
    linear->factors = FS_NEW(arena, double complex,
                             (size_t)2 * linear->symbols * linear->uses * linear->antennas);
    return linear->factors ? FADESIM_OK : fs_no_memory(error);
}

fadesim_status fs_linear_from_matrix(const fs_matrix *matrix, const fs_modulation *modulation,
                                     fs_arena *arena, fs_linear_code *linear, fadesim_error *error)
{
    *linear = (fs_linear_code){matrix->uses, matrix->antennas, matrix->symbols, 0, NULL};
    FS_TRY(fs_linear_allocate(linear, modulation, arena, error));
    const unsigned axes = modulation->axes;
    const unsigned entries = linear->uses * linear->antennas;
    double energy[FS_MAX_COORDS] = {0};
    double total = 0;
    for (unsigned i = 0; i < linear->coords; i++) {
        for (unsigned n = 0; n < entries; n++) {
            const double complex factor = matrix->entries[n].of[i * 2 / axes];
            linear->factors[i * entries + n] = factor;
            energy[i] += creal(factor * conj(factor)) / axes;
        }
        total += energy[i];
    }
    for (unsigned i = 0; i < linear->coords; i++)
        if (!(energy[i] > total * FS_NEGLIGIBLE * FS_NEGLIGIBLE))
            return fs_refuse(error, "the %s part of s%u is never sent, and %s needs it",
                             i % axes ? "imaginary" : "real", i / axes + 1,
                             modulation->choice.name);
    for (unsigned i = linear->coords; i < 2 * linear->symbols; i++)
        for (unsigned n = 0; n < entries; n++)
            linear->factors[i * entries + n] = matrix->entries[n].of[(i - linear->coords) * 2 + 1];
    for (unsigned n = 0; n < 2 * linear->symbols * entries; n++)
        linear->factors[n] *= sqrt(linear->uses / total);
    return FADESIM_OK;
}

fadesim_status fs_linear_named(const char *name, const fs_modulation *modulation, fs_arena *arena,
                               fs_linear_code *linear, fadesim_error *error)
{
    fs_arena scratch = {0};
    fs_matrix matrix;
    fadesim_status status = fs_parse_matrix(fs_bundle_find(fs_matrix_file.folder, name), name,
                                            &scratch, &matrix, error);
    if (status == FADESIM_OK)
        status = fs_linear_from_matrix(&matrix, modulation, arena, linear, error);
    fs_arena_free(&scratch);
    return status;
}

bool fs_is_silent(const fs_linear_code *linear, unsigned use, unsigned antenna)
{
    for (unsigned i = 0; i < linear->coords; i++)
        if (cabs(*fs_factor(linear, i, use, antenna)) >= FS_NEGLIGIBLE)
            return false;
    return true;
}

static bool coupling_over(const fs_linear_code *linear, unsigned i, unsigned j, unsigned first_use,
                          unsigned uses, fs_hermitian *q)
{
    *q = (fs_hermitian){0};
    bool coupled = false;
    for (unsigned a = 0; a < linear->antennas; a++)
        for (unsigned b = a; b < linear->antennas; b++) {
            double complex sum = 0;
            for (unsigned t = first_use; t < first_use + uses; t++)
                sum += conj(*fs_factor(linear, i, t, a)) * *fs_factor(linear, j, t, b) +
                       conj(*fs_factor(linear, j, t, a)) * *fs_factor(linear, i, t, b);
            if (fabs(creal(sum)) + fabs(cimag(sum)) < FS_NEGLIGIBLE)
                continue;
            q->at[a][b] = sum / 2;
            q->at[b][a] = conj(sum) / 2;
            coupled = true;
        }
    return coupled;
}

bool fs_coupling(const fs_linear_code *linear, unsigned i, unsigned j, fs_hermitian *q)
{
    return coupling_over(linear, i, j, 0, linear->uses, q);
}

bool fs_same_hermitian(const fs_hermitian *a, const fs_hermitian *b)
{
    for (unsigned i = 0; i < FS_MAX_MATRIX_ANTENNAS; i++)
        for (unsigned k = 0; k < FS_MAX_MATRIX_ANTENNAS; k++)
            if (a->at[i][k] != b->at[i][k] && cabs(a->at[i][k] - b->at[i][k]) > FS_NEGLIGIBLE)
                return false;
    return true;
}

bool fs_interfere(const fs_linear_code *linear, unsigned i, unsigned j, bool by_use)
{
    const unsigned held = by_use ? 1 : linear->uses;
    fs_hermitian q;
    for (unsigned t = 0; t < linear->uses; t += held)
        if (coupling_over(linear, i, j, t, held, &q))
            return true;
    return false;
}

/* The two axes of an 8PSK symbol can be decided by its angle only if their gains are equal. */
static bool atoms_are_round(const fs_linear_code *linear, const fs_modulation *modulation,
                            unsigned held)
{
    fs_hermitian real;
    fs_hermitian imaginary;
    for (unsigned i = 0; modulation->atom_axes == 2 && i < linear->coords; i += 2)
        for (unsigned t = 0; t < linear->uses; t += held) {
            coupling_over(linear, i, i, t, held, &real);
            coupling_over(linear, i + 1, i + 1, t, held, &imaginary);
            if (!fs_same_hermitian(&real, &imaginary))
                return false;
        }
    return true;
}

fs_groups fs_linear_groups(const fs_linear_code *linear, const fs_modulation *modulation,
                           bool by_use)
{
    const unsigned held = by_use ? 1 : linear->uses;
    const unsigned axes = modulation->atom_axes;
    const unsigned atoms = linear->coords / axes;
    fs_groups groups = {.orthogonal = atoms_are_round(linear, modulation, held)};
    unsigned group_of[FS_MAX_COORDS];
    for (unsigned atom = 0; atom < FS_MAX_COORDS; atom++)
        group_of[atom] = atom;
    for (unsigned j = 0; j < linear->coords; j++)
        for (unsigned i = 0; i < j; i++) {
            const unsigned kept = group_of[i / axes];
            const unsigned merged = group_of[j / axes];
            if ((kept == merged && !groups.orthogonal) || !fs_interfere(linear, i, j, by_use))
                continue;
            groups.orthogonal = false;
            for (unsigned atom = 0; atom < atoms; atom++)
                group_of[atom] = group_of[atom] == merged ? kept : group_of[atom];
        }

    unsigned placed = 0;
    for (unsigned group = 0; group < atoms; group++) {
        const unsigned first = placed;
        for (unsigned atom = 0; atom < atoms; atom++)
            if (group_of[atom] == group)
                groups.order[placed++] = (unsigned char)atom;
        if (placed > first)
            groups.start[++groups.count] = (unsigned char)placed;
        groups.largest = placed - first > groups.largest ? placed - first : groups.largest;
    }
    return groups;
}
