#include "arrays/npz.h"

#include "arrays/npy.h"
#include "base/on_demand.h"
#include "base/text.h"

#include <string.h>
#include <zip.h>

typedef struct {
    zip_t *zip;
    __typeof__(zip_open) *open;
    __typeof__(zip_discard) *discard;
    __typeof__(zip_strerror) *strerror;
    __typeof__(zip_get_num_entries) *count;
    __typeof__(zip_stat_index) *stat;
    __typeof__(zip_fopen_index) *open_member;
    __typeof__(zip_fread) *read_member;
    __typeof__(zip_fclose) *close_member;
} archive;

static fadesim_status load_libzip(archive *npz, fadesim_error *error)
{
    const fs_wanted_function functions[] = {
        {"zip_open", &npz->open},         {"zip_discard", &npz->discard},
        {"zip_strerror", &npz->strerror}, {"zip_get_num_entries", &npz->count},
        {"zip_stat_index", &npz->stat},   {"zip_fopen_index", &npz->open_member},
        {"zip_fread", &npz->read_member}, {"zip_fclose", &npz->close_member},
    };
    const char *failure = fs_load_functions(FS_ZIP_LIBRARY, functions, FS_LENGTH(functions));
    return failure
               ? fs_refuse(error, "a .npz file needs libzip, and loading it failed: %s", failure)
               : FADESIM_OK;
}

/* Sets *size to the bytes read. A read past the member's end checks its CRC. */
static fadesim_status unpack(const archive *npz, size_t place, unsigned char *bytes, size_t *size,
                             fadesim_error *error)
{
    zip_file_t *member = npz->open_member(npz->zip, place, 0);
    if (!member)
        return fs_refuse(error, "cannot unpack it: %s", npz->strerror(npz->zip));
    size_t done = 0;
    zip_int64_t read = 0;
    while (done < *size && (read = npz->read_member(member, bytes + done, *size - done)) > 0)
        done += (size_t)read;
    *size = done;
    npz->close_member(member);
    return read < 0 ? fs_refuse(error, "the archive is damaged") : FADESIM_OK;
}

/* A member that is no .npy file stays in the list, as one without numbers. */
static fadesim_status add_member(const archive *npz, fs_variables *list, fs_arena *arena,
                                 fadesim_error *error)
{
    unsigned char start[FS_NPY_HEADER_ROOM];
    size_t size = sizeof start;
    zip_stat_t about;
    fs_npy_header header = {0};
    if (npz->stat(npz->zip, list->count, 0, &about) != 0)
        return fs_refuse(error, "cannot unpack it: %s", npz->strerror(npz->zip));
    FS_TRY(unpack(npz, list->count, start, &size, error));
    if (fs_parse_npy_header(start, size, &header, NULL) != FADESIM_OK)
        header.array.kind = FS_NO_NUMBERS;
    const size_t extension = strcmp(fs_extension(about.name), "npy") == 0 ? strlen(".npy") : 0;
    const char *name = fs_arena_copy(arena, about.name, strlen(about.name) - extension);
    return name ? fs_add_variable(list, (fs_variable){name, header.array}, arena, error)
                : fs_no_memory(error);
}

static fadesim_status read_chosen(const archive *npz, const char *name, fs_arena *arena,
                                  fs_variable *variable, fadesim_error *error)
{
    fs_variables list = {0};
    size_t place = 0;
    while ((zip_int64_t)list.count < npz->count(npz->zip, 0))
        FS_TRY(add_member(npz, &list, arena, error));
    FS_TRY(fs_choose_variable(&list, name, &place, error));
    *variable = list.items[place];
    fs_numbers *array = &variable->array;
    size_t size = FS_NPY_HEADER_ROOM + (size_t)fs_element_count(&array->shape) * array->step;
    unsigned char *bytes = fs_arena_alloc(arena, size, 1);
    if (!bytes)
        return fs_no_memory(error);
    FS_TRY(unpack(npz, place, bytes, &size, error));
    return fs_read_npy(bytes, size, array, error);
}

fadesim_status fs_read_npz(const char *path, const char *name, fs_arena *arena,
                           fs_variable *variable, fadesim_error *error)
{
    archive npz = {0};
    FS_TRY(load_libzip(&npz, error));
    npz.zip = npz.open(path, ZIP_RDONLY, NULL);
    if (!npz.zip)
        return fs_refuse(error, "the archive is cut short or damaged");
    const fadesim_status status = read_chosen(&npz, name, arena, variable, error);
    npz.discard(npz.zip);
    return status;
}
