/* The maximum-likelihood receiver of an orthogonal code. R is diagonal, so each coordinate is
 * z = g v + noise of its own, and is decided alone. */

struct receiver {
    vfloat gain[COORD_ROOM];
};

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        rx->gain[i] = gram_at(f, i, i);
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    for (uint point = 0; point < f->points; point++) {
        vfloat coords[COORD_ROOM];
        matched_at_point(f, point, &z, coords);
        FOR_SMALL(uint i = 0; i < BLOCK_SYMBOLS; i++) {
            const uint k = block * BLOCK_SYMBOLS + i;
            weigh_symbol(f, k, coords_as_symbol(f, coords, i), coords_as_symbol(f, rx->gain, i));
            sink_soft(f, point, k, coords_as_symbol(f, coords, i),
                      coords_as_symbol(f, rx->gain, i));
        }
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
