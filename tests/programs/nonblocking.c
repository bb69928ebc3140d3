/* usage: nonblocking COMMAND [ARGUMENT]...
 *
 * Runs the command with its standard input and output made non-blocking, as some parents leave them. */
#include "tests/support/test.h"

#include <fcntl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    EXPECT(argc > 1);
    for (int standard = STDIN_FILENO; standard <= STDOUT_FILENO; standard++)
        EXPECT(fcntl(standard, F_SETFL, fcntl(standard, F_GETFL) | O_NONBLOCK) == 0);
    execvp(argv[1], argv + 1);
    return 127;
}
