/* Branch costs for a linear code whose window is longer than its block: v'R v / 2 - v'z.
 *
 * The quadratic part couples the fields of a branch only in pairs, so small tables hold it, however
 * many branches there are: `leave_costs` (old, mid), `round_costs` (round, fresh), `tag_costs`
 * (tag, fresh) and `enter_costs` (mid, fresh). They change only with the fade and at the frame's
 * edges. The linear part is charged once for each symbol, in the step that drops it.
 *
 * Reading `tag_costs` is what bounds the search. So it leaves out the INNER_ATOMS, those of `fresh`
 * that a word's states run through; what each of their values adds is in `tag_steps`. */

#define OLD_ATOMS run_of(0, STEP_BITS / ATOM_BITS)
#define ROUND_ATOMS run_of(0, (STEP_BITS - TAG_BITS) / ATOM_BITS)
#define TAG_ATOMS run_of((STEP_BITS - TAG_BITS) / ATOM_BITS, TAG_BITS / ATOM_BITS)
#define MID_ATOMS run_of(STEP_BITS / ATOM_BITS, MID_BITS / ATOM_BITS)
#define FRESH_ATOMS run_of((STEP_BITS + MID_BITS) / ATOM_BITS, FRESH_BITS / ATOM_BITS)
#define PLAIN_LEAVING (MID_BITS == 0 && ROUNDS == 1) /* `tag_costs` then holds it all */

#define INNER_BITS (INNER_ATOMS * ATOM_BITS)
#define OUTER_FRESHES (FRESHES >> INNER_BITS)
#define TAG_STEP_AT(f, tag, atom, value)                                                           \
    AT(f, tag_steps, ((tag)*INNER_ATOMS + (atom)) * (int)(ATOM_VALUES - 1) + (value)-1)

/* A linear cost v'u, as what each value of each atom adds to that of candidate 0. */
typedef struct {
    vint of[STEP_BITS / ATOM_BITS][ATOM_VALUES];
} atom_costs;

typedef atom_costs step_costs; /* -v'z of the old atoms */

INLINE atom_costs costs_of_atoms(const frame *f, atom_run run, const vfloat *u)
{
    atom_costs costs;
    FOR_UNROLLED(uint atom = 0; atom < run.count; atom++) {
        costs.of[atom][0] = 0;
        FOR_UNROLLED(uint value = 1; value < ATOM_VALUES; value++) {
            vfloat sum = EMPTY_SUM;
            FOR_UNROLLED(uint axis = 0; axis < ATOM_AXES; axis++)
                sum = add_scaled(sum,
                                 TABLE(f, atom_levels, value * ATOM_AXES + axis) -
                                     TABLE(f, atom_levels, axis),
                                 u[(run.first + atom) * ATOM_AXES + axis]);
            costs.of[atom][value] = as_cost(sum);
        }
    }
    return costs;
}

INLINE vint add_atom_costs(vint sum, const atom_costs *costs, atom_run run, uint candidate)
{
    FOR_UNROLLED(uint atom = 0; atom < run.count; atom++)
        sum += costs->of[atom][candidate >> (run.count - 1 - atom) * ATOM_BITS & (ATOM_VALUES - 1)];
    return sum;
}

INLINE bool window_inside_frame(const frame *f, uint step)
{
    return in_frame(f, window_position(f, step, 0)) &&
           in_frame(f, window_position(f, step, WINDOW_SYMBOLS - 1));
}

INLINE bool is_silent(const frame *f, uint step, atom_run run)
{
    const uint symbol_atoms = SYMBOL_BITS / ATOM_BITS;
    return window_position(f, step, (run.first + run.count - 1) / symbol_atoms) < 0 ||
           window_position(f, step, run.first / symbol_atoms) >= FRAME_SYMBOLS;
}

