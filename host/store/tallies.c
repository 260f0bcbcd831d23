#include "store/tallies.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const rate_names[FS_RATES] = {"ber", "ser", "fer"};

typedef struct {
    const char *frames, *sums[2], *squares[2];
} tally_keys;

static const tally_keys *keys_of(const fs_link *link)
{
    static const tally_keys errors = {"frame_errors",
                                      {"bit_errors", "symbol_errors"},
                                      {"bit_error_squares", "symbol_error_squares"}};
    static const tally_keys capacities = {
        "outages", {"steps_above", "steps_below"}, {"squares_above", "squares_below"}};
    return link->code.scores_capacity ? &capacities : &errors;
}

static json_t *wide_text(fs_wide number)
{
    char digits[40] = "";
    char *first = digits + sizeof digits - 1;
    do
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    return json_string(first);
}

/* "bin:count", with blanks between, for the bins that are not empty. */
static json_t *histogram_text(const uint64_t *bins)
{
    fs_text text = {0};
    for (int bin = 0; bin < FS_SCORE_BINS; bin++)
        if (bins[bin] > 0)
            fs_text_printf(&text, "%s%d:%" PRIu64, text.length > 0 ? " " : "", bin, bins[bin]);
    json_t *string = text.failed ? NULL : json_string(fs_text_string(&text));
    fs_text_free(&text);
    return string;
}

static json_t *scores_to_json(const fs_link *link, const fs_scores *scores)
{
    if (link->code.scores_capacity)
        return json_pack("{so}", "capacity", histogram_text(scores->bins[0]));
    return json_pack("{sf so so so}", "most_weight", scores->most_weight, rate_names[FS_BER],
                     histogram_text(scores->bins[FS_BER]), rate_names[FS_SER],
                     histogram_text(scores->bins[FS_SER]), rate_names[FS_FER],
                     histogram_text(scores->bins[FS_FER]));
}

static json_t *harq_to_json(const fs_harq_counts *harq)
{
    return json_pack("{sI sI sI}", "begun", (json_int_t)harq->begun, "failed_at_first",
                     (json_int_t)harq->failed_at_first, "given_up", (json_int_t)harq->given_up);
}

/* With blanks between. */
static json_t *seeds_text(fs_seeds seeds)
{
    fs_text text = {0};
    for (size_t i = 0; i < seeds.count; i++)
        fs_text_printf(&text, "%s%" PRIu64, i > 0 ? " " : "", seeds.of[i]);
    json_t *string = text.failed ? NULL : json_string(fs_text_string(&text));
    fs_text_free(&text);
    return string;
}

json_t *fs_point_to_json(const fs_link *link, const fs_point *point)
{
    const tally_keys *keys = keys_of(link);
    const fs_tally *tally = &point->tally;
    json_t *saved = json_pack(
        "{sf sI sI sI so sI so ss sf sb}", "snr_db", point->snr_db, "frames",
        (json_int_t)tally->frames, keys->frames, (json_int_t)tally->frame_errors, keys->sums[0],
        (json_int_t)tally->bit_errors.sum, keys->squares[0], wide_text(tally->bit_errors.squares),
        keys->sums[1], (json_int_t)tally->symbol_errors.sum, keys->squares[1],
        wide_text(tally->symbol_errors.squares), "stop", fs_stop_name(point->stop), "seconds",
        point->seconds, "left_out", point->left_out);
    if ((!tally->scores ||
         json_object_set_new(saved, "scores", scores_to_json(link, tally->scores)) == 0) &&
        (tally->unfinished_blocks == 0 ||
         json_object_set_new(saved, "unfinished_blocks",
                             json_integer((json_int_t)tally->unfinished_blocks)) == 0) &&
        (tally->harq.begun == 0 ||
         json_object_set_new(saved, "blocks", harq_to_json(&tally->harq)) == 0) &&
        (point->seeds.count == 0 ||
         json_object_set_new(saved, "seeds", seeds_text(point->seeds)) == 0))
        return saved;
    json_decref(saved);
    return NULL;
}

