/* For FS_STREAMS, where only the gains matter, no symbol need be made. */

struct sender {
    char stateless;
};

INLINE void scheme_begin(frame *f) {}

INLINE void scheme_send(frame *f, uint block, sender *tx) {}

INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint port)
{
    return COMPLEX_ZERO;
}

INLINE uint busy_port(uint use, uint i)
{
    return i;
}
