/* What would be lost if a file were replaced. */
#ifndef FS_STORE_CONTENTS_H
#define FS_STORE_CONTENTS_H

/* In rising order of worth. */
typedef enum { FS_NOTHING_SIMULATED, FS_SOLUTIONS, FS_COUNTS } fs_contents;

/* Of the results of a command, as a JSON result names it. */
fs_contents fs_contents_made_by(const char *command);

/* Of a JSON or CSV result of any release, even an edited one. Any other file holds nothing. */
fs_contents fs_contents_of_file(const char *path);

#endif
