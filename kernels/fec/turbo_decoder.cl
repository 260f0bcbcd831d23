/* Max-log-MAP turbo decoding in 16-bit integers, with extrinsics scaled by 0.75.
 *
 * Metrics are costs: a branch costs the LLRs of its ones, and the least wins. The forward metrics
 * are kept only at every CODE_WINDOW-th step, and worked out again on the way back: that is exact,
 * and keeps a pass in the cache.
 *
 * A step costs at most 2 SOFT_LIMIT + CODE_EXTRINSIC_LIMIT = 2557, and three lead from any state to
 * any other. With state 0's metric taken off every second step, all sums stay within 16 bits. */

/* A GPU's registers have 32 bits, and narrowing each sum would double its work. */
#if GPU_FORM
typedef int code_metric;
#define CODE_HIGHEST INT_MAX
#else
typedef vshort code_metric;
#define CODE_HIGHEST SHRT_MAX
#endif

#define CODE_WINDOW (GPU_FORM ? CODE_GPU_WINDOW : CODE_CPU_WINDOW)
#define CODE_WINDOWS ((CODE_BLOCK_BITS + CODE_WINDOW - 1) / CODE_WINDOW)
#define CODE_EXTRINSIC_LIMIT ((code_metric)1535)
#define CODE_UNREACHABLE 8192

typedef struct {
    code_metric of[8];
} code_costs;

#define CODE_STORE_COSTS(costs, array, i)                                                          \
    FOR_UNROLLED(int state = 0; state < 8; state++)                                                \
    AT(f, array, (i)*8 + state) = (costs).of[state]
#define CODE_LOAD_COSTS(costs, array, i)                                                           \
    FOR_UNROLLED(int state = 0; state < 8; state++)                                                \
    (costs).of[state] = AT(f, array, (i)*8 + state)

INLINE code_costs code_only_state_zero(void)
{
    code_costs costs;
    FOR_UNROLLED(uint state = 0; state < 8; state++)
        costs.of[state] = state == 0 ? 0 : CODE_UNREACHABLE;
    return costs;
}

INLINE code_costs code_normalised(code_costs costs)
{
    FOR_UNROLLED(int state = 7; state >= 0; state--)
        costs.of[state] -= costs.of[0];
    return costs;
}

INLINE code_metric code_branch_cost(uint state, uint x, code_metric lx, code_metric lp)
{
    return (x ? lx : (code_metric)0) + (PARITY(state, x) ? lp : (code_metric)0);
}

INLINE code_costs code_step_forwards(code_costs from, code_metric lx, code_metric lp)
{
    code_costs to;
    FOR_UNROLLED(uint next = 0; next < 8; next++) {
        const uint even = next % 4 * 2;
        const uint x = next >> 2 ^ FEEDBACK(even);
        to.of[next] = min(from.of[even] + code_branch_cost(even, x, lx, lp),
                          from.of[even + 1] + code_branch_cost(even + 1, x ^ 1, lx, lp));
    }
    return to;
}

INLINE code_costs code_step_backwards(code_costs to, code_metric lx, code_metric lp)
{
    code_costs from;
    FOR_UNROLLED(uint state = 0; state < 8; state++)
        from.of[state] = min(to.of[NEXT_STATE(state, 0)] + code_branch_cost(state, 0, lx, lp),
                             to.of[NEXT_STATE(state, 1)] + code_branch_cost(state, 1, lx, lp));
    return from;
}

/* Already scaled by 0.75. */
INLINE code_metric code_extrinsic_of(code_costs before, code_costs after, code_metric lp)
{
    code_metric least[2][2] = {{CODE_HIGHEST, CODE_HIGHEST},
                               {CODE_HIGHEST, CODE_HIGHEST}}; /* by input and parity */
    FOR_UNROLLED(uint state = 0; state < 8; state++)
        FOR_UNROLLED(uint x = 0; x < 2; x++)
            least[x][PARITY(state, x)] =
                min(least[x][PARITY(state, x)], before.of[state] + after.of[NEXT_STATE(state, x)]);
    const code_metric full =
        min(least[1][0], least[1][1] + lp) - min(least[0][0], least[0][1] + lp);
    const code_metric scaled_down = full - (code_metric)((code_metric)(full + (code_metric)2) >> 2);
    return clamp(scaled_down, (code_metric)-CODE_EXTRINSIC_LIMIT, CODE_EXTRINSIC_LIMIT);
}

/* One constituent decoder on one block. `code_totals` has each bit's LLR from the channel plus both
 * extrinsics. A side's half of `code_extrinsics` has its own, in its own order. */
