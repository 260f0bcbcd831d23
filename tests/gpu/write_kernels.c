/* Writes the kernels that a GPU would be given into a folder: one for each family that `verify`
 * checks, and one for each benchmark workload at its full size. With --grid, one for each list of
 * kernel files that a link of the grid has.
 *
 *     fadesim-write-kernels FOLDER [--grid] */
#include "base/bundle.h"
#include "chain/design.h"
#include "chain/stages.h"
#include "checks/verify.h"
#include "checks/workloads.h"
#include "config/scenario.h"
#include "device/source.h"
#include "store/files.h"
#include "support/grid.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

/* No more than every GPU has. */
static const fs_device_info modest_gpu = {
    .is_gpu = true,
    .compute_units = 16,
    .native_lanes = 1,
    .memory_bytes = (cl_ulong)4 << 30,
    .largest_buffer = 1 << 30,
    .local_bytes = 32 << 10,
    .largest_group = 256,
};

static fadesim_status write_kernel(const fs_link *link, fs_kernel_use use, const char *path,
                                   fadesim_error *error)
{
    fs_recipe recipe;
    fs_text source = {0};
    fs_text tables = {0};
    fadesim_status status = fs_link_recipe(link, use, &recipe, error);
    if (status == FADESIM_OK) {
        fs_write_source(&recipe, &modest_gpu, &(fs_tuning){0}, &source, &tables);
        status = fs_write_file(path, &source, error);
    }
    fs_text_free(&source);
    fs_text_free(&tables);
    fs_recipe_free(&recipe);
    return status;
}

/* Under a code it starts from LLRs, which brings every file that the samples would. */
static fadesim_status write_family(const fs_curve *family, fs_arena *arena, const char *path,
                                   fadesim_error *error)
{
    if (!fs_family_decodes(family))
        return write_kernel(&family->link, FS_FOR_SWEEPS, path, error);
    const bool coded = fs_is_coded(&family->link);
    const fs_decoding_facts facts = {true, coded, !coded, .fade_uses = family->link.uses};
    fs_link link;
    FS_TRY(fs_link_create_decoding(facts, family->options, arena, &link, error));
    return write_kernel(&link, FS_FOR_TRACES, path, error);
}

/* Takes over the plan, which was loaded with `status`. */
static fadesim_status write_plan(fadesim_status status, fs_plan *plan, const char *folder,
                                 const char *name, fadesim_error *error)
{
    for (size_t i = 0; i < plan->curve_count && status == FADESIM_OK; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s, %s.cl", folder, name, plan->curves[i].label);
        status = write_family(&plan->curves[i], &plan->config.arena, path, error);
    }
    fs_plan_free(plan);
    return status;
}

static fadesim_status load_scenario(fs_plan *plan, const char *text, fadesim_error *error)
{
    FS_TRY(fs_parse_scenario(&plan->config, text, "workload", error));
    return fs_plan_resolve(plan, FS_FOR_RUN, error);
}

static fadesim_status write_all(const char *folder, fadesim_error *error)
{
    /* What neither list has: the largest trellis, search and arrays. */
    static const char largest[] =
        "curves: [{scheme: stbc-delay, tx: 8}, {scheme: jafarkhani, mod: 16qam, rotation: 45},"
        " {scheme: h4, rx: 128}, {scheme: subgroup, tx: 8, feedback: ideal},"
        " {label: ldpc, fec: ldpc, info-bits: 8448, code-rate: 0.3}, {fec: polar, list-size: 32},"
        " {label: nr, link: nr, prbs: 3, scheme: codebook, tx: 4, layers: 3, rx: 3, pmi: subband,"
        " transmissions: 3}]";
    fs_plan plan = {0};
    FS_TRY(write_plan(fs_load_families(&plan, &(fs_settings){0}, error), &plan, folder, "family",
                      error));
    FS_TRY(write_plan(load_scenario(&plan, largest, error), &plan, folder, "large", error));
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++)
        if (strcmp(file->folder, FS_WORKLOAD_FOLDER) == 0)
            FS_TRY(write_plan(load_scenario(&plan, file->content, error), &plan, folder, file->name,
                              error));
    return FADESIM_OK;
}

/* Named after its list of files, so that the first link with that list stands for the rest. */
static fadesim_status write_if_new(const fs_link *link, fs_kernel_use use, const char *folder,
                                   fadesim_error *error)
{
    fs_recipe recipe;
    const fadesim_status status = fs_link_recipe(link, use, &recipe, error);
    uint64_t hash = FS_HASH_START;
    for (size_t i = 0; i < recipe.stage_count; i++)
        hash = fs_hash(hash, recipe.stages[i], strlen(recipe.stages[i]) + 1);
    fs_recipe_free(&recipe);
    FS_TRY(status);
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%016" PRIx64 ".cl", folder, hash);
    return access(path, F_OK) == 0 ? FADESIM_OK : write_kernel(link, use, path, error);
}

static fadesim_status write_grid(const char *folder, fadesim_error *error)
{
    fadesim_status status = FADESIM_OK;
    for (size_t i = 0; i < grid_rows() * grid_row_cells() && status == FADESIM_OK; i++) {
        fs_plan plan = {0};
        const grid_options options = grid_cell_options(i / grid_row_cells(), i % grid_row_cells());
        if (plan_of_options(options.text, &plan, NULL) == FADESIM_OK) {
            status = write_if_new(&plan.curves->link, FS_FOR_SWEEPS, folder, error);
            if (status == FADESIM_OK && !fs_is_biased(&plan.curves->link))
                status = write_if_new(&plan.curves->link, FS_FOR_TRACES, folder, error);
        }
        fs_plan_free(&plan);
    }
    return status;
}

int main(int argc, char **argv)
{
    fadesim_error error = {"usage: fadesim-write-kernels FOLDER [--grid]"};
    const bool grid = argc == 3 && strcmp(argv[2], "--grid") == 0;
    if ((argc == 2 || grid) && (grid ? write_grid : write_all)(argv[1], &error) == FADESIM_OK)
        return 0;
    fprintf(stderr, "%s\n", error.message);
    return 1;
}
