/* Precoded and coded links that are not defined, or too large, are refused with the reason. */
#include "support/program.h"

SUITE(cli_undefined_links);

static void refuses(const char *link, const char *words)
{
    expect_refusal(text_of("run %s --snr 0 --frames 1", link), words);
}

Test(cli_undefined_links, precoders)
{
    refuses("--scheme lptv --detector dfe", "--detector dfe|mf, zf or mmse");
    refuses("--scheme lptv --detector mlse", "--detector|mf, zf or mmse");
    refuses("--scheme lptv --signature bandpass", "--signature bandpass|lti");
    refuses("--scheme lti --signature bandpass --detector mlse", "--detector|bandpass");
    refuses("--scheme lti --tx 3 --signature hadamard", "--tx 3|power of two");
    refuses("--scheme lptv --tx 6 --signature hadamard", "--tx 6|power of two");
    refuses("--scheme phase-sweep --signature dft", "--signature");
    refuses("--scheme phase-sweep --detector zf", "--detector|phase-sweep");
    refuses("--scheme delay --signature dft", "--signature");
    refuses("--scheme lti --coherence 4", "--coherence 4|one fade");
    refuses("--scheme delay --coherence 128", "--coherence 128|one fade");
}

Test(cli_undefined_links, sizes)
{
    refuses("--scheme lti --tx 129", "--tx 129|128");
    refuses("--scheme vblast --tx 17", "--tx 17|1 to 16");
    refuses("--scheme lptv --tx inf", "--tx");
    refuses("--scheme lti --tx 8 --detector mlse", "16384 states|4096");
    refuses("--scheme lti --tx 128 --mod 256qam --detector mlse", "states|4096");
    refuses("--scheme lti --tx 128 --frame-symbols 1048576", "--frame-symbols|memory");
    refuses("--scheme lti --signature bandpass --detector dfe --frame-symbols 1048576",
            "--frame-symbols|memory");
}

Test(cli_undefined_links, code_options)
{
    refuses("--fec turbo --info-bits 39", "--info-bits 39|40 to 5114");
    refuses("--fec turbo --info-bits 5115", "--info-bits 5115|40 to 5114");
    refuses("--fec conv-k7 --info-bits 0", "--info-bits 0");
    refuses("--fec conv-k9-r2 --info-bits 16385", "--info-bits 16385|1 to 16384");
    refuses("--fec turbo --iterations 0", "--iterations 0|1 to 100");
    refuses("--fec turbo --iterations 101", "--iterations 101|1 to 100");
    refuses("--fec conv-k7 --iterations 2", "--iterations|turbo");
    refuses("--fec conv-k7 --frame-symbols 8", "--frame-symbols|conv-k7");
    refuses("--interleaver block", "--interleaver|--fec");
}

Test(cli_undefined_links, turns)
{
    refuses("--scheme sttc --detector-iterations 2", "--detector-iterations|conv-k7");
    refuses("--scheme sttc --fec turbo --detector-iterations 2", "--detector-iterations|conv-k7");
    refuses("--scheme sttc --fec conv-k7 --detector-iterations 17", "1 to 16");
    refuses("--scheme h4 --fec conv-k7 --detector-iterations 2", "--detector-iterations 2|search");
    refuses("--scheme lti --fec conv-k7 --detector-iterations 2", "search|--detector ml");
    refuses("--scheme sttc --fec conv-k7 --sampling importance", "--sampling|channel code");
}

Test(cli_undefined_links, echoes)
{
    static const char *const malformed[] = {"1//2", "1/",  "/1",   "[1/2",
                                            "1/2]", "1-2", "1/2j", "1e999"};
    for (size_t i = 0; i < LENGTH(malformed); i++)
        refuses(text_of("--scheme lti --echoes %s", malformed[i]), "--echoes|real amplitudes");
    const char *many = "1";
    for (int i = 0; i < 64; i++)
        many = text_of("%s/1", many);
    refuses(text_of("--scheme lti --echoes %s", many), "--echoes|64");
    refuses("--scheme lti --echoes 0/0", "--echoes|not 0");
    refuses("--scheme lptv --echoes 1/1", "--echoes|lti");
    refuses("--scheme lti --signature bandpass --echoes 1/1", "--echoes|bandpass");
    refuses("--scheme lti --echoes 1/1 --pilots 2", "--echoes|--pilots");
    refuses("--scheme lti --echoes 1/1 --csi-error 0.1", "--echoes|--csi-error");
    refuses("--scheme lti --echoes 1/1 --detector mlse --profile etu", "--echoes|--profile");
    refuses("--scheme lti --echoes 1/1 --sampling importance", "--sampling|--echoes");
    refuses("--scheme lti --echoes 1/1/1/1/1/1/1 --detector mlse", "16384 states|fewer --echoes");
}

Test(cli_undefined_links, adaptive_equalisers)
{
    refuses("--scheme lti --detector lms --mod 16qam", "--mod 16qam|8psk");
    refuses("--scheme lti --detector rls --pilots 2", "--pilots 2|no estimate");
    refuses("--scheme lti --detector lms --csi-error 0.1", "--csi-error|no estimate");
    refuses("--scheme lti --detector rls --tx 17", "65 taps|64|--taps 64");
    refuses("--scheme lti --detector lms --rx 2 --taps 513", "--taps 513|1024");
    refuses("--scheme lti --detector lms --forgetting 0.99", "--forgetting|rls");
    refuses("--scheme lti --detector rls --sampling importance", "--sampling");
    refuses("--scheme lti --signature bandpass --detector rls", "--detector rls|bandpass");
    refuses("--scheme lptv --detector lms", "--detector lms|mmse");
}
