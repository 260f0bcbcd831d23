#include "inputs/gains_axes.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define FOUR_LENGTHS "(%" PRIu64 ", %" PRIu64 ", %" PRIu64 ", %" PRIu64 ")"

static const char *const axis_names[FS_GAINS_AXES] = {"fades", "uses", "rx", "tx"};
static const fs_axis_names held = {3, {FS_FADES_AXIS, FS_RX_AXIS, FS_TX_AXIS}};
static const fs_axis_names varying = {4, {FS_FADES_AXIS, FS_USES_AXIS, FS_RX_AXIS, FS_TX_AXIS}};
static const fs_axis_names fades_alone = {1, {FS_FADES_AXIS}};

fadesim_status fs_parse_axis_names(const char *text, fs_axis_names *names, fadesim_error *error)
{
    static const char separators[] = ", ()[]";
    bool named[FS_GAINS_AXES] = {0};
    *names = (fs_axis_names){0};
    while (*(text += strspn(text, separators)) || names->count == 0) {
        const size_t length = strcspn(text, separators);
        fs_gains_axis axis = 0;
        while (axis < FS_GAINS_AXES && (length != strlen(axis_names[axis]) ||
                                        strncasecmp(text, axis_names[axis], length) != 0))
            axis++;
        if (axis == FS_GAINS_AXES || named[axis])
            return fs_refuse(error, "must list some of fades, uses, rx and tx, each at most once, "
                                    "as in rx,tx,fades");
        named[axis] = true;
        names->of[names->count++] = axis;
        text += length;
    }
    return FADESIM_OK;
}

fs_axes_text fs_text_of_axis_names(const fs_axis_names *names)
{
    fs_axes_text shown = {""};
    for (size_t i = 0, length = 0; i < names->count; i++)
        length += (size_t)snprintf(shown.text + length, sizeof shown.text - length, "%s%s",
                                   i > 0 ? "," : "", axis_names[names->of[i]]);
    return shown;
}

fadesim_status fs_check_gains_axes(const uint64_t lengths[FS_GAINS_AXES],
                                   const fs_wanted_gains *wanted, fadesim_error *error)
{
    const uint64_t rx = lengths[FS_RX_AXIS];
    const uint64_t uses = lengths[FS_USES_AXIS];
    if (!wanted->rx && rx > FS_MOST_ANTENNAS)
        return fs_refuse(error,
                         "its shape gives %" PRIu64
                         " receive antennas, and the limit is %d; see --channel-axes",
                         rx, FS_MOST_ANTENNAS);
    if ((wanted->rx && rx != wanted->rx) || lengths[FS_TX_AXIS] != wanted->tx)
        return fs_refuse(error,
                         "its shape gives (rx, tx) = (%" PRIu64 ", %" PRIu64
                         "), and this link needs (%" PRIu64 ", %" PRIu64
                         "); see --rx, --tx and --channel-axes (such as rx,tx,fades)",
                         rx, lengths[FS_TX_AXIS], wanted->rx ? wanted->rx : rx, wanted->tx);
    if (uses > 1 && uses != wanted->uses)
        return fs_refuse(error,
                         "its shape has %" PRIu64 " uses a fade, and this link's frames have "
                         "%" PRIu64 "; see --frame-symbols and --channel-axes",
                         uses, wanted->uses);
    return FADESIM_OK;
}

/* Pairs axes with names in order. The longer list gives only its members that are in the set of
 * bits `kept`. False unless the two then match, and every axis left out has length 1. */
static bool pair_up(const fs_shape *shape, const fs_axis_names *names, unsigned kept,
                    fs_gains_axes *axes)
{
    const bool extra_axes = shape->dimensions > names->count;
    *axes = (fs_gains_axes){{FS_NO_AXIS, FS_NO_AXIS, FS_NO_AXIS, FS_NO_AXIS}, {1, 1, 1, 1}};
    if ((unsigned)__builtin_popcount(kept) != (extra_axes ? names->count : shape->dimensions))
        return false;
    for (unsigned i = 0, paired = 0; i < (extra_axes ? shape->dimensions : names->count); i++) {
        if (kept >> i & 1) {
            const unsigned place = extra_axes ? i : paired;
            const fs_gains_axis axis = names->of[extra_axes ? paired : i];
            axes->places[axis] = (int)place;
            axes->lengths[axis] = shape->lengths[place];
            paired++;
        } else if (extra_axes && shape->lengths[i] != 1) {
            return false;
        }
    }
    return true;
}

/* The best readings so far that the link takes. */
typedef struct {
    const fs_shape *shape;
    const fs_wanted_gains *wanted;
    fs_gains_axes first, rival;
    bool found, has_rival;
} readings;

/* A single fade is a last resort, unless it is a square matrix. */
static bool is_likely(const fs_gains_axes *axes)
{
    const uint64_t *lengths = axes->lengths;
    return lengths[FS_FADES_AXIS] > 1 ||
           (lengths[FS_USES_AXIS] == 1 && lengths[FS_RX_AXIS] == lengths[FS_TX_AXIS]);
}

