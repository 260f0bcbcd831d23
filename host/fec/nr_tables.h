/* The tables of 3GPP's 5G standards, which are bundled from data/nr. */
#ifndef FS_FEC_NR_TABLES_H
#define FS_FEC_NR_TABLES_H

#include <stddef.h>

/* Reads the numbers that follow `prefix` in each line that starts with it. Returns how many. */
size_t fs_read_nr_table(const char *name, const char *prefix, unsigned short *numbers, size_t most);

#endif
