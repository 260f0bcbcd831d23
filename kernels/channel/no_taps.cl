/* A grid without fading. */

INLINE void move_taps(frame *f, uint moment) {}

INLINE void sound(frame *f, uint subcarrier)
{
    fading_draw(f, subcarrier);
}
