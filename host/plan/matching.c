#include "plan/matching.h"

#include <string.h>

enum { SAME_SEED = 1, SAME_LABEL = 2 };

static int likeness(const fs_curve *a, const fs_curve *b)
{
    return (a->options[FS_OPT_SEED].count == b->options[FS_OPT_SEED].count ? SAME_SEED : 0) +
           (strcmp(a->label, b->label) == 0 ? SAME_LABEL : 0);
}

static uint64_t *identities_of(const fs_plan *plan, fs_arena *arena)
{
    uint64_t *identities = FS_NEW(arena, uint64_t, plan->curve_count);
    for (size_t i = 0; identities && i < plan->curve_count; i++)
        identities[i] = fs_link_identity(&plan->curves[i]);
    return identities;
}

fadesim_status fs_match_curves(const fs_plan *plan, const fs_plan *others, fs_arena *arena,
                               fs_curve ***partners, fadesim_error *error)
{
    const uint64_t *own = identities_of(plan, arena);
    const uint64_t *theirs = identities_of(others, arena);
    bool *taken = FS_NEW(arena, bool, others->curve_count);
    *partners = FS_NEW(arena, fs_curve *, plan->curve_count);
    if (!own || !theirs || !taken || !*partners)
        return fs_no_memory(error);
    for (int wanted = SAME_LABEL + SAME_SEED; wanted >= 0; wanted--)
        for (size_t i = 0; i < plan->curve_count; i++)
            for (size_t k = 0; k < others->curve_count && !(*partners)[i]; k++)
                if (own[i] == theirs[k] && !taken[k] &&
                    likeness(&plan->curves[i], &others->curves[k]) == wanted) {
                    (*partners)[i] = &others->curves[k];
                    taken[k] = true;
                }
    return FADESIM_OK;
}

static const char *shown(const fs_curve *curve, fs_option_id id, fs_decimal *buffer)
{
    return curve->link.options[id].set ? fs_value_text(id, &curve->link.options[id], buffer)
                                       : "none";
}

static bool differ_in(const fs_curve *a, const fs_curve *b, fs_option_id id)
{
    fs_decimal buffers[2];
    const char *contents[] = {a->link.options[id].content, b->link.options[id].content};
    if (contents[0] && contents[1])
        return strcmp(contents[0], contents[1]) != 0;
    return strcmp(shown(a, id, &buffers[0]), shown(b, id, &buffers[1])) != 0;
}

fadesim_status fs_refuse_unmatched(const fs_curve *curve, const fs_plan *others, const char *place,
                                   fadesim_error *error)
{
    const fs_curve *nearest = others->curves;
    size_t fewest = SIZE_MAX;
    fs_option_id cause = 0;
    for (const fs_curve *other = nearest; other < others->curves + others->curve_count; other++) {
        size_t count = 0;
        fs_option_id first = 0;
        for (fs_option_id id = FS_LINK_OPTIONS; id-- > 0;)
            if (differ_in(curve, other, id)) {
                count++;
                first = id;
            }
        if (count < fewest) {
            fewest = count;
            nearest = other;
            cause = first;
        }
    }
    fs_decimal buffers[2];
    if (fewest == 0)
        return fs_refuse(error, "the curve '%.60s' has no partner of its own in %s", curve->label,
                         place);
    return fs_refuse(
        error,
        "the link of '%.60s' is not in %s: it has --%s %.60s, and the nearest there has %.60s%s",
        curve->label, place, fs_option_table[cause].name, shown(curve, cause, &buffers[0]),
        shown(nearest, cause, &buffers[1]),
        nearest->link.options[cause].content ? ", with other content" : "");
}
