/* A growing string, and the few text operations that several folders need. */
#ifndef FS_BASE_TEXT_H
#define FS_BASE_TEXT_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A zeroed text is empty. If memory runs out, `failed` is set and later additions are dropped,
 * so a writer checks once, at the end. */
typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} fs_text;

void fs_text_append(fs_text *text, const void *bytes, size_t length);
void fs_text_printf(fs_text *text, const char *format, ...) FS_PRINTF(2);
const char *fs_text_string(const fs_text *text); /* never NULL */
void fs_text_free(fs_text *text);

/* Appends "a, b or c" after `start`, or nothing if there are no items. Set only the first two. */
typedef struct {
    fs_text *text;
    const char *start;
    const char *pending;
    size_t count;
} fs_alternatives;

void fs_add_alternative(fs_alternatives *list, const char *item);
bool fs_end_alternatives(fs_alternatives *list); /* false if there were none */

/* The length of the well-formed UTF-8 character at `text`, or 0. */
size_t fs_utf8_length(const char *text);

/* The number of characters, as opposed to bytes. */
size_t fs_utf8_width(const char *text);

/* Appends the words and a line end, to a line that has come to `indent`, where further lines start
 * too. They break before `width`, unless that is 0. */
void fs_text_wrap(fs_text *text, const char *words, size_t indent, size_t width);

/* What follows the last dot of a file's name, or "". */
const char *fs_extension(const char *path);

/* A file's name without its folder and its extension. */
const char *fs_stem(const char *path, size_t *length);

/* FNV-1a, continued from `hash`: it finds twins and accidents, and is no defence against forgery.
 */
#define FS_HASH_START UINT64_C(0xcbf29ce484222325)
uint64_t fs_hash(uint64_t hash, const void *bytes, size_t length);

/* The shortest decimal that reads back as exactly x. */
typedef struct {
    char text[32];
} fs_decimal;
fs_decimal fs_decimal_of(double x);

#endif
