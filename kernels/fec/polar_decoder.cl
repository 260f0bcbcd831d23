/* Successive cancellation with a list of CODE_PATHS, in integers of 32 bits, which never overflow.
 *
 * A node of level l has 2^l inputs. Its result is its coded bits, and each path's origin: the
 * number that its ancestor had when the node began. So no path is ever copied; it picks what it
 * needs by its origin.
 *
 * code_paths has rows with an element for each path: every level's inputs, every level's last
 * result of a left child, and the result in hand. A result is a row of origins and then its words.
 */

#define CODE_INPUTS(level) (1 << (level))
#define CODE_LEFT(level) (2 * CODED_BITS + 2 * (level) + (1 << (level)) / 32)
#define CODE_RESULT CODE_LEFT(CODE_LEVELS)
#define CODE_AT(f, row, path) AT(f, code_paths, (row)*CODE_PATHS + (path))
#define CODE_KNOWN_ZERO 16383
#define CODE_NO_PATH (1 << 24) /* above any metric */

/* Lanes differ in their origins, so a CPU halves the row by each bit. */
INLINE vint code_picked(const frame *f, int row, vint origin)
{
#if GPU_FORM
    return CODE_AT(f, row, origin);
#else
    vint left[CODE_PATHS];
    FOR_UNROLLED(int path = 0; path < CODE_PATHS; path++)
        left[path] = CODE_AT(f, row, path);
    FOR_UNROLLED(int bit = 0; 1 << bit < CODE_PATHS; bit++)
        FOR_UNROLLED(int path = 0; path < CODE_PATHS; path += 2 << bit)
            left[path] = origin << (31 - bit) < 0 ? left[path + (1 << bit)] : left[path];
    return left[0];
#endif
}

/* The inputs of a left child: sign(a) sign(b) min(|a|, |b|). */
INLINE void code_go_left(frame *f, int level)
{
    const int count = CODE_PATHS << level;
    FOR_ROLLED(int i = count; i < 2 * count; i++) {
        const vint a = AT(f, code_paths, i + count);
        const vint b = AT(f, code_paths, i + 2 * count);
        AT(f, code_paths, i) = max(min(a, b), -max(a, b));
    }
}

/* Keeps the left child's result, and makes the inputs of the right one: b + a or b - a. */
INLINE void code_go_right(frame *f, int level)
{
    const int count = 1 << level;
    FOR_ROLLED(int path = 0; path < CODE_PATHS; path++) {
        FOR_ROLLED(int row = 0; row <= (count + 31) / 32; row++)
            CODE_AT(f, CODE_LEFT(level) + row, path) = CODE_AT(f, CODE_RESULT + row, path);
        const vint origin = CODE_AT(f, CODE_RESULT, path);
        FOR_ROLLED(int i = 0; i < count; i++) {
            const vint a = code_picked(f, CODE_INPUTS(level + 1) + i, origin);
            const vint b = code_picked(f, CODE_INPUTS(level + 1) + count + i, origin);
            CODE_AT(f, CODE_INPUTS(level) + i, path) =
                CODE_AT(f, CODE_RESULT + 1 + i / 32, path) << (31 - i % 32) < 0 ? b - a : b + a;
        }
    }
}

/* From a right child's result to its parent's: (left ^ right, right). */
INLINE void code_go_up(frame *f, int level)
{
    const int words = (1 << level) / 32;
    FOR_ROLLED(int path = 0; path < CODE_PATHS; path++) {
        const vint origin = CODE_AT(f, CODE_RESULT, path);
        CODE_AT(f, CODE_RESULT, path) = code_picked(f, CODE_LEFT(level), origin);
        FOR_ROLLED(int row = 1; row <= max(words, 1); row++) {
            const vint right = CODE_AT(f, CODE_RESULT + row, path);
            const vint sum = code_picked(f, CODE_LEFT(level) + row, origin) ^ right;
            CODE_AT(f, CODE_RESULT + words + row, path) = right;
            CODE_AT(f, CODE_RESULT + row, path) = words > 0 ? sum : sum | right << (1 << level);
        }
    }
}

/* All its bits are 0. Their penalties add up to those of the node's own inputs, exactly. */
INLINE void code_take_frozen(frame *f, int level)
{
    FOR_ROLLED(int path = 0; path < CODE_PATHS; path++) {
        FOR_ROLLED(int i = 0; i < 1 << level; i++) {
            AT(f, code_metrics, path) -= min(CODE_AT(f, CODE_INPUTS(level) + i, path), (vint)0);
            CODE_AT(f, CODE_RESULT + 1 + i / 32, path) = 0;
        }
        CODE_AT(f, CODE_RESULT, path) = path;
    }
}

