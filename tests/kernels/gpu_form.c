/* Stages that have code of their own for a GPU, which --lanes 1 selects, give a CPU's counts. */
#include "support/program.h"

SUITE(kernels_gpu_form);

/* At the highest SNR every LLR is at its limit, and so are a decoder's metrics. */
#define SWEEP " --snr -3,2,40"

static void expect_equal_forms(const char *link)
{
    const csv wide = fadesim_csv("run %s --frames 203 --lanes 8", link);
    const char *single = counts(fadesim_csv("run %s --frames 203 --lanes 1", link));
    cr_expect(number(wide, 0, "bit_errors") > 0, "%s", link);
    cr_expect(strcmp(single, counts(wide)) == 0, "%s: %s, against %s", link, single, counts(wide));
}

Test(kernels_gpu_form, paired_viterbi)
{
    expect_equal_forms("--fec conv-k7 --info-bits 71 --coherence 3" SWEEP);
}

Test(kernels_gpu_form, paired_viterbi_of_every_code_and_opening)
{
    only_if_thorough();
    expect_equal_forms("--fec conv-k7 --info-bits 1 --mod bpsk --snr -3");
    expect_equal_forms("--fec conv-k7 --info-bits 64 --interleaver block --coherence 1" SWEEP);
    expect_equal_forms("--fec conv-k9-r2 --info-bits 34 --mod 8psk --coherence 2" SWEEP);
    expect_equal_forms("--fec conv-k9-r3 --info-bits 133 --mod bpsk --channel awgn --snr -6");
    expect_equal_forms("--fec conv-k9-r3 --info-bits 67 --mod 64qam --coherence 1" SWEEP);
}

/* Where a receiver hands over its bits out of order, their magnitudes are summed afterwards. */
Test(kernels_gpu_form, llrs_in_any_order)
{
    only_if_thorough();
    expect_equal_forms("--fec conv-k7 --info-bits 50 --scheme lti --tx 3 --detector mmse" SWEEP);
}

Test(kernels_gpu_form, turbo)
{
    expect_equal_forms("--fec turbo --info-bits 43 --coherence 3" SWEEP);
}

Test(kernels_gpu_form, turbo_in_whole_windows)
{
    only_if_thorough();
    expect_equal_forms("--fec turbo --info-bits 320 --mod bpsk --channel awgn --snr -5");
}

Test(kernels_gpu_form, factored_trellis_costs)
{
    expect_equal_forms("--scheme stbc-delay --tx 4 --frame-symbols 22 --coherence 6" SWEEP);
}

Test(kernels_gpu_form, factored_trellis_costs_of_every_shape)
{
    only_if_thorough();
    expect_equal_forms("--scheme lti --detector mlse --tx 3 --frame-symbols 9" SWEEP);
    expect_equal_forms("--scheme lti --detector mlse --tx 2 --mod 8psk --frame-symbols 9" SWEEP);
    expect_equal_forms("--scheme lti --detector mlse --tx 2 --mod 16qam --frame-symbols 9" SWEEP);
    expect_equal_forms("--scheme stbc-delay --tx 4 --mod bpsk --frame-symbols 12" SWEEP);
}

Test(kernels_gpu_form, tall_tiles_of_fades)
{
    expect_equal_forms("--rx 3 --doppler 0.1 --frame-symbols 301 --snr 5");
}

Test(kernels_gpu_form, batches_with_a_remainder)
{
    only_if_thorough();
    expect_equal_forms("--scheme lptv --tx 16 --frame-symbols 38 --mod 16qam" SWEEP);
}
