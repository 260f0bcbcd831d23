#include "store/result_text.h"

#include "plan/plan.h"

#include <string.h>

/* A point with a curve of its own takes about 150; the rest is for the seeds of a pool. */
enum { MOST_VALUES = 400 * FS_MAX_RUN_POINTS };

/* Room for every point to fill its histograms. */
const fs_file_kind fs_result_file = {"result", NULL, (size_t)4 << 30};

/* Parsed, a value takes a hundred bytes however short its text. */
static bool has_too_many_values(const char *text)
{
    size_t values = 0;
    while (*(text += strcspn(text, ",[{\"")) && values <= MOST_VALUES) {
        values += *text != '"';
        if (*text++ != '"')
            continue;
        while (*(text += strcspn(text, "\"\\")) == '\\' && text[1])
            text += 2;
        text += *text != '\0';
    }
    return values > MOST_VALUES;
}

fadesim_status fs_check_result_size(const char *json, const char *path, fadesim_error *error)
{
    if (has_too_many_values(json))
        return fs_refuse(error, "%s has more than %d values, the limit for a result", path,
                         MOST_VALUES);
    return fs_check_text_size(strlen(json), path, &fs_result_file, error);
}

fadesim_status fs_parse_result(const char *json, const char *path, json_t **document,
                               fadesim_error *error)
{
    json_error_t syntax;
    FS_TRY(fs_check_result_size(json, path, error));
    *document = json_loads(json, JSON_REJECT_DUPLICATES, &syntax);
    if (!*document)
        return fs_refuse(error, "%s:%d: %s; the file is cut short or is not a JSON result", path,
                         syntax.line, syntax.text);
    return FADESIM_OK;
}

bool fs_can_add_column(const fs_table *table, const char *name)
{
    enum { MOST_COLUMNS = 256, LONGEST_NAME = 48 };
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_");
    return length > 0 && length <= LONGEST_NAME && !name[length] &&
           table->column_count < MOST_COLUMNS;
}

int fs_append_chunk(const char *chunk, size_t length, void *text)
{
    fs_text_append(text, chunk, length);
    return 0;
}
