#include "store/csv.h"

#include "config/names.h"
#include "config/sheet.h"
#include "plan/labels.h"
#include "store/benchmark.h"
#include "store/result_text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Also behind apostrophes, so that reading can always take off the one that writing adds. */
static bool looks_like_formula(const char *text)
{
    text += strspn(text, " '");
    return *text != '\0' && (strchr("=+-@\t\r", *text) || fs_is_error_value(text, false));
}

static void write_text(const char *text, fs_text *csv)
{
    const bool quoted = strpbrk(text, ",;\"\r\n") || *text == ' ' || *text == '#';
    fs_text_printf(csv, "%s%s", quoted ? "\"" : "", looks_like_formula(text) ? "'" : "");
    for (; *text; text++)
        fs_text_append(csv, *text == '"' ? "\"\"" : text, 1U + (*text == '"'));
    fs_text_printf(csv, "%s", quoted ? "\"" : "");
}

void fs_write_csv(const fs_table *table, fs_text *csv)
{
    for (size_t c = 0; c < table->column_count; c++)
        fs_text_printf(csv, "%s%c", table->columns[c], c + 1 < table->column_count ? ',' : '\n');
    for (size_t r = 0; r < table->row_count; r++)
        for (size_t c = 0; c < table->column_count; c++) {
            const fs_cell cell = fs_table_at(table, r, c);
            if (cell.kind == FS_CELL_TEXT)
                write_text(cell.text, csv);
            else if (cell.kind == FS_CELL_COUNT)
                fs_text_printf(csv, "%" PRIu64, cell.count);
            else if (cell.kind == FS_CELL_NUMBER)
                fs_text_printf(csv, "%.10g", cell.number);
            fs_text_append(csv, c + 1 < table->column_count ? "," : "\n", 1);
        }
}

static fadesim_status check_name(const fs_sheet *sheet, const char *column, fadesim_error *error)
{
    const char *text = fs_sheet_text(sheet, column);
    if (fs_is_error_value(text, false))
        return fs_refuse(error,
                         "%s:%zu: %s '%.40s' is a spreadsheet's error; type it again as text",
                         sheet->path, sheet->line, column, text);
    return FADESIM_OK;
}

/* A bound may pass 1, and so may a weighted estimate, which has a `reliable`. */
static fadesim_status check_rate(const fs_sheet *sheet, const char *column, double number,
                                 fadesim_error *error)
{
    const bool is_rate = strncmp(column + 1, "er", 2) == 0;
    const bool may_pass_one =
        strcmp(column, "ber_bound") == 0 || *fs_sheet_text(sheet, "reliable") != '\0';
    if (is_rate && (number < 0 || (number > 1 && !may_pass_one)))
        return fs_refuse(error, "%s:%zu: %s '%.40s' is no error rate, which lies from 0 to 1%s",
                         sheet->path, sheet->line, column, fs_sheet_text(sheet, column),
                         *sheet->rest ? "" : "; is the file cut short?");
    return FADESIM_OK;
}

static fadesim_status check_intervals(const fs_sheet *sheet, fadesim_error *error)
{
    static const char *const ends[][2] = {
        {"ber_lo", "ber_hi"},       {"ser_lo", "ser_hi"},
        {"fer_lo", "fer_hi"},       {"capacity_lo", "capacity_hi"},
        {"outage_lo", "outage_hi"}, {"outage_capacity_lo", "outage_capacity_hi"}};
    for (size_t i = 0; i < FS_LENGTH(ends); i++) {
        double low = NAN;
        double high = NAN;
        FS_TRY(fs_sheet_number(sheet, ends[i][0], &low, error));
        FS_TRY(fs_sheet_number(sheet, ends[i][1], &high, error));
        if (low > high)
            return fs_refuse(error, "%s:%zu: %s is above %s%s", sheet->path, sheet->line,
                             ends[i][0], ends[i][1],
                             *sheet->rest ? "" : "; is the file cut short?");
    }
    return FADESIM_OK;
}

/* An editor may have put a line end after the cut. fadesim fills this column in every row. */
static fadesim_status check_reaches(const fs_sheet *sheet, const char *column, fadesim_error *error)
{
    for (size_t i = sheet->width; i < sheet->header.count && !*sheet->rest; i++)
        if (fs_same_name(sheet->header.items[i], column))
            return fs_refuse(error, "%s:%zu: the file is cut short: its last row ends before %s",
                             sheet->path, sheet->line, column);
    return FADESIM_OK;
}

