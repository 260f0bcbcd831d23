/* For `decode`: the gains that the user's receiver believes. A record has the echoes last. */

INLINE void fading_begin(frame *f) {}

INLINE void fading_draw(frame *f, uint fade)
{
    for (uint i = 0; i < PATHS; i++)
        AT(f, gains, recorded_path(f, i)) = traced_complex(f, GIVEN_GAINS, fade * PATHS + i);
}
