/* `bench`: its check of the counts, its score, and what it takes and writes. */
#include "base/bundle.h"
#include "checks/score.h"
#include "checks/workloads.h"
#include "store/benchmark.h"
#include "support/program.h"

#include <jansson.h>

SUITE(cli_bench);

#define BRIEFLY " --frames 64 --repeats 1"

Test(cli_bench, a_wrong_device_fails)
{
    expect_text(cell(fadesim_csv("bench alamouti --seed 7 --batch 100" BRIEFLY), 0, "counts"),
                "ok");
    setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
    setenv("FAULT_BITS", "1", 1);
    const outcome ran = fadesim("bench alamouti --format csv" BRIEFLY);
    cr_expect(ran.status == 3, "status %d: %s", ran.status, ran.err);
    expect_text(cell(parse_csv(ran.out), 0, "counts"), "differ");
    expect_within(ran.err, "recorded counts");
}

Test(cli_bench, every_workload_has_errors_on_record)
{
    const csv records = parse_csv(fs_bundle_find("data/verify", "workloads"));
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++) {
        bool recorded = strcmp(file->folder, FS_WORKLOAD_FOLDER) != 0;
        for (size_t row = 0; row < records.rows; row++)
            recorded |= strcmp(cell(records, row, "workload"), file->name) == 0 &&
                        number(records, row, "check_errors") >= 100;
        cr_expect(recorded, "%s is not in data/verify/workloads.csv", file->name);
    }
}

Test(cli_bench, all_workloads_give_their_counts_and_a_score)
{
    only_if_thorough();
    cr_expect(number(fadesim_csv("bench" BRIEFLY), 0, "score") > 0);
}

static void add_row(fs_table *rows, const char *workload, uint64_t device, double speed,
                    const char *counts)
{
    fs_table_add_row(rows);
    fs_table_text(rows, "workload", workload);
    fs_table_count(rows, "device_number", device);
    fs_table_number(rows, "mbit_per_s", speed);
    fs_table_number(rows, "spread", 0.1);
    fs_table_text(rows, "counts", counts);
}

Test(cli_bench, the_score_is_the_geometric_mean_of_its_set_alone)
{
    static const char *const names[] = {
        "alamouti", "conv-k7",    "conv-k9-r3", "doppler", "hsdpa",          "lptv",
        "lti",      "stbc-delay", "turbo",      "sweep",   "doppler-clblast"};
    fs_table rows = {0};
    for (size_t i = 0; i < LENGTH(names); i++) {
        add_row(&rows, names[i], 0, exp2((double)i), "ok");
        add_row(&rows, names[i], 1, 1, i == 8 ? "differ" : "ok");
    }
    cr_assert(fs_add_scores(&rows, NULL) == FADESIM_OK && rows.row_count == 2 * LENGTH(names));
    expect_near(fs_table_number_at(&rows, 20, "score"), 16, 1e-9, "score");
    cr_expect(fs_table_number_at(&rows, 0, "score_version") == 1);
    cr_expect(isnan(fs_table_number_at(&rows, 1, "score")));

    fs_text json = {0};
    cr_assert(fs_write_benchmark_action(&rows, &json, NULL) == FADESIM_OK);
    expect_within(json.data, "\"turbo on device 1\"");
    expect_within(json.data, "\"score v1\",\n  \"unit\": \"Mbit/s\",\n  \"value\": 16.0");
    fs_text_free(&json);
    fs_table_free(&rows);
}

Test(cli_bench, writes_for_the_github_action)
{
    json_t *entries = json_loads(
        fadesim_ok("bench alamouti --format benchmark-action --out b.csv" BRIEFLY), 0, NULL);
    const char *name = NULL;
    const char *unit = NULL;
    double value = 0;
    cr_assert(
        json_unpack(entries, "[{ss ss sf}!]", "name", &name, "unit", &unit, "value", &value) == 0);
    expect_text(name, "alamouti");
    const csv saved = parse_csv(read_file("b.csv", NULL));
    expect_near(value / number(saved, 0, "mbit_per_s"), 1, 1e-5, "speed");
    expect_text(cell(saved, 0, "score"), "");
    json_decref(entries);
    expect_refusal("theory --format benchmark-action", "--format|'bench'");
}

Test(cli_bench, a_scenario_is_a_workload)
{
    write_file(
        "turbo.yaml",
        "{scheme: alamouti, rx: 2, coherence: 2, snr: 10, curves: [{label: A}, {label: B}]}\n");
    const csv rows = fadesim_csv("bench turbo.yaml" BRIEFLY);
    cr_assert(rows.rows == 2);
    expect_text(cell(rows, 1, "workload"), "turbo.yaml: B");
    expect_text(cell(rows, 1, "ber"), cell(fadesim_csv("bench alamouti" BRIEFLY), 0, "ber"));
    write_file("rare.yaml", "{sampling: importance, snr: 30}\n");
    expect_refusal("bench alamouti rare.yaml", "rare.yaml|plain sampling");
    expect_refusal("bench alamouti turob", "workload|'turbo'");
    expect_refusal("bench none.yaml", "none.yaml");
}