/* These must hold numbers. The other columns are taken as they come. */
static const char *const number_columns[] = {
    "snr_db",
    "ebn0_db",
    "ber",
    "ber_lo",
    "ber_hi",
    "ser",
    "ser_lo",
    "ser_hi",
    "fer",
    "fer_lo",
    "fer_hi",
    "ber_theory",
    "ser_theory",
    "fer_theory",
    "ber_bound",
    "goodput",
    "bits_per_use",
    "value",
    "ior_ioc_db",
    "reliable",
    "capacity",
    "capacity_lo",
    "capacity_hi",
    "outage",
    "outage_lo",
    "outage_hi",
    "outage_capacity",
    "outage_capacity_lo",
    "outage_capacity_hi",
    "throughput_mbps",
    "throughput_mbps_lo",
    "throughput_mbps_hi",
};

typedef struct {
    const char *name; /* as the table has it; NULL to pass it over */
    enum { ANYTHING, MEASURE, NUMBER, TEXT } holds;
} column_plan;

static column_plan plan_column(const char *heading, fs_table *table)
{
    column_plan plan = {heading, ANYTHING};
    const fs_option_id id = fs_find_option(heading);
    if (id <= FS_OPT_LABEL) {
        plan.name = fs_arena_printf(&table->arena, "%s", fs_option_column(id).text);
        plan.holds = fs_option_table[id].kind <= FS_KIND_COUNT ? ANYTHING : MEASURE;
        plan.holds = fs_takes_numbers(id) ? plan.holds : TEXT;
    }
    for (size_t i = 0; i < FS_LENGTH(number_columns); i++)
        if (fs_same_name(heading, number_columns[i]))
            plan = (column_plan){number_columns[i], NUMBER};
    const size_t columns = table->column_count;
    if (plan.name && fs_can_add_column(table, plan.name))
        fs_table_text(table, plan.name, NULL);
    return table->column_count > columns ? plan : (column_plan){0};
}

static fadesim_status read_cell(const fs_sheet *sheet, column_plan column, const char *text,
                                fs_table *table, fadesim_error *error)
{
    double number = NAN;
    uint64_t count = 0;
    const bool is_whole =
        *text && !text[strspn(text, "0123456789")] && fs_parse_count(text, &count);
    if (column.holds == NUMBER) {
        FS_TRY(fs_sheet_number_in(sheet, column.name, text, &number, error));
        FS_TRY(check_rate(sheet, column.name, number, error));
    }
    if (is_whole && (column.holds == ANYTHING || strcmp(column.name, "reliable") == 0))
        fs_table_count(table, column.name, count);
    else if (column.holds != TEXT && strcmp(text + (*text == '-'), "inf") == 0)
        fs_table_number(table, column.name, *text == '-' ? -INFINITY : INFINITY);
    else if (column.holds == NUMBER ||
             (column.holds != TEXT &&
              fs_sheet_number_in(sheet, column.name, text, &number, NULL) == FADESIM_OK))
        fs_table_number(table, column.name, number);
    else if (*text)
        fs_table_text(table, column.name, text + (*text == '\'' && looks_like_formula(text + 1)));
    return FADESIM_OK;
}

static fadesim_status read_row(const fs_sheet *sheet, const column_plan *columns, fs_table *table,
                               fadesim_error *error)
{
    if (strlen(fs_sheet_text(sheet, "label")) > FS_LONGEST_LABEL)
        return fs_refuse(error, "%s:%zu: a label may have at most %d bytes; is a quote left open?",
                         sheet->path, sheet->line, FS_LONGEST_LABEL);
    FS_TRY(check_reaches(sheet, "stop", error));
    FS_TRY(check_name(sheet, "label", error));
    double snr_db = NAN;
    FS_TRY(fs_sheet_number(sheet, "snr_db", &snr_db, error));
    if (isnan(snr_db) && fs_sheet_has(sheet, "snr_db") && !*fs_sheet_text(sheet, "target"))
        return fs_refuse(error, "%s:%zu: this row has no snr_db", sheet->path, sheet->line);
    fs_table_add_row(table);
    for (size_t i = 0; i < sheet->header.count && i < sheet->row.count; i++)
        if (columns[i].name)
            FS_TRY(read_cell(sheet, columns[i], sheet->row.items[i], table, error));
    FS_TRY(check_intervals(sheet, error));
    return fs_table_check(table, error);
}

