/* What every stage knows about the frames in its lanes.
 *
 * A stage's arrays, tables and values are declared by the host (link/recipe.h), which puts each in
 * private, local, constant or global memory as its size and the device allow. Read them through
 * AT, TABLE and VALUE.
 *
 * Each work-item sends and receives frames of its own. In the states layout, a team of TEAM
 * work-items then searches the trellises of its members' frames together, one after another:
 * inside FOR_EACH_OWNER, LENT reaches the owner's arrays, FOR_SHARE shares out a loop, and the
 * members meet at team_sync. In the frames layout TEAM is 1, and all of that vanishes. */
typedef struct {
    ulong seed;
    vulong number;           /* which frame of the run each lane holds */
    uint points;             /* SNR points that share these draws, at most POINTS */
    constant float *sigma;   /* sqrt(N0) of each point */
    uint burst_frame, block; /* that are being sent; only bursts and grids keep count */
    uint member, owner;      /* places in the team */
    uint owners;             /* no member from this place on has a frame that counts */
    global const uint *tables;
    global const float *given; /* gains that were measured, or multiplied out by CLBlast */
    global const uint *bias;   /* for importance sampling */
    uint place;                /* of the first lane in this launch */
    global uint *trace;        /* the first lane's record */
    FRAME_ARRAYS
} frame;

#define AT(f, array, i) (f)->array[(i)*array##_STRIDE]
#define TABLE(f, table, i) table##_TABLE(f)[i]
#define VALUE(f, name) TABLE(f, name, 0)
#define COMPLEX_TABLE(f, table, i)                                                                 \
    complex_of(TABLE(f, table, 2 * (i)), TABLE(f, table, 2 * (i) + 1))

/* An array's element as smaller parts, such as its lanes. */
#define PARTS_AT(f, type, array, i) ((array##_SPACE const type *)&AT(f, array, i))

#if TEAM > 1
#define FOR_EACH_OWNER(f) for ((f)->owner = 0; (f)->owner < (f)->owners; (f)->owner++)
#define LENT(f, array, i)                                                                          \
    AT(f, array, ((int)(f)->owner - (int)(f)->member) * array##_COUNT + (int)(i))
#define team_sync() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define UNSHARED
#else
#define FOR_EACH_OWNER(f)
#define LENT AT
#define team_sync()
#define UNSHARED restrict
#endif

#define FOR_SHARE(f, i, count) for (uint i = (f)->member; i < (count); i += TEAM)

INLINE cvec at_point(const frame *f, uint point, noisy x)
{
    return add_multiple(x.signal, f->sigma[point], x.noise);
}

/* N0 as receivers assume it. Below this floor single precision gains nothing, and the range of
 * their weights would only grow. */
INLINE float noise_power(const frame *f, uint point)
{
    return fmax(f->sigma[point] * f->sigma[point], 0x1p-50f);
}
