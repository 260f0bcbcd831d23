/* For `decode`: the antennas hear the user's samples, whose noise cannot be told apart. */

INLINE void air_draw_noise(frame *f, uint first_block) {}

INLINE noisy air(frame *f, const sender *tx, uint block, uint t, uint rx)
{
    const uint use = block * BLOCK_USES + t;
    const noisy y = {traced_complex(f, GIVEN_SAMPLES, use * RX + rx), COMPLEX_ZERO};
    return y;
}
