/* Unquantised weights: the top eigenvector of W, in the group where it delivers the most. */

/* After these, W^2048 has left any direction that is 0.1% weaker than the best far behind. */
#define SQUARINGS 11
#define GROUP_ANTENNAS ((TX + PORTS - 1) / PORTS)

/* a <- (a / its trace)^2, for a Hermitian matrix. */
INLINE void square(cvec (*a)[GROUP_ANTENNAS], uint n)
{
    vfloat trace = 0x1p-100f;
    for (uint i = 0; i < n; i++)
        trace += a[i][i].re;
    const vfloat scale = reciprocal(trace);
    cvec b[GROUP_ANTENNAS][GROUP_ANTENNAS];
    for (uint i = 0; i < n; i++)
        for (uint j = 0; j < n; j++)
            b[i][j] = scaled(a[i][j], scale);
    for (uint i = 0; i < n; i++)
        for (uint j = i; j < n; j++) {
            cvec sum = EMPTY_COMPLEX_SUM;
            for (uint k = 0; k < n; k++)
                sum = add_product(sum, b[i][k], b[k][j]);
            a[j][i] = conjugate(sum);
            a[i][j] = sum;
        }
}

/* Sets a group's weights along the eigenvector: the largest column of a high power of W. */
INLINE void point_beam(frame *f, uint first, uint n)
{
    cvec a[GROUP_ANTENNAS][GROUP_ANTENNAS];
    for (uint i = 0; i < n; i++)
        for (uint j = 0; j < n; j++)
            a[i][j] = coupling(f, first + i, first + j);
    for (uint i = 0; i < SQUARINGS; i++)
        square(a, n);
    vfloat most = -1.0f;
    for (uint j = 0; j < n; j++) {
        for (uint i = 0; i < n; i++) {
            const cvec so_far = AT(f, tx_weights, first + i);
            AT(f, tx_weights, first + i) = complex_of(a[j][j].re > most ? a[i][j].re : so_far.re,
                                                      a[j][j].re > most ? a[i][j].im : so_far.im);
        }
        most = larger(a[j][j].re, most);
    }
}

INLINE void scale_weights(frame *f, uint port, vfloat factor)
{
    for (uint m = first_antenna(port); m < first_antenna(port + 1); m++)
        AT(f, tx_weights, m) = scaled(AT(f, tx_weights, m), factor);
}

/* Returns the power that the group's beam delivers. For one receive antenna it is f* / |f|. */
INLINE vfloat form_beam(frame *f, uint port)
{
    const uint first = first_antenna(port);
    const uint end = first_antenna(port + 1);
    for (uint m = first; m < end; m++)
        AT(f, tx_weights, m) = conjugate(measured_gain(f, 0, m));
    if (RX > 1)
        point_beam(f, first, end - first);
    vfloat length = 0x1p-100f;
    for (uint m = first; m < end; m++)
        length += power_of(AT(f, tx_weights, m));
    scale_weights(f, port, reciprocal(root(length)));

    vfloat power = EMPTY_SUM;
    for (uint rx = 0; rx < RX; rx++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        for (uint m = first; m < end; m++)
            sum = add_product(sum, measured_gain(f, rx, m), AT(f, tx_weights, m));
        power += power_of(sum);
    }
    return power;
}

INLINE void choose_weights(frame *f, uint fade)
{
    const vfloat first_power = form_beam(f, 0);
    if (PORTS == 1)
        return;
    const vfloat second_wins = to_vfloat(one_if(form_beam(f, 1) > first_power));
    scale_weights(f, 0, 1.0f - second_wins);
    scale_weights(f, 1, second_wins);
}
