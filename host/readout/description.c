#include "readout/description.h"

#include "run/rows.h"
#include "theory/diversity.h"
#include "theory/peaks.h"

#include <math.h>

static void describe_part(const fs_link *link, fs_slot slot, fs_text *text, fs_table *table)
{
    if (link->parts[slot]->describe)
        link->parts[slot]->describe(link, text, table);
}

static void describe_diversity(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_diversity found = fs_diversity_of(link);
    fs_table_number(table, "least_rank", found.searched ? (double)found.least_rank : NAN);
    fs_table_number(table, "diversity", found.searched ? (double)found.least_rank * link->rx : NAN);
    fs_table_number(table, "least_determinant", found.searched ? found.least_determinant : NAN);
    if (!found.searched) {
        fs_text_printf(text, "  least rank         not searched: %s\n",
                       fs_has_rank(link) ? "too many error patterns"
                                         : "it does not tell what this receiver gets");
        return;
    }
    fs_text_printf(text, "  least rank         %u", found.least_rank);
    if (found.span > 0)
        fs_text_printf(text, " (of error patterns within %u symbols)", found.span);
    fs_text_printf(
        text,
        "\n  diversity          %u (least rank times receive antennas, under ML)\n"
        "  least determinant  %.6g (product of the non-zero eigenvalues of D^H D at that "
        "rank, at total power 1 per use)\n",
        found.least_rank * link->rx, found.least_determinant);
}

static void describe_link(const fs_curve *curve, fs_text *text, fs_table *table)
{
    static const char *const receivers_columns[] = {"groups", "trellis_states", "trellis_branches"};
    const fs_link *link = &curve->link;
    const double rate = (double)link->block_symbols / link->block_uses;
    const double peak_db = link->code.gaussian_symbols ? NAN : fs_peak_to_average_db(link);
    fs_begin_link_row(table, curve);
    fs_table_number(table, "rate", rate);
    fs_table_number(table, "bits_per_use", link->bits_per_use);
    for (size_t i = 0; i < FS_LENGTH(receivers_columns); i++)
        fs_table_number(table, receivers_columns[i], NAN);
    fs_text_printf(text, "%s\n  link               %s, %u transmit and %u receive antennas, %s\n",
                   curve->label, link->rows[FS_SCHEME]->choice.name, link->tx, link->rx,
                   link->code.gaussian_symbols ? "Gaussian symbols" : link->modulation->title);
    describe_part(link, FS_STANDARD, text, table);
    describe_part(link, FS_SCHEME, text, table);
    describe_part(link, FS_CODE, text, table);
    describe_part(link, FS_CHANNEL, text, table);
    fs_text_printf(text, "  rate               %.6g (%u/%u) symbols", rate, link->block_symbols,
                   link->block_uses);
    if (!link->code.gaussian_symbols)
        fs_text_printf(text, " and %.6g information bits", link->bits_per_use);
    fs_text_printf(text, " per use\n  frame              %u symbols, %u bits, %u uses, %u fade%s\n",
                   link->frame_symbols, link->frame_bits, link->uses, link->channel.fades,
                   link->channel.fades == 1 ? "" : "s");
    describe_part(link, FS_RECEIVER, text, table);
    describe_part(link, FS_SAMPLING, text, table);
    if (!link->code.gaussian_symbols)
        describe_diversity(link, text, table);
    if (!isnan(peak_db))
        fs_text_printf(text, "  peak-to-average    %s%.2f dB on the worst antenna\n",
                       fs_closed_forms_of(link).peak_is_bound ? "at most " : "", peak_db);
    fs_table_number(table, "peak_to_average_db", peak_db);
    fs_end_link_row(table, curve);
}

void fs_describe_plan(const fs_plan *plan, fs_text *text, fs_table *table)
{
    for (size_t i = 0; i < plan->curve_count; i++) {
        fs_text_printf(text, "%s", i > 0 ? "\n" : "");
        describe_link(&plan->curves[i], text, table);
    }
}
