/* A linear space-time code: the block that is sent is a fixed real-linear map of the COORDS real
 * coordinates of WINDOW_SYMBOLS symbols. The host lists the map's non-zero terms; for a small code
 * the loop over them unrolls into the few operations that one would write by hand. */

#define BLOCK_PARTS (2 * BLOCK_USES * PORTS) /* real and imaginary parts, by use and then port */

#define SENT_AT(part) AT(f, sent, part)
#define COORD_AT(i) coords[i]

struct sender {
    char stateless;
};

INLINE void scheme_begin(frame *f) {}

INLINE void scheme_send(frame *f, uint block, sender *tx)
{
    vfloat coords[COORD_ROOM];
    FOR_SMALL(uint i = 0; i < WINDOW_SYMBOLS; i++) {
        const cvec symbol = window_symbol(f, block, i);
        coords[i * AXES] = symbol.re;
        if (AXES == 2)
            coords[i * AXES + AXES - 1] = symbol.im;
    }
    FOR_SMALL(uint i = WINDOW_SYMBOLS * AXES; i < COORDS; i++)
        coords[i] = 0.0f;
    FOR_SMALL(uint i = 0; i < BLOCK_PARTS; i++)
        SENT_AT(i) = EMPTY_SUM;
    APPLY_TERMS(f, encoder, SENT_AT, row, COORD_AT, column);
}

INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint port)
{
    const uint entry = t * PORTS + port;
    return complex_of(SENT_AT(2 * entry), SENT_AT(2 * entry + 1));
}

INLINE uint busy_port(uint use, uint i)
{
    return i;
}
