/* Estimates from pairs of pilots, two subcarriers apart. Ports 0 and 1 share the even subcarriers,
 * and are told apart by the sign of the second pilot; ports 2 and 3 share the odd ones.
 *
 * `pilots` has each pair's least-squares gain, by pilot symbol, pair, receive antenna and port. The
 * stage after this one may filter a window's. An estimate is then their sum with weights that are
 * a product: one factor for time, and one for frequency. The last window may be short, and is a
 * kind of its own. */

#define HEARD_PORTS (RX * PORTS)
#define PILOT_GROUPS ((PORTS + 1) / 2)
#define ALL_PAIRS (PILOT_WINDOWS * WINDOW_PAIRS)
#define WINDOW_SUBCARRIERS (4 * WINDOW_PAIRS)
#define PILOT_AT(f, symbol, pair, i)                                                               \
    AT(f, pilots, ((symbol)*ALL_PAIRS + (pair)) * HEARD_PORTS + (i))

/* `variance` is that of a pair's noise. */
INLINE void filter_window(frame *f, uint window, vfloat variance);
INLINE vfloat estimation_error(const frame *f, uint kind, vfloat variance);

INLINE uint kind_of_window(uint window)
{
    return window == PILOT_WINDOWS - 1;
}

/* Adds what a group's ports put on one subcarrier to the pair's gains of each of them. */
INLINE void hear_pilot(frame *f, uint symbol, uint subcarrier)
{
    const uint port = subcarrier % 2 * 2;
    const float sign = subcarrier & 2 ? -1.0f : 1.0f;
    sound(f, subcarrier);
    precode_true_gains(f, subcarrier);
    FOR_ROLLED(uint rx = 0; rx < RX; rx++) {
        cvec y = AT(f, gains, path_of(f, rx, port));
        if (port + 1 < PORTS)
            y = add_multiple(y, sign, AT(f, gains, path_of(f, rx, port + 1)));
        for (uint p = port; p < min(port + 2, (uint)PORTS); p++)
            PILOT_AT(f, symbol, subcarrier / 4, rx * PORTS + p) = add_multiple(
                PILOT_AT(f, symbol, subcarrier / 4, rx * PORTS + p), p % 2 ? 0.5f * sign : 0.5f, y);
    }
}

/* The sum and the difference of two pilots' noise are independent, and are drawn as such. */
INLINE void hear_pilots(frame *f)
{
    const int count = PILOT_SYMBOLS * ALL_PAIRS * HEARD_PORTS;
    const float deviation = f->sigma[0] * VALUE(f, pair_deviation);
    DRAW_NORMALS(f, pilots, 0, count, stream_of(FOR_ESTIMATE, in_burst(f)), 0);
    FOR_ROLLED(int i = 0; i < count; i++)
        AT(f, pilots, i) = scaled(AT(f, pilots, i), deviation);
    FOR_ROLLED(uint symbol = 0; symbol < PILOT_SYMBOLS; symbol++) {
        move_taps(f, TABLE(f, pilot_symbols, symbol));
        FOR_ROLLED(uint k = 0; k<GRID_SUBCARRIERS; k += PILOT_GROUPS> 1 ? 1 : 2)
            hear_pilot(f, symbol, k);
    }
    const vfloat variance = fmax(deviation * deviation, 1e-5f);
    FOR_ROLLED(uint window = 0; window < PILOT_WINDOWS; window++)
        filter_window(f, window, variance);
    FOR_ROLLED(uint kind = 0; kind < 2; kind++)
        AT(f, whitening, kind) =
            root(noise_power(f, 0) *
                 reciprocal(noise_power(f, 0) + estimation_error(f, kind, variance)));
}

INLINE void estimate_symbol(frame *f, uint symbol)
{
    FOR_ROLLED(uint i = 0; i < ALL_PAIRS * HEARD_PORTS; i++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        FOR_UNROLLED(uint n = 0; n < PILOT_SYMBOLS; n++)
            sum = add_multiple(sum, TABLE(f, time_weights, symbol * PILOT_SYMBOLS + n),
                               PILOT_AT(f, n, 0, i));
        AT(f, symbol_pairs, i) = sum;
    }
}

INLINE vfloat whitening_at(const frame *f, uint subcarrier)
{
    return AT(f, whitening, kind_of_window(subcarrier / WINDOW_SUBCARRIERS));
}

/* An element has weights for WEIGHED_PAIRS of its window, from its first_pairs on. */
INLINE void estimate_element(frame *f, uint t, uint subcarrier)
{
    const uint window = subcarrier / WINDOW_SUBCARRIERS;
    FOR_ROLLED(uint port = 0; port < PORTS; port++) {
        const size_t row = (kind_of_window(window) * PILOT_GROUPS + port / 2) * WINDOW_SUBCARRIERS +
                           subcarrier % WINDOW_SUBCARRIERS;
        const size_t first = window * WINDOW_PAIRS + TABLE(f, first_pairs, row);
        cvec sums[RX];
        FOR_UNROLLED(uint rx = 0; rx < RX; rx++)
            sums[rx] = EMPTY_COMPLEX_SUM;
        FOR_ROLLED(size_t n = 0; n < WEIGHED_PAIRS; n++) {
            const cvec weight = COMPLEX_TABLE(f, frequency_weights, row * WEIGHED_PAIRS + n);
            FOR_UNROLLED(size_t rx = 0; rx < RX; rx++)
                sums[rx] =
                    add_product(sums[rx], weight,
                                AT(f, symbol_pairs, (first + n) * HEARD_PORTS + rx * PORTS + port));
        }
        for (uint rx = 0; TRACE_WORDS > 0 && rx < RX; rx++)
            AT(f, estimates, path_of(f, rx, port)) = sums[rx];
        FOR_UNROLLED(uint rx = 0; rx < RX; rx++)
            AT(f, block_estimates, t * PATHS + path_of(f, rx, port)) =
                scaled(sums[rx], whitening_at(f, subcarrier));
    }
}

INLINE noisy whitened(const frame *f, uint t, noisy y)
{
    const vfloat factor = whitening_at(f, subcarrier_at(f, t));
    const noisy white = {scaled(y.signal, factor), scaled(y.noise, factor)};
    return white;
}
