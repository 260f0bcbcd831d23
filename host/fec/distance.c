#include "fec/distance.h"

#include <string.h>

enum { MOST_STATES = 1 << FS_MOST_CODE_MEMORY };

typedef struct {
    unsigned states, period; /* of the pattern, in steps */
    uint8_t labels[2 * MOST_STATES];
} code_trellis;

static code_trellis trellis_of(const fs_code_facts *code)
{
    code_trellis trellis = {
        .states = 1U << code->memory,
        .period = code->pattern ? (unsigned)strlen(code->pattern) / code->streams : 1};
    for (unsigned branch = 0; branch < 2 * trellis.states; branch++)
        trellis.labels[branch] = (uint8_t)fs_branch_label(code, branch);
    return trellis;
}

static unsigned streams_sent(const fs_code_facts *code, unsigned step)
{
    unsigned mask = 0;
    for (unsigned stream = 0; stream < code->streams; stream++)
        if (!code->pattern || code->pattern[step * code->streams + stream] == '1')
            mask |= 1U << stream;
    return mask;
}

/* One step of the lightest paths that have left state 0. ones[0] is the lightest that is back. */
static void extend_detours(const code_trellis *trellis, unsigned sent, uint16_t *ones)
{
    uint16_t next[MOST_STATES];
    memset(next, 0xff, trellis->states * sizeof *next);
    next[0] = ones[0];
    for (unsigned branch = 1; branch < 2 * trellis->states; branch++) {
        const unsigned before = branch == 1 ? 0 : ones[branch / 2];
        const unsigned sum = before + (unsigned)__builtin_popcount(trellis->labels[branch] & sent);
        uint16_t *least = &next[branch & (trellis->states - 1)];
        *least = sum < *least ? (uint16_t)sum : *least;
    }
    memcpy(ones, next, trellis->states * sizeof *next);
}

unsigned fs_free_distance(const fs_code_facts *code)
{
    const code_trellis trellis = trellis_of(code);
    uint16_t ones[MOST_STATES];
    uint16_t before[MOST_STATES];
    memset(ones, 0xff, sizeof ones);
    do {
        memcpy(before, ones, sizeof ones);
        for (unsigned step = 0; step < trellis.period; step++)
            extend_detours(&trellis, streams_sent(code, step), ones);
    } while (memcmp(before, ones, sizeof ones) != 0);
    return ones[0];
}

/* The best that can be said of the paths into a state which have sent only zeros. */
enum { NO_PATH, SILENT, SILENT_WITH_A_ONE };

static void extend_silences(const code_trellis *trellis, unsigned sent, unsigned message_taps,
                            uint8_t *paths)
{
    uint8_t next[MOST_STATES] = {NO_PATH};
    for (unsigned branch = 0; branch < 2 * trellis->states; branch++) {
        if (paths[branch / 2] == NO_PATH || (trellis->labels[branch] & sent) != 0)
            continue;
        const uint8_t path =
            __builtin_parity(branch & message_taps) ? SILENT_WITH_A_ONE : paths[branch / 2];
        uint8_t *best = &next[branch & (trellis->states - 1)];
        *best = path > *best ? path : *best;
    }
    memcpy(paths, next, trellis->states);
}

/* Looks for a 1 with an endless silence on both sides. The states that end a silence form a linear
 * space, which shrinks with each period until it stays; so `memory` periods are as good as endless.
 */
bool fs_is_catastrophic(const fs_code_facts *code)
{
    const code_trellis trellis = trellis_of(code);
    uint8_t paths[MOST_STATES];
    memset(paths, SILENT, sizeof paths);
    for (unsigned period = 0; period <= 2 * code->memory; period++)
        for (unsigned step = 0; step < trellis.period; step++)
            extend_silences(&trellis, streams_sent(code, step),
                            period == code->memory ? code->message_taps : 0, paths);
    return memchr(paths, SILENT_WITH_A_ONE, trellis.states) != NULL;
}
