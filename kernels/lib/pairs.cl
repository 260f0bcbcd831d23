/* Two numbers of 16 bits in a word, for the GPU form. This is the only file with a vendor's
 * instructions; NVIDIA_ARCH is 0 unless NVIDIA's own compiler reads it.
 *
 * A pair's halves lie in 0 .. 65535, and no sum may take them outside. What is added to a pair is a
 * change, whose halves have signs; changes add up as well. */
#if GPU_FORM

INLINE uint pair_of(uint low, uint high)
{
    return (low & 0xffffU) | high << 16;
}

/* Where one addition of 32 bits serves both halves, a negative low half borrows from the high. */
INLINE uint pair_change(int low, int high)
{
    return NVIDIA_ARCH >= 90 ? pair_of(low, high) : (uint)low + ((uint)high << 16);
}

INLINE uint pair_sum(uint a, uint change)
{
#if NVIDIA_ARCH >= 90 /* which fuses it with a minimum */
    __asm__("add.u16x2 %0, %1, %2;" : "=r"(a) : "r"(a), "r"(change));
    return a;
#else
    return a + change;
#endif
}

/* No half exceeds the constant `most`. Below 0x7c00 their order is also that of 16-bit floats. */
INLINE uint pair_lesser(uint a, uint b, uint most)
{
#if NVIDIA_ARCH >= 90
    __asm__("min.u16x2 %0, %1, %2;" : "=r"(a) : "r"(a), "r"(b));
    return a;
#elif NVIDIA_ARCH >= 80
    if (most >= 0x7c00)
        return pair_of(min(a & 0xffffU, b & 0xffffU), min(a, b) >> 16);
    __asm__("min.f16x2 %0, %1, %2;" : "=r"(a) : "r"(a), "r"(b));
    return a;
#else
    return as_uint(min(as_ushort2(a), as_ushort2(b)));
#endif
}

/* The bits of b where the mask has ones, and of a elsewhere. */
INLINE uint merged_bits(uint a, uint b, uint mask)
{
#if NVIDIA_ARCH
    __asm__("lop3.b32 %0, %1, %2, %3, 0xd8;" : "=r"(a) : "r"(a), "r"(b), "r"(mask));
    return a;
#else
    return (a & ~mask) | (b & mask);
#endif
}

#endif
