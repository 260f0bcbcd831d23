/* The front end for a scheme that sends from one port at a time. Each sample is combined over the
 * receive antennas into e u + noise of variance e N0: `observed` keeps that, and `energies` e. */

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx) {}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint n)
{
    noisy sum = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
    vfloat energy = EMPTY_SUM;
    for (uint antenna = 0; antenna < RX; antenna++) {
        const cvec estimate = AT(f, estimates, path_of(f, antenna, busy_port(n, 0)));
        sum = add_matched(sum, estimate, air(f, tx, n, 0, antenna));
        energy += power_of(estimate);
    }
    AT(f, observed, n) = sum;
    AT(f, energies, n) = energy;
}
