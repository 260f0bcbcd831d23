#include "config/textfile.h"

#include "base/bundle.h"
#include "config/names.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unicode/ucsdet.h>

fadesim_status fs_check_text_size(size_t bytes, const char *path, const fs_file_kind *kind,
                                  fadesim_error *error)
{
    static const char *const units[] = {"KiB", "MiB", "GiB"};
    if (bytes <= kind->max_bytes)
        return FADESIM_OK;
    const int unit = (kind->max_bytes >= 1 << 20) + (kind->max_bytes >= 1 << 30);
    return fs_refuse(error, "%s is too large: the limit for a %s is %zu %s", path, kind->noun,
                     kind->max_bytes >> (10 * (unit + 1)), units[unit]);
}

/* Stops at a run of zeros, which no text has, so that a huge binary file costs nothing. */
static fadesim_status read_bytes(FILE *file, const char *path, const fs_file_kind *kind,
                                 fs_text *bytes, fadesim_error *error)
{
    static const char zeros[8];
    struct stat about;
    if (fstat(fileno(file), &about) == 0)
        FS_TRY(fs_check_text_size((size_t)about.st_size, path, kind, error));
    char chunk[1 << 14] = "";
    for (size_t got = 1; got > 0 && !bytes->failed && !memmem(chunk, got, zeros, sizeof zeros);) {
        got = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file))
            return fs_refuse(error, "cannot read the %s %s: %s", kind->noun, path, strerror(errno));
        FS_TRY(fs_check_text_size(bytes->length + got, path, kind, error));
        fs_text_append(bytes, chunk, got);
    }
    return bytes->failed ? fs_no_memory(error) : FADESIM_OK;
}

/* ICU tells Unicode's encodings apart. Among the older ones it guesses by the letters of prose,
 * which a table lacks, so they all count as Windows-1252. NULL if memory runs out. */
static const char *encoding_of(const fs_text *bytes)
{
    enum { WITHOUT_EVIDENCE = 10, SAMPLE_BYTES = 64 << 20 };
    UErrorCode status = U_ZERO_ERROR;
    int32_t count = 0;
    UCharsetDetector *detector = ucsdet_open(&status);
    ucsdet_setText(detector, bytes->data,
                   bytes->length < SAMPLE_BYTES ? (int32_t)bytes->length : SAMPLE_BYTES, &status);
    const UCharsetMatch **best_first = ucsdet_detectAll(detector, &count, &status);
    const char *encoding = "WINDOWS-1252";
    while (count-- > 0) {
        const char *name = ucsdet_getName(best_first[count], &status);
        if (strncmp(name, "UTF-", 4) == 0 &&
            ucsdet_getConfidence(best_first[count], &status) > WITHOUT_EVIDENCE)
            encoding = name;
    }
    ucsdet_close(detector);
    return status == U_MEMORY_ALLOCATION_ERROR ? NULL : encoding;
}

/* Returns false if the bytes are no text in any encoding that we know. */
static bool convert(char *from, size_t left, const char *encoding, char *text, size_t room)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *to = text;
    const bool whole = iconv(converter, &from, &left, &to, &room) != (size_t)-1;
    iconv_close(converter);
    return whole && strlen(text) == (size_t)(to - text);
}

/* Puts the plain equivalent, if any, of the character at `from` at *to; returns the bytes it took.
 */
static size_t copy_plain(const char *from, char **to)
{
    static const struct {
        const char *from;
        char to;
    } changes[] = {
        {"\r\n", '\n'},      {"\r", '\n'},          {"\x1a", 0}, /* line and file ends */
        {"\xc2\xa0", ' '},   {"\xe2\x80\xaf", ' '},              /* no-break spaces */
        {"\xef\xbb\xbf", 0}, {"\xe2\x80\x8b", 0},                /* and those without width */
    };
    const bool printable_ascii = (unsigned char)*from >= ' ' && (unsigned char)*from < 0x80;
    for (size_t i = 0; !printable_ascii && i < FS_LENGTH(changes); i++) {
        if (*from != *changes[i].from ||
            strncmp(from, changes[i].from, strlen(changes[i].from)) != 0)
            continue;
        if (changes[i].to)
            *(*to)++ = changes[i].to;
        return strlen(changes[i].from);
    }
    *(*to)++ = *from;
    return 1;
}

