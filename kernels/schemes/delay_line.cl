/* Time-invariant precoding: port t sends the data delayed by t uses, at 1/TX of the power.
 * `stream` holds any training and then the data, between PORTS - 1 silences on either side. */

struct sender {
    int newest;
};

INLINE cvec training_symbol(const frame *f, uint n)
{
    return AT(f, training, n);
}

INLINE void draw_training(frame *f)
{
    for (int draw = 0; 4 * draw < TRAINING; draw++) {
        const random_bits bits = random_at(f, stream_of(FOR_BITS, 1), draw);
        FOR_UNROLLED(int i = 0; i < 4; i++)
            AT(f, training, 4 * draw + i) = symbol_of(f, bits.word[i] & LABEL_MASK);
    }
}

INLINE void scheme_begin(frame *f)
{
    draw_training(f);
    for (int k = 1 - PORTS - TRAINING; k < FRAME_SYMBOLS + PORTS - 1; k++)
        AT(f, stream, k + TRAINING + PORTS - 1) =
            in_frame(f, k) ? scaled(symbol_of(f, source_label(f, k)), INVERSE_ROOT_TX)
                           : COMPLEX_ZERO;
    for (int n = 0; n < TRAINING; n++)
        AT(f, stream, n + PORTS - 1) = scaled(training_symbol(f, n), INVERSE_ROOT_TX);
}

INLINE void scheme_send(frame *f, uint block, sender *tx)
{
    tx->newest = block + PORTS - 1;
}

INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint port)
{
    return AT(f, stream, tx->newest - (int)port);
}

INLINE uint busy_port(uint use, uint i)
{
    return i;
}
