#include "support/program.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#define FORMAT_LINE(line, format)                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *const line = text_of_list(format, arguments);                                      \
    va_end(arguments)

static char **split_arguments(const char *line)
{
    char **argv = allocate(strlen(line) + 2, sizeof(char *));
    char *to = allocate(strlen(line) + 1, 1);
    size_t count = 0;
    while (*(line += strspn(line, " "))) {
        argv[count++] = to;
        for (bool quoted = false; *line && (quoted || *line != ' '); line++) {
            if (*line == '\'')
                quoted = !quoted;
            else
                *to++ = *line;
        }
        to++;
    }
    return argv;
}

pid_t start_command(const char *line)
{
    char **argv = split_arguments(line);
    const int fresh = O_WRONLY | O_CREAT | O_TRUNC;
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, ".stdout", fresh, 0600);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, ".stderr", fresh, 0600);
    pid_t child = 0;
    const int code = posix_spawnp(&child, argv[0], &files, NULL, argv, environ);
    posix_spawn_file_actions_destroy(&files);
    cr_assert(code == 0, "cannot start %s: %s", argv[0], strerror(code));
    return child;
}

pid_t start_fadesim(const char *line)
{
    return start_command(text_of("'%s' %s", FADESIM_PROGRAM, line));
}

outcome finish_fadesim(pid_t child)
{
    int status = 0;
    cr_assert(waitpid(child, &status, 0) == child);
    return (outcome){WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
                     read_file(".stdout", NULL), read_file(".stderr", NULL)};
}

void await_file(const char *path)
{
    for (int polls = 0; !file_exists(path); polls++) {
        cr_assert(polls < 6000, "%s never came", path);
        usleep(10000);
    }
}

outcome fadesim(const char *format, ...)
{
    FORMAT_LINE(line, format);
    return finish_fadesim(start_fadesim(line));
}

const char *fadesim_ok(const char *format, ...)
{
    FORMAT_LINE(line, format);
    const outcome ran = fadesim("%s", line);
    cr_assert(ran.status == 0, "fadesim %s: status %d: %s", line, ran.status, ran.err);
    return ran.out;
}

csv fadesim_csv(const char *format, ...)
{
    FORMAT_LINE(line, format);
    return parse_csv(fadesim_ok("%s --format csv", line));
}

void expect_refusal(const char *line, const char *words)
{
    const outcome ran = fadesim("%s", line);
    cr_expect(ran.status == 2 && !*ran.out, "fadesim %s: status %d: %s", line, ran.status, ran.err);
    char *rest = text_of("%s", words);
    for (const char *word = NULL; (word = strsep(&rest, "|"));)
        cr_expect(strstr(ran.err, word), "fadesim %s: no \"%s\" in: %s", line, word, ran.err);
}
