#include "inputs/profile.h"

#include "config/names.h"
#include "config/sheet.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define JOINTS "_, ()[]"

const fs_file_kind fs_profile_file = {"profile", "data/profiles", 64 << 10};

typedef struct {
    const char *name;
    int exponent; /* of ten, against the nanosecond; for decibels, it tells their references apart
                   */
} unit;

typedef struct {
    const char *plain_heading, *nouns[4], *advice;
    const unit *units;
} quantity;

enum { PICO = -3, NANO = 0, MICRO = 3, MILLI = 6, SECOND = 9 };

static const unit times[] = {
    {"ps", PICO},
    {"ns", NANO},
    {"nsec", NANO},
    {"nanoseconds", NANO},
    {"us", MICRO},
    {"usec", MICRO},
    {"\u00b5s", MICRO},
    {"\u03bcs", MICRO},
    {"\u039cs", MICRO},
    {"\u00b5sec", MICRO},
    {"\u03bcsec", MICRO},
    {"microseconds", MICRO},
    {"ms", MILLI},
    {"msec", MILLI},
    {"milliseconds", MILLI},
    {"s", SECOND},
    {"sec", SECOND},
    {"seconds", SECOND},
    {NULL, 0},
};
static const unit levels[] = {{"db", 0}, {"dbr", 0}, {"dbc", 0}, {"dbw", 1}, {"dbm", 2}, {NULL, 0}};

static const quantity delays = {"delay_ns",
                                {"delay", "tau", "\u03c4"},
                                "name one in the heading, as in delay_ns or 'Delay (us)'",
                                times};
static const quantity powers = {
    "power_db",
    {"power", "gain", "pdp"},
    "it could be linear or in dB; give dB, and say so in the heading, as in power_db",
    levels};

typedef struct {
    const quantity *of;
    const char *heading;
    const unit *unit; /* NULL if each cell must name it */
} column;

typedef enum { UNRELATED, NAMED, WITH_UNIT, PLAIN } heading_fit;

static const unit *unit_called(const quantity *of, const char *name, size_t length)
{
    for (const unit *u = of->units; u->name; u++)
        if (strlen(u->name) == length && strncasecmp(name, u->name, length) == 0)
            return u;
    return NULL;
}

static bool names(const quantity *of, const char *text, size_t length)
{
    for (const char *const *noun = of->nouns; *noun; noun++) {
        const char *found = strcasestr(text, *noun);
        if (found && found < text + length)
            return true;
    }
    return false;
}

/* None in "Delay (10 ns)", "Delay (mu s)" or "Delay (T_s)", where a part of it would be lost. */
static const unit *unit_in_heading(const quantity *of, const char *heading)
{
    const size_t noun = strlen(of->nouns[0]); /* as in PowerdB, but not in delays */
    const unit *found = NULL;
    bool unprefixed = true;
    for (const char *part = heading; *(part += strspn(part, JOINTS));) {
        const size_t length = strcspn(part, JOINTS);
        if (isdigit((unsigned char)part[*part == 'x' || *part == '*']))
            return NULL;
        const size_t skip = length > noun + 1 && !strncasecmp(part, of->nouns[0], noun) ? noun : 0;
        const unit *named = unit_called(of, part + skip, length - skip);
        found = named && (unprefixed || named->exponent != SECOND) ? named : found;
        unprefixed = names(of, part, length) || strncasecmp(part, "in_", 3) == 0;
        part += length;
    }
    return found;
}

static heading_fit fit_of(const quantity *of, const char *heading)
{
    if (fs_same_name(heading, of->plain_heading))
        return PLAIN;
    if (strcasestr(heading, "spread") || strcasestr(heading, "loss") ||
        strcasestr(heading, "atten"))
        return UNRELATED;
    if (!names(of, heading, strlen(heading)))
        return UNRELATED;
    return unit_in_heading(of, heading) ? WITH_UNIT : NAMED;
}

static size_t best_heading(const quantity *of, const fs_list *row, size_t other_than)
{
    size_t best = row->count;
    for (size_t i = 0; i < row->count; i++)
        if (i != other_than && fit_of(of, row->items[i]) >
                                   (best < row->count ? fit_of(of, row->items[best]) : UNRELATED))
            best = i;
    return best;
}

