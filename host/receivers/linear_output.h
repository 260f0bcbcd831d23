/* What the precoders' linear detectors share. */
#ifndef FS_RECEIVERS_LINEAR_OUTPUT_H
#define FS_RECEIVERS_LINEAR_OUTPUT_H

#include "link/link.h"

/* Whether the receiver must work out each symbol's gain: PSK can be decided without. */
bool fs_sink_needs_gains(const fs_link *link);

/* Sets the facts of a detector whose row has an fs_linear_rule. */
void fs_design_linear_detector(fs_link *link);

/* kernels/receivers/linear_output.cl, and the constants of that rule. */
void fs_linear_output_stages(const fs_link *link, fs_recipe *recipe);

/* The front end for a scheme that sends from one port at a time. */
void fs_sample_combiner_stages(const fs_link *link, fs_recipe *recipe);

/* A part's `describe`, from the help in its row. */
void fs_note_linear_detector(const fs_link *link, const char *label, fs_notes *notes);
void fs_describe_detector(const fs_link *link, fs_text *text, fs_table *table);

/* The front end of a delay line, which keeps every sample. */
void fs_heard_frame_stage(const fs_link *link, fs_recipe *recipe);

#endif
