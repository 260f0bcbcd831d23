/* The search of any scheme that offers a trellis with one block of input a step: Viterbi's, or
 * under a channel code a sweep each way. */
#include "link/segments.h"
#include "receivers/matched_filter.h"
#include "receivers/receivers.h"

#include <math.h>
#include <stdio.h>

enum {
    MAX_STATE_BITS = 12,
    MAX_BRANCH_BITS = 20,
    MOST_REGISTER_STATES = 64,
    MAX_ATOM_BITS = 6,
    MOST_WORD_STATES = 8,
    MOST_TAG_BITS = 4,
    MOST_SLICES = 64
};

static unsigned step_bits(const fs_link *link)
{
    return link->block_symbols * link->modulation->bits;
}

static fs_decimal power_of_two(unsigned exponent)
{
    fs_decimal power = fs_decimal_of(exponent < 40 ? ldexp(1, (int)exponent) : 0);
    if (exponent >= 40)
        snprintf(power.text, sizeof power.text, "2^%u", exponent);
    return power;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const unsigned state_bits = link->scheme.state_bits;
    const unsigned branch_bits = state_bits + step_bits(link);
    fs_design_matched_filter(link, FS_EACH_USES_OWN);
    link->receiver.fails_in_fades = link->receiver.soft = link->receiver.gives_costs = true;
    if (state_bits > MAX_STATE_BITS || branch_bits > MAX_BRANCH_BITS)
        return fs_refuse_value(
            link->options, FS_OPT_MOD, error,
            "the trellis of %s on %u antennas would have %s states and %s branches a step, and "
            "the limits are %d and %d; %s",
            link->scheme.name, link->tx, power_of_two(state_bits).text,
            power_of_two(branch_bits).text, 1 << MAX_STATE_BITS, 1 << MAX_BRANCH_BITS,
            link->scheme.fewer_states ? link->scheme.fewer_states : "use a smaller --mod");
    if (link->modulation->atom_bits > MAX_ATOM_BITS)
        return fs_refuse_value(link->options, FS_OPT_MOD, error,
                               "a trellis takes constellations of up to %d points, or QAM",
                               1 << MAX_ATOM_BITS);
    return FADESIM_OK;
}

/* The sizes of a branch's fields (kernels/receivers/trellis.cl). */
typedef struct {
    size_t states, olds, freshes, mids;
    unsigned tag_bits; /* whole atoms */
    unsigned word_states;
} branch_fields;

static branch_fields fields_of(const fs_link *link)
{
    branch_fields size = {.states = (size_t)1 << link->scheme.state_bits,
                          .olds = (size_t)1 << step_bits(link)};
    size.freshes = size.states < size.olds ? size.states : size.olds;
    size.mids = size.states / size.freshes;
    size.tag_bits = MOST_TAG_BITS - MOST_TAG_BITS % link->modulation->atom_bits;
    if (size.tag_bits > step_bits(link))
        size.tag_bits = step_bits(link);
    size.word_states = MOST_WORD_STATES;
    while (size.word_states > size.states || size.word_states * step_bits(link) > 32)
        size.word_states /= 2;
    return size;
}

static void viterbi_stages(const fs_link *link, size_t step_words, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "survivors", FS_UINTS, FS_LENT, link->blocks * step_words);
    fs_recipe_int(recipe, "EXACT_METRIC", link->channel.known && link->receiver.weighs_by_gain);
    fs_recipe_stage(recipe, "receivers/clean_points");
    fs_recipe_stage(recipe, "receivers/viterbi");
}

static void forward_backward_stages(const fs_link *link, size_t step_words, fs_recipe *recipe)
{
    const branch_fields size = fields_of(link);
    const fs_segments segments = fs_segments_of(link->blocks, size.states);
    const size_t workers = step_words < MOST_SLICES ? step_words : MOST_SLICES;
    const size_t slices = workers > size.olds ? workers / size.olds : 1;
    fs_recipe_int(recipe, "SEGMENT_STEPS", (long long)segments.steps);
    fs_recipe_int(recipe, "SLICES", (long long)slices);
    fs_recipe_array(recipe, "checkpoints", FS_INTS, FS_SHARED, segments.count * size.states);
    fs_recipe_array(recipe, "recent", FS_INTS, FS_SHARED, segments.steps * size.states);
    fs_recipe_array(recipe, "onward", FS_INTS, FS_SHARED, size.mids * size.olds);
    fs_recipe_array(recipe, "least_costs", FS_FLOATS, FS_SHARED, slices * size.olds);
    fs_recipe_array(recipe, "bit_costs", FS_INTS, FS_LENT,
                    fs_has_priors(link) ? (size_t)link->blocks * step_bits(link) : 0);
    fs_recipe_stage(recipe, "receivers/soft_atoms");
    fs_recipe_stage(recipe, "receivers/forward_backward");
}

