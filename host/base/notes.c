#include "base/notes.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_NOTE = 2048 };

static void keep(fs_notes *notes, const char ***list, size_t *count, const char *text)
{
    const char **longer = fs_arena_grow(&notes->arena, *list, *count, sizeof(const char *));
    const char *copy = fs_arena_copy(&notes->arena, text, strlen(text));
    notes->failed = notes->failed || !longer || !copy;
    if (notes->failed)
        return;
    *list = longer;
    longer[(*count)++] = copy;
}

void fs_note(fs_notes *notes, const char *format, ...)
{
    char line[LONGEST_NOTE];
    va_list args;
    va_start(args, format);
    vsnprintf(line, sizeof line, format, args);
    va_end(args);
    for (char *c = line; *c; c += fs_utf8_length(c))
        if ((unsigned char)*c < ' ' || *c == '\x7f' || fs_utf8_length(c) == 0)
            *c = '?';
    keep(notes, &notes->lines, &notes->count, line);
}

bool fs_is_new_topic(fs_notes *notes, const char *topic)
{
    for (size_t i = 0; i < notes->topic_count; i++)
        if (strcmp(notes->topics[i], topic) == 0)
            return false;
    keep(notes, &notes->topics, &notes->topic_count, topic);
    return true;
}

void fs_note_once(fs_notes *notes, const char *format, ...)
{
    char line[LONGEST_NOTE];
    va_list args;
    va_start(args, format);
    vsnprintf(line, sizeof line, format, args);
    va_end(args);
    if (fs_is_new_topic(notes, line))
        fs_note(notes, "%s", line);
}

void fs_adopt_notes(fs_notes *notes, const fs_notes *others)
{
    for (size_t i = 0; i < others->count; i++)
        fs_note_once(notes, "%s", others->lines[i]);
}

fadesim_status fs_notes_check(const fs_notes *notes, fadesim_error *error)
{
    return notes->failed ? fs_no_memory(error) : FADESIM_OK;
}

void fs_notes_free(fs_notes *notes)
{
    fs_arena_free(&notes->arena);
    *notes = (fs_notes){0};
}
