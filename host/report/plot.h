/* A chart as a gnuplot script, which users can restyle for a paper. */
#ifndef FS_REPORT_PLOT_H
#define FS_REPORT_PLOT_H

#include "plot/series.h"

/* `format` is "png", "svg" or "pdf". The script writes the picture to `output`, or to standard
 * output if that is NULL. */
void fs_write_plot_script(const fs_chart *chart, const char *format, const char *output,
                          fs_text *script);

/* For other kinds of chart: such a script's start, for a page `height` cm high; and a user's text.
 */
void fs_begin_script(const fs_style *style, double height, const char *format, const char *output,
                     fs_text *script);
void fs_write_quoted(const char *text, fs_text *script);
void fs_write_tick(const char *text, fs_text *script);

#endif
