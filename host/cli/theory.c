#include "cli/call.h"
#include "cli/output.h"

fadesim_status fs_theory_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_prepare_call(call, error));
    const fs_listed_column columns[] = {
        {"curve", "label", FS_AS_IS, NULL},
        {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
        {"Eb/N0 dB", "ebn0_db", FS_AS_DECIBELS, NULL},
        {"BER", "ber_theory", FS_AS_RATE, NULL},
        {"SER", fs_lists_symbols(&call->job.plan) ? "ser_theory" : "", FS_AS_RATE, NULL},
        {"FER", "fer_theory", FS_AS_RATE, NULL},
        {"BER bound", "ber_bound", FS_AS_RATE, NULL},
        {"value", "value", FS_AS_PRECISE, NULL},
        {0},
    };
    return fs_deliver(call, FADESIM_OK, FS_CONVENTION, columns, error);
}
