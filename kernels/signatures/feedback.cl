/* Closed loop: each antenna sends its group's port, times a weight that the receiver chose for the
 * frame, or for each fade. The weights have power 1 in all, so the scale undoes the code's own
 * sharing of power. */
#define PLAIN_SIGNATURE false

/* A port's weights lie together in `tx_weights`: its group's, or, where any antenna may send any
 * port, one for each antenna. */
INLINE uint first_weight(uint port)
{
    return TX_WEIGHTS > TX ? port * TX : first_antenna(port);
}

INLINE float signature_scale(void)
{
    return PORTS == 2 ? M_SQRT2_F : 1.0f;
}

INLINE void signature_begin(frame *f)
{
    if (STEERS_EACH_FADE)
        return;
    channel_draw(f, FEEDBACK_FADE);
    choose_weights(f, 0);
}

/* Only a trace needs the weights of a block's earlier uses. */
INLINE void signature_tune(frame *f, uint fade)
{
    if (STEERS_EACH_FADE)
        choose_weights(f, fade);
    for (uint i = 0; TRACE_WORDS > 0 && i < TX_WEIGHTS; i++)
        AT(f, traced_weights, fade % BLOCK_FADES * TX_WEIGHTS + i) = AT(f, tx_weights, i);
}

INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port)
{
    const uint i = first_weight(port) / TX * TX + antenna;
    return i >= first_weight(port) && i < first_weight(port + 1)
               ? AT(f, traced_weights, t % BLOCK_FADES * TX_WEIGHTS + i)
               : COMPLEX_ZERO;
}

INLINE uint apply_signature(frame *f, uint fade)
{
    FOR_UNROLLED(uint port = 0; port < PORTS; port++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        FOR_UNROLLED(uint i = first_weight(port); i < first_weight(port + 1); i++)
            sum = add_product(sum, AT(f, transform, i % TX), AT(f, tx_weights, i));
        AT(f, transform, TX + port) = sum;
    }
    return TX;
}
