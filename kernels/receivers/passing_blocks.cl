/* Searches each block as it arrives. */

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
    tabulate_groups(f);
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    for (uint point = 0; point < f->points; point++) {
        vfloat coords[COORDS];
        matched_at_point(f, point, &z, coords);
        decide_block(f, point, block, coords);
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
