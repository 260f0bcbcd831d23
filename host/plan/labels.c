#include "plan/labels.h"

#include "config/names.h"

#include <string.h>

typedef struct {
    bool has[FS_CURVE_OPTIONS];
} option_set;

static const char *const combiners[] = {"MRC", "EGC", "Selection"};

static const char *given_label(const fs_curve *curve)
{
    return curve->options[FS_OPT_LABEL].set ? curve->options[FS_OPT_LABEL].text : "";
}

/* The options that differ among the curves which share a given label, or have none. */
static option_set varying_options(const fs_curve *curves, size_t count, const char *label)
{
    const fs_value *seen[FS_CURVE_OPTIONS] = {0};
    option_set varying = {0};
    for (size_t i = 0; i < count; i++) {
        const fs_curve *curve = &curves[i];
        if (strcmp(given_label(curve), label) != 0)
            continue;
        for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++) {
            if (!curve->options[id].applies || (id >= FS_LINK_OPTIONS && id != FS_OPT_SEED))
                continue;
            if (seen[id] && !fs_same_value(seen[id], &curve->options[id]))
                varying.has[id] = true;
            seen[id] = &curve->options[id];
        }
    }
    return varying;
}

static void write_name(const fs_link *link, fs_text *label)
{

    const char *path = link->options[FS_OPT_MATRIX].text;
    if (fs_is_quantity(link)) {
        fs_decimal buffer;
        fs_text_printf(label, "%s, tx=%s", link->options[FS_OPT_QUANTITY].text,
                       fs_value_text(FS_OPT_TX, &link->options[FS_OPT_TX], &buffer));
        if (link->rx > 1)
            fs_text_printf(label, " rx=%u", link->rx);
        return;
    }
    if (path) {
        size_t length = 0;
        const char *stem = fs_stem(path, &length);
        fs_text_append(label, stem, length);
    } else if (link->options[FS_OPT_COMBINING].set && link->rx > 1) {
        fs_text_printf(label, "%s", combiners[fs_link_choice(link, FS_OPT_COMBINING)]);
    } else {
        fs_text_printf(label, "%s", link->rows[FS_SCHEME]->title);
    }
    fs_text_printf(label, " %ux%u", link->tx, link->rx);
}

static void write_differences(const fs_curve *curve, const option_set *varying, fs_text *label)
{
    for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++) {
        const fs_value *value = &curve->options[id];
        fs_decimal buffer;
        if (!varying->has[id] || !value->set ||
            (fs_option_table[id].in_name && !*given_label(curve)))
            continue;
        if (value->text && strcmp(value->text, "none") == 0)
            continue;
        if (id == FS_OPT_GEMM && !curve->link.options[id].set)
            continue;
        if (id == FS_OPT_MOD)
            fs_text_printf(label, " %s", curve->link.modulation->title);
        else if (value->source && fs_option_table[id].kind == FS_KIND_CHOICE && value->number == 0)
            fs_text_printf(label, " %s", curve->link.options[id].text);
        else if (value->source)
            fs_text_printf(label, " %s=%s", fs_option_table[id].name,
                           fs_value_text(id, value, &buffer));
    }
}

static size_t namesakes(const fs_curve *curves, size_t before, const char *label)
{
    size_t count = 0;
    for (size_t i = 0; i < before; i++)
        count += strcmp(curves[i].label, label) == 0;
    return count;
}

fadesim_status fs_name_curves(fs_curve *curves, size_t count, fs_arena *arena, fadesim_error *error)
{

    option_set varying = {0};
    for (size_t i = 0; i < count; i++) {
        fs_curve *curve = &curves[i];
        const char *given = given_label(curve);
        if (i == 0 || strcmp(given, given_label(curve - 1)) != 0)
            varying = varying_options(curves, count, given);
        fs_text label = {0};
        fs_text_printf(&label, "%s", given);
        if (!*given)
            write_name(&curve->link, &label);
        write_differences(curve, &varying, &label);
        if (namesakes(curves, i, fs_text_string(&label)) > 0)
            fs_text_printf(&label, " #%zu", i + 1);
        curve->label = label.failed ? NULL : fs_arena_copy(arena, label.data, label.length);
        fs_text_free(&label);
        if (!curve->label)
            return fs_no_memory(error);
        if (strlen(curve->label) > FS_LONGEST_LABEL)
            return fs_refuse(
                error,
                "the label '%.60s...' would pass %d bytes; shorten it, or the names of its files",
                curve->label, FS_LONGEST_LABEL);
    }
    return FADESIM_OK;
}

/* The length of a word such as "2x1", or 0. */
static size_t antennas_at(const char *word)
{
    const size_t tx = strspn(word, "0123456789");
    const size_t rx = tx > 0 && word[tx] == 'x' ? strspn(word + tx + 1, "0123456789") : 0;
    return rx > 0 && tx + 1 + rx == strcspn(word, " ") ? tx + 1 + rx : 0;
}

/* On one antenna the combiners are all alike, and their names differ only by a number. */
static bool is_lone_combiner(const char *label, const char *combining, fs_text *name)
{
    static const char alone[] = "SISO 1x1";
    for (size_t i = 0; i < FS_LENGTH(combiners); i++)
        if (fs_same_name(combining, combiners[i]) && strncmp(label, alone, strlen(alone)) == 0) {
            fs_text_printf(name, "%s", combiners[i]);
            return true;
        }
    return false;
}

void fs_write_label_without(const char *label, fs_option_id id, const char *combining,
                            fs_text *name)
{
    const char *option = fs_option_table[id].name;
    const bool renamed = id == FS_OPT_RX && is_lone_combiner(label, combining, name);
    for (const char *word = label + (renamed ? strcspn(label, " ") + 1 : 0); *word;) {
        const int length = (int)strcspn(word, " ");
        const int tx = (int)strcspn(word, "x");
        const char *gap = name->length > 0 ? " " : "";
        const bool sets_it =
            strncmp(word, option, strlen(option)) == 0 && word[strlen(option)] == '=';
        if (id == FS_OPT_TX && antennas_at(word))
            fs_text_printf(name, "%sM%.*s", gap, length - tx, word + tx);
        else if (id == FS_OPT_RX && antennas_at(word))
            fs_text_printf(name, "%s%.*sxN", gap, tx, word);
        else if (!sets_it && !(renamed && *word == '#'))
            fs_text_printf(name, "%s%.*s", gap, length, word);
        else if (name->length > 0 && name->data[name->length - 1] == ',' && !word[length])
            name->data[--name->length] = '\0';
        word += length + (word[length] == ' ');
    }
}
