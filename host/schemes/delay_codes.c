/* The block code with delay of US patent 6,542,556: each branch applies one block code to a
 * shifted copy of the data. Side by side they are one linear code of a longer window. */
#include "schemes/linear_sender.h"
#include "schemes/matrix_text.h"
#include "schemes/schemes.h"
#include "schemes/signatures.h"
#include "theory/diversity.h"
#include "theory/linear_gains.h"
#include "theory/peaks.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const char *matrix;
    unsigned antennas, symbols, uses;
} branch_code;

static branch_code base_of(const fs_link *link)
{
    if (fs_link_choice(link, FS_OPT_BASE) == FS_BASE_R34)
        return (branch_code){"r34", 4, 3, 4};
    const bool walsh = fs_link_choice(link, FS_OPT_DOMAIN) == FS_DOMAIN_WALSH;
    return (branch_code){walsh ? "sts" : "alamouti-transposed", 2, 2, 2};
}

static fadesim_status choose_antennas(fs_link *link, fadesim_error *error)
{
    const bool rate34 = fs_link_choice(link, FS_OPT_BASE) == FS_BASE_R34;
    const unsigned tx = fs_link_wanted_tx(link, rate34 ? 8 : 4);
    if (tx != 8 && (rate34 || (tx != 3 && tx != 4 && tx != 6)))
        return fs_refuse_value(link->options, FS_OPT_TX, error, "stbc-delay takes %s",
                               rate34 ? "8 with --base r34" : "3, 4, 6 or 8");
    if (rate34 && fs_link_choice(link, FS_OPT_DOMAIN) == FS_DOMAIN_WALSH)
        return fs_refuse_value(link->options, FS_OPT_DOMAIN, error, "--base r34 takes only 'time'");
    return fs_link_fix_antennas(link, tx, error);
}

static unsigned branches_of(const fs_link *link)
{
    return (link->tx + 1) / base_of(link).antennas;
}

static int delay_of(const fs_link *link)
{
    return (int)fs_link_number(link, FS_OPT_BRANCH_DELAY);
}

/* In symbols. */
static unsigned memory_of(const fs_link *link)
{
    return (branches_of(link) - 1) * (unsigned)abs(delay_of(link));
}

/* Branch b reads the window from symbol back - b delay on. Three antennas are four whose middle
 * two are joined. */
static void place_branches(fs_link *link, const fs_linear_code *base)
{
    const unsigned branches = branches_of(link);
    const int delay = delay_of(link);
    const int back = delay > 0 ? (int)memory_of(link) : 0;
    for (unsigned branch = 0; branch < branches; branch++) {
        const unsigned first_coord =
            (unsigned)(back - (int)branch * delay) * link->modulation->axes;
        const unsigned first_antenna = link->tx == 3 ? branch : branch * base->antennas;
        for (unsigned i = 0; i < base->coords; i++)
            for (unsigned t = 0; t < base->uses; t++)
                for (unsigned a = 0; a < base->antennas; a++)
                    *fs_factor(&link->scheme.linear, first_coord + i, t, first_antenna + a) +=
                        *fs_factor(base, i, t, a) / sqrt(branches);
    }
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_scheme_facts *scheme = &link->scheme;
    const branch_code base = base_of(link);
    FS_TRY(choose_antennas(link, error));
    if (!link->options[FS_OPT_BRANCH_DELAY].set)
        fs_link_resolve(link, FS_OPT_BRANCH_DELAY, base.symbols);
    scheme->offers[FS_TRELLIS] = true;
    scheme->follows = FS_INSIDE_BLOCKS;
    scheme->state_bits = memory_of(link) * link->modulation->bits;
    scheme->fewer_states = "use a smaller --mod, fewer antennas or a shorter --branch-delay";
    if ((unsigned)abs(delay_of(link)) >= base.symbols)
        scheme->failing_fades = FS_FADES_OF_THE_ARRAY;
    scheme->unknown_fades = "needs a --branch-delay of at least one block";

    /* The longest delay adds blocks after the data, and the longest lead as many before it. */
    const unsigned extra_blocks = (memory_of(link) + base.symbols - 1) / base.symbols;
    scheme->first_symbol =
        -(int)(delay_of(link) > 0 ? memory_of(link) : extra_blocks * base.symbols);
    return fs_link_set_blocks(link, base.symbols, base.uses, extra_blocks, error);
}

/* By now the receiver has refused a window that is too long. */
static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_linear_code base;
    FS_TRY(fs_linear_named(base_of(link).matrix, link->modulation, arena, &base, error));
    link->scheme.linear =
        (fs_linear_code){base.uses, link->tx, base.symbols + memory_of(link), 0, NULL};
    FS_TRY(fs_linear_allocate(&link->scheme.linear, link->modulation, arena, error));
    place_branches(link, &base);
    fs_adopt_linear_code(link);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_signature_stages(link, FS_IDENTITY, recipe);
    fs_window_stages(link, recipe);
}

static fadesim_status gains(fs_theory *theory, fs_arena *arena, fadesim_error *error)
{
    const bool whole_block = delay_of(theory->link) == (int)theory->link->block_symbols;
    return whole_block ? fs_matched_filter_bound(theory, arena, error) : FADESIM_OK;
}

static const fs_closed_forms theory = {gains, fs_diversity_of_window, fs_linear_peak_power, false};

const fs_part fs_delay_codes = {
    .design = design,
    .size = size,
    .stages = stages,
    .describe = fs_describe_matrix,
    .theory = &theory,
};
