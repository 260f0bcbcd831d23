#include "schemes/signatures.h"

#include <math.h>

double complex fs_signature_entry(fs_signature signature, unsigned tx, unsigned antenna,
                                  unsigned port)
{
    if (signature == FS_DFT)
        return cexp(-2 * M_PI * I * (antenna * port % tx) / tx);
    if (signature == FS_HADAMARD)
        return __builtin_parity(antenna & port) ? -1 : 1;
    return antenna == port;
}

static unsigned least_prime_factor(unsigned n)
{
    for (unsigned factor = 2; factor * factor <= n; factor++)
        if (n % factor == 0)
            return factor;
    return n;
}

unsigned fs_largest_prime_factor(unsigned n)
{
    while (least_prime_factor(n) < n)
        n /= least_prime_factor(n);
    return n;
}

static void fourier_stage(unsigned size, fs_recipe *recipe)
{
    fs_recipe_phasors(recipe, "twiddles", size);
    fs_constant_table *radices = fs_recipe_table(recipe, "radices", FS_UINTS);
    unsigned passes = 0;
    for (unsigned rest = size; rest > 1 || passes == 0; rest /= least_prime_factor(rest), passes++)
        fs_push_constant(radices, least_prime_factor(rest));
    fs_recipe_int(recipe, "FOURIER_SIZE", size);
    fs_recipe_int(recipe, "FOURIER_PASSES", passes);

    fs_recipe_stage(recipe, "schemes/fourier");
}

static void precoding_stages(const char *stage, size_t room, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "transform", FS_COMPLEXES, FS_OWN, room);
    fs_recipe_stage(recipe, stage);
    fs_recipe_stage(recipe, "signatures/precode");
}

void fs_own_signature_stages(const fs_link *link, const char *stage, fs_recipe *recipe)
{
    precoding_stages(stage, link->tx + link->ports, recipe);
}

void fs_signature_stages(const fs_link *link, fs_signature signature, fs_recipe *recipe)
{
    if (signature == FS_IDENTITY) {
        precoding_stages("signatures/identity", 0, recipe);
    } else if (signature == FS_HADAMARD) {
        fs_own_signature_stages(link, "signatures/hadamard", recipe);
    } else {
        const unsigned size = signature == FS_DFT ? link->tx : link->frame_symbols;
        fourier_stage(size, recipe);
        precoding_stages(signature == FS_DFT ? "signatures/dft" : "signatures/identity",
                         2 * (size_t)size, recipe);
    }
}