static void search_stages(const fs_link *link, const char *costs_stage, size_t step_coords,
                          fs_recipe *recipe)
{
    const branch_fields size = fields_of(link);
    const size_t step_words = size.states / size.word_states;
    fs_recipe_team(recipe, (unsigned)step_words, size.states > MOST_REGISTER_STATES);
    recipe->register_hungry = true;

    fs_recipe_int(recipe, "STEP_BITS", step_bits(link));
    fs_recipe_int(recipe, "TAG_BITS", size.tag_bits);
    fs_recipe_int(recipe, "WORD_STATES", size.word_states);
    fs_recipe_float(recipe, "PEAK_LEVEL", fs_largest_atom(link->modulation));
    fs_recipe_array(recipe, "metrics", FS_INTS, FS_SHARED, size.states);
    fs_recipe_array(recipe, "leaving", FS_INTS, FS_SHARED, size.mids * size.olds);
    fs_recipe_array(recipe, "cost_scales", FS_FLOATS, FS_LENT, 1);
    fs_add_frame_record(link, step_coords, FS_LENT, recipe);
    fs_recipe_int(recipe, "STEP_COORDS", (long long)step_coords);
    fs_candidate_stages(link, NULL, recipe);
    fs_recipe_stage(recipe, "receivers/trellis");
    fs_recipe_stage(recipe, costs_stage);
    const bool crowded = /* a GPU's registers */
        link->code.needs_soft || (size.states > MOST_REGISTER_STATES && size.mids > 1);
    fs_recipe_loops(recipe, "FOR_MANY_TAGS", crowded ? FS_MIDDLING_LOOPS : FS_UNROLLED_LOOPS);
    fs_recipe_stage(recipe, "receivers/forward_step");
    (link->code.needs_soft ? forward_backward_stages : viterbi_stages)(link, step_words, recipe);
}

static void window_stages(const fs_link *link, fs_recipe *recipe)
{
    const branch_fields size = fields_of(link);
    const unsigned atom_bits = link->modulation->atom_bits;
    const size_t inner_atoms =
        (size_t)log2(fmin(size.word_states, (double)size.freshes)) / atom_bits;
    fs_recipe_int(recipe, "INNER_ATOMS", (long long)inner_atoms);
    fs_recipe_float(recipe, "LEAST_DISTANCE", fs_least_distance(link->modulation));
    fs_recipe_loops(recipe, "FOR_TAGS",
                    size.olds <= 1U << MOST_TAG_BITS ? FS_UNROLLED_LOOPS : FS_PLAIN_LOOPS);
    fs_recipe_array(recipe, "old_costs", FS_INTS, FS_SHARED, size.olds);
    fs_recipe_array(recipe, "fresh_costs", FS_INTS, FS_SHARED, size.freshes);
    const size_t rounds = size.olds >> size.tag_bits;
    const bool plain = size.mids == 1 && rounds == 1;
    fs_recipe_array(recipe, "leave_costs", FS_INTS, FS_SHARED, plain ? 0 : size.mids * size.olds);
    fs_recipe_array(recipe, "round_costs", FS_INTS, FS_SHARED,
                    rounds > 1 ? rounds * size.freshes : 0);
    fs_recipe_array(recipe, "tag_costs", FS_INTS, FS_SHARED,
                    size.freshes >> inner_atoms * atom_bits << size.tag_bits);
    fs_recipe_array(recipe, "tag_steps", FS_INTS, FS_SHARED,
                    inner_atoms * ((1U << atom_bits) - 1) << size.tag_bits);
    fs_recipe_array(recipe, "enter_costs", FS_INTS, FS_SHARED, plain ? 0 : size.states);
    search_stages(link, "receivers/window_costs",
                  (size_t)link->block_symbols * link->modulation->axes, recipe);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    if (link->scheme.branch_labels)
        search_stages(link, "receivers/trellis_code_costs", link->scheme.linear.coords, recipe);
    else
        window_stages(link, recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const unsigned states = 1U << link->scheme.state_bits;
    const unsigned branches = states << step_bits(link);
    fs_text_printf(
        text, "  receiver           %s search of a trellis with %u states and %u branches a step\n",
        link->code.needs_soft ? "max-log" : "Viterbi", states, branches);
    fs_table_number(table, "trellis_states", states);
    fs_table_number(table, "trellis_branches", branches);
}

const fs_part fs_viterbi = {.design = design, .stages = stages, .describe = describe};
