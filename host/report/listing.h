/* Tables for people: a few chosen columns, aligned. */
#ifndef FS_REPORT_LISTING_H
#define FS_REPORT_LISTING_H

#include "base/table.h"
#include "base/text.h"

typedef enum {
    FS_AS_IS,
    FS_AS_RATE,
    FS_AS_DECIBELS,
    FS_AS_FIGURE,
    FS_AS_PRECISE,
    FS_AS_ANSWER
} fs_number_style;

typedef struct {
    const char *heading;
    const char *column;
    fs_number_style style;
    const char *upper; /* with it, the two columns are shown as an interval */
} fs_listed_column;

/* `columns` ends with a NULL heading. Columns without values are left out, and a blank line comes
 * between runs of rows that share their first cell. */
void fs_write_listing(const fs_table *table, const fs_listed_column *columns, fs_text *text);

#endif
