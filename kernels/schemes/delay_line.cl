/* Time-invariant precoding: port t sends the data delayed by t uses, at 1/TX of the power.
 * `stream` holds the frame's symbols between TX - 1 silences on either side. */

struct sender {
    int newest;
};

INLINE void scheme_begin(frame *f)
{
    for (int k = 1 - TX; k < FRAME_SYMBOLS + TX - 1; k++)
        AT(f, stream, k + TX - 1) = in_frame(f, k)
                                        ? scaled(symbol_of(f, source_label(f, k)), INVERSE_ROOT_TX)
                                        : COMPLEX_ZERO;
}

INLINE void scheme_send(frame *f, uint block, sender *tx)
{
    tx->newest = block + TX - 1;
}

INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint port)
{
    return AT(f, stream, tx->newest - (int)port);
}

INLINE uint busy_port(uint use, uint i)
{
    return i;
}
