/* A terminated convolutional code of memory CODE_MEMORY and rate 1 / STREAMS, 32 steps at a time.
 * Bit d of a generator taps the register's input d steps back. CODE_MESSAGE_TAPS gives the message
 * from those inputs in the same way, so a recursive encoder divides by it. */

INLINE vuint tapped(const frame *f, uint taps, vuint now, vuint before)
{
    vuint sum = taps & 1U ? now : (vuint)0;
    FOR_UNROLLED(int d = 1; d <= CODE_MEMORY; d++)
        if (taps >> d & 1U)
            sum ^= now << d | before >> (32 - d);
    return sum;
}

/* Modulo x^32, F(x)^32 = 1, and so 1 / F(x) = F(x) F(x^2) F(x^4) F(x^8) F(x^16). */
INLINE vuint fed_back(const frame *f, vuint bits, vuint before)
{
    bits ^= tapped(f, CODE_MESSAGE_TAPS, 0, before);
    FOR_UNROLLED(int power = 1; power < 32; power *= 2) {
        const vuint factor = bits;
        FOR_UNROLLED(int d = 1; d <= CODE_MEMORY; d++)
            if (CODE_MESSAGE_TAPS >> d & 1 && d * power < 32)
                bits ^= factor << d * power;
    }
    return bits;
}

/* The tail's inputs are zeros. */
INLINE vuint register_inputs(const frame *f, int word, vuint before)
{
    const int left = INFO_BITS - 32 * word;
    if (left <= 0)
        return 0;
    return fed_back(f, AT(f, message, word), before) & (left >= 32 ? ~0U : (1U << left) - 1);
}

INLINE void encode(frame *f)
{
    vuint before = 0;
    for (int word = 0; word < STREAM_WORDS; word++) {
        const vuint now = register_inputs(f, word, before);
        FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++)
            AT(f, codeword, word * STREAMS + stream) =
                tapped(f, TABLE(f, code_taps, stream), now, before);
        before = now;
    }
}
