/* An estimator's weights along one axis of a grid, time or frequency. The covariances are products
 * of the two axes', and so are the weights. */
#ifndef FS_CHANNEL_PILOT_FILTERS_H
#define FS_CHANNEL_PILOT_FILTERS_H

#include "link/link.h"

enum { FS_MOST_AXIS_PILOTS = 24, FS_MOST_AXIS_PLACES = 96 };

typedef struct {
    unsigned pilots, places;
    unsigned first_place;           /* of those that count in a mean */
    double at[FS_MOST_AXIS_PILOTS]; /* where each pilot lies */
    double complex among[FS_MOST_AXIS_PILOTS * FS_MOST_AXIS_PILOTS]; /* covariance, by rows */
    double complex with[FS_MOST_AXIS_PLACES][FS_MOST_AXIS_PILOTS];   /* of a place and a pilot */
} fs_pilot_axis;

/* What the estimator assumes of the pilot symbols; and of a group's pairs in so many PRBs. */
void fs_time_axis(const fs_link *link, fs_pilot_axis *axis);
void fs_frequency_axis(const fs_link *link, unsigned prbs, unsigned group, fs_pilot_axis *axis);

/* In seconds: of the profile; and what the estimator assumes. */
double fs_largest_delay(const fs_link *link);
double fs_assumed_delay(const fs_link *link);

/* Linear interpolation between a pilot and the next, which holds beyond the ends. */
typedef struct {
    unsigned first;
    double weights[2];
} fs_interpolation;

fs_interpolation fs_interpolate(const fs_pilot_axis *axis, unsigned place);

/* With its weights w, the means over the places of w c^H, w M w^H and w w^H. */
typedef struct {
    double complex caught;
    double power, noise_gain;
} fs_interpolation_means;

fs_interpolation_means fs_mean_interpolation(const fs_pilot_axis *axis);

/* The covariance's eigenvectors. All is zero past the axis's size. */
typedef struct {
    double strengths[FS_MOST_AXIS_PILOTS];
    double shares[FS_MOST_AXIS_PILOTS]; /* of the places' power that each explains */
    double complex vectors[FS_MOST_AXIS_PILOTS][FS_MOST_AXIS_PILOTS]; /* by mode and pilot */
    double complex weights[FS_MOST_AXIS_PLACES][FS_MOST_AXIS_PILOTS]; /* by place and mode */
} fs_pilot_modes;

/* Spoils the axis's covariance. */
void fs_find_modes(fs_pilot_axis *axis, fs_pilot_modes *modes);

#endif
