/* Decides each symbol in turn, and cancels it. The sink gets the z and g that it was decided by. */
INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords)
{
    const uint plan = PLAN_OF(point, 0);
    vfloat e[COORDS];
    vfloat surprises[COORDS];
    estimate found[UNITS];
    innovations_of(f, plan, coords, e);
    FOR_SMALL(uint step = 0; step < UNITS; step++) {
        found[step] = estimate_of(f, plan, step, e, surprises);
        fix_symbol(f, plan, step, nearest_label(f, found[step].z, found[step].gain), e, surprises);
    }
    FOR_SMALL(uint i = 0; i < UNITS; i++) {
        estimate own = found[0];
        FOR_SMALL(uint step = 1; step < UNITS; step++) {
            const vint here = UNIT_AT(f, plan, step) == i;
            own.z =
                complex_of(here ? found[step].z.re : own.z.re, here ? found[step].z.im : own.z.im);
            own.gain = complex_of(here ? found[step].gain.re : own.gain.re,
                                  here ? found[step].gain.im : own.gain.im);
        }
        sink_soft(f, point, block * BLOCK_SYMBOLS + i, own.z, own.gain);
    }
}