/* A title such as "Power delay profile" names both, but in one cell. */
static bool is_header(const fs_list *row, const void *wanted)
{
    const heading_fit least = *(const heading_fit *)wanted;
    const size_t delay = best_heading(&delays, row, row->count);
    return delay < row->count && fit_of(&delays, row->items[delay]) >= least &&
           (least == PLAIN || best_heading(&powers, row, delay) < row->count);
}

static fadesim_status find_column(const fs_sheet *sheet, column *wanted, fadesim_error *error)
{
    const fs_list *header = &sheet->header;
    const size_t best = best_heading(wanted->of, header, header->count);
    const size_t second = best_heading(wanted->of, header, best);
    if (header->count == 0)
        return fs_refuse(error,
                         "%s has no header row that names a delay and a power, as "
                         "delay_ns,power_db does; commas, semicolons or tabs part its cells",
                         sheet->path);
    if (best == header->count)
        return fs_refuse(error, "%s has no column '%s'; a profile has delay_ns and power_db",
                         sheet->path, wanted->of->plain_heading);
    wanted->heading = header->items[best];
    wanted->unit = unit_in_heading(wanted->of, wanted->heading);
    if (second < header->count &&
        fit_of(wanted->of, header->items[second]) == fit_of(wanted->of, wanted->heading))
        return fs_refuse(error, "%s:%zu: both '%.40s' and '%.40s' could be the taps' %s; keep one",
                         sheet->path, sheet->line, wanted->heading, header->items[second],
                         wanted->of->nouns[0]);
    return FADESIM_OK;
}

/* Moves the decimal point, since a product would make 0.07 us differ from 70 ns in the last bit. */
static double shifted(double number, int places)
{
    if (places == 0 || !isfinite(number))
        return number;
    char text[32];
    snprintf(text, sizeof text, "%.14e", number);
    char *exponent = strchr(text, 'e') + 1;
    snprintf(exponent, 8, "%d", (short)(strtol(exponent, NULL, 10) + places));
    return strtod(text, NULL);
}

static bool is_minus_infinity(const char *text)
{
    const size_t sign = fs_scan_minus(text);
    return sign > 0 && (fs_same_name(text + sign, "inf") || fs_same_name(text + sign, "infinity") ||
                        strcmp(text + sign, "\u221e") == 0);
}

/* Cuts the longest unit off the end of a cell. */
static const unit *cut_unit(const quantity *of, char *text)
{
    for (char *c = text + (*text != '\0'); *c; c++) {
        const unit *found = unit_called(of, c, strlen(c));
        if (!found)
            continue;
        while (c > text && c[-1] == ' ')
            c--;
        *c = '\0';
        return found;
    }
    return NULL;
}

static fadesim_status read_cell(const fs_sheet *sheet, column *from, double *number,
                                fadesim_error *error)
{
    const char *cell = fs_sheet_text(sheet, from->heading);
    char text[96];
    snprintf(text, sizeof text, "%s", cell);
    const unit *own = cut_unit(from->of, text);
    if (*text == '\0')
        return fs_refuse(error, "%s:%zu: this row has no %s%s", sheet->path, sheet->line,
                         from->heading, sheet->unended ? "; is the file cut short?" : "");
    *number = -INFINITY;
    if (is_minus_infinity(text))
        return FADESIM_OK;
    FS_TRY(fs_sheet_number_in(sheet, from->heading, text, number, error));
    if (own && from->unit && own->exponent != from->unit->exponent)
        return fs_refuse(error, "%s:%zu: '%.40s' has another unit than its column %.40s",
                         sheet->path, sheet->line, cell, from->heading);
    const unit *used = own ? own : from->unit;
    if (!used && (*number != 0 || from->of == &powers))
        return fs_refuse(error, "%s:%zu: %.40s '%.40s' has no unit; %s", sheet->path, sheet->line,
                         from->heading, cell, from->of->advice);
    if (from->of == &powers)
        from->unit = used;
    else if (used)
        *number = shifted(*number, used->exponent);
    return FADESIM_OK;
}

static fadesim_status refuse_range(const fs_sheet *sheet, const column *from, const char *range,
                                   fadesim_error *error)
{
    return fs_refuse(error, "%s:%zu: %.40s '%.40s' must be a finite number from %s", sheet->path,
                     sheet->line, from->heading, fs_sheet_text(sheet, from->heading), range);
}

