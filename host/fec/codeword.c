#include "fec/codeword.h"

#include "config/numbers.h"
#include "fec/message.h"
#include "fec/placements.h"
#include "fec/priors.h"

enum { DEFAULT_BITS = 1024, MOST_POINTS = 8, MOST_LLRS = 1 << 15, MOST_SENT_BITS = 1 << 24 };

fadesim_status fs_take_info_bits(fs_link *link, unsigned least, unsigned most, fadesim_error *error)
{
    if (!link->options[FS_OPT_INFO_BITS].set)
        fs_link_resolve(link, FS_OPT_INFO_BITS, DEFAULT_BITS);
    link->frame_bits = (unsigned)fs_link_number(link, FS_OPT_INFO_BITS);
    link->code.blocks = 1;
    link->code.block_bits = link->frame_bits;
    if (link->frame_bits < least || link->frame_bits > most)
        return fs_refuse_value(link->options, FS_OPT_INFO_BITS, error, "%s takes from %u to %u",
                               link->rows[FS_CODE]->choice.name, least, most);
    return FADESIM_OK;
}

void fs_size_codeword(fs_link *link, unsigned streams, unsigned tail_steps)
{
    fs_size_steps(link, streams, link->code.blocks * (link->code.block_bits + tail_steps));
}

void fs_size_steps(fs_link *link, unsigned streams, unsigned steps)
{
    fs_code_facts *code = &link->code;
    code->needs_soft = true;
    code->streams = streams;
    code->steps = steps;
    code->coded_bits = streams * code->steps;
    const unsigned points = MOST_LLRS / code->coded_bits;
    code->most_points = points > MOST_POINTS ? MOST_POINTS : points + (points == 0);
    fs_match_rate(link, link->standard.sent_bits > 0 ? link->standard.sent_bits : code->coded_bits,
                  link->standard.place_bits);
}

void fs_match_rate(fs_link *link, unsigned sent_bits,
                   bool (*place_bits)(const fs_link *link, uint32_t *placements))
{
    link->code.sent_bits = sent_bits;
    link->code.place_bits = place_bits;
    link->frame_symbols = (sent_bits - 1) / link->modulation->bits + 1;
}

unsigned fs_bits_at_rate(const fs_link *link)
{
    const fs_fraction rate = fs_fraction_of(fs_link_number(link, FS_OPT_CODE_RATE));
    const unsigned bits = link->modulation->bits;
    if (link->frame_bits > fs_link_number(link, FS_OPT_CODE_RATE) * MOST_SENT_BITS)
        return MOST_SENT_BITS / bits * bits;
    return (unsigned)((link->frame_bits * rate.denominator - 1) / (rate.numerator * bits) + 1) *
           bits;
}

bool fs_decides_hard(const fs_link *link)
{
    return fs_link_choice(link, FS_OPT_DECISIONS) == FS_DECISIONS_HARD;
}

bool fs_needs_large_llrs(const fs_link *link)
{
    return link->receiver.trusts_errors && !fs_decides_hard(link);
}

/* The filler starts on a word of its own. */
void fs_coded_source_stages(const fs_link *link, unsigned random_bits, fs_recipe *recipe)
{
    const fs_code_facts *code = &link->code;
    const unsigned filler_start = (random_bits + 31) / 32 * 32;
    fs_message_stage(filler_start + link->frame_symbols * link->modulation->bits - code->sent_bits,
                     recipe);
    fs_recipe_int(recipe, "FIRST_FILLER_BIT", filler_start);
    fs_recipe_int(recipe, "INFO_BITS", link->frame_bits);
    fs_recipe_int(recipe, "STREAMS", code->streams);
    fs_recipe_int(recipe, "STREAM_WORDS", fs_codeword_words(code) / code->streams);
    fs_recipe_int(recipe, "CODED_BITS", code->coded_bits);
    fs_recipe_int(recipe, "SENT_BITS", code->sent_bits);
    fs_recipe_array(recipe, "codeword", FS_UINTS, FS_OWN, fs_codeword_words(code));
    fs_add_placements(link, recipe);
    fs_recipe_stage(recipe, "fec/coded_source");
    fs_recipe_stage(recipe, "fec/decoded_bits");
}

void fs_codeword_stages(const fs_link *link, fs_soft_scale scale, fs_recipe *recipe)
{
    fs_coded_source_stages(link, link->frame_bits, recipe);
    fs_recipe_int(recipe, "SIGNS_ONLY", fs_decides_hard(link));
    fs_recipe_float(recipe, "SOFT_MEAN", scale.mean);
    fs_recipe_float(recipe, "SOFT_LIMIT", scale.limit);
    fs_recipe_float(recipe, "SOFT_PER_NAT", scale.per_nat);
    fs_recipe_array(recipe, "soft", FS_SHORTS, FS_LENT, link->code.coded_bits);
    fs_recipe_array(recipe, "llrs", FS_FLOATS, FS_OWN,
                    (size_t)recipe->points * link->code.coded_bits);
    fs_recipe_array(recipe, "magnitudes", FS_FLOATS, FS_OWN, 0);
    fs_recipe_gpu_count(recipe, (size_t)4 * recipe->points);
    fs_recipe_array(recipe, "llrs_in_order", FS_UINTS, FS_OWN, 0);
    fs_recipe_gpu_count(recipe, recipe->points);
    fs_recipe_stage(recipe, "fec/soft_bits");
    fs_prior_stages(link, recipe);
}

void fs_describe_codeword(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_text_printf(text, "  channel code       %s: %u coded bits, %u of them sent\n",
                   link->rows[FS_CODE]->choice.name, link->code.coded_bits, link->code.sent_bits);
}

void fs_note_slow_fading(const fs_link *link, const char *label, fs_notes *notes)
{
    if (link->channel.fades == 1 && !fs_is_unfaded(link) && fs_is_new_topic(notes, "one fade"))
        fs_note(notes,
                "%s has one fade per frame, which a channel code cannot average out; --coherence "
                "or --doppler gives it several",
                label);
}