typedef struct {
    int block;
    int side; /* 0, or 1 for the one that reads the interleaved data */
} code_side;

#define CODE_TOTAL_AT(f, c, k)                                                                     \
    AT(f, code_totals,                                                                             \
       (c).block *CODE_BLOCK_BITS + ((c).side ? (ptrdiff_t)TABLE(f, code_permutation, k) : (k)))
#define CODE_OWN_AT(f, c, k) AT(f, code_extrinsics, (c).side *CODE_BLOCK_BITS + (k))
#define CODE_PARITY_AT(f, c, k) AT(f, soft, SOFT_PLACE((c).block *BLOCK_STEPS + (k), 1 + (c).side))

#if GPU_FORM
/* A whole window stays in registers, and its loads come first, so that they wait together. */
typedef struct {
    code_metric lx[CODE_WINDOW], lp[CODE_WINDOW];
} code_inputs;

INLINE code_inputs code_load_window(const frame *f, code_side c, int window, int length)
{
    const ptrdiff_t first = (ptrdiff_t)window * CODE_WINDOW;
    code_inputs in;
    FOR_UNROLLED(int i = 0; i < length; i++) {
        in.lx[i] = CODE_TOTAL_AT(f, c, first + i) - CODE_OWN_AT(f, c, first + i);
        in.lp[i] = CODE_PARITY_AT(f, c, first + i);
    }
    return in;
}

INLINE code_costs code_window_forwards(frame *f, code_side c, int window, code_costs costs)
{
    const code_inputs in = code_load_window(f, c, window, CODE_WINDOW);
    FOR_UNROLLED(int i = 0; i < CODE_WINDOW; i++)
        costs = code_step_forwards(costs, in.lx[i], in.lp[i]);
    return code_normalised(costs);
}

INLINE code_costs code_window_backwards(frame *f, code_side c, int window, int length,
                                        code_costs after)
{
    const ptrdiff_t first = (ptrdiff_t)window * CODE_WINDOW;
    const code_inputs in = code_load_window(f, c, window, length);
    code_costs before[CODE_WINDOW];
    CODE_LOAD_COSTS(before[0], code_checkpoints, window);
    FOR_UNROLLED(int i = 1; i < length; i++)
        before[i] = code_step_forwards(before[i - 1], in.lx[i - 1], in.lp[i - 1]);
    FOR_UNROLLED(int i = length - 1; i >= 0; i--) {
        const code_metric extrinsic = code_extrinsic_of(before[i], after, in.lp[i]);
        CODE_OWN_AT(f, c, first + i) = extrinsic;
        CODE_TOTAL_AT(f, c, first + i) = in.lx[i] + extrinsic;
        after = code_step_backwards(after, in.lx[i], in.lp[i]);
    }
    return code_normalised(after);
}

INLINE void code_pass_forwards(frame *f, code_side c)
{
    code_costs costs = code_only_state_zero();
    FOR_ROLLED(int window = 0; window < CODE_WINDOWS - 1; window++) {
        CODE_STORE_COSTS(costs, code_checkpoints, window);
        costs = code_window_forwards(f, c, window, costs);
    }
    CODE_STORE_COSTS(costs, code_checkpoints, CODE_WINDOWS - 1);
}

INLINE code_costs code_pass_window(frame *f, code_side c, int window, code_costs after)
{
    if (window < CODE_BLOCK_BITS / CODE_WINDOW)
        return code_window_backwards(f, c, window, CODE_WINDOW, after);
    return code_window_backwards(f, c, window, CODE_BLOCK_BITS % CODE_WINDOW, after);
}
#else
/* While a side works on a step, the rest of the total takes the place of its own extrinsic. The
 * scattered read hides behind the recursion. */
INLINE void code_gather_step(frame *f, code_side c, ptrdiff_t k)
{
    CODE_OWN_AT(f, c, k) = CODE_TOTAL_AT(f, c, k) - CODE_OWN_AT(f, c, k);
}

INLINE code_costs code_over_step(const frame *f, code_side c, code_costs costs, ptrdiff_t k)
{
    return code_step_forwards(costs, CODE_OWN_AT(f, c, k), CODE_PARITY_AT(f, c, k));
}

