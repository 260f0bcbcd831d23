/* Notes on what a job's rows show. */
#ifndef FS_RUN_ROW_NOTES_H
#define FS_RUN_ROW_NOTES_H

#include "plan/plan.h"

/* Where importance sampling could not make a row reliable. */
void fs_note_unreliable_rows(const fs_plan *plan, const fs_table *table, fs_notes *notes);

/* That, and where `solve` met a floor or a limit. */
void fs_note_doubtful_solutions(const fs_plan *plan, const fs_table *table, fs_notes *notes);

/* For the rows of `theory`. */
void fs_note_missing_formulas(const fs_plan *plan, const fs_table *table, fs_notes *notes);

#endif
