#include "link/recipe.h"

#include <math.h>
#include <string.h>

/* The list with room for one more; or as it was, once memory has run out. */
static void *grown(fs_recipe *recipe, void *items, size_t count, size_t size)
{
    void *longer = recipe->failed ? NULL : fs_arena_grow(&recipe->arena, items, count, size);
    recipe->failed = !longer;
    return longer ? longer : items;
}

static void add_name(fs_recipe *recipe, const char ***names, size_t *count, const char *name)
{
    for (size_t i = 0; i < *count; i++)
        if (strcmp((*names)[i], name) == 0)
            recipe->given_twice = name;
    *names = grown(recipe, *names, *count, sizeof name);
    if (!recipe->failed)
        (*names)[(*count)++] = name;
}

static void claim(fs_recipe *recipe, const char *name)
{
    add_name(recipe, &recipe->names, &recipe->name_count, name);
}

void fs_recipe_stage(fs_recipe *recipe, const char *stage)
{
    add_name(recipe, &recipe->stages, &recipe->stage_count, stage);
}

static bool varies(const fs_recipe *recipe, const char *name)
{
    return recipe->fixes && !recipe->fixes(name);
}

void fs_recipe_int(fs_recipe *recipe, const char *name, long long value)
{
    if (varies(recipe, name)) {
        fs_recipe_value(recipe, name, FS_UINTS, (uint32_t)value);
        fs_text_printf(&recipe->constants, "#define %s ((int)%s_TABLE(f)[0])\n", name, name);
        return;
    }
    claim(recipe, name);
    fs_text_printf(&recipe->constants, "#define %s (%lld)\n", name, value);
}

/* Hexadecimal, so that no compiler rounds it its own way. */
void fs_recipe_float(fs_recipe *recipe, const char *name, double value)
{
    if (varies(recipe, name)) {
        fs_recipe_value(recipe, name, FS_FLOATS, value);
        fs_text_printf(&recipe->constants, "#define %s (%s_TABLE(f)[0])\n", name, name);
        return;
    }
    claim(recipe, name);
    fs_text_printf(&recipe->constants, "#define %s (%af)\n", name, (double)(float)value);
}

void fs_recipe_room(fs_recipe *recipe, const char *name, size_t count)
{
    claim(recipe, name);
    recipe->outgrown = recipe->outgrown || (recipe->fixes && count > FS_GENERAL_ROOM);
    fs_text_printf(&recipe->constants, "#define %s (%zu)\n", name,
                   recipe->fixes ? FS_GENERAL_ROOM : count);
}

void fs_recipe_loops(fs_recipe *recipe, const char *name, fs_loops loops)
{
    static const char *const keywords[] = {
        [FS_PLAIN_LOOPS] = "for",
        [FS_MIDDLING_LOOPS] = "FOR_MIDDLING",
        [FS_UNROLLED_LOOPS] = "FOR_UNROLLED",
    };
    claim(recipe, name);
    fs_text_printf(&recipe->constants, "#define %s %s\n", name,
                   recipe->fixes ? "FOR_ROLLED" : keywords[loops]);
}

void fs_recipe_array(fs_recipe *recipe, const char *name, fs_element element, fs_sharing sharing,
                     size_t count)
{
    claim(recipe, name);
    recipe->arrays = grown(recipe, recipe->arrays, recipe->array_count, sizeof(fs_array));
    if (!recipe->failed)
        recipe->arrays[recipe->array_count++] =
            (fs_array){name, element, sharing, count > 0 ? count : 1, 0};
}

void fs_recipe_gpu_count(fs_recipe *recipe, size_t count)
{
    if (!recipe->failed)
        recipe->arrays[recipe->array_count - 1].gpu_count = count;
}

fs_constant_table *fs_recipe_table(fs_recipe *recipe, const char *name, fs_element element)
{
    claim(recipe, name);
    fs_constant_table *table = FS_NEW(&recipe->arena, fs_constant_table, 1);
    recipe->tables =
        grown(recipe, recipe->tables, recipe->table_count, sizeof(fs_constant_table *));
    recipe->failed = recipe->failed || !table;
    if (recipe->failed) {
        recipe->dropped.words.failed = true;
        return &recipe->dropped;
    }
    *table = (fs_constant_table){.name = name, .element = element};
    return recipe->tables[recipe->table_count++] = table;
}

static void append(fs_constant_table *table, double value)
{
    if (table->element == FS_FLOATS)
        fs_text_append(&table->words, &(float){(float)value}, sizeof(float));
    else
        fs_text_append(&table->words, &(uint32_t){(uint32_t)value}, sizeof(uint32_t));
}

/* cos(pi / 2) and its like are rounding error, in which maths libraries differ. */
void fs_push_constant(fs_constant_table *table, double value)
{
    append(table, fabs(value) < 1e-12 ? 0 : value);
}

void fs_push_complex(fs_constant_table *table, double complex value)
{
    fs_push_constant(table, creal(value));
    fs_push_constant(table, cimag(value));
}

fs_constant_table *fs_recipe_data(fs_recipe *recipe, const char *name, fs_element element)
{
    fs_constant_table *table = fs_recipe_table(recipe, name, element);
    table->is_argument = true;
    return table;
}

void fs_recipe_value(fs_recipe *recipe, const char *name, fs_element element, double value)
{
    append(fs_recipe_data(recipe, name, element), value);
}

void fs_recipe_phasors(fs_recipe *recipe, const char *name, unsigned count)
{
    fs_constant_table *table = fs_recipe_table(recipe, name, FS_FLOATS);
    for (unsigned n = 0; n < count; n++) {
        fs_push_constant(table, cos(2 * M_PI * n / count));
        fs_push_constant(table, -sin(2 * M_PI * n / count));
    }
}

void fs_recipe_team(fs_recipe *recipe, unsigned team, bool outgrows_registers)
{
    recipe->team = team > recipe->team ? team : recipe->team;
    recipe->outgrows_registers = recipe->outgrows_registers || outgrows_registers;
}

size_t fs_array_bytes(const fs_array *array)
{
    static const size_t bytes[] = {
        [FS_SHORTS] = 2,    [FS_UINTS] = 4,  [FS_INTS] = 4, [FS_FLOATS] = 4,
        [FS_COMPLEXES] = 8, [FS_NOISY] = 16, [FS_BYTES] = 1};
    return array->count * bytes[array->element];
}

size_t fs_recipe_frame_bytes(const fs_recipe *recipe)
{
    size_t bytes = recipe->trace_words * sizeof(uint32_t);
    for (size_t i = 0; i < recipe->array_count; i++)
        bytes += fs_array_bytes(&recipe->arrays[i]);
    return bytes;
}

fadesim_status fs_recipe_check(const fs_recipe *recipe, fadesim_error *error)
{
    if (recipe->given_twice)
        return fs_fail(error, FADESIM_ERROR_DEVICE,
                       "two parts of this link both give its kernel '%s'; that is a bug in fadesim",
                       recipe->given_twice);
    bool failed = recipe->failed || recipe->constants.failed;
    for (size_t i = 0; i < recipe->table_count; i++)
        failed = failed || recipe->tables[i]->words.failed;
    return failed ? fs_no_memory(error) : FADESIM_OK;
}

void fs_recipe_free(fs_recipe *recipe)
{
    fs_text_free(&recipe->constants);
    for (size_t i = 0; i < recipe->table_count; i++)
        fs_text_free(&recipe->tables[i]->words);
    fs_arena_free(&recipe->arena);
    *recipe = (fs_recipe){0};
}
