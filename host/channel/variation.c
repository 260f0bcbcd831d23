#include "channel/variation.h"

#include <math.h>
#include <stdio.h>

#define LIGHT_SPEED 299792458.0

enum {

    MOST_BASIS_MIB = 192,
    TILE_ROWS = 4,
    MOST_GPU_TILE_ROWS = 32,
    PRODUCT_BYTES = 32 << 20,
    MOST_PRODUCT_MIB = 512,
    LEAST_PRODUCT_FRAMES = 64,
    MOST_PRODUCT_FRAMES = 1024,
};

/* From --doppler-hz or --speed. */
static fadesim_status doppler_from_units(fs_link *link, fs_option_id id, fadesim_error *error)
{
    const fs_value *options = link->options;
    const fs_value *rate = &options[FS_OPT_SYMBOL_RATE];
    const double most = fs_option_table[FS_OPT_DOPPLER].max;
    for (fs_option_id other = FS_OPT_DOPPLER; other < id; other++)
        if (options[other].set)
            return fs_refuse_value(options, id, error, "give --%s or --%s, not both",
                                   fs_option_table[other].name, fs_option_table[id].name);
    if (rate->applies && !rate->set)
        return fs_refuse_value(options, id, error,
                               "needs --symbol-rate, the channel uses a second");
    const double hertz =
        id == FS_OPT_SPEED ? options[id].number / 3.6 * options[FS_OPT_CARRIER].number / LIGHT_SPEED
                           : options[id].number;
    link->channel.doppler = hertz / (rate->set ? rate->number : link->standard.uses_per_second);
    if (link->channel.doppler > most && fs_is_on_grid(link))
        return fs_refuse_value(
            options, id, error,
            "that is a shift of %.4g Hz, and the limit is a tenth of the spacing, %g Hz", hertz,
            most * link->standard.grid.spacing);
    if (link->channel.doppler > most)
        return fs_refuse_value(
            options, id, error,
            "with this %ssymbol rate that is a --doppler of %.3g, and the limit is %g",
            id == FS_OPT_SPEED ? "carrier and " : "", link->channel.doppler, most);
    return FADESIM_OK;
}

static fs_option_id source_of_doppler(const fs_value *options)
{
    if (options[FS_OPT_SPEED].set)
        return FS_OPT_SPEED;
    return options[FS_OPT_DOPPLER_HZ].set ? FS_OPT_DOPPLER_HZ : FS_OPT_DOPPLER;
}

static double mean_square_turns(const fs_link *link)
{
    double mean_square = link->channel.doppler * link->channel.doppler / 2;
    for (unsigned i = 0; i < link->channel.profile.count; i++)
        mean_square +=
            link->channel.profile.taps[i].power *
            pow(link->channel.profile.taps[i].seconds * fs_link_number(link, FS_OPT_SPACING), 2);
    return mean_square;
}

static fadesim_status design_profile(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const fs_value *file = &link->options[FS_OPT_PROFILE];
    fs_value *spread = &link->options[FS_OPT_DELAY_SPREAD];
    fs_profile *profile = &link->channel.profile;
    FS_TRY(fs_parse_profile(file->content, file->text, arena, profile, error));
    if (!profile->normalised && spread->source)
        return fs_refuse_value(
            link->options, FS_OPT_DELAY_SPREAD, error,
            "the delays of %s are fixed; it scales normalised ones, as in tdl-a to tdl-e",
            file->text);
    if (!profile->normalised)
        *spread = (fs_value){0};
    for (unsigned i = 0; profile->normalised && i < profile->count; i++) {
        profile->taps[i].seconds *= spread->number;
        if (profile->taps[i].direct && !fs_is_on_grid(link))
            return fs_refuse_value(link->options, FS_OPT_PROFILE, error,
                                   "has a direct tap, which only --link nr takes");
    }
    return FADESIM_OK;
}

