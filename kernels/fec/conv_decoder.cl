/* Soft Viterbi decoding of a convolutional code in integers, in both layouts.
 *
 * A state is the last CODE_MEMORY inputs, newest lowest. The 16 states that share their low bits
 * form a cell, which four steps take to the 16 that share their high bits. So a cell makes such a
 * stride in registers, and the cells of a stride are what a team shares out.
 *
 * A metric lies above a 4-bit tag: the top bits of the state in which its path began the
 * stride, which are the four inputs that the stride drops. A branch is then one addition and one
 * minimum, and the lowest inputs win a tie.
 *
 * Each stride takes off state 0's metric. Any other is within as many LLRs of that as the code
 * sends ones in CODE_MEMORY steps, and a stride adds 4 STREAMS more. fec/convolutional.c picks
 * the code_metric that holds this. */

#define CODE_CELLS (CODE_STATES / 16)
#define CODE_LABELS (1 << STREAMS)
#define CODE_COSTS (STREAMS <= 4 ? CODE_LABELS : 16 + CODE_LABELS / 16)
#define CODE_PADDED (INFO_BITS + CODE_MEMORY > STREAM_STEPS) /* with steps that send nothing */
#define CODE_STRIDES (INFO_BITS / 4)
#define CODE_OPENING_BITS (INFO_BITS % 4)
#define CODE_OPENING_STEPS (CODE_MEMORY + CODE_OPENING_BITS)
#define CODE_TAG_MASK ((code_metric)15)
#define CODE_PAIRED (GPU_FORM && TEAM == 1 && CODE_PAIRS_FIT)

/* Unrolled, every branch's label is a constant. */
#if TEAM == 1 && CODE_CELLS <= 4 && STREAMS == 2
#define CODE_FOR_CELLS FOR_MIDDLING
#else
#define CODE_FOR_CELLS for
#endif

/* The coded bits of a branch, whose newest input is lowest. The map is linear. */
INLINE int code_label_of(const frame *f, int branch)
{
    int label = 0;
    FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++)
        label |= (popcount(branch & TABLE(f, code_taps, stream)) & 1) << stream;
    return label;
}

/* A lone work-item quantises the LLRs as it reads them; a team reads its owner's `soft`. */
typedef struct {
    uint point;
    vfloat scale;
} code_input;

INLINE vshort code_llr(const frame *f, code_input in, int step, int stream)
{
    if (TEAM > 1)
        return LENT(f, soft, SOFT_PLACE(step, stream));
    return to_vshort(
        quantised(AT(f, llrs, (int)in.point * CODED_BITS + step * STREAMS + stream), in.scale));
}

/* Each label's cost at a step: `offset`, plus the LLRs of its ones, above the tag. Streams past
 * the fourth have costs of their own, from place 16 on. */
INLINE void code_label_costs(const frame *f, code_input in, int step, code_metric offset,
                             code_metric *costs)
{
    costs[0] = offset;
    FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++) {
        code_metric *part = &costs[stream / 4 * 16];
        vshort llr = 0;
        if (!CODE_PADDED || step < STREAM_STEPS)
            llr = code_llr(f, in, step, stream);
        if (stream == 4)
            part[0] = 0;
        FOR_UNROLLED(int lower = 0; lower < 1 << stream % 4; lower++)
            part[(1 << stream % 4) + lower] =
                part[lower] + code_metric_of((vshort)(llr * (vshort)16));
    }
}

INLINE code_metric code_cost_of(const frame *f, const code_metric *costs, int label)
{
    return STREAMS <= 4 ? costs[label] : costs[label % 16] + costs[16 + label / 16];
}

INLINE code_metric code_lesser(code_metric a, code_metric b)
{
    return min(a, b);
}

/* Keeps a cell's new metrics, and its tags four to a word. Stride 0 is the opening. */
INLINE void code_store_cell(frame *f, int stride, int cell, const code_metric *metrics)
{
    FOR_UNROLLED(int word = 0; word < 4; word++) {
        vshort tags = 0;
        FOR_UNROLLED(int i = 3; i >= 0; i--) {
            AT(f, code_metrics, stride % 2 * CODE_STATES + cell * 16 + word * 4 + i) =
                metrics[word * 4 + i];
            tags = (vshort)(tags << 4) | to_vshort(metrics[word * 4 + i] & CODE_TAG_MASK);
        }
        LENT(f, code_survivors, (stride * CODE_CELLS + cell) * 4 + word) = tags;
    }
}

/* From state 0 there is one path to each state in CODE_MEMORY steps, so the first steps need no
 * search and no other state needs a penalty. The inputs that whole strides leave over are tried in
 * full.
 */
INLINE void code_open_trellis(frame *f, code_input in)
{
    code_metric costs[CODE_OPENING_STEPS][CODE_COSTS];
    for (int step = 0; step < CODE_OPENING_STEPS; step++)
        code_label_costs(f, in, step, 0, costs[step]);
    FOR_SHARE(f, cell, CODE_CELLS) {
        code_metric metrics[16];
        for (int i = 0; i < 16; i++) {
            metrics[i] = CODE_HIGHEST;
            for (int tag = 0; tag < 1 << CODE_OPENING_BITS; tag++) {
                const int inputs = tag * CODE_STATES + cell * 16 + i;
                code_metric sum = tag;
                FOR_UNROLLED(int step = 0; step < CODE_OPENING_STEPS; step++)
                    sum += code_cost_of(
                        f, costs[step],
                        TABLE(f, code_labels,
                              (inputs >> (CODE_OPENING_STEPS - 1 - step)) % (2 * CODE_STATES)));
                metrics[i] = code_lesser(metrics[i], sum);
            }
        }
        code_store_cell(f, 0, cell, metrics);
    }
}

