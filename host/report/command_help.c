#include "report/command_help.h"

#include "plan/option_help.h"

#include <string.h>

enum { INDENT = 20, NAME_LINES = 4 };

enum {
    PICTURING = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_THEORY | FS_FOR_MERGE | FS_FOR_COMPARE,
    ANY = ~0,
};

/* The main options, each in one line. The first row that suits the command holds. A further row
 * makes `help run` longer; a further option does not. */
static const struct {
    fs_option_id id;
    int purposes;
    const char *line;
} main_options[] = {
    {FS_OPT_SCHEME, ANY, "siso, alamouti, g4, ...; see 'fadesim list schemes'"},
    {FS_OPT_TX, ANY, "transmit antennas; by default the scheme's"},
    {FS_OPT_RX, ANY, "receive antennas; default 1"},
    {FS_OPT_MOD, ANY, "bpsk, qpsk (the default), 8psk, 16qam, 64qam, ..."},
    {FS_OPT_DETECTOR, ANY, "ml, zf, mmse, ...; by default the scheme's"},
    {FS_OPT_FEC, ANY, "the channel code: none (the default), conv-k7, turbo, ..."},
    {FS_OPT_CHANNEL, ANY, "awgn, rayleigh (the default), rice or nakagami"},
    {FS_OPT_DOPPLER, ANY, "the largest Doppler shift times the duration of a use"},
    {FS_OPT_TX_CORR, ANY, "correlation of neighbouring transmit antennas"},
    {FS_OPT_SNR, FS_FOR_DECODE, "dB, for gains of mean power 1"},
    {FS_OPT_SNR, ANY, "dB, as a list or first:step:last; default 0:2:20"},
    {FS_OPT_EBN0, ANY, "the points as Eb/N0 instead"},
    {FS_OPT_BER, ANY, "the bit error rate to reach"},
    {FS_OPT_SER, ANY, "the symbol error rate to reach instead"},
    {FS_OPT_FER, ANY, "the frame (block) error rate to reach instead"},
    {FS_OPT_REL_ERROR, ANY, "stop at this relative half-width of the 95% interval"},
    {FS_OPT_FRAMES, FS_FOR_DECODE, "decode no more than this many frames"},
    {FS_OPT_FRAMES, ANY, "run exactly this many frames"},
    {FS_OPT_MAX_TIME, ANY, "a limit in seconds, for points that run together"},
    {FS_OPT_SEED, ANY, "one seed gives one set of counts"},
    {FS_OPT_DEVICE, ANY, "from 'fadesim devices', a list of them, or all"},
    {FS_OPT_FORMAT, FS_FOR_BENCH, "table (the default), csv, json or benchmark-action"},
    {FS_OPT_FORMAT, ANY, "standard output as a table (the default), csv or json"},
    {FS_OPT_OUT, FS_FOR_PLOT, "the .png .svg .pdf or .gp file; may be repeated"},
    {FS_OPT_OUT, PICTURING, "also write a .csv .json .png .svg .pdf or .gp file"},
    {FS_OPT_OUT, ANY, "also write a .csv or .json file; may be repeated"},
    {FS_OPT_RESUME, ANY, "continue from the JSON file that the run writes"},
    {FS_OPT_DIR, ANY, "the folder for the files"},
    {FS_OPT_FROM, FS_FOR_DECODE, "the folder with rx.npy and channel.npy, or llr.npy"},
    {FS_OPT_NOISE, ANY, "the noise's variance, in the place of --snr"},
    {FS_OPT_BASELINE, ANY, "the label of the curve to measure gaps from"},
    {FS_OPT_FROM, ANY, "read the counts of a saved run, and simulate nothing"},
    {FS_OPT_X, ANY, "the horizontal axis: snr, ebn0, or a swept option"},
    {FS_OPT_Y, FS_FOR_SOLVE, "the vertical axis: snr (the default), ebn0 or gap"},
    {FS_OPT_Y, ~FS_FOR_PLOT, "the vertical axis: ber (the default), ser, fer, goodput, ..."},
};

