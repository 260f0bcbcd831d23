/* What `describe` says about a link. */
#ifndef FS_REPORT_DESCRIPTION_H
#define FS_REPORT_DESCRIPTION_H

#include "base/table.h"
#include "plan/plan.h"

/* Appends each description for people, and adds the same figures as a row. */
void fs_describe_plan(const fs_plan *plan, fs_text *text, fs_table *table);

#endif
