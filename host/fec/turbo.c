/* The turbo code of 3GPP TS 25.212. */
#include "config/numbers.h"
#include "fec/codes.h"
#include "fec/codeword.h"
#include "fec/interleavers.h"

#define HIGHEST_RATE 0.95

enum { STREAMS = 3, TAIL_STEPS = 4, STATES = 8, CPU_WINDOW = 32, GPU_WINDOW = 8 };

/* Equal blocks that the interleaver takes; leading zeros fill them (4.2.2.2). */
static void segment(unsigned bits, fs_code_facts *code)
{
    code->blocks = (bits - 1) / FS_MOST_TURBO_BITS + 1;
    code->block_bits = (bits - 1) / code->blocks + 1;
    if (code->block_bits < FS_LEAST_TURBO_BITS)
        code->block_bits = FS_LEAST_TURBO_BITS;
}

/* The parity bits that make --code-rate: ceil(K / rate) - K. */
static unsigned parity_bits(const fs_link *link)
{
    const fs_fraction rate = fs_fraction_of(fs_link_number(link, FS_OPT_CODE_RATE));
    const unsigned bits = link->code.block_bits;
    return (unsigned)((bits * rate.denominator - 1) / rate.numerator + 1) - bits;
}

/* Marks `count` steps, taking them by (step + shift) mod 32 with its bits reversed. Even spacing
 * could meet the encoder's period of 7. */
static void keep_parity(unsigned steps, unsigned shift, unsigned count, bool *kept)
{
    for (unsigned turn = 0; turn < 32; turn++) {
        unsigned reversed = 0;
        for (unsigned bit = 0; bit < 5; bit++)
            reversed |= (turn >> bit & 1) << (4 - bit);
        for (unsigned k = (reversed + 32 - shift) % 32; k < steps && count > 0; k += 32, count--)
            kept[k] = true;
    }
}

static bool place_punctured(const fs_link *link, uint32_t *placements)
{
    const unsigned steps = link->code.block_bits;
    bool kept[2][FS_MOST_TURBO_BITS] = {{false}};
    for (unsigned side = 0; side < 2; side++)
        keep_parity(steps, side, (parity_bits(link) + 1 - side) / 2, kept[side]);
    for (unsigned i = 0; i < link->code.coded_bits; i++)
        if (i % STREAMS == 0 || i / STREAMS >= steps || kept[i % STREAMS - 1][i / STREAMS])
            *placements++ = 2 * i;
    return true;
}

static fadesim_status take_rate(fs_link *link, fadesim_error *error)
{
    const double rate = fs_link_number(link, FS_OPT_CODE_RATE);
    if (rate < 1.0 / STREAMS || rate > HIGHEST_RATE)
        return fs_refuse_value(link->options, FS_OPT_CODE_RATE, error, "turbo takes from 1/3 to %g",
                               HIGHEST_RATE);
    const unsigned sent = link->code.block_bits + parity_bits(link) + STREAMS * TAIL_STEPS;
    if (sent < link->code.coded_bits)
        fs_match_rate(link, sent, place_punctured);
    return FADESIM_OK;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    if (link->standard.payload_bits > 0)
        segment(link->standard.payload_bits, &link->code);
    else
        FS_TRY(fs_take_info_bits(link, FS_LEAST_TURBO_BITS, FS_MOST_TURBO_BITS, error));
    fs_size_codeword(link, STREAMS, TAIL_STEPS);
    if (link->options[FS_OPT_CODE_RATE].set)
        FS_TRY(take_rate(link, error));
    link->code.suits_bias = !link->code.place_bits;
    return FADESIM_OK;
}

static void encoder_stage(const fs_code_facts *code, fs_recipe *recipe)
{
    unsigned short order[FS_MOST_TURBO_BITS];
    fs_constant_table *permutation = fs_recipe_table(recipe, "code_permutation", FS_UINTS);
    fs_turbo_interleaver(code->block_bits, order);
    for (unsigned k = 0; k < code->block_bits; k++)
        fs_push_constant(permutation, order[k]);
    fs_recipe_int(recipe, "CODE_BLOCKS", code->blocks);
    fs_recipe_int(recipe, "CODE_BLOCK_BITS", code->block_bits);
    fs_recipe_stage(recipe, "fec/turbo_encoder");
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t bits = link->code.block_bits;
    fs_codeword_stages(link, (fs_soft_scale){48, 511, fs_needs_large_llrs(link) ? 2 : 16}, recipe);
    encoder_stage(&link->code, recipe);
    fs_recipe_int(recipe, "CODE_CPU_WINDOW", CPU_WINDOW);
    fs_recipe_int(recipe, "CODE_GPU_WINDOW", GPU_WINDOW);
    fs_recipe_value(recipe, "code_iterations", FS_UINTS, fs_link_number(link, FS_OPT_ITERATIONS));
    fs_recipe_array(recipe, "code_checkpoints", FS_SHORTS, FS_OWN,
                    STATES * (bits / CPU_WINDOW + 1));
    fs_recipe_gpu_count(recipe, STATES * (bits / GPU_WINDOW + 1));
    fs_recipe_array(recipe, "code_window", FS_SHORTS, FS_OWN, (size_t)STATES * CPU_WINDOW);
    fs_recipe_gpu_count(recipe, 1);
    fs_recipe_array(recipe, "code_extrinsics", FS_SHORTS, FS_OWN, 2 * bits);
    fs_recipe_array(recipe, "code_totals", FS_SHORTS, FS_OWN, link->code.blocks * bits);
    fs_recipe_stage(recipe, "fec/turbo_decoder");
}

const fs_part fs_turbo_code = {
    .design = design,
    .stages = stages,
    .describe = fs_describe_codeword,
    .notes = fs_note_slow_fading,
};
