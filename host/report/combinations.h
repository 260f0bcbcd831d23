/* The table of what combines, made by asking the registry's parts. */
#ifndef FS_REPORT_COMBINATIONS_H
#define FS_REPORT_COMBINATIONS_H

#include "base/text.h"

/* In Markdown: for each scheme, the detectors that run in each of some circumstances. */
fadesim_status fs_write_combinations(fs_text *text, fadesim_error *error);

#endif
