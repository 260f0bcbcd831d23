/* No feedback: each subband of each frame draws its entry of the codebook. */

INLINE void begin_choosing(frame *f) {}

INLINE vuint choose_entry(frame *f, uint band)
{
    return random_at(f, stream_of(FOR_FEEDBACK, in_burst(f)), band).word[0] &
           (CODEBOOK_ENTRIES - 1);
}
