/* The ladders of tilts, for kernels/sampling/tilt.cl. */
#include "sampling/bias.h"
#include "sampling/views.h"
#include "theory/basis.h"

#include <math.h>

#define DEEPEST_TILT 1e12    /* single precision holds no deeper fade beside a gain of 1 */
#define LEAST_LOG_PHI (-200) /* rarer fades would score below the histograms */

static void put_number(fs_text *words, double number)
{
    fs_text_append(words, &(float){fabs(number) < 1e-30 ? 0 : (float)number}, sizeof(float));
}

static void put_basis(const fs_basis *side, bool turns, fs_text *words)
{
    for (size_t i = 0; i < side->size; i++) {
        put_number(words, side->strengths[i]);
        put_number(words, creal(side->direct[i]));
        put_number(words, cimag(side->direct[i]));
        put_number(words, creal(side->white_direct[i]));
    }
    for (size_t i = 0; turns && i < side->size * side->size; i++) {
        put_number(words, creal(side->vectors[i]));
        put_number(words, cimag(side->vectors[i]));
    }
}

/* Phi is the mean of exp(-t Q), and `spread` the standard deviation of Q under that tilt. */
typedef struct {
    double log_phi, spread;
} rung;

static rung rung_at(const fs_basis *tx, const fs_basis *rx, double shape, double t)
{
    double log_phi = 0;
    double variance = 0;
    for (size_t path = 0; path < tx->size * rx->size; path++) {
        const double strength = tx->strengths[path % tx->size] * rx->strengths[path / tx->size];
        const double complex b = tx->direct[path % tx->size] * rx->direct[path / tx->size];
        const double direct_power = creal(b * conj(b));
        const double c = 1 + t * strength;
        log_phi -= shape * log(c) + t * strength * direct_power / c;
        variance += strength * strength / (c * c) * (shape + 2 * direct_power / c);
    }
    return (rung){log_phi, sqrt(variance)};
}

static void put_rung(double t, double log_phi, fs_bias_draft *bias)
{
    put_number(&bias->words, t);
    put_number(&bias->words, log_phi * M_LOG2E);
    fs_text_append(&bias->words, &bias->header.views, sizeof bias->header.views);
    bias->header.rungs++;
}

/* Neighbouring rungs are two standard deviations of Q apart, so that their draws overlap. */
static void put_ladder(const fs_basis *tx, const fs_basis *rx, double shape, double top,
                       fs_bias_draft *bias)
{
    double t = 0;
    rung last = rung_at(tx, rx, shape, t);
    while (t < top && last.spread > 0 && last.log_phi > LEAST_LOG_PHI) {
        t = (float)(t + 2 / last.spread);
        last = rung_at(tx, rx, shape, t);
        put_rung(t, last.log_phi, bias);
    }
    bias->header.views++;
}

/* Whether the bases have eigenvectors other than the antennas. */
static bool turns_tx(const fs_link *link)
{
    return link->channel.law.kind == FS_GAUSSIAN_GAINS &&
           (fs_is_correlated(link->channel.law.tx_corr) || fs_has_partial_views(link));
}

static bool turns_rx(const fs_link *link)
{
    return fs_is_correlated(link->channel.law.rx_corr);
}

fadesim_status fs_add_tilts(const fs_link *link, double snr, fs_arena *arena, fs_bias_draft *bias,
                            fadesim_error *error)
{
    const double least_distance = fs_least_distance(link->modulation);
    const double top =
        fmin(snr * least_distance * least_distance * (fs_is_coded(link) ? 4 : 0.25), DEEPEST_TILT);
    const double k = link->channel.law.rice_k;
    const double shape = link->channel.law.shape;
    fs_views views;
    fs_basis rx;
    fs_basis tx[FS_MOST_VIEWS];
    FS_TRY(fs_find_views(link, snr, top, arena, &views, error));
    FS_TRY(fs_find_basis(NULL, 1, link->rx, link->channel.law.rx_corr, 1, arena, &rx, error));
    put_rung(0, 0, bias);
    for (unsigned i = 0; i < views.count; i++) {
        FS_TRY(fs_find_basis(views.of[i].matrix, 1 / (views.of[i].largest * (k + 1) * shape),
                             link->tx, link->channel.law.tx_corr, sqrt(k), arena, &tx[i], error));
        if (link->channel.law.kind == FS_GAMMA_POWERS && !fs_is_diagonal(&tx[i]))
            return fs_refuse_sampling(link, error,
                                      "this link fails when antennas cancel, and Nakagami fading "
                                      "can only be tilted antenna by antenna");
        put_ladder(&tx[i], &rx, shape, top, bias);
    }
    put_basis(&rx, turns_rx(link), &bias->words);
    for (unsigned i = 0; i < views.count; i++)
        put_basis(&tx[i], turns_tx(link), &bias->words);
    return FADESIM_OK;
}

void fs_tilt_stage(const fs_link *link, fs_recipe *recipe)
{
    const unsigned turned_tx = turns_tx(link) ? link->tx : 0;
    const unsigned turned_rx = turns_rx(link) ? link->rx : 0;
    fs_recipe_int(recipe, "TURNS_TX", turned_tx > 0);
    fs_recipe_int(recipe, "TURNS_RX", turned_rx > 0);
    fs_recipe_int(recipe, "TILTS_DIRECT_PATH", link->channel.law.rice_k > 0);
    fs_recipe_value(recipe, "fade_shape", FS_FLOATS, link->channel.law.shape);
    fs_recipe_array(recipe, "unturned", FS_COMPLEXES, FS_OWN,
                    turned_tx > turned_rx ? turned_tx : turned_rx);
    fs_recipe_array(recipe, "fade_ratio", FS_FLOATS, FS_OWN, 1);
    fs_recipe_stage(recipe, "sampling/tilt");
}
