/* The notes that follow from a job's finished rows. */
#ifndef FS_RUN_ROW_NOTES_H
#define FS_RUN_ROW_NOTES_H

#include "base/table.h"
#include "plan/plan.h"

/* For the rows of `run`, `solve` and `theory`. */
void fs_note_points(const fs_plan *plan, const fs_table *table, fs_notes *notes);
void fs_note_solutions(const fs_plan *plan, const fs_table *table, fs_notes *notes);
void fs_note_closed_forms(const fs_plan *plan, const fs_table *table, fs_notes *notes);

/* Part of fs_note_points, for commands that only read a result. */
void fs_note_outdated_curves(const fs_plan *plan, fs_notes *notes);

/* Where merged runs used only a part of their measured gains. */
void fs_note_pooled_fades(const fs_curve *curve, fs_notes *notes);

#endif
