/* Rows of numbers, as a constellation and as a correlation matrix. */
#include "harness.h"
#include "inputs/constellation.h"
#include "inputs/correlation.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_arena arena = {0};
    fadesim_error error = {""};
    fs_constellation read;
    fs_correlation_matrix matrix;
    const char *text = NULL;
    const char *path = save_input("input.csv", data, size);
    if (accepted(fs_read_text(path, &fs_constellation_file, &arena, &text, &error), &error)) {
        if (accepted(fs_parse_constellation(text, path, &arena, &read, &error), &error)) {
            double energy = 0;
            for (unsigned i = 0; i < 1U << read.bits; i++)
                energy += pow(cabs(read.points[i]), 2);
            REQUIRE(fabs(ldexp(energy, -(int)read.bits) - 1) < 1e-9);
        }
        if (accepted(fs_parse_correlation(text, path, 2, &arena, &matrix, &error), &error))
            REQUIRE(matrix.entries[0] == 1 && matrix.entries[1] == conj(matrix.entries[2]));
    }
    fs_arena_free(&arena);
    return 0;
}
