/* A block of a linear code carries log2 det(I + R / N0) / 2, its coordinates being real. */

#define BITS_A_NAT (M_LOG2E_F / 2)

INLINE void form_metered(frame *f)
{
    form_gram(f);
}

INLINE cvec metered_at(const frame *f, uint i, uint j)
{
    return complex_of(gram_at(f, i, j), 0.0f);
}
