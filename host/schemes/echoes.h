/* --echoes: y[n] is the sum of a_l H_l s[n - l], which makes a delay line longer. */
#ifndef FS_SCHEMES_ECHOES_H
#define FS_SCHEMES_ECHOES_H

#include "link/link.h"

/* Adds a port for each echo after the first. */
fadesim_status fs_design_echoes(fs_link *link, fs_arena *arena, fadesim_error *error);

void fs_describe_echoes(const fs_link *link, fs_text *text);
void fs_note_echoes(const fs_link *link, const char *label, fs_notes *notes);

#endif
