/* One line on a terminal's standard error: what is running, and the time left. */
#ifndef FS_CLI_PROGRESS_H
#define FS_CLI_PROGRESS_H

#include "config/numbers.h"
#include "run/simulator.h"

typedef struct {
    double start, task_start, last_shown;
    size_t task;
    bool visible, compiling;
} fs_progress_line;

/* An observer whose user is a zeroed fs_progress_line. It cancels after an interrupt. */
fs_observer fs_show_progress;

void fs_clear_progress(fs_progress_line *line);

#endif
