#include "support/library.h"
#include "support/program.h"

SUITE(api_work);

Test(api_work, a_run_counts_as_the_program_does)
{
    fadesim_ok("run --rx 1,2 --snr 0,6 --frames 300 --seed 5 --out program.json");
    fadesim_result *saved = NULL;
    ASSERT_OK(fadesim_result_load("program.json", &saved, &error));
    fadesim_result *result = run_options("rx 1,2 snr 0,6 frames 300 seed 5");
    expect_same_errors(result, saved);
    ASSERT_OK(fadesim_result_save(saved, "saved.csv", &error));
    expect_within(read_file("saved.csv", NULL), "\nMRC 1x2,siso,1,2,qpsk,6,");
    EXPECT_FAILURE(fadesim_result_save(saved, "a.png", &error), FADESIM_ERROR_INPUT, ".json");
    EXPECT_FAILURE(fadesim_result_save(saved, "no/a.csv", &error), FADESIM_ERROR_FILE, "no/a.csv");
    fadesim_result_destroy(result);
    fadesim_result_destroy(saved);
}

Test(api_work, a_column_comes_in_the_forms_that_fit_it)
{
    fadesim_result *result = run_options("snr 0 frames 3");
    expect_text(fadesim_result_column(result, 0), "label");
    cr_expect_null(fadesim_result_column(result, 1000));
    cr_expect(fadesim_result_counts(result, "bits")[0] == 768);
    cr_expect(fadesim_result_numbers(result, "bits")[0] == 768);
    cr_expect_null(fadesim_result_counts(result, "ber"));
    cr_expect_null(fadesim_result_texts(result, "ber"));
    cr_expect_null(fadesim_result_numbers(result, "label"));
    cr_expect_null(fadesim_result_numbers(result, "absent"));
    cr_expect_null(fadesim_result_position(result));
    fadesim_result_destroy(result);
}

static int stop_in_second_curve(const fadesim_result *so_far, void *frames)
{
    const fadesim_position *position = fadesim_result_position(so_far);
    cr_expect(position->curves == 3);
    if (fadesim_result_rows(so_far) < 2)
        return 0;
    expect_text(position->label, "MRC 1x2");
    *(uint64_t *)frames = fadesim_result_counts(so_far, "frames")[1];
    return 1;
}

Test(api_work, cancelling_keeps_what_the_progress_function_saw)
{
    fadesim_context *context = new_context();
    fadesim_config *config = config_of("rx 1:3 snr 0 frames 1000 batch 100");
    fadesim_result *result = NULL;
    uint64_t seen = 0;
    cr_assert(fadesim_run(context, config, stop_in_second_curve, &seen, &result, NULL) ==
              FADESIM_CANCELLED);
    cr_assert(fadesim_result_rows(result) == 2);
    cr_expect(seen > 0 && seen < 1000 && fadesim_result_counts(result, "frames")[1] == seen);
    expect_text(fadesim_result_texts(result, "stop")[0], "frames");
    expect_text(fadesim_result_texts(result, "stop")[1], "interrupted");
    fadesim_result_destroy(result);
    fadesim_config_destroy(config);
    fadesim_context_destroy(context);
}

static int stop_at_first_row(const fadesim_result *so_far, void *user)
{
    (void)user;
    return fadesim_result_rows(so_far) > 0;
}

Test(api_work, a_cancelled_solve_keeps_the_curves_that_are_solved)
{
    fadesim_context *context = new_context();
    fadesim_config *config = config_of("rx 1,2 ber 0.01");
    fadesim_result *result = NULL;
    cr_assert(fadesim_solve(context, config, stop_at_first_row, NULL, &result, NULL) ==
              FADESIM_CANCELLED);
    cr_assert(fadesim_result_rows(result) == 1);
    expect_near(fadesim_result_numbers(result, "snr_db")[0], 16.86, 0.4, "SNR");
    fadesim_result_destroy(result);
    fadesim_config_destroy(config);
    fadesim_context_destroy(context);
}

Test(api_work, a_trace_fills_the_buffers_that_it_is_given)
{
    fadesim_context *context = new_context();
    fadesim_config *config = config_of("snr 3 frames 50 batch 16");
    fadesim_result *result = NULL;
    fadesim_signals signals;
    ASSERT_OK(fadesim_trace_sizes(config, &signals, &error));
    const size_t bits = signals.frames * signals.frame_bits;
    signals.bits = allocate(bits, 1);
    signals.decided = allocate(bits, 1);
    ASSERT_OK(fadesim_trace(context, config, &signals, NULL, NULL, &result, &error));
    uint64_t errors = 0;
    for (size_t i = 0; i < bits; i++)
        errors += signals.bits[i] != signals.decided[i];
    cr_expect(errors > 0 && errors == fadesim_result_counts(result, "bit_errors")[0]);
    fadesim_result_destroy(result);

    ASSERT_OK(fadesim_config_set(config, "frames", "51", &error));
    EXPECT_FAILURE(fadesim_trace(context, config, &signals, NULL, NULL, &result, &error),
                   FADESIM_ERROR_INPUT, "sizes");
    fadesim_config_destroy(config);
    fadesim_context_destroy(context);
}

Test(api_work, echoes_never_overrun_a_buffer_that_was_sized_without_them)
{
    fadesim_context *context = new_context();
    fadesim_config *config = config_of("scheme lti tx 1 channel awgn echoes 3/-4 snr 3 frames 1");
    fadesim_result *result = NULL;
    fadesim_signals signals;
    fadesim_more_signals more;
    optimise_only_if_thorough();
    ASSERT_OK(fadesim_trace_sizes(config, &signals, &error));
    ASSERT_OK(fadesim_trace_more_sizes(config, &more, &error));
    signals.channel = allocate(signals.uses * more.echoes * 2, sizeof(float));
    EXPECT_FAILURE(fadesim_trace(context, config, &signals, NULL, NULL, &result, &error),
                   FADESIM_ERROR_INPUT, "2 echoes");
    ASSERT_OK(fadesim_trace_more(context, config, &signals, &more, NULL, NULL, &result, &error));
    cr_expect(signals.channel[0] == 0.6F && signals.channel[signals.uses * 4 - 2] == -0.8F);
    fadesim_result_destroy(result);
    fadesim_config_destroy(config);
    fadesim_context_destroy(context);
}

Test(api_work, a_merge_is_a_new_result_that_saves_and_loads)
{
    fadesim_result *first = run_options("snr 0 frames 100 seed 1");
    fadesim_result *second = run_options("snr 0 frames 50 seed 2");
    fadesim_result *merged = NULL;
    fadesim_result *loaded = NULL;
    ASSERT_OK(fadesim_result_merge(first, second, &merged, &error));
    cr_expect(fadesim_result_counts(merged, "frames")[0] == 150);
    cr_expect(fadesim_result_counts(first, "frames")[0] == 100);
    EXPECT_FAILURE(fadesim_result_merge(merged, second, &loaded, &error), FADESIM_ERROR_INPUT,
                   "seed");
    fadesim_result_destroy(first);
    fadesim_result_destroy(second);
    ASSERT_OK(fadesim_result_save(merged, "merged.json", &error));
    ASSERT_OK(fadesim_result_load("merged.json", &loaded, &error));
    expect_same_errors(loaded, merged);
    fadesim_result_destroy(merged);
    fadesim_result_destroy(loaded);
}
