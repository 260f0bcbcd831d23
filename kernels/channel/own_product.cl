/* The product of channel/varying_scatter.cl, for a tile of fades at a time, so that each
 * coefficient is loaded once for several of them. */

INLINE void fading_begin(frame *f)
{
    DRAW_NORMALS(f, coefficients, 0, DRAWN_TERMS * PATHS, stream_of(FOR_FADING, 0), 0);
    for (int i = DRAWN_TERMS * PATHS; i < TERMS * PATHS; i++)
        AT(f, coefficients, i) = times_j(AT(f, coefficients, i - DRAWN_TERMS * PATHS));
}

/* Four rows of 16 lanes would fill every register of AVX2. */
#define ROWS_AT_ONCE (GPU_FORM ? GPU_TILE_ROWS : NARROW_VECTORS && LANES == 16 ? 2 : TILE_ROWS)

INLINE void multiply_tile(frame *f, int first_row)
{
    for (int path = 0; path < PATHS; path++) {
        cvec sums[ROWS_AT_ONCE];
        FOR_UNROLLED(int row = 0; row < ROWS_AT_ONCE; row++)
            sums[row] = EMPTY_COMPLEX_SUM;
        for (int term = 0; term < TERMS; term++)
            FOR_UNROLLED(int row = 0; row < ROWS_AT_ONCE; row++)
                sums[row] =
                    add_multiple(sums[row], TABLE(f, basis, (first_row + row) * TERMS + term),
                                 AT(f, coefficients, term * PATHS + path));
        FOR_UNROLLED(int row = 0; row < ROWS_AT_ONCE; row++)
            AT(f, tile, row * PATHS + path) = sums[row];
    }
}

/* The frame's own fades come in order; the rows after them come before the first. */
INLINE void multiply_out(frame *f, uint row)
{
    if (row % ROWS_AT_ONCE == 0 || row >= FADES)
        multiply_tile(f, row - row % ROWS_AT_ONCE);
    for (uint path = 0; path < PATHS; path++)
        AT(f, gains, path) = AT(f, tile, row % ROWS_AT_ONCE * PATHS + path);
}
