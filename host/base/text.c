#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reserve(fs_text *text, size_t extra)
{
    const size_t needed = text->length + extra + 1;
    if (!text->failed && needed > text->capacity) {
        char *larger = realloc(text->data, 2 * needed);
        text->failed = !larger;
        if (larger) {
            text->data = larger;
            text->capacity = 2 * needed;
        }
    }
    return !text->failed;
}

void fs_text_append(fs_text *text, const void *bytes, size_t length)
{
    if (!reserve(text, length))
        return;
    memcpy(text->data + text->length, bytes, length);
    text->length += length;
    text->data[text->length] = '\0';
}

void fs_text_printf(fs_text *text, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    const int length = vsnprintf(NULL, 0, format, args);
    va_end(args);
    if (length < 0 || !reserve(text, (size_t)length))
        return;
    va_start(args, format);
    vsnprintf(text->data + text->length, (size_t)length + 1, format, args);
    va_end(args);
    text->length += (size_t)length;
}

const char *fs_text_string(const fs_text *text)
{
    return text->data ? text->data : "";
}

void fs_text_free(fs_text *text)
{
    free(text->data);
    *text = (fs_text){0};
}

void fs_add_alternative(fs_alternatives *list, const char *item)
{
    if (list->count > 0)
        fs_text_printf(list->text, "%s%s", list->count == 1 ? list->start : ", ", list->pending);
    list->pending = item;
    list->count++;
}

bool fs_end_alternatives(fs_alternatives *list)
{
    if (list->count > 0)
        fs_text_printf(list->text, "%s%s", list->count == 1 ? list->start : " or ", list->pending);
    return list->count > 0;
}

size_t fs_utf8_length(const char *text)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *byte = (const unsigned char *)text;
    if (byte[0] < 0x80)
        return 1;
    if (byte[0] < 0xc0 || byte[0] >= 0xf8)
        return 0;
    const size_t length = 2U + (byte[0] >= 0xe0) + (byte[0] >= 0xf0);
    unsigned point = byte[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((byte[i] & 0xc0) != 0x80)
            return 0;
        point = point << 6 | (byte[i] & 0x3fU);
    }
    const bool surrogate = point >= 0xd800 && point < 0xe000;
    return point < least[length] || point > 0x10ffff || surrogate ? 0 : length;
}

size_t fs_utf8_width(const char *text)
{
    size_t width = 0;
    for (; *text; text++)
        width += (*text & 0xc0) != 0x80;
    return width;
}

const char *fs_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

const char *fs_stem(const char *path, size_t *length)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    *length = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    return name;
}

uint64_t fs_hash(uint64_t hash, const void *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
    return hash;
}

fs_decimal fs_decimal_of(double x)
{
    fs_decimal decimal;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(decimal.text, sizeof decimal.text, "%.*g", digits, x + 0.0);
        if (strtod(decimal.text, NULL) == x)
            break;
    }
    return decimal;
}

void fs_text_wrap(fs_text *text, const char *words, size_t indent, size_t width)
{
    for (size_t column = indent; *words; words += strspn(words, " ")) {
        const size_t bytes = *words == '\n' ? 1 : strcspn(words, " \n");
        size_t length = 0;
        for (size_t i = 0; i < bytes; i++)
            length += (words[i] & 0xc0) != 0x80;
        if (*words == '\n' || (width > 0 && column > indent && column + 1 + length > width)) {
            fs_text_printf(text, "\n%*s", (int)indent, "");
            column = indent;
        }
        if (*words != '\n') {
            fs_text_printf(text, "%s%.*s", column > indent ? " " : "", (int)bytes, words);
            column += (column > indent) + length;
        }
        words += bytes;
    }
    fs_text_printf(text, "\n");
}
