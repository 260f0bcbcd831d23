#include "support/grid.h"

#include <stdio.h>
#include <string.h>

static const char *const schemes[] = {
    "siso --mod bpsk",
    "siso --rx 2 --combining egc --mod 16qam",
    "siso --rx 2 --combining selection --mod 8psk",
    "alamouti",
    "h3 --mod 16qam",
    "abba --rotation 45",
    "custom --matrix vblast --rx 2 --mod 8psk",
    "custom --matrix siso --mod bpsk",
    "stbc-delay",
    "stbc-delay --tx 3 --branch-delay -1 --mod bpsk",
    "sttc --states 8",
    "lti --tx 2 --mod 16qam",
    "lti --tx 4 --signature hadamard --mod bpsk",
    "lti --tx 2 --signature bandpass",
    "delay --tx 3",
    "lptv --tx 3 --mod 16qam",
    "lptv --tx 2 --signature identity",
    "phase-sweep --tx 4",
    "subgroup",
    "subgroup --tx 3 --feedback ideal --rx 2",
    "txaa --feedback-error 0.1",
    "mrt --tx 3 --feedback-delay 1",
    "antenna-selection --mod 16qam",
};

static const char *const detectors[] = {
    "",
    " --detector ml",
    " --detector mf",
    " --detector zf",
    " --detector mmse",
    " --detector dfe",
    " --detector classical",
};

static const char *const channels[] = {
    "",
    " --channel awgn",
    " --channel rice --rice-k 2 --tx-corr 0.5 --rx-corr 0.3",
    " --channel nakagami --nakagami-m 0.7",
    " --coherence block --csi-error 0.05",
    " --coherence 1",
    " --pilots 4 --fail-tx 1",
    " --doppler 0.01",
    " --doppler 0.01 --coherence 1 --pilots 4",
    " --profile etu --spacing 120e3",
};

static const char *const codes[] = {
    " --frame-symbols 12 --snr 6",
    " --fec conv-k7 --info-bits 21 --interleaver block --snr -1",
    " --fec turbo --info-bits 40 --iterations 2 --snr -3",
    " --link hsdpa --hs-codes 2 --info-bits 600 --iterations 1 --ior-ioc -8",
};

static const char *const samplings[] = {"", " --sampling importance"};

size_t grid_rows(void)
{
    return FS_LENGTH(schemes) * FS_LENGTH(detectors);
}

size_t grid_row_cells(void)
{
    return FS_LENGTH(channels) * FS_LENGTH(codes) * FS_LENGTH(samplings);
}

grid_options grid_row_options(size_t row)
{
    grid_options options;
    snprintf(options.text, sizeof options.text, "--scheme %s%s",
             schemes[row / FS_LENGTH(detectors)], detectors[row % FS_LENGTH(detectors)]);
    return options;
}

grid_options grid_cell_options(size_t row, size_t cell)
{
    grid_options options = grid_row_options(row);
    const size_t length = strlen(options.text);
    snprintf(options.text + length, sizeof options.text - length, "%s%s%s",
             channels[cell % FS_LENGTH(channels)],
             codes[cell / FS_LENGTH(channels) % FS_LENGTH(codes)],
             samplings[cell / FS_LENGTH(channels) / FS_LENGTH(codes)]);
    return options;
}

fadesim_status plan_of_options(const char *options, fs_plan *plan, fadesim_error *error)
{
    char *rest = fs_arena_copy(&plan->config.arena, options, strlen(options));
    for (const char *name = NULL; (name = strsep(&rest, " "));)
        FS_TRY(fs_config_set(&plan->config, name + 2, strsep(&rest, " "), error));
    return fs_plan_resolve(plan, FS_FOR_RUN, error);
}
