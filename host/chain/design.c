#include "chain/design.h"

#include "chain/pairing.h"
#include "chain/registry.h"
#include "theory/quantities.h"

#include <string.h>

#define NOTED_LENGTH 1.1 /* of a frame with its tail, over that of its data */

static fadesim_status take_pass(fs_pass *pass, fs_link *link, fs_arena *arena, fadesim_error *error)
{
    return pass ? pass(link, arena, error) : FADESIM_OK;
}

static fadesim_status refuse_row(const fs_link *link, fs_slot slot, const fs_row *row,
                                 fadesim_error *error)
{
    const char *joint = row->instead ? "; " : "";
    const char *advice = row->instead ? row->instead : "";
    if (fs_is_on_grid(link))
        return fs_refuse_value(link->options, fs_option_of(slot), error,
                               "is not defined under --link %s%s%s",
                               link->rows[FS_STANDARD]->choice.name, joint, advice);
    return fs_refuse_value(link->options, fs_option_of(slot), error,
                           "needs a grid of subcarriers, as --link nr has%s%s", joint, advice);
}

static fadesim_status fill_slot(fs_link *link, fs_slot slot, const fs_row *row, fs_arena *arena,
                                fadesim_error *error)
{
    if (slot == FS_RECEIVER)
        return fs_pair_receiver(link, row, arena, error);
    if (slot == FS_SCHEME)
        link->scheme.name = row->choice.name;
    link->rows[slot] = row;
    link->parts[slot] = fs_is_on_grid(link) ? row->on_grid : row->part;
    if (!link->parts[slot])
        return refuse_row(link, slot, row, error);
    return take_pass(link->parts[slot]->design, link, arena, error);
}

/* With any training. */
static unsigned data_uses(const fs_link *link)
{
    return link->frame_symbols / link->block_symbols * link->block_uses + link->training;
}

/* Pilots are charged to the bits; the flush of a delay or a trellis is not. */
static double bits_per_use(const fs_link *link)
{
    if (fs_is_on_grid(link))
        return (double)link->frame_bits / fs_grid_elements(&link->standard.grid);
    const double estimates = link->channel.estimate_ages ? 1 : link->channel.fades;
    return link->frame_bits / (data_uses(link) + link->channel.pilots * estimates);
}

static fadesim_status choose_modulation(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const fs_value *points = &link->options[FS_OPT_CONSTELLATION];
    link->modulation = &fs_modulations[fs_link_choice(link, FS_OPT_MOD)];
    FS_TRY(fs_link_require(link, FS_OPT_MOD, FS_OPT_CONSTELLATION, error));
    return points->set
               ? fs_read_modulation(points->content, points->text, arena, &link->modulation, error)
               : FADESIM_OK;
}

/* The first choice of each is the plain one. */
static fadesim_status check_capacity(const fs_value *options, fadesim_error *error)
{
    static const fs_option_id plain[] = {FS_OPT_LINK, FS_OPT_FEC, FS_OPT_SAMPLING};
    for (size_t i = 0; options[FS_OPT_CAPACITY].set && i < FS_LENGTH(plain); i++)
        if (options[plain[i]].choice != 0)
            return fs_refuse_value(
                options, plain[i], error,
                "--capacity scores plain frames without a channel code, so it takes only %s",
                fs_option_table[plain[i]].fallback);
    return FADESIM_OK;
}

static const fs_row *const no_rows[FS_SLOTS] = {0};

static fadesim_status create(const fs_row *const own[FS_SLOTS], fs_decoding_facts decoding,
                             const fs_value *options, fs_arena *arena, fs_link *link,
                             fadesim_error *error)
{
    *link = (fs_link){.decoding = decoding, .rx = (unsigned)options[FS_OPT_RX].number, .echoes = 1};
    memcpy(link->options, options, sizeof link->options);
    if (fs_is_quantity(link))
        return fs_quantity_design(link, error);
    if (options[FS_OPT_TX].text)
        return fs_refuse_value(options, FS_OPT_TX, error,
                               "only a --quantity has an infinite array");
    FS_TRY(choose_modulation(link, arena, error));
    FS_TRY(check_capacity(options, error));
    link->frame_symbols = (unsigned)options[FS_OPT_FRAME_SYMBOLS].number;
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        FS_TRY(
            fill_slot(link, slot, own[slot] ? own[slot] : fs_chosen_row(link, slot), arena, error));
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        FS_TRY(take_pass(link->parts[slot]->size, link, arena, error));
    link->bits_per_use = bits_per_use(link);
    return FADESIM_OK;
}

fadesim_status fs_link_create_with(const fs_row *const own[FS_SLOTS], const fs_value *options,
                                   fs_arena *arena, fs_link *link, fadesim_error *error)
{
    return create(own, (fs_decoding_facts){0}, options, arena, link, error);
}

fadesim_status fs_link_create_decoding(fs_decoding_facts decoding, const fs_value *options,
                                       fs_arena *arena, fs_link *link, fadesim_error *error)
{
    return create(no_rows, decoding, options, arena, link, error);
}

fadesim_status fs_link_create(const fs_value *options, fs_arena *arena, fs_link *link,
                              fadesim_error *error)
{
    return fs_link_create_with(no_rows, options, arena, link, error);
}

const char *fs_biased_sampling_for(const fs_value *options)
{
    fs_arena arena = {0};
    const char *name = NULL;
    for (int i = 0; !name && fs_row_at(FS_SAMPLING, i); i++) {
        const fs_row *const own[FS_SLOTS] = {[FS_SAMPLING] = fs_row_at(FS_SAMPLING, i)};
        fs_link link;
        if (fs_link_create_with(own, options, &arena, &link, NULL) == FADESIM_OK &&
            fs_is_biased(&link))
            name = own[FS_SAMPLING]->choice.name;
    }
    fs_arena_free(&arena);
    return name;
}

fadesim_status fs_link_check(const fs_link *link, fadesim_error *error)
{
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        if (link->parts[slot] && link->parts[slot]->check)
            FS_TRY(link->parts[slot]->check(link, error));
    return FADESIM_OK;
}

void fs_link_columns(const fs_link *link, fs_table *table)
{
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        if (link->parts[slot] && link->parts[slot]->columns)
            link->parts[slot]->columns(link, table);
}

void fs_link_notes(const fs_link *link, const char *label, fs_notes *notes)
{
    if (!fs_is_quantity(link) && link->uses > NOTED_LENGTH * data_uses(link) &&
        fs_is_new_topic(notes, "free tail"))
        fs_note(notes,
                "%s sends %u uses for %u of data; the tail is not charged, which flatters so short "
                "a frame",
                label, link->uses, data_uses(link));
    if (!fs_is_quantity(link) && !fs_is_balanced(link->modulation) &&
        !link->scheme.groups.orthogonal && fs_is_new_topic(notes, "unbalanced points"))
        fs_note(notes,
                "%s: the constellation has a mean, or unlike axes; the scheme's scale and the "
                "linear detectors assume neither",
                label);
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        if (link->parts[slot] && link->parts[slot]->notes)
            link->parts[slot]->notes(link, label, notes);
}
