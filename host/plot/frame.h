/* The scales, ticks and ranges that frame a chart's marks. */
#ifndef FS_PLOT_FRAME_H
#define FS_PLOT_FRAME_H

#include "plot/series.h"

/* Chooses the scale, ticks and range of x. On a logarithmic one, marks at 0 move to `zero_at`. */
fadesim_status fs_frame_x(fs_chart *chart, fadesim_error *error);

/* The range of y, to which it trims the intervals. */
void fs_frame_y(fs_chart *chart);

/* From 0 at the axis's start to 1 at its end, and back. */
double fs_share_of(const fs_axis *axis, double value);
double fs_value_at(const fs_axis *axis, double share);

#endif
