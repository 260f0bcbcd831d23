#include "store/published.h"

#include "config/sheet.h"
#include "store/result_text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* Each has its spellings, in small letters and digits alone. */
typedef struct {
    const char *name;
    const char *spellings[4];
} column;

static const column axes[] = {
    {"snr_db", {"snr", "snrdb"}},
    {"ebn0_db", {"ebn0", "ebn0db", "ebno", "ebnodb"}},
};
static const column rates[] = {
    {"ber", {"ber", "biterrorrate"}},
    {"ser", {"ser", "symbolerrorrate"}},
    {"fer", {"fer", "frameerrorrate", "bler", "blockerrorrate"}},
};

static bool spells(const char *heading, const char *spelling)
{
    for (; *heading; heading++)
        if (isalnum((unsigned char)*heading) && tolower((unsigned char)*heading) != *spelling++)
            return false;
    return *spelling == '\0';
}

static const char *heading_of(const fs_list *header, const column *wanted)
{
    for (size_t i = 0; i < header->count; i++)
        for (size_t k = 0; k < FS_LENGTH(wanted->spellings) && wanted->spellings[k]; k++)
            if (spells(header->items[i], wanted->spellings[k]))
                return header->items[i];
    return NULL;
}

static const column *first_named(const fs_list *header, const column *columns, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (heading_of(header, &columns[i]))
            return &columns[i];
    return NULL;
}

static bool is_header(const fs_list *row, const void *unused)
{
    (void)unused;
    return first_named(row, axes, FS_LENGTH(axes)) && first_named(row, rates, FS_LENGTH(rates));
}

static fadesim_status read_point(const fs_sheet *sheet, fs_table *table, fadesim_error *error)
{
    const column *axis = first_named(&sheet->header, axes, FS_LENGTH(axes));
    double decibels = NAN;
    FS_TRY(fs_sheet_number(sheet, heading_of(&sheet->header, axis), &decibels, error));
    if (isnan(decibels))
        return fs_refuse(error, "%s:%zu: this row has no %s", sheet->path, sheet->line,
                         heading_of(&sheet->header, axis));
    for (const column *rate = rates; rate < rates + FS_LENGTH(rates); rate++) {
        const char *heading = heading_of(&sheet->header, rate);
        double value = NAN;
        if (heading)
            FS_TRY(fs_sheet_number(sheet, heading, &value, error));
        if (value < 0 || value > 1)
            return fs_refuse(error, "%s:%zu: %s %g is no error rate, which lies from 0 to 1",
                             sheet->path, sheet->line, heading, value);
        if (!(value > 0))
            continue;
        fs_table_add_row(table);
        fs_table_text(table, "label", fs_sheet_text(sheet, "label"));
        fs_table_number(table, axis->name, decibels);
        fs_table_text(table, "rate", rate->name);
        fs_table_number(table, "value", value);
    }
    return fs_table_check(table, error);
}

fadesim_status fs_read_published_csv(const char *path, fs_table *table, fadesim_error *error)
{
    const char *text = NULL;
    fs_sheet sheet;
    FS_TRY(fs_read_text(path, &fs_result_file, &table->arena, &text, error));
    FS_TRY(fs_sheet_seek(&sheet, text, path, is_header, NULL, &table->arena, error));
    if (sheet.header.count == 0 || fs_sheet_has(&sheet, "ber_hi"))
        return FADESIM_OK;
    for (size_t points = 0; points <= FS_MAX_LIST; points++) {
        bool found = false;
        FS_TRY(fs_sheet_next(&sheet, &found, error));
        if (!found)
            return table->row_count > 0 ? FADESIM_OK
                                        : fs_refuse(error, "%s has no error rate above 0", path);
        FS_TRY(read_point(&sheet, table, error));
    }
    return fs_refuse(error, "%s has more than %d points", path, FS_MAX_LIST);
}
