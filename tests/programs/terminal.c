/* usage: terminal COMMAND [ARGUMENT]...
 *
 * Runs the command on a pseudo-terminal, and exits with its status. Standard input, which must be short, is
 * typed without echo, and then Ctrl-D. What reaches the screen goes to standard output, byte for byte. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): for posix_openpt */

#include "tests/support/test.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { KILLED = 128 }; /* plus the signal's number, as in a shell */

static void copy(int from, int to)
{
    char bytes[4096];
    for (ssize_t count; (count = read(from, bytes, sizeof bytes)) > 0;)
        EXPECT(write(to, bytes, (size_t)count) == count);
}

/* The first terminal that a new session opens becomes its controlling one. */
static _Noreturn void run_on(const char *terminal, char **command)
{
    EXPECT(setsid() >= 0);
    const int screen = open(terminal, O_RDWR);
    for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; standard++)
        EXPECT(dup2(screen, standard) == standard);
    execvp(command[0], command);
    _exit(127);
}

int main(int argc, char **argv)
{
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    EXPECT(argc > 1 && master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    const char *const name = ptsname(master);
    EXPECT(name);
    const int screen = open(name, O_RDWR | O_NOCTTY);
    struct termios modes;
    EXPECT(tcgetattr(screen, &modes) == 0);
    modes.c_lflag &= ~(tcflag_t)ECHO;
    modes.c_oflag &= ~(tcflag_t)OPOST;
    EXPECT(tcsetattr(screen, TCSANOW, &modes) == 0);
    copy(STDIN_FILENO, master);
    EXPECT(write(master, &modes.c_cc[VEOF], 1) == 1);

    const pid_t child = fork();
    if (child == 0)
        run_on(name, argv + 1);
    close(screen);
    copy(master, STDOUT_FILENO);
    int status = 0;
    EXPECT(child > 0 && waitpid(child, &status, 0) == child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : KILLED + WTERMSIG(status);
}
