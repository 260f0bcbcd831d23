/* X_0 = I, and X_k = S_k X_(k-1). A product of Alamouti blocks is again one, so the linear code
 * sends X_k as the block of the symbols in `carried`. One antenna's second symbol stays 0. */

INLINE void carry_on(frame *f, uint block)
{
    const uint k = (block - 1) * BLOCK_SYMBOLS;
    const cvec x0 = AT(f, carried, 0);
    const cvec x1 = AT(f, carried, 1);
    const cvec s0 = symbol_of(f, source_label(f, k));
    cvec first = add_product(EMPTY_COMPLEX_SUM, s0, x0);
    cvec second = COMPLEX_ZERO;
    if (BLOCK_SYMBOLS == 2) {
        const cvec s1 = symbol_of(f, source_label(f, k + 1));
        first = scaled(add_correlation(first, scaled(x1, -1.0f), s1), M_SQRT1_2_F);
        second =
            scaled(add_correlation(add_product(EMPTY_COMPLEX_SUM, s0, x1), x0, s1), M_SQRT1_2_F);
    }
    /* A step of Newton's towards the mean energy 1 keeps rounding from building up. */
    const vfloat scale = add_scaled((vfloat)1.5f, BLOCK_SYMBOLS == 1 ? -0.5f : -0.25f,
                                    power_of(first) + power_of(second));
    AT(f, carried, 0) = scaled(first, scale);
    AT(f, carried, 1) = scaled(second, scale);
}

/* The sender asks for a block's symbols once, and in order. */
INLINE cvec window_symbol(frame *f, uint block, uint i)
{
    if (i == 0 && block == 0) {
        AT(f, carried, 0) = complex_of(BLOCK_SYMBOLS == 1 ? 1.0f : M_SQRT2_F, 0.0f);
        AT(f, carried, 1) = COMPLEX_ZERO;
    } else if (i == 0) {
        carry_on(f, block);
    }
    return AT(f, carried, i);
}