/* The part of the i-th butterfly's first branch that differs within a cell. */
INLINE int code_butterfly_branch(int step, int i)
{
    return (i >> step) * (CODE_CELLS << (step + 1)) | i % (1 << step) * 2;
}

/* metrics[i] belongs to the inputs i that differ within the cell: at first the state's top four
 * bits, and after each step one fewer of those and one more new input. If every generator taps
 * both ends of a branch, the compiler finds that a butterfly has only two labels. */
INLINE void code_advance_cell(frame *f, int stride, int cell, code_metric (*costs)[CODE_COSTS])
{
    code_metric metrics[16];
    FOR_UNROLLED(int i = 0; i < 16; i++)
        metrics[i] = (code_metric)(AT(f, code_metrics,
                                      (stride - 1) % 2 * CODE_STATES + i * CODE_CELLS + cell) &
                                   (code_metric)~15) |
                     (code_metric)i;
    FOR_UNROLLED(int step = 0; step < 4; step++) {
        const int cell_label = TABLE(f, code_labels, cell << (step + 1));
        code_metric next[16];
        FOR_UNROLLED(int i = 0; i < 8; i++) {
            const int label = cell_label ^ code_label_of(f, code_butterfly_branch(step, i));
            FOR_UNROLLED(int input = 0; input < 2; input++)
                next[2 * i + input] = code_lesser(
                    metrics[i] + code_cost_of(f, costs[step], label ^ code_label_of(f, input)),
                    metrics[i + 8] + code_cost_of(f, costs[step],
                                                  label ^ code_label_of(f, CODE_STATES + input)));
        }
        FOR_UNROLLED(int i = 0; i < 16; i++)
            metrics[i] = next[i];
    }
    code_store_cell(f, stride, cell, metrics);
}

INLINE void code_search(frame *f, code_input in)
{
    code_open_trellis(f, in);
    team_sync();
    for (int stride = 1; stride <= CODE_STRIDES; stride++) {
        const code_metric origin =
            AT(f, code_metrics, (stride - 1) % 2 * CODE_STATES) & (code_metric)~15;
        code_metric costs[4][CODE_COSTS];
        FOR_UNROLLED(int step = 0; step < 4; step++)
            code_label_costs(f, in, CODE_OPENING_STEPS + 4 * (stride - 1) + step,
                             step == 0 ? -origin : (code_metric)0, costs[step]);
        CODE_FOR_CELLS(int cell = f->member; cell < CODE_CELLS; cell += TEAM)
            code_advance_cell(f, stride, cell, costs);
        team_sync();
    }
}

#if CODE_PAIRED
INLINE void code_search_point(frame *f, uint point); /* fec/paired_decoder.cl */
#else
INLINE void code_search_point(frame *f, uint point)
{
    const code_input in = {point, soft_scale(f, point)};
    if (TEAM > 1)
        quantise_steps(f, point, in.scale, STREAM_STEPS);
    team_sync();
    FOR_EACH_OWNER(f)
        code_search(f, in);
}
#endif

/* Each group of four bits, end for end. */
INLINE vuint code_nibbles_reversed(vuint x)
{
    x = (x & 0x55555555U) << 1 | (x >> 1 & 0x55555555U);
    return (x & 0x33333333U) << 2 | (x >> 2 & 0x33333333U);
}

/* Lane by lane, since each follows its own path. */
INLINE vuint code_tags_on_path(const frame *f, int stride, vuint *state)
{
    uint words[LANES];
    store_lanes(*state / 4, words);
    FOR_UNROLLED(uint lane = 0; lane < LANES; lane++)
        words[lane] =
            PARTS_AT(f, ushort, code_survivors, stride * CODE_CELLS * 4 + words[lane])[lane];
    const vuint tags = load_lanes(words) >> *state % 4 * 4 & 15U;
    *state = tags * CODE_CELLS + *state / 16;
    return tags;
}

/* A word of decisions is eight strides, but for the CODE_OPENING_BITS that shift them all. */
INLINE void code_trace_back(frame *f, uint point)
{
    vuint state = 0;
    vuint later = 0;
    for (int word = (INFO_BITS - 1) / 32; word >= -1; word--) {
        vuint tags = 0;
        for (int stride = min(8 * word + 8, CODE_STRIDES); stride > 8 * word && stride >= 0;
             stride--)
            tags |= code_tags_on_path(f, stride, &state) << (stride + 7) % 8 * 4;
        tags = code_nibbles_reversed(tags);
        if (word < (INFO_BITS - 1) / 32)
            sink_decoded(f, point, word + 1,
                         tapped(f, CODE_MESSAGE_TAPS,
                                later << CODE_OPENING_BITS | tags >> 1 >> (31 - CODE_OPENING_BITS),
                                tags << CODE_OPENING_BITS));
        later = tags;
    }
}

INLINE void sink_decide(frame *f, uint point)
{
    code_search_point(f, point);
    code_trace_back(f, point);
}
