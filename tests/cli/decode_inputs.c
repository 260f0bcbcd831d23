/* What `decode` refuses, before it builds anything or makes its folder. */
#include "support/gains_file.h"
#include "support/program.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

SUITE(cli_decode_inputs);

#define LINK "--scheme alamouti --frame-symbols 2"

static const float ones[32] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};

static void write_floats(const char *name, const char *shape, const float *values, size_t count)
{
    mkdir("in", 0777);
    write_npy(text_of("in/%s.npy", name), "<f4", false, shape, values, count * sizeof *values);
}

static void write_signals(void)
{
    write_floats("rx", "(2, 2, 1)", ones, 4);
    write_floats("channel", "(2, 1, 2)", ones, 4);
}

static void refuses(const char *options, const char *words)
{
    expect_refusal(text_of("decode --from in --dir out %s", options), words);
    cr_expect(!file_exists("out"), "%s", words);
}

Test(cli_decode_inputs, options)
{
    write_signals();
    refuses(LINK, "one noise level|--noise");
    refuses(LINK " --snr 1,2", "one noise level");
    refuses(LINK " --snr 1 --noise 1", "not both");
    refuses(LINK " --noise 0", "--noise 0");
    refuses(LINK " --snr 1 --mod bpsk,qpsk", "one link|2 curves");
    refuses("--scheme txaa --snr 1", "--scheme txaa|siso or alamouti|weighted gains");
    refuses("--scheme lti --detector rls --snr 1", "--detector rls|training");
    expect_refusal("decode --snr 1 --dir out", "--from");
    expect_refusal("decode --snr 1 --from none --dir out", "--from none|cannot read");
    expect_refusal("decode " LINK " --snr 1 --from in --dir ./in/", "--dir|another folder");
    expect_refusal("run --noise 1", "--noise|no such option");
}

Test(cli_decode_inputs, shapes)
{
    write_signals();
    refuses(LINK " --snr 1 --rx 2", "in/rx.npy|(2, 2, 1)|(frames, uses, rx) = (2, 2, 2)");
    write_floats("bits", "(2, 3)", ones, 6);
    refuses(LINK " --snr 1", "in/bits.npy|(frames, information bits) = (2, 4)");
    write_floats("estimate", "(3, 1, 2)", ones, 6);
    refuses(LINK " --snr 1", "in/estimate.npy|(2, 2, 1, 2) or (frames, rx, tx) = (2, 1, 2)");
    write_floats("rx", "(0, 2, 1)", ones, 0);
    refuses(LINK " --snr 1", "in/rx.npy|empty");
}

Test(cli_decode_inputs, values)
{
    write_signals();
    write_floats("rx", "(2, 2, 1)", (float[]){1, 1, 1, NAN}, 4);
    refuses(LINK " --snr 1", "in/rx.npy|frame 1|NaN");
    write_floats("rx", "(2, 2, 1)", (float[]){1, 1, 1, 1e20F}, 4);
    refuses(LINK " --snr 1", "in/rx.npy|same units");
    write_signals();
    write_floats("channel", "(2, 1, 2)", (float[]){INFINITY, 1, 1, 1}, 4);
    refuses(LINK " --snr 1", "in/channel.npy|frame 0|infinite");
    write_signals();
    write_floats("bits", "(2, 4)", (float[]){0, 1, 0, 1, 0, -1, 0, 0}, 8);
    refuses(LINK " --snr 1", "in/bits.npy|frame 1|0 or 1");
}

Test(cli_decode_inputs, files)
{
    write_signals();
    write_floats("rx", "(2, 2, 1)", ones, 3);
    refuses(LINK " --snr 1", "in/rx.npy|too short|16 bytes");
    write_floats("rx", "(2, 2, 1)", ones, 5);
    refuses(LINK " --snr 1", "in/rx.npy|too long");
    cr_assert(truncate("in/rx.npy", 40) == 0);
    refuses(LINK " --snr 1", "in/rx.npy|inside its header");
    write_file("in/rx.npy", "1, 2, 3, 4");
    refuses(LINK " --snr 1", "in/rx.npy|not a .npy file");
    write_npy("in/rx.npy", "<f2", false, "(2, 2, 1)", ones, 8);
    refuses(LINK " --snr 1", "in/rx.npy|<f2|complex64");
    write_signals();
    cr_assert(remove("in/channel.npy") == 0);
    refuses(LINK " --snr 1", "no in/channel.npy");
    cr_assert(remove("in/rx.npy") == 0);
    refuses(LINK " --snr 1", "no in/rx.npy|no in/llr.npy");
}

Test(cli_decode_inputs, llrs)
{
    write_floats("llr", "(2, 4)", ones, 8);
    refuses(LINK, "in/llr.npy|binary code");
    refuses("--fec tcm-8 --mod 8psk", "in/llr.npy|binary code");
    refuses("--fec conv-k7 --info-bits 2", "in/llr.npy|(frames, label bits) = (2, 16)");
    write_npy("in/llr.npy", "<c8", false, "(1, 16)", ones, sizeof ones);
    refuses("--fec conv-k7 --info-bits 2", "in/llr.npy|must be real");
}
