#include "store/options_file.h"

#include "config/names.h"
#include "config/scenario.h"
#include "store/moved_gains.h"
#include "store/result.h"
#include "store/result_text.h"

static fadesim_status load_result(fs_config *config, const char *path, fadesim_error *error)
{
    FS_TRY(fs_load_result_options(config, path, error));
    FS_TRY(fs_follow_moved_gains(config, error));
    return fs_config_add_file(config, fs_result_file.noun, path, error);
}

fadesim_status fs_load_options(fs_config *config, const char *path, fadesim_error *error)
{
    return fs_same_name(fs_extension(path), "json") ? load_result(config, path, error)
                                                    : fs_load_scenario(config, path, error);
}
