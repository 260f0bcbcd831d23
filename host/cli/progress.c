#include "cli/progress.h"

#include "base/clock.h"
#include "process/process.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#define REFRESH_SECONDS 0.2
#define ERASE_LINE "\r\033[K"

enum { NAME_CHARACTERS = 36 };

static void print_duration(double seconds)
{
    if (seconds < 100)
        fprintf(stderr, "%.0f s", seconds);
    else if (seconds < 6000)
        fprintf(stderr, "%.0f min", seconds / 60);
    else
        fprintf(stderr, "%.3g h", seconds / 3600);
}

/* Tasks to come are taken to last as long as the mean of those so far. */
static double seconds_left(const fs_progress_line *line, const fs_progress *progress, double now)
{
    const double to_come = (double)(progress->tasks - progress->task - 1);
    const double done = (double)progress->task;
    if (!isnan(progress->seconds_left))
        return progress->seconds_left +
               to_come * (now - line->start + progress->seconds_left) / (done + 1);
    const double typical = done > 0 ? (line->task_start - line->start) / done : NAN;
    return to_come * typical + fmax(typical - (now - line->task_start), 0);
}

static void draw(fs_progress_line *line, const fs_progress *progress, double now)
{
    int bytes = 0;
    for (int i = 0; i < NAME_CHARACTERS && progress->name[bytes]; i++)
        bytes += (int)fmax((double)fs_utf8_length(progress->name + bytes), 1);
    fprintf(stderr, ERASE_LINE "[%zu/%zu] %.*s: ", progress->task + 1, progress->tasks, bytes,
            progress->name);
    print_duration(now - line->start);
    const double left = seconds_left(line, progress, now);
    if (progress->compiling) {
        fprintf(stderr, ", compiling");
    } else if (isfinite(left)) {
        fprintf(stderr, ", about ");
        print_duration(ceil(left));
        fprintf(stderr, " left");
    }
    line->visible = true;
    line->last_shown = now;
}

bool fs_show_progress(const fs_progress *progress, void *user)
{
    fs_progress_line *line = user;
    const double now = fs_wall_seconds();
    if (line->start == 0 || progress->task < line->task)
        line->start = line->task_start = now;
    const bool new_task = progress->task != line->task;
    line->task_start = new_task ? now : line->task_start;
    line->task = progress->task;
    const bool changed = new_task || !line->visible || progress->compiling != line->compiling;
    line->compiling = progress->compiling;
    if ((changed || now - line->last_shown >= REFRESH_SECONDS) && isatty(STDERR_FILENO))
        draw(line, progress, now);
    return fs_interrupt() != 0;
}

void fs_clear_progress(fs_progress_line *line)
{
    if (line->visible)
        fputs(ERASE_LINE, stderr);
    line->visible = false;
}
