/* What every channel code shares: its size, its source of symbols, and its LLRs. */
#ifndef FS_FEC_CODEWORD_H
#define FS_FEC_CODEWORD_H

#include "link/link.h"

/* Sets the frame's information bits from --info-bits, as one block. */
fadesim_status fs_take_info_bits(fs_link *link, unsigned least, unsigned most,
                                 fadesim_error *error);

/* Once the blocks are known: sets the rest of the code's facts, and the symbols that it needs. */
void fs_size_codeword(fs_link *link, unsigned streams, unsigned tail_steps);
/* The same for a code that does not take one bit in each step. */
void fs_size_steps(fs_link *link, unsigned streams, unsigned steps);

/* After that, for a code that leaves bits out or repeats them: see fs_code_facts. */
void fs_match_rate(fs_link *link, unsigned sent_bits,
                   bool (*place_bits)(const fs_link *link, uint32_t *placements));

/* The fewest bits, in whole symbols, that carry the frame at no more than --code-rate. */
unsigned fs_bits_at_rate(const fs_link *link);

/* The integers that LLRs become: their mean, their limit, and the fewest to a true LLR's unit.
 * With a mean of 0 they have just that many. */
typedef struct {
    double mean, limit, per_nat;
} fs_soft_scale;

/* The decoder gets only the signs of the LLRs. */
bool fs_decides_hard(const fs_link *link);

/* Clipping is harmless while large LLRs are right. Where they are not, it would shield the decoder
 * from them, and the link would beat its definition by decibels. */
bool fs_needs_large_llrs(const fs_link *link);

/* From the codeword to the symbols, and from a decoder's bits to the count. The encoder reads
 * `random_bits`, of which the frame's come first. */
void fs_coded_source_stages(const fs_link *link, unsigned random_bits, fs_recipe *recipe);

/* Those and the LLRs: all but the encoder and the decoder, which follow. */
void fs_codeword_stages(const fs_link *link, fs_soft_scale scale, fs_recipe *recipe);

/* For a code's part. */
void fs_describe_codeword(const fs_link *link, fs_text *text, fs_table *table);
void fs_note_slow_fading(const fs_link *link, const char *label, fs_notes *notes);

#endif