static void consider(readings *all, const fs_axis_names *names, uint64_t least_uses)
{
    const unsigned dimensions = all->shape->dimensions;
    const unsigned longer = dimensions > names->count ? dimensions : names->count;
    for (unsigned kept = 0; kept < 1U << longer; kept++) {
        fs_gains_axes axes;
        if (!pair_up(all->shape, names, kept, &axes) || axes.lengths[FS_USES_AXIS] < least_uses ||
            fs_check_gains_axes(axes.lengths, all->wanted, NULL) != FADESIM_OK)
            continue;
        if (!all->found || is_likely(&axes) > is_likely(&all->first)) {
            *all = (readings){all->shape, all->wanted, .first = axes, .found = true};
        } else if (is_likely(&axes) == is_likely(&all->first) &&
                   memcmp(axes.lengths, all->first.lengths, sizeof axes.lengths) != 0) {
            all->rival = axes;
            all->has_rival = true;
        }
    }
}

/* Gains that would suit a link with other antennas are not bent to fit this one. */
static bool suits_other_antennas(const uint64_t lengths[FS_GAINS_AXES], uint64_t uses)
{
    return lengths[FS_RX_AXIS] <= FS_MOST_ANTENNAS && lengths[FS_TX_AXIS] <= FS_MOST_ANTENNAS &&
           (lengths[FS_USES_AXIS] == 1 || lengths[FS_USES_AXIS] == uses);
}

/* The readings in which axes of length 1 are missing or extra. `plain` has none, if there is one.
 */
static void consider_others(readings *all, const fs_gains_axes *plain)
{
    const fs_axis_names *named = &all->wanted->names;
    if (named->count > 0) {
        consider(all, named, 1);
        return;
    }
    if (!plain || !suits_other_antennas(plain->lengths, all->wanted->uses)) {
        consider(all, &held, 1);
        consider(all, &fades_alone, 1);
    }
    consider(all, &varying, 2);
}

/* (fades, uses, tx), as NumPy squeezes a trace, would pass for as many receive antennas. */
static fadesim_status check_rx_are_not_uses(const fs_gains_axes *axes,
                                            const fs_wanted_gains *wanted, fadesim_error *error)
{
    enum { MOST_LIKELY_RX = 8 };
    const uint64_t rx = axes->lengths[FS_RX_AXIS];
    if (wanted->rx || wanted->names.count > 0 || rx != wanted->uses || rx <= MOST_LIKELY_RX ||
        axes->lengths[FS_USES_AXIS] > 1)
        return FADESIM_OK;
    return fs_refuse(error,
                     "its axis of length %" PRIu64
                     " can be receive antennas or a frame's uses; say which with --rx %" PRIu64
                     " or --channel-axes fades,uses,tx",
                     rx, rx);
}

fadesim_status fs_find_gains_axes(const fs_shape *shape, const fs_wanted_gains *wanted,
                                  fs_gains_axes *axes, fadesim_error *error)
{
    const bool named = wanted->names.count > 0;
    const fs_axis_names *usual = shape->dimensions == varying.count ? &varying : &held;
    const fs_axis_names *names = named ? &wanted->names : usual;
    /* MATLAB drops the last axes, so those are the first to be thought missing. */
    const bool has_plain =
        named ? shape->dimensions <= names->count : shape->dimensions == names->count;
    if (has_plain && pair_up(shape, names, (1U << shape->dimensions) - 1, axes) &&
        fs_check_gains_axes(axes->lengths, wanted, NULL) == FADESIM_OK)
        return check_rx_are_not_uses(axes, wanted, error);
    readings all = {.shape = shape, .wanted = wanted};
    consider_others(&all, has_plain ? axes : NULL);
    const uint64_t *first = all.first.lengths;
    const uint64_t *rival = all.rival.lengths;
    if (all.has_rival)
        return fs_refuse(error,
                         "its shape %s can be (fades, uses, rx, tx) = " FOUR_LENGTHS
                         " or " FOUR_LENGTHS "; say which with --channel-axes",
                         fs_text_of_shape(shape).text, first[0], first[1], first[2], first[3],
                         rival[0], rival[1], rival[2], rival[3]);
    if (all.found) {
        *axes = all.first;
        return FADESIM_OK;
    }
    if (shape->dimensions == names->count)
        return fs_check_gains_axes(axes->lengths, wanted, error);
    return fs_refuse(error,
                     "its shape %s is not (%s) for this link, with %" PRIu64 " tx and %" PRIu64
                     " uses a frame; see --rx, --tx and --channel-axes (such as rx,tx,fades)",
                     fs_text_of_shape(shape).text,
                     named ? fs_text_of_axis_names(names).text
                           : "fades, rx, tx) or (fades, uses, rx, tx",
                     wanted->tx, wanted->uses);
}
