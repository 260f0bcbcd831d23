/* One check of the LDPC decoder: min-sum, corrected with the three least inputs. All values fit 8
 * bits, in quarters of an LLR's unit. A GPU's work-item has one check, and a CPU's CODE_WIDTH. */

#if GPU_FORM
#define CODE_WIDTH 1
typedef int code_values;
typedef int code_sums;
#define code_widened(x) (x)
#define code_narrowed(x) (x)
#elif LONG_VECTORS
#define CODE_WIDTH 32
typedef char __attribute__((ext_vector_type(32), aligned(1))) code_values;
typedef short __attribute__((ext_vector_type(32))) code_sums;
#define code_widened(x) __builtin_convertvector(x, code_sums)
#define code_narrowed(x) __builtin_convertvector(x, code_values)
#define CODE_LOAD(f, array, i) (*(array##_SPACE code_values *)&AT(f, array, i))
#define CODE_STORE(f, array, i, value) (*(array##_SPACE code_values *)&AT(f, array, i) = (value))
#else
#define CODE_WIDTH 16
typedef char16 code_values;
typedef short16 code_sums;
#define code_widened convert_short16
#define code_narrowed convert_char16
#define CODE_LOAD(f, array, i) vload16(0, &AT(f, array, i))
#define CODE_STORE(f, array, i, value) vstore16(value, 0, &AT(f, array, i))
#endif

#define CODE_ALL(value) ((code_values)(char)(value))
#define CODE_SURE 127
#define CODE_LARGEST_MESSAGE 47

INLINE code_values code_least(code_values a, code_values b)
{
    return a < b ? a : b;
}

INLINE code_values code_most(code_values a, code_values b)
{
    return a > b ? a : b;
}

/* a + b or a - b, held within 8 bits. Compilers know this as one instruction. */
INLINE code_values code_saturated(code_values a, bool adds, code_values b)
{
    code_sums sum = adds ? code_widened(a) + code_widened(b) : code_widened(a) - code_widened(b);
    sum = sum < (code_sums)CODE_SURE ? sum : (code_sums)CODE_SURE;
    return code_narrowed(sum > (code_sums)(-128) ? sum : (code_sums)(-128));
}

/* Whether |-128| is 127 or 128 changes no message. */
INLINE code_values code_magnitude(code_values x)
{
    return code_most(x, GPU_FORM ? -x : code_saturated(CODE_ALL(0), false, x));
}

/* ln(1 + exp(-x)), roughly. */
INLINE code_values code_correction(code_values x)
{
    return code_most(CODE_ALL(13) - x, CODE_ALL(0)) >> 2;
}

/* The size of the LLR of two bits' XOR. */
INLINE code_values code_joined(code_values a, code_values b)
{
    const code_values least = code_least(a, b);
    const code_values sum = GPU_FORM ? a + b : code_saturated(a, true, b);
    return code_most(least - code_correction(code_most(a, b) - least) + code_correction(sum),
                     CODE_ALL(0));
}

/* The three least sizes among a check's inputs, and in the sign of `parity` that of their product.
 */
typedef struct {
    code_values first, second, third, parity;
} code_inputs;

INLINE code_inputs code_first_input(code_values q)
{
    const code_inputs inputs = {code_magnitude(q), CODE_ALL(CODE_SURE), CODE_ALL(CODE_SURE), q};
    return inputs;
}

INLINE void code_add_input(code_inputs *inputs, code_values q)
{
    const code_values size = code_magnitude(q);
    inputs->third = code_least(inputs->third, code_most(inputs->second, size));
    inputs->second = code_least(inputs->second, code_most(inputs->first, size));
    inputs->first = code_least(inputs->first, size);
    inputs->parity ^= q;
}

/* The sizes of its messages: to the least input, to the next, and to any other. */
typedef struct {
    code_values first, second, parity, to_first, to_second, to_others;
} code_answers;

INLINE code_answers code_answers_to(code_inputs in)
{
    const code_values limit = CODE_ALL(CODE_LARGEST_MESSAGE);
    const code_values without_first = code_joined(in.second, in.third);
    const code_answers answers = {in.first,
                                  in.second,
                                  in.parity,
                                  code_least(without_first, limit),
                                  code_least(code_joined(in.first, in.third), limit),
                                  code_least(code_joined(in.first, without_first), limit)};
    return answers;
}

/* A bit's new total. The message to keep is that less q: what was really added. Otherwise
 * saturation would eat into the totals, and the curve would have a floor. */
INLINE code_values code_answered(const code_answers *answers, code_values q)
{
    const code_values own = code_magnitude(q);
    const code_values later = own == answers->second ? answers->to_second : answers->to_others;
    const code_values size = own == answers->first ? answers->to_first : later;
    return code_saturated(q, true, (answers->parity ^ q) < CODE_ALL(0) ? -size : size);
}
