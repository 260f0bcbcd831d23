/* For a convolutional code in noise alone. In half the frames the noise cancels the signal on the
 * ones of one detour from state 0, which leaves the decoder half way between two codewords.
 *
 * From BIAS_DETOURS_AT on, `bias` has the chance that the detour has started by each step, and then
 * the chance of an input 1 at each step and state, all times 2^32. `detour` is laid out like
 * `codeword`. At an SNR that does not suit a push, BIAS_DETOURS_AT is 0. */

#define DETOUR_STEPS (INFO_BITS + CODE_MEMORY)

INLINE vuint parity_of(vuint branch)
{
    FOR_UNROLLED(uint shift = 8; shift > 0; shift /= 2)
        branch ^= branch >> shift;
    return branch & 1U;
}

INLINE void push_begin(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS * STREAMS; word++)
        AT(f, detour, word) = 0;
    const uint starts = f->bias[BIAS_DETOURS_AT];
    const random_bits choice = random_at(f, stream_of(FOR_BIAS, DRAW_PUSH), 0);
    vuint waiting = choice.word[0] & 1U;
    vuint state = 0;
    for (uint step = 0; starts > 0 && step < DETOUR_STEPS; step++) {
        vuint input = 0;
        if (step < INFO_BITS)
            input = waiting & one_if(choice.word[1] <= f->bias[starts + step]);
        waiting ^= input;
        if (!in_any_lane((state | input) != 0))
            continue;
        if (step < INFO_BITS)
            input |= one_if(random_at(f, stream_of(FOR_BIAS, DRAW_DETOUR), step).word[0] <
                            bias_words(f, starts + INFO_BITS + step * CODE_STATES + state));
        const vuint branch = state << 1 | input;
        FOR_UNROLLED(uint stream = 0; stream < STREAMS; stream++)
            AT(f, detour, step / 32 * STREAMS + stream) |=
                parity_of(branch & TABLE(f, code_taps, stream)) << step % 32;
        state = branch % CODE_STATES;
    }
}

INLINE vfloat unless_detoured(const frame *f, uint sent, vfloat level)
{
    if (sent >= SENT_BITS)
        return level;
    return CODED_BIT_AT(f, detour, placement_of(f, sent) / 2) != 0 ? (vfloat)0.0f : level;
}

INLINE cvec pushed(const frame *f, uint k, cvec symbol)
{
    return complex_of(unless_detoured(f, k * AXES, symbol.re),
                      unless_detoured(f, k * AXES + AXES - 1, symbol.im));
}

INLINE void weigh_symbol(frame *f, uint k, cvec z, cvec gain) {}

/* For each label, the product of exp(-L / 2) over its ones; a correct bit's LLR L is positive. */
INLINE void label_odds(const frame *f, uint step, vfloat *odds)
{
    const vfloat scale = -0.5f * M_LOG2E_F * reciprocal(noise_power(f, 0));
    odds[0] = 1.0f;
    FOR_UNROLLED(uint stream = 0; stream < STREAMS; stream++) {
        const uint i = step * STREAMS + stream;
        const vfloat exponent =
            negated_if_odd(scale * AT(f, llrs, i), CODED_BIT_AT(f, codeword, i));
        const vfloat own = power_of_two(smaller(larger(exponent, -40.0f), 40.0f));
        FOR_UNROLLED(uint lower = 0; lower < 1U << stream; lower++)
            odds[(1U << stream) + lower] = odds[lower] * own;
    }
}

/* The mean over all detours is the trellis's forward pass in sums and products. Detours start at
 * BIAS_DETOUR_SEED, which keeps the sums that matter within the range of floats. */
INLINE vfloat noise_log_ratio(frame *f)
{
    if (f->bias[BIAS_DETOURS_AT] == 0)
        return 0.0f;
    vfloat returned = 0x1p-120f;
    for (uint state = 0; state < CODE_STATES; state++)
        AT(f, detour_sums, state) = 0.0f;
    for (uint step = 0; step < DETOUR_STEPS; step++) {
        const uint from = step % 2 * CODE_STATES;
        vfloat odds[1 << STREAMS];
        label_odds(f, step, odds);
        AT(f, detour_sums, from) = 0.0f;
        for (uint next = 0; next < CODE_STATES; next++)
            AT(f, detour_sums, CODE_STATES - from + next) =
                fma(AT(f, detour_sums, from + next / 2), odds[TABLE(f, code_labels, next)],
                    AT(f, detour_sums, from + (next + CODE_STATES) / 2) *
                        odds[TABLE(f, code_labels, next + CODE_STATES)]);
        returned += AT(f, detour_sums, CODE_STATES - from);

        /* A path that takes an input 1 in the tail never returns, so it needs no barring. */
        AT(f, detour_sums, CODE_STATES - from + 1) +=
            bias_number(f, BIAS_DETOUR_SEED) * odds[TABLE(f, code_labels, 1)];
    }
    return with_unpushed_half(binary_log(smaller(returned, 0x1p120f)) +
                              bias_number(f, BIAS_DETOUR_UNIT));
}
