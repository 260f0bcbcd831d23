#include "arrays/mat.h"

#include "base/on_demand.h"
#include "base/text.h"

#include <matio.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    mat_t *file;
    __typeof__(Mat_LogInitFunc) *set_log;
    __typeof__(Mat_Open) *open;
    __typeof__(Mat_Close) *close;
    __typeof__(Mat_VarReadNextInfo) *next_variable;
    __typeof__(Mat_VarReadInfo) *find_variable;
    __typeof__(Mat_VarReadDataAll) *read_data;
    __typeof__(Mat_VarFree) *free_variable;
} workspace;

/* libmatio has one log for the process, and some damage shows only there. */
static struct {
    pthread_mutex_t lock;
    char complaint[100];
} matio_log = {.lock = PTHREAD_MUTEX_INITIALIZER};

static void keep_complaint(int level, char *message)
{
    if (level <= MATIO_LOG_LEVEL_WARNING && !*matio_log.complaint)
        snprintf(matio_log.complaint, sizeof matio_log.complaint, "%.*s",
                 (int)strcspn(message, "\n"), message);
}

static fadesim_status refuse_damage(fadesim_error *error)
{
    return fs_refuse(error, "the file is cut short or damaged%s%s",
                     *matio_log.complaint ? ": " : "", matio_log.complaint);
}

static fadesim_status load_libmatio(workspace *mat, fadesim_error *error)
{
    const fs_wanted_function functions[] = {
        {"Mat_LogInitFunc", &mat->set_log},
        {"Mat_Open", &mat->open},
        {"Mat_Close", &mat->close},
        {"Mat_VarReadNextInfo", &mat->next_variable},
        {"Mat_VarReadInfo", &mat->find_variable},
        {"Mat_VarReadDataAll", &mat->read_data},
        {"Mat_VarFree", &mat->free_variable},
    };
    const char *failure = fs_load_functions(FS_MATIO_LIBRARY, functions, FS_LENGTH(functions));
    return failure
               ? fs_refuse(error, "a .mat file needs libmatio, and loading it failed: %s", failure)
               : FADESIM_OK;
}

/* libmatio misses the class in version 7.3 files that Python wrote. HDF5 converts any number. */
static matvar_t *with_class(matvar_t *variable)
{
    if (variable && variable->class_type == MAT_C_EMPTY && variable->rank > 0) {
        variable->class_type = MAT_C_DOUBLE;
        variable->data_type = MAT_T_DOUBLE;
    }
    return variable;
}

static fs_numbers layout_of(const matvar_t *variable)
{
    static const struct {
        fs_number_kind kind;
        size_t bytes;
    } classes[] = {
        [MAT_C_DOUBLE] = {FS_FLOATING, 8}, [MAT_C_SINGLE] = {FS_FLOATING, 4},
        [MAT_C_INT8] = {FS_SIGNED, 1},     [MAT_C_UINT8] = {FS_UNSIGNED, 1},
        [MAT_C_INT16] = {FS_SIGNED, 2},    [MAT_C_UINT16] = {FS_UNSIGNED, 2},
        [MAT_C_INT32] = {FS_SIGNED, 4},    [MAT_C_UINT32] = {FS_UNSIGNED, 4},
        [MAT_C_INT64] = {FS_SIGNED, 8},    [MAT_C_UINT64] = {FS_UNSIGNED, 8},
    };
    fs_numbers array = {.is_complex = variable->isComplex, .fortran_order = true};
    if (variable->class_type >= FS_LENGTH(classes) || variable->isLogical || !variable->dims ||
        variable->rank > FS_MOST_DIMENSIONS)
        return array;
    array.kind = classes[variable->class_type].kind;
    array.step = array.part_bytes = classes[variable->class_type].bytes;
    while ((int)array.shape.dimensions < variable->rank) {
        array.shape.lengths[array.shape.dimensions] = variable->dims[array.shape.dimensions];
        array.shape.dimensions++;
    }
    return array;
}

/* MATLAB keeps its objects' data in a variable without a name. */
static fadesim_status list_variables(const workspace *mat, fs_variables *list, fs_arena *arena,
                                     fadesim_error *error)
{
    fadesim_status status = FADESIM_OK;
    for (matvar_t *next = NULL;
         status == FADESIM_OK && (next = with_class(mat->next_variable(mat->file)));) {
        if (next->name && *next->name)
            status =
                fs_add_variable(list, (fs_variable){next->name, layout_of(next)}, arena, error);
        mat->free_variable(next);
    }
    return status == FADESIM_OK && list->count == 0 && *matio_log.complaint ? refuse_damage(error)
                                                                            : status;
}

static fadesim_status copy_parts(const matvar_t *read, fs_arena *arena, fs_numbers *array,
                                 fadesim_error *error)
{
    const size_t bytes = (size_t)fs_element_count(&array->shape) * array->step;
    if (*matio_log.complaint || !read->data || read->nbytes != bytes ||
        array->is_complex != (read->isComplex != 0))
        return refuse_damage(error);
    const mat_complex_split_t split = array->is_complex ? *(mat_complex_split_t *)read->data
                                                        : (mat_complex_split_t){read->data, 0};
    const char *parts[] = {split.Re, split.Im};
    for (size_t i = 0; i < (array->is_complex ? 2 : 1); i++)
        if (!(array->parts[i] = (void *)fs_arena_copy(arena, parts[i], bytes)))
            return fs_no_memory(error);
    return FADESIM_OK;
}

static fadesim_status read_chosen(const workspace *mat, const char *name, fs_arena *arena,
                                  fs_variable *variable, fadesim_error *error)
{
    fs_variables list = {0};
    size_t place = 0;
    FS_TRY(list_variables(mat, &list, arena, error));
    FS_TRY(fs_choose_variable(&list, name, &place, error));
    *variable = list.items[place];
    matvar_t *read = with_class(mat->find_variable(mat->file, variable->name));
    *matio_log.complaint = '\0'; /* it was about the other variables */
    const fadesim_status status = read && mat->read_data(mat->file, read) == 0
                                      ? copy_parts(read, arena, &variable->array, error)
                                      : refuse_damage(error);
    mat->free_variable(read);
    return status;
}

static fadesim_status read_file(workspace *mat, const char *path, const char *name, fs_arena *arena,
                                fs_variable *variable, fadesim_error *error)
{
    *matio_log.complaint = '\0';
    mat->set_log("fadesim", keep_complaint);
    mat->file = mat->open(path, MAT_ACC_RDONLY);
    if (!mat->file)
        return fs_refuse(error, "it is damaged, or not in one of MATLAB's binary formats; in "
                                "Octave, use save -v7");
    const fadesim_status status = read_chosen(mat, name, arena, variable, error);
    mat->close(mat->file);
    return status;
}

fadesim_status fs_read_mat(const char *path, const char *name, fs_arena *arena,
                           fs_variable *variable, fadesim_error *error)
{
    workspace mat = {0};
    FS_TRY(load_libmatio(&mat, error));
    pthread_mutex_lock(&matio_log.lock);
    const fadesim_status status = read_file(&mat, path, name, arena, variable, error);
    pthread_mutex_unlock(&matio_log.lock);
    return status;
}
