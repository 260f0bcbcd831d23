/* The limits on a result's text. The writer keeps to them too, so all it writes can be read. */
#ifndef FS_STORE_RESULT_TEXT_H
#define FS_STORE_RESULT_TEXT_H

#include "base/table.h"
#include "base/text.h"
#include "config/textfile.h"

#include <jansson.h>

extern const fs_file_kind fs_result_file; /* JSON or CSV */

fadesim_status fs_check_result_size(const char *json, const char *path, fadesim_error *error);

/* The caller releases *document. */
fadesim_status fs_parse_result(const char *json, const char *path, json_t **document,
                               fadesim_error *error);

/* Whether a column that was read has a name like ours, and the table has room for it. */
bool fs_can_add_column(const fs_table *table, const char *name);

/* For json_dump_callback, whose data is then an fs_text. */
int fs_append_chunk(const char *chunk, size_t length, void *text);

#endif
