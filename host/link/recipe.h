/* A link's program, before a device is chosen: kernel files in order, with the constants, tables
 * and per-frame arrays that they use. device/source.h turns it into OpenCL C. */
#ifndef FS_LINK_RECIPE_H
#define FS_LINK_RECIPE_H

#include "base/arena.h"
#include "base/text.h"

#include <complex.h>

enum { FS_MAX_POINTS = 32 }; /* in a launch */

enum { FS_GENERAL_ROOM = 32 };

/* Each is a vector of lanes, but for FS_BYTES, which serve the lanes in turn. */
typedef enum {
    FS_SHORTS,
    FS_UINTS,
    FS_INTS,
    FS_FLOATS,
    FS_COMPLEXES,
    FS_NOISY,
    FS_BYTES
} fs_element;

typedef enum {
    FS_OWN,      /* each work-item has one */
    FS_UNROLLED, /* the same, and only constants index it, so it can live in registers */
    FS_LENT,     /* each has one, and the rest of its team can reach it */
    FS_SHARED,   /* each team has one */
} fs_sharing;

typedef struct {
    const char *name;
    fs_element element;
    fs_sharing sharing;
    size_t count;
    size_t gpu_count; /* in the GPU form; 0 if that is the same */
} fs_array;

typedef struct {
    const char *name;
    fs_element element; /* FS_UINTS or FS_FLOATS */
    fs_text words;
    bool is_argument; /* it stays out of the source, so that another value needs no new build */
} fs_constant_table;

/* Plain loops are left to the compiler, and middling ones are unrolled only on a CPU. */
typedef enum { FS_PLAIN_LOOPS, FS_MIDDLING_LOOPS, FS_UNROLLED_LOOPS } fs_loops;

/* gains (rows by columns) = basis (rows by terms) times coefficients, for so many frames at once.
 */
typedef struct {
    const fs_constant_table *basis; /* NULL unless CLBlast does the product */
    size_t rows, terms, frames, columns;
} fs_product_shape;

/* Gains that the kernel does not make itself. */
typedef struct {
    size_t floats;
    fadesim_status (*load)(const void *source, float *gains, fadesim_error *error); /* or zeros */
    const void *source;
    int boost_bits; /* they are loaded 2 to this times larger, and the noise follows them */
} fs_given_gains;

/* A zeroed recipe is empty. Additions never fail on the spot; ask fs_recipe_check at the end.
 * Names are not copied. */
typedef struct {
    fs_arena arena;
    fs_text constants;
    const char **stages, **names;
    fs_array *arrays;
    fs_constant_table **tables;
    size_t stage_count, name_count, array_count, table_count;

    /* Set before anything is added, for a program that serves many links. Numbers then become
     * values, unless this says that they size the source, and loops stay rolled. */
    bool (*fixes)(const char *name);

    /* Likewise: a decoder may not look at the message, and so never stops early. */
    bool blind;

    unsigned points;         /* most SNR points in a launch */
    unsigned team;           /* the work-items that a trellis would keep busy; 0 if there is none */
    bool outgrows_registers; /* that trellis is too large for one work-item of a GPU */
    unsigned group_team; /* if not 0, a team is a work-group of this size, and keeps its own pace */
    bool register_hungry;   /* runs best with no more lanes than one register holds */
    size_t reworked_bytes;  /* of a frame, that a stage passes over many times in a row */
    size_t trace_words;     /* per frame; 0 unless tracing */
    size_t histogram_words; /* that a launch counts, beside its sums */
    fs_given_gains given;
    fs_product_shape product;

    bool failed;
    bool outgrown;             /* a general program has no room for this link */
    const char *given_twice;   /* a name or a stage */
    fs_constant_table dropped; /* stands in for tables once memory has run out */
} fs_recipe;

/* A file under kernels/, without ".cl". */
void fs_recipe_stage(fs_recipe *recipe, const char *stage);

void fs_recipe_int(fs_recipe *recipe, const char *name, long long value);
void fs_recipe_float(fs_recipe *recipe, const char *name, double value);

/* The length of a local array that holds `count`; in a general program, FS_GENERAL_ROOM. */
void fs_recipe_room(fs_recipe *recipe, const char *name, size_t count);

/* A number that is read at run time, as VALUE(f, name). Only sizes, and the case that a number
 * falls in, such as 0, need to be constants. */
void fs_recipe_value(fs_recipe *recipe, const char *name, fs_element element, double value);

/* Defines `name` as a `for` of that kind. */
void fs_recipe_loops(fs_recipe *recipe, const char *name, fs_loops loops);

/* For a stage that a team can share. The program's team is the largest that any stage asks for. */
void fs_recipe_team(fs_recipe *recipe, unsigned team, bool outgrows_registers);

void fs_recipe_array(fs_recipe *recipe, const char *name, fs_element element, fs_sharing sharing,
                     size_t count);

/* Gives the array that was added last another size in the GPU form. */
void fs_recipe_gpu_count(fs_recipe *recipe, size_t count);

/* A new, empty table, and the way to fill it. */
fs_constant_table *fs_recipe_table(fs_recipe *recipe, const char *name, fs_element element);
void fs_push_constant(fs_constant_table *table, double value);
void fs_push_complex(fs_constant_table *table, double complex value); /* as its two parts */

/* A table that stays out of the source. */
fs_constant_table *fs_recipe_data(fs_recipe *recipe, const char *name, fs_element element);

/* A table of the two parts of exp(-2 pi j n / count), for each n below count. */
void fs_recipe_phasors(fs_recipe *recipe, const char *name, unsigned count);

size_t fs_array_bytes(const fs_array *array); /* for one frame */
size_t fs_recipe_frame_bytes(const fs_recipe *recipe);

fadesim_status fs_recipe_check(const fs_recipe *recipe, fadesim_error *error);
void fs_recipe_free(fs_recipe *recipe);

#endif
