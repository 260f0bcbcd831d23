#include "checks/verify.h"

#include "base/bundle.h"
#include "checks/decoded_trace.h"
#include "config/scenario.h"
#include "config/sheet.h"
#include "run/sweep.h"
#include "store/gains_image.h"
#include "trace/trace.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define FOLDER "data/verify"
#define GENERAL_FAMILY "general"
#define TEAM_PREFIX "team"
#define DECODE_PREFIX "decode"

enum { COUNTS = FS_TRACE_PARTS, HASHES };

/* In the order of the chain, so that the first to differ is the cause of the rest. */
static const struct {
    int hash;
    const char *column, *stage;
    bool of_floats;
} stages[] = {
    {FS_TRACE_BITS, "bits", "random bits", false},
    {FS_TRACE_CHANNEL, "channel", "fading", true},
    {FS_TRACE_TX, "tx", "encoder", true},
    {FS_TRACE_RX, "rx", "noise", true},
    {FS_TRACE_DECIDED, "decided", "receiver", false},
    {COUNTS, "counts", "counting", false},
};

/* For the families with a --channel-file: 5 fades of 3 by 1 gains. */
static fadesim_status make_up_gains(fs_config *config, fadesim_error *error)
{
    static const size_t shape[] = {5, 3, 1};
    double parts[2 * 5 * 3];
    for (size_t i = 0; i < FS_LENGTH(parts); i++)
        parts[i] = (double)(i * i % 31) / 8 - 2;
    for (fs_settings *curve = config->curves; curve < config->curves + config->curve_count; curve++)
        for (fs_setting *setting = curve->first; setting; setting = setting->next)
            if (strcmp(setting->name, fs_option_table[FS_OPT_CHANNEL_FILE].name) == 0)
                FS_TRY(fs_gains_image(parts, shape, FS_LENGTH(shape), &config->arena,
                                      &setting->image, error));
    return FADESIM_OK;
}

bool fs_family_is_exact(const fs_curve *family)
{
    return fs_link_choice(&family->link, FS_OPT_GEMM) != FS_GEMM_CLBLAST;
}

bool fs_family_decodes(const fs_curve *family)
{
    return strncmp(family->label, DECODE_PREFIX, strlen(DECODE_PREFIX)) == 0;
}

fadesim_status fs_load_families(fs_plan *plan, const fs_settings *overrides, fadesim_error *error)
{
    FS_TRY(fs_parse_scenario(&plan->config, fs_bundle_find(FOLDER, "families"), "families", error));
    FS_TRY(make_up_gains(&plan->config, error));
    FS_TRY(fs_config_override(&plan->config, overrides, error));
    return fs_plan_resolve(plan, FS_FOR_RUN | FS_FOR_VERIFY, error);
}

static void hash_part(void *user, fs_trace_part part, const void *values, size_t bytes)
{
    uint64_t *hashes = user;
    hashes[part] = fs_hash(hashes[part], values, bytes);
}

static uint64_t hash_tally(uint64_t hash, const fs_tally *tally)
{
    const uint64_t sums[] = {tally->frame_errors, tally->bit_errors.sum,
                             (uint64_t)tally->bit_errors.squares, tally->symbol_errors.sum,
                             (uint64_t)tally->symbol_errors.squares};
    hash = fs_hash(hash, sums, sizeof sums);
    return tally->scores ? fs_hash(hash, tally->scores->bins, sizeof tally->scores->bins) : hash;
}

/* The counts come from the kernel without the trace's taps, which is the one that users run. */
static fadesim_status hash_counts(fs_runner *runner, const fs_curve *family, uint64_t *hash,
                                  fadesim_error *error)
{
    const bool lean = !family->rule.frames && family->point_count == 1;
    fs_simulator simulator;
    FS_TRY(fs_simulator_open(&simulator, runner, family, lean ? FS_FOR_ONE_POINT : FS_FOR_SWEEPS,
                             error));
    fs_point points[FS_MAX_POINTS];
    const fs_sweep sweep = {points, family->point_count, family->rule, FS_ALL_FRAMES, 0};
    for (size_t i = 0; i < sweep.count; i++)
        points[i] = fs_simulator_point(&simulator, family->points[i].snr_db);
    const fadesim_status status = fs_run_sweep(&simulator, &sweep, error);
    for (size_t i = 0; i < sweep.count; i++)
        *hash = hash_tally(*hash, &points[i].tally);
    fs_simulator_close(&simulator);
    return status;
}

/* Leaves the sheet on the family's row, or past the end. */
static fadesim_status find_record(const char *family, fs_arena *arena, fs_sheet *sheet, bool *found,
                                  fadesim_error *error)
{
    FS_TRY(
        fs_sheet_open(sheet, fs_bundle_find(FOLDER, "hashes"), "hashes", "family", arena, error));
    do
        FS_TRY(fs_sheet_next(sheet, found, error));
    while (*found && strcmp(fs_sheet_text(sheet, "family"), family) != 0);
    return FADESIM_OK;
}

fadesim_status fs_verify_family(fs_runner *runner, const fs_curve *family, fs_table *table,
                                fadesim_error *error)
{
    const bool biased = fs_is_biased(&family->link);
    const bool decodes = fs_family_decodes(family);
    const bool traceable =
        !biased && !decodes && !family->link.code.scores_capacity && family->rule.frames > 0;
    fs_runner tuned = *runner;
    if (strncmp(family->label, TEAM_PREFIX, strlen(TEAM_PREFIX)) == 0 &&
        tuned.tuning.layout == FS_ANY_LAYOUT)
        tuned.tuning.layout = FS_STATES_LAYOUT;
    if (strcmp(family->label, GENERAL_FAMILY) == 0 && runner->devices->info.is_pocl)
        tuned.tuning.general = FS_ALWAYS_GENERAL;
    uint64_t hashes[HASHES];
    for (size_t i = 0; i < HASHES; i++)
        hashes[i] = FS_HASH_START;
    family->points->tally.frames = 0;
    if (traceable)
        FS_TRY(fs_trace(&tuned, family, (fs_trace_sink){hash_part, hashes}, error));
    FS_TRY((decodes ? fs_hash_decoded_trace : hash_counts)(&tuned, family, &hashes[COUNTS], error));

    fs_sheet record;
    bool recorded = false;
    const char *differing = NULL;
    FS_TRY(find_record(family->label, &table->arena, &record, &recorded, error));
    fs_table_add_row(table);
    fs_table_text(table, "family", family->label);
    for (size_t i = 0; i < FS_LENGTH(stages); i++) {
        char text[17] = "";
        if ((traceable || stages[i].hash == COUNTS) &&
            (fs_family_is_exact(family) || !stages[i].of_floats))
            snprintf(text, sizeof text, "%016" PRIx64, hashes[stages[i].hash]);
        fs_table_text(table, stages[i].column, *text ? text : NULL);
        if (!differing &&
            (!recorded || strcmp(text, fs_sheet_text(&record, stages[i].column)) != 0))
            differing = biased ? "importance sampling" : decodes ? "decode" : stages[i].stage;
    }
    fs_table_text(table, "verdict", differing ? "differs" : "ok");
    fs_table_text(table, "stage", differing);
    fs_table_text(table, "device", runner->devices->info.name);
    return fs_table_check(table, error);
}