static fadesim_status add_tap(const fs_sheet *sheet, column *delay, column *power,
                              fs_profile *profile, fadesim_error *error)
{
    double nanoseconds = 0;
    double decibels = 0;
    FS_TRY(read_cell(sheet, delay, &nanoseconds, error));
    if (!(nanoseconds >= 0 && nanoseconds <= 1e9))
        return refuse_range(sheet, delay, "0 to 1e+09 ns", error);
    FS_TRY(read_cell(sheet, power, &decibels, error));
    if (decibels == -INFINITY)
        return FADESIM_OK;
    if (!(fabs(decibels) <= 300))
        return refuse_range(sheet, power, "-300 to 300 dB, or -Inf", error);
    if (profile->count == FS_MAX_TAPS)
        return fs_refuse(error, "%s:%zu: a profile may have at most %d taps", sheet->path,
                         sheet->line, FS_MAX_TAPS);
    profile->taps = fs_arena_grow(sheet->arena, profile->taps, profile->count, sizeof(fs_tap));
    if (!profile->taps)
        return fs_no_memory(error);
    double direct = 0;
    if (profile->normalised)
        FS_TRY(fs_sheet_number(sheet, "direct", &direct, error));
    profile->taps[profile->count++] =
        (fs_tap){nanoseconds * 1e-9, pow(10, decibels / 10), direct > 0};
    return FADESIM_OK;
}

/* Tables often have their units in a row below the headings. */
static bool take_units(const fs_sheet *sheet, column *delay, column *power)
{
    const char *below_delay = fs_sheet_text(sheet, delay->heading);
    const unit *of_delay = unit_in_heading(&delays, below_delay);
    const unit *of_power = unit_in_heading(&powers, fs_sheet_text(sheet, power->heading));
    if (!of_delay || !of_power || strpbrk(below_delay, "0123456789") ||
        (delay->unit && delay->unit->exponent != of_delay->exponent))
        return false;
    delay->unit = of_delay;
    power->unit = of_power;
    return true;
}

fadesim_status fs_parse_profile(const char *text, const char *name, fs_arena *arena,
                                fs_profile *profile, fadesim_error *error)
{
    fs_sheet sheet = {0};
    column delay = {.of = &delays};
    column power = {.of = &powers};
    bool found = false;
    *profile = (fs_profile){0};
    for (heading_fit least = PLAIN; least > UNRELATED && sheet.header.count == 0; least--)
        FS_TRY(fs_sheet_seek(&sheet, text, name, is_header, &least, arena, error));
    FS_TRY(find_column(&sheet, &delay, error));
    FS_TRY(find_column(&sheet, &power, error));
    profile->normalised = fs_same_name(delay.heading, "normalised_delay");
    if (profile->normalised)
        delay.unit = unit_called(&delays, "ns", strlen("ns"));
    FS_TRY(fs_sheet_next(&sheet, &found, error));
    if (found && take_units(&sheet, &delay, &power))
        FS_TRY(fs_sheet_next(&sheet, &found, error));
    while (found) {
        FS_TRY(add_tap(&sheet, &delay, &power, profile, error));
        FS_TRY(fs_sheet_next(&sheet, &found, error));
    }
    if (profile->count == 0)
        return fs_refuse(error, "%s has no taps with any power below its header", name);
    double total = 0;
    for (unsigned i = 0; i < profile->count; i++)
        total += profile->taps[i].power;
    for (unsigned i = 0; i < profile->count; i++)
        profile->taps[i].power /= total;
    return FADESIM_OK;
}

const char *fs_stored_profile(const char *text, fs_arena *arena)
{
    static const char *const endings[] = {"", "\n", "\"\n"};
    for (size_t i = 0; i < FS_LENGTH(endings); i++) {
        fs_arena scratch = {0};
        const char *ended = i == 0 ? text : fs_arena_printf(arena, "%s%s", text, endings[i]);
        const bool reads =
            ended && fs_parse_profile(ended, "", &scratch, &(fs_profile){0}, NULL) == FADESIM_OK;
        fs_arena_free(&scratch);
        if (reads || !ended)
            return ended;
    }
    return text;
}
