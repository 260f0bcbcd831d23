/* Matrix files: the spellings that mean the same, and where faults are reported. */
#include "inputs/matrix.h"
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
        "s1 s2\n-s2* s1*",
        "  s1    s2  \n- s2*   s1*;\n",
        "s1 +s2\n\u2212s2\u2217 s1\u2217",
        "[x1 x2; -conj(x2) conj(x1)]",
        "% Alamouti\nX = 1/sqrt(2) * [s(1), s(2); ... second use\n -s(2)', s(1)'];\n",
        "[s1 s2\n -s2' s1'] / sqrt(2)",
        "[s1, s2]\n[-s2*, s1*]",
        "[s1 -1i*1i*s2; -real(s2)+1i*imag(s2) real(s1) - i*imag(s1)]",
        "s0, s1\n-s1*, s0*",
        "s(1), s(2)\n-s(2)', s(1)'",
        "s_1 & s_2 \\\\ -s_2^* & s_1^*",
        "c_0 & c_1\n-c^*_1 & c^{*}_{0}",
        ("$$\\mathbf{G}_2 = \\frac{1}{\\sqrt{2}} \\begin{bmatrix} s_{1} &\n s_{2} \\\\[2pt]\n"
         "-s_{2}^{*} & s_1^\\ast \\\\\n\\end{bmatrix}.$$"),
        ("\\begin{equation}\nX = \\left[ \\begin{array}{cc} \\frac{2 s_1}{\\sqrt4} & -j "
         "e^{j2\\pi/4} "
         "s_2 \\\\ -\\overline{s_2} & \\Re\\{s_1\\} - j\\,\\Im(s_1) \\end{array} \\right]\n"
         "\\end{equation}"),
        "X = np.array([[s[0], s[1]],\n  [-np.conj(s[1]),\n s[0].conj()]], dtype=complex)",
        "\\begin{pmatrix} s_1 & s_2 \\\\ -s_2^* & s_1^* \\end{pmatrix}, \\label{eq:matrix}",
        "s\u2081 s\u2082\n\u2212s\u2082* s\u2081*",
        "s_1 & s_2 \\\\ -\\bar{s}_2 & 0.5\\overline{s}_{1} + 0.5\\bar{s_1}",
        "0.5(2s1), -j*js2\n-s2^*, s1^*",
        "#TODO\n#QOSTBC, rate 1\n#S1,S2\n#Why?\n#NOTE! see\ns1, s2\n-s2*, s1*",
        "s1, s2 #FIRST\n-s2*, s1* #\u041a\u043e\u0434",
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
        {"s1 -s2\ns2* -s1*", "m:1:4: ", "1 or 2 entries"},
        {"s1 \u2212s2;\ns2* +s1*;", "m:1:4: ", "'s1 - s2' for one, or 's1, -s2' for two"},
        {"s1* 0\ns2* 0", "m:1:5: ", "1 or 2 entries"},
        {"[s1, s2 -s3]", "m:1:9: ", "2 or 3 entries"},
        {"s1 s2\n-s2* s1* s1", "m:2:10: ", "more entries"},
        {"s1 s2\n-s2* y1", "m:2:6: ", "'y1' is unknown"},
        {"s1 2*s2, s3", "m:1:4: ", "put * between"},
        {"[s1 -s2; s1+s2]", "m:1:15: ", "1 of the first row's 2"},
        {"s1, x2", "m:1:5: ", "both s and x"},
        {"x0, x2", "m:1:5: ", "x2 is used but x1 is not"},
        {"s0, s16", "m:1:5: ", "s0 to s15"},
        {"'s1', 's2'", "m:1:2: ", "quote or mark a conjugate"},
        {"s1/2sqrt(2)", "m:1:5: ", "above or below"},
        {"s1^2", "m:1:3: ", "unexpected"},
        {"[s1 s2; -s2' s1']'", "m:1:1: ", "rows: antennas"},
        {"[s1 s2; -s2' s1'].'", "m:1:1: ", "rows: antennas"},
        {"j*[s1 s2]", "m:1:1: ", "positive scale"},
        {"s2 = j*s2;\nX = [s1 s2]", "m:1:1: ", "only a name"},
        {"[s1 s2; -s2' s1", "m:1:1: ", "cut short"},
        {"[[s1; s2], [s3; s4]]", "m:1:5: ", "rows or blocks"},
        {"\\begin{pmatrix} s_1 & s_2 \\\\", "m:1:1: ", "cut short"},
        {"s_1 & s_2 \\\\\n0,5 s_2 & s_1", "m:2:2: ", "decimal point"},
        {"s_1 & s_2 \\\\\n -s_2^* & \\alpha s_1", "m:2:11: ", "'\\alpha' is unknown"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const char *message = parse(cases[i][0], &(fs_matrix){0});
        expect_within(message, cases[i][1]);
        expect_within(message, cases[i][2]);
    }
}

static void expect_same(const char *text, const char *plain)
{
    fs_matrix read = {0};
    fs_matrix expected = {0};
    const char *message = parse(text, &read);
    cr_assert(!*message, "%s\n%s", text, message);
    expect_text(parse(plain, &expected), "");
    cr_assert(read.uses == expected.uses && read.antennas == expected.antennas &&
                  read.symbols == expected.symbols,
              "%s", text);
    for (unsigned i = 0; i < read.uses * read.antennas; i++)
        for (size_t k = 0; k < LENGTH(read.entries->of); k++)
            cr_assert(read.entries[i].of[k] == expected.entries[i].of[k], "%s", text);
    fs_arena_free(&arena);
}

