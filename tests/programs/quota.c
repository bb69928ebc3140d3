/* Prints the cores that the quota allows, as the files below a folder tell it. */
#include "cmd/common/runner.h"

#include <limits.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    const long cores = cores_in_quota(argv[argc - 1]);
    if (cores == LONG_MAX)
        puts("none");
    else
        printf("%ld\n", cores);
    return 0;
}
