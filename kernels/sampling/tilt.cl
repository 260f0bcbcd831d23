/* Deep fades on purpose. A frame picks a rung, which multiplies the density of its fade by
 * exp(-t Q) / Phi, where Q is the power that the rung's view sees.
 *
 * This works on the white gains, ahead of correlation. Along the eigenvectors of the view and of
 * the receive correlation they stay independent, and a rung only shrinks each of them.
 *
 * After the header of `bias` come the rungs; then a basis for the receive antennas; then one for
 * the transmit antennas in each view. A basis has a row for each eigenvector, then the matrix of
 * the eigenvectors unless that is the identity. */

enum { RUNG_TILT, RUNG_LOG_PHI, RUNG_VIEW, RUNG_WORDS };
enum { STRENGTH, DIRECT_RE, DIRECT_IM, WHITE_DIRECT, ROW_WORDS };

#define BASIS_WORDS(n, turns) ((n) * (ROW_WORDS + ((turns) ? 2 * (n) : 0)))
#define EIGENVECTOR_AT(basis, n, antenna, i) ((basis) + (n)*ROW_WORDS + 2 * ((antenna) * (n) + (i)))
#define VIEW_AT(f, view)                                                                           \
    (rx_basis(f) + BASIS_WORDS(RX, TURNS_RX) + (view)*BASIS_WORDS(TX, TURNS_TX))

INLINE uint rx_basis(const frame *f)
{
    return BIAS_HEADER + f->bias[BIAS_RUNGS] * RUNG_WORDS;
}

INLINE cvec bias_complexes(const frame *f, vuint places)
{
    return complex_of(as_vfloat(bias_words(f, places)), as_vfloat(bias_words(f, places + 1)));
}

INLINE cvec bias_complex(const frame *f, uint place)
{
    return complex_of(bias_number(f, place), bias_number(f, place + 1));
}

/* With c = 1 + t strength, a direct part b and a draw x become b / c + x / sqrt(c). */
INLINE void shrink(frame *f, vfloat t, vuint view)
{
    for (uint i = 0; i < TX; i++) {
        const vfloat tilt = t * as_vfloat(bias_words(f, view + i * ROW_WORDS + STRENGTH));
        const cvec direct = bias_complexes(f, view + i * ROW_WORDS + DIRECT_RE);
        for (uint rx = 0; rx < RX; rx++) {
            const uint row = rx_basis(f) + rx * ROW_WORDS;
            const vfloat share = reciprocal(add_scaled(1.0f, bias_number(f, row + STRENGTH), tilt));
            AT(f, gains, rx * TX + i) =
                add_multiple(scaled(AT(f, gains, rx * TX + i), root(share)),
                             share * bias_number(f, row + DIRECT_RE), direct);
        }
    }
}

INLINE void turn_to_transmit_antennas(frame *f, vuint view)
{
    for (uint rx = 0; rx < RX; rx++) {
        for (uint i = 0; i < TX; i++)
            AT(f, unturned, i) = AT(f, gains, rx * TX + i);
        for (uint tx = 0; tx < TX; tx++) {
            cvec sum = EMPTY_COMPLEX_SUM;
            for (uint i = 0; i < TX; i++)
                sum = add_product(sum, bias_complexes(f, EIGENVECTOR_AT(view, TX, tx, i)),
                                  AT(f, unturned, i));
            AT(f, gains, rx * TX + tx) = sum;
        }
    }
}

INLINE void turn_to_receive_antennas(frame *f)
{
    for (uint tx = 0; tx < TX; tx++) {
        for (uint i = 0; i < RX; i++)
            AT(f, unturned, i) = AT(f, gains, i * TX + tx);
        for (uint rx = 0; rx < RX; rx++) {
            cvec sum = EMPTY_COMPLEX_SUM;
            for (uint i = 0; i < RX; i++)
                sum = add_product(sum, bias_complex(f, EIGENVECTOR_AT(rx_basis(f), RX, rx, i)),
                                  AT(f, unturned, i));
            AT(f, gains, rx * TX + tx) = sum;
        }
    }
}

/* Q, as a sum of squares: it must stay precise while the gains that it does not see are large. */
INLINE vfloat power_in_view(const frame *f, uint view)
{
    vfloat total = 0.0f;
    for (uint rx = 0; rx < RX; rx++) {
        vfloat power = 0.0f;
        for (uint i = 0; i < TX; i++) {
            cvec along = TURNS_TX ? COMPLEX_ZERO : AT(f, gains, rx * TX + i);
            for (uint tx = 0; TURNS_TX && tx < TX; tx++)
                along = add_correlation(along, bias_complex(f, EIGENVECTOR_AT(view, TX, tx, i)),
                                        AT(f, gains, rx * TX + tx));
            power =
                add_scaled(power, bias_number(f, view + i * ROW_WORDS + STRENGTH), power_of(along));
        }
        total = add_scaled(total, bias_number(f, rx_basis(f) + rx * ROW_WORDS + STRENGTH), power);
    }
    return VALUE(f, fade_shape) * total;
}

/* The mean of exp(-t Q) / Phi over all rungs, which come view by view. */
INLINE vfloat log_ratio_of_ladder(const frame *f)
{
    cvec sum = EMPTY_LOG_SUM;
    uint rung = BIAS_HEADER;
    for (uint view = 0; view < f->bias[BIAS_VIEWS]; view++) {
        const vfloat decay = -M_LOG2E_F * power_in_view(f, VIEW_AT(f, view));
        for (; rung < rx_basis(f) && f->bias[rung + RUNG_VIEW] == view; rung += RUNG_WORDS)
            sum = add_power(sum, add_scaled(-bias_number(f, rung + RUNG_LOG_PHI),
                                            bias_number(f, rung + RUNG_TILT), decay));
    }
    return log_of_mean(sum, f->bias[BIAS_RUNGS]);
}

INLINE void tilt_fade(frame *f)
{
    const vuint draw = random_at(f, stream_of(FOR_BIAS, DRAW_RUNG), 0).word[0];
    const vuint rung =
        uniform_below(draw, f->bias[BIAS_RUNGS]) * (uint)RUNG_WORDS + (uint)BIAS_HEADER;
    const vuint view = VIEW_AT(f, bias_words(f, rung + (uint)RUNG_VIEW));
    shrink(f, as_vfloat(bias_words(f, rung + (uint)RUNG_TILT)), view);
    if (TURNS_TX)
        turn_to_transmit_antennas(f, view);
    AT(f, fade_ratio, 0) = log_ratio_of_ladder(f);
    if (TURNS_RX)
        turn_to_receive_antennas(f);

    /* The fading law adds the direct path itself. */
    for (uint path = 0; TILTS_DIRECT_PATH && path < PATHS; path++)
        AT(f, gains, path).re -=
            bias_number(f, rx_basis(f) + path / TX * ROW_WORDS + WHITE_DIRECT) *
            bias_number(f, VIEW_AT(f, 0) + path % TX * ROW_WORDS + WHITE_DIRECT);
}

INLINE vfloat fade_log_ratio(const frame *f)
{
    return AT(f, fade_ratio, 0);
}
