/* The sink is fed by the receiver. */

INLINE bool sink_given_llrs(frame *f)
{
    return false;
}
