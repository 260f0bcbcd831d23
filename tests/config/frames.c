/* Arrays that are read one frame at a time. */
#include "arrays/frames.h"
#include "support/gains_file.h"
#include "support/library.h"

SUITE(config_frames);

/* Over 16 MiB, so that the reader's window moves. */
enum { FRAMES = 1500, ROWS = 1000, COLUMNS = 3 };

static int32_t value_at(size_t frame, size_t row, size_t column)
{
    return (int32_t)((frame * ROWS + row) * COLUMNS + column) - 99;
}

static void expect_values(fs_frames *frames)
{
    double *parts = allocate((size_t)2 * ROWS * COLUMNS, sizeof *parts);
    size_t wrong = 0;
    for (size_t turn = 0; turn < FRAMES + 2; turn++) {
        ASSERT_OK(fs_read_frame(frames, turn % FRAMES, parts, &error));
        for (size_t i = 0; i < (size_t)ROWS * COLUMNS; i++)
            wrong += parts[2 * i] != value_at(turn % FRAMES, i / COLUMNS, i % COLUMNS) ||
                     parts[2 * i + 1] != 0;
    }
    cr_expect(wrong == 0, "%zu", wrong);
    fs_close_frames(frames);
}

Test(config_frames, either_order_reads_as_the_array_in_memory)
{
    const size_t count = (size_t)FRAMES * ROWS * COLUMNS;
    int32_t *by_rows = allocate(count, sizeof *by_rows);
    uint32_t *by_columns = allocate(count, sizeof *by_columns);
    for (size_t i = 0; i < count; i++) {
        by_rows[i] = value_at(i / COLUMNS / ROWS, i / COLUMNS % ROWS, i % COLUMNS);
        by_columns[i] =
            __builtin_bswap32((uint32_t)value_at(i % FRAMES, i / FRAMES % ROWS, i / FRAMES / ROWS));
    }
    write_npy("c.npy", "<i4", false, "(1500, 1000, 3)", by_rows, count * sizeof *by_rows);
    write_npy("f.npy", ">i4", true, "(1500, 1000, 3)", by_columns, count * sizeof *by_columns);
    fs_frames frames = {0};
    ASSERT_OK(fs_open_frames("c.npy", &frames, &error));
    expect_values(&frames);
    ASSERT_OK(fs_open_frames("f.npy", &frames, &error));
    expect_values(&frames);
    ASSERT_OK(fs_borrow_frames(
        &(fadesim_array){by_rows, "i4", (size_t[]){FRAMES, ROWS, COLUMNS}, 3}, &frames, &error));
    expect_values(&frames);
}
