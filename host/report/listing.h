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

enum { FS_MOST_LISTED = 24 };

typedef struct {
    size_t widths[FS_MOST_LISTED]; /* 0 for a column that is left out */
    size_t in_line; /* columns from here on follow their row, on lines of their own */
    bool titled;    /* the first column stands above its rows instead */
} fs_listing_layout;

/* Set the first four, and leave the rest zeroed. */
typedef struct {
    const fs_listed_column *columns; /* ends with a NULL heading */
    size_t width;                    /* of the screen; 0 for any */
    const char *axis;                /* the column that the points were given on, if any */
    size_t first_width;              /* the least, for the sake of rows to come */
    size_t listed;                   /* rows so far */
    fs_listing_layout layout;
} fs_listing;

/* Appends the rows before `end` that have not been listed yet, under a heading unless the last one
 * still fits them. Columns that say nothing are left out, and so are minor ones that lack room. */
void fs_write_listing(fs_listing *listing, const fs_table *table, size_t end, fs_text *text);

#endif
