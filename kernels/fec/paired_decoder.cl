/* The search of fec/conv_decoder.cl for one work-item of a GPU, which keeps every metric in its
 * registers, two to a word. Between strides, word 16 h + i holds metric i of the cells 2 h and
 * 2 h + 1. It quantises the LLRs as it reads them.
 *
 * These metrics have no sign. A stride starts state 0 at CODE_ORIGIN, so that no other is negative,
 * and above that by all that the stride's negative LLRs could take off. */
#if CODE_PAIRED

#define CODE_LARGEST_LLR ((int)SOFT_LIMIT * 16)
#define CODE_ORIGIN (CODE_HEAVIEST_PATH * CODE_LARGEST_LLR)
#define CODE_LARGEST_METRIC (2 * CODE_ORIGIN + 4 * STREAMS * CODE_LARGEST_LLR + 15)

/* Each label's cost in the even cell. The odd cell's label differs by a constant of the step. */
INLINE void code_paired_costs(const frame *f, int step, const int *llrs, int offset, uint *costs)
{
    const int flipped = code_label_of(f, 2 << step);
    FOR_UNROLLED(int label = 0; label < CODE_LABELS; label++) {
        int even = offset;
        int odd = offset;
        FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++) {
            even += label >> stream & 1 ? llrs[stream] : 0;
            odd += (label ^ flipped) >> stream & 1 ? llrs[stream] : 0;
        }
        costs[label] = pair_change(even, odd);
    }
}

/* The metrics of an even state and the next, with a fresh tag. */
INLINE uint code_neighbours(const uint *pairs, int state, uint tag)
{
    const uint *two = &pairs[state / 32 * 16 + state % 16];
    const uint metrics =
        state / 16 % 2 ? pair_of(two[0] >> 16, two[1] >> 16) : pair_of(two[0], two[1]);
    return merged_bits(metrics, pair_of(tag, tag), pair_of(15, 15));
}

INLINE void code_step_two_cells(const frame *f, int cell, int step, const uint *costs,
                                uint *metrics)
{
    uint next[16];
    FOR_UNROLLED(int i = 0; i < 8; i++) {
        const int label = code_label_of(f, cell << (step + 1) | code_butterfly_branch(step, i));
        FOR_UNROLLED(int input = 0; input < 2; input++)
            next[2 * i + input] = pair_lesser(
                pair_sum(metrics[i], costs[label ^ code_label_of(f, input)]),
                pair_sum(metrics[i + 8], costs[label ^ code_label_of(f, CODE_STATES + input)]),
                CODE_LARGEST_METRIC);
    }
    FOR_UNROLLED(int i = 0; i < 16; i++)
        metrics[i] = next[i];
}

INLINE void code_keep_paired_tags(frame *f, int stride, int cell, const uint *metrics)
{
    code_survivors_SPACE short *words = &AT(f, code_survivors, stride * CODE_CELLS * 4);
    FOR_UNROLLED(int word = 0; word < 4; word++) {
        const uint *four = &metrics[4 * word];
        const uint tags =
            merged_bits(merged_bits(four[0], four[1] << 4, 0xf0f0f0f0U),
                        merged_bits(four[2], four[3] << 4, 0xf0f0f0f0U) << 8, 0xff00ff00U);
        words[(cell * 4 + word) * code_survivors_STRIDE] = (short)tags;
        words[(cell * 4 + 4 + word) * code_survivors_STRIDE] = (short)(tags >> 16);
    }
}

INLINE void code_paired_stride(frame *f, int stride, const int *llrs, uint *pairs)
{
    int offset = CODE_ORIGIN - (int)(pairs[0] & 0xfff0U);
    FOR_UNROLLED(int i = 0; i < 4 * STREAMS; i++)
        offset -= min(llrs[i], 0);
    uint costs[4][CODE_LABELS];
    FOR_UNROLLED(int step = 0; step < 4; step++)
        code_paired_costs(f, step, &llrs[step * STREAMS], step == 0 ? offset : 0, costs[step]);

    uint next[CODE_STATES / 2];
    FOR_UNROLLED(int cell = 0; cell < CODE_CELLS; cell += 2) {
        uint *metrics = &next[cell * 8];
        FOR_UNROLLED(int i = 0; i < 16; i++)
            metrics[i] = code_neighbours(pairs, i * CODE_CELLS + cell, i);
        FOR_UNROLLED(int step = 0; step < 4; step++)
            code_step_two_cells(f, cell, step, costs[step], metrics);
        code_keep_paired_tags(f, stride, cell, metrics);
    }
    FOR_UNROLLED(int i = 0; i < CODE_STATES / 2; i++)
        pairs[i] = next[i];
}

INLINE void code_search_point(frame *f, uint point)
{
    const code_input in = {point, soft_scale(f, point)};
    code_open_trellis(f, in);

    uint pairs[CODE_STATES / 2];
    const int offset = CODE_ORIGIN - (AT(f, code_metrics, 0) & ~15);
    FOR_UNROLLED(int i = 0; i < CODE_STATES / 2; i++)
        pairs[i] = pair_of(AT(f, code_metrics, i / 16 * 32 + i % 16) + offset,
                           AT(f, code_metrics, i / 16 * 32 + 16 + i % 16) + offset);

    FOR_ROLLED(int stride = 1; stride <= CODE_STRIDES; stride++) {
        const long first = point * CODED_BITS + (CODE_OPENING_STEPS + 4 * (stride - 1)) * STREAMS;
        int llrs[4 * STREAMS];
        FOR_UNROLLED(int i = 0; i < 4 * STREAMS; i++)
            llrs[i] = 16 * quantised(AT(f, llrs, first + i), in.scale);
        code_paired_stride(f, stride, llrs, pairs);
    }
}

#endif
