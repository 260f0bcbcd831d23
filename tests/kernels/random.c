/* The generator against Random123, and the law of the noise. */
#include "support/probe.h"
#include "support/rng.h"
#include "support/suite.h"

#include <Random123/philox.h>
#include <complex.h>

SUITE(kernels_random);

enum { STREAM = 0x12345601, FIRST_NORMAL = 6 };

/* A case is a frame number in two words, then two words for a normal. */
static const char body[] =
    "f.number = to_vulong(in[1]) << 32 | to_vulong(in[0]);"
    "const random_bits bits = random_at(&f, 0x12345601U, 0xfedcba98U);"
    "for (int i = 0; i < 4; i++) out[i] = bits.word[i];"
    "DRAW_NORMALS(&f, normals, 0, 4, 0x12345601U, 6);"
    "for (int i = 0; i < 4; i++) {"
    "  out[4 + 2 * i] = as_vuint(AT(&f, normals, i).re);"
    "  out[5 + 2 * i] = as_vuint(AT(&f, normals, i).im); }"
    "out[12] = as_vuint(exponential_of(in[2], in[3]));"
    "const cvec z = normal_of(in[2], in[3]); out[13] = as_vuint(z.re); out[14] = as_vuint(z.im);";

static philox4x32_ctr_t philox(uint64_t seed, const probe_case *c, uint32_t position)
{
    const philox4x32_ctr_t counter = {{position, STREAM, c->in[0].bits, c->in[1].bits}};
    return philox4x32(counter, ((philox4x32_key_t){{(uint32_t)seed, (uint32_t)(seed >> 32)}}));
}

static double exact_exponential(uint32_t high, uint32_t low)
{
    return -log((high + ((low & 0xff) + 0.5) / 256) * 0x1p-32);
}

static double complex exact_normal(uint32_t high, uint32_t low)
{
    const double quarter_turns = (low >> 9) * 0x1p-22 - 1 + (low & 0x100 ? 2 : 0);
    return sqrt(exact_exponential(high, low)) * cexp(I * M_PI / 2 * quarter_turns);
}

static double complex output_at(const probe_case *c, int word)
{
    return c->out[word].real + I * c->out[word + 1].real;
}

static bool is_normal_of(double complex z, uint32_t high, uint32_t low)
{
    return cabs(z / exact_normal(high, low) - 1) < 2e-6;
}

static void check_philox(unsigned lanes, uint64_t seed)
{
    enum { COUNT = 1024 };
    probe_case *cases = allocate(COUNT, sizeof *cases);
    rng source = {1};
    for (size_t i = 0; i < COUNT; i++) {
        const uint64_t frame = random_word(&source) >> i % 64;
        cases[i].in[0].bits = (uint32_t)frame;
        cases[i].in[1].bits = (uint32_t)(frame >> 32);
    }
    run_probe(body, lanes, seed, cases, COUNT);
    size_t wrong_words = 0;
    size_t wrong_normals = 0;
    for (const probe_case *c = cases; c < cases + COUNT; c++)
        for (int i = 0; i < 4; i++) {
            wrong_words += c->out[i].bits != philox(seed, c, 0xfedcba98).v[i];
            const philox4x32_ctr_t draw = philox(seed, c, (FIRST_NORMAL + i) / 2);
            wrong_normals +=
                !is_normal_of(output_at(c, 4 + 2 * i), draw.v[i % 2 * 2], draw.v[i % 2 * 2 + 1]);
        }
    cr_expect(wrong_words == 0, "%zu words differ", wrong_words);
    cr_expect(wrong_normals == 0, "%zu normals differ", wrong_normals);
}

Test(kernels_random, philox_matches_random123)
{
    check_philox(1, UINT64_C(0x0123456789abcdef));
    check_philox(16, UINT64_MAX);
    check_philox(8, 0);
}

Test(kernels_random, both_tails_are_true)
{
    enum { COUNT = 1 << 16 };
    probe_case *cases = allocate(COUNT, sizeof *cases);
    rng source = {2};
    for (size_t i = 0; i < COUNT; i++) {
        /* Every order of magnitude of u and of 1 - u. */
        const uint64_t small = random_word(&source) >> (24 + i / 2 % 40);
        const uint64_t u = i % 2 ? ~small : small;
        cases[i].in[2].bits = (uint32_t)(u >> 8);
        cases[i].in[3].bits = (uint32_t)(random_word(&source) << 8 | (u & 0xff));
    }
    run_probe(body, 16, 0, cases, COUNT);
    size_t wrong = 0;
    double least = INFINITY;
    double most = 0;
    for (const probe_case *c = cases; c < cases + COUNT; c++) {
        const double power = c->out[12].real;
        wrong += !(fabs(power / exact_exponential(c->in[2].bits, c->in[3].bits) - 1) < 1e-6);
        wrong += !is_normal_of(output_at(c, 13), c->in[2].bits, c->in[3].bits);
        least = fmin(least, power);
        most = fmax(most, fabs(creal(output_at(c, 13))));
    }
    cr_expect(wrong == 0, "%zu values are off", wrong);
    cr_expect(least < 1e-12, "the deepest fade is %g", least);
    cr_expect(most * M_SQRT2 > 7, "the largest noise is %g sigma", most * M_SQRT2);
}

Test(kernels_random, normals_have_gaussian_moments)
{
    enum { COUNT = 1 << 18 };
    probe_case *cases = allocate(COUNT, sizeof *cases);
    for (uint32_t i = 0; i < COUNT; i++)
        cases[i].in[0].bits = i;
    run_probe(body, 16, 1, cases, COUNT);
    const double n = 8.0 * COUNT;
    double moments[5] = {0};
    double neighbours = 0;
    double beyond_three = 0;
    for (const probe_case *c = cases; c < cases + COUNT; c++)
        for (int i = 0; i < 8; i++) {
            const double x = c->out[4 + i].real * M_SQRT2;
            for (int k = 1; k <= 4; k++)
                moments[k] += pow(x, k) / n;
            neighbours += x * c->out[4 + (i + 1) % 8].real * M_SQRT2 / n;
            beyond_three += fabs(x) > 3;
        }
    expect_near(moments[1], 0, 4 * sqrt(1 / n), "mean");
    expect_near(moments[2], 1, 4 * sqrt(2 / n), "variance");
    expect_near(moments[3], 0, 4 * sqrt(15 / n), "third moment");
    expect_near(moments[4], 3, 4 * sqrt(96 / n), "fourth moment");
    expect_near(neighbours, 0, 4 * sqrt(1 / n), "correlation");
    const double expected = n * erfc(3 / M_SQRT2);
    expect_near(beyond_three, expected, 4 * sqrt(expected), "samples beyond 3 sigma");
}
