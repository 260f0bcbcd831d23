/* The one place where users' text files are read. */
#ifndef FS_CONFIG_TEXTFILE_H
#define FS_CONFIG_TEXTFILE_H

#include "base/arena.h"

/* What a file is for. */
typedef struct {
    const char *noun;   /* "scenario" */
    const char *folder; /* where files of this kind are shipped (base/bundle.h), or NULL */
    size_t max_bytes;
} fs_file_kind;

fadesim_status fs_check_text_size(size_t bytes, const char *path, const fs_file_kind *kind,
                                  fadesim_error *error);

/* Reads the file at `path`, or else the shipped file of that name, as clean text: UTF-8 with '\n'
 * line ends and no byte-order mark. UTF-16, Windows-1252 and other line ends are converted,
 * no-break spaces become plain ones, and Markdown's fences become blank lines. */
fadesim_status fs_read_text(const char *path, const fs_file_kind *kind, fs_arena *arena,
                            const char **text, fadesim_error *error);

/* The same limit and cleaning for a file's text that is in memory already. */
fadesim_status fs_clean_text(const char *given, const fs_file_kind *kind, fs_arena *arena,
                             const char **text, fadesim_error *error);

#endif