/* A JSON file's strings stay as they are, since its checksum covers them. */
static void tidy(char *text, bool is_json)
{
    char *to = text;
    for (bool in_string = false; *text;) {
        in_string ^= is_json && *text == '"';
        if (in_string && *text == '\\' && text[1])
            *to++ = *text++;
        if (in_string)
            *to++ = *text++;
        else
            text += copy_plain(text, &to);
    }
    *to = '\0';
}

/* Text copied out of Markdown brings lines such as ```yaml with it. */
static void blank_fences(char *text)
{
    for (char *fence = text; (fence = strstr(fence, "```")); fence++) {
        if (fence > text && fence[-1] != '\n')
            continue;
        const size_t length = 3 + strspn(fence + 3, "abcdefghijklmnopqrstuvwxyz ");
        if (fence[length] == '\n' || fence[length] == '\0')
            memset(fence, ' ', length);
    }
}

static fadesim_status decode(fs_text *bytes, const char *path, fs_arena *arena, const char **text,
                             fadesim_error *error)
{
    const size_t length = bytes->length;
    char *clean = fs_arena_alloc(arena, 3 * length + 1, 1);
    fs_text_append(bytes, "\n", 1); /* or ICU takes a last accented letter for UTF-8 cut short */
    const char *encoding = bytes->failed ? NULL : encoding_of(bytes);
    if (!clean || !encoding)
        return fs_no_memory(error);
    if (strncmp(fs_text_string(bytes), "PK\3\4", 4) == 0)
        return fs_refuse(error, "%s is a workbook or an archive; save it as CSV or text", path);
    if (!convert(bytes->data, length, encoding, clean, 3 * length))
        return fs_refuse(error, "%s is not a text file; save it as UTF-8", path);
    tidy(clean, fs_same_name(fs_extension(path), "json"));
    blank_fences(clean);
    *text = clean;
    return FADESIM_OK;
}

static fadesim_status refuse_missing(const char *path, const fs_file_kind *kind, int cause,
                                     fadesim_error *error)
{
    fs_text names = {0};
    if (kind->folder && cause == ENOENT) {
        fs_text_printf(&names, "; those that come with fadesim are ");
        fs_bundle_list(kind->folder, &names);
    }
    fs_explain(error, "cannot read the %s %s: %s%s", kind->noun, path, strerror(cause),
               fs_text_string(&names));
    fs_text_free(&names);
    return FADESIM_ERROR_INPUT;
}

fadesim_status fs_read_text(const char *path, const fs_file_kind *kind, fs_arena *arena,
                            const char **text, fadesim_error *error)
{
    /* A study's figures go to a folder that may well bear its name. */
    struct stat about;
    if (kind->folder && (stat(path, &about) != 0 || S_ISDIR(about.st_mode))) {
        *text = fs_bundle_find(kind->folder, path);
        if (*text)
            return FADESIM_OK;
    }
    FILE *file = fopen(path, "rb");
    if (!file)
        return refuse_missing(path, kind, errno, error);
    fs_text bytes = {0};
    fadesim_status status = read_bytes(file, path, kind, &bytes, error);
    fclose(file);
    if (status == FADESIM_OK)
        status = decode(&bytes, path, arena, text, error);
    fs_text_free(&bytes);
    return status;
}

fadesim_status fs_clean_text(const char *given, const fs_file_kind *kind, fs_arena *arena,
                             const char **text, fadesim_error *error)
{
    fs_text bytes = {0};
    FS_TRY(fs_check_text_size(strlen(given), "the text", kind, error));
    fs_text_append(&bytes, given, strlen(given));
    const fadesim_status status = decode(&bytes, "the text", arena, text, error);
    fs_text_free(&bytes);
    return status;
}
