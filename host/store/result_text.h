/* The limits on a result's text. The writer keeps to them too, so all it writes can be read. */
#ifndef FS_STORE_RESULT_TEXT_H
#define FS_STORE_RESULT_TEXT_H

#include "config/textfile.h"

#include <jansson.h>

extern const fs_file_kind fs_result_file; /* JSON or CSV */

fadesim_status fs_check_result_size(const char *json, const char *path, fadesim_error *error);

/* The caller releases *document. */
fadesim_status fs_parse_result(const char *json, const char *path, json_t **document,
                               fadesim_error *error);

#endif
