/* The gains of a grid's elements with data, in the order of the table `elements`. Ahead of this
 * stage are the taps, and the estimator. */

INLINE void channel_begin(frame *f)
{
    fading_begin(f);
    for (uint path = 0; TRACE_WORDS > 0 && path < PATHS; path++)
        AT(f, estimates, path) = COMPLEX_ZERO; /* a trace has room for more than the ports */
}

INLINE void begin_sounding(frame *f)
{
    move_taps(f, SLOT_SYMBOLS);
}

INLINE uint subcarrier_at(const frame *f, uint t)
{
    return TABLE(f, elements, f->block * BLOCK_USES + t) & 0xffffU;
}

INLINE void begin_fade(frame *f, uint block)
{
    f->block = block;
    if (block == 0)
        hear_pilots(f);
    FOR_ROLLED(uint t = 0; t < BLOCK_USES; t++) {
        const uint use = block * BLOCK_USES + t;
        const uint symbol = TABLE(f, elements, use) >> 16;
        if (use == 0 || symbol != TABLE(f, elements, use - 1) >> 16) {
            move_taps(f, symbol);
            estimate_symbol(f, symbol);
        }
        estimate_element(f, t, subcarrier_at(f, t));
        sound(f, subcarrier_at(f, t));
        trace_gains(f, use, 1);
        precode_true_gains(f, subcarrier_at(f, t));
        for (uint rx = 0; rx < RX; rx++)
            for (uint port = 0; port < PORTS; port++)
                AT(f, block_gains, t * PATHS + path_of(f, rx, port)) =
                    AT(f, gains, path_of(f, rx, port));
    }
}

INLINE cvec gain_at(const frame *f, uint t, uint path)
{
    return AT(f, block_gains, t * PATHS + path);
}

INLINE cvec estimate_at(const frame *f, uint t, uint path)
{
    return KNOWS_CHANNEL ? gain_at(f, t, path) : AT(f, block_estimates, t * PATHS + path);
}

INLINE float assumed_noise(const frame *f, uint point)
{
    return noise_power(f, point);
}
