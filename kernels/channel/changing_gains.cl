/* Gains that change with every use of a block. */

INLINE void begin_fade(frame *f, uint block)
{
    for (uint t = 0; t < BLOCK_USES; t++) {
        const uint fade = block % PERIOD_BLOCKS * BLOCK_USES + t;
        channel_draw(f, fade);
        trace_gains(f, block * BLOCK_USES + t, 1);
        precode_gains(f, fade);
        for (uint path = 0; path < PATHS; path++) {
            AT(f, block_gains, t * PATHS + path) = AT(f, gains, path);
            if (!KNOWS_CHANNEL)
                AT(f, block_estimates, t * PATHS + path) = AT(f, estimates, path);
        }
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
