/* The law that importance sampling draws from at one SNR, in the words that kernels/sampling/
 * reads. All of it follows from the link and the SNR. */
#ifndef FS_SAMPLING_BIAS_H
#define FS_SAMPLING_BIAS_H

#include "link/link.h"

/* The first words. */
typedef struct {
    uint32_t rungs, views;
    uint32_t detours_at; /* 0 without a push along detours */
    float detour_seed;   /* what each detour's product starts from */
    float detour_unit;   /* -log2 of that seed times the sum of the detours' weights */
} fs_bias_header;

typedef struct {
    fs_bias_header header;
    fs_text words; /* the header, and all that follows it */
} fs_bias_draft;

/* Its two parts, which append their words, and the stages that read them. `snr` is a ratio. */
fadesim_status fs_add_tilts(const fs_link *link, double snr, fs_arena *arena, fs_bias_draft *bias,
                            fadesim_error *error);
void fs_tilt_stage(const fs_link *link, fs_recipe *recipe);

fadesim_status fs_add_detours(const fs_link *link, double snr, fs_arena *arena, fs_bias_draft *bias,
                              fadesim_error *error);
void fs_detour_stage(const fs_link *link, fs_recipe *recipe);

enum { FS_MOST_DETOUR_MEMORY = 8 };

#endif
