#include "run/rows.h"

#include "chain/design.h"
#include "store/counts.h"
#include "theory/error_rates.h"
#include "theory/precoding.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static void put_option(fs_table *table, const fs_link *link, fs_option_id id)
{
    const fs_value *value = &link->options[id];
    const fs_column_name name = fs_option_column(id);
    const char *column = name.text;
    if (!value->set)
        fs_table_text(table, column, NULL);
    else if (value->text && value->number == 0)
        fs_table_text(table, column, value->text);
    else if (value->number >= 0 && value->number == floor(value->number) &&
             fs_option_table[id].kind <= FS_KIND_COUNT)
        fs_table_count(table, column, (uint64_t)value->number);
    else
        fs_table_number(table, column, value->number);
}

void fs_begin_link_row(fs_table *table, const fs_curve *curve)
{
    static const fs_option_id leading[] = {FS_OPT_SCHEME, FS_OPT_TX, FS_OPT_RX, FS_OPT_MOD};
    fs_table_add_row(table);
    fs_table_text(table, "label", curve->label);
    for (size_t i = 0; i < FS_LENGTH(leading); i++)
        put_option(table, &curve->link, leading[i]);
}

void fs_end_link_row(fs_table *table, const fs_curve *curve)
{
    for (fs_option_id id = 0; id < FS_LINK_OPTIONS; id++) {
        const fs_value *value = &curve->link.options[id];
        const fs_option *option = &fs_option_table[id];
        fs_decimal buffer;
        if (value->set && !(option->quiet_default &&
                            strcmp(fs_value_text(id, value, &buffer), option->fallback) == 0))
            put_option(table, &curve->link, id);
    }
    fs_link_columns(&curve->link, table);
}

static void put_point(fs_table *table, const fs_curve *curve, const fs_theory *theory,
                      const fs_point *point, bool simulated)
{
    const fs_theory_values exact = fs_theory_at(theory, point->snr_db);
    fs_begin_link_row(table, curve);
    fs_table_number(table, "snr_db", point->snr_db);
    fs_table_number(table, "ebn0_db", point->ebn0_db);
    const double fer = simulated ? fs_put_counts(table, &curve->link, &point->tally) : NAN;
    fs_table_number(table, "ber_theory", exact.ber);
    fs_table_number(table, "ser_theory", exact.ser);
    fs_table_number(table, "fer_theory", exact.fer);
    fs_table_number(table, "ber_bound", exact.ber_bound);
    fs_table_number(table, "bits_per_use",
                    curve->link.code.gaussian_symbols ? NAN : curve->link.bits_per_use);
    if (simulated) {
        fs_table_number(table, "goodput", curve->link.bits_per_use * (1 - fer));
        fs_put_delivery(table, &curve->link, &point->tally);
        fs_table_text(table, "stop", fs_stop_name(point->stop));
        fs_table_number(table, "seconds", point->seconds);
    }
    if (simulated && fs_is_biased(&curve->link))
        fs_table_count(table, "reliable",
                       fs_is_reliable_at(&curve->link, point->snr_db, &point->tally, FS_BER));
    if (simulated && curve->link.receiver.may_give_up)
        fs_table_number(table, "unfinished",
                        (double)point->tally.unfinished_blocks / (double)point->tally.frames /
                            curve->link.blocks);
    if (curve->axis == FS_OPT_IOR_IOC)
        fs_table_number(table, "ior_ioc_db", point->ior_ioc_db);
    fs_end_link_row(table, curve);
}

static fadesim_status put_link(fs_table *table, const fs_curve *curve, bool simulated,
                               fs_arena *arena, fadesim_error *error)
{
    fs_theory theory;
    FS_TRY(fs_theory_create(&curve->link, arena, &theory, error));
    for (const fs_point *point = curve->points; point < curve->points + curve->point_count; point++)
        if (!simulated || (point->tally.frames > 0 && !point->left_out))
            put_point(table, curve, &theory, point, simulated);
    return FADESIM_OK;
}

static fadesim_status put_quantity(fs_table *table, const fs_curve *curve, fs_arena *arena,
                                   fadesim_error *error)
{
    fs_gain_grid grid;
    FS_TRY(fs_quantity_grid(&curve->link, arena, &grid, error));
    for (const fs_point *point = curve->points; point < curve->points + curve->point_count;
         point++) {
        fs_begin_link_row(table, curve);
        fs_table_number(table, "snr_db", point->snr_db);
        fs_table_number(table, "ebn0_db", point->ebn0_db);
        fs_table_number(table, "value", fs_quantity_at(&curve->link, &grid, point->snr_db));
        fs_end_link_row(table, curve);
    }
    return FADESIM_OK;
}

static fadesim_status put_curve(fs_table *table, const fs_curve *curve, bool simulated,
                                fadesim_error *error)
{
    fs_arena arena = {0};
    const fadesim_status status = !fs_is_quantity(&curve->link)
                                      ? put_link(table, curve, simulated, &arena, error)
                                      : put_quantity(table, curve, &arena, error);
    fs_arena_free(&arena);
    return status;
}

fadesim_status fs_run_rows(const fs_plan *plan, fs_table *table, fadesim_error *error)
{
    /* A run that was stopped before it counted anything still has its columns. */
    if (!fs_is_quantity(&plan->curves[0].link)) {
        put_point(table, plan->curves, &(fs_theory){0}, &(fs_point){.tally.frames = 1}, true);
        table->row_count -= !table->failed;
    }
    for (size_t i = 0; i < plan->curve_count; i++)
        FS_TRY(put_curve(table, &plan->curves[i], true, error));
    return fs_table_check(table, error);
}

fadesim_status fs_theory_rows(const fs_plan *plan, fs_table *table, fadesim_error *error)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        FS_TRY(put_curve(table, &plan->curves[i], false, error));
    return fs_table_check(table, error);
}