/* Symbols outside the frame are silent whatever their label: their rows of R count as 0. */
INLINE void load_gram(frame *f, uint step, vfloat scale)
{
    FOR_SMALL(uint j = 0; j < COORDS; j++)
        FOR_SMALL(uint i = 0; i <= j; i++) {
            const uint n = j * (j + 1) / 2 + i;
            const bool sent = in_frame(f, window_position(f, step, i / AXES)) &&
                              in_frame(f, window_position(f, step, j / AXES));
            AT(f, gram, n) = LENT(f, grams, step / FADE_BLOCKS * GRAM_ENTRIES + n) *
                             (sent ? scale : (vfloat)0.0f);
        }
}

/* Row `row` of a table: `base` plus the coupling of candidate `row` of `from` with each candidate
 * of `onto`. */
#define TABULATE_ROW(f, table, from, row, onto, base)                                              \
    do {                                                                                           \
        vfloat u[COORDS];                                                                          \
        couple(f, from, row, onto, u);                                                             \
        const atom_costs steps = costs_of_atoms(f, onto, u);                                       \
        const vint first = as_cost(add_projection(f, EMPTY_SUM, onto, 0, u));                      \
        FOR_TAGS(int column = 0; column < candidates_of(onto); column++)                           \
            AT(f, table, (int)(row * candidates_of(onto)) + column) =                              \
                add_atom_costs(first, &steps, onto, column) + (base);                              \
    } while (0)

INLINE void tabulate_energies(frame *f, uint step, vfloat scale)
{
    load_gram(f, step, scale);
    FOR_SHARE(f, old, OLDS)
        AT(f, old_costs, old) =
            is_silent(f, step, OLD_ATOMS) ? (vint)0 : as_cost(0.5f * energy_of(f, OLD_ATOMS, old));
    FOR_SHARE(f, fresh, FRESHES)
        AT(f, fresh_costs, fresh) = is_silent(f, step, FRESH_ATOMS)
                                        ? (vint)0
                                        : as_cost(0.5f * energy_of(f, FRESH_ATOMS, fresh));
}

INLINE void tabulate_tag(frame *f, uint step, int tag)
{
    atom_costs steps = {0};
    vint first = tag + (PLAIN_LEAVING ? AT(f, old_costs, tag) : 0);
    if (!is_silent(f, step, TAG_ATOMS) && !is_silent(f, step, FRESH_ATOMS)) {
        vfloat u[COORDS];
        couple(f, TAG_ATOMS, tag, FRESH_ATOMS, u);
        steps = costs_of_atoms(f, FRESH_ATOMS, u);
        first += as_cost(add_projection(f, EMPTY_SUM, FRESH_ATOMS, 0, u));
    }
    FOR_TAGS(int outer = 0; outer < OUTER_FRESHES; outer++)
        AT(f, tag_costs, tag * OUTER_FRESHES + outer) =
            add_atom_costs(first, &steps, FRESH_ATOMS, outer << INNER_BITS);
    FOR_UNROLLED(int atom = 0; atom < INNER_ATOMS; atom++)
        FOR_UNROLLED(int value = 1; value < ATOM_VALUES; value++)
            TAG_STEP_AT(f, tag, atom, value) =
                steps.of[FRESH_BITS / ATOM_BITS - INNER_ATOMS + atom][value];
}

INLINE void tabulate_couplings(frame *f, uint step, vfloat scale)
{
    load_gram(f, step, scale);
    FOR_ROLLED(uint tag = f->member; tag < TAGS; tag += TEAM) /* unrolled, it spills on gfx906 */
        tabulate_tag(f, step, tag);
    FOR_SHARE(f, round, ROUNDS > 1 ? ROUNDS : 0)
        TABULATE_ROW(f, round_costs, ROUND_ATOMS, round, FRESH_ATOMS, 0);
    FOR_SHARE(f, mid, PLAIN_LEAVING ? 0 : MIDS) {
        const vint own = as_cost(0.5f * energy_of(f, MID_ATOMS, mid));
        TABULATE_ROW(f, leave_costs, MID_ATOMS, mid, OLD_ATOMS, own + AT(f, old_costs, column));
        TABULATE_ROW(f, enter_costs, MID_ATOMS, mid, FRESH_ATOMS, AT(f, fresh_costs, column));
    }
}

