/* The least mean square error. The pairs' covariance is a Kronecker product plus noise, so along
 * the eigenvectors of its factors, the modes, its inverse is a diagonal. */

#define WINDOW_MODES (PILOT_SYMBOLS * WINDOW_PAIRS)

/* Replaces the pairs by their modes, each over its strength plus the noise. */
INLINE void filter_window(frame *f, uint window, vfloat variance)
{
    FOR_ROLLED(uint i = 0; i < HEARD_PORTS; i++) {
        const uint filter = kind_of_window(window) * PILOT_GROUPS + i % PORTS / 2;
        FOR_ROLLED(uint mode = 0; mode < WINDOW_MODES; mode++) {
            cvec sum = EMPTY_COMPLEX_SUM;
            FOR_UNROLLED(uint n = 0; n < PILOT_SYMBOLS; n++)
                sum =
                    add_multiple(sum, TABLE(f, time_modes, mode / WINDOW_PAIRS * PILOT_SYMBOLS + n),
                                 PILOT_AT(f, n, window * WINDOW_PAIRS + mode % WINDOW_PAIRS, i));
            AT(f, half_filtered, mode) = sum;
        }
        FOR_ROLLED(uint mode = 0; mode < WINDOW_MODES; mode++) {
            const uint first = (filter * WINDOW_PAIRS + mode % WINDOW_PAIRS) * WINDOW_PAIRS;
            cvec sum = EMPTY_COMPLEX_SUM;
            FOR_ROLLED(uint n = 0; n < WINDOW_PAIRS; n++)
                sum = add_correlation(sum, COMPLEX_TABLE(f, frequency_modes, first + n),
                                      AT(f, half_filtered, mode - mode % WINDOW_PAIRS + n));
            PILOT_AT(f, mode / WINDOW_PAIRS, window * WINDOW_PAIRS + mode % WINDOW_PAIRS, i) =
                scaled(sum, reciprocal(TABLE(f, mode_strengths, filter * WINDOW_MODES + mode) +
                                       variance));
        }
    }
}

/* Each mode has a share of the gains' power, and loses some of that to the noise. */
INLINE vfloat estimation_error(const frame *f, uint kind, vfloat variance)
{
    const uint modes = PILOT_GROUPS * WINDOW_MODES;
    vfloat error = TABLE(f, error_floors, kind);
    FOR_ROLLED(uint i = kind * modes; i < (kind + 1) * modes; i++)
        error = add_scaled(error, TABLE(f, mode_shares, i),
                           variance * reciprocal(TABLE(f, mode_strengths, i) + variance));
    return error;
}
