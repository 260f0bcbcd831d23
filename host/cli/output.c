#include "cli/output.h"

#include "cli/process.h"
#include "cli/ranks.h"
#include "cli/screen.h"
#include "config/names.h"
#include "report/gnuplot.h"
#include "run/outputs.h"
#include "store/files.h"
#include "store/result_text.h"

#include <unistd.h>

typedef enum { AS_JSON, AS_CSV, AS_SCRIPT, AS_PICTURE, AS_NOTHING } file_format;

static file_format format_of(const char *path)
{
    static const char *const extensions[] = {"json", "csv", "gp", "png", "svg", "pdf"};
    for (size_t i = 0; i < FS_LENGTH(extensions); i++)
        if (fs_same_name(fs_extension(path), extensions[i]))
            return i < AS_PICTURE ? (file_format)i : AS_PICTURE;
    return AS_NOTHING;
}

static fadesim_status plot_of_plan(const fs_plan *plan, fs_plot *plot, fadesim_error *error)
{
    return fs_plot_from_options(
        plan->options, plan->curve_count > 0 ? plan->curves[0].axis : FS_OPT_SNR, plot, error);
}

static fadesim_status check_name(const char *path, unsigned purpose, fadesim_error *error)
{
    const file_format format = format_of(path);
    const bool tables = purpose != FS_FOR_PLOT;
    const bool plots = (fs_option_table[FS_OPT_Y].purposes & purpose) != 0;
    if (format == AS_NOTHING || (format <= AS_CSV ? !tables : !plots))
        return fs_refuse(error, "the name must end in one of%s%s", tables ? " .csv .json" : "",
                         plots ? " .svg .png .pdf .gp" : "");
    return format == AS_PICTURE && fs_is_first_rank() ? fs_check_gnuplot(error) : FADESIM_OK;
}

fadesim_status fs_reserve_output(const fs_job *job, const char *path, fs_locks *locks,
                                 fadesim_error *error)
{
    if (!fs_is_first_rank())
        return FADESIM_OK;
    const fadesim_status status = fs_reserve_file(job, path, locks, error);
    if (status != FADESIM_OK)
        return status == FADESIM_ERROR_FILE ? FADESIM_ERROR_INPUT : status;
    return fs_check_writable(path, error);
}

/* A scenario's files are its run's first. Other commands leave them all alone once one holds
 * counts, and those that simulate nothing also while one is being written. */
static void yield_scenarios_outputs(fs_call *call)
{
    fs_job *job = &call->job;
    fs_values *outputs = &job->plan.outputs;
    const bool simulates = job->kind.work != NULL;
    fadesim_error reason;
    for (size_t i = 0; i < outputs->count && outputs->items[i].source->file && fs_is_first_rank();
         i++) {
        const char *path = outputs->items[i].text;
        if (format_of(path) == AS_NOTHING)
            return;
        if (fs_check_not_simulated(job, path, &reason) == FADESIM_OK &&
            (simulates || fs_lock_file(&job->locks, path, &reason) != FADESIM_ERROR_INPUT))
            continue;
        fs_note(&job->remarks,
                "the scenario's 'out' is passed over, and --out can name other files: %s",
                reason.message);
        outputs->count = 0;
        fs_unlock_files(&job->locks);
    }
}

/* What a command reads by its arguments, unless it has said so itself. */
static fadesim_status remember_arguments(fs_call *call, fadesim_error *error)
{
    const char *noun = call->command->purpose == FS_FOR_REPRODUCE ? "study" : fs_result_file.noun;
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(fs_config_add_file(&call->job.plan.config, noun, call->arguments.items[i], error));
    return FADESIM_OK;
}

fadesim_status fs_check_outputs(fs_call *call, fadesim_error *error)
{
    fs_job *job = &call->job;
    FS_TRY(remember_arguments(call, error));
    yield_scenarios_outputs(call);
    for (size_t i = 0; i < job->plan.outputs.count; i++) {
        const fs_value *out = &job->plan.outputs.items[i];
        FS_TRY(fs_blame(out->source, check_name(out->text, call->command->purpose, error), error));
        FS_TRY(fs_blame(out->source, fs_reserve_output(job, out->text, &job->locks, error), error));
    }
    fs_plot plot;
    return plot_of_plan(&job->plan, &plot, error);
}

static fadesim_status render_plot(const char *path, const fs_table *table, const fs_plot *plot,
                                  fs_text *content, fadesim_error *error)
{
    fs_text made = {0};
    fadesim_status status = FADESIM_OK;
    if (format_of(path) == AS_SCRIPT) {
        size_t length = 0;
        const char *stem = fs_stem(path, &length);
        fs_text_printf(&made, "%.*s.pdf", (int)length, stem);
        fs_write_plot_script(table, plot, "pdf", fs_text_string(&made), content);
    } else {
        fs_write_plot_script(table, plot, fs_extension(path), NULL, &made);
        status = fs_run_gnuplot(&made, content, error);
    }
    fs_text_free(&made);
    return status;
}

fadesim_status fs_save(const fs_job *job, const char *path, fadesim_error *error)
{
    if (!fs_is_first_rank())
        return FADESIM_OK;
    if (format_of(path) <= AS_CSV)
        return fs_job_save(job, path, error);
    fs_plot plot;
    FS_TRY(plot_of_plan(&job->plan, &plot, error));
    if (job->table.row_count > 0 && !fs_has_marks(&job->table, &plot))
        return fs_refuse(
            error, "%.200s would be empty: the results have no such values as --y %s against %s",
            path, plot.y, plot.x_column);
    fs_text content = {0};
    fadesim_status status = render_plot(path, &job->table, &plot, &content, error);
    if (status == FADESIM_OK)
        status = fs_write_file(path, &content, error);
    fs_text_free(&content);
    return status;
}

