/* New links start on one general program, and a long run moves to its own. */
#include "support/program.h"
#include "support/rng.h"

#include <glob.h>
#include <unistd.h>

SUITE(runs_general);

static void use_an_empty_cache(void)
{
    setenv("POCL_CACHE_DIR", text_of("%s/cold", getcwd(allocate(4096, 1), 4096)), 1);
}

static size_t programs_built(void)
{
    glob_t marks;
    if (glob("cold/fadesim-*", 0, NULL, &marks) != 0)
        return 0;
    const size_t count = marks.gl_pathc;
    globfree(&marks);
    return count;
}

#define ANY(source, ...)                                                                           \
    any_of(source, (const char *[]){__VA_ARGS__}, LENGTH(((const char *[]){__VA_ARGS__})))

static const char *any_of(rng *source, const char *const *choices, size_t count)
{
    return choices[random_word(source) % count];
}

static const char *random_link(rng *source)
{
    const char *scheme = ANY(source, "siso", "alamouti", "g3", "g4", "h3", "h4", "r34");
    const char *modulation = ANY(source, "bpsk", "qpsk", "16qam", "64qam", "256qam");
    const char *antennas = ANY(source, "1", "2", "3", "8", "4 --rx-corr 0.6");
    const char *channel = ANY(source, "rayleigh", "rice --rice-k 2", "rayleigh --coherence block");
    const char *frames = ANY(source, "", "--frame-symbols 12", "--frame-symbols 1200");
    return text_of(
        "run --device pthread --scheme %s --mod %s --rx %s --channel %s %s --snr %s --frames 37",
        scheme, modulation, antennas, channel, frames, ANY(source, "0", "-6,3"));
}

Test(runs_general, one_program_serves_every_orthogonal_code)
{
    use_an_empty_cache();
    rng source = {14};
    for (int i = 0; i < 30; i++) {
        const char *link = random_link(&source);
        fadesim_csv("%s", link);
        cr_assert(programs_built() == 1, "%s", link);
    }
}

Test(runs_general, it_counts_as_the_tuned_ones_do)
{
    rng source = {41};
    for (int i = 0; i < (thorough() ? 20 : 3); i++) {
        const char *link = random_link(&source);
        const char *general = counts(fadesim_csv("%s", link));
        expect_text(general, counts(fadesim_csv("%s --lanes 8", link)));
    }
}

Test(runs_general, a_long_run_moves_to_its_own_program_and_keeps_its_counts)
{
    use_an_empty_cache();
    const char *line = "run --device pthread --scheme alamouti --snr 5";
    const csv moved = fadesim_csv("%s --frames 1e12 --max-time 2.5", line);
    cr_expect(programs_built() == 2);
    expect_text(counts(fadesim_csv("%s --frames %s", line, cell(moved, 0, "frames"))),
                counts(moved));
    cr_expect(programs_built() == 2);
}
