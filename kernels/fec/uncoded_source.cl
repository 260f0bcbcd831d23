/* Without a channel code, each word of the message holds LABELS_PER_WORD labels, lowest first. */

#define LABELS_PER_WORD (32 / SYMBOL_BITS)

INLINE void source_draw(frame *f)
{
    draw_message(f);
}

INLINE vuint source_label(const frame *f, uint k)
{
    return AT(f, message, k / LABELS_PER_WORD) >> (k % LABELS_PER_WORD * SYMBOL_BITS) & LABEL_MASK;
}
