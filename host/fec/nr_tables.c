#include "fec/nr_tables.h"

#include "base/bundle.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

size_t fs_read_nr_table(const char *name, const char *prefix, unsigned short *numbers, size_t most)
{
    const size_t skipped = strlen(prefix);
    size_t count = 0;
    for (const char *line = fs_bundle_find("data/nr", name); *line; line = strchr(line, '\n') + 1) {
        const char *cell = strncmp(line, prefix, skipped) == 0 ? line + skipped : "";
        for (char *end; isdigit((unsigned char)*cell) && count < most; cell = end + (*end == ','))
            numbers[count++] = (unsigned short)strtoul(cell, &end, 10);
    }
    return count;
}
