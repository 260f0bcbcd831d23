/* A slot of OFDM, as a standard lays it out: symbols by subcarriers. A cell is an element, and one
 * channel use. Time is counted in units of 1 / spacing. */
#ifndef FS_LINK_GRID_H
#define FS_LINK_GRID_H

#include <stdbool.h>

enum {
    FS_SLOT_SYMBOLS = 14,
    FS_SLOT_TIME = 15, /* with the cyclic prefixes */
    FS_PRB_SUBCARRIERS = 12,
    FS_MOST_PILOT_SYMBOLS = 4,
};

/* Zeroed for a link without one. */
typedef struct {
    unsigned prbs;
    double spacing;        /* in Hz */
    unsigned first_symbol; /* that the link has */
    unsigned pilot_count, pilot_symbols[FS_MOST_PILOT_SYMBOLS];
    /* Ports 0 and 1 share the even subcarriers of those symbols, and ports 2 and 3 the odd ones.
     * So many of these two groups carry no data. */
    unsigned pilot_groups;
    unsigned bundle_prbs; /* share a precoder */
    unsigned window_prbs; /* are estimated together */
} fs_grid;

static inline unsigned fs_subcarriers(const fs_grid *grid)
{
    return grid->prbs * FS_PRB_SUBCARRIERS;
}

/* Pilots included. */
static inline unsigned fs_grid_elements(const fs_grid *grid)
{
    return (FS_SLOT_SYMBOLS - grid->first_symbol) * fs_subcarriers(grid);
}

static inline bool fs_carries_data(const fs_grid *grid, unsigned symbol, unsigned subcarrier)
{
    for (unsigned i = 0; i < grid->pilot_count; i++)
        if (symbol == grid->pilot_symbols[i])
            return subcarrier % 2 >= grid->pilot_groups;
    return symbol >= grid->first_symbol;
}

static inline double fs_symbol_time(unsigned symbol)
{
    return (double)symbol * FS_SLOT_TIME / FS_SLOT_SYMBOLS;
}

#endif
