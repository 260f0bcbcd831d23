/* The model of the 5G codes against known answers. The message is u[i] = (i i mod 1009 < 504). A
 * hash is 16 digits of the SHA-256 of the values, in decimal with commas. */
#include "model/ldpc.h"
#include "model/polar.h"
#include "support/csv.h"
#include "support/suite.h"

#include <sha2.h>
#include <stdio.h>

SUITE(theory_nr_vectors);

static uint8_t message[MOST_LDPC_PLACES];
static uint8_t word[MOST_LDPC_PLACES];
static int places[MOST_LDPC_PLACES];
static int values[MOST_LDPC_PLACES];

static const char *hash_of_values(int count)
{
    char *text = allocate((size_t)count, 6);
    size_t length = 0;
    for (int i = 0; i < count; i++)
        length += (size_t)sprintf(text + length, "%d,", values[i]);
    char digest[SHA256_DIGEST_STRING_LENGTH];
    return text_of("%.16s", SHA256Data((const uint8_t *)text, length - 1, digest));
}

/* Of the word's bits at some places, or at all. */
static const char *hash_of_bits(const int *at, int count)
{
    for (int i = 0; i < count; i++)
        values[i] = word[at ? at[i] : i];
    return hash_of_values(count);
}

static int setting(const char *name, const char *key)
{
    return (int)strtol(strstr(name, key) + strlen(key), NULL, 10);
}

static const double *llrs_of(const char *name, const int *at)
{
    double *llrs = allocate(MOST_LDPC_PLACES, sizeof *llrs);
    for (int k = 0; k < setting(name, "E="); k++)
        llrs[at[k]] += (setting(name, "m=") * (1 - 2 * word[at[k]]) + k * k % 1013 % 23 - 11) / 4.0;
    return llrs;
}

static const char *crc_answer(const char *name)
{
    static const char *const names[] = {"24A", "24B", "24C", "16", "11"};
    static const uint32_t polynomials[] = {0x864cfb, 0x800063, 0xb2b117, 0x1021, 0x621};
    size_t i = 0;
    while (strcmp(names[i], name) != 0)
        i++;
    const int width = setting(name, "");
    const char *digits = "";
    for (int bit = width; bit-- > 0;)
        digits = text_of("%s%u", digits, nr_crc(message, 40, width, polynomials[i]) >> bit & 1);
    return digits;
}

static const char *ldpc_answer(const char *stage, const char *name)
{
    const ldpc_code code = ldpc_code_of(setting(name, "graph="), setting(name, "K="));
    ldpc_encode(&code, message, word);
    if (strcmp(stage, "ldpc-word") == 0)
        return text_of("%d %s", code.lifting, hash_of_bits(NULL, ldpc_places(&code)));
    ldpc_select(&code, setting(name, "rv="), setting(name, "E="), setting(name, "Q="), places);
    if (strcmp(stage, "ldpc-sent") == 0)
        return hash_of_bits(places, setting(name, "E="));
    const double *llrs = llrs_of(name, places);
    ldpc_decode(&code, llrs, 1, NULL, values);
    const char *first = hash_of_values(ldpc_places(&code));
    ldpc_decode(&code, llrs, 3, NULL, values);
    const char *third = hash_of_values(ldpc_places(&code));
    return text_of("%s %s %d", first, third, ldpc_decode(&code, llrs, 20, message, values));
}

static const char *polar_answer(const char *stage, const char *name)
{
    const polar_code code = polar_code_of(name[0] == 'd', setting(name, "K="), setting(name, "E="));
    polar_encode(&code, message, word);
    if (strcmp(stage, "polar-sent") == 0)
        return text_of("%d %s", code.length, hash_of_bits(code.places, code.sent));
    uint8_t decided[MOST_POLAR_LENGTH];
    const int metric =
        polar_decode(&code, llrs_of(name, code.places), setting(name, "list="), decided);
    int wrong = 0;
    for (int k = 0; k < code.bits; k++)
        wrong += decided[k] != message[k];
    return text_of("%d %d", metric, wrong);
}

Test(theory_nr_vectors, every_known_answer)
{
    for (int i = 0; i < MOST_LDPC_PLACES; i++)
        message[i] = i * i % 1009 < 504;
    const csv vectors = parse_csv(read_file(TEST_DATA "/nr-vectors.csv", NULL));
    cr_assert(vectors.rows >= 66);
    for (size_t row = 0; row < vectors.rows; row++) {
        const char *stage = cell(vectors, row, "stage");
        const char *name = cell(vectors, row, "case");
        const char *answer = stage[0] == 'c'   ? crc_answer(name)
                             : stage[0] == 'l' ? ldpc_answer(stage, name)
                                               : polar_answer(stage, name);
        cr_expect(strcmp(answer, cell(vectors, row, "value")) == 0, "%s %s: %s", stage, name,
                  answer);
    }
}