/* Each path tries both bits. A candidate's number lies below its metric, and so breaks ties. */
INLINE void code_take_bit(frame *f)
{
    vuint best[CODE_PATHS];
    FOR_UNROLLED(int i = 0; i < CODE_PATHS; i++)
        best[i] = UINT_MAX;
    FOR_ROLLED(int number = 0; number < 2 * CODE_PATHS; number++) {
        const vint input = CODE_AT(f, CODE_INPUTS(0), number / 2);
        const vint penalty = max(number % 2 ? input : -input, (vint)0);
        vuint key =
            as_vuint(AT(f, code_metrics, number / 2) + penalty) * (2U * CODE_PATHS) + (uint)number;
        FOR_UNROLLED(int i = 0; i < CODE_PATHS; i++) {
            const vuint worse = max(best[i], key);
            best[i] = min(best[i], key);
            key = worse;
        }
    }
    FOR_UNROLLED(int path = 0; path < CODE_PATHS; path++) {
        AT(f, code_metrics, path) = as_vint(best[path] / (2U * CODE_PATHS));
        CODE_AT(f, CODE_RESULT, path) = as_vint(best[path] / 2U % (uint)CODE_PATHS);
        CODE_AT(f, CODE_RESULT + 1, path) = as_vint(best[path] % 2U);
    }
}

/* A leaf is its level, doubled, plus 1 if it carries a bit. */
INLINE void code_search(frame *f)
{
    FOR_ROLLED(int path = 0; path < CODE_PATHS; path++) {
        AT(f, code_metrics, path) = path > 0 ? CODE_NO_PATH : 0;
        FOR_ROLLED(int i = 0; i < CODED_BITS; i++)
            CODE_AT(f, CODE_INPUTS(CODE_LEVELS) + i, path) = to_vint(AT(f, soft, i));
    }
    int level = CODE_LEVELS;
    int done = 0;
    FOR_ROLLED(int n = 0; n < CODE_LEAVES; n++) {
        const int leaf = TABLE(f, code_leaves, n);
        while (level > leaf / 2)
            code_go_left(f, --level);
        if (leaf % 2)
            code_take_bit(f);
        else
            code_take_frozen(f, level);
        done += 1 << level;
        while ((done >> level & 1) == 0)
            code_go_up(f, level++);
        if (level < CODE_LEVELS)
            code_go_right(f, level);
    }
}

/* The first path of least metric among those that pass the CRC, or else among all. */
INLINE void code_choose_path(frame *f)
{
    vint least = INT_MAX;
    FOR_ROLLED(int path = 0; path < CODE_PATHS; path++) {
        for (int word = 0; word < STREAM_WORDS; word++)
            AT(f, polar_bits, word) = as_vuint(CODE_AT(f, CODE_RESULT + 1 + word, path));
        polar_transform(f);
        vuint crc = 0;
        FOR_ROLLED(uint k = 0; k < POLAR_CARRIED_BITS; k++)
            crc ^= -BIT_AT(f, polar_bits, TABLE(f, polar_places, k)) & TABLE(f, polar_crc_terms, k);
        const vint cost = AT(f, code_metrics, path) + as_vint(one_if(crc != 0)) * CODE_NO_PATH;
        for (int word = 0; word < STREAM_WORDS; word++)
            AT(f, code_chosen, word) =
                cost < least ? AT(f, polar_bits, word) : AT(f, code_chosen, word);
        least = min(least, cost);
    }
}

INLINE void sink_decide(frame *f, uint point)
{
    quantise(f, point);
    for (int n = 0; n < CODE_ZEROS; n++)
        AT(f, soft, TABLE(f, code_zeros, n)) = CODE_KNOWN_ZERO;
    code_search(f);
    code_choose_path(f);
    for (uint first = 0; first < INFO_BITS; first += 32) {
        vuint bits = 0;
        FOR_ROLLED(uint i = 0; i < min(INFO_BITS - first, 32U); i++)
            bits |= BIT_AT(f, code_chosen, TABLE(f, polar_places, first + i)) << i;
        sink_decoded(f, point, first / 32, bits);
    }
}
