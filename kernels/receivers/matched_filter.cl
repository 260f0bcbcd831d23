/* The front end of every receiver for a linear code. With the estimated gains, a block is the real
 * model y = A v + noise in the code's coordinates v, and |y - A v|^2 = v'R v - 2 v'z + constant.
 * So the matched filter's output z = A'y and the Gram matrix R = A'A say all there is to know. */

#define GRAM_ENTRIES (COORDS * (COORDS + 1) / 2)

typedef struct {
    vfloat signal[COORD_ROOM], noise[COORD_ROOM];
} matched;

INLINE uint gram_place(uint i, uint j)
{
    return i <= j ? j * (j + 1) / 2 + i : i * (i + 1) / 2 + j;
}

INLINE vfloat gram_at(const frame *f, uint i, uint j)
{
    return AT(f, gram, gram_place(i, j));
}

/* The stage after this one has the gains that the receiver assumes, and makes R from them. */
INLINE cvec assumed_gain(const frame *f, uint t, uint path);
INLINE void form_gram(frame *f);

#define HEARD_SIGNAL(part)                                                                         \
    ((part) % 2 ? AT(f, heard, (part) / 2).signal.im : AT(f, heard, (part) / 2).signal.re)
#define HEARD_NOISE(part)                                                                          \
    ((part) % 2 ? AT(f, heard, (part) / 2).noise.im : AT(f, heard, (part) / 2).noise.re)
#define Z_SIGNAL(i) z->signal[i]
#define Z_NOISE(i) z->noise[i]

INLINE void match_sample(frame *f, const sender *tx, uint block, uint t, uint rx)
{
    const noisy y = air(f, tx, block, t, rx);
    FOR_SMALL(uint port = 0; port < PORTS; port++)
        AT(f, heard, t * PORTS + port) = add_matched(AT(f, heard, t * PORTS + port),
                                                     assumed_gain(f, t, path_of(f, rx, port)), y);
}

/* A' is the channel's adjoint, Y H^H, into `heard`, followed by the encoder's transpose. */
INLINE void match_block(frame *f, const sender *tx, uint block, matched *z)
{
    const noisy nothing = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
    FOR_SMALL(uint i = 0; i < BLOCK_USES * PORTS; i++)
        AT(f, heard, i) = nothing;
    if (RX <= 2) /* one use's sums then stay in registers */
        FOR_SMALL(uint t = 0; t < BLOCK_USES; t++)
            FOR_SMALL(uint rx = 0; rx < RX; rx++)
                match_sample(f, tx, block, t, rx);
    else
        FOR_WIDE(uint rx = 0; rx < RX; rx++)
    FOR_SMALL(uint t = 0; t < BLOCK_USES; t++)
        match_sample(f, tx, block, t, rx);
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        z->signal[i] = z->noise[i] = EMPTY_SUM;
    APPLY_TERMS(f, encoder, Z_SIGNAL, column, HEARD_SIGNAL, row);
    APPLY_TERMS(f, encoder, Z_NOISE, column, HEARD_NOISE, row);
}

INLINE void matched_at_point(const frame *f, uint point, const matched *z, vfloat *coords)
{
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        coords[i] = add_scaled(z->signal[i], f->sigma[point], z->noise[i]);
}

/* Symbol i of a list of coordinates. BPSK has only real ones, and its slicer reads no others. */
INLINE cvec coords_as_symbol(const frame *f, const vfloat *coords, uint i)
{
    return complex_of(coords[i * AXES], coords[i * AXES + AXES - 1]);
}
