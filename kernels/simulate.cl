/* The whole chain. The host puts one file for each stage ahead of this one (chain/stages.c). */

INLINE void simulate_frames(frame *f)
{
    tally_begin(f);
    sink_begin(f);
    source_draw(f);
    push_begin(f);
    channel_begin(f);
    signature_begin(f);
    scheme_begin(f);

    receiver rx;
    for (uint first = 0; first < BLOCKS; first += SPAN_BLOCKS) {
        air_draw_noise(f, first);
        for (uint block = first; block < min(first + SPAN_BLOCKS, (uint)BLOCKS); block++) {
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

/* Simulates the frames first + i stride, for i < count, at each of `points` noise levels.
 * Work-groups take turns through the frames, so scratch memory does not grow with their number.
 * Without the hint, Intel's compiler widens the lanes further, and takes minutes over it. */
kernel __attribute__((reqd_work_group_size(GROUP_SIZE, 1, 1), vec_type_hint(vfloat))) void
simulate(ulong seed, ulong first, uint stride, uint count, uint points, constant float *sigma,
         global uint *restrict tallies, global uchar *UNSHARED scratch,
         global const uint *restrict tables, global uint *restrict trace,
         global const float *restrict given, global const uint *restrict bias)
{
    const uint item = GROUP_SIZE > 1 ? get_local_id(0) : 0;
    frame f;
    f.seed = seed;
    f.points = POINTS > 1 ? points : 1;
    f.sigma = sigma;
    f.member = item % TEAM;
    f.tables = tables;
    f.given = given;
    f.bias = bias;
    OPEN_FRAME_ARRAYS(f, scratch + get_group_id(0) * GROUP_SCRATCH_BYTES, item);

    /* Not get_group_id: PoCL 3 puts barriers of its own into loops that it can prove a whole group
     * takes alike, and then fails to compile some of the searches. */
    const uint group = (uint)get_global_id(0) / GROUP_SIZE;
    const uint round = get_global_size(0) * LANES;
    for (uint start = group * GROUP_SIZE * LANES; start < count; start += round) {
        const uint i = start + item * LANES;
        f.number = first + to_vulong(lane_numbers() + i) * stride;
        f.owners = min(count - start, (uint)TEAM);
        f.place = i;
        f.trace = trace + (size_t)i * TRACE_WORDS;
        if (TEAM == 1 && i >= count)
            break;
        simulate_frames(&f);
        tally_frames(&f, i < count ? count - i : 0, group % TALLY_SLOTS, tallies);
    }
}
