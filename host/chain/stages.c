#include "chain/stages.h"

#include <math.h>

enum { HARQ_WORDS = 4 }; /* as in kernels/contracts.cl */

static size_t sum_of(const size_t *words, size_t count)
{
    return count > 0 ? words[count - 1] + sum_of(words, count - 1) : 0;
}

size_t fs_trace_offset(const fs_link *link, fs_trace_part part)
{
    const size_t samples = 2 * (size_t)link->uses;
    const size_t words[FS_TRACE_PARTS] = {
        [FS_TRACE_BITS] = link->frame_bits,
        [FS_TRACE_DECIDED] = link->frame_bits,
        [FS_TRACE_TX] = samples * link->tx,
        [FS_TRACE_CHANNEL] = samples * fs_paths(link),
        [FS_TRACE_RX] = samples * link->rx,
        [FS_TRACE_ESTIMATE] = link->channel.known ? 0 : samples * fs_paths(link),
    };
    return sum_of(words, part);
}

size_t fs_decoding_offset(const fs_link *link, fs_decoding_part part)
{
    const fs_decoding_facts *decoding = &link->decoding;
    const size_t words[FS_DECODING_PARTS] = {
        [FS_DECODED_BITS] = link->frame_bits,
        [FS_DECODED_LLRS] = decoding->gives_llrs || decoding->from_llrs ? fs_label_bits(link) : 0,
        [FS_GIVEN_GAINS] = 2 * (size_t)link->channel.fades * fs_paths(link),
        [FS_GIVEN_SAMPLES] = decoding->from_llrs ? 0 : 2 * (size_t)link->uses * link->rx,
    };
    return sum_of(words, part);
}

void fs_library_stages(fs_recipe *recipe)
{
    static const char *const files[] = {"lib/lanes", "lib/complex", "lib/maths",
                                        "lib/frame", "lib/philox",  "lib/random"};
    for (size_t i = 0; i < FS_LENGTH(files); i++)
        fs_recipe_stage(recipe, files[i]);
}

/* Gains that are given have the amplitudes in them. */
static void add_echoes(const fs_link *link, fs_recipe *recipe)
{
    const bool applied = link->amplitudes && !link->decoding.active;
    fs_constant_table *amplitudes = fs_recipe_table(recipe, "echo_amplitudes", FS_FLOATS);
    amplitudes->is_argument = true;
    for (unsigned echo = 0; echo < link->echoes; echo++)
        fs_push_constant(amplitudes, applied ? link->amplitudes[echo] : 1);
    fs_recipe_int(recipe, "ECHOES", link->echoes);
}

/* The constants and arrays that kernels/contracts.cl promises every stage. */
static void add_shared_names(const fs_link *link, fs_recipe *recipe)
{
    const unsigned paths = fs_paths(link);
    const unsigned fade_blocks = link->channel.fade_uses / link->block_uses;
    fs_recipe_int(recipe, "TX", link->tx);
    fs_recipe_int(recipe, "RX", link->rx);
    fs_recipe_int(recipe, "PATHS", paths);
    add_echoes(link, recipe);
    fs_recipe_int(recipe, "PORTS", link->ports);
    fs_recipe_int(recipe, "BUSY_PORTS", link->scheme.one_busy_port ? 1 : link->ports);
    fs_recipe_float(recipe, "INVERSE_ROOT_TX", 1 / sqrt(link->tx));
    fs_recipe_int(recipe, "BLOCK_SYMBOLS", link->block_symbols);
    fs_recipe_int(recipe, "BLOCK_USES", link->block_uses);
    fs_recipe_int(recipe, "BLOCKS", link->blocks);
    fs_recipe_int(recipe, "FRAME_SYMBOLS", link->frame_symbols);
    fs_recipe_int(recipe, "FADES", link->channel.fades);
    fs_recipe_int(recipe, "FADE_BLOCKS", fade_blocks > 0 ? fade_blocks : 1);
    fs_recipe_int(recipe, "PERIOD_BLOCKS", fs_period_uses(link) / link->block_uses);
    fs_recipe_int(recipe, "KNOWS_CHANNEL", link->channel.known);
    fs_recipe_int(recipe, "POINTS", recipe->points);
    fs_recipe_loops(recipe, "FOR_SMALL", link->scheme.loops);
    fs_recipe_array(recipe, "gains", FS_COMPLEXES, FS_OWN, paths + paths % 2);
    fs_recipe_array(recipe, "estimates", FS_COMPLEXES, FS_OWN, paths + paths % 2);
    fs_recipe_array(recipe, "bit_errors", FS_UINTS, FS_OWN, recipe->points);
    fs_recipe_array(recipe, "symbol_errors", FS_UINTS, FS_OWN, recipe->points);
    fs_recipe_int(recipe, "BURST_FRAMES", fs_burst_frames(link));
    fs_recipe_array(recipe, "harq", FS_UINTS, FS_OWN,
                    link->standard.burst.frames > 0 ? HARQ_WORDS : 0);
    fs_recipe_int(recipe, "MAY_GIVE_UP", link->receiver.may_give_up);
    fs_recipe_array(recipe, "unfinished_blocks", FS_UINTS, FS_OWN,
                    link->receiver.may_give_up ? recipe->points : 0);
}

