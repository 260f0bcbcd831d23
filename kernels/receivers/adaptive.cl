/* A linear equaliser that knows neither the gains nor the noise. It learns from the training, and
 * then from its own decisions. Symbol n has the output o = w^H u, where u holds each antenna's
 * TAPS samples up to n + LOOK_AHEAD. The stage after this one has the rule for w.
 *
 * `samples` holds one point's, use by use and with silence around them, so each u is a run of it.
 */

#define WEIGHTS (TAPS * RX)
#define INPUT_AT(f, n, i) AT(f, samples, (n)*RX + (i))

INLINE void learning_begin(frame *f);
INLINE void learn(frame *f, int n, cvec error);

INLINE void load_samples(frame *f, uint point)
{
    for (int n = 0; n < TRAINING + FRAME_SYMBOLS + TAPS - 1; n++) {
        const int use = n + LOOK_AHEAD - (TAPS - 1);
        for (int rx = 0; rx < RX; rx++)
            INPUT_AT(f, n, rx) =
                use >= 0 && use < BLOCKS
                    ? scaled(at_point(f, point, AT(f, received, rx * BLOCKS + use)), SAMPLE_UNIT)
                    : COMPLEX_ZERO;
    }
}

/* As two sums, which overlap in time. */
INLINE cvec equalised(const frame *f, int n)
{
    cvec sums[2] = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
    for (int pair = 0; pair < WEIGHTS; pair += 2)
        FOR_UNROLLED(int i = 0; i < 2; i++)
            if (pair + i < WEIGHTS)
                sums[i] = add_correlation(sums[i], AT(f, tap_weights, pair + i),
                                          INPUT_AT(f, n, pair + i));
    return plus(sums[0], sums[1]);
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

/* An output counts as unbiased, with the SINR 1 / (mean |e|^2 over the data). */
INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    load_samples(f, point);
    learning_begin(f);
    for (int i = 0; i < WEIGHTS; i++)
        AT(f, tap_weights, i) = COMPLEX_ZERO;
    vfloat squares = FRAME_SYMBOLS * 0x1p-40f;
    FOR_ROLLED(int n = 0; n < TRAINING + FRAME_SYMBOLS; n++) {
        const cvec output = equalised(f, n);
        const cvec wanted = n < TRAINING
                                ? training_symbol(f, n)
                                : symbol_of(f, nearest_label(f, output, complex_of(1.0f, 1.0f)));
        const cvec error = minus(wanted, output);
        if (n >= TRAINING) {
            AT(f, outputs, n - TRAINING) = output;
            squares += power_of(error);
        }
        learn(f, n, error);
    }
    const vfloat gain =
        SINK_NEEDS_SCALE ? FRAME_SYMBOLS * noise_power(f, point) * reciprocal(squares) : 1.0f;
    for (int k = 0; k < FRAME_SYMBOLS; k++)
        sink_soft(f, point, k, scaled(AT(f, outputs, k), gain), complex_of(gain, gain));
}
