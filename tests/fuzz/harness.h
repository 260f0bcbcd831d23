/* What the libFuzzer targets share. They write into the current folder; .ci/fuzz runs them. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "plan/plan.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) require(condition, #condition)
void require(bool condition, const char *text);

/* Replaces the file, and returns its name. */
const char *save_input(const char *name, const void *data, size_t size);

/* Input is either taken, or refused as bad with a message. Returns whether it was taken. */
bool accepted(fadesim_status status, const fadesim_error *error);

/* Resolves the plan's config as `run` would, and checks the links that come of it. */
void check_plan(fs_plan *plan);

#endif
