/* Error-rate curves as a gnuplot script, which users can restyle for a paper. */
#ifndef FS_REPORT_PLOT_H
#define FS_REPORT_PLOT_H

#include "link/value.h"
#include "report/series.h"

/* From --title, --x, --y and the limits among a run's options; refuses limits that make no sense.
 */
fadesim_status fs_plot_from_options(const fs_value *options, fs_option_id default_axis,
                                    fs_plot *plot, fadesim_error *error);

/* A script that draws a curve for each label. `format` is "png", "svg" or "pdf". It writes the
 * picture to `output`, or to standard output if that is NULL. */
void fs_write_plot_script(const fs_table *table, const fs_plot *wanted, const char *format,
                          const char *output, fs_text *script);

#endif
