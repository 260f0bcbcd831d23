/* Philox4x32-10 (Salmon, Moraes, Dror and Shaw, SC11), keyed by the seed, of the counter
 * (position, stream, frame). random_run draws `count` <= CHAINS positions in a row, and interleaves
 * their rounds for processors that one chain of dependent steps would leave half idle. */

#define PHILOX_FACTOR_0 0xd2511f53U
#define PHILOX_FACTOR_2 0xcd9e8d57U

typedef struct {
    vuint word[4];
} random_bits;

INLINE uint philox_key(const frame *f, uint round, uint word)
{
    return (uint)(f->seed >> 32 * word) + round * (word == 0 ? 0x9e3779b9U : 0xbb67ae85U);
}

#if NARROW_VECTORS
/* Words of 32 bits take half the registers. The one shuffle that gathers the top halves of the even
 * and odd lanes' products swaps the middle two of every four lanes. So words 1 and 3 are kept one
 * such swap away from words 0 and 2. */
#if LANES == 16
#define as_lane_pairs as_ulong8
#define SWAPPED(x) (x).s021346578a9bcedf
#define TOPS(a, b) (vuint)(a.s13, b.s13, a.s57, b.s57, a.s9b, b.s9b, a.sdf, b.sdf)
#else
#define as_lane_pairs as_ulong4
#define SWAPPED(x) (x).s02134657
#define TOPS(a, b) (vuint)(a.s13, b.s13, a.s57, b.s57)
#endif

INLINE vuint swapped_high_product(vuint x, ulong factor)
{
    const vuint even = as_vuint((as_lane_pairs(x) & 0xffffffffUL) * factor);
    const vuint odd = as_vuint((as_lane_pairs(x) >> 32) * factor);
    return TOPS(even, odd);
}

INLINE void random_run(const frame *f, uint stream, uint first, uint count, random_bits *bits)
{
    vuint c[CHAINS][4];
    const vuint low = to_vuint(f->number);
    const vuint high = SWAPPED(to_vuint(f->number >> 32));
    FOR_UNROLLED(uint i = 0; i < count; i++) { /* the first round, half of which all lanes share */
        const ulong product = (ulong)(first + i) * PHILOX_FACTOR_0;
        c[i][0] = swapped_high_product(low, PHILOX_FACTOR_2) ^ (stream ^ philox_key(f, 0, 0));
        c[i][1] = low * PHILOX_FACTOR_2;
        c[i][2] = high ^ ((uint)(product >> 32) ^ philox_key(f, 0, 1));
        c[i][3] = (uint)product;
    }
    FOR_UNROLLED(uint round = 1; round < 10; round++)
        FOR_UNROLLED(uint i = 0; i < count; i++) {
            const vuint x = c[i][0];
            const vuint y = c[i][2];
            c[i][0] =
                swapped_high_product(y, PHILOX_FACTOR_2) ^ (c[i][1] ^ philox_key(f, round, 0));
            c[i][2] =
                swapped_high_product(x, PHILOX_FACTOR_0) ^ (c[i][3] ^ philox_key(f, round, 1));
            c[i][1] = y * PHILOX_FACTOR_2;
            c[i][3] = x * PHILOX_FACTOR_0;
        }
    FOR_UNROLLED(uint i = 0; i < count; i++)
        FOR_UNROLLED(uint word = 0; word < 4; word++)
            bits[i].word[word] = word % 2 ? SWAPPED(c[i][word]) : c[i][word];
}
#else
/* The words stay 64 bits wide with rubbish in their top halves, because narrowing them in each
 * round would cost as much as the round. */
INLINE void random_run(const frame *f, uint stream, uint first, uint count, random_bits *bits)
{
    vulong c[CHAINS][4];
    FOR_UNROLLED(uint i = 0; i < count; i++) {
        c[i][0] = first + i;
        c[i][1] = stream;
        c[i][2] = f->number;
        c[i][3] = f->number >> 32;
    }
    FOR_UNROLLED(uint round = 0; round < 10; round++)
        FOR_UNROLLED(uint i = 0; i < count; i++) {
            const vulong p0 = (c[i][0] & 0xffffffffUL) * (ulong)PHILOX_FACTOR_0;
            const vulong p1 = (c[i][2] & 0xffffffffUL) * (ulong)PHILOX_FACTOR_2;
            c[i][0] = (p1 >> 32) ^ c[i][1] ^ (ulong)philox_key(f, round, 0);
            c[i][2] = (p0 >> 32) ^ c[i][3] ^ (ulong)philox_key(f, round, 1);
            c[i][1] = p1;
            c[i][3] = p0;
        }
    FOR_UNROLLED(uint i = 0; i < count; i++)
        FOR_UNROLLED(uint word = 0; word < 4; word++)
            bits[i].word[word] = to_vuint(c[i][word]);
}
#endif
