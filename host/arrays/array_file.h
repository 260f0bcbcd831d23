/* One array from a .npy, .npz or .mat file. */
#ifndef FS_ARRAYS_ARRAY_FILE_H
#define FS_ARRAYS_ARRAY_FILE_H

#include "arrays/variables.h"

typedef struct {
    const unsigned char *bytes; /* the whole file */
    size_t size;
    bool mapped;
    fs_arena arena;
    fs_variable variable; /* in a .npy file it has no name */
} fs_array_file;

/* `file` is zeroed, but for any bytes of a .npy file that stand in for the path. Without a name,
 * fs_choose_variable decides. The caller closes the file, whatever the status. */
fadesim_status fs_open_array_file(const char *path, const char *name, fs_array_file *file,
                                  fadesim_error *error);
void fs_close_array_file(fs_array_file *file);

#endif
