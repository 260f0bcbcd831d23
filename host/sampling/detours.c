/* The chances of a convolutional code's detours, for kernels/sampling/detour_push.cl. A detour's
 * weight is exp(-Ec / N0) for each of its coded ones. */
#include "sampling/bias.h"

#include <math.h>

#define MOST_TOTAL 100.0     /* above it errors are common, and a push only adds variance */
#define LEAST_TOTAL 0x1p-190 /* below it the kernel's sums would underflow */
#define MOST_SEED 0x1p80

enum { MOST_STATES = 1 << FS_MOST_DETOUR_MEMORY };

static uint32_t threshold(double part, double whole)
{
    return part > 0 ? (uint32_t)fmin(part / whole * 0x1p32, UINT32_MAX) : 0;
}

/* A backward pass, in which ahead[state] is the weight of all the ways back to state 0. Sets the
 * weight of the detours that start at each step, and the thresholds of the inputs. */
static void pass_backwards(const fs_code_facts *code, double one_weight, double *starts,
                           uint32_t *thresholds)
{
    const unsigned states = 1U << code->memory;
    double weights[2 * MOST_STATES] = {0};
    for (unsigned branch = 0; branch < 2 * states; branch++)
        weights[branch] = pow(one_weight, __builtin_popcount(fs_branch_label(code, branch)));
    double sums[2][MOST_STATES] = {{1}, {1}};
    for (unsigned step = code->steps; step-- > 0;) {
        const double *ahead = sums[step % 2];
        for (unsigned state = 1; state < states; state++) {
            const double zero = weights[2 * state] * ahead[2 * state % states];
            const double one = weights[2 * state + 1] * ahead[(2 * state + 1) % states];
            sums[1 - step % 2][state] = zero + one;
            if (step < code->block_bits)
                thresholds[step * states + state] = threshold(one, zero + one);
        }
        if (step < code->block_bits)
            starts[step] = weights[1] * ahead[1];
    }
}

fadesim_status fs_add_detours(const fs_link *link, double snr, fs_arena *arena, fs_bias_draft *bias,
                              fadesim_error *error)
{
    const size_t bits = link->code.block_bits;
    const size_t words = bits + (bits << link->code.memory);
    double *starts = FS_NEW(arena, double, bits);
    uint32_t *thresholds = FS_NEW(arena, uint32_t, words);
    if (!starts || !thresholds)
        return fs_no_memory(error);
    const double heard = link->channel.dead_antenna > 0 ? 0 : link->rx;
    pass_backwards(&link->code, exp(-snr * heard / link->modulation->bits), starts,
                   thresholds + bits);
    for (size_t step = 1; step < bits; step++)
        starts[step] += starts[step - 1];
    const double total = starts[bits - 1];
    if (!(total >= LEAST_TOTAL && total <= MOST_TOTAL))
        return FADESIM_OK;
    for (size_t step = 0; step < bits; step++)
        thresholds[step] = threshold(starts[step], total);
    bias->header.detours_at = (uint32_t)(bias->words.length / sizeof(uint32_t));
    bias->header.detour_seed = (float)fmin(1 / total, MOST_SEED);
    bias->header.detour_unit = (float)-log2(bias->header.detour_seed * total);
    fs_text_append(&bias->words, thresholds, words * sizeof *thresholds);
    return FADESIM_OK;
}

void fs_detour_stage(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "detour", FS_UINTS, FS_OWN, fs_codeword_words(&link->code));
    fs_recipe_array(recipe, "detour_sums", FS_FLOATS, FS_OWN, (size_t)2 << link->code.memory);
    fs_recipe_stage(recipe, "sampling/detour_push");
}
