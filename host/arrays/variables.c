#include "arrays/variables.h"

#include "base/text.h"

#include <string.h>

enum { MOST_VARIABLES = 10000, MOST_LISTED = 5 };

typedef enum { NO_GAINS, SCALAR, REAL_VECTOR, REAL_MATRIX, COMPLEX_OR_STACKED } likeness;

fadesim_status fs_add_variable(fs_variables *list, fs_variable variable, fs_arena *arena,
                               fadesim_error *error)
{
    if (list->count == MOST_VARIABLES)
        return fs_refuse(error, "it has more than %d variables, the limit", MOST_VARIABLES);
    for (const char *rest = variable.name; *rest; rest += fs_utf8_length(rest))
        if (fs_utf8_length(rest) == 0 || (unsigned char)*rest < ' ')
            return fs_refuse(error, "the file is damaged: a variable's name is not text");
    variable.name = fs_arena_copy(arena, variable.name, strlen(variable.name));
    list->items = fs_arena_grow(arena, list->items, list->count, sizeof variable);
    if (!variable.name || !list->items)
        return fs_no_memory(error);
    list->items[list->count++] = variable;
    return FADESIM_OK;
}

/* Gains are often saved with their carrier, their times or their positions. */
static likeness likeness_of(const fs_numbers *array)
{
    const fs_shape *shape = &array->shape;
    if (array->kind == FS_NO_NUMBERS || fs_element_count(shape) == 0)
        return NO_GAINS;
    if (fs_element_count(shape) == 1)
        return SCALAR;
    if (array->is_complex || shape->dimensions > 2)
        return COMPLEX_OR_STACKED;
    return shape->dimensions == 2 && shape->lengths[0] > 1 && shape->lengths[1] > 1 ? REAL_MATRIX
                                                                                    : REAL_VECTOR;
}

static fadesim_status refuse_listing(const fs_variables *list, likeness least, const char *start,
                                     fadesim_error *error)
{
    fs_text names = {0};
    size_t listed = 0;
    for (const fs_variable *item = list->items; item < list->items + list->count; item++)
        if (likeness_of(&item->array) >= least && listed++ < MOST_LISTED)
            fs_text_printf(&names, "%s%.30s %s", listed > 1 ? ", " : "", item->name,
                           fs_text_of_shape(&item->array.shape).text);
    fs_explain(error, "%s: %s%s", start, fs_text_string(&names),
               listed > MOST_LISTED ? ", ..." : "");
    fs_text_free(&names);
    return FADESIM_ERROR_INPUT;
}

fadesim_status fs_choose_variable(const fs_variables *list, const char *name, size_t *place,
                                  fadesim_error *error)
{
    likeness best = NO_GAINS;
    for (size_t i = 0; i < list->count; i++)
        if (likeness_of(&list->items[i].array) > best)
            best = likeness_of(&list->items[i].array);
    if (best == NO_GAINS)
        return fs_refuse(error, "it holds no array of numbers; save the gains as a full array of "
                                "their own, outside any struct or cell");
    size_t found = 0;
    for (size_t i = 0; i < list->count; i++)
        if (name ? strcmp(list->items[i].name, name) == 0
                 : likeness_of(&list->items[i].array) == best) {
            *place = i;
            found++;
        }
    if (found > 1 && !name)
        return refuse_listing(
            list, best, "several arrays can be gains; name one with --channel-variable", error);
    if (found == 0 || list->items[*place].array.kind == FS_NO_NUMBERS)
        return refuse_listing(list, SCALAR,
                              "--channel-variable names none of its arrays of numbers", error);
    return fs_check_array_size(&list->items[*place].array, error);
}
