/* What the rules for a closed loop's weights work from, and the channel that their bits go by. */

/* One group has all the antennas; of two, the first has the larger half. */
INLINE uint first_antenna(uint port)
{
    return (port * TX + PORTS - 1) / PORTS;
}

INLINE cvec measured_gain(const frame *f, uint rx, uint antenna)
{
    return KNOWS_CHANNEL ? AT(f, gains, path_of(f, rx, antenna))
                         : AT(f, estimates, path_of(f, rx, antenna));
}

/* W[a][b], the sum of f_a* f_b over the receive antennas. Weights w deliver the power w^H W w. */
INLINE cvec coupling(const frame *f, uint a, uint b)
{
    cvec sum = EMPTY_COMPLEX_SUM;
    for (uint rx = 0; rx < RX; rx++)
        sum = add_correlation(sum, measured_gain(f, rx, a), measured_gain(f, rx, b));
    return sum;
}

#define MOST_MESSAGE_BITS 16

/* Each bit of a message flips with the probability flip_threshold / 2^32. */
INLINE vuint as_received(const frame *f, uint fade, uint message, uint bits, vuint sent)
{
    for (uint bit = 0; FEEDBACK_FLIPS && bit < bits; bit++) {
        const vuint draw =
            random_at(f, stream_of(FOR_FEEDBACK, message), fade * MOST_MESSAGE_BITS + bit).word[0];
        sent ^= one_if(draw < VALUE(f, flip_threshold)) << bit;
    }
    return sent;
}
