/* Which axis of an array of gains is which (docs/channels.md). */
#ifndef FS_INPUTS_GAINS_AXES_H
#define FS_INPUTS_GAINS_AXES_H

#include "arrays/array.h"

typedef enum { FS_FADES_AXIS, FS_USES_AXIS, FS_RX_AXIS, FS_TX_AXIS, FS_GAINS_AXES } fs_gains_axis;

enum { FS_MOST_ANTENNAS = 128, FS_NO_AXIS = -1 };

/* Some of the axes, in an array's order. */
typedef struct {
    unsigned count;
    fs_gains_axis of[FS_GAINS_AXES];
} fs_axis_names;

/* What a link asks of its gains. */
typedef struct {
    fs_axis_names names; /* none, unless the user gave them */
    uint64_t uses;       /* of a frame; the gains have as many, or 1 */
    uint64_t rx, tx;     /* an rx of 0 leaves it to the gains */
} fs_wanted_gains;

typedef struct {
    int places[FS_GAINS_AXES]; /* among the array's axes, or FS_NO_AXIS */
    uint64_t lengths[FS_GAINS_AXES];
} fs_gains_axes;

/* From text such as "rx,tx,fades", and back. */
fadesim_status fs_parse_axis_names(const char *text, fs_axis_names *names, fadesim_error *error);
typedef struct {
    char text[24];
} fs_axes_text;
fs_axes_text fs_text_of_axis_names(const fs_axis_names *names);

/* Refuses a shape that can be read in no way that the link takes, or in two. */
fadesim_status fs_find_gains_axes(const fs_shape *shape, const fs_wanted_gains *wanted,
                                  fs_gains_axes *axes, fadesim_error *error);

/* Refuses lengths that the link does not take. */
fadesim_status fs_check_gains_axes(const uint64_t lengths[FS_GAINS_AXES],
                                   const fs_wanted_gains *wanted, fadesim_error *error);

#endif
