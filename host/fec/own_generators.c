#include "fec/own_generators.h"

#include <stdlib.h>

typedef struct {
    unsigned count, of[FS_MOST_STREAMS];
    unsigned bits; /* of the longest */
} polynomials;

static fadesim_status read_polynomials(const fs_link *link, fs_option_id id, unsigned most,
                                       polynomials *found, fadesim_error *error)
{
    *found = (polynomials){0};
    for (const char *text = link->options[id].text; text && *text;) {
        char *end = NULL;
        const unsigned long polynomial = strtoul(text, &end, 8);
        if (found->count == most)
            return fs_refuse_value(link->options, id, error, "the limit is %u polynomial%s", most,
                                   most == 1 ? "" : "s");
        if (polynomial == 0)
            return fs_refuse_value(link->options, id, error, "a polynomial cannot be 0");
        if (polynomial >> (FS_MOST_CODE_MEMORY + 1) != 0)
            return fs_refuse_value(link->options, id, error,
                                   "the limit is %d bits a polynomial, or %d states",
                                   FS_MOST_CODE_MEMORY + 1, 1 << FS_MOST_CODE_MEMORY);
        found->of[found->count++] = (unsigned)polynomial;
        while (polynomial >> found->bits != 0)
            found->bits++;
        text = end + (*end == '/');
    }
    return FADESIM_OK;
}

static fadesim_status take_length(fs_link *link, unsigned longest, fadesim_error *error)
{
    const fs_option_id id = FS_OPT_CONSTRAINT_LENGTH;
    if (link->options[id].set && fs_link_number(link, id) < longest)
        return fs_refuse_value(link->options, id, error, "the longest polynomial has %u bits",
                               longest);
    if (link->options[id].set)
        return FADESIM_OK;
    if (longest < fs_option_table[id].min)
        return fs_refuse_value(link->options, FS_OPT_GENERATORS, error,
                               "the constraint length would be %u, and the least is %g", longest,
                               fs_option_table[id].min);
    fs_link_resolve(link, id, longest);
    return FADESIM_OK;
}

fadesim_status fs_take_generators(fs_link *link, fs_generators *generators, fadesim_error *error)
{
    polynomials outputs;
    polynomials feedback;
    FS_TRY(fs_link_require(link, FS_OPT_FEC, FS_OPT_GENERATORS, error));
    FS_TRY(read_polynomials(link, FS_OPT_GENERATORS, FS_MOST_STREAMS, &outputs, error));
    FS_TRY(read_polynomials(link, FS_OPT_RECURSIVE, 1, &feedback, error));
    if (outputs.count < 2)
        return fs_refuse_value(link->options, FS_OPT_GENERATORS, error,
                               "a code needs two or more; join them with /, as in 171/133, since "
                               "commas separate curves");
    FS_TRY(take_length(link, outputs.bits > feedback.bits ? outputs.bits : feedback.bits, error));
    const unsigned length = (unsigned)fs_link_number(link, FS_OPT_CONSTRAINT_LENGTH);
    if (feedback.count > 0 && feedback.bits < length)
        return fs_refuse_value(link->options, FS_OPT_RECURSIVE, error,
                               "has %u bits, and needs all %u of the constraint length",
                               feedback.bits, length);
    *generators = (fs_generators){length - 1, outputs.count, .feedback = feedback.of[0]};
    for (unsigned stream = 0; stream < outputs.count; stream++)
        generators->of[stream] = outputs.of[stream];
    return FADESIM_OK;
}
