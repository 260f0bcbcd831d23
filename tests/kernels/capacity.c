/* Capacities against double precision on the very frames, which a trace with the same seed shows.
 */
#include "model/modem.h"
#include "support/library.h"
#include "support/link_checks.h"
#include "support/program.h"

SUITE(kernels_capacity);

enum { FRAMES = 1003, MOST_UNKNOWNS = 8, MOST_ROWS = 16 };

#define BIN 0.00272 /* a bin's width over its start */

typedef struct {
    size_t rows, columns;
    double complex at[MOST_ROWS][MOST_UNKNOWNS];
} matrix;

/* log2 det(I + A^H A / n0), by elimination. */
static double log_determinant(const matrix *a, double n0)
{
    double complex m[MOST_UNKNOWNS][MOST_UNKNOWNS];
    for (size_t i = 0; i < a->columns; i++)
        for (size_t j = 0; j < a->columns; j++) {
            m[i][j] = i == j;
            for (size_t r = 0; r < a->rows; r++)
                m[i][j] += conj(a->at[r][i]) * a->at[r][j] / n0;
        }
    double sum = 0;
    for (size_t k = 0; k < a->columns; k++) {
        sum += log2(creal(m[k][k]));
        for (size_t i = k + 1; i < a->columns; i++)
            for (size_t j = k + 1; j < a->columns; j++)
                m[i][j] -= m[i][k] * m[k][j] / m[k][k];
    }
    return sum;
}

static double stream_capacity(trace frame, double n0)
{
    matrix h = {.rows = frame.rx, .columns = frame.tx};
    for (size_t path = 0; path < frame.rx * frame.tx; path++)
        h.at[path / frame.tx][path % frame.tx] = frame.channel[path];
    return log_determinant(&h, n0 * (double)frame.tx);
}

/* On one receive antenna, ABBA is linear in the symbols once its second and fourth uses are
 * conjugated. */
static double abba_capacity(trace frame, double n0)
{
    double sum = 0;
    for (size_t use = 0; use < frame.uses; use += 4) {
        const double complex *h = frame.channel + 4 * use;
        const matrix a = {4,
                          4,
                          {{h[0], h[1], h[2], h[3]},
                           {conj(h[1]), -conj(h[0]), conj(h[3]), -conj(h[2])},
                           {h[2], h[3], h[0], h[1]},
                           {conj(h[3]), -conj(h[2]), conj(h[1]), -conj(h[0])}}};
        sum += log_determinant(&a, 4 * n0);
    }
    return sum / (double)frame.uses;
}

/* Of 16QAM from any number of antennas up to two, by max-log over every pair of symbols. */
static double llr_capacity(trace frame, double n0)
{
    const int bits = 4 * (int)frame.tx;
    double sum = 0;
    for (size_t use = 0; use < frame.uses; use++)
        for (int bit = 0; bit < bits; bit++) {
            double least[2] = {INFINITY, INFINITY};
            for (int labels = 0; labels < 1 << bits; labels++) {
                double complex rest = frame.received[use];
                for (int m = 0; m < (int)frame.tx; m++)
                    rest -= frame.channel[use * frame.tx + m] *
                            point_of(4, labels >> (bits - 4 - 4 * m) & 15) / sqrt((double)frame.tx);
                const int wrong = (labels >> (bits - 1 - bit) & 1) != frame.bits[use * bits + bit];
                least[wrong] = fmin(least[wrong], energy(rest));
            }
            sum += 1 - log2(1 + exp((least[0] - least[1]) / n0));
        }
    return sum / (double)frame.uses;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Returns the row, and sorts the model's capacities into `each`. */
static csv check_frames(const char *scoring, const char *link, double (*model)(trace, double),
                        double *each)
{
    optimise_only_if_thorough();
    const char *rest = text_of("%s --snr 8 --frames %d", link, FRAMES);
    const trace signals = trace_of(text_of("%s --detector mmse", rest));
    const csv row = fadesim_csv("run %s %s", scoring, rest);
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < FRAMES; i++) {
        each[i] = model(frame_of(signals, i), pow(10, -0.8));
        sum += each[i];
        squares += each[i] * each[i];
    }
    qsort(each, FRAMES, sizeof *each, ascending);
    expect_near(number(row, 0, "capacity"), sum / FRAMES, 2e-5, link);
    expect_near(standard_error(row, 0, "capacity"),
                sqrt((squares - sum * sum / FRAMES) / (FRAMES - 1) / FRAMES), 1e-5, link);
    cr_expect(isnan(number(row, 0, "ber")) && isnan(number(row, 0, "bit_errors")) &&
              isnan(number(row, 0, "ber_theory")));
    return row;
}

Test(kernels_capacity, streams_and_their_quantile)
{
    double each[FRAMES];
    const csv row =
        check_frames("--capacity gaussian --outage 0.1",
                     "--scheme vblast --tx 5 --rx 3 --frame-symbols 5", stream_capacity, each);
    /* The ranks are 100.3, less and plus 18.6. */
    expect_near(number(row, 0, "outage_capacity"), each[100], BIN * each[100], "quantile");
    expect_near(number(row, 0, "outage_capacity_lo"), each[80] * (1 - BIN / 2), BIN / 2 * each[80],
                "lower end");
    expect_near(number(row, 0, "outage_capacity_hi"), each[118] * (1 + BIN / 2),
                BIN / 2 * each[118], "upper end");
    cr_expect(isnan(number(row, 0, "outage")));
}

