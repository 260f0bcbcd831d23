/* Gains that hold still for whole blocks. The fading starts again every PERIOD_BLOCKS, for links
 * that send several spreading codes through the same fades, one after another. */

INLINE void begin_fade(frame *f, uint block)
{
    const uint offset = block % PERIOD_BLOCKS;
    channel_draw(f, offset / FADE_BLOCKS);
    trace_gains(f, block * BLOCK_USES, min((uint)FADE_BLOCKS, PERIOD_BLOCKS - offset) * BLOCK_USES);
    precode_gains(f, offset / FADE_BLOCKS);
}

INLINE cvec gain_at(const frame *f, uint t, uint path)
{
    return AT(f, gains, path);
}

INLINE cvec estimate_at(const frame *f, uint t, uint path)
{
    return AT(f, estimates, path);
}
