/* Gains from the user's file, which the host has put in order: frame i takes record i mod RECORDS,
 * which has FADES sets of them. */

INLINE void fading_begin(frame *f) {}

INLINE void fading_draw(frame *f, uint fade)
{
    ulong numbers[LANES];
    store_lanes(f->number, numbers);
    for (uint path = 0; path < PATHS; path++) {
        float parts[2][LANES];
        for (uint lane = 0; lane < LANES; lane++) {
            const size_t gain = (numbers[lane] % RECORDS * FADES + fade) * PATHS + path;
            parts[0][lane] = f->given[2 * gain];
            parts[1][lane] = f->given[2 * gain + 1];
        }
        AT(f, gains, path) = complex_of(load_lanes(parts[0]), load_lanes(parts[1]));
    }
}