Test(kernels_capacity, a_block_code_in_unequal_fades_and_its_outage)
{
    double each[FRAMES];
    const csv row =
        check_frames("--capacity gaussian --rate 2",
                     "--scheme abba --coherence 8 --frame-symbols 12", abba_capacity, each);
    const size_t outages = (size_t)round(number(row, 0, "outage") * FRAMES);
    cr_assert(outages > 0 && outages < FRAMES);
    cr_expect(each[outages - 1] < 2 && each[outages] >= 2);
}

Test(kernels_capacity, llrs_of_a_combiner_and_of_a_search)
{
    double each[FRAMES];
    check_frames("--capacity llr", "--mod 16qam --frame-symbols 4", llr_capacity, each);
    check_frames("--capacity llr", "--scheme vblast --mod 16qam --frame-symbols 2", llr_capacity,
                 each);
}

Test(kernels_capacity, llrs_that_are_too_sure_count_below_zero)
{
    const csv rows =
        fadesim_csv("run --capacity llr --mod 16qam --csi-error 0.3 --frame-symbols 4 --snr 5,25");
    cr_expect(number(rows, 0, "capacity_lo") > 0 && number(rows, 1, "capacity_hi") < 0);
}

Test(kernels_capacity, a_long_frame_loses_nothing_to_rounding)
{
    fadesim_result *result = run_options(
        "capacity gaussian channel awgn coherence 1 frame-symbols 1000000 snr 3 frames 2");
    expect_near(fadesim_result_numbers(result, "capacity")[0], log2(1 + pow(10, 0.3)), 0x1p-13,
                "Shannon's formula");
    fadesim_result_destroy(result);
}

#define STREAMS "run --capacity gaussian --scheme vblast --rx 2 --rate 3 --outage 0.1 --snr 2,10"

static const char *figures(csv rows)
{
    static const char *const columns[] = {"frames", "capacity",        "capacity_hi",
                                          "outage", "outage_capacity", "outage_capacity_lo"};
    const char *text = "";
    for (size_t i = 0; i < rows.rows * LENGTH(columns); i++)
        text =
            text_of("%s %s", text, cell(rows, i / LENGTH(columns), columns[i % LENGTH(columns)]));
    return text;
}

Test(kernels_capacity, runs_stop_resume_merge_and_plot)
{
    const csv whole = fadesim_csv(STREAMS " --rel-error 0.03 --out whole.csv");
    cr_expect(number(whole, 0, "frames") == 4096);
    cr_expect(number(whole, 1, "frames") > 1e5, "the outage is the last to be precise");
    expect_near(1.96 * standard_error(whole, 1, "outage") / number(whole, 1, "outage"), 0.029,
                0.001, "precision");
    fadesim_ok(STREAMS " --max-frames 3000 --out a.json");
    expect_text(figures(fadesim_csv(STREAMS " --rel-error 0.03 --out a.json --resume")),
                figures(whole));
    expect_text(figures(fadesim_csv(STREAMS " --rel-error 0.03 --lanes 1 --batch 999")),
                figures(whole));

    const csv other = fadesim_csv(STREAMS " --frames 4096 --seed 2 --out b.json");
    const csv pool = fadesim_csv("merge a.json b.json");
    expect_near(number(pool, 0, "capacity"),
                (number(whole, 0, "capacity") + number(other, 0, "capacity")) / 2, 1e-8,
                "pooled mean");
    expect_near(number(pool, 0, "outage_capacity"), number(whole, 0, "outage_capacity"),
                4 * standard_error(whole, 0, "outage_capacity"), "pooled quantile");
    fadesim_ok("compare a.json b.json");
    fadesim_ok(STREAMS " --tx-corr 0.5 --frames 4096 --out c.json");
    cr_expect(fadesim("compare a.json c.json").status == 3);

    fadesim_ok("plot a.json --ymin 0 --out a.gp");
    expect_within(read_file("a.gp", NULL), "Outage capacity");
    expect_within(read_file("a.gp", NULL), cell(whole, 1, "outage_capacity"));
    fadesim_ok("plot whole.csv --y outage --out b.gp");
    expect_within(read_file("b.gp", NULL), "set logscale y");
    expect_within(read_file("b.gp", NULL), cell(whole, 1, "outage"));
}

Test(kernels_capacity, refusals)
{
    static const char *const cases[][2] = {
        {"gaussian --fec turbo", "--fec turbo|--capacity"},
        {"llr --link hsdpa", "--link hsdpa|--capacity"},
        {"llr --sampling importance", "--sampling importance|--capacity"},
        {"llr --ebn0 3", "give --snr"},
        {"llr --frame-errors 5", "--frame-errors|--capacity llr"},
        {"llr --outage 0.6", "--outage"},
        {"llr --scheme vblast --tx 17", "1 to 16"},
        {"gaussian --mod 16qam", "--mod|--capacity gaussian"},
        {"gaussian --detector zf", "--detector|--capacity gaussian"},
        {"gaussian --scheme sttc", "sttc|--capacity llr"},
        {"gaussian --scheme dpsk", "dpsk|--capacity llr"},
        {"gaussian --pilots 2", "--pilots|--capacity llr"},
        {"gaussian --scheme alamouti --coherence 1", "--coherence block|--capacity llr"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_refusal(text_of("run --capacity %s", cases[i][0]), cases[i][1]);
    expect_refusal("run --outage 0.1", "--outage|--capacity");
    write_file("scored.yaml", "capacity: llr\n");
    expect_refusal("solve scored.yaml --ber 1e-3", "capacity");
}