Test(config_matrix, a_sign_between_blanks_or_none_joins)
{
    const char *one_antenna = "(s1-s2)\n(s2*-s1*)";
    expect_same("s1 - s2\ns2* - s1*", one_antenna);
    expect_same("s1-s2\ns2*-s1*", one_antenna);
    expect_same("s1 -s2\ns2* - s1*", one_antenna);
    expect_same("s_1 -s_2 \\\\ s_2^* -s_1^*", one_antenna);
    expect_same("s1 -s2, s3", "s1-s2, s3");
    expect_same("s1 -s2\ts3", "s1-s2, s3");
    expect_same("s1* 2", "2*s1");
    expect_same("[s1 -s2; s2' -s1']", "s1, -s2\ns2*, -s1*");
    expect_same("s1 -s2\ns2* s1*", "s1, -s2\ns2*, s1*");
    expect_same("s1* 0\n0 s1", "s1*, 0\n0, s1");
}

Test(config_matrix, error_cells_in_any_language)
{
    static const char *const errors[] = {
        "#NAME?",     "#NOM?",          "#\u00bfNOMBRE?", "#\u0418\u041c\u042f?",
        "#N\u00c9V?", "#BEZUG!",        "#\u00a1VALOR!",  "#DEEL/0!",
        "#N/A",       "#\u041d/\u0414", "#\u540d\u79f0?", "#NV",
        "#YOK"};
    static const char *const rows[][2] = {
        {"s1,s2\n", ",s1*"}, {"s1;s2\ns2*;", ""}, {"s1\ts2\n", "\ts1*"}, {"s1\t", "\ns2\ts1"}};
    for (size_t i = 0; i < LENGTH(errors); i++)
        for (size_t k = 0; k < LENGTH(rows); k++)
            expect_within(
                parse(text_of("%s%s%s", rows[k][0], errors[i], rows[k][1]), &(fs_matrix){0}),
                text_of("'%s' is a spreadsheet's error", errors[i]));
    expect_within(parse("s1\n#NOM?\n", &(fs_matrix){0}), "m:2:1: '#NOM?'");
    expect_within(parse("s1 s2\n#NOM? s1*\n", &(fs_matrix){0}), "m:2:1: '#NOM?'");
}

Test(config_matrix, a_stored_text_keeps_its_reading)
{
    static const char *const cases[][2] = {
        {"s1 -s2\ns2*  \u2212s1*", "s1-s2\ns2*-s1*"},
        {"s1* 0\ns2 +s1", "0\ns2+s1"},
        {"s1,s2\n#NOM?,s1*", "s1, s2"},
        {"s1 -s2\ns2* s1*", "s1, -s2\ns2*, s1*"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_same(fs_stored_matrix(cases[i][0], &arena), cases[i][1]);
}

typedef struct {
    const char *opening, *between_entries, *between_rows, *closing;
    const char *before_index, *after_index, *conjugate, *times_j;
    int first;
} style;

static const char *random_matrix(rng source, const style *in)
{
    const int rows = random_between(&source, 1, 5);
    const int columns = random_between(&source, 2, 5);
    const int symbols = random_between(&source, 2, rows * columns < 16 ? rows * columns : 16);
    const char *text = in->opening;
    for (int i = 0; i < rows * columns; i++) {
        text = text_of("%s%s", text,
                       i == 0        ? ""
                       : i % columns ? in->between_entries
                                     : in->between_rows);
        const int terms = random_between(&source, i < symbols, 2);
        for (int term = 0; term < terms; term++) {
            const int symbol =
                i < symbols && term == 0 ? i : random_between(&source, 0, symbols - 1);
            /* A sign on the second entry could join it to the first. */
            const int choices = random_between(&source, 0, 7) & (i == 1 ? 6 : 7);
            const char *signs[2][2] = {{"", "-"}, {" + ", " - "}};
            text = text_of("%s%s%s%s%d%s%s", text, signs[term][choices & 1],
                           choices & 2 ? in->times_j : "", in->before_index, symbol + in->first,
                           in->after_index, choices & 4 ? in->conjugate : "");
        }
        text = text_of("%s%s", text, terms ? "" : "0");
    }
    return text_of("%s%s", text, in->closing);
}

Test(config_matrix, random_matrices_read_the_same_in_every_style)
{
    static const style plain = {"", ", ", "\n", "", "s", "", "*", "j*", 1};
    static const style styles[] = {
        {"", " ", "\n", "", "s", "", "*", "j", 1},
        {"", "\t", "\n", "\n", "c", "", "*", "1j*", 0},
        {"X = [", " ", "; ", "];", "x", "", "'", "1i*", 1},
        {"[", ", ", ";\n", "]", "s(", ")", "'", "i*", 1},
        {"", " & ", " \\\\ ", "", "s_", "", "^*", "j", 0},
        {"\\begin{pmatrix}\n", "&", "\\\\\n", "\n\\end{pmatrix}", "z_{", "}", "^{*}", "j ", 1},
        {"np.array([[", ", ", "],\n [", "]])", "s[", "]", ".conj()", "1j * ", 0},
    };
    for (uint64_t seed = 0; seed < 60; seed++)
        for (size_t i = 0; i < LENGTH(styles); i++)
            expect_same(random_matrix((rng){seed}, &styles[i]), random_matrix((rng){seed}, &plain));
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
    static const char *const tokens[] = {
        "s1",   "s2",   "*",     "+", "-", "/", "(", ")", ",",    "\n", "\t", "re(",      "j",
        "1e99", "\xe2", "rows:", " ", "[", "]", ";", "&", "\\\\", "'",  "s0", "\\begin{", "}"};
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
