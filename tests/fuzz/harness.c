#include "harness.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void require(bool condition, const char *text)
{
    if (condition)
        return;
    fprintf(stderr, "requirement failed: %s\n", text);
    abort();
}

const char *save_input(const char *name, const void *data, size_t size)
{
    remove(name); /* some file systems flush a file that is truncated */
    FILE *file = fopen(name, "wb");
    REQUIRE(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
    return name;
}

bool accepted(fadesim_status status, const fadesim_error *error)
{
    REQUIRE(status == FADESIM_OK || (status == FADESIM_ERROR_INPUT && *error->message));
    return status == FADESIM_OK;
}

void check_plan(fs_plan *plan)
{
    fadesim_error error = {""};
    if (!accepted(fs_plan_resolve(plan, FS_FOR_RUN, &error), &error))
        return;
    REQUIRE(plan->curve_count > 0);
    for (const fs_curve *curve = plan->curves; curve < plan->curves + plan->curve_count; curve++) {
        REQUIRE(*curve->label && curve->point_count > 0 && isfinite(curve->points[0].snr_db));
        REQUIRE(fs_is_quantity(&curve->link) ||
                (curve->link.frame_bits > 0 && curve->link.bits_per_use > 0));
    }
}
