/* A constellation that is a table: `modem_points` has both parts of each label's point. */

INLINE cvec symbol_of(const frame *f, vuint label)
{
    uint labels[LANES];
    float parts[2][LANES];
    store_lanes(label, labels);
    FOR_UNROLLED(uint i = 0; i < 2 * LANES; i++)
        parts[i % 2][i / 2] = TABLE(f, modem_points, 2 * labels[i / 2] + i % 2);
    return complex_of(load_lanes(parts[0]), load_lanes(parts[1]));
}

INLINE vfloat point_cost(const frame *f, uint label, cvec z, cvec gain)
{
    return level_cost(TABLE(f, modem_points, 2 * label), z.re, gain.re) +
           level_cost(TABLE(f, modem_points, 2 * label + 1), z.im, gain.im);
}

INLINE void symbol_llrs(const frame *f, cvec z, cvec gain, vfloat *llrs)
{
    vfloat costs[ATOM_ROOM];
    FOR_LABELS(uint label = 0; label < ATOM_ROOM; label++)
        costs[label] = point_cost(f, label, z, gain);
    llrs_of_costs(costs, SYMBOL_BITS, llrs);
}
