#include "config/digits.h"

#include <string.h>

#define OCTAL "01234567"
#define PADDING " \t[],"

bool fs_is_one_vector(const char *text)
{
    return strchr(text, '[') == text + strspn(text, " \t") && strchr(text, ']') &&
           !strchr(strchr(text, ']'), ',');
}

fadesim_status fs_tidy_bits(const char *text, fs_arena *arena, const char **tidy,
                            fadesim_error *error)
{
    char bits[FS_MOST_ROW_BITS];
    size_t count = 0;
    size_t rows = 1;
    if (text[strspn(text, "01;" PADDING)] != '\0' || !strpbrk(text, "01"))
        return fs_refuse(error, "must be a row of the digits 0 and 1, such as 1110");
    for (; *text; text++) {
        rows += *text == ';';
        if (*text != '0' && *text != '1')
            continue;
        if (count == FS_MOST_ROW_BITS)
            return fs_refuse(error, "the limit is %d digits", FS_MOST_ROW_BITS);
        bits[count++] = *text;
    }
    if (rows > 1 && rows != count)
        return fs_refuse(error, "must be one row; write a matrix out column by column");
    *tidy = fs_arena_copy(arena, bits, count);
    return *tidy ? FADESIM_OK : fs_no_memory(error);
}

fadesim_status fs_tidy_octals(const char *text, fs_arena *arena, const char **tidy,
                              fadesim_error *error)
{
    if (strchr(text, ';'))
        return fs_refuse(error, "must be one row; for a code with several inputs, use --puncture "
                                "on a code with one");
    if (text[strspn(text, OCTAL "/" PADDING)] != '\0' || !strpbrk(text, OCTAL))
        return fs_refuse(error, "must be octal, with the digits 0 to 7");
    char *end = FS_NEW(arena, char, strlen(text) + 1);
    if (!end)
        return fs_no_memory(error);
    *tidy = end;
    while ((text = strpbrk(text, OCTAL))) {
        size_t digits = strspn(text, OCTAL);
        for (; digits > 1 && *text == '0'; digits--)
            text++;
        if (end > *tidy)
            *end++ = '/';
        for (; digits > 0; digits--)
            *end++ = *text++;
    }
    return FADESIM_OK;
}
