/* Block codes, built in or the user's own: each is a matrix, and all else follows from that. */
#include "schemes/block_codes.h"

#include "base/bundle.h"
#include "schemes/linear_sender.h"
#include "schemes/matrix_text.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"
#include "theory/diversity.h"
#include "theory/linear_gains.h"
#include "theory/peaks.h"

#include <math.h>

/* Sends s exp(j angle) for s3 and s4. */
static void rotate_last_pair(fs_matrix *matrix, double degrees)
{
    const double c = cos(degrees * M_PI / 180);
    const double s = sin(degrees * M_PI / 180);
    for (unsigned n = 0; n < matrix->uses * matrix->antennas; n++)
        for (unsigned i = 4; i < 8; i += 2) {
            double complex *of = &matrix->entries[n].of[i];
            const double complex real = of[0];
            of[0] = c * real + s * of[1];
            of[1] = c * of[1] - s * real;
        }
}

static fadesim_status read_matrix(fs_link *link, fs_arena *scratch, fs_arena *arena,
                                  fadesim_error *error)
{
    const fs_value *own = &link->options[FS_OPT_MATRIX];
    if (own->applies && !own->set)
        return fs_refuse_value(link->options, FS_OPT_SCHEME, error, "needs --matrix FILE");
    const char *name = own->set ? own->text : link->scheme.name;
    const char *text = own->set ? own->content : fs_bundle_find(fs_matrix_file.folder, name);
    fs_matrix matrix;
    FS_TRY(fs_parse_matrix(text, name, scratch, &matrix, error));
    rotate_last_pair(&matrix, fs_link_number(link, FS_OPT_ROTATION));
    const fadesim_status status =
        fs_linear_from_matrix(&matrix, link->modulation, arena, &link->scheme.linear, error);
    if (status == FADESIM_ERROR_INPUT)
        fs_blame_value(link->options, FS_OPT_MATRIX, error);
    return status;
}

static bool is_identity(const fs_linear_code *linear)
{
    const bool scalar = linear->uses == 1 && linear->antennas == 1 && linear->symbols == 1;
    return scalar && linear->factors[0] == 1 && (linear->coords == 1 || linear->factors[1] == I);
}

fadesim_status fs_design_open_loop(fs_link *link, fadesim_error *error)
{
    link->scheme.sends_as_is = is_identity(&link->scheme.linear);
    link->scheme.failing_fades = FS_FADES_OF_PATTERNS;
    FS_TRY(fs_link_fix_antennas(link, link->scheme.linear.antennas, error));
    return fs_adopt_block_code(link, error);
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_arena scratch = {0};
    const fadesim_status status = read_matrix(link, &scratch, arena, error);
    fs_arena_free(&scratch);
    FS_TRY(status);
    return fs_design_open_loop(link, error);
}

void fs_open_loop_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_signature_stages(link, FS_IDENTITY, recipe);
    fs_window_stages(link, recipe);
}

const fs_closed_forms fs_open_loop_theory = {fs_combiner_gains, fs_diversity_of_groups,
                                             fs_linear_peak_power, false};

const fs_part fs_block_codes = {
    .design = design,
    .size = fs_size_block_code,
    .stages = fs_open_loop_stages,
    .describe = fs_describe_matrix,
    .theory = &fs_open_loop_theory,
};
