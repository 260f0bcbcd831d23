#include "sampling/views.h"

#include "theory/eigenvectors.h"
#include "theory/patterns.h"

#include <math.h>
#include <stdlib.h>

#define LEAST_SHARE 1e-3 /* of the likeliest error pattern's chance */
#define ALIKE 8.0        /* the widest span of generalised eigenvalues */

static bool has_port_views(const fs_link *link)
{
    return link->scheme.failing_fades == FS_FADES_OF_PORTS && link->tx > 1;
}

static bool has_pattern_views(const fs_link *link)
{
    return link->scheme.failing_fades == FS_FADES_OF_PATTERNS && link->tx > 1;
}

bool fs_has_partial_views(const fs_link *link)
{
    return has_port_views(link) || has_pattern_views(link);
}

fadesim_status fs_check_views(const fs_link *link, fadesim_error *error)
{
    if (has_port_views(link) && link->tx >= FS_MOST_VIEWS)
        return fs_refuse_sampling(link, error,
                                  "%u antennas can fade in %u ways, and the limit is %d", link->tx,
                                  link->tx + 1, FS_MOST_VIEWS);
    const unsigned differences = fs_atom_differences(link->modulation).count;
    const double patterns = pow(differences, link->scheme.groups.largest);
    if (has_pattern_views(link) && differences == FS_MOST_DIFFERENCES)
        return fs_refuse_sampling(
            link, error,
            "the symbols differ in %d ways or more, which is the limit; use a smaller --mod",
            FS_MOST_DIFFERENCES);
    if (has_pattern_views(link) && patterns > FS_MOST_PATTERNS)
        return fs_refuse_sampling(link, error,
                                  "the scheme has %.3g error patterns, and the limit is %d; use a "
                                  "smaller --mod",
                                  patterns, FS_MOST_PATTERNS);
    return FADESIM_OK;
}

static fadesim_status add_view(const fs_link *link, double largest, fs_arena *arena,
                               fs_views *views, fadesim_error *error)
{
    if (views->count == FS_MOST_VIEWS)
        return fs_refuse_sampling(link, error, "the scheme can fade in more than %d ways",
                                  FS_MOST_VIEWS);
    double complex *matrix = FS_NEW(arena, double complex, (size_t)link->tx * link->tx);
    views->of[views->count++] = (fs_view){matrix, largest};
    return matrix ? FADESIM_OK : fs_no_memory(error);
}

static double aliveness(const fs_link *link, unsigned antenna)
{
    return antenna + 1 != link->channel.dead_antenna;
}

/* The power of one port's gain. */
static fadesim_status add_port_view(const fs_link *link, unsigned port, fs_arena *arena,
                                    fs_views *views, fadesim_error *error)
{
    FS_TRY(add_view(link, 0, arena, views, error));
    fs_view *view = &views->of[views->count - 1];
    for (unsigned a = 0; a < link->tx; a++) {
        for (unsigned b = 0; b < link->tx; b++)
            view->matrix[a * link->tx + b] = aliveness(link, a) * aliveness(link, b) *
                                             conj(link->scheme.signature(link, a, port)) *
                                             link->scheme.signature(link, b, port);
        view->largest += creal(view->matrix[a * link->tx + a]);
    }
    views->count -= view->largest == 0;
    return FADESIM_OK;
}

/* Whether one ladder would do for both, down to the depth `top`. */
static bool are_alike(fs_hermitian matrix, double largest, const fs_view *view, unsigned size,
                      double top)
{
    fs_hermitian other;
    double ratios[FS_MAX_MATRIX_ANTENNAS];
    for (unsigned a = 0; a < size; a++)
        for (unsigned b = 0; b < size; b++) {
            matrix.at[a][b] = matrix.at[a][b] / largest + (a == b) / top;
            other.at[a][b] = view->matrix[a * size + b] / view->largest + (a == b) / top;
        }
    return fs_relative_eigenvalues(&matrix, &other, size, ratios) &&
           ratios[size - 1] <= ALIKE * (1 + 1e-6) * ratios[0];
}

