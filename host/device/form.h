/* How a recipe is laid on a device: lanes, teams, work-groups, and where each array lives.
 * No choice made here changes a count. */
#ifndef FS_DEVICE_FORM_H
#define FS_DEVICE_FORM_H

#include "device/device.h"
#include "link/recipe.h"

/* What the user and the job ask for; zeroed, everything is tuned. */
typedef struct {
    unsigned lanes;
    enum { FS_ANY_LAYOUT, FS_FRAMES_LAYOUT, FS_STATES_LAYOUT } layout;
    uint64_t batch;
    enum { FS_NEVER_GENERAL, FS_GENERAL_AT_FIRST, FS_ALWAYS_GENERAL } general; /* where it serves */
    bool brief; /* so little work that compiling would take longer */
} fs_tuning;

typedef enum { FS_IN_PRIVATE, FS_IN_LOCAL, FS_IN_SCRATCH } fs_space;

/* Work-items' own arrays interleave, so that a GPU's reads coalesce. Those that a team reads lie
 * one after another, for the same reason. */
typedef struct {
    fs_space space;
    size_t offset; /* in the work-group's scratch */
    size_t copies; /* in the work-group; 0 until it is placed */
    bool interleaved;
} fs_placement;

typedef struct {
    unsigned lanes, team, group_size;
    unsigned chains; /* random draws in flight at once */
    size_t groups;   /* the most that a launch uses */
    size_t group_scratch_bytes;
    bool narrow;  /* the processor has AVX2's 16 registers of 8 lanes, and they are all in use */
    bool spreads; /* a team takes fewer frames than it has members, if the launch has few */
    bool long_vectors; /* the compiler is Clang, whose vectors may have more than 16 elements */
    bool optimised;
    bool quick; /* to build, on a device that takes_quick_builds */
} fs_kernel_form;

/* Fills a zeroed placement for each of the recipe's arrays. */
fs_kernel_form fs_choose_form(const fs_recipe *recipe, const fs_device_info *device,
                              const fs_tuning *tuning, fs_placement *places);

static inline fs_array fs_array_in(const fs_kernel_form *form, fs_array array)
{
    if (form->lanes == 1 && array.gpu_count > 0)
        array.count = array.gpu_count;
    return array;
}

static inline size_t fs_group_frames(const fs_kernel_form *form)
{
    return (size_t)form->lanes * form->group_size;
}

/* The frames for which a launch starts another work-group. */
static inline size_t fs_least_group_frames(const fs_kernel_form *form)
{
    return fs_group_frames(form) / (form->spreads ? form->team : 1);
}

#endif
