/* A link has six slots, and a part fills each (docs/architecture.md). A part writes its own group
 * of facts (link/facts.h) and reads the others'. It never asks which part wrote them. */
#ifndef FS_LINK_PART_H
#define FS_LINK_PART_H

#include "base/notes.h"
#include "base/table.h"
#include "link/facts.h"
#include "link/options.h"
#include "link/recipe.h"

/* In the order in which they are designed. */
typedef enum {
    FS_STANDARD,
    FS_CODE,
    FS_SCHEME,
    FS_CHANNEL,
    FS_RECEIVER,
    FS_SAMPLING,
    FS_SLOTS
} fs_slot;

typedef fadesim_status fs_pass(fs_link *link, fs_arena *arena, fadesim_error *error);

/* Any member may be NULL. */
typedef struct {
    /* Two passes over the slots, and either may refuse. `design` sees the slots before its own;
     * `size` sees every design. */
    fs_pass *design, *size;
    /* Before any work: refuses what only a run needs, such as a file that has gone. */
    fadesim_status (*check)(const fs_link *link, fadesim_error *error);
    void (*stages)(const fs_link *link, fs_recipe *recipe);
    /* Its lines in `describe`, with any figures of theirs in the table's last row. */
    void (*describe)(const fs_link *link, fs_text *text, fs_table *table);
    /* What it adds to each row of a result, after the options. */
    void (*columns)(const fs_link *link, fs_table *table);
    /* What the reader of the curve's counts should know. */
    void (*notes)(const fs_link *link, const char *label, fs_notes *notes);
    const struct fs_closed_forms *theory; /* a scheme's (theory/closed_forms.h) */
} fs_part;

/* A row of chain/registry.c: a choice of a slot's option, and the part that it brings. */
typedef struct {
    fs_choice choice;
    const fs_part *part;
    const void *data;             /* tells apart the rows that share a part */
    const fs_part *on[FS_MODELS]; /* a detector has a part for each model that it takes */
    const char *title;            /* a scheme's, in labels */
    const char *detector;         /* a scheme's default, or the one that a standard prescribes */
    const char *code;             /* the one that a standard prescribes */
    const fs_part *on_grid;       /* takes the place of `part` on a standard's grid */
    const char *instead;          /* advice for where it has no part */
} fs_row;

#endif
