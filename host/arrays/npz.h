/* NumPy's .npz archives, through libzip. */
#ifndef FS_ARRAYS_NPZ_H
#define FS_ARRAYS_NPZ_H

#include "arrays/variables.h"

/* Unpacks into the arena the variable that fs_choose_variable takes. */
fadesim_status fs_read_npz(const char *path, const char *name, fs_arena *arena,
                           fs_variable *variable, fadesim_error *error);

#endif
