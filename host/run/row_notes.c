#include "run/row_notes.h"

#include "run/solve.h"

#include <math.h>
#include <string.h>

void fs_note_unreliable_rows(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    (void)plan;
    for (size_t row = 0; row < table->row_count; row++)
        if (fs_table_number_at(table, row, "reliable") == 0)
            fs_note(notes,
                    "%s is unreliable at an SNR of %.4g dB: too few frames carry the "
                    "weight, and the rate may be far off; run more frames",
                    fs_table_text_at(table, row, "label"),
                    fs_table_number_at(table, row, "snr_db"));
}

static void note_doubts(const fs_table *table, size_t row, fs_notes *notes)
{
    const char *label = fs_table_text_at(table, row, "label");
    const double target = fs_table_number_at(table, row, "target");
    if (isnan(fs_table_number_at(table, row, "snr_db")))
        fs_note(notes,
                "%s: the target %g is not reached; the floor at %g dB is %.3g (%.3g to "
                "%.3g)",
                label, target, FS_SOLVE_TOP_DB, fs_table_number_at(table, row, "floor"),
                fs_table_number_at(table, row, "floor_lo"),
                fs_table_number_at(table, row, "floor_hi"));
    else if (isinf(fs_table_number_at(table, row, "snr_hi")))
        fs_note(notes, "%s: the upper bound stays above %g up to %g dB; a floor may be near", label,
                target, FS_SOLVE_TOP_DB);
    if (strcmp(fs_table_text_at(table, row, "stop"), fs_stop_name(FS_STOP_LIMIT)) == 0)
        fs_note(notes,
                "%s: a limit came before the wanted precision; raise --max-bits, "
                "--max-frames or --max-time for a narrower interval",
                label);
}

void fs_note_doubtful_solutions(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    fs_note_unreliable_rows(plan, table, notes);
    for (size_t row = 0; row < table->row_count; row++)
        note_doubts(table, row, notes);
}

void fs_note_missing_formulas(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    size_t row = 0;
    for (size_t i = 0; i < plan->curve_count; row += plan->curves[i++].point_count)
        if (!fs_is_quantity(&plan->curves[i].link) &&
            isnan(fs_table_number_at(table, row, "ber_theory")) &&
            isnan(fs_table_number_at(table, row, "ber_bound")))
            fs_note(notes, "%s has no closed form; 'fadesim run' simulates it",
                    plan->curves[i].label);
}