fadesim_status fs_design_variation(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const fs_value *profile = &link->options[FS_OPT_PROFILE];
    const fs_option_id source = source_of_doppler(link->options);
    link->channel.moving = link->options[source].set;
    link->channel.doppler = fs_link_number(link, FS_OPT_DOPPLER);
    if (source != FS_OPT_DOPPLER)
        FS_TRY(doppler_from_units(link, source, error));
    if (profile->set && link->channel.moving && !fs_is_on_grid(link))
        return fs_refuse_value(link->options, FS_OPT_PROFILE, error,
                               "the uses are then subcarriers, so leave out --%s",
                               fs_option_table[source].name);
    if (profile->set)
        FS_TRY(design_profile(link, arena, error));
    link->channel.smooth = link->channel.moving || profile->set;
    link->channel.mean_square_turns = mean_square_turns(link);
    return FADESIM_OK;
}

fs_option_id fs_cause_of_variation(const fs_link *link)
{
    return link->channel.moving ? source_of_doppler(link->options) : FS_OPT_PROFILE;
}

void fs_note_variation(const fs_link *link, const char *label, fs_notes *notes)
{
    if (link->channel.profile.count == 0)
        return;
    const double spacing = fs_link_number(link, FS_OPT_SPACING);
    char span[96];
    snprintf(span, sizeof span, "%u subcarriers of %.4g kHz, a bandwidth of %.3g MHz", link->uses,
             spacing / 1e3, link->uses * spacing / 1e6);
    if (fs_is_new_topic(notes, span))
        fs_note(notes, "%s: under --profile a frame is one OFDM symbol, here with %s", label, span);
}

double fs_count_sinusoids(const fs_link *link, double span)
{
    return ceil(0.6 * 2 * M_PI * link->channel.doppler * span) + 6;
}

/* From the feedback to the end of the frame. */
static double terms_of(const fs_link *link)
{
    const double span = ((double)link->scheme.feedback_delay + 1) * fs_period_uses(link);
    return link->channel.moving ? fs_count_sinusoids(link, span)
                                : 2.0 * link->channel.profile.count;
}

/* A moving channel has two more rows (kernels/contracts.cl). */
static unsigned rows_of(const fs_link *link)
{
    return link->channel.fades + (link->channel.moving ? 2 : 0);
}

static double product_bytes_per_frame(const fs_link *link)
{
    return 2.0 * sizeof(float) * fs_paths(link) * (rows_of(link) + terms_of(link));
}

fadesim_status fs_check_basis(const fs_link *link, fadesim_error *error)
{
    const fs_option_id cause = fs_cause_of_variation(link);
    const double mebibytes = terms_of(link) * rows_of(link) * sizeof(float) / 0x1p20;
    if (terms_of(link) > FS_MOST_SINUSOIDS)
        return fs_refuse_value(
            link->options, cause, error,
            "the fading would need %.0f sinusoids, and the limit is %d; use shorter frames, "
            "a shorter --feedback-delay or a smaller shift",
            terms_of(link), FS_MOST_SINUSOIDS);
    if (mebibytes > MOST_BASIS_MIB)
        return fs_refuse_value(
            link->options, cause, error,
            "the fading's basis would need %.0f MiB, and the limit is %d; use shorter frames "
            "or a longer --coherence",
            mebibytes, MOST_BASIS_MIB);
    const double product = product_bytes_per_frame(link) * LEAST_PRODUCT_FRAMES / 0x1p20;
    if (fs_link_choice(link, FS_OPT_GEMM) == FS_GEMM_CLBLAST && product > MOST_PRODUCT_MIB)
        return fs_refuse_value(
            link->options, FS_OPT_GEMM, error,
            "its matrices would need %.0f MiB, and the limit is %d; use --gemm own", product,
            MOST_PRODUCT_MIB);
    return FADESIM_OK;
}

/* The middle of the row's interval, in uses. */
static double moment_of(const fs_link *link, unsigned row)
{
    if (row < link->channel.fades)
        return (double)row * link->channel.fade_uses + (link->channel.fade_uses - 1) / 2.0;
    return row == link->channel.fades ? 0
                                      : -(double)link->scheme.feedback_delay * fs_period_uses(link);
}

