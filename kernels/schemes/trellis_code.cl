/* A space-time trellis code (Tarokh, Seshadri and Calderbank, 1998). The last three inputs
 * u = gray(label) form a branch, newest lowest, and `branch_outputs` holds the labels that the
 * two antennas then send, the first antenna's highest. */

#define BRANCH_MASK ((1U << (STATE_BITS + SYMBOL_BITS)) - 1)

INLINE cvec window_symbol(const frame *f, uint block, uint antenna)
{
    vuint branch = 0;
    FOR_UNROLLED(int age = 2; age >= 0; age--) {
        const int k = (int)block - age;
        branch = branch << SYMBOL_BITS | (in_frame(f, k) ? gray(source_label(f, k)) : (vuint)0);
    }
    uint branches[LANES];
    uint outputs[LANES];
    store_lanes(branch & BRANCH_MASK, branches);
    for (uint lane = 0; lane < LANES; lane++)
        outputs[lane] = TABLE(f, branch_outputs, branches[lane]);
    return symbol_of(f, load_lanes(outputs) >> (1 - antenna) * SYMBOL_BITS & LABEL_MASK);
}
