/* What follows from a link's scheme alone, without simulating. */
#include "studies/measures.h"

#include "theory/diversity.h"
#include "theory/peaks.h"

#include <math.h>

static fadesim_status check_space_time_code(const fs_claim *claim, const fs_curve *curve,
                                            fadesim_error *error)
{
    (void)claim;
    const fs_link *link = &curve->link;
    if (fs_is_quantity(link) || !fs_has_rank(link))
        return fs_refuse(error, "is the rank of a space-time code; for anything else use slope");
    return FADESIM_OK;
}

static fadesim_status diversity_order(const fs_question *question, fs_estimate *measured,
                                      fadesim_error *error)
{
    (void)error;
    const fs_link *link = &question->curve->link;
    const fs_diversity found = fs_diversity_of(link);
    *measured = fs_exactly(found.searched ? (double)found.least_rank * link->rx : NAN);
    return FADESIM_OK;
}

static fadesim_status peak_gap(const fs_question *question, fs_estimate *measured,
                               fadesim_error *error)
{
    (void)error;
    *measured = fs_exactly(fs_peak_to_average_db(&question->base->link) -
                           fs_peak_to_average_db(&question->curve->link));
    return FADESIM_OK;
}

const fs_measure fs_diversity_order = {"diversity", "order", false, check_space_time_code,
                                       diversity_order};
const fs_measure fs_peak_gap = {"peak-gap", "dB", true, fs_check_is_link, peak_gap};