/* Clarke's S sinusoids lie at the shifts d cos(pi (i + 1/2) / S). Opposite shifts with independent
 * Gaussian coefficients make a cosine and a sine with two more such, so the basis can be real. */
double fs_doppler_weight(const fs_link *link, double t, unsigned term, unsigned terms)
{
    const unsigned pair = term / 2;
    if (2 * pair + 1 == terms)
        return 1 / sqrt(terms);
    const double angle = 2 * M_PI * link->channel.doppler * t * cos(M_PI * (pair + 0.5) / terms);
    return sqrt(2.0 / terms) * (term % 2 ? sin(angle) : cos(angle));
}

/* a exp(-j angle) is a cos(angle) - (j a) sin(angle). */
static double profile_weight(const fs_link *link, double subcarrier, unsigned term)
{
    const fs_tap *tap = &link->channel.profile.taps[term % link->channel.profile.count];
    const double angle =
        2 * M_PI * subcarrier * fs_link_number(link, FS_OPT_SPACING) * tap->seconds;
    return sqrt(tap->power) * (term < link->channel.profile.count ? cos(angle) : -sin(angle));
}

static void clblast_stage(const fs_link *link, fs_constant_table *basis, unsigned terms,
                          fs_recipe *recipe)
{
    unsigned frames = MOST_PRODUCT_FRAMES;
    while (frames > LEAST_PRODUCT_FRAMES && frames * product_bytes_per_frame(link) > PRODUCT_BYTES)
        frames /= 2;
    recipe->product = (fs_product_shape){basis, rows_of(link), terms, frames,
                                         2 * (size_t)fs_paths(link) * frames};
    recipe->given.floats = recipe->product.rows * recipe->product.columns;
    fs_recipe_int(recipe, "PRODUCT_FRAMES", frames);
    fs_recipe_stage(recipe, "channel/clblast_product");
}

/* A GPU reads the coefficients from far away, so its tile is as tall as is worth its own traffic.
 */
static unsigned gpu_tile_rows(const fs_link *link)
{
    unsigned rows = TILE_ROWS;
    while (rows < MOST_GPU_TILE_ROWS && rows < rows_of(link) && 3 * rows <= terms_of(link))
        rows *= 2;
    return rows;
}

void fs_variation_stages(const fs_link *link, fs_recipe *recipe)
{
    const unsigned terms = (unsigned)terms_of(link);
    const size_t paths = (size_t)fs_paths(link);
    const unsigned gpu_rows = gpu_tile_rows(link);
    fs_constant_table *basis = fs_recipe_table(recipe, "basis", FS_FLOATS);
    for (unsigned row = 0; row < rows_of(link) || row % gpu_rows != 0; row++)
        for (unsigned term = 0; term < terms; term++)
            fs_push_constant(basis, link->channel.moving
                                        ? fs_doppler_weight(link, moment_of(link, row), term, terms)
                                        : profile_weight(link, moment_of(link, row), term));
    fs_recipe_int(recipe, "BASIS_ROWS", rows_of(link));
    fs_recipe_int(recipe, "TERMS", terms);
    fs_recipe_int(recipe, "DRAWN_TERMS",
                  link->channel.moving ? terms : link->channel.profile.count);
    if (fs_link_choice(link, FS_OPT_GEMM) == FS_GEMM_CLBLAST) {
        clblast_stage(link, basis, terms, recipe);
    } else {
        fs_recipe_int(recipe, "TILE_ROWS", TILE_ROWS);
        fs_recipe_int(recipe, "GPU_TILE_ROWS", gpu_rows);
        fs_recipe_array(recipe, "coefficients", FS_COMPLEXES, FS_OWN, terms * paths + 1);
        fs_recipe_array(recipe, "tile", FS_COMPLEXES, FS_OWN, TILE_ROWS * paths);
        fs_recipe_gpu_count(recipe, gpu_rows * paths);
        fs_recipe_stage(recipe, "channel/own_product");
    }
    fs_recipe_stage(recipe, "channel/varying_scatter");
}
