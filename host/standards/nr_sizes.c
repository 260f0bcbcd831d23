#include "standards/nr_sizes.h"

#include "fec/nr_tables.h"

#include <math.h>
#include <stdio.h>

enum { SMALL_SIZES = 93, CRC_BITS = 24 };

fadesim_status fs_nr_look_up_mcs(fs_link *link, fadesim_error *error)
{
    static const fs_mod by_axis_bits[] = {FS_QPSK, FS_16QAM, FS_64QAM, FS_256QAM};
    const unsigned table = (unsigned)fs_link_number(link, FS_OPT_MCS_TABLE);
    const unsigned mcs = (unsigned)fs_link_number(link, FS_OPT_MCS);
    char prefix[24];
    unsigned short line[2];
    snprintf(prefix, sizeof prefix, "%u,%u,", table, mcs);
    if (fs_read_nr_table("mcs", prefix, line, FS_LENGTH(line)) < FS_LENGTH(line))
        return fs_refuse_value(link->options, FS_OPT_MCS, error, "--mcs-table %u ends at %u", table,
                               mcs - 1);
    const fs_mod mod = by_axis_bits[line[0] / 2 - 1];
    link->modulation = &fs_modulations[mod];
    link->options[FS_OPT_MOD] =
        (fs_value){.set = true, .choice = (int)mod, .text = link->modulation->choice.name};
    link->standard.target_rate = line[1] / 2048.0;
    return FADESIM_OK;
}

static unsigned small_block_size(double bits)
{
    unsigned short sizes[SMALL_SIZES];
    const double step = fmax(8, ldexp(1, ilogb(bits) - 6));
    const size_t count = fs_read_nr_table("block-sizes", "", sizes, SMALL_SIZES);
    size_t i = 0;
    while (i + 1 < count && sizes[i] < step * floor(bits / step))
        i++;
    return sizes[i];
}

/* Larger ones, with their CRC, fill their code blocks with whole bytes. Every step is exact. */
unsigned fs_nr_block_size(double bits, double rate)
{
    if (bits <= FS_NR_MOST_SMALL_BLOCK)
        return small_block_size(bits);
    const double step = ldexp(1, ilogb(bits - CRC_BITS) - 5);
    const double checked = CRC_BITS + fmax(3840, step * floor((bits - CRC_BITS) / step + 0.5));
    double blocks = checked > 8448 ? ceil(checked / 8424) : 1;
    if (rate <= 0.25)
        blocks = ceil(checked / 3816);
    return (unsigned)(8 * blocks * ceil(checked / (8 * blocks))) - CRC_BITS;
}
