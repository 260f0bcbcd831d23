/* What the program does to its own process, and the library must not. */
#ifndef FS_PROCESS_PROCESS_H
#define FS_PROCESS_PROCESS_H

#include "base/error.h"

enum { FS_EXIT_FAILED = 1, FS_EXIT_BAD_INPUT = 2, FS_EXIT_DIFFERENT = 3, FS_EXIT_BY_SIGNAL = 128 };

/* Call before any OpenCL function. SIGHUP, SIGINT and SIGTERM then only show in fs_interrupt. */
void fs_catch_interrupts(void);

/* The first of those signals to have arrived, or 0. */
int fs_interrupt(void);

/* Between these two, a closed pipe cannot end the program, so that its files are saved first. */
void fs_defer_broken_pipe(void);
void fs_end_on_broken_pipe(void);

/* After an interrupt it is no failure if nobody listens: the terminal may have gone. */
fadesim_status fs_flush_output(fadesim_error *error);

/* $COLUMNS, or else the width of the terminal; 0 if the file is none. */
size_t fs_screen_width(int file);

/* Each file that a command will write is locked, and each lock is an open file. */
void fs_allow_many_files(void);

/* PoCL offers no device if it cannot write its cache, so this finds it a folder if need be. */
void fs_prepare_driver_cache(void);

#endif
