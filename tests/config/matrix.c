/* Matrix files: the spellings that mean the same, and where faults are reported. */
#include "config/matrix.h"
#include "support/rng.h"
#include "support/suite.h"

SUITE(config_matrix);

static fs_arena arena;

/* The message, or "" if the text is a matrix. */
static const char *parse(const char *text, fs_matrix *matrix)
{
    fadesim_error error = {""};
    const fadesim_status status = fs_parse_matrix(text, "m", &arena, matrix, &error);
    cr_expect(status == (*error.message ? FADESIM_ERROR_INPUT : FADESIM_OK));
    return text_of("%s", error.message);
}

static double complex entry_at(const fs_expression *form, double complex s1, double complex s2)
{
    return form->of[0] * creal(s1) + form->of[1] * cimag(s1) + form->of[2] * creal(s2) +
           form->of[3] * cimag(s2);
}

Test(config_matrix, spellings_of_one_code)
{
    static const char *const spellings[] = {
        "s1, s2\n-s2*, s1*",
        "# comment\n\nS1; S2 # another\n\u2212CONJ(s2); conj(S1)\n\n",
        "s1\ts2\n-re(s2) + j*im(s2)\tre(s1) - im(s1)*j\n",
        "s1\t\ts2\n-conj(s2)\ts1*\n",
        "sep=;\n\"s1\";\"s2\";;\n;;;\n\"'-s2*\";\"s1*\";;\n",
        "s1,1*s2;\n-s2*,s1*;\n",
        "rows: antennas\ns1, -s2*\ns2, s1*\n",
        "(s1 + s1)/sqrt(4), -j*j*s2\nexp(j*pi)*s2*, 2*s1* - s1*\n",
    };
    const double complex s1 = 1 + 2 * I;
    const double complex s2 = 3 - 5 * I;
    const double complex expected[] = {s1, s2, -conj(s2), conj(s1)};
    for (size_t i = 0; i < LENGTH(spellings); i++) {
        fs_matrix matrix = {0};
        expect_text(parse(spellings[i], &matrix), "");
        cr_assert(matrix.uses == 2 && matrix.antennas == 2 && matrix.symbols == 2);
        for (size_t k = 0; k < 4; k++)
            expect_near(cabs(entry_at(&matrix.entries[k], s1, s2) - expected[k]), 0, 1e-14,
                        spellings[i]);
    }
}

Test(config_matrix, faults_have_a_line_and_a_column)
{
    static const char *const cases[][3] = {
        {"s1, s2\ns1, s1*s2", "m:2:7: ", "product of symbols"},
        {"s1, s3", "m:1:5: ", "s2 is not"},
        {"s1, s2\n# note\ns1", "m:3:3: ", "first row's 2"},
        {"s1\ns1, s2", "m:2:5: ", "more entries"},
        {"s1,,s2", "m:1:4: ", "empty"},
        {"\u2212s1, x", "m:1:6: ", "'x' is unknown"},
        {"(s1", "m:1:4: ", "')'"},
        {"s1/0", "m:1:3: ", "division by zero"},
        {"s1 + 1", "m:1:1: ", "constant"},
        {"sqrt(s1)", "m:1:1: ", "not linear"},
        {"s17", "m:1:1: ", "s16"},
        {"0, 0", "m:1:1: ", "no symbol"},
        {"rows: space\ns1", "m:1:7: ", "antennas"},
        {"Antenna 1, Antenna 2\ns1, s2", "m:1:1: ", "needs #"},
        {"s1, s2; -s2*, s1*", "m:1:7: ", "each row a line"},
        {"0,5*s1;s2\n0,5*s2;s1", "m:1:2: ", "decimal"},
        {"s1\t-0,5*s2", "m:1:6: ", "decimal"},
        {"s1\t\n\ts2", "m:2:1: ", "write 0"},
        {"s1,s2\n#NAME?,s1*", "m:2:1: ", "formula"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const char *message = parse(cases[i][0], &(fs_matrix){0});
        expect_within(message, cases[i][1]);
        expect_within(message, cases[i][2]);
    }
}

static const char *repeated(const char *part, int times)
{
    return times ? text_of("%s%s", part, repeated(part, times - 1)) : "";
}

Test(config_matrix, limits)
{
    fs_matrix matrix;
    expect_text(parse(repeated("s1\n", 32), &matrix), "");
    expect_within(parse(repeated("s1\n", 33), &matrix), "32 channel uses");
    expect_text(parse(repeated("s1,", 16), &matrix), "");
    expect_within(parse(repeated("s1,", 17), &matrix), "16 antennas");
    expect_within(parse(repeated("(", 1000), &matrix), "nest");
}

Test(config_matrix, random_text_is_parsed_or_placed)
{
    static const char *const tokens[] = {"s1", "s2", "*",  "+",   "-", "/",    "(",    ")",
                                         ",",  "\n", "\t", "re(", "j", "1e99", "\xe2", "rows:"};
    rng source = {5};
    for (int i = 0; i < 500; i++) {
        const char *text = "";
        for (int k = random_between(&source, 1, 8); k > 0; k--)
            text = text_of("%s%s", text, tokens[random_word(&source) % LENGTH(tokens)]);
        fs_matrix matrix = {0};
        const char *message = parse(text, &matrix);
        cr_expect(*message ? strncmp(message, "m:", 2) == 0 : matrix.symbols > 0, "%s", text);
        fs_arena_free(&arena);
    }
}
