#include "chain/pairing.h"

#include "chain/registry.h"

static fadesim_status check_changes(const fs_link *link, fadesim_error *error)
{
    const fs_change by_scheme = link->scheme.follows;
    const fs_change followed =
        by_scheme < link->receiver.follows ? by_scheme : link->receiver.follows;
    if (link->channel.changes <= followed)
        return FADESIM_OK;
    const bool per_frame = followed == FS_ONCE_A_FRAME;
    fs_explain(error, "%s needs one fade for all %u uses of a %s", link->scheme.name,
               per_frame ? link->uses : link->block_uses, per_frame ? "frame" : "block");
    if (link->channel.changes <= by_scheme)
        fs_add_context(error, "the %s receiver of ", link->rows[FS_RECEIVER]->choice.name);
    fs_blame_value(link->options, link->channel.cause_of_changes, error);
    return FADESIM_ERROR_INPUT;
}

static fadesim_status check_turns(const fs_link *link, fadesim_error *error)
{
    if (fs_has_priors(link) && !link->code.gives_priors)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR_ITERATIONS, error,
                               "needs a convolutional --fec with soft decisions");
    if (fs_has_priors(link) && !link->receiver.gives_costs)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR_ITERATIONS, error,
                               "needs a search that weighs symbols together, and the %s receiver "
                               "of %s is none",
                               link->rows[FS_RECEIVER]->choice.name, link->scheme.name);
    return FADESIM_OK;
}

/* What the other parts need of a receiver, against what this one declares. */
static fadesim_status check_facts(const fs_link *link, fadesim_error *error)
{
    const fs_value *options = link->options;
    const char *name = link->rows[FS_RECEIVER]->choice.name;
    if (link->code.needs_soft && !link->receiver.soft && link->code.scores_capacity)
        return fs_refuse_value(options, FS_OPT_CAPACITY, error,
                               "needs soft output, and the %s receiver of %s gives none", name,
                               link->scheme.name);
    if (link->code.needs_soft && !link->receiver.soft)
        return fs_refuse_value(
            options, options[FS_OPT_FEC].set ? FS_OPT_FEC : FS_OPT_LINK, error,
            "a channel code needs soft output, and the %s receiver of %s gives none", name,
            link->scheme.name);
    if (link->code.needs_symbols && link->receiver.gives_costs)
        return fs_refuse_value(options, FS_OPT_FEC, error,
                               "needs an estimate of each symbol, as from a combiner or mmse, and "
                               "the %s receiver of %s is a search",
                               name, link->scheme.name);
    if (!link->channel.known && !link->receiver.reads_estimates)
        return fs_refuse_value(options, link->channel.pilots > 0 ? FS_OPT_PILOTS : FS_OPT_CSI_ERROR,
                               error, "the %s receiver of %s reads no estimate of the gains", name,
                               link->scheme.name);
    FS_TRY(check_turns(link, error));
    return check_changes(link, error);
}

static fadesim_status try_detector(fs_link *link, const fs_row *detector, fs_arena *arena,
                                   fadesim_error *error)
{
    fs_model model = 0;
    while (model < FS_MODELS && !(link->scheme.offers[model] && detector->on[model]))
        model++;
    if (model == FS_MODELS && link->code.gaussian_symbols)
        return fs_refuse_value(
            link->options, FS_OPT_CAPACITY, error,
            "serves block codes and closed loops, and %s is neither; use --capacity llr",
            link->scheme.name);
    if (model == FS_MODELS)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR, error, "%s has no such receiver",
                               link->scheme.name);
    link->rows[FS_RECEIVER] = detector;
    link->parts[FS_RECEIVER] = detector->on[model];
    link->receiver = (fs_receiver_facts){.model = model};
    if (detector->on[model]->design)
        FS_TRY(detector->on[model]->design(link, arena, error));
    return check_facts(link, error);
}

static void advise(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_text advice = {0};
    fs_alternatives detectors = {.text = &advice, .start = "; it would run with --detector "};
    for (int i = 0; link->options[FS_OPT_DETECTOR].applies && fs_row_at(FS_RECEIVER, i); i++)
        if (try_detector(link, fs_row_at(FS_RECEIVER, i), arena, NULL) == FADESIM_OK)
            fs_add_alternative(&detectors, fs_row_at(FS_RECEIVER, i)->choice.name);
    fs_end_alternatives(&detectors);
    const fadesim_error cause = *error;
    fs_explain(error, "%s%s", cause.message, fs_text_string(&advice));
    fs_text_free(&advice);
}

/* A default is recorded as if it had been given. */
static void record(fs_link *link, const fs_row *detector)
{
    int i = 0;
    while (fs_row_at(FS_RECEIVER, i) && fs_row_at(FS_RECEIVER, i) != detector)
        i++;
    if (link->options[FS_OPT_DETECTOR].applies)
        fs_link_resolve_choice(link, FS_OPT_DETECTOR, i, detector->choice.name);
}

fadesim_status fs_pair_receiver(fs_link *link, const fs_row *detector, fs_arena *arena,
                                fadesim_error *error)
{
    if (detector)
        record(link, detector);
    const fadesim_status status =
        detector ? try_detector(link, detector, arena, error)
                 : fs_refuse_value(link->options, FS_OPT_SCHEME, error, "has no default receiver");
    if (status == FADESIM_ERROR_INPUT && error)
        advise(link, arena, error);
    return status;
}
