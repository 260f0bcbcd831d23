#include "plan/lookup.h"

#include "config/names.h"
#include "config/numbers.h"
#include "plan/pointers.h"

static fadesim_status refuse_name(const fs_setting *setting, fadesim_error *error)
{
    fs_text advice = {0};
    if (fs_point_from(setting->name, NULL, &advice)) {
        fs_explain(error, "unknown option; %s", fs_text_string(&advice));
        fs_text_free(&advice);
        return fs_blame(setting, FADESIM_ERROR_INPUT, error);
    }
    fs_guess guess = {.typed = setting->name};
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        fs_guess_consider(&guess, fs_option_table[id].name);
    if (!setting->file)
        return fs_refuse(error, "unknown option --%.60s%s; see 'fadesim help options'",
                         setting->name, guess.hint);
    /* YAML reads {rx: 1,2} as rx: 1 and a key 2 without a value. */
    fs_guess_consider(&guess, "curves");
    const bool stray = *setting->value == '\0' && !guess.nearest;
    return fs_refuse(
        error, "%s:%zu: unknown option '%.60s'%s", setting->file, setting->line, setting->name,
        stray ? "; inside {...}, write a list as [1, 2] and quote text with commas" : guess.hint);
}

static fadesim_status index_level(fs_chosen *own, const fs_settings *level, bool is_curve,
                                  unsigned purposes, fadesim_error *error)
{
    for (const fs_setting *setting = level->first; setting; setting = setting->next) {
        const fs_option_id id = fs_find_option(setting->name);
        if (id == FS_OPTIONS)
            return refuse_name(setting, error);
        const bool useful = (fs_option_table[id].purposes & purposes) != 0;
        /* Without its quantity or capacity, a curve would turn into a link that nobody asked for.
         */
        if (!useful && (!setting->file || id == FS_OPT_QUANTITY || id == FS_OPT_CAPACITY))
            return fs_blame(setting,
                            fs_refuse(error, "this command has no such option%s",
                                      fs_option_table[id].purposes == FS_FOR_SOLVE
                                          ? "; it belongs to 'solve'"
                                          : ""),
                            error);
        if (is_curve && id >= FS_CURVE_OPTIONS)
            return fs_blame(
                setting, fs_refuse(error, "belongs at the top of the file, not in a curve"), error);
        own->of[id] = useful ? setting : NULL;
    }
    return FADESIM_OK;
}

static fadesim_status refuse_both(const fs_chosen *own, fs_option_id first, fs_option_id second,
                                  fadesim_error *error)
{
    if (!own->of[first] || !own->of[second])
        return FADESIM_OK;
    return fs_blame(own->of[second],
                    fs_refuse(error, "give --%s or --%s, not both", fs_option_table[first].name,
                              fs_option_table[second].name),
                    error);
}

static bool has_rival(const fs_chosen *own, fs_option_id id)
{
    const unsigned rivals = fs_option_table[id].rivals;
    for (fs_option_id other = 0; rivals && other < FS_OPTIONS; other++)
        if (own->of[other] && fs_option_table[other].rivals == rivals)
            return true;
    return false;
}

fadesim_status fs_choose_level(fs_chosen *chosen, const fs_settings *level, bool is_curve,
                               unsigned purposes, fadesim_error *error)
{
    fs_chosen own = {0};
    FS_TRY(index_level(&own, level, is_curve, purposes, error));
    FS_TRY(refuse_both(&own, FS_OPT_SNR, FS_OPT_EBN0, error));
    FS_TRY(refuse_both(&own, FS_OPT_SNR, FS_OPT_NOISE, error));
    FS_TRY(refuse_both(&own, FS_OPT_EBN0, FS_OPT_NOISE, error));
    FS_TRY(refuse_both(&own, FS_OPT_IOR_IOC, FS_OPT_NOISE, error));
    FS_TRY(refuse_both(&own, FS_OPT_BER, FS_OPT_FER, error));
    FS_TRY(refuse_both(&own, FS_OPT_BER, FS_OPT_SER, error));
    FS_TRY(refuse_both(&own, FS_OPT_SER, FS_OPT_FER, error));
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (own.of[id] || has_rival(&own, id))
            chosen->of[id] = own.of[id];
    return FADESIM_OK;
}
