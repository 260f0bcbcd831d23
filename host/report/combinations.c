#include "report/combinations.h"

#include "chain/registry.h"
#include "plan/plan.h"

#include <string.h>

static const struct {
    const char *heading;
    fs_setting setting;
} circumstances[] = {
    {"Detectors, with the default in bold", {.name = "rx", .value = "1"}},
    {"Under `--fec`", {.name = "fec", .value = "turbo"}},
    {"Gains that change in a frame", {.name = "coherence", .value = "1"}},
    {"`--link hsdpa`", {.name = "link", .value = "hsdpa"}},
    {"`--sampling importance`", {.name = "sampling", .value = "importance"}},
};

/* Whether the settings make a link; and then its detector. Those without a value are left out. */
static const fs_row *detector_of(const fs_setting *settings, size_t count)
{
    fs_plan plan = {0};
    fadesim_status status = FADESIM_OK;
    for (size_t i = 0; i < count && status == FADESIM_OK; i++)
        if (settings[i].value)
            status = fs_config_set(&plan.config, settings[i].name, settings[i].value, NULL);
    if (status == FADESIM_OK)
        status = fs_plan_resolve(&plan, FS_FOR_RUN, NULL);
    const fs_row *detector = status == FADESIM_OK ? plan.curves->link.rows[FS_RECEIVER] : NULL;
    fs_plan_free(&plan);
    return detector;
}

static void write_cell(const char *scheme, fs_setting variant, fs_setting circumstance,
                       fs_text *cells)
{
    fs_setting settings[] = {
        {.name = "scheme", .value = scheme}, variant, circumstance, {.name = "detector"}};
    const fs_row *by_default = detector_of(settings, FS_LENGTH(settings));
    const char *joint = " ";
    for (int i = 0; fs_row_at(FS_RECEIVER, i); i++) {
        const fs_row *detector = fs_row_at(FS_RECEIVER, i);
        settings[3].value = detector->choice.name;
        if (detector != by_default && !detector_of(settings, FS_LENGTH(settings)))
            continue;
        fs_text_printf(cells, detector == by_default ? "%s**%s**" : "%s%s", joint,
                       detector->choice.name);
        joint = ", ";
    }
    fs_text_printf(cells, "%s |", *joint == ' ' ? " none" : "");
}

/* Schemes with the same cells share a line. */
typedef struct {
    fs_arena arena;
    struct {
        const char *names, *cells;
    } * lines;
    size_t count;
    bool failed;
} listing;

/* NULL if no detector runs at all, or if memory runs out. */
static const char *cells_of(const char *scheme, fs_setting variant, listing *all)
{
    const fs_setting alone[] = {{.name = "scheme", .value = scheme}, variant};
    if (!detector_of(alone, FS_LENGTH(alone)))
        return NULL;
    fs_text cells = {0};
    for (size_t i = 0; i < FS_LENGTH(circumstances); i++)
        write_cell(scheme, variant, circumstances[i].setting, &cells);
    const char *kept = cells.failed ? NULL : fs_arena_copy(&all->arena, cells.data, cells.length);
    fs_text_free(&cells);
    all->failed = all->failed || !kept;
    return kept;
}

static void add_line(listing *all, const char *name, const char *cells)
{
    size_t i = 0;
    while (i < all->count && strcmp(all->lines[i].cells, cells) != 0)
        i++;
    if (i < all->count)
        name = fs_arena_printf(&all->arena, "%s, %s", all->lines[i].names, name);
    void *lines = i < all->count
                      ? all->lines
                      : fs_arena_grow(&all->arena, all->lines, all->count, sizeof *all->lines);
    all->failed = all->failed || !name || !lines;
    if (all->failed)
        return;
    all->lines = lines;
    all->lines[i].names = name;
    all->lines[i].cells = cells;
    all->count += i == all->count;
}

static void add_variant(listing *all, const char *scheme, fs_setting variant, const char *usual)
{
    const char *cells = cells_of(scheme, variant, all);
    if (!cells || (usual && strcmp(cells, usual) == 0))
        return;
    const char *name = variant.value ? fs_arena_printf(&all->arena, "`%s --%s %s`", scheme,
                                                       variant.name, variant.value)
                                     : fs_arena_printf(&all->arena, "`%s`", scheme);
    all->failed = all->failed || !name;
    if (name)
        add_line(all, name, cells);
}

/* The scheme with its defaults, and with each choice of its own options that makes a difference. */
static void add_scheme(listing *all, const fs_choice *scheme)
{
    const char *usual = cells_of(scheme->name, (fs_setting){0}, all);
    add_variant(all, scheme->name, (fs_setting){0}, NULL);
    for (fs_option_id id = 0; id < FS_LINK_OPTIONS; id++) {
        const fs_option *option = &fs_option_table[id];
        for (int i = 0; fs_is_listed(scheme->takes, id) && fs_choice_at(option, i); i++)
            add_variant(all, scheme->name,
                        (fs_setting){.name = option->name, .value = fs_choice_at(option, i)->name},
                        usual);
    }
}

fadesim_status fs_write_combinations(fs_text *text, fadesim_error *error)
{
    listing all = {0};
    for (int i = 0; fs_row_at(FS_SCHEME, i); i++)
        add_scheme(&all, &fs_row_at(FS_SCHEME, i)->choice);
    fs_text_printf(text, "| `--scheme` |");
    for (size_t i = 0; i < FS_LENGTH(circumstances); i++)
        fs_text_printf(text, " %s |", circumstances[i].heading);
    for (size_t i = 0; i <= FS_LENGTH(circumstances); i++)
        fs_text_printf(text, "%s---|", i == 0 ? "\n|" : "");
    for (size_t i = 0; i < all.count; i++)
        fs_text_printf(text, "\n| %s |%s", all.lines[i].names, all.lines[i].cells);
    fs_text_printf(text, "\n");
    fs_arena_free(&all.arena);
    return all.failed || text->failed ? fs_no_memory(error) : FADESIM_OK;
}
