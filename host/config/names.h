/* Names of options and of their choices: letter case makes no difference, and '_' equals '-'. */
#ifndef FS_CONFIG_NAMES_H
#define FS_CONFIG_NAMES_H

#include <stdbool.h>
#include <stddef.h>

bool fs_same_name(const char *a, const char *b);

/* Finds the candidate that a misspelt name most likely meant. Start from {.typed = name}. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL while nothing is close */
    size_t distance;
    char hint[80]; /* " (did you mean 'nearest'?)", or empty */
} fs_guess;

void fs_guess_consider(fs_guess *guess, const char *candidate);

#endif