typedef struct {
    float rarity; /* -ln of Chernoff's bound; rounded, so that equals keep their order */
    float largest;
    unsigned group, pattern;
} ranked_pattern;

static int by_rarity(const void *left, const void *right)
{
    const ranked_pattern *a = left;
    const ranked_pattern *b = right;
    if (a->rarity != b->rarity)
        return a->rarity < b->rarity ? -1 : 1;
    return a->group != b->group ? (int)a->group - (int)b->group : (int)a->pattern - (int)b->pattern;
}

static ranked_pattern rank_pattern(const fs_link *link, const fs_patterns *patterns, unsigned group,
                                   unsigned pattern, double snr)
{
    double values[FS_MAX_MATRIX_ANTENNAS];
    const fs_hermitian product = fs_pattern_product(link, patterns, pattern);
    fs_eigenvalues(&product, link->tx, values);
    double rarity = 0;
    for (unsigned i = 0; i < link->tx; i++)
        rarity += values[i] > FS_NEGLIGIBLE ? link->rx * log1p(snr * values[i] / 4) : 0;
    return (ranked_pattern){(float)rarity, (float)values[link->tx - 1], group, pattern};
}

static fadesim_status add_if_new(const fs_link *link, const fs_hermitian *matrix, double largest,
                                 double top, fs_arena *arena, fs_views *views, fadesim_error *error)
{
    for (unsigned i = 0; i < views->count; i++)
        if (are_alike(*matrix, largest, &views->of[i], link->tx, top))
            return FADESIM_OK;
    FS_TRY(add_view(link, largest, arena, views, error));
    for (unsigned i = 0; i < link->tx * link->tx; i++)
        views->of[views->count - 1].matrix[i] = matrix->at[i / link->tx][i % link->tx];
    return FADESIM_OK;
}

static fadesim_status add_pattern_views(const fs_link *link, double snr, double top,
                                        fs_arena *arena, fs_views *views, fadesim_error *error)
{
    const fs_differences differences = fs_atom_differences(link->modulation);
    ranked_pattern *ranked = FS_NEW(
        arena, ranked_pattern,
        link->scheme.groups.count * (size_t)pow(differences.count, link->scheme.groups.largest));
    if (!ranked)
        return fs_no_memory(error);
    size_t count = 0;
    for (unsigned group = 0; group < link->scheme.groups.count; group++) {
        const fs_patterns patterns = fs_group_patterns(link, &differences, group);
        for (unsigned pattern = 1; pattern < fs_pattern_count(&patterns); pattern++) {
            ranked[count] = rank_pattern(link, &patterns, group, pattern, snr);
            count += ranked[count].largest > FS_NEGLIGIBLE;
        }
    }
    qsort(ranked, count, sizeof *ranked, by_rarity);
    for (size_t i = 0; i < count && ranked[i].rarity - ranked[0].rarity <= -log(LEAST_SHARE); i++) {
        const fs_patterns patterns = fs_group_patterns(link, &differences, ranked[i].group);
        const fs_hermitian matrix = fs_pattern_product(link, &patterns, ranked[i].pattern);
        FS_TRY(add_if_new(link, &matrix, ranked[i].largest, top, arena, views, error));
    }
    return FADESIM_OK;
}

fadesim_status fs_find_views(const fs_link *link, double snr, double top, fs_arena *arena,
                             fs_views *views, fadesim_error *error)
{
    views->count = 0;
    FS_TRY(add_view(link, 1, arena, views, error));
    for (unsigned antenna = 0; antenna < link->tx; antenna++)
        views->of[0].matrix[antenna * link->tx + antenna] = aliveness(link, antenna);
    for (unsigned port = 0; has_port_views(link) && port < link->tx; port++)
        FS_TRY(add_port_view(link, port, arena, views, error));
    return has_pattern_views(link) ? add_pattern_views(link, snr, top, arena, views, error)
                                   : FADESIM_OK;
}
