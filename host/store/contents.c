#include "store/contents.h"

#include "config/sheet.h"
#include "store/files.h"
#include "store/result.h"
#include "store/result_text.h"

#include <string.h>

fs_contents fs_contents_made_by(const char *command)
{
    if (strcmp(command, "run") == 0 || strcmp(command, "merge") == 0)
        return FS_COUNTS;
    return strcmp(command, "solve") == 0 ? FS_SOLUTIONS : FS_NOTHING_SIMULATED;
}

static fs_contents contents_of_csv(const char *text, fs_arena *arena)
{
    fs_sheet sheet;
    if (fs_sheet_open(&sheet, text, "", "frames", arena, NULL) != FADESIM_OK)
        return FS_NOTHING_SIMULATED;
    if (fs_sheet_has(&sheet, "bit_errors"))
        return FS_COUNTS;
    return fs_sheet_has(&sheet, "snr_lo") ? FS_SOLUTIONS : FS_NOTHING_SIMULATED;
}

static fs_contents contents_of_json(const char *text)
{
    json_t *document = NULL;
    const char *format = "";
    const char *command = "";
    fs_parse_result(text, "", &document, NULL);
    json_unpack(document, "{ss ss}", "format", &format, "command", &command);
    const fs_contents contents =
        strcmp(format, FS_RESULT_FORMAT) == 0 ? fs_contents_made_by(command) : FS_NOTHING_SIMULATED;
    json_decref(document);
    return contents;
}

fs_contents fs_contents_of_file(const char *path)
{
    fs_arena arena = {0};
    const char *text = NULL;
    fs_contents contents = FS_NOTHING_SIMULATED;
    if (fs_can_be_replaced(path) &&
        fs_read_text(path, &fs_result_file, &arena, &text, NULL) == FADESIM_OK)
        contents = text[strspn(text, " \t\n")] == '{' ? contents_of_json(text)
                                                      : contents_of_csv(text, &arena);
    fs_arena_free(&arena);
    return contents;
}
