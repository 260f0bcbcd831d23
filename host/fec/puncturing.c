#include "fec/puncturing.h"

#include "fec/codeword.h"

#include <string.h>

static fadesim_status look_up_rate(fs_link *link, const fs_generators *generators,
                                   fadesim_error *error)
{
    const double wanted = fs_link_number(link, FS_OPT_CODE_RATE);
    if (link->options[FS_OPT_PUNCTURE].set)
        return fs_refuse_value(link->options, FS_OPT_PUNCTURE, error,
                               "sets the rate itself, so leave out --code-rate");
    fs_text known = {0};
    fs_text_printf(&known, "1/%u", generators->streams);
    for (size_t i = 0; i < FS_LENGTH(generators->rates) && generators->rates[i].pattern; i++) {
        const fs_named_rate *rate = &generators->rates[i];
        if (wanted == (double)rate->numerator / rate->denominator)
            link->code.pattern = rate->pattern;
        fs_text_printf(&known, ", %u/%u", rate->numerator, rate->denominator);
    }
    const fadesim_status status =
        link->code.pattern || wanted == 1.0 / generators->streams
            ? FADESIM_OK
            : fs_refuse_value(link->options, FS_OPT_CODE_RATE, error,
                              "%s has only %s; for any other rate, give a pattern with --puncture",
                              link->rows[FS_CODE]->choice.name, fs_text_string(&known));
    fs_text_free(&known);
    return status;
}

/* Among the first `bits` of the codeword. */
static unsigned count_sent(const char *pattern, size_t bits)
{
    const size_t length = strlen(pattern);
    size_t sent = 0;
    for (size_t i = 0; i < length; i++)
        sent += pattern[i] == '1' ? bits / length + (i < bits % length) : 0;
    return (unsigned)sent;
}

static fadesim_status check_pattern(const fs_link *link, fadesim_error *error)
{
    const fs_code_facts *code = &link->code;
    const unsigned length = (unsigned)strlen(code->pattern);
    const unsigned sent = count_sent(code->pattern, length);
    if (length % code->streams != 0)
        return fs_refuse_value(link->options, FS_OPT_PUNCTURE, error,
                               "its length must be a multiple of the %u generators%s",
                               code->streams,
                               length == 1 ? "; write 1110, since commas separate curves" : "");
    if (sent <= length / code->streams)
        return fs_refuse_value(link->options, FS_OPT_PUNCTURE, error,
                               "sends %u bits for %u of information, and the rate must be below 1",
                               sent, length / code->streams);
    if (count_sent(code->pattern, code->coded_bits) == 0)
        return fs_refuse_value(link->options, FS_OPT_PUNCTURE, error,
                               "sends none of the codeword's %u bits", code->coded_bits);
    return FADESIM_OK;
}

static bool place_punctured(const fs_link *link, uint32_t *placements)
{
    const size_t length = strlen(link->code.pattern);
    for (unsigned i = 0; i < link->code.coded_bits; i++)
        if (link->code.pattern[i % length] == '1')
            *placements++ = 2 * i;
    return true;
}

fadesim_status fs_take_puncturing(fs_link *link, const fs_generators *generators,
                                  fadesim_error *error)
{
    fs_code_facts *code = &link->code;
    code->pattern = link->options[FS_OPT_PUNCTURE].text;
    if (link->options[FS_OPT_CODE_RATE].set)
        FS_TRY(look_up_rate(link, generators, error));
    if (!code->pattern)
        return FADESIM_OK;
    FS_TRY(check_pattern(link, error));
    if (strchr(code->pattern, '0'))
        fs_match_rate(link, count_sent(code->pattern, code->coded_bits), place_punctured);
    return FADESIM_OK;
}
