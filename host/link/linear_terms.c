#include "link/linear_terms.h"

#include <math.h>

/* A linear code past these sizes loops over its tables, because unrolled it would take minutes to
 * build.
 */
enum {
    MOST_REGISTER_BYTES = 256,
    MOST_REGISTER_COORDS = 8,
    MOST_UNROLLED_TERMS = 640,
    MOST_UNROLLED_ENTRIES = 64,
    MOST_UNROLLED_COORDS = 16
};

/* The non-zero entries of a real matrix, as kernels' APPLY_TERMS reads them. Without tables, the
 * terms are only counted. */
typedef struct {
    fs_constant_table *row, *column, *weight;
    unsigned count;
} term_list;

static void add_term(term_list *terms, unsigned row, unsigned column, double weight)
{
    if (fabs(weight) < FS_NEGLIGIBLE)
        return;
    terms->count++;
    if (!terms->row)
        return;
    fs_push_constant(terms->row, row);
    fs_push_constant(terms->column, column);
    fs_push_constant(terms->weight, weight);
}

static void list_encoder_terms(const fs_linear_code *linear, term_list *terms)
{
    const unsigned entries = linear->uses * linear->antennas;
    for (unsigned n = 0; n < entries; n++)
        for (unsigned i = 0; i < linear->coords; i++) {
            add_term(terms, 2 * n, i, creal(linear->factors[i * entries + n]));
            add_term(terms, 2 * n + 1, i, cimag(linear->factors[i * entries + n]));
        }
}

/* h^H Q h = sum Q[a][a] W[a][a] + 2 sum over a < b of Re(Q[a][b] W[a][b]), with W as form_gram
 * in kernels/receivers/held_gram.cl lays it out. */
static void list_gram_terms(const fs_linear_code *linear, term_list *terms)
{
    const unsigned tx = linear->antennas;
    unsigned entry = 0;
    fs_hermitian q;
    for (unsigned j = 0; j < linear->coords; j++)
        for (unsigned i = 0; i <= j; i++, entry++) {
            if (!fs_coupling(linear, i, j, &q))
                continue;
            for (unsigned b = 0; b < tx; b++) {
                for (unsigned a = 0; a < b; a++) {
                    add_term(terms, entry, a * tx + b, 2 * creal(q.at[a][b]));
                    add_term(terms, entry, b * tx + a, -2 * cimag(q.at[a][b]));
                }
                add_term(terms, entry, b * tx + b, creal(q.at[b][b]));
            }
        }
}

fs_loops fs_linear_loops(const fs_linear_code *linear)
{
    if (linear->coords > MOST_UNROLLED_COORDS ||
        linear->uses * linear->antennas > MOST_UNROLLED_ENTRIES)
        return FS_PLAIN_LOOPS;
    term_list terms = {0};
    list_encoder_terms(linear, &terms);
    list_gram_terms(linear, &terms);
    if (terms.count > MOST_UNROLLED_TERMS)
        return FS_PLAIN_LOOPS;
    return linear->coords <= MOST_REGISTER_COORDS ? FS_UNROLLED_LOOPS : FS_MIDDLING_LOOPS;
}

void fs_add_encoder_terms(const fs_linear_code *linear, fs_recipe *recipe)
{
    term_list terms = {0};
    terms.row = fs_recipe_table(recipe, "encoder_row", FS_UINTS);
    terms.column = fs_recipe_table(recipe, "encoder_column", FS_UINTS);
    terms.weight = fs_recipe_table(recipe, "encoder_weight", FS_FLOATS);
    list_encoder_terms(linear, &terms);
    fs_recipe_int(recipe, "encoder_COUNT", terms.count);
}

void fs_add_gram_terms(const fs_linear_code *linear, fs_recipe *recipe)
{
    term_list terms = {0};
    terms.row = fs_recipe_table(recipe, "gram_term_row", FS_UINTS);
    terms.column = fs_recipe_table(recipe, "gram_term_column", FS_UINTS);
    terms.weight = fs_recipe_table(recipe, "gram_term_weight", FS_FLOATS);
    list_gram_terms(linear, &terms);
    fs_recipe_int(recipe, "gram_term_COUNT", terms.count);
}

void fs_add_working_array(fs_recipe *recipe, fs_loops loops, fs_array array)
{
    const bool small = loops == FS_UNROLLED_LOOPS && fs_array_bytes(&array) <= MOST_REGISTER_BYTES;
    fs_recipe_array(recipe, array.name, array.element, small ? FS_UNROLLED : FS_OWN, array.count);
}
