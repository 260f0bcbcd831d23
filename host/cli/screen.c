#include "cli/screen.h"

#include "base/clock.h"
#include "process/process.h"
#include "process/ranks.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Showing rows costs a pass over all of them, and gets at most a twentieth of the time. */
enum { REST_FACTOR = 20 };

static void begin(fs_call *call, const fs_listed_column *columns, fs_listing *listing)
{
    const fs_plan *plan = &call->job.plan;
    *listing = (fs_listing){.columns = columns, .width = fs_screen_width(STDOUT_FILENO)};
    const fs_option_id axis = plan->curve_count > 0 ? plan->curves[0].axis : FS_OPT_SNR;
    listing->axis = axis == FS_OPT_EBN0 ? "ebn0_db" : "snr_db";
    if (axis == FS_OPT_IOR_IOC)
        listing->axis = "ior_ioc_db";
    for (size_t i = 0; i < plan->curve_count; i++)
        if (fs_utf8_width(plan->curves[i].label) > listing->first_width)
            listing->first_width = fs_utf8_width(plan->curves[i].label);
}

static void write_rows(fs_call *call, const char *preface, const fs_listed_column *columns,
                       const fs_table *table, size_t end, fs_text *text)
{
    fs_listing *listing = &call->screen.listing;
    if (!listing->columns) {
        begin(call, columns, listing);
        if (call->job.plan.options[FS_OPT_TITLE].set)
            fs_text_wrap(text, call->job.plan.options[FS_OPT_TITLE].text, 0, listing->width);
        fs_text_wrap(text, preface, 0, listing->width);
    }
    fs_write_listing(listing, table, end, text);
}

void fs_write_screen(fs_call *call, const char *preface, const fs_listed_column *columns,
                     fs_text *text)
{
    write_rows(call, preface, columns, &call->job.table, call->job.table.row_count, text);
}

static void show_finished(fs_call *call, size_t curves)
{
    const fs_job *job = &call->job;
    fs_table made = {0};
    fs_plan finished = job->plan;
    finished.curve_count = curves;
    const fs_table *table = job->kind.make_rows ? &made : &job->table;
    fs_text text = {0};
    if (!job->kind.make_rows || job->kind.make_rows(&finished, &made, NULL) == FADESIM_OK)
        write_rows(call, call->screen.preface, call->screen.columns, table, table->row_count,
                   &text);
    fs_clear_progress(&call->progress);
    fputs(fs_text_string(&text), stdout);
    fs_text_free(&text);
    fs_table_free(&made);
}

static bool watch(const fs_progress *progress, void *user)
{
    fs_call *call = user;
    const double start = fs_wall_seconds();
    if (progress->task > call->screen.curves && start >= call->screen.rests_until) {
        call->screen.curves = progress->task;
        show_finished(call, progress->task);
        call->screen.rests_until = start + REST_FACTOR * (fs_wall_seconds() - start);
    }
    return fs_show_progress(progress, &call->progress);
}

void fs_show_rows_early(fs_call *call, const char *preface, const fs_listed_column *columns)
{
    if (call->job.plan.options[FS_OPT_FORMAT].choice != FS_FORMAT_TABLE || !isatty(STDOUT_FILENO) ||
        !fs_is_first_rank())
        return;
    call->screen.preface = preface;
    call->screen.columns = columns;
    call->runner.observer = watch;
    call->runner.user = call;
}
