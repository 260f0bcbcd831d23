/* The law of a combiner's gain g = sum over receive antennas of h^H Q h. */
#ifndef FS_THEORY_GAIN_LAW_H
#define FS_THEORY_GAIN_LAW_H

#include "link/link.h"

/* g is a sum of independent modes, each with the Laplace transform
 * (1 + t scale)^-shape exp(-t direct / (1 + t scale)). */
typedef struct {
    double scale, shape, direct;
} fs_mode;

typedef struct {
    fs_mode *modes; /* NULL if the law is no such sum */
    size_t count;
    double (*further)(const void *context,
                      double t); /* optional: a further factor of the transform */
    const void *context;
} fs_gain_law;

/* Follows the link's fading, correlation and failed antenna. */
fadesim_status fs_gain_law_of(const fs_link *link, const fs_hermitian *q, fs_arena *arena,
                              fs_gain_law *law, fadesim_error *error);

bool fs_has_one_fade(const fs_link *link);
bool fs_has_independent_rayleigh_paths(const fs_link *link);

/* E exp(-t g) */
double fs_gain_transform(const fs_gain_law *law, double t);

/* Nodes for means over the law: E f(g) = sum of weight f(gain). */
typedef struct {
    struct {
        double gain, weight;
    } * nodes;
    size_t count; /* 0 if the law is not only modes, or they are too unequal for the series */
} fs_gain_grid;

fadesim_status fs_gain_grid_of(const fs_gain_law *law, fs_arena *arena, fs_gain_grid *grid,
                               fadesim_error *error);

#endif