/* A spreadsheet's row of sums. A curve of that name would have its scheme or its quantity. */
static bool is_total(const fs_sheet *sheet)
{
    const char *label = fs_sheet_text(sheet, "label");
    return (fs_same_name(label, "total") || fs_same_name(label, "sum")) &&
           fs_sheet_has(sheet, "scheme") && *fs_sheet_text(sheet, "scheme") == '\0' &&
           *fs_sheet_text(sheet, "quantity") == '\0';
}

static fadesim_status read_rows(const char *path, fs_arena *arena, fs_table *table,
                                fadesim_error *error)
{
    static const char *const pointless[] = {"least_rank", "units"}; /* of describe and devices */
    const char *text = NULL;
    fs_sheet sheet;
    FS_TRY(fs_read_text(path, &fs_result_file, arena, &text, error));
    const char *key = "snr_db";
    for (size_t i = 0; i < FS_LENGTH(pointless); i++)
        if (strstr(text, pointless[i]) &&
            fs_sheet_open(&sheet, text, path, key, arena, NULL) != FADESIM_OK)
            key = pointless[i];
    FS_TRY(fs_sheet_open(&sheet, text, path, key, arena, error));
    column_plan *columns = FS_NEW(arena, column_plan, sheet.header.count);
    if (!columns)
        return fs_no_memory(error);
    for (size_t i = 0; i < sheet.header.count; i++)
        columns[i] = plan_column(sheet.header.items[i], table);
    for (;;) {
        bool found = false;
        FS_TRY(fs_sheet_next(&sheet, &found, error));
        if (!found && table->row_count == 0)
            return fs_refuse(error, "%s has no points below its header", path);
        if (!found)
            return FADESIM_OK;
        if (is_total(&sheet))
            continue;
        if (table->row_count == FS_MAX_LIST)
            return fs_refuse(error, "%s has more than %d points", path, FS_MAX_LIST);
        FS_TRY(read_row(&sheet, columns, table, error));
    }
}

fadesim_status fs_read_result_csv(const char *path, fs_table *table, fadesim_error *error)
{
    fs_arena arena = {0};
    const fadesim_status status = read_rows(path, &arena, table, error);
    fs_arena_free(&arena);
    return status;
}

static fadesim_status read_benchmark_cells(const fs_sheet *sheet, fs_table *table,
                                           fadesim_error *error)
{
    const char *workload = fs_sheet_text(sheet, "workload");
    fs_table_text(table, "workload",
                  workload + (*workload == '\'' && looks_like_formula(workload + 1)));
    for (const char *const *name = fs_benchmark_texts; *name; name++)
        fs_table_text(table, *name, fs_sheet_text(sheet, *name));
    for (const char *const *name = fs_benchmark_numbers; *name; name++) {
        double number = NAN;
        FS_TRY(fs_sheet_number(sheet, *name, &number, error));
        fs_table_number(table, *name, number);
    }
    return FADESIM_OK;
}

fadesim_status fs_read_benchmark_csv(const char *path, fs_table *table, fadesim_error *error)
{
    const char *text = NULL;
    fs_sheet sheet;
    bool found = false;
    fs_file_kind or_shipped = fs_result_file;
    or_shipped.folder = *fs_extension(path) ? NULL : FS_BENCHMARK_FOLDER;
    FS_TRY(fs_read_text(path, &or_shipped, &table->arena, &text, error));
    if (fs_sheet_open(&sheet, text, path, "mbit_per_s", &table->arena, NULL) != FADESIM_OK)
        return FADESIM_OK;
    FS_TRY(fs_sheet_next(&sheet, &found, error));
    while (found && table->row_count < FS_MAX_LIST) {
        double speed = NAN;
        FS_TRY(check_reaches(&sheet, "release", error));
        FS_TRY(check_name(&sheet, "workload", error));
        FS_TRY(fs_sheet_number(&sheet, "mbit_per_s", &speed, error));
        if (!(speed > 0))
            return fs_refuse(error, "%s:%zu: mbit_per_s must be above 0", path, sheet.line);
        fs_table_add_row(table);
        FS_TRY(read_benchmark_cells(&sheet, table, error));
        fs_table_number(table, "mbit_per_s", speed);
        FS_TRY(fs_sheet_next(&sheet, &found, error));
    }
    return found ? fs_refuse(error, "%s has more than %d rows", path, FS_MAX_LIST)
                 : fs_table_check(table, error);
}
