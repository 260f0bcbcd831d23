/* Compared benchmarks as a gnuplot script: a row for each workload, and a marker for each file. */
#ifndef FS_REPORT_SPEED_CHART_H
#define FS_REPORT_SPEED_CHART_H

#include "base/table.h"
#include "plot/style.h"

bool fs_compares_speeds(const fs_table *verdicts);

/* The rest is as for fs_write_plot_script. */
void fs_write_speed_script(const fs_table *verdicts, const fs_style *style, const char *format,
                           const char *output, fs_text *script);

#endif
