/* Precoders that are the same in every frame. */

INLINE void signature_begin(frame *f) {}

INLINE cvec precoder_entry(const frame *f, uint subcarrier, uint antenna, uint port)
{
    return COMPLEX_TABLE(f, precoder_table, (subcarrier * TX + antenna) * PORTS + port);
}
