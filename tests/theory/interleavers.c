/* The interleavers that the host builds for the kernels. */
#include "fec/interleavers.h"
#include "model/channel_codes.h"
#include "support/csv.h"
#include "support/suite.h"

#include <stdio.h>

SUITE(theory_interleavers);

Test(theory_interleavers, turbo_hashes)
{
    const csv reference = parse_csv(read_file(TEST_DATA "/turbo-interleaver.csv", NULL));
    cr_assert(reference.rows > 0);
    for (size_t i = 0; i < reference.rows; i++) {
        const unsigned size = (unsigned)number(reference, i, "size");
        unsigned short order[FS_MOST_TURBO_BITS];
        fs_turbo_interleaver(size, order);
        FILE *hasher = popen("sha256sum >hash", "w");
        cr_assert(hasher);
        for (unsigned k = 0; k < size; k++)
            fprintf(hasher, "%s%u", k ? "," : "", order[k]);
        cr_assert(pclose(hasher) == 0);
        expect_within(read_file("hash", NULL), cell(reference, i, "sha256"));
    }
}

Test(theory_interleavers, turbo_is_a_permutation_at_every_size)
{
    for (unsigned size = 40; size <= 5114; size++) {
        unsigned short order[FS_MOST_TURBO_BITS];
        bool seen[FS_MOST_TURBO_BITS] = {false};
        unsigned distinct = 0;
        memset(order, 0xff, sizeof order);
        fs_turbo_interleaver(size, order);
        for (unsigned k = 0; k < size && order[k] < size; k++) {
            distinct += !seen[order[k]];
            seen[order[k]] = true;
        }
        cr_expect(distinct == size, "size %u", size);
    }
}

Test(theory_interleavers, block_with_every_length_of_last_row)
{
    enum { LARGEST = 130 };
    for (int size = 1; size <= LARGEST; size++) {
        int order[LARGEST];
        int wrong = 0;
        sending_order(size, true, order);
        for (int place = 0; place < size; place++)
            wrong += (int)fs_block_interleaver((unsigned)size, (unsigned)place) != order[place];
        cr_expect(wrong == 0, "size %d", size);
    }
}
