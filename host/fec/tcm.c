/* Trellis-coded modulation: G. Ungerboeck, IEEE Commun. Mag. 25(2), 1987. A step is one symbol, and
 * its streams are the bits of the label. */
#include "fec/codes.h"
#include "fec/codeword.h"

enum { MOST_INFO_BITS = 16384, TAIL_STEPS = 2 };

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const fs_mod mod = (fs_mod)fs_link_choice(link, FS_OPT_MOD);
    if (mod != FS_8PSK && mod != FS_16QAM)
        return fs_refuse_value(link->options, FS_OPT_FEC, error, "needs --mod 8psk or 16qam");
    FS_TRY(fs_take_info_bits(link, 1, MOST_INFO_BITS, error));
    const unsigned input_bits = link->modulation->bits - 1;
    const unsigned data_steps = (link->frame_bits + input_bits - 1) / input_bits;
    link->code.block_bits = data_steps * input_bits;
    link->code.needs_symbols = true;
    fs_size_steps(link, link->modulation->bits, data_steps + TAIL_STEPS);
    return FADESIM_OK;
}

static unsigned next_state(const fs_parity_checks *checks, unsigned state, unsigned input)
{
    return (state ^ state % 2 * checks->h[0] ^ input % 2 * checks->h[1] ^
            input / 2 * checks->h[2]) >>
           1;
}

/* For each step of the tail, a word with two bits for each state at the tail's start: the least
 * inputs that lead from there to state 0. */
static void add_tails(const fs_parity_checks *checks, fs_recipe *recipe)
{
    uint32_t words[TAIL_STEPS] = {0};
    for (unsigned state = 0; state < 1U << checks->memory; state++) {
        unsigned pair = 0;
        while (next_state(checks, next_state(checks, state, pair / 4), pair % 4) != 0)
            pair++;
        words[0] |= pair / 4 << 2 * state;
        words[1] |= pair % 4 << 2 * state;
    }
    fs_constant_table *tails = fs_recipe_table(recipe, "code_tails", FS_UINTS);
    for (unsigned step = 0; step < TAIL_STEPS; step++)
        fs_push_constant(tails, words[step]);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_parity_checks *checks = link->rows[FS_CODE]->data;
    const size_t steps = link->code.steps;
    fs_coded_source_stages(link, link->code.block_bits, recipe);
    fs_recipe_int(recipe, "CODE_STATES", 1 << checks->memory);
    fs_recipe_int(recipe, "CODE_H0", checks->h[0]);
    fs_recipe_int(recipe, "CODE_H1", checks->h[1]);
    fs_recipe_int(recipe, "CODE_H2", checks->h[2]);
    add_tails(checks, recipe);
    fs_recipe_stage(recipe, "fec/tcm_encoder");

    fs_recipe_array(recipe, "code_heard", FS_COMPLEXES, FS_OWN, 2 * steps * recipe->points);
    fs_recipe_array(recipe, "code_choices", FS_UINTS, FS_OWN, 2 * steps);
    fs_recipe_stage(recipe, "fec/tcm_decoder");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_text_printf(text, "  channel code       %s: %u symbols of %u bits each, and %d of tail\n",
                   link->rows[FS_CODE]->choice.name, link->code.steps - TAIL_STEPS,
                   link->modulation->bits - 1, TAIL_STEPS);
}

const fs_part fs_coded_modulations = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .notes = fs_note_slow_fading,
};
