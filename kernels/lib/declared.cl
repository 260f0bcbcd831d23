/* The built-in functions that the stages use. A quick build declares them here, in the place of
 * PoCL's header of 900 kB. */

#define BUILTIN __attribute__((overloadable))
#define PURE __attribute__((overloadable, const))

/* clang-format off */
#define DECLARE_FOR(type, n)                                                                       \
    type##n PURE min(type##n, type##n);                                                            \
    type##n PURE max(type##n, type##n);                                                            \
    type##n PURE clamp(type##n, type##n, type##n);                                                 \
    float##n PURE convert_float##n(type##n);                                                       \
    short##n PURE convert_short##n(type##n);                                                       \
    int##n PURE convert_int##n(type##n);                                                           \
    uint##n PURE convert_uint##n(type##n);                                                         \
    ulong##n PURE convert_ulong##n(type##n);

#define DECLARE_WIDTH(n)                                                                           \
    DECLARE_FOR(short, n) DECLARE_FOR(int, n) DECLARE_FOR(uint, n) DECLARE_FOR(ulong, n)           \
    DECLARE_FOR(float, n)                                                                          \
    float##n PURE fma(float##n, float##n, float##n);                                               \
    float##n PURE fabs(float##n);                                                                  \
    float##n PURE sqrt(float##n);                                                                  \
    int PURE any(int##n);

#define DECLARE_MOVES(type, n, space)                                                              \
    type##n BUILTIN vload##n(size_t, const space type *);                                          \
    void BUILTIN vstore##n(type##n, size_t, space type *);

#define DECLARE_VECTORS(n)                                                                         \
    DECLARE_WIDTH(n) DECLARE_MOVES(int, n, private) DECLARE_MOVES(uint, n, private)                \
    DECLARE_MOVES(ulong, n, private) DECLARE_MOVES(float, n, private)                              \
    DECLARE_MOVES(float, n, global)

DECLARE_WIDTH()
DECLARE_MOVES(char, 16, private) DECLARE_MOVES(char, 16, global)
#if LANES > 1
DECLARE_VECTORS(LANES)
#endif
    /* clang-format on */

    float PURE fmax(float, float);
ushort2 PURE min(ushort2, ushort2);
short16 PURE convert_short16(char16);
char16 PURE convert_char16(short16);
int PURE popcount(int);
uint PURE popcount(uint);
uint PURE clz(uint);
uint BUILTIN atomic_add(volatile global uint *, uint);
uint BUILTIN atomic_inc(volatile global uint *);
size_t PURE get_global_id(uint);
size_t PURE get_global_size(uint);
size_t PURE get_local_id(uint);
size_t PURE get_group_id(uint);
