#include "plan/pointers.h"

#include "base/bundle.h"
#include "config/names.h"

#include <string.h>

static const struct {
    const char *spellings[3];
    fs_option_id value_of; /* FS_OPTIONS for the name of an option */
    const char *advice;
} pointers[] = {
    {{"esn0", "esno", "es-n0"},
     FS_OPTIONS,
     "use --snr, which is Es/N0 where a use carries one symbol: Es/N0 is the SNR over the symbols "
     "per use"},
    {{"ebno", "eb-n0"}, FS_OPTIONS, "use --ebn0, with a zero"},
    {{"sfbc"},
     FS_OPT_SCHEME,
     "a block code runs across subcarriers under a delay profile, as in --scheme alamouti "
     "--profile epa"},
    {{"stbc", "ostbc"}, FS_OPT_SCHEME, "name the code, as in --scheme alamouti or --scheme g4"},
};

bool fs_point_from(const char *word, const fs_option *option, fs_text *advice)
{
    const fs_option_id id = option ? (fs_option_id)(option - fs_option_table) : FS_OPTIONS;
    for (size_t i = 0; i < FS_LENGTH(pointers); i++)
        for (size_t k = 0; k < FS_LENGTH(pointers[i].spellings) && pointers[i].spellings[k]; k++)
            if (pointers[i].value_of == id && fs_same_name(word, pointers[i].spellings[k])) {
                fs_text_printf(advice, "%s", pointers[i].advice);
                return true;
            }
    const char *matrices = fs_option_table[FS_OPT_MATRIX].file->folder;
    for (const fs_bundled_file *file = fs_bundle; file->folder && id == FS_OPT_SCHEME; file++)
        if (strcmp(file->folder, matrices) == 0 && fs_same_name(file->name, word)) {
            fs_text_printf(advice, "that code comes as a matrix: use --scheme custom --matrix %s",
                           file->name);
            return true;
        }
    return false;
}
