/* Text files as editors save them. */
#include "config/textfile.h"
#include "support/suite.h"

#include <iconv.h>

SUITE(config_textfile);

#define READ(literal) read_back(literal, sizeof(literal) - 1)

/* The clean text, or the message. */
static const char *read_back(const char *bytes, size_t size)
{
    static const fs_file_kind kind = {"sample", NULL, 1024};
    fs_arena arena = {0};
    fadesim_error error = {""};
    const char *text = NULL;
    write_bytes("file", bytes, size);
    const bool read = fs_read_text("file", &kind, &arena, &text, &error) == FADESIM_OK;
    text = text_of("%s", read ? text : error.message);
    fs_arena_free(&arena);
    return text;
}

Test(config_textfile, encodings_and_line_ends)
{
    const char *clean = "x \u00e9\ny\n";
    expect_text(READ("\xef\xbb\xbfx \u00e9\r\ny\r\n"), clean);
    expect_text(READ("x\u00a0\u00e9\ry\r"), clean);
    expect_text(READ("x \xe9\ny\n"), clean);
    expect_text(READ("\xff\xfex\0 \0\xe9\0\r\0\n\0y\0\n\0"), clean);
    expect_text(READ("\xfe\xff\0x\0 \0\xe9\0\n\0y\0\n"), clean);
}

/* Too short for a guess by letter frequencies, or misleading to one. */
Test(config_textfile, short_texts_in_every_encoding)
{
    static const char *const texts[] = {
        "s1",
        "label: Caf\u00e9",
        "label: se\u00f1al\n",
        "label: 2\u00d72, 30\u00b0\n",
        "# J\u00fcrgen\ns1,s2\n",
        "s1, s2\n\u2013s2*, s1*\n",
        "delay (\u00b5s),power (dB)\n0,0\n0.2,-3\n",
        "# \u00c6r\u00f8, \u00e8 \u00f9 \u00e5\n",
        "# the rate of the station and the rest of the antennas that are in the caf\u00e9\n",
    };
    static const char *const encodings[][2] = {
        {"WINDOWS-1252", ""}, {"UTF-8", ""},          {"UTF-8", "\ufeff"},    {"UTF-16LE", ""},
        {"UTF-16BE", ""},     {"UTF-16LE", "\ufeff"}, {"UTF-16BE", "\ufeff"},
    };
    for (size_t i = 0; i < LENGTH(texts); i++)
        for (size_t k = 0; k < LENGTH(encodings); k++) {
            char bytes[256];
            char *from = text_of("%s%s", encodings[k][1], texts[i]);
            char *to = bytes;
            iconv_t converter = iconv_open(encodings[k][0], "UTF-8");
            cr_assert(iconv(converter, &from, &(size_t){strlen(from)}, &to,
                            &(size_t){sizeof bytes}) == 0);
            iconv_close(converter);
            expect_text(read_back(bytes, (size_t)(to - bytes)), texts[i]);
        }
    expect_text(READ(""), "");
}

Test(config_textfile, binary_and_oversized_files_are_refused)
{
    char letters[1025];
    memset(letters, 'x', sizeof letters);
    cr_expect(strlen(read_back(letters, 1024)) == 1024);
    expect_within(read_back(letters, 1025), "too large");
    expect_within(READ("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "not a text file");
}
