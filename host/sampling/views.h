/* The ways in which a link's channel can fade so that it fails (docs/rare-errors.md). A view is a
 * Hermitian matrix on one receive antenna's gains: the power that some error pattern sees. */
#ifndef FS_SAMPLING_VIEWS_H
#define FS_SAMPLING_VIEWS_H

#include "link/link.h"

enum { FS_MOST_VIEWS = 32 };

#define fs_refuse_sampling(link, error, ...)                                                       \
    fs_refuse_value((link)->options, FS_OPT_SAMPLING, error, __VA_ARGS__)

typedef struct {
    double complex *matrix; /* tx by tx, by rows */
    double largest;         /* eigenvalue, by which the matrix is to be divided */
} fs_view;

typedef struct {
    fs_view of[FS_MOST_VIEWS]; /* the identity first */
    unsigned count;
} fs_views;

/* Whether the link may need views besides the identity, at some SNR. */
bool fs_has_partial_views(const fs_link *link);

/* Refuses a link whose views cannot be listed. */
fadesim_status fs_check_views(const fs_link *link, fadesim_error *error);

/* `snr` is a ratio, and `top` the deepest tilt that the views must serve. */
fadesim_status fs_find_views(const fs_link *link, double snr, double top, fs_arena *arena,
                             fs_views *views, fadesim_error *error);

#endif
