/* The QPSK space-time trellis codes of Tarokh, Seshadri and Calderbank (1998). The trellis picks
 * two symbols, and the linear code that sends them is plain spatial multiplexing. */
#include "schemes/linear_sender.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"
#include "theory/diversity.h"
#include "theory/patterns.h"
#include "theory/peaks.h"

enum { LEAST_STATE_BITS = 2, BRANCH_BITS = 6, SEARCHED_SPAN = 4 };

/* Each antenna's phase is a sum, modulo 4, over the bits a[k], b[k], a[k-1], b[k-1], a[k-2] and
 * b[k-2], with these weights for 4, 8 and 16 states. */
static const unsigned char generators[3][2][BRANCH_BITS] = {
    {{0, 0, 1, 2, 0, 0}, {1, 2, 0, 0, 0, 0}},
    {{0, 0, 1, 2, 2, 0}, {1, 2, 0, 0, 2, 0}},
    {{0, 0, 1, 2, 2, 0}, {1, 2, 2, 0, 0, 2}},
};

/* For a branch, newest input lowest: the two labels sent, the first highest. */
static unsigned branch_labels(const fs_link *link, unsigned branch)
{
    static const unsigned label_of_phase[] = {0, 2, 3, 1};
    unsigned labels = 0;
    for (unsigned antenna = 0; antenna < 2; antenna++) {
        unsigned phase = 0;
        for (unsigned bit = 0; bit < BRANCH_BITS; bit++)
            phase += (branch >> bit & 1) *
                     generators[link->scheme.state_bits - LEAST_STATE_BITS][antenna][bit];
        labels = labels << 2 | label_of_phase[phase % 4];
    }
    return labels;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    if (link->modulation != &fs_modulations[FS_QPSK])
        return fs_refuse_value(link->options, FS_OPT_MOD, error, "sttc takes only qpsk");
    const unsigned state_bits = LEAST_STATE_BITS + (unsigned)fs_link_choice(link, FS_OPT_STATES);
    link->scheme.offers[FS_TRELLIS] = true;
    link->scheme.follows = FS_BETWEEN_BLOCKS;
    link->scheme.state_bits = state_bits;
    link->scheme.branch_labels = branch_labels;
    link->scheme.failing_fades = FS_FADES_OF_THE_ARRAY;
    FS_TRY(fs_linear_named("vblast", link->modulation, arena, &link->scheme.linear, error));
    fs_adopt_linear_code(link);
    FS_TRY(fs_link_fix_antennas(link, 2, error));
    return fs_link_set_blocks(link, 1, 1, (state_bits + 1) / 2, error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_constant_table *outputs = fs_recipe_table(recipe, "branch_outputs", FS_UINTS);
    for (unsigned branch = 0; branch < 4U << link->scheme.state_bits; branch++)
        fs_push_constant(outputs, branch_labels(link, branch));
    fs_signature_stages(link, FS_IDENTITY, recipe);
    fs_linear_sender_stages(link, "schemes/trellis_code", recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    static const unsigned phase_of_label[] = {0, 3, 1, 2};
    static const char *const bits[] = {"a[k]", "b[k]", "a[k-1]", "b[k-1]", "a[k-2]", "b[k-2]"};
    for (unsigned antenna = 0; antenna < link->tx; antenna++) {
        const char *joint = "x = ";
        fs_text_printf(text, "  antenna %u          exp(j pi (2x + 1) / 4) / sqrt(2), ",
                       antenna + 1);
        for (unsigned bit = 0; bit < FS_LENGTH(bits); bit++) {
            const unsigned label = branch_labels(link, 1U << bit) >> 2 * (1 - antenna) & 3;
            if (label != 0) {
                fs_text_printf(text, "%s%s%s", joint, phase_of_label[label] == 2 ? "2" : "",
                               bits[bit]);
                joint = " + ";
            }
        }
        fs_text_printf(text, " mod 4\n");
    }
}

/* A trellis code is not linear, so pairs of inputs are compared. */
static fs_diversity diversity(const fs_link *link)
{
    enum { INPUTS = 1 << 2 * SEARCHED_SPAN, TAIL = 2, COORDS = 4 };
    fs_diversity least = {.span = SEARCHED_SPAN};
    for (unsigned one = 1; one < INPUTS; one++)
        for (unsigned other = 0; other < one; other++) {
            fs_hermitian product = {0};
            for (unsigned step = 0; step < SEARCHED_SPAN + TAIL; step++) {
                const unsigned a = branch_labels(link, one << 2 * TAIL >> 2 * step);
                const unsigned b = branch_labels(link, other << 2 * TAIL >> 2 * step);
                double coords[FS_MAX_COORDS] = {0};
                for (unsigned i = 0; i < COORDS; i++)
                    coords[i] = creal(fs_atom_value(link->modulation, a >> (COORDS - 1 - i) & 1) -
                                      fs_atom_value(link->modulation, b >> (COORDS - 1 - i) & 1));
                fs_add_block_product(link, coords, &product);
            }
            fs_consider_pattern(link, &product, &least);
        }
    return least;
}

static const fs_closed_forms theory = {.diversity = diversity, .peak_power = fs_linear_peak_power};

const fs_part fs_trellis_codes = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .theory = &theory,
};
