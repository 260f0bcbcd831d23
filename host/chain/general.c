#include "chain/general.h"

#include "chain/stages.h"

#include <string.h>

/* A little over a power of two, so that the arrays' starts share no set of the cache. */
enum { ARRAY_BYTES = 4112, TABLE_WORDS = 1024 };

/* The stages and folders that are written for sizes which are not constants. */
static bool allows_variables(const char *stage)
{
    static const char *const allowed[] = {
        "lib/",
        "contracts",
        "simulate",
        "results/",
        "modem/max_log",
        "modem/qam",
        "fec/message",
        "fec/uncoded_",
        "schemes/window",
        "schemes/linear_code",
        "signatures/identity",
        "signatures/precode",
        "channel/fresh_scatter",
        "channel/gaussian",
        "channel/neighbours",
        "channel/exact_estimates",
        "channel/channel",
        "channel/air",
        "channel/held_gains",
        "receivers/matched_filter",
        "receivers/weights_mrc",
        "receivers/held_gram",
        "receivers/combiner",
        "sampling/no_",
    };
    for (size_t i = 0; i < FS_LENGTH(allowed); i++)
        if (strncmp(stage, allowed[i], strlen(allowed[i])) == 0)
            return true;
    return false;
}

/* All of its links agree on these, and much code goes by them. */
static bool is_fixed(const char *name)
{
    return strcmp(name, "POINTS") == 0 || strcmp(name, "KNOWS_CHANNEL") == 0 ||
           strcmp(name, "ECHOES") == 0 || strcmp(name, "BURST_FRAMES") == 0 ||
           strncmp(name, "TRACE_", strlen("TRACE_")) == 0;
}

static bool widen_array(fs_array *array)
{
    const size_t count = ARRAY_BYTES / (fs_array_bytes(array) / array->count);
    const bool fits = array->count <= count;
    *array = (fs_array){array->name, array->element, FS_UNROLLED, .count = count};
    return fits;
}

static bool widen_table(fs_constant_table *table)
{
    if (table->is_argument)
        return true;
    table->is_argument = true;
    for (size_t i = table->words.length / sizeof(uint32_t); i < TABLE_WORDS; i++)
        fs_push_constant(table, 0);
    return table->words.length == TABLE_WORDS * sizeof(uint32_t);
}

bool fs_general_recipe(const fs_link *link, const fs_recipe *tuned, fs_recipe *general)
{
    *general = (fs_recipe){.fixes = is_fixed};
    for (size_t i = 0; i < tuned->stage_count; i++)
        if (!allows_variables(tuned->stages[i]))
            return false;
    fs_add_link(link, FS_FOR_SWEEPS, general);
    bool fits = !general->outgrown;
    for (size_t i = 0; i < general->array_count; i++)
        fits = fits && widen_array(&general->arrays[i]);
    for (size_t i = 0; i < general->table_count; i++)
        fits = fits && widen_table(general->tables[i]);
    return fits && fs_recipe_check(general, &(fadesim_error){""}) == FADESIM_OK;
}
