#include "device/source.h"

#include "base/bundle.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CONSTANT_WORDS = 1024 };

static void write_table(const fs_constant_table *table, fs_text *source, fs_text *tables)
{
    const char *type = table->element == FS_FLOATS ? "float" : "uint";
    const size_t count = table->words.length / sizeof(uint32_t);
    if (table->is_argument || count > MOST_CONSTANT_WORDS) {
        fs_text_printf(source, "#define %s_TABLE(f) ((global const %s *)(f)->tables + %zu)\n",
                       table->name, type, tables->length / sizeof(uint32_t));
        fs_text_append(tables, table->words.data, table->words.length);
        return;
    }
    fs_text_printf(source, "#define %s_TABLE(f) %s\nconstant %s %s[] = {", table->name, table->name,
                   type, table->name);
    for (size_t i = 0; i < count; i++) {
        union {
            uint32_t whole;
            float real;
        } word;
        memcpy(&word, table->words.data + i * sizeof word, sizeof word);
        if (table->element == FS_FLOATS)
            fs_text_printf(source, "%af,", (double)word.real);
        else
            fs_text_printf(source, "%u,", word.whole);
    }
    fs_text_printf(source, "};\n");
}

/* FRAME_ARRAYS declares a pointer to each array, and OPEN_FRAME_ARRAYS points it at its memory.
 * Separate variables, rather than members, let the compiler keep the small ones in registers. */
static void write_arrays(const fs_recipe *recipe, const fs_kernel_form *form,
                         const fs_placement *places, fs_text *source)
{
    static const char *const spaces[] = {"private", "local", "global"};
    static const char *const types[] = {"vshort", "vuint", "vint", "vfloat",
                                        "cvec",   "noisy", "char"};
    fs_text members = {0};
    fs_text openings[2] = {0}; /* a kernel alone may declare local arrays */
    for (size_t i = 0; i < recipe->array_count; i++) {
        const fs_placement *place = &places[i];
        const char *name = recipe->arrays[i].name;
        const char *type = types[recipe->arrays[i].element];
        const char *space = spaces[place->space];
        const size_t count = fs_array_in(form, recipe->arrays[i]).count;
        fs_text_printf(source, "#define %s_SPACE %s\n#define %s_STRIDE %zu\n#define %s_COUNT %zu\n",
                       name, space, name, place->interleaved ? place->copies : 1, name, count);
        fs_text *opening = &openings[place->space == FS_IN_LOCAL];
        fs_text_printf(&members, " %s %s *%s;", space, type, name);
        if (place->space == FS_IN_SCRATCH)
            fs_text_printf(opening, " f.%s = (global %s *)((scratch) + %zu)", name, type,
                           place->offset);
        else
            fs_text_printf(opening, " %s %s %s_memory[%zu]%s; f.%s = %s_memory", space, type, name,
                           count * place->copies,
                           recipe->arrays[i].element == FS_BYTES ? " __attribute__((aligned(32)))"
                                                                 : "",
                           name, name);
        if (place->copies > 1)
            fs_text_printf(opening, " + (item) / %zu * %zuUL", form->group_size / place->copies,
                           place->interleaved ? 1 : count);
        fs_text_printf(opening, ";");
    }
    fs_text_printf(source,
                   "#define FRAME_ARRAYS%s\n#define OPEN_FRAME_ARRAYS(f, scratch, item)%s\n"
                   "#define OPEN_LOCAL_ARRAYS(f, item)%s\n",
                   fs_text_string(&members), fs_text_string(&openings[0]),
                   fs_text_string(&openings[1]));
    source->failed = source->failed || members.failed || openings[0].failed || openings[1].failed;
    fs_text_free(&members);
    fs_text_free(&openings[0]);
    fs_text_free(&openings[1]);
}

static void write_stage(const char *stage, fs_text *source)
{
    char folder[64];
    snprintf(folder, sizeof folder, "kernels/%s", stage);
    char *slash = strrchr(folder, '/');
    *slash = '\0';
    const char *text = fs_bundle_find(folder, slash + 1);
    assert(text);
    fs_text_printf(source, "#line 1 \"%s.cl\"\n%s", stage, text);
}

static void write_form(const fs_kernel_form *form, const fs_device_info *device, fs_text *source)
{
    const bool inlined = form->optimised && !device->shuns_inlining;
    const struct {
        const char *name;
        size_t value;
    } constants[] = {
        {"LANES", form->lanes},
        {"TEAM", form->team},
        {"SPREADS", form->spreads},
        {"GROUP_SIZE", form->group_size},
        {"CHAINS", form->chains},
        {"NARROW_VECTORS", form->narrow},
        {"LONG_VECTORS", form->long_vectors},
        {"TALLY_SLOTS", FS_TALLY_SLOTS},
        {"OPTIMISED", form->optimised},
        {"QUICK_BUILD", form->quick},
        {"EXACT_BUILTIN_ROOT", device->has_exact_root},
        {"ON_GPU", device->is_gpu},
        {"NVIDIA_ARCH", device->nvidia_arch},
    };
    fs_text_printf(source, "#define INLINE static %s\n#define GROUP_SCRATCH_BYTES %zuUL\n",
                   inlined ? "inline __attribute__((always_inline))" : "",
                   form->group_scratch_bytes);
    for (size_t i = 0; i < FS_LENGTH(constants); i++)
        fs_text_printf(source, "#define %s %zu\n", constants[i].name, constants[i].value);
}

fs_kernel_form fs_write_source(const fs_recipe *recipe, const fs_device_info *device,
                               const fs_tuning *tuning, fs_text *source, fs_text *tables)
{
    fs_placement *places = calloc(recipe->array_count + 1, sizeof *places);
    if (!places) {
        source->failed = true;
        return (fs_kernel_form){0};
    }
    const fs_kernel_form form = fs_choose_form(recipe, device, tuning, places);
    write_form(&form, device, source);
    fs_text_printf(source, "%s", fs_text_string(&recipe->constants));
    for (size_t i = 0; i < recipe->table_count; i++)
        if (recipe->tables[i] != recipe->product.basis)
            write_table(recipe->tables[i], source, tables);
    write_arrays(recipe, &form, places, source);
    if (form.quick)
        write_stage("lib/declared", source);
    for (size_t i = 0; i < recipe->stage_count; i++)
        write_stage(recipe->stages[i], source);
    free(places);
    return form;
}
