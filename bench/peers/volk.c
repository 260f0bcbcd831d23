/* conv-k7 with VOLK's 8-bit add-compare-select kernel and a traceback of our own.
 *   volk conv-k7 [SECONDS [chain|decode]]     decode: only the kernel and traceback are timed */
#include "conv.h"
#include <volk/volk.h>

static const int poly[] = {0x6d, 0x4f}; /* 133, 171 bit-reversed */
static _Alignas(64) uint8_t branch[64];
static uint8_t data[FRAMES][INFO / 8], soft[FRAMES][MAX_SYMBOLS], out[FRAMES][INFO / 8];

static void decode(uint8_t *symbols, uint8_t *bits)
{
    static _Alignas(64) uint8_t x[64], y[64];
    static _Alignas(64) uint64_t decision[INFO + 6];
    memset(x, 63, sizeof x);
    x[0] = 0;
    memset(decision, 0, sizeof decision);
    volk_8u_x4_conv_k7_r2_8u(y, x, symbols, (uint8_t *)decision, INFO, 6, branch);
    unsigned state = 0, byte = 0;
    for (int t = INFO - 1; t >= 0; t--) {
        unsigned bit = decision[t + 6] >> state & 1;
        state = state >> 1 | bit << 5;
        bits[t / 8] = byte = byte >> 1 | bit << 7;
    }
}

int main(int argc, char **argv)
{
    if (argc < 2 || strcmp(argv[1], "conv-k7") != 0) {
        fputs("usage: volk conv-k7 [SECONDS [chain|decode]]\n", stderr);
        return 2;
    }
    double seconds = argc > 2 ? atof(argv[2]) : 1, decoding = 0, used;
    int decode_only = argc > 3 && !strcmp(argv[3], "decode");
    rng = rng_init(1);
    for (int i = 0; i < 64; i++)
        branch[i] = __builtin_parity(2 * (i % 32) & poly[i / 32]) ? 255 : 0;
    decode(soft[0], out[0]); /* VOLK picks its kernel on the first call */

    long errors = 0, total = 0;
    double start = cpu_seconds();
    do {
        for (int f = 0; f < FRAMES; f++)
            make_frame(7, 2, poly, 3, 32, data[f], soft[f]);
        double before = cpu_seconds();
        for (int f = 0; f < FRAMES; f++)
            decode(soft[f], out[f]);
        decoding += cpu_seconds() - before;
        for (int f = 0; f < FRAMES; f++)
            errors += count_errors(data[f], out[f]);
        total += INFO * FRAMES;
    } while ((used = cpu_seconds() - start) < seconds);
    printf("%.4g,%.3e\n", total / (decode_only ? decoding : used) / 1e6, (double)errors / total);
    return 0;
}
