/* The model that judges the kernels, itself held to independently worked examples. */
#include "model/channel_codes.h"
#include "model/dense.h"
#include "model/precoders.h"
#include "model/tcm.h"
#include "support/suite.h"

SUITE(theory_worked_examples);

Test(theory_worked_examples, prefilter)
{
    static const double u[] = {-13, 19, 11, 13, 44, 52};
    for (int n = 0; n < 6; n++) {
        double sum = 0;
        for (int k = 0; k < 6; k++)
            sum += prefilter_entry(4, 6, n, k) * (2 << k);
        expect_near(sum, u[n], 1e-12, "u");
    }
    for (int n = 0; n < 8; n++) {
        expect_near(prefilter_entry(8, 8, n, 0) * sqrt(8), "+++-++-+"[n] == '+' ? 1 : -1, 1e-12,
                    "g0");
        expect_near(prefilter_entry(8, 8, n, 1) * sqrt(8), "+++---+-"[n] == '+' ? 1 : -1, 1e-12,
                    "g1");
    }
}

Test(theory_worked_examples, the_prefilter_is_orthogonal)
{
    static const int cases[][2] = {{2, 2}, {3, 4}, {5, 10}, {16, 22}, {128, 130}};
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const int tx = cases[i][0];
        const int size = cases[i][1];
        double worst = 0;
        for (int j = 0; j < size; j++)
            for (int k = 0; k <= j; k++) {
                double product = 0;
                for (int n = 0; n < size; n++)
                    product += prefilter_entry(tx, size, n, j) * prefilter_entry(tx, size, n, k);
                worst = fmax(worst, fabs(product - (j == k)));
            }
        expect_near(worst, 0, 1e-12, text_of("%d antennas", tx));
    }
}

Test(theory_worked_examples, two_taps)
{
    static linear_system system = {4, 3, 0.25, .y = {1, -1 + I, 0.5, 0.5 * I}};
    static const double complex matched[] = {1.5 + 0.5 * I, -1 + 0.75 * I, 0.75};
    static const double complex solved[] = {0.857143 + 0.095238 * I, -0.714286 + 0.428571 * I,
                                            0.642857 + 0.238095 * I};
    static const double biases[] = {0.809524, 0.785714, 0.809524};
    static const double diagonal[] = {1.145644, 1.154701, 1.224745};
    static const double complex decided[] = {1, -1, 1};
    for (int k = 0; k < 3; k++) {
        system.a[k][k] = 1;
        system.a[k + 1][k] = 0.5 * I;
    }
    linear_output mf[3];
    linear_output mmse[3];
    linear_output dfe[3];
    detect_linearly(&system, MF, mf);
    detect_linearly(&system, MMSE, mmse);
    feed_back(&system, decided, dfe);
    for (int k = 0; k < 3; k++) {
        expect_near(cabs(mf[k].estimate * 1.25 - matched[k]), 0, 1e-12, "matched filter");
        expect_near(cabs(mmse[k].estimate * mmse[k].gain - solved[k]), 0, 1e-6, "solution");
        expect_near(mmse[k].gain, biases[k], 1e-6, "bias");
        expect_near(mmse[k].sinr, mmse[k].gain / (1 - mmse[k].gain), 1e-12, "SINR");
        expect_near(sqrt(system.n0 / (1 - dfe[k].gain)), diagonal[k], 1e-6, "Cholesky diagonal");
    }
}

/* The code word of the standard message, `width` bits to a digit. */
static const char *digits_of(channel_code code, int width)
{
    static int order[MOST_CODED_BITS];
    uint8_t message[MOST_INFO_BITS];
    uint8_t word[MOST_CODED_BITS];
    for (int i = 0; i < code.info_bits; i++)
        message[i] = i * i % 7 < 2;
    encode_word(&code, message, word);
    const int sent = punctured_order(&code, false, order);
    const char *digits = "";
    for (int first = 0; first < sent; first += width) {
        unsigned digit = 0;
        for (int i = 0; i < width; i++)
            digit = 2 * digit + word[order[first + i]];
        digits = text_of("%s%x", digits, digit);
    }
    return digits;
}

Test(theory_worked_examples, code_words)
{
    expect_text(digits_of(channel_code_of("conv-k7", 8), 1), "1110100011101001100011100111");
    expect_text(digits_of(channel_code_of("conv-k9-r2", 8), 1), "11101000011110110011011101011011");
    expect_text(digits_of(channel_code_of("conv-k9-r3", 8), 1),
                "111100110011100111110110111100100111001010001111");
    expect_text(digits_of(channel_code_of("turbo", 40), 4), "d0062ea885f4258baa05ef4946ea8171c");
}

Test(theory_worked_examples, a_recursive_word)
{
    expect_text(digits_of(own_code_of(4, (int[]){013, 015, 0}, 013, 8), 1),
                "1110000001001011011100");
}

Test(theory_worked_examples, punctured_words)
{
    channel_code code = channel_code_of("conv-k7", 8);
    puncture_by_pattern(&code, "111001");
    expect_text(digits_of(code, 1), "1110001010000010011");
    code = channel_code_of("conv-k9-r2", 8);
    puncture_by_pattern(&code, "11100110011010");
    expect_text(digits_of(code, 1), "1110011111010100101");
    code = channel_code_of("turbo", 40);
    puncture_turbo(&code, 3, 4);
    expect_text(digits_of(code, 1),
                "111000010110100000111000000111000000111001010110100001011100011100");
}

static const char *tcm_labels(int states, int bits)
{
    const tcm_code code = tcm_code_of(states, bits);
    const int count = 12 / (bits - 1);
    int inputs[6] = {0};
    int labels[8];
    for (int i = 0; i < 12; i++)
        inputs[i / (bits - 1)] = 2 * inputs[i / (bits - 1)] + (i * i % 7 < 2);
    tcm_encode(&code, inputs, count, labels);
    const char *digits = "";
    for (int k = 0; k < count + 2; k++)
        digits = text_of("%s%x", digits, (unsigned)labels[k]);
    return digits;
}

Test(theory_worked_examples, trellis_coded_labels)
{
    expect_text(tcm_labels(8, 3), "51156016");
    expect_text(tcm_labels(16, 4), "346000");
}
