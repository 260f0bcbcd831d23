#include "stats/interval.h"

#include "base/gamma.h"

#include <math.h>

#define TAIL 0.025

/* Wilson and Hilferty's quantile of the gamma law with this mean and variance. */
static double gamma_quantile(double mean, double variance, double z)
{
    if (mean == 0)
        return 0;
    const double q = variance / (9 * mean * mean);
    return mean * pow(fmax(1 - q + z * sqrt(q), 0), 3);
}

/* The upper end allows for one burst, of the size `unseen`, that has not come yet. */
static fs_estimate gamma_interval(double sum, double variance, double unseen, double trials)
{
    return (fs_estimate){
        .value = sum / trials,
        .lo = fmin(gamma_quantile(sum, variance, -FS_Z_95) / trials, 1),
        .hi = fmin(gamma_quantile(sum + unseen, variance + unseen * unseen, FS_Z_95) / trials, 1),
    };
}

static double variance_of_sum(long double sum, long double squares, uint64_t frames)
{
    return (double)(frames > 1 ? fmaxl(squares * frames - sum * sum, 0) / (frames - 1) : squares);
}

static fs_estimate counted_interval(const fs_tally *tally, const fs_moments *errors, double size,
                                    double burst, double failed_trials)
{
    const double sum = (double)errors->sum;
    const double variance =
        fmax(variance_of_sum(errors->sum, (long double)errors->squares, tally->frames), sum / 2);
    const double unseen = (sum > 0 ? 2 * variance / sum : 0) + burst / (1 + failed_trials);
    return gamma_interval(sum, variance, unseen, (double)tally->frames * size);
}

static fs_estimate weighted_interval(const fs_tally *tally, fs_rate rate, double size, double burst)
{
    const fs_score_sums scores = fs_sum_scores(tally->scores, rate);
    const double variance = variance_of_sum(scores.sum, scores.squares, tally->frames);
    const double unseen =
        scores.reliable ? 2 * variance / scores.sum : burst * tally->scores->most_weight;
    fs_estimate estimate = gamma_interval(scores.sum, variance, fmax(unseen, scores.largest),
                                          (double)tally->frames * size);
    estimate.value = fmin(estimate.value, 1); /* weights can take a rate near 1 past it */
    return estimate;
}

/* P(X <= k) for X binomial with n trials and the given log-odds, whose mean is at least k.
 * The terms then fall from the first on. */
static double binomial_lower_tail(double k, double n, double log_odds)
{
    const long double log_first = fs_log_gamma(n + 1.0L) - fs_log_gamma(k + 1.0L) -
                                  fs_log_gamma(n - k + 1.0L) - k * log1pl(expl(-log_odds)) -
                                  (n - k) * log1pl(expl(log_odds));
    const double inverse_odds = exp(-log_odds);
    double term = 1;
    double sum = 1;
    while (k > 0 && term > 1e-12 * sum) {
        term *= k / (n - k + 1) * inverse_odds;
        sum += term;
        k--;
    }
    return sum * (double)expl(log_first);
}

/* The log-odds of Clopper and Pearson's upper limit. */
static double upper_log_odds(double k, double n)
{
    if (k == n)
        return INFINITY;
    double below = k > 0 ? log(k / (n - k)) : -log(n) - 5;
    double above = below + 12;
    for (int i = 0; i < 40; i++) {
        const double middle = (below + above) / 2;
        *(binomial_lower_tail(k, n, middle) > TAIL ? &below : &above) = middle;
    }
    return (below + above) / 2;
}

fs_estimate fs_binomial_interval(double k, double n)
{
    return (fs_estimate){
        .value = k / n,
        .lo = 1 / (1 + exp(upper_log_odds(n - k, n))),
        .hi = 1 / (1 + exp(-upper_log_odds(k, n))),
    };
}

fs_estimate fs_estimate_rate(const fs_tally *tally, const fs_frame_shape *shape, fs_rate rate)
{
    const double sizes[FS_RATES] = {shape->bits, shape->symbols, 1};
    const double bursts[FS_RATES] = {shape->bit_burst, shape->symbol_burst, 1};
    if (tally->scores)
        return weighted_interval(tally, rate, sizes[rate], bursts[rate]);
    const double failed_trials =
        (double)tally->frame_errors / fmax(shape->frames, 1); /* at least */
    if (rate == FS_FER && shape->frames > 0)
        return counted_interval(tally, &tally->symbol_errors, shape->frames, shape->frames / 2,
                                failed_trials);
    if (rate == FS_FER)
        return fs_binomial_interval((double)tally->frame_errors, (double)tally->frames);
    return counted_interval(tally, rate == FS_BER ? &tally->bit_errors : &tally->symbol_errors,
                            sizes[rate], bursts[rate], failed_trials);
}

double fs_errors_of(const fs_tally *tally, fs_rate rate)
{
    const uint64_t counts[FS_RATES] = {tally->bit_errors.sum, tally->symbol_errors.sum,
                                       tally->frame_errors};
    return tally->scores ? fs_sum_scores(tally->scores, rate).sum : (double)counts[rate];
}

bool fs_is_reliable(const fs_tally *tally, fs_rate rate)
{
    return !tally->scores || fs_sum_scores(tally->scores, rate).reliable;
}
