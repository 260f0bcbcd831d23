/* The detector has one turn, and knows nothing beforehand. */

INLINE bool sink_begin_turn(frame *f, uint point, uint turn)
{
    return turn == 0;
}

INLINE vfloat prior_of(const frame *f, uint sent)
{
    return 0.0f;
}
