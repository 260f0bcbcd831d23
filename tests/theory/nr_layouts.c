/* For random sizes, the host lays out the 5G codes as the model does. */
#include "fec/ldpc_graph.h"
#include "fec/polar_layout.h"
#include "model/ldpc.h"
#include "model/polar.h"
#include "support/rng.h"
#include "support/suite.h"

SUITE(theory_nr_layouts);

/* Small sizes are as likely as large ones. */
static int random_size(rng *source, int least, int most)
{
    return (int)rint(least * pow((double)most / least, random_uniform(source)));
}

/* At the SNRs where every LLR is at its limit. */
static bool decodes_without_noise(const ldpc_code *code, const int *places, int sent, rng *source)
{
    static uint8_t message[MOST_LDPC_PLACES];
    static uint8_t word[MOST_LDPC_PLACES];
    static double llrs[MOST_LDPC_PLACES];
    static int totals[MOST_LDPC_PLACES];
    for (int k = 0; k < code->bits; k++)
        message[k] = random_word(source) & 1;
    ldpc_encode(code, message, word);
    cr_expect(ldpc_failed_checks(code, word) == 0, "graph %d, %d bits", code->graph, code->bits);
    memset(llrs, 0, sizeof llrs);
    for (int k = 0; k < sent; k++)
        llrs[places[k]] = word[places[k]] ? -1000 : 1000;
    return ldpc_decode(code, llrs, 20, message, totals) > 0;
}

Test(theory_nr_layouts, ldpc_words_meet_their_checks_and_decode_unless_noted)
{
    static const int symbol_sizes[] = {1, 2, 3, 4, 6, 8};
    rng source = {18};
    int noted = 0;
    for (int trial = 0; trial < (thorough() ? 10000 : 300); trial++) {
        const int bits = random_size(&source, 12, 8448);
        const double rate = random_between(&source, 10, 95) / 100.0;
        const int version = trial % 2 ? 0 : random_between(&source, 0, 3);
        const int q = symbol_sizes[random_between(&source, 0, 5)];
        const int sent = q * (int)ceil(bits / rate / q);
        const unsigned graph = bits > 3840 ? 1 : fs_ldpc_graph_for((unsigned)bits, rate);
        const char *name = text_of("%d bits in %d, version %d", bits, sent, version);

        const ldpc_code model = ldpc_code_of((int)graph, bits);
        const fs_ldpc code = fs_ldpc_of(graph, (unsigned)bits);
        const fs_ldpc_sending sending = {(unsigned)version, (unsigned)sent, (unsigned)q};
        int *places = allocate((size_t)sent, sizeof *places);
        ldpc_select(&model, version, sent, q, places);
        for (int k = 0; k < sent; k++)
            if (places[k] != (int)fs_ldpc_place(&code, sending, (unsigned)k))
                cr_assert_fail("%s: bit %d", name, k);

        const unsigned unreached = fs_ldpc_bits_unreached(&code, sending, 20);
        noted += unreached > 0;
        cr_expect(unreached == 0 || version > 0 || rate > 0.9, "%s", name);
        /* An unknown bit is guessed, rightly in half of the words. */
        bool decoded = true;
        for (int word = 0; decoded && word < (unreached > 0 ? 30 : 2); word++)
            decoded = decodes_without_noise(&model, places, sent, &source);
        cr_expect(decoded == (unreached == 0), "%s: %u unreached", name, unreached);
    }
    cr_expect(noted > 20);
}

Test(theory_nr_layouts, polar_bits_have_the_models_places)
{
    rng source = {18};
    int unfit = 0;
    for (int trial = 0; trial < (thorough() ? 10000 : 500); trial++) {
        const bool downlink = trial % 2;
        const int bits = downlink ? random_size(&source, 12, 140) : random_size(&source, 20, 1012);
        const int sent = random_size(&source, bits,
                                     bits >= 360     ? 1087
                                     : trial % 4 < 2 ? 3 * bits + 24
                                                     : 8192);
        const polar_code model = polar_code_of(downlink, bits, sent);
        const fs_polar code = fs_polar_of(downlink, (unsigned)bits, (unsigned)sent);
        unsigned inputs[FS_POLAR_MOST_LENGTH];
        uint32_t places[MOST_POLAR_SENT];
        fs_polar_sent_places(&code, places);
        bool same = (int)code.length == model.length &&
                    fs_polar_places(&code, inputs) == model.fits &&
                    memcmp(places, model.places, (size_t)sent * sizeof *places) == 0;
        for (int k = 0; same && model.fits && k < bits + model.crc_bits; k++)
            same = model.carried[inputs[k]] == k;
        cr_expect(same, "%d bits in %d, downlink %d", bits, sent, downlink);
        unfit += !model.fits;
    }
    cr_expect(unfit > 5);
}
