#include "device/form.h"

enum {
    MOST_LANES = 16,
    GPU_GROUP = 64,
    MOST_TEAM = 64,
    SPREAD_FROM_TEAM = 32, /* smaller teams with shorter frames have short turns anyway */
    SPREAD_FROM_FRAME_BYTES = 512 << 10,
    GROUPS_PER_UNIT = 16,
    FEWEST_GROUPS_PER_UNIT = 3,
    FEWEST_TEAMS_PER_UNIT =
        2, /* if each is a large group; the second level of cache holds the rest */
    UNIT_CACHE_BYTES = 192 << 10, /* on NVIDIA's cards from sm_80 on, roughly */
    ALIGNMENT = 128,
    GPU_PRIVATE_BYTES = 448,
    CPU_PRIVATE_BYTES = 256 << 10, /* a group's share the stack of one of PoCL's threads */
    MOST_LOCAL_BYTES = 24 << 10,
    CPU_SCRATCH_BYTES = 160 << 20,
};

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Small arrays get the fast memory first. */
static size_t smallest_unplaced(const fs_recipe *recipe, const fs_kernel_form *form,
                                const fs_placement *places)
{
    size_t smallest = 0;
    size_t least_bytes = SIZE_MAX;
    for (size_t i = 0; i < recipe->array_count; i++) {
        const fs_array array = fs_array_in(form, recipe->arrays[i]);
        if (places[i].copies == 0 && fs_array_bytes(&array) < least_bytes) {
            smallest = i;
            least_bytes = fs_array_bytes(&array);
        }
    }
    return smallest;
}

