/* A linear code reads a window of the data that moves on by BLOCK_SYMBOLS in each block. For a
 * block code the window is the block; with delayed branches it is longer, and the windows overlap.
 */

INLINE int window_position(const frame *f, uint block, uint i)
{
    return FIRST_SYMBOL + (int)(block * BLOCK_SYMBOLS + i);
}

/* Outside the frame there is silence. */
INLINE cvec window_symbol(const frame *f, uint block, uint i)
{
    const int k = window_position(f, block, i);
    if (WINDOW_SYMBOLS > BLOCK_SYMBOLS && !in_frame(f, k))
        return COMPLEX_ZERO;
    return pushed(f, k, symbol_of(f, source_label(f, k)));
}
