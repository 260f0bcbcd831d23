/* MATLAB's .mat files, of any version, through libmatio. */
#ifndef FS_ARRAYS_MAT_H
#define FS_ARRAYS_MAT_H

#include "arrays/variables.h"

/* Reads into the arena the variable that fs_choose_variable takes. */
fadesim_status fs_read_mat(const char *path, const char *name, fs_arena *arena,
                           fs_variable *variable, fadesim_error *error);

#endif
