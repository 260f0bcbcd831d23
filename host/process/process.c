#include "process/process.h"

#include "config/numbers.h"
#include "store/files.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static atomic_int arrived;

static void note(int signal_number)
{
    atomic_compare_exchange_strong(&arrived, &(int){0}, signal_number);
}

static void mask(int how, int signal_number)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, signal_number);
    pthread_sigmask(how, &set, NULL);
}

/* Those that stop a run. Under nohup, SIGHUP is not among them. */
static sigset_t interrupts;

/* Blocked, because PoCL's compiler installs handlers of its own, even for an ignored signal, and
 * aborts if its linker is hit. The handler is for threads that started before main, as some BLAS
 * libraries' do. */
void fs_catch_interrupts(void)
{
    static const int numbers[] = {SIGHUP, SIGINT, SIGTERM};
    if (sigismember(&interrupts, SIGTERM))
        return;
    for (size_t i = 0; i < FS_LENGTH(numbers); i++) {
        struct sigaction action;
        sigaction(numbers[i], NULL, &action);
        mask(SIG_BLOCK, numbers[i]);
        if (numbers[i] == SIGHUP && action.sa_handler == SIG_IGN)
            continue;
        sigaddset(&interrupts, numbers[i]);
        sigaction(numbers[i], &(struct sigaction){.sa_handler = note, .sa_flags = SA_RESTART},
                  NULL);
    }
}

int fs_interrupt(void)
{
    const int pending = sigtimedwait(&interrupts, NULL, &(struct timespec){0});
    if (pending > 0)
        note(pending);
    return arrived;
}

void fs_defer_broken_pipe(void)
{
    mask(SIG_BLOCK, SIGPIPE);
}

void fs_end_on_broken_pipe(void)
{
    if (!fs_interrupt())
        mask(SIG_UNBLOCK, SIGPIPE);
}

fadesim_status fs_flush_output(fadesim_error *error)
{
    const bool failed = fflush(stdout) != 0 || ferror(stdout);
    const int cause = errno;
    if (failed && !fs_interrupt())
        return fs_fail(error, FADESIM_ERROR_FILE, "cannot write the output: %s", strerror(cause));
    return FADESIM_OK;
}

void fs_allow_many_files(void)
{
    enum { WANTED = 1 << 16 };
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) != 0 || files.rlim_cur >= WANTED)
        return;
    files.rlim_cur = files.rlim_max < WANTED ? files.rlim_max : WANTED;
    setrlimit(RLIMIT_NOFILE, &files);
}

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

void fs_prepare_driver_cache(void)
{
    if (variable("POCL_CACHE_DIR"))
        return;
    unsetenv("POCL_CACHE_DIR"); /* PoCL aborts on an empty one */
    char path[PATH_MAX];
    const char *cache = variable("XDG_CACHE_HOME");
    const char *root = cache ? cache : variable("HOME");
    snprintf(path, sizeof path, "%s%s/pocl/kcache", root ? root : "", cache ? "" : "/.cache");
    if (root && fs_make_folder(path, NULL) == FADESIM_OK)
        return;

    /* The cache holds code that we run, so it must be ours alone. */
    struct stat about;
    snprintf(path, sizeof path, "%s/fadesim-kernels-%lu",
             variable("TMPDIR") ? variable("TMPDIR") : "/tmp", (unsigned long)geteuid());
    mkdir(path, 0700);
    if (lstat(path, &about) == 0 && S_ISDIR(about.st_mode) && about.st_uid == geteuid() &&
        (about.st_mode & 077) == 0)
        setenv("POCL_CACHE_DIR", path, 1);
}

size_t fs_screen_width(int file)
{
    enum { USUAL_WIDTH = 80 };
    const char *wish = getenv("COLUMNS");
    uint64_t width = 0;
    if (wish && fs_parse_count(wish, &width) && width > 0 && width <= UINT16_MAX)
        return width;
    struct winsize size;
    if (ioctl(file, TIOCGWINSZ, &size) != 0)
        return 0;
    return size.ws_col > 0 ? size.ws_col : USUAL_WIDTH;
}
