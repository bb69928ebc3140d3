#include "cmd/pgcut/operands.h"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

static bool exists(const char *path)
{
    struct stat file;
    return strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISDIR(file.st_mode));
}

/* Whether standard input is a terminal, or ends at once. Takes nothing from it. */
static bool nothing_is_fed(void)
{
    struct stat file;
    if (fstat(STDIN_FILENO, &file) != 0 || S_ISCHR(file.st_mode))
        return true;
    struct pollfd pipe = {STDIN_FILENO, POLLIN, 0};
    return S_ISREG(file.st_mode) ? file.st_size == 0 : poll(&pipe, 1, -1) == 1 && !(pipe.revents & POLLIN);
}

/* A vertex may share its name with a file, so these refuse only what has no graph to read otherwise. */
void take_two_vertices(job *j)
{
    const char *const *const word = j->operands.at;
    const size_t count = j->operands.count;
    for (size_t i = 0; i < 2 && count >= 2; i++) {
        if (strcmp(word[i], "-") == 0 || !exists(word[i]))
            continue;
        const shown_text file = shown(text_of(word[i])), vertex = shown(text_of(word[1 - i]));
        if (count == 3 && !exists(word[2]))
            usage_fail(j, "the file goes last, as in: pgcut %s %s %s", vertex.string,
                       shown(text_of(word[2])).string, file.string);
        if (count == 2 && nothing_is_fed())
            usage_fail(j, "'%s' is a file, so a second vertex is missing, as in: pgcut %s T %s", file.string,
                       vertex.string, file.string);
    }
    for (int i = 0; i < 2; i++)
        if (!take_operand(j))
            usage_fail(
                j, "name two vertices, or give --sources and --sinks, --global, --pairs, --all or --classes");
}