/* Gathers every step, and fills `code_checkpoints`. */
INLINE void code_pass_forwards(frame *f, code_side c)
{
    code_costs costs = code_only_state_zero();
    for (int window = 0; window < CODE_WINDOWS - 1; window++) {
        CODE_STORE_COSTS(costs, code_checkpoints, window);
        FOR_ROLLED(ptrdiff_t k = window * CODE_WINDOW; k < (window + 1) * CODE_WINDOW; k += 2) {
            code_gather_step(f, c, k);
            code_gather_step(f, c, k + 1);
            costs = code_normalised(code_over_step(f, c, code_over_step(f, c, costs, k), k + 1));
        }
    }
    CODE_STORE_COSTS(costs, code_checkpoints, CODE_WINDOWS - 1);
    FOR_ROLLED(ptrdiff_t k = (CODE_WINDOWS - 1) * CODE_WINDOW; k < CODE_BLOCK_BITS; k++)
        code_gather_step(f, c, k);
}

/* Replaces the extrinsic of step `first + i`, and goes back over it. */
INLINE code_costs code_settle_step(frame *f, code_side c, ptrdiff_t first, ptrdiff_t i,
                                   code_costs after)
{
    const code_metric lx = CODE_OWN_AT(f, c, first + i);
    const code_metric lp = CODE_PARITY_AT(f, c, first + i);
    code_costs before;
    CODE_LOAD_COSTS(before, code_window, i);
    const code_metric extrinsic = code_extrinsic_of(before, after, lp);
    CODE_OWN_AT(f, c, first + i) = extrinsic;
    CODE_TOTAL_AT(f, c, first + i) = lx + extrinsic;
    return code_step_backwards(after, lx, lp);
}

INLINE code_costs code_pass_window(frame *f, code_side c, int window, code_costs after)
{
    const ptrdiff_t first = window * CODE_WINDOW;
    const int length = min(CODE_BLOCK_BITS - window * CODE_WINDOW, CODE_WINDOW);
    code_costs costs;
    CODE_LOAD_COSTS(costs, code_checkpoints, window);
    FOR_ROLLED(ptrdiff_t i = 0; i + 1 < length; i += 2) {
        CODE_STORE_COSTS(costs, code_window, i);
        costs = code_over_step(f, c, costs, first + i);
        CODE_STORE_COSTS(costs, code_window, i + 1);
        costs = code_normalised(code_over_step(f, c, costs, first + i + 1));
    }
    if (CODE_BLOCK_BITS % 2 == 1 && length % 2 == 1) {
        CODE_STORE_COSTS(costs, code_window, length - 1);
        after = code_settle_step(f, c, first, length - 1, code_normalised(after));
    }
    FOR_ROLLED(ptrdiff_t i = length / 2 * 2 - 2; i >= 0; i -= 2)
        after = code_settle_step(f, c, first, i,
                                 code_settle_step(f, c, first, i + 1, code_normalised(after)));
    return after;
}
#endif

INLINE code_metric code_tail_llr(const frame *f, code_side c, int i)
{
    return AT(f, soft,
              SOFT_PLACE(c.block * BLOCK_STEPS + CODE_BLOCK_BITS + 2 * c.side + i / 3, i % 3));
}

INLINE void code_pass_backwards(frame *f, code_side c)
{
    code_costs after = code_only_state_zero();
    FOR_ROLLED(int tail = 2; tail >= 0; tail--)
        after = code_step_backwards(after, code_tail_llr(f, c, 2 * tail),
                                    code_tail_llr(f, c, 2 * tail + 1));
    FOR_ROLLED(int window = CODE_WINDOWS - 1; window >= 0; window--)
        after = code_pass_window(f, c, window, after);
}

INLINE void code_decode_block(frame *f, int block)
{
    FOR_ROLLED(int k = 0; k < CODE_BLOCK_BITS; k++) {
        AT(f, code_totals, block * CODE_BLOCK_BITS + k) =
            AT(f, soft, SOFT_PLACE(block * BLOCK_STEPS + k, 0));
        AT(f, code_extrinsics, k) = AT(f, code_extrinsics, CODE_BLOCK_BITS + k) = 0;
    }
    FOR_ROLLED(uint iteration = 0; iteration < VALUE(f, code_iterations); iteration++)
        FOR_UNROLLED(int side = 0; side < 2; side++) {
            const code_side c = {block, side};
            code_pass_forwards(f, c);
            code_pass_backwards(f, c);
        }
}

INLINE void sink_decide(frame *f, uint point)
{
    quantise(f, point);
    FOR_ROLLED(int block = 0; block < CODE_BLOCKS; block++)
        code_decode_block(f, block);
    FOR_ROLLED(int first = 0; first < INFO_BITS; first += 32) {
        vuint bits = 0;
        for (int k = min(first + 32, INFO_BITS) - 1; k >= first; k--)
            bits = bits << 1 |
                   as_vuint(to_vint(AT(f, code_totals, (int)first_information_bit() + k))) >> 31;
        sink_decoded(f, point, first / 32, bits);
    }
}
