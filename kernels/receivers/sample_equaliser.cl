/* Linear detection behind a unitary prefilter: weigh each sample by w, and undo the prefilter.
 * w is 1 (MATCHED_ONLY), or 1 / (e + NOISE_WEIGHT N0): zero forcing, or the exact block MMSE.
 *
 * A symbol's gain is then mu, the mean of e w over the samples that carry it. Its SINR is
 * mu / (N0 mean w), or after the matched filter alone mu^2 / (N0 mu + the variance of e). */

INLINE void weigh_sample(frame *f, uint n, cvec sample, vfloat e, float loading)
{
    const vfloat w = MATCHED_ONLY ? 1.0f : reciprocal(e + loading);
    AT(f, stream, slot_of_sample(n)) = scaled(sample, w * PREFILTER_SCALE);
    if (SINK_NEEDS_GAINS)
        AT(f, weights, n) = complex_of(e * w, MATCHED_ONLY ? e * e : w);
}

INLINE void weigh_samples(frame *f, uint point)
{
    const float loading = fmax(NOISE_WEIGHT * noise_power(f, point), 0x1p-60f);
    FOR_ROLLED(uint n = 0; n < FRAME_SYMBOLS; n += BATCH) {
        cvec samples[BATCH];
        vfloat energies[BATCH];
        FOR_BATCH(i, FRAME_SYMBOLS - n) {
            samples[i] = at_point(f, point, AT(f, observed, n + i));
            energies[i] = AT(f, energies, n + i);
        }
        FOR_BATCH(i, FRAME_SYMBOLS - n)
            weigh_sample(f, n + i, samples[i], energies[i], loading);
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    weigh_samples(f, point);
    prefilter_invert(f);
    if (SINK_NEEDS_GAINS)
        prefilter_sum_weights(f);
    FOR_ROLLED(uint k = 0; k < FRAME_SYMBOLS; k++) {
        const cvec means = SINK_NEEDS_GAINS ? mean_weights(f, k) : complex_of(1.0f, 1.0f);
        const vfloat mu = means.re;
        const vfloat trust = MATCHED_ONLY ? matched_trust(f, point, mu, fma(-mu, mu, means.im))
                                          : reciprocal(means.im);
        sink_biased(f, point, k, AT(f, stream, k), mu, trust);
    }
}