static bool read_histogram(const char *text, uint64_t *bins)
{
    while (text && *text) {
        char *end = NULL;
        const unsigned long bin = strtoul(text, &end, 10);
        if (*end != ':' || bin >= FS_SCORE_BINS)
            return false;
        bins[bin] = strtoull(end + 1, &end, 10);
        text = end;
    }
    return text != NULL;
}

static bool read_scores(const fs_link *link, const json_t *saved, fs_scores *scores)
{
    if (link->code.scores_capacity)
        return read_histogram(json_string_value(json_object_get(saved, "capacity")),
                              scores->bins[0]);
    scores->most_weight = json_number_value(json_object_get(saved, "most_weight"));
    bool whole = scores->most_weight >= 0;
    for (fs_rate rate = 0; rate < FS_RATES && whole; rate++)
        whole = read_histogram(json_string_value(json_object_get(saved, rate_names[rate])),
                               scores->bins[rate]);
    return whole;
}

/* Programs that rewrite JSON may turn 2000 into 2000.0. */
static bool read_count(const json_t *saved, const char *key, uint64_t *count)
{
    const json_t *value = json_object_get(saved, key);
    const double number = json_number_value(value);
    if (!json_is_number(value) || number < 0 || number > 0x1p63 || number != floor(number))
        return false;
    *count = json_is_integer(value) ? (uint64_t)json_integer_value(value) : (uint64_t)number;
    return true;
}

/* Only in bursts can more frames fail than there are trials. */
static bool read_harq(const json_t *saved, fs_tally *tally)
{
    if (!saved)
        return tally->frames >= tally->frame_errors;
    return read_count(saved, "begun", &tally->harq.begun) &&
           read_count(saved, "failed_at_first", &tally->harq.failed_at_first) &&
           read_count(saved, "given_up", &tally->harq.given_up) &&
           tally->harq.failed_at_first <= tally->harq.begun &&
           tally->frame_errors <= FS_MOST_TRANSMISSIONS * tally->harq.failed_at_first;
}

static bool read_squares(const char *text, fs_wide *squares)
{
    enum { MOST_DIGITS = 38 };
    const size_t digits = strspn(text, "0123456789");
    for (size_t i = 0; i < digits && i < MOST_DIGITS; i++)
        *squares = *squares * 10 + (unsigned)(text[i] - '0');
    return digits > 0 && digits <= MOST_DIGITS && text[digits] == '\0';
}

static bool read_seeds(const char *text, fs_seeds *seeds, fs_arena *arena)
{
    for (char *end = NULL; *text; text = end) {
        const uint64_t seed = strtoull(text, &end, 10);
        if (end == text || fs_add_seed(seeds, seed, arena, NULL) != FADESIM_OK)
            return false;
    }
    return true;
}

bool fs_point_from_json(const fs_link *link, json_t *saved, fs_point *point, fs_arena *arena)
{
    const tally_keys *keys = keys_of(link);
    fs_tally *tally = &point->tally;
    const char *squares[2] = {"", ""};
    const char *stop = "";
    const char *seeds = "";
    int left_out = 0;
    if (json_unpack(saved, "{ss ss ss sF sb s?s}", keys->squares[0], &squares[0], keys->squares[1],
                    &squares[1], "stop", &stop, "seconds", &point->seconds, "left_out", &left_out,
                    "seeds", &seeds) != 0)
        return false;
    point->left_out = left_out != 0;
    point->stop = FS_STOP_LIMIT;
    while (point->stop != FS_STOP_NONE && strcmp(fs_stop_name(point->stop), stop) != 0)
        point->stop--;
    return read_count(saved, "frames", &tally->frames) &&
           read_count(saved, keys->frames, &tally->frame_errors) &&
           read_count(saved, keys->sums[0], &tally->bit_errors.sum) &&
           read_count(saved, keys->sums[1], &tally->symbol_errors.sum) &&
           (!json_object_get(saved, "unfinished_blocks") ||
            read_count(saved, "unfinished_blocks", &tally->unfinished_blocks)) &&
           read_squares(squares[0], &tally->bit_errors.squares) &&
           read_squares(squares[1], &tally->symbol_errors.squares) &&
           read_harq(json_object_get(saved, "blocks"), tally) &&
           read_seeds(seeds, &point->seeds, arena) &&
           (!tally->scores || read_scores(link, json_object_get(saved, "scores"), tally->scores));
}
