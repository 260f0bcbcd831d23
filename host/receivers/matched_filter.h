/* The front end of every receiver for a linear code, and what the searches add to it. */
#ifndef FS_RECEIVERS_MATCHED_FILTER_H
#define FS_RECEIVERS_MATCHED_FILTER_H

#include "link/link.h"

/* Which gains it assumes in each use of a block. */
typedef enum { FS_EACH_USES_OWN, FS_THE_BLOCKS_MEAN } fs_assumed_gains;

/* Sets the receiver's facts that follow from the front end. */
void fs_design_matched_filter(fs_link *link, fs_assumed_gains assumed);

void fs_matched_filter_stages(const fs_link *link, fs_assumed_gains assumed, fs_recipe *recipe);

/* The front end, and kernels/receivers/candidates.cl. A NULL order takes the atoms as they come. */
void fs_candidate_stages(const fs_link *link, const unsigned char *order, fs_recipe *recipe);

/* The most uses of a block from a port's first symbol to its last. */
unsigned fs_longest_busy_span(const fs_link *link);

/* What FS_THE_BLOCKS_MEAN adds to the link's revision. */
unsigned fs_mean_gains_revision(const fs_link *link);

/* For a search that waits for the whole frame: room for z of each block, and R of each fade. */
void fs_add_frame_record(const fs_link *link, size_t block_coords, fs_sharing sharing,
                         fs_recipe *recipe);

#endif
