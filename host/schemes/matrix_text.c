#include "schemes/matrix_text.h"

#include <math.h>

#define SHOWN 1e-6 /* smaller parts of a factor are not printed */

static void write_term(double complex factor, unsigned symbol, const char *mark, fs_text *entry)
{
    const bool real = fabs(cimag(factor)) < SHOWN;
    const bool imaginary = fabs(creal(factor)) < SHOWN;
    if (real && imaginary)
        return;
    const double size = real ? creal(factor) : cimag(factor);
    const bool negative = (real || imaginary) && size < 0;
    if (entry->length > 0 || negative)
        fs_text_printf(entry, entry->length > 0 ? " %c " : "%c", negative ? '-' : '+');
    if (!real && !imaginary)
        fs_text_printf(entry, "(%.4g%+.4gj)*", creal(factor), cimag(factor));
    else if (fabs(fabs(size) - 1) > SHOWN)
        fs_text_printf(entry, "%.4g%s*", fabs(size), real ? "" : "j");
    else if (imaginary)
        fs_text_printf(entry, "j*");
    fs_text_printf(entry, "s%u%s", symbol + 1, mark);
}

/* The factors of s and of s* in an entry. BPSK cannot tell the two apart. */
static void symbol_factors(const fs_link *link, unsigned symbol, unsigned entry,
                           double complex factors[2])
{
    const unsigned axes = link->modulation->axes;
    const unsigned t = entry / link->ports;
    const double complex re =
        *fs_factor(&link->scheme.linear, symbol * axes, t, entry % link->ports);
    const double complex im =
        axes == 2 ? *fs_factor(&link->scheme.linear, symbol * axes + 1, t, entry % link->ports)
                  : I * re;
    factors[0] = (re - I * im) / 2;
    factors[1] = (re + I * im) / 2;
}

static void write_entry(const fs_link *link, unsigned n, double scale, fs_text *entry)
{
    entry->length = 0;
    for (unsigned symbol = 0; symbol < link->scheme.linear.symbols; symbol++) {
        double complex factors[2];
        symbol_factors(link, symbol, n, factors);
        write_term(factors[0] / scale, symbol, "", entry);
        write_term(factors[1] / scale, symbol, "*", entry);
    }
    if (entry->length == 0)
        fs_text_printf(entry, "0");
}

void fs_describe_matrix(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    const unsigned entries = link->scheme.linear.uses * link->ports;
    double scale = 0;
    for (unsigned n = 0; n < entries * link->scheme.linear.symbols; n++) {
        double complex factors[2];
        symbol_factors(link, n / entries, n % entries, factors);
        scale = fmax(scale, fmax(cabs(factors[0]), cabs(factors[1])));
    }
    fs_text_printf(
        text, "  matrix             %.6g times (a row is a channel use, a column an antenna)\n",
        scale);
    size_t widths[FS_MAX_MATRIX_ANTENNAS] = {0};
    fs_text entry = {0};
    for (unsigned n = 0; n < entries; n++) {
        write_entry(link, n, scale, &entry);
        widths[n % link->ports] =
            entry.length > widths[n % link->ports] ? entry.length : widths[n % link->ports];
    }
    for (unsigned n = 0; n < entries; n++) {
        write_entry(link, n, scale, &entry);
        fs_text_printf(text, "%*s%s", n % link->ports == 0 ? 23 : 0, "", fs_text_string(&entry));
        if ((n + 1) % link->ports == 0)
            fs_text_printf(text, "\n");
        else
            fs_text_printf(text, ",%*s", (int)(widths[n % link->ports] - entry.length) + 2, "");
    }
    fs_text_free(&entry);
    if (link->scheme.linear.symbols > link->block_symbols)
        fs_text_printf(text, "%21sin a window of %u symbols, oldest first, that moves on by %u\n",
                       "", link->scheme.linear.symbols, link->block_symbols);
}
