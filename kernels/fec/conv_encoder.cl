/* A terminated convolutional code of memory CODE_MEMORY and rate 1 / STREAMS, 32 steps at a time.
 * Bit d of a generator taps the input d steps back. */

INLINE vuint information_word(const frame *f, int word)
{
    const int left = INFO_BITS - 32 * word;
    if (word < 0 || left <= 0)
        return 0;
    return AT(f, message, word) & (left >= 32 ? ~0U : (1U << left) - 1);
}

INLINE void encode(frame *f)
{
    for (int word = 0; word < STREAM_WORDS; word++) {
        const vuint now = information_word(f, word);
        const vuint before = information_word(f, word - 1);
        FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++) {
            vuint sum = now;
            FOR_UNROLLED(int d = 1; d <= CODE_MEMORY; d++)
                if (TABLE(f, code_taps, stream) >> d & 1)
                    sum ^= now << d | before >> (32 - d);
            AT(f, codeword, word * STREAMS + stream) = sum;
        }
    }
}
