/* The turbo code of 3GPP TS 25.212. */
#include "fec/codes.h"
#include "fec/codeword.h"
#include "fec/interleavers.h"

enum { STREAMS = 3, TAIL_STEPS = 4, STATES = 8, CPU_WINDOW = 32, GPU_WINDOW = 8 };

/* Equal blocks that the interleaver takes; leading zeros fill them (4.2.2.2). */
static void segment(unsigned bits, fs_code_facts *code)
{
    code->blocks = (bits - 1) / FS_MOST_TURBO_BITS + 1;
    code->block_bits = (bits - 1) / code->blocks + 1;
    if (code->block_bits < FS_LEAST_TURBO_BITS)
        code->block_bits = FS_LEAST_TURBO_BITS;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    if (link->standard.payload_bits > 0)
        segment(link->standard.payload_bits, &link->code);
    else
        FS_TRY(fs_take_info_bits(link, FS_LEAST_TURBO_BITS, FS_MOST_TURBO_BITS, error));
    fs_size_codeword(link, STREAMS, TAIL_STEPS);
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
    fs_codeword_stages(link, (fs_soft_scale){48, 511, 16}, recipe);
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