/* Whether the step's tables differ from those of the step before. */
INLINE bool needs_new_tables(const frame *f, uint step)
{
    return step % FADE_BLOCKS == 0 || !window_inside_frame(f, step) ||
           !window_inside_frame(f, step - 1);
}

INLINE void costs_prepare(frame *f, uint point, uint step, bool stale, vfloat scale,
                          step_costs *costs)
{
    /* The team meets whether or not there is work: PoCL 3 cannot compile barriers under an `if`. */
    if (stale)
        tabulate_energies(f, step, scale);
    team_sync();
    if (stale)
        tabulate_couplings(f, step, scale);
    team_sync();

    vfloat minus_z[STEP_COORDS];
    FOR_UNROLLED(uint i = 0; i < STEP_COORDS; i++)
        minus_z[i] = observed_at(f, point, step, i) *
                     (in_frame(f, window_position(f, step, i / AXES)) ? -scale : (vfloat)0.0f);
    *costs = costs_of_atoms(f, OLD_ATOMS, minus_z);
}

INLINE vint leave_cost(const frame *f, const step_costs *costs, int old, int mid, vint offset)
{
    const vint cost = add_atom_costs(offset, costs, OLD_ATOMS, old);
    return PLAIN_LEAVING ? cost : cost + AT(f, leave_costs, mid * OLDS + old);
}

INLINE vint add_branch_cost(const frame *f, const step_costs *costs, vint sum, int tag, uint word,
                            int i)
{
    sum +=
        AT(f, tag_costs,
           tag * OUTER_FRESHES + fresh_of(word, i >> INNER_BITS << INNER_BITS) / (1 << INNER_BITS));
    FOR_UNROLLED(int atom = 0; atom < INNER_ATOMS; atom++) {
        const int value = i >> (INNER_ATOMS - 1 - atom) * ATOM_BITS & (ATOM_VALUES - 1);
        if (value > 0)
            sum += TAG_STEP_AT(f, tag, atom, value);
    }
    return sum;
}

INLINE vint round_cost(const frame *f, int round, int fresh)
{
    return ROUNDS > 1 ? AT(f, round_costs, round * FRESHES + fresh) : 0;
}

INLINE vint enter_cost(const frame *f, const step_costs *costs, int state)
{
    return MID_BITS > 0 ? AT(f, enter_costs, state) : AT(f, fresh_costs, state);
}

/* A row's input is its `old`. */
INLINE int input_position(const frame *f, uint step)
{
    return window_position(f, step, 0);
}

INLINE vuint input_of(vuint row)
{
    return row >> MID_BITS;
}

/* The n-th of the MIDS rows with that input. */
INLINE int row_with(int input, int n)
{
    return input * MIDS + n;
}

/* At most the least eigenvalue of R over a block's coordinates from `first` on, in any fade
 * (Gershgorin). */
INLINE vfloat least_gain(const frame *f, uint first)
{
    vfloat least = 0x1p127f;
    FOR_ROLLED(uint fade = 0; fade * FADE_BLOCKS < BLOCKS; fade++)
        FOR_SMALL(uint i = first; i < first + STEP_COORDS; i++) {
            vfloat gain = 0.0f;
            FOR_SMALL(uint j = first; j < first + STEP_COORDS; j++) {
                const vfloat entry = AT(f, grams, fade * GRAM_ENTRIES + gram_place(i, j));
                gain += i == j ? entry : -fabs(entry);
            }
            least = smaller(least, gain);
        }
    return least;
}

/* What the true path gains on any other without noise, at least. Where they part, only the window's
 * newest block differs, and where they last differ, only its oldest. */
INLINE vfloat noiseless_margin(const frame *f)
{
    return 0.5f * LEAST_DISTANCE * LEAST_DISTANCE *
           larger(least_gain(f, 0), least_gain(f, OPEN_COORDS));
}
