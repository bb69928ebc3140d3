/* Reads the CPU quota of the process's control group, in either version of those. On other systems the files
 * are not there, and so there is no quota. */
#include "cmd/common/runner.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

enum { LONGEST = 4096 }; /* This bounds the paths, and what is read of a file. */

/* A control group, whose files are in the folder that the three make together. */
typedef struct {
    const char *root, *mount;
    text path;
} group;

/* Returns the start of one of its files, or nothing. */
static text contents_of(char space[LONGEST], group g, const char *name)
{
    snprintf(space, LONGEST, "%s%s%.*s/%s", g.root, g.mount, (int)g.path.length, g.path.at, name);
    const int descriptor = open(space, O_RDONLY);
    const ssize_t count = descriptor < 0 ? 0 : read(descriptor, space, LONGEST);
    if (descriptor >= 0)
        close(descriptor);
    return (text){space, (size_t)PG_MAX(count, 0)};
}

/* Returns the number that is the first or second word of a file, or 0 for the like of "max" and -1. */
static uint64_t number_in(group g, const char *name, bool second_word)
{
    char space[LONGEST];
    text rest = contents_of(space, g, name), line = take_field(&rest, '\n');
    const text first = take_word(&line);
    uint64_t number = 0;
    return parse_count(second_word ? take_word(&line) : first, INT32_MAX, &number) ? number : 0;
}

/* The quotas of the groups above apply too. A container may have its own group mounted as the top one, and
 * then only that is found. */
static long least_quota(const char *root, text path, bool version_2)
{
    group g = {root, version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu", path};
    for (long cores = LONG_MAX;;) {
        const uint64_t time = number_in(g, version_2 ? "cpu.max" : "cpu.cfs_quota_us", false);
        const uint64_t period =
            time > 0 ? number_in(g, version_2 ? "cpu.max" : "cpu.cfs_period_us", version_2) : 0;
        if (period > 0)
            cores = PG_MIN(cores, (long)((time + period - 1) / period));
        if (g.path.length == 0)
            return cores;
        while (--g.path.length > 0 && g.path.at[g.path.length] != '/')
            continue;
    }
}

/* A line of /proc/self/cgroup is "number:controllers:path". Version 2 names no controllers. */
long cores_in_quota(const char *root)
{
    char space[LONGEST];
    long cores = LONG_MAX;
    text rest = contents_of(space, (group){root, "/proc", text_of("/self")}, "cgroup");
    for (text line; take_line(&rest, &line);) {
        take_field(&line, ':');
        text controllers = take_field(&line, ':');
        const bool version_2 = controllers.length == 0;
        bool limits_time = version_2;
        while (controllers.length > 0)
            limits_time |= text_is(take_field(&controllers, ','), "cpu");
        const long quota = limits_time ? least_quota(root, line, version_2) : LONG_MAX;
        cores = PG_MIN(cores, quota);
    }
    return cores;
}
