/* From options to a link: the parts in their order. */
#ifndef FS_CHAIN_DESIGN_H
#define FS_CHAIN_DESIGN_H

#include "link/link.h"

/* `options` has FS_LINK_OPTIONS values. The link lives as long as the arena and their texts. */
fadesim_status fs_link_create(const fs_value *options, fs_arena *arena, fs_link *link,
                              fadesim_error *error);

/* The same with rows that are not in the registry, for the slots where `own` has one. */
fadesim_status fs_link_create_with(const fs_row *const own[FS_SLOTS], const fs_value *options,
                                   fs_arena *arena, fs_link *link, fadesim_error *error);

/* The same for a link whose channel is a user's signals. */
fadesim_status fs_link_create_decoding(fs_decoding_facts decoding, const fs_value *options,
                                       fs_arena *arena, fs_link *link, fadesim_error *error);

/* What its parts refuse before a run. */
fadesim_status fs_link_check(const fs_link *link, fadesim_error *error);

/* Their columns in a row of results, and their notes on a curve's counts. */
void fs_link_columns(const fs_link *link, fs_table *table);
void fs_link_notes(const fs_link *link, const char *label, fs_notes *notes);

/* The --sampling that draws this link's rare errors on purpose; NULL if none covers it. */
const char *fs_biased_sampling_for(const fs_value *options);

#endif
