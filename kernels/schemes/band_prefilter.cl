/* The bandpass precoder: each antenna sends its own band of the frame's DFT. The link runs on the
 * bins, as if each were a channel use; white noise is white there too. */

INLINE uint busy_port(uint bin, uint i)
{
    return bin * TX / FRAME_SYMBOLS;
}

INLINE uint slot_of_sample(uint bin)
{
    return bin;
}

/* The inverse transform is the forward one, read backwards. */
INLINE uint mirrored(uint n)
{
    return n > 0 ? FRAME_SYMBOLS - n : 0;
}

INLINE void transform_stream(frame *f, bool inverse)
{
    FOR_ROLLED(uint n = 0; n < FRAME_SYMBOLS; n++)
        AT(f, transform, n) = AT(f, stream, n);
    const uint result = fourier_transform(f);
    FOR_ROLLED(uint n = 0; n < FRAME_SYMBOLS; n++)
        AT(f, stream, n) = AT(f, transform, result + (inverse ? mirrored(n) : n));
}

/* Neither direction applies PREFILTER_SCALE. */
INLINE void prefilter_apply(frame *f)
{
    transform_stream(f, false);
}

INLINE void prefilter_invert(frame *f)
{
    transform_stream(f, true);
}

/* Every symbol is spread evenly over all the bins. */
INLINE void prefilter_sum_weights(frame *f)
{
    FOR_ROLLED(uint bin = 1; bin < FRAME_SYMBOLS; bin++)
        AT(f, weights, 0) = plus(AT(f, weights, 0), AT(f, weights, bin));
}

INLINE cvec mean_weights(const frame *f, uint k)
{
    return scaled(AT(f, weights, 0), INVERSE_SPREAD);
}
