/* A chart as a gnuplot script, which users can restyle for a paper. */
#ifndef FS_REPORT_PLOT_H
#define FS_REPORT_PLOT_H

#include "plot/series.h"

/* `format` is "png", "svg" or "pdf". The script writes the picture to `output`, or to standard
 * output if that is NULL. */
void fs_write_plot_script(const fs_chart *chart, const char *format, const char *output,
                          fs_text *script);

#endif
