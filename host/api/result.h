#ifndef FS_API_RESULT_H
#define FS_API_RESULT_H

#include "api/columns.h"
#include "run/job.h"

struct fadesim_result {
    fs_job job;
    fs_column *columns;             /* in the table's arena */
    size_t column_count, row_count; /* of `columns` */

    /* Rows cost their closed forms, so those of a progress function are made only if read. */
    bool stale;
    const fadesim_position *position;
};

/* Sets *result to an empty one, or to NULL. */
fadesim_status fs_result_create(const fs_job_kind *kind, fadesim_result **result,
                                fadesim_error *error);

/* Makes the rows of a result whose work ended with `status`, and returns that. After a failure
 * other than a cancellation, it destroys the result instead and sets it to NULL. */
fadesim_status fs_result_finish(fadesim_result **result, fadesim_status status,
                                fadesim_error *error);

/* Brings the table and the columns of a stale result up to date. */
fadesim_status fs_result_refresh(const fadesim_result *result, fadesim_error *error);

/* Refuses a result that has no tallies to be "merged" or "solved". */
fadesim_status fs_check_counts(const fadesim_result *result, const char *use, fadesim_error *error);

#endif
