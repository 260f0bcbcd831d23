#include "config/amplitudes.h"

#include "base/text.h"
#include "config/numbers.h"

#include <math.h>
#include <string.h>

static const char *past_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Returns what follows the number, or NULL if there is none. */
static const char *scan_amplitude(const char *text, double *value)
{
    const bool negative = *text == '-';
    text += negative || *text == '+';
    const size_t length = fs_scan_decimal(text, value);
    if (length == 0 || !isfinite(*value) || !strchr(" \t/;]", text[length]))
        return NULL;
    *value = negative && *value != 0 ? -*value : *value;
    return past_blanks(text + length);
}

fadesim_status fs_parse_amplitudes(const char *text, fs_amplitudes *amplitudes,
                                   fadesim_error *error)
{
    text = past_blanks(text);
    const bool bracketed = *text == '[';
    bool silent = true;
    bool more = true;
    text += bracketed;
    for (amplitudes->count = 0; more; amplitudes->count++) {
        if (amplitudes->count == FS_MOST_AMPLITUDES)
            return fs_refuse(error, "the limit is %d amplitudes", FS_MOST_AMPLITUDES);
        text = scan_amplitude(past_blanks(text), &amplitudes->of[amplitudes->count]);
        silent = silent && amplitudes->of[amplitudes->count] == 0;
        more = text && *text != '\0' && *text != ']';
        if (more && (*text == '/' || *text == ';'))
            text++;
    }
    if (!text || bracketed != (*text == ']') || *past_blanks(text + bracketed) != '\0')
        return fs_refuse(error, "must be real amplitudes with / between them, such as 1/-0.5/0.2");
    return silent ? fs_refuse(error, "needs an amplitude that is not 0") : FADESIM_OK;
}

fadesim_status fs_tidy_amplitudes(const char *text, fs_arena *arena, const char **tidy,
                                  fadesim_error *error)
{
    fs_amplitudes amplitudes = {0};
    FS_TRY(fs_parse_amplitudes(text, &amplitudes, error));
    fs_text joined = {0};
    for (unsigned i = 0; i < amplitudes.count; i++)
        fs_text_printf(&joined, "%s%s", i > 0 ? "/" : "", fs_decimal_of(amplitudes.of[i]).text);
    *tidy = joined.failed ? NULL : fs_arena_copy(arena, joined.data, joined.length);
    fs_text_free(&joined);
    return *tidy ? FADESIM_OK : fs_no_memory(error);
}
