/* An orthogonal code's receiver that hands the sink each atom's costs, for BPSK and QAM. */

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    for (uint point = 0; point < f->points; point++) {
        vfloat coords[COORDS];
        matched_at_point(f, point, &z, coords);
        for (uint i = 0; i < COORDS; i++) {
            vfloat costs[1 << ATOM_BITS];
            for (uint label = 0; label < 1 << ATOM_BITS; label++)
                costs[label] = level_cost(level_of(f, label), coords[i], gram_at(f, i, i));
            sink_costs(f, point, block * COORDS + i, costs);
        }
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