static const struct {
    fs_purpose purpose;
    const char *lines;
} examples[] = {
    {FS_FOR_RUN, "  fadesim run alamouti-1998 --out ber.png\n"
                 "  fadesim run --scheme siso,alamouti --rx 1,2 --mod 16qam --ebn0 0:2:20\n"
                 "  fadesim run --fec conv-k7 --channel awgn --ebn0 0:4 --out coded.csv\n"},
    {FS_FOR_SOLVE, "  fadesim solve --ber 1e-3 --scheme alamouti,g4 --baseline 'Alamouti 2x1'\n"},
    {FS_FOR_THEORY, "  fadesim theory --scheme alamouti,g4 --channel rice --rice-k 6dB\n"},
    {FS_FOR_DESCRIBE, "  fadesim describe --scheme custom --matrix golden --rx 2\n"},
    {FS_FOR_REPRODUCE, "  fadesim reproduce alamouti-1998 --dir figures\n"},
    {FS_FOR_TRACE, "  fadesim trace --scheme alamouti --snr 10 --frames 4 --dir signals\n"},
    {FS_FOR_DECODE, "  fadesim decode --scheme alamouti --snr 10 --from signals --dir decoded\n"},
    {FS_FOR_PLOT, "  fadesim plot simulated.json exact.csv --x ebn0 --out both.svg\n"},
    {FS_FOR_MERGE, "  fadesim merge seed1.json seed2.json --out both.json\n"},
    {FS_FOR_BENCH,
     "  fadesim bench --out mine.json\n  fadesim bench alamouti turbo --device all\n"},
    {FS_FOR_COMPARE, "  fadesim compare old.json new.json\n"
                     "  fadesim compare run.json published.csv --tolerance-db 0.2\n"
                     "  fadesim compare laptop.json server.json gpu.json --out speeds.png\n"},
    {FS_FOR_VERIFY, "  fadesim verify combiner turbo\n"},
};

const char *fs_examples(unsigned purpose)
{
    for (size_t i = 0; i < FS_LENGTH(examples); i++)
        if (examples[i].purpose == purpose)
            return examples[i].lines;
    return "";
}

void fs_write_term(const char *prefix, const char *name, const char *meaning, fs_text *text)
{
    const int room = INDENT - 2 - (int)(strlen(prefix) + strlen(name));
    fs_text_printf(text, "  %s%s%s%*s", prefix, name, room > 0 ? "" : "\n",
                   room > 0 ? room : INDENT, "");
    fs_text_wrap(text, meaning, INDENT, FS_HELP_WIDTH);
}

void fs_write_option(const fs_option *option, fs_text *text)
{
    fs_text meaning = {0};
    fs_describe_option(option, &meaning);
    fs_write_term("--", option->name, fs_text_string(&meaning), text);
    fs_text_free(&meaning);
}

static const char *main_line(fs_option_id id, unsigned purposes)
{
    for (size_t i = 0; i < FS_LENGTH(main_options); i++)
        if (main_options[i].id == id && ((unsigned)main_options[i].purposes & purposes))
            return main_options[i].line;
    return NULL;
}

static void write_names(fs_option_id first, fs_option_id end, unsigned purposes, fs_text *text)
{
    static const char more[] = " ...";
    size_t column = 0;
    int lines = 0;
    for (fs_option_id id = first; id < end; id++) {
        if (!(fs_option_table[id].purposes & purposes) || main_line(id, purposes))
            continue;
        const size_t length = strlen(" --") + strlen(fs_option_table[id].name);
        if (lines == 0 || column + length + strlen(more) > FS_HELP_WIDTH) {
            if (lines++ == NAME_LINES) {
                fs_text_printf(text, "%s", more);
                break;
            }
            fs_text_printf(text, "%s", lines == 1 ? "  also" : "\n      ");
            column = strlen("  also");
        }
        fs_text_printf(text, " --%s", fs_option_table[id].name);
        column += length;
    }
    fs_text_printf(text, "%s", lines > 0 ? "\n" : "");
}

static size_t count_options(fs_option_id first, fs_option_id end, unsigned purposes)
{
    size_t count = 0;
    for (fs_option_id id = first; id < end; id++)
        count += (fs_option_table[id].purposes & purposes) != 0;
    return count;
}

void fs_write_options(unsigned purposes, bool in_full, fs_text *text)
{
    const bool has_link = (fs_option_table[FS_OPT_SCHEME].purposes & purposes) != 0;
    if (!has_link && purposes)
        fs_text_printf(text, "\nOptions:\n");
    for (fs_option_id first = 0, end = 1; first < FS_OPTIONS; first = end++) {
        while (end < FS_OPTIONS && !fs_heading_before(end))
            end++;
        if (has_link && count_options(first, end, purposes) > 0)
            fs_text_printf(text, "\n%s:\n", fs_heading_before(first));
        for (fs_option_id id = first; id < end; id++) {
            if (!(fs_option_table[id].purposes & purposes))
                continue;
            if (!in_full && main_line(id, purposes))
                fs_write_term("--", fs_option_table[id].name, main_line(id, purposes), text);
            else if (in_full || !has_link)
                fs_write_option(&fs_option_table[id], text);
        }
        if (!in_full && has_link)
            write_names(first, end, purposes, text);
    }
}
