/* Random numbers are addressed, not drawn in order: 128 bits are a pure function of the seed, the
 * frame, a purpose and a position. So no count depends on how frames are shared out, and links
 * that are compared meet the same bits, fades and noise. */

enum purpose {
    FOR_BITS,
    FOR_NOISE,
    FOR_FADING,
    FOR_ESTIMATE,
    FOR_FADE_DEPTH,
    FOR_FEEDBACK,
    FOR_BIAS
};

/* A sequence of 2^32 draws. A purpose has 2^24 of them in each frame, such as one per fade. */
INLINE uint stream_of(enum purpose purpose, uint number)
{
    return number << 8 | purpose;
}

INLINE random_bits random_at(const frame *f, uint stream, uint position)
{
    random_bits bits;
    random_run(f, stream, position, 1, &bits);
    return bits;
}

/* A uniform t in (-1/2, 1/2) from 40 bits: all of `high` and the last 8 of `low`. */
INLINE vfloat centred_uniform_of(vuint high, vuint low)
{
    const vfloat fine = as_vfloat((low & 0xffU) << 15 | 0x2f804000U) - 0x1p-32f;
    return add_scaled(fine, 0x1p-32f, to_vfloat(as_vint(high)));
}

/* Turns each t into -ln u, where u is t or 1 + t. Since t is precise on both sides of zero, both
 * tails are true down to a probability of 2^-41: large noise, and deep fades. */
INLINE void make_exponentials(vfloat *t, int count)
{
    vfloat u[MOST_IN_STEP];
    vint e[MOST_IN_STEP];
    IN_STEP(count)
        u[k] = t[k] + as_vfloat(as_vint(t[k]) >> 31 & as_int(1.0f));
    IN_STEP(count)
        e[k] = centred_exponent(u[k]);
    IN_STEP(count)
        t[k] = e[k] == 0 ? t[k] : excess_over_power(u[k], e[k]);
    minus_logs_of_parts(e, t, count);
}

INLINE vfloat exponential_of(vuint high, vuint low)
{
    vfloat t = centred_uniform_of(high, low);
    make_exponentials(&t, 1);
    return t;
}

/* `length` times a uniform phase, from the first 24 bits of the word. */
INLINE cvec with_random_phase(vfloat length, vuint word)
{
    const vfloat signed_length = as_vfloat(as_vuint(length) ^ (word << 23 & 0x80000000U));
    return scaled(quarter_turns(as_vfloat(word >> 9 | 0x40000000U) - 3.0f), signed_length);
}

/* CN(0, 1) from 64 bits, by the method of Box and Muller. */
INLINE cvec normal_of(vuint high, vuint low)
{
    return with_random_phase(root(exponential_of(high, low)), low);
}

/* Sets `count` elements of a frame array from `start` on, rounded up to even, to normal_of a
 * stream's half draws from the even number `first` on. */
#if GPU_FORM
/* A short array stays in registers. */
#define DRAW_NORMALS(f, array, start, count, stream, first)                                        \
    _Pragma("unroll 2") for (int i = 0; i < (count); i += 2)                                       \
    {                                                                                              \
        const random_bits bits = random_at(f, stream, ((first) + i) / 2);                          \
        AT(f, array, (start) + i) = normal_of(bits.word[0], bits.word[1]);                         \
        AT(f, array, (start) + i + 1) = normal_of(bits.word[2], bits.word[3]);                     \
    }
#else
/* Three short loops run faster than one long one, whose chain of dependent steps would outgrow the
 * processor's window; the array holds what is half done. */
#define DRAW_NORMALS(f, array, start, count, stream, first)                                        \
    do {                                                                                           \
        const int run = ((count) + 1) / 2 % CHAINS == 0 ? CHAINS : 1;                              \
        FOR_ROLLED(int i = 0; i < (count); i += 2 * run) {                                         \
            random_bits bits[CHAINS];                                                              \
            random_run(f, stream, ((first) + i) / 2, run, bits);                                   \
            IN_STEP(2 * run) {                                                                     \
                const vuint *two = &bits[k / 2].word[k % 2 * 2];                                   \
                AT(f, array, (start) + i + k) =                                                    \
                    complex_of(centred_uniform_of(two[0], two[1]), as_vfloat(two[1]));             \
            }                                                                                      \
        }                                                                                          \
        FOR_ROLLED(int i = 0; i < (count); i += 2 * run) {                                         \
            vfloat t[MOST_IN_STEP];                                                                \
            IN_STEP(2 * run)                                                                       \
                t[k] = AT(f, array, (start) + i + k).re;                                           \
            make_exponentials(t, 2 * run);                                                         \
            IN_STEP(2 * run)                                                                       \
                AT(f, array, (start) + i + k).re = t[k];                                           \
        }                                                                                          \
        FOR_ROLLED(int i = 0; i < (count); i++)                                                    \
            AT(f, array, (start) + i) = with_random_phase(root(AT(f, array, (start) + i).re),      \
                                                          as_vuint(AT(f, array, (start) + i).im)); \
    } while (0)
#endif
