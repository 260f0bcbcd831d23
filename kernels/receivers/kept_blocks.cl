/* Searches the blocks once for each turn, so it keeps z for each in `observed`, and R for each fade
 * in `grams`. */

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
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        AT(f, observed, block * COORDS + i) = complex_of(z.signal[i], z.noise[i]);
    if (block % FADE_BLOCKS == 0)
        FOR_SMALL(uint i = 0; i < GRAM_ENTRIES; i++)
            AT(f, grams, block / FADE_BLOCKS * GRAM_ENTRIES + i) = AT(f, gram, i);
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void decide_kept_block(frame *f, uint point, uint block)
{
    if (block % FADE_BLOCKS == 0) {
        FOR_SMALL(uint i = 0; i < GRAM_ENTRIES; i++)
            AT(f, gram, i) = AT(f, grams, block / FADE_BLOCKS * GRAM_ENTRIES + i);
        tabulate_groups(f);
    }
    vfloat coords[COORDS];
    FOR_SMALL(uint i = 0; i < COORDS; i++) {
        const cvec parts = AT(f, observed, block * COORDS + i);
        coords[i] = add_scaled(parts.re, f->sigma[point], parts.im);
    }
    decide_block(f, point, block, coords);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    for (uint turn = 0; sink_begin_turn(f, point, turn); turn++)
        FOR_ROLLED(uint block = 0; block < BLOCKS; block++)
            decide_kept_block(f, point, block);
}
