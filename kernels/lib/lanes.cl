/* One frame per vector lane. LANES is 1 on a GPU and up to 16 on a CPU; no result depends on it.
 *
 * Every device must compute the same bits, so kernels use only +, -, *, fma, comparisons and
 * lib/maths.cl: no division of floats, no mad, no built-in transcendentals. */
#pragma OPENCL FP_CONTRACT OFF

/* What suits a GPU is chosen by the lanes alone, so that --lanes 1 tests it on any device. */
#define GPU_FORM (LANES == 1)

#define JOIN_NOW(a, b) a##b
#define JOIN(a, b) JOIN_NOW(a, b)

/* The host defines further loops, such as FOR_SMALL, as this or as a plain `for`, by their size. */
#define FOR_UNROLLED _Pragma("unroll") for

/* For outer loops, which a compiler that knows their length would unroll past its registers. */
#define FOR_ROLLED _Pragma("unroll 1") for

/* For loops that a CPU gains by unrolling, since what it cannot hold in registers stays in its
 * cache; and for those that a GPU gains by, since an array that a variable indexes leaves its
 * registers. */
#if GPU_FORM
#define FOR_MIDDLING FOR_ROLLED
#define FOR_INDEXING FOR_UNROLLED
#else
#define FOR_MIDDLING FOR_UNROLLED
#define FOR_INDEXING FOR_ROLLED
#endif

/* For loops that a GPU's compiler would unroll past its registers, and a CPU's judges well. */
#if GPU_FORM
#define FOR_WIDE FOR_ROLLED
#else
#define FOR_WIDE for
#endif

/* A GPU waits for a load where it first needs the value, and moves none ahead of a store. So a loop
 * over memory loads a batch of elements first. */
#define BATCH (GPU_FORM ? 4 : 1)
#define FOR_BATCH(i, left)                                                                         \
    FOR_UNROLLED(int i = 0; i < BATCH; i++)                                                        \
        if (i == 0 || i < (int)(left))

/* For loops that would spill from the 16 registers of AVX2 if they were unrolled. */
#if NARROW_VECTORS
#define FOR_ROOMY FOR_ROLLED
#else
#define FOR_ROOMY FOR_UNROLLED
#endif

#if LANES == 1
#define LANES_OF(name) name
#define load_lanes(from) (*(from))
#define store_lanes(value, to) (*(to) = (value))
#else
#define LANES_OF(name) JOIN(name, LANES)
#define load_lanes(from) LANES_OF(vload)(0, from)
#define store_lanes(value, to) LANES_OF(vstore)(value, 0, to)
#endif

typedef LANES_OF(float) vfloat;
typedef LANES_OF(short) vshort;
typedef LANES_OF(int) vint;
typedef LANES_OF(uint) vuint;
typedef LANES_OF(ulong) vulong;

#define as_vfloat LANES_OF(as_float)
#define as_vint LANES_OF(as_int)
#define as_vuint LANES_OF(as_uint)
#define to_vfloat LANES_OF(convert_float)
#define to_vshort LANES_OF(convert_short)
#define to_vint LANES_OF(convert_int)
#define to_vuint LANES_OF(convert_uint)
#define to_vulong LANES_OF(convert_ulong)

/* A true comparison is 1 for scalars and -1 for vectors; these two hide the difference. */
#define one_if(condition) ((condition) ? (vuint)1 : (vuint)0)
#define in_any_lane(condition) any((condition) ? (vint)-1 : (vint)0)

/* Sums start here: -0 + x is x for every x, so the compiler drops the first addition. */
#define EMPTY_SUM ((vfloat)-0.0f)

INLINE vuint lane_numbers(void)
{
    const uint numbers[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return load_lanes(numbers);
}

INLINE vfloat larger(vfloat a, vfloat b)
{
    return a > b ? a : b;
}

INLINE vfloat smaller(vfloat a, vfloat b)
{
    return a < b ? a : b;
}

/* sum + factor * x, for a factor that all lanes share. */
INLINE vfloat add_scaled(vfloat sum, float factor, vfloat x)
{
    return fma((vfloat)factor, x, sum);
}

INLINE vfloat negated_if_odd(vfloat x, vuint bits)
{
    return as_vfloat(as_vuint(x) ^ bits << 31);
}
