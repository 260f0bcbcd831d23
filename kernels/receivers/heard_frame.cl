/* Keeps all that each antenna hears of a delay line in `received`. */

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx) {}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint n)
{
    for (uint antenna = 0; antenna < RX; antenna++)
        AT(f, received, antenna * BLOCKS + n) = air(f, tx, n, 0, antenna);
}
