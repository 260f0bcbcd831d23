/* For a link that is decided symbol by symbol. In half the frames the noise gets what a move d of
 * one symbol would give, which takes that symbol to the edge of its region. The link is linear, so
 * the move is added to the symbol that is sent. */

#define PUSHES (FRAME_SYMBOLS * MOVES)

INLINE cvec move_of(cvec symbol, vuint move)
{
    const vfloat sign = (move & 1U) != 0 ? (vfloat)-1.0f : (vfloat)1.0f;
    if (MOVES_ON_CIRCLE) /* half way to a neighbour on the circle */
        return add_product(EMPTY_COMPLEX_SUM, symbol, complex_of(MOVE_ALONG, MOVE_ACROSS * sign));
    const vfloat step = LEVEL_UNIT * sign;
    return complex_of(move < 2U ? step : (vfloat)0.0f, move < 2U ? (vfloat)0.0f : step);
}

/* A choice from PUSHES on is no push. */
INLINE void push_begin(frame *f)
{
    const vuint draw = random_at(f, stream_of(FOR_BIAS, DRAW_PUSH), 0).word[0];
    AT(f, push, 0) = uniform_below(draw, 2 * PUSHES);
    AT(f, push_ratios, 0) = EMPTY_LOG_SUM;
}

INLINE cvec pushed(const frame *f, uint k, cvec symbol)
{
    const vuint push = AT(f, push, 0);
    return add_multiple(symbol, push / MOVES == k ? (vfloat)1.0f : (vfloat)0.0f,
                        move_of(symbol, push % MOVES));
}

/* Each move makes this noise exp((2 d (z - g s) - g d^2) / N0) times as likely, axis by axis. */
INLINE void weigh_symbol(frame *f, uint k, cvec z, cvec gain)
{
    const cvec s = symbol_of(f, source_label(f, k));
    const cvec noise = complex_of(fma(-gain.re, s.re, z.re), fma(-gain.im, s.im, z.im));
    const vfloat scale = M_LOG2E_F * reciprocal(noise_power(f, 0));
    FOR_UNROLLED(uint move = 0; move < MOVES; move++) {
        const cvec d = move_of(s, move);
        const vfloat exponent = fma(d.re, fma(-gain.re, d.re, 2.0f * noise.re),
                                    d.im * fma(-gain.im, d.im, 2.0f * noise.im));
        AT(f, push_ratios, 0) = add_power(AT(f, push_ratios, 0), exponent * scale);
    }
}

INLINE vfloat noise_log_ratio(frame *f)
{
    return with_unpushed_half(log_of_mean(AT(f, push_ratios, 0), PUSHES));
}
