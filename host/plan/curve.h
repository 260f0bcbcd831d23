/* One link with its points and its stopping rule. The points hold what has been counted at them. */
#ifndef FS_PLAN_CURVE_H
#define FS_PLAN_CURVE_H

#include "link/link.h"
#include "plan/seeds.h"
#include "stats/stopping.h"

typedef struct {
    double snr_db, ebn0_db;
    double ior_ioc_db; /* NaN unless the standard has that axis */
    fs_tally tally;
    fs_stop stop;
    double seconds;
    bool left_out;  /* by --min-ber or --min-fer */
    fs_seeds seeds; /* empty, unless only some of the curve's have counted here */
} fs_point;

typedef struct {
    const char *label;
    fs_value options[FS_CURVE_OPTIONS]; /* as given; the link has its own as resolved */
    fs_link link;
    fs_stopping rule;
    fs_option_id axis; /* the option that gave the points */
    fs_point *points;
    size_t point_count;
    fs_seeds seeds;    /* of the runs that were merged into it; empty for a single run */
    unsigned revision; /* of the link when the points were counted */
} fs_curve;

/* It was loaded, and its link has been corrected since. */
static inline bool fs_is_outdated(const fs_curve *curve)
{
    return curve->revision != curve->link.revision;
}

/* The option that gives a target for the curve's rate: --ber, --ser or --fer. */
static inline fs_option_id fs_target_option(const fs_curve *curve)
{
    return (fs_option_id)(FS_OPT_BER + (int)curve->rule.rate);
}

/* From the options, once the link is made. */
fadesim_status fs_set_rule(fs_curve *curve, unsigned purposes, fadesim_error *error);

fs_point fs_point_at(const fs_link *link, fs_option_id axis, double decibels);
double fs_point_on_axis(const fs_point *point, fs_option_id axis);

/* Appends a point on the curve's axis, with room for all that it will count. */
fadesim_status fs_add_point(fs_curve *curve, double decibels, fs_arena *arena,
                            fadesim_error *error);

fs_point *fs_find_point(const fs_curve *curve, double snr_db); /* or NULL */

/* A hash of all that decides a curve's counts at a given SNR; and of its link alone. */
uint64_t fs_curve_identity(const fs_curve *curve);
uint64_t fs_link_identity(const fs_curve *curve);

#endif
