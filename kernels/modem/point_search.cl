/* The nearest of any points, by trying them all. The lowest label wins a tie. */
INLINE vuint nearest_label(const frame *f, cvec z, cvec gain)
{
    vfloat least = point_cost(f, 0, z, gain);
    vuint nearest = 0;
    FOR_ROLLED(uint label = 1; label <= LABEL_MASK; label++) {
        const vfloat cost = point_cost(f, label, z, gain);
        nearest = cost < least ? (vuint)label : nearest;
        least = smaller(cost, least);
    }
    return nearest;
}
