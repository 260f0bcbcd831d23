/* The interleavers of 3GPP TS 25.212. Each says which input comes out at each place. */
#ifndef FS_FEC_INTERLEAVERS_H
#define FS_FEC_INTERLEAVERS_H

enum { FS_LEAST_TURBO_BITS = 40, FS_MOST_TURBO_BITS = 5114 };

/* The turbo code's (4.2.3.2.3): fills `size` places. */
void fs_turbo_interleaver(unsigned size, unsigned short *order);

/* The block interleaver of 30 columns (4.2.11), at one place. */
unsigned fs_block_interleaver(unsigned size, unsigned place);

#endif
