/* The closed forms of linear precoding that --quantity names (docs/capacity.md). */
#ifndef FS_THEORY_QUANTITIES_H
#define FS_THEORY_QUANTITIES_H

#include "link/link.h"

typedef enum {
    FS_CAPACITY_UNCONSTRAINED,
    FS_CAPACITY_LINEAR_PRECODING,
    FS_CAPACITY_LINEAR_RECEIVER,
    FS_OUTAGE,
    FS_QPSK_BER_MRC_NORMALISED,
    FS_QPSK_BER_AWGN,
    FS_ASYMPTOTIC_SNR_MMSE, /* from here on: an infinite array, and any receive antennas */
    FS_ASYMPTOTIC_SNR_MF,
    FS_ASYMPTOTIC_SNR_ZF,
    FS_ASYMPTOTIC_QPSK_BER_MMSE,
    FS_ASYMPTOTIC_QPSK_BER_MF,
    FS_QUANTITIES
} fs_quantity_id;

typedef enum { FS_IN_BITS_PER_USE, FS_IN_OUTAGE, FS_IN_BER, FS_IN_SINR } fs_unit;

typedef struct {
    fs_choice choice;
    fs_unit unit;
} fs_quantity;

extern const fs_quantity fs_quantities[FS_QUANTITIES + 1];

static inline fs_unit fs_quantity_unit(const fs_link *link)
{
    return fs_quantities[fs_link_choice(link, FS_OPT_QUANTITY)].unit;
}

/* Checks the antennas; the link's tx becomes 0 for an infinite array. */
fadesim_status fs_quantity_design(fs_link *link, fadesim_error *error);

#endif
