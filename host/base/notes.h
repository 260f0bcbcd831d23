/* Notes: what the reader of a result should know about it, a line each. */
#ifndef FS_BASE_NOTES_H
#define FS_BASE_NOTES_H

#include "base/arena.h"

#include <stdbool.h>

/* A zeroed list is empty. If memory runs out, `failed` is set and later notes are dropped. */
typedef struct {
    fs_arena arena;
    const char **lines, **topics;
    size_t count, topic_count;
    bool failed;
} fs_notes;

void fs_note(fs_notes *notes, const char *format, ...) FS_PRINTF(2);

/* True the first time that a topic comes up, so that many curves can share one note on it. */
bool fs_is_new_topic(fs_notes *notes, const char *topic);

/* Adds the line, unless this function has added it before. */
void fs_note_once(fs_notes *notes, const char *format, ...) FS_PRINTF(2);
void fs_adopt_notes(fs_notes *notes, const fs_notes *others); /* each of them, likewise */

fadesim_status fs_notes_check(const fs_notes *notes, fadesim_error *error);
void fs_notes_free(fs_notes *notes);

#endif
