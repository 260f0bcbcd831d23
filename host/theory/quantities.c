#include "theory/quantities.h"

#include <math.h>

enum { MOST_RATE = 100 };

const fs_quantity fs_quantities[] = {
    {{.name = "capacity_unconstrained", "the ergodic capacity"}, FS_IN_BITS_PER_USE},
    {{.name = "capacity_linear_precoding", "that of a linear precoder"}, FS_IN_BITS_PER_USE},
    {{.name = "capacity_linear_receiver", "that of a linear precoder and an MMSE receiver"},
     FS_IN_BITS_PER_USE},
    {{"outage", "the chance that the capacity is below --rate", .takes = FS_IDS(FS_OPT_RATE)},
     FS_IN_OUTAGE},
    {{"qpsk_ber_mrc_normalised", "QPSK with --tx receive antennas instead, at the same total SNR",
      .aliases = {"qpsk_ber_mrc_normalized"}},
     FS_IN_BER},
    {{.name = "qpsk_ber_awgn", "QPSK without fading"}, FS_IN_BER},
    {{.name = "asymptotic_snr_mmse", "an infinite array's SINR after MMSE, as a ratio"},
     FS_IN_SINR},
    {{.name = "asymptotic_snr_mf", "the same after the matched filter"}, FS_IN_SINR},
    {{.name = "asymptotic_snr_zf", "the same after zero forcing"}, FS_IN_SINR},
    {{.name = "asymptotic_qpsk_ber_mmse", "an infinite array's QPSK BER after MMSE"}, FS_IN_BER},
    {{.name = "asymptotic_qpsk_ber_mf", "the same after the matched filter"}, FS_IN_BER},
    {.choice.name = NULL},
};

fadesim_status fs_quantity_design(fs_link *link, fadesim_error *error)
{
    const fs_quantity_id id = fs_link_choice(link, FS_OPT_QUANTITY);
    const bool is_limit = id >= FS_ASYMPTOTIC_SNR_MMSE;
    if (!link->options[FS_OPT_TX].set)
        fs_link_resolve_choice(link, FS_OPT_TX, 0, "inf");
    link->tx = (unsigned)fs_link_number(link, FS_OPT_TX);
    if (is_limit && link->tx > 0)
        return fs_refuse_value(link->options, FS_OPT_TX, error,
                               "%s is a limit, so it takes only inf",
                               fs_quantities[id].choice.name);
    if (!is_limit && link->rx > 1)
        return fs_refuse_value(link->options, FS_OPT_RX, error,
                               "%s is defined for 1 receive antenna",
                               fs_quantities[id].choice.name);
    if (fs_link_number(link, FS_OPT_RATE) > MOST_RATE)
        return fs_refuse_value(link->options, FS_OPT_RATE, error,
                               "must be above 0 and up to %d for a --quantity", MOST_RATE);
    link->frame_bits = 1;
    link->bits_per_use = fs_quantities[id].unit == FS_IN_BER ? 2 : NAN;
    return FADESIM_OK;
}
