#include "theory/precoding.h"

#include "base/gamma.h"
#include "theory/quantities.h"

#include <math.h>

/* Each quantity is a mean over one gain: that of the whole array at power 1, or of one port. */
fadesim_status fs_quantity_grid(const fs_link *link, fs_arena *arena, fs_gain_grid *grid,
                                fadesim_error *error)
{
    const fs_quantity_id id = fs_link_choice(link, FS_OPT_QUANTITY);
    const bool whole_array = id == FS_CAPACITY_UNCONSTRAINED || id == FS_QPSK_BER_MRC_NORMALISED;
    fs_mode mode = {1, link->rx, 0};
    if (id == FS_QPSK_BER_AWGN || (whole_array && link->tx == 0))
        mode = (fs_mode){0, 0, 1};
    else if (whole_array)
        mode = (fs_mode){1.0 / link->tx, link->tx, 0};
    return fs_gain_grid_of(&(fs_gain_law){.modes = &mode, .count = 1}, arena, grid, error);
}

static double mean_of(double (*of_snr)(double), const fs_gain_grid *grid, double snr)
{
    double sum = 0;
    for (size_t i = 0; i < grid->count; i++)
        sum += grid->nodes[i].weight * of_snr(snr * grid->nodes[i].gain);
    return sum;
}

static double capacity(double snr)
{
    return log1p(snr) / M_LN2;
}

static double qpsk_ber(double snr)
{
    return erfc(sqrt(snr / 2)) / 2;
}

static double mmse_error(double snr)
{
    return 1 / (1 + snr);
}

static double mmse_gain(double snr)
{
    return snr / (1 + snr);
}

static double mmse_limit(const fs_gain_grid *grid, double snr)
{
    return mean_of(mmse_gain, grid, snr) / mean_of(mmse_error, grid, snr);
}

/* -E log2 J, J being the mean of the ports' MMSE errors: -ln J is the integral over ln s of
 * exp(-s J) - exp(-s). At small s the difference is taken inside, where it does not cancel. */
static double linear_receiver_capacity(const fs_gain_grid *grid, double ports, double snr)
{
    const double step = 0.25;
    const int steps = (int)((log(3000 * ports * (1 + snr)) + 25) / step);
    double sum = 0;
    for (int k = 0; k < steps; k++) {
        const double s = exp(k * step - 25);
        const bool small = s < 30;
        double mean = 0;
        for (size_t i = 0; i < grid->count; i++) {
            const double x = snr * grid->nodes[i].gain;
            mean += grid->nodes[i].weight *
                    (small ? expm1(s / ports * mmse_gain(x)) : exp(-s / ports * mmse_error(x)));
        }
        sum += small ? exp(-s) * expm1(ports * log1p(mean)) : pow(mean, ports) - exp(-s);
    }
    return sum * step / M_LN2;
}

/* P(a sum of n unit exponentials < x): the Poisson terms from n on, or 1 less those below. */
static double gamma_cdf(unsigned n, double x)
{
    const bool lower_tail = x < n;
    double sum = 0;
    for (unsigned k = lower_tail ? n : 0; k < (lower_tail ? 3 * n + 40 : n); k++)
        sum += exp(k * log(x) - x - (double)fs_log_gamma(k + 1.0));
    return lower_tail ? sum : 1 - sum;
}

double fs_quantity_at(const fs_link *link, const fs_gain_grid *grid, double snr_db)
{
    const double snr = pow(10, snr_db / 10);
    const double needed = expm1(fs_link_number(link, FS_OPT_RATE) * M_LN2);
    const double matched_limit = link->rx * mmse_gain(snr);
    switch ((fs_quantity_id)fs_link_choice(link, FS_OPT_QUANTITY)) {
    case FS_CAPACITY_UNCONSTRAINED:
    case FS_CAPACITY_LINEAR_PRECODING:
        return mean_of(capacity, grid, snr);
    case FS_CAPACITY_LINEAR_RECEIVER:
        return link->tx > 0 ? linear_receiver_capacity(grid, link->tx, snr)
                            : capacity(mmse_limit(grid, snr));
    case FS_OUTAGE:
        return link->tx > 0 ? gamma_cdf(link->tx, needed * link->tx / snr) : snr < needed;
    case FS_ASYMPTOTIC_SNR_MMSE:
        return mmse_limit(grid, snr);
    case FS_ASYMPTOTIC_SNR_MF:
        return matched_limit;
    case FS_ASYMPTOTIC_SNR_ZF:
        return (link->rx - 1) * snr;
    case FS_ASYMPTOTIC_QPSK_BER_MMSE:
        return qpsk_ber(mmse_limit(grid, snr));
    case FS_ASYMPTOTIC_QPSK_BER_MF:
        return qpsk_ber(matched_limit);
    default:
        return mean_of(qpsk_ber, grid, snr);
    }
}
