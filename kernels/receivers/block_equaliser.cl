/* Zero-forcing and MMSE detection of any linear block code: x = (R + lambda I)^-1 z, with
 * lambda = NOISE_WEIGHT N0. With P that inverse, output i has the gain mu = (P R)[i][i], and
 * x / P[i][i] is z' = g v + noise of variance g N0 / 2, where g = mu / P[i][i].
 *
 * For each point, `equalisers` holds COORDS rows: those of P over their diagonal, and then g. */

#define EQUALISER_AT(f, point, i, j)                                                               \
    AT(f, equalisers, (((point) % EQUALISERS) * COORDS + (i)) * (COORDS + 1) + (j))

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
    const vfloat strongest = strongest_gain(f);
    for (uint point = 0; point < min(f->points, (uint)EQUALISERS); point++) {
        invert_loaded_gram(f, point, strongest);
        for (uint i = 0; i < COORDS; i++) {
            const vfloat scale = reciprocal(P_AT(i, i));
            vfloat gain = EMPTY_SUM;
            for (uint j = 0; j < COORDS; j++) {
                EQUALISER_AT(f, point, i, j) = P_AT(i, j) * scale;
                gain = fma(P_AT(i, j) * scale, gram_at(f, i, j), gain);
            }
            EQUALISER_AT(f, point, i, COORDS) = larger(gain, 0.0f);
        }
    }
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    for (uint point = 0; point < f->points; point++) {
        vfloat coords[COORDS];
        vfloat equalised[COORDS];
        vfloat gain[COORDS];
        matched_at_point(f, point, &z, coords);
        FOR_SMALL(uint i = 0; i < COORDS; i++) {
            equalised[i] = EMPTY_SUM;
            FOR_SMALL(uint j = 0; j < COORDS; j++)
                equalised[i] = fma(EQUALISER_AT(f, point, i, j), coords[j], equalised[i]);
            gain[i] = EQUALISER_AT(f, point, i, COORDS);
        }
        FOR_SMALL(uint i = 0; i < BLOCK_SYMBOLS; i++)
            sink_soft(f, point, block * BLOCK_SYMBOLS + i, coords_as_symbol(f, equalised, i),
                      coords_as_symbol(f, gain, i));
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