static void place_arrays(const fs_recipe *recipe, const fs_device_info *device,
                         fs_kernel_form *form, fs_placement *places)
{
    size_t private_left = device->is_cpu ? CPU_PRIVATE_BYTES / form->group_size : GPU_PRIVATE_BYTES;
    size_t local_left = least(device->local_bytes / 2, MOST_LOCAL_BYTES);
    form->group_scratch_bytes = 0;

    for (size_t turn = 0; turn < recipe->array_count; turn++) {
        const size_t i = smallest_unplaced(recipe, form, places);
        const fs_array array = fs_array_in(form, recipe->arrays[i]);
        const size_t bytes = fs_array_bytes(&array) * (array.element == FS_BYTES ? 1 : form->lanes);
        const fs_sharing sharing = form->team > 1 ? array.sharing : FS_OWN;
        const size_t copies =
            form->group_size / (sharing == FS_SHARED && form->team > 1 ? form->team : 1);
        const bool in_registers = array.sharing == FS_UNROLLED;
        if (in_registers || (sharing == FS_OWN && bytes <= private_left)) {
            private_left -= in_registers ? 0 : bytes;
            places[i] = (fs_placement){FS_IN_PRIVATE, 0, 1, false};
        } else if (sharing == FS_SHARED && bytes * copies <= local_left) {
            local_left -= bytes * copies;
            places[i] = (fs_placement){FS_IN_LOCAL, 0, copies, false};
        } else {
            places[i] =
                (fs_placement){FS_IN_SCRATCH, form->group_scratch_bytes, copies, sharing == FS_OWN};
            form->group_scratch_bytes += (bytes * copies + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        }
    }
}

/* Many groups hide the wait for memory. But a few are faster if their frames then stay in the
 * cache. */
static size_t groups_per_unit(const fs_recipe *recipe, const fs_device_info *device,
                              const fs_kernel_form *form)
{
    if (device->nvidia_arch < 80 || recipe->reworked_bytes == 0)
        return GROUPS_PER_UNIT;
    const size_t cached = UNIT_CACHE_BYTES / (recipe->reworked_bytes * fs_group_frames(form));
    if (recipe->group_team > 0 && form->team > 1)
        return cached < FEWEST_TEAMS_PER_UNIT ? FEWEST_TEAMS_PER_UNIT
                                              : least(cached, GROUPS_PER_UNIT);
    return cached < FEWEST_GROUPS_PER_UNIT ? GROUPS_PER_UNIT : least(cached, GROUPS_PER_UNIT);
}

static unsigned tuned_lanes(const fs_recipe *recipe, const fs_device_info *device)
{
    if (!device->is_cpu)
        return 1;
    return recipe->register_hungry && device->native_lanes < MOST_LANES ? 8 : MOST_LANES;
}

static bool wants_team(const fs_recipe *recipe, const fs_device_info *device,
                       const fs_tuning *tuning)
{
    if (recipe->team == 0 || tuning->layout == FS_FRAMES_LAYOUT)
        return false;
    return tuning->layout == FS_STATES_LAYOUT || (!device->is_cpu && recipe->outgrows_registers);
}

/* Oclgrind miscompiles optimised kernels. PoCL builds a plain one in a third of the time, but the
 * variables of a whole team might then overflow its stack. */
static bool worth_optimising(const fs_kernel_form *form, const fs_device_info *device,
                             const fs_tuning *tuning)
{
    return !device->is_simulator && !(tuning->brief && device->is_pocl && form->group_size == 1);
}

/* A GPU in the processor takes its memory from everything else on the machine. */
static size_t scratch_budget(const fs_device_info *device)
{
    const size_t share =
        device->memory_bytes / (device->is_gpu && device->shares_host_memory ? 8 : 2);
    return least(device->is_cpu ? CPU_SCRATCH_BYTES : SIZE_MAX,
                 least(device->largest_buffer, share));
}

static size_t most_groups(const fs_recipe *recipe, const fs_device_info *device,
                          const fs_tuning *tuning, const fs_kernel_form *form)
{
    const size_t trace_bytes = fs_group_frames(form) * recipe->trace_words * sizeof(uint32_t);
    /* The host reads a trace in small pieces, however large the device. */
    const size_t budget = least(scratch_budget(device), trace_bytes ? CPU_SCRATCH_BYTES : SIZE_MAX);
    size_t groups = least(groups_per_unit(recipe, device, form) * device->compute_units,
                          budget / (form->group_scratch_bytes + trace_bytes + 1));
    if (groups > device->compute_units)
        groups -= groups % device->compute_units;
    if (tuning->batch > 0)
        groups = least(groups, (tuning->batch - 1) / fs_least_group_frames(form) + 1);
    return groups > 0 ? groups : 1;
}

fs_kernel_form fs_choose_form(const fs_recipe *recipe, const fs_device_info *device,
                              const fs_tuning *tuning, fs_placement *places)
{
    fs_kernel_form form = {.lanes = tuning->lanes ? tuning->lanes : tuned_lanes(recipe, device),
                           .team = 1,
                           .group_size = device->is_cpu ? 1 : GPU_GROUP};
    if (wants_team(recipe, device, tuning)) {
        form.lanes = 1;
        form.team = recipe->team > 1 ? (unsigned)least(recipe->team, MOST_TEAM) : 2;
        form.team = recipe->group_team > 0 ? recipe->group_team : form.team;
        form.group_size = form.team > form.group_size ? form.team : form.group_size;
    }
    while (form.group_size > 1 && form.group_size > device->largest_group)
        form.group_size /= 2;

    /* Long frames run in fewer lanes, so that memory stays bounded and every unit has work. */
    const size_t budget = scratch_budget(device);
    const size_t frame_bytes =
        fs_recipe_frame_bytes(recipe) + recipe->trace_words * sizeof(uint32_t);
    while (fs_group_frames(&form) > 1 &&
           frame_bytes * fs_group_frames(&form) * device->compute_units > budget)
        *(form.lanes > 1 ? &form.lanes : &form.group_size) /= 2;
    form.team = (unsigned)least(form.team, form.group_size);
    form.spreads = form.team > 1 && recipe->trace_words == 0 &&
                   (form.team >= SPREAD_FROM_TEAM || frame_bytes >= SPREAD_FROM_FRAME_BYTES);
    form.chains = device->is_cpu && !recipe->fixes && form.lanes <= device->native_lanes ? 2 : 1;
    form.narrow = device->is_cpu && device->native_lanes == 8 && form.lanes >= 8;
    form.long_vectors = device->is_cpu && device->is_pocl && form.lanes >= 8;
    form.optimised = worth_optimising(&form, device, tuning);
    form.quick = device->takes_quick_builds && form.group_size == 1;
    place_arrays(recipe, device, &form, places);
    form.groups = most_groups(recipe, device, tuning, &form);
    return form;
}
