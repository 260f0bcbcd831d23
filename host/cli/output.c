#include "cli/output.h"

#include "cli/screen.h"
#include "config/names.h"
#include "plot/chart.h"
#include "process/process.h"
#include "process/ranks.h"
#include "report/gnuplot.h"
#include "report/speed_chart.h"
#include "run/outputs.h"
#include "store/benchmark.h"
#include "store/files.h"
#include "store/result_text.h"

#include <string.h>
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

static fadesim_status check_name(const char *path, unsigned purpose, fadesim_error *error)
{
    const file_format format = format_of(path);
    const bool tables = purpose != FS_FOR_PLOT;
    const bool plots = ((fs_option_table[FS_OPT_Y].purposes | FS_FOR_COMPARE) & purpose) != 0;
    if (format == AS_NOTHING || (format <= AS_CSV ? !tables : !plots))
        return fs_refuse(error, "the name must end in one of%s%s", tables ? " .csv .json" : "",
                         plots ? " .svg .png .pdf .gp" : "");
    return format == AS_PICTURE && fs_is_first_rank() ? fs_check_gnuplot(error) : FADESIM_OK;
}

const fs_value *fs_first_plot(const fs_plan *plan)
{
    for (size_t i = 0; i < plan->outputs.count; i++)
        if (format_of(plan->outputs.items[i].text) >= AS_SCRIPT)
            return &plan->outputs.items[i];
    return NULL;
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
    if (call->command->purpose == FS_FOR_BENCH)
        return FADESIM_OK;
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(fs_config_add_file(&call->job.plan.config, noun, call->arguments.items[i], error));
    return FADESIM_OK;
}

fadesim_status fs_check_outputs(fs_call *call, fadesim_error *error)
{
    fs_job *job = &call->job;
    if (job->plan.options[FS_OPT_FORMAT].choice == FS_FORMAT_BENCHMARK_ACTION &&
        call->command->purpose != FS_FOR_BENCH)
        return fs_refuse_value(job->plan.options, FS_OPT_FORMAT, error, "is for 'bench'");
    FS_TRY(remember_arguments(call, error));
    yield_scenarios_outputs(call);
    for (size_t i = 0; i < job->plan.outputs.count; i++) {
        const fs_value *out = &job->plan.outputs.items[i];
        FS_TRY(fs_blame(out->source, check_name(out->text, call->command->purpose, error), error));
        FS_TRY(fs_blame(out->source, fs_reserve_output(job, out->text, &job->locks, error), error));
    }
    return fs_check_chart(&job->plan, call->command->purpose, error);
}

static fadesim_status write_script(const fs_job *job, const char *path, const char *format,
                                   const char *output, fs_text *script, fadesim_error *error)
{
    fs_chart chart;
    if (fs_compares_speeds(&job->table)) {
        FS_TRY(fs_style_of(job->plan.options, &chart.style, error));
        fs_write_speed_script(&job->table, &chart.style, format, output, script);
        return FADESIM_OK;
    }
    fs_arena arena = {0};
    const fadesim_status status =
        fs_make_chart(&job->table, &job->plan, path, &arena, &chart, error);
    if (status == FADESIM_OK)
        fs_write_plot_script(&chart, format, output, script);
    fs_arena_free(&arena);
    return status;
}

static fadesim_status render_plot(const fs_job *job, const char *path, fs_text *content,
                                  fadesim_error *error)
{
    fs_text made = {0};
    fadesim_status status = FADESIM_OK;
    if (format_of(path) == AS_SCRIPT) {
        size_t length = 0;
        const char *stem = fs_stem(path, &length);
        fs_text_printf(&made, "%.*s.pdf", (int)length, stem);
        status = write_script(job, path, "pdf", fs_text_string(&made), content, error);
    } else {
        status = write_script(job, path, fs_extension(path), NULL, &made, error);
        if (status == FADESIM_OK)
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
    fs_text content = {0};
    fadesim_status status = render_plot(job, path, &content, error);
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
    if (format == FS_FORMAT_BENCHMARK_ACTION)
        status = fs_write_benchmark_action(&call->job.table, &text, error);
    else if (format != FS_FORMAT_TABLE)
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
    {"capacity", "capacity", FS_AS_FIGURE, NULL},
    {"95% interval", "capacity_lo", FS_AS_FIGURE, "capacity_hi"},
    {"outage", "outage", FS_AS_RATE, NULL},
    {"95% interval", "outage_lo", FS_AS_RATE, "outage_hi"},
    {"outage capacity", "outage_capacity", FS_AS_FIGURE, NULL},
    {"95% interval", "outage_capacity_lo", FS_AS_FIGURE, "outage_capacity_hi"},
    {"Mbit/s", "throughput_mbps", FS_AS_IS, NULL},
    {"frames", "frames", FS_AS_FIGURE, NULL},
    {"bit errors", "bit_errors", FS_AS_FIGURE, NULL},
    {"stop", "stop", FS_AS_IS, NULL},
    {"reliable", "reliable", FS_AS_ANSWER, NULL},
    {0},
};

static const fs_listed_column symbol_columns[] = {
    {"curve", "label", FS_AS_IS, NULL},
    {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
    {"Eb/N0 dB", "ebn0_db", FS_AS_DECIBELS, NULL},
    {"SER", "ser", FS_AS_RATE, NULL},
    {"95% interval", "ser_lo", FS_AS_RATE, "ser_hi"},
    {"theory", "ser_theory", FS_AS_RATE, NULL},
    {"BER", "ber", FS_AS_RATE, NULL},
    {"frames", "frames", FS_AS_FIGURE, NULL},
    {"symbol errors", "symbol_errors", FS_AS_FIGURE, NULL},
    {"stop", "stop", FS_AS_IS, NULL},
    {"reliable", "reliable", FS_AS_ANSWER, NULL},
    {0},
};

bool fs_lists_symbols(const fs_plan *plan)
{
    return strcmp(plan->options[FS_OPT_Y].text, "ser") == 0;
}

const fs_listed_column *fs_count_columns(const fs_plan *plan)
{
    return fs_lists_symbols(plan) ? symbol_columns : count_columns;
}

fadesim_status fs_deliver_counts(fs_call *call, fadesim_status status, fadesim_error *error)
{
    return fs_deliver(call, status, FS_CONVENTION, fs_count_columns(&call->job.plan), error);
}