void fs_name_written(fs_call *call, const char *paths)
{
    fs_clear_progress(&call->progress);
    if (fs_is_first_rank())
        fprintf(stderr, "fadesim: wrote %s\n", paths);
}

void fs_show_notes(fs_call *call)
{
    fs_clear_progress(&call->progress);
    for (; call->notes_shown < call->job.notes.count; call->notes_shown++)
        fprintf(stderr, "fadesim: note: %s\n", call->job.notes.lines[call->notes_shown]);
}

static fadesim_status print(const fs_call *call, const fs_text *for_people, fadesim_error *error)
{
    fs_text text = {0};
    fadesim_status status = FADESIM_OK;
    const int format = call->job.plan.options[FS_OPT_FORMAT].choice;
    if (format != FS_FORMAT_TABLE)
        status = fs_job_write(&call->job, format, &text, error);
    const fs_text *shown = format == FS_FORMAT_TABLE ? for_people : &text;
    if (shown->failed)
        status = fs_no_memory(error);
    if (status == FADESIM_OK)
        fputs(fs_text_string(shown), stdout);
    fs_text_free(&text);
    FS_TRY(status);
    return fs_flush_output(error);
}

/* Only one error can be returned, so an earlier one is shown at once. */
static void keep_latest(fadesim_status *status, fadesim_error *error, fadesim_status next,
                        const fadesim_error *next_error)
{
    if (next == FADESIM_OK)
        return;
    if (*status != FADESIM_OK)
        fprintf(stderr, "fadesim: %s\n", error->message);
    *status = next;
    *error = *next_error;
}

static void save_outputs(fs_job *job, file_format first, file_format last, bool keeps_old,
                         fs_text *written, fadesim_status *status, fadesim_error *error)
{
    fadesim_error next_error;
    for (file_format format = first; format <= last; format++)
        for (size_t i = 0; i < job->plan.outputs.count; i++) {
            const char *path = job->plan.outputs.items[i].text;
            if (format_of(path) != format || (keeps_old && access(path, F_OK) == 0))
                continue;
            const fadesim_status saved = fs_save(job, path, &next_error);
            if (saved == FADESIM_OK)
                fs_text_printf(written, "%s%s", written->length > 0 ? ", " : "", path);
            keep_latest(status, error, saved, &next_error);
        }
}

/* After an interrupt, a launcher may kill the program at any moment, so what can be resumed comes
 * first, and gnuplot last. */
fadesim_status fs_deliver_text(fs_call *call, fadesim_status status, const fs_text *for_people,
                               fadesim_error *error)
{
    fs_show_notes(call);
    const bool nothing_counted = status != FADESIM_OK && call->job.table.row_count == 0;
    if (nothing_counted && status != FADESIM_CANCELLED)
        return status;
    fadesim_error next_error;
    const bool keeps_old = nothing_counted; /* an older result is worth more */
    fs_text written = {0};
    save_outputs(&call->job, AS_JSON, AS_SCRIPT, keeps_old, &written, &status, error);
    keep_latest(&status, error, print(call, for_people, &next_error), &next_error);
    save_outputs(&call->job, AS_PICTURE, AS_PICTURE, keeps_old, &written, &status, error);
    if (written.length > 0)
        fs_name_written(call, fs_text_string(&written));
    fs_text_free(&written);
    fs_unlock_files(&call->job.locks);
    return status;
}

fadesim_status fs_deliver(fs_call *call, fadesim_status status, const char *preface,
                          const fs_listed_column *columns, fadesim_error *error)
{
    FS_TRY(fs_job_report(&call->job, error));
    fs_text text = {0};
    if (call->job.plan.options[FS_OPT_FORMAT].choice == FS_FORMAT_TABLE)
        fs_write_screen(call, preface, columns, &text);
    status = fs_deliver_text(call, status, &text, error);
    fs_text_free(&text);
    return status;
}

static const fs_listed_column count_columns[] = {
    {"curve", "label", FS_AS_IS, NULL},
    {"Ior/Ioc dB", "ior_ioc_db", FS_AS_DECIBELS, NULL},
    {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
    {"Eb/N0 dB", "ebn0_db", FS_AS_DECIBELS, NULL},
    {"BER", "ber", FS_AS_RATE, NULL},
    {"95% interval", "ber_lo", FS_AS_RATE, "ber_hi"},
    {"theory", "ber_theory", FS_AS_RATE, NULL},
    {"value", "value", FS_AS_RATE, NULL},
    {"bound", "ber_bound", FS_AS_RATE, NULL},
    {"FER", "fer", FS_AS_RATE, NULL},
    {"frames", "frames", FS_AS_FIGURE, NULL},
    {"bit errors", "bit_errors", FS_AS_FIGURE, NULL},
    {"stop", "stop", FS_AS_IS, NULL},
    {"reliable", "reliable", FS_AS_ANSWER, NULL},
    {0},
};

const fs_listed_column *fs_count_columns(const fs_plan *plan)
{
    (void)plan;
    return count_columns;
}

fadesim_status fs_deliver_counts(fs_call *call, fadesim_status status, fadesim_error *error)
{
    return fs_deliver(call, status, FS_CONVENTION, fs_count_columns(&call->job.plan), error);
}
