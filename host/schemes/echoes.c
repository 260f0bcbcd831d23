#include "schemes/echoes.h"

#include "config/amplitudes.h"

#include <math.h>

static fadesim_status refuse_rivals(const fs_link *link, fadesim_error *error)
{
    static const struct {
        fs_option_id option;
        const char *reason;
    } rivals[] = {
        {FS_OPT_PILOTS, "which estimate one gain for each pair of antennas"},
        {FS_OPT_CSI_ERROR, "which is for one gain for each pair of antennas"},
        {FS_OPT_CHANNEL_FILE, "which has one gain for each pair of antennas"},
        {FS_OPT_PROFILE, "under which the uses are subcarriers"},
    };
    for (size_t i = 0; i < FS_LENGTH(rivals); i++)
        if (link->options[rivals[i].option].set)
            return fs_refuse_value(link->options, FS_OPT_ECHOES, error,
                                   "is not defined with --%s, %s",
                                   fs_option_table[rivals[i].option].name, rivals[i].reason);
    return FADESIM_OK;
}

fadesim_status fs_design_echoes(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    if (!link->options[FS_OPT_ECHOES].set)
        return FADESIM_OK;
    fs_amplitudes *amplitudes = FS_NEW(arena, fs_amplitudes, 1);
    if (!amplitudes)
        return fs_no_memory(error);
    FS_TRY(refuse_rivals(link, error));
    FS_TRY(fs_parse_amplitudes(link->options[FS_OPT_ECHOES].text, amplitudes, error));
    double largest = 0;
    double length = 0;
    for (unsigned i = 0; i < amplitudes->count; i++)
        largest = fmax(largest, fabs(amplitudes->of[i]));
    for (unsigned i = 0; i < amplitudes->count; i++)
        length = hypot(length, amplitudes->of[i] / largest);
    for (unsigned i = 0; i < amplitudes->count; i++)
        amplitudes->of[i] = amplitudes->of[i] / largest / length;
    link->amplitudes = amplitudes->of;
    link->echoes = amplitudes->count;
    link->ports += link->echoes - 1;
    link->scheme.failing_fades = FS_UNKNOWN_FADES;
    link->scheme.unknown_fades = "does not cover --echoes";
    return FADESIM_OK;
}

void fs_describe_echoes(const fs_link *link, fs_text *text)
{
    if (!link->amplitudes)
        return;
    fs_text_printf(text, "  echoes            ");
    for (unsigned i = 0; i < link->echoes; i++)
        fs_text_printf(text, " %.4g", link->amplitudes[i]);
    fs_text_printf(text, "; a symbol spans %u uses\n", link->ports);
}

void fs_note_echoes(const fs_link *link, const char *label, fs_notes *notes)
{
    if (link->amplitudes && link->echoes == 1 && fs_is_new_topic(notes, "one amplitude"))
        fs_note(notes,
                "%s: one amplitude in --echoes is no echo; put / between amplitudes, since commas "
                "and lists give curves",
                label);
}
