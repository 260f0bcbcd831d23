/* The whole chain. The host puts one file for each stage ahead of this one (chain/stages.c). */

INLINE void simulate_frame(frame *f)
{
    sink_begin(f);
    source_draw(f);
    if (sink_given_llrs(f))
        return;
    push_begin(f);
    channel_begin(f);
    signature_begin(f);
    scheme_begin(f);

    receiver rx;
    for (uint first = 0; first < BLOCKS; first += NOISE_BLOCKS) {
        air_draw_noise(f, first);
        for (uint block = first; block < min(first + NOISE_BLOCKS, (uint)BLOCKS); block++) {
            if (block % PERIOD_BLOCKS % FADE_BLOCKS == 0) {
                begin_fade(f, block);
                receiver_tune(f, &rx);
            }
            sender tx;
            scheme_send(f, block, &tx);
            trace_block(f, &tx, block);
            receiver_observe(f, &rx, &tx, block);
        }
    }
    receiver_finish(f, &rx);
    for (uint point = 0; point < f->points; point++) {
        receiver_decide(f, &rx, point);
        sink_decide(f, point);
    }
    trace_finish(f);
}

INLINE void simulate_frames(frame *f)
{
    tally_begin(f);
    FOR_ROLLED(uint i = 0; i < BURST_FRAMES; i++) {
        f->burst_frame = i;
        simulate_frame(f);
        f->trace += TRACE_WORDS / BURST_FRAMES;
    }
}

#define PARAMETERS                                                                                 \
    ulong seed, ulong first, uint stride, uint count, uint points, constant float *sigma,          \
        global uint *restrict tallies, global uchar *UNSHARED scratch,                             \
        global const uint *restrict tables, global uint *restrict trace,                           \
        global const float *restrict given, global const uint *restrict bias

/* PoCL 3.1 compiles three copies of a kernel, but one of a function that the kernel calls. It also
 * optimises twice after Clang has, so a quick build leaves Clang's turn out by -cl-opt-disable.
 * That would bar the later turns too, with the right counts at a twentieth of the speed, but for
 * `always_inline`, which beside `noinline` has no other effect. bench/ guards this. */
#if QUICK_BUILD && OPTIMISED
#define APART static __attribute__((noinline, always_inline))
#else
#define APART INLINE
#endif

/* A team searches its frames one after another. To keep a launch of few frames short, they are
 * spread evenly over the teams and their turns. */
INLINE uint frames_in_turn(uint count, uint teams)
{
    const uint each = (max(count, 1U) - 1) / teams;
    return SPREADS ? each / (each / TEAM + 1) + 1 : TEAM;
}

/* Work-groups take turns through the frames, so scratch memory does not grow with their number. */
APART void simulate_share(PARAMETERS, const frame *opened, uint group, uint item, uint items)
{
    frame f;
    item %= GROUP_SIZE;
    if (TEAM > 1)
        f = *opened;
    f.seed = seed;
    f.points = POINTS > 1 ? points : 1;
    f.sigma = sigma;
    f.member = item % TEAM;
    f.tables = tables;
    f.given = given;
    f.bias = bias;
    OPEN_FRAME_ARRAYS(f, scratch + group * GROUP_SCRATCH_BYTES, item);

    const uint owners = frames_in_turn(count, items / TEAM);
    const uint team_frames = owners * LANES;
    for (uint start = group * (GROUP_SIZE / TEAM) * team_frames; start < count;
         start += items / TEAM * team_frames) {
        const uint i = f.member < owners ? start + item / TEAM * team_frames + f.member : count;
        f.number = first + to_vulong(lane_numbers() + i) * stride;
        f.owners = min(count - start, owners);
        f.place = SPREADS ? min(i, count - 1) : i;
        f.trace = trace + (size_t)i * TRACE_WORDS;
        if (TEAM == 1 && i >= count)
            break;
        simulate_frames(&f);
        tally_frames(&f, i < count ? count - i : 0, group % TALLY_SLOTS, tallies);
    }
}

/* Simulates the frames first + i stride, for i < count, at each of `points` noise levels.
 * Without the hint, Intel's compiler widens the lanes further, and takes minutes over it. */
kernel __attribute__((reqd_work_group_size(GROUP_SIZE, 1, 1), vec_type_hint(vfloat))) void
simulate(PARAMETERS)
{
    /* A GPU saves registers on what it knows a whole group to share. But PoCL 3 puts barriers of
     * its own into loops that a group takes alike, and then fails to compile some of the searches.
     */
    const uint group = ON_GPU ? (uint)get_group_id(0) : (uint)get_global_id(0) / GROUP_SIZE;
    const uint item = GROUP_SIZE > 1 ? get_local_id(0) : 0;
    frame opened;
    OPEN_LOCAL_ARRAYS(opened, item);
    simulate_share(seed, first, stride, count, points, sigma, tallies, scratch, tables, trace,
                   given, bias, &opened, group, item, get_global_size(0));
}
