/* The built program, run without a shell. A command line is one printf string: blanks separate
 * arguments, and single quotes keep blanks in one. It inherits what the test has setenv'd. */
#ifndef TESTS_SUPPORT_PROGRAM_H
#define TESTS_SUPPORT_PROGRAM_H

#include "support/csv.h"
#include "support/suite.h"

#include <sys/types.h>

typedef struct {
    int status; /* minus the signal, if one killed it */
    const char *out, *err;
} outcome;

outcome fadesim(const char *format, ...) PRINTF_LIKE(1);

/* These fail the test unless the status is 0. The first returns stdout; the second adds
 * --format csv. */
const char *fadesim_ok(const char *format, ...) PRINTF_LIKE(1);
csv fadesim_csv(const char *format, ...) PRINTF_LIKE(1);

/* Expects status 2, nothing on stdout, and on stderr each of the `words`, which '|' separates. */
void expect_refusal(const char *line, const char *words);

/* For a test that acts while the program runs; one at a time. */
pid_t start_fadesim(const char *line);
pid_t start_command(const char *line); /* of any program, such as one that starts fadesim */
outcome finish_fadesim(pid_t child);
void await_file(const char *path); /* fails the test after a minute */

#endif