static void add_part(fs_recipe *recipe, const char *name, size_t start, size_t end)
{
    fs_recipe_int(recipe, name, end > start ? (long long)start : -1);
}

static void add_record(const fs_link *link, bool traced, fs_recipe *recipe)
{
    static const char *const of_trace[FS_TRACE_PARTS] = {
        "TRACE_BITS", "TRACE_DECIDED", "TRACE_TX", "TRACE_CHANNEL", "TRACE_RX", "TRACE_ESTIMATE"};
    static const char *const of_decoding[FS_DECODING_PARTS] = {"TRACE_DECIDED", "TRACE_LLRS",
                                                               "GIVEN_GAINS", "GIVEN_SAMPLES"};
    const bool decodes = link->decoding.active;
    for (fs_trace_part part = 0; part < FS_TRACE_PARTS; part++)
        if (!decodes || part != FS_TRACE_DECIDED)
            add_part(recipe, of_trace[part], fs_trace_offset(link, part),
                     traced ? fs_trace_offset(link, part + 1) : 0);
    for (fs_decoding_part part = 0; decodes && part < FS_DECODING_PARTS; part++)
        add_part(recipe, of_decoding[part], fs_decoding_offset(link, part),
                 fs_decoding_offset(link, part + 1));
    if (!decodes)
        add_part(recipe, of_decoding[FS_DECODED_LLRS], 0, 0);
    recipe->trace_words = decodes  ? fs_decoding_offset(link, FS_DECODING_PARTS)
                          : traced ? fs_trace_offset(link, FS_TRACE_PARTS) * fs_burst_frames(link)
                                   : 0;
    fs_recipe_int(recipe, "TRACE_WORDS", (long long)recipe->trace_words);
}

static void result_stages(const fs_link *link, bool traced, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, "results/trace");
    fs_recipe_stage(recipe, traced && link->scheme.in_bins ? "results/trace_in_time"
                                                           : "results/trace_as_is");
    fs_recipe_stage(recipe,
                    link->decoding.from_llrs ? "results/given_llrs" : "results/no_given_llrs");
    fs_recipe_stage(recipe, "results/tally");
    fs_recipe_stage(recipe,
                    link->code.scores_capacity ? "results/capacity_sums" : "results/error_sums");
}

/* An estimate from pilots depends on the SNR, as do biased draws, and everything after them. A
 * launch has the histograms of one point. */
static unsigned points_together(const fs_link *link)
{
    if (link->channel.pilots > 0 || fs_is_on_grid(link) || fs_keeps_histograms(link))
        return 1;
    return fs_is_coded(link) ? link->code.most_points : FS_MAX_POINTS;
}

void fs_add_link(const fs_link *link, fs_kernel_use use, fs_recipe *recipe)
{
    recipe->points = use == FS_FOR_SWEEPS ? points_together(link) : 1;
    recipe->blind = link->decoding.active;
    const bool traced = use == FS_FOR_TRACES && !link->decoding.active;
    add_record(link, traced, recipe);
    add_shared_names(link, recipe);
    fs_library_stages(recipe);
    fs_recipe_stage(recipe, "contracts");
    fs_modulation_stages(link->modulation, recipe);
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        if (link->parts[slot]->stages)
            link->parts[slot]->stages(link, recipe);

    result_stages(link, traced, recipe);
    fs_recipe_stage(recipe, "simulate");
}

fadesim_status fs_link_recipe(const fs_link *link, fs_kernel_use use, fs_recipe *recipe,
                              fadesim_error *error)
{
    *recipe = (fs_recipe){0};
    fs_add_link(link, use, recipe);

    const size_t mebibytes = fs_recipe_frame_bytes(recipe) >> 20;
    if (mebibytes >= FS_MAX_FRAME_MIB && fs_is_on_grid(link))
        return fs_refuse_value(
            link->options, FS_OPT_PRBS, error,
            "one frame of this link, or one burst of its trace, would need %zu MiB of memory, and "
            "the limit is %d; use fewer, or fewer --harq-slots",
            mebibytes, FS_MAX_FRAME_MIB);
    if (mebibytes >= FS_MAX_FRAME_MIB)
        return fs_refuse_value(link->options,
                               fs_is_coded(link) ? FS_OPT_INFO_BITS : FS_OPT_FRAME_SYMBOLS, error,
                               "one frame of this link would need %zu MiB of memory, and the limit "
                               "is %d; use shorter frames",
                               mebibytes, FS_MAX_FRAME_MIB);
    return fs_recipe_check(recipe, error);
}
