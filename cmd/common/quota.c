/* Reads the CPU quota that Linux's control groups, version 1 or 2, give the process. On other systems their
 * files do not exist, and so there is no quota. */
#include "cmd/common/runner.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

enum { LONGEST = 4096 }; /* This bounds the paths, and what is read of a file. */

/* A control group. Joined together, the three strings are the path of its folder. */
typedef struct {
    const char *root, *mount;
    text path;
} group;

/* Reads the start of one of a group's files into `space`. The result is empty if the file cannot be read. */
static text contents_of(char space[LONGEST], group g, const char *name)
{
    snprintf(space, LONGEST, "%s%s%.*s/%s", g.root, g.mount, (int)g.path.length, g.path.at, name);
    const int descriptor = open(space, O_RDONLY);
    const ssize_t count = descriptor < 0 ? 0 : read(descriptor, space, LONGEST);
    if (descriptor >= 0)
        close(descriptor);
    return (text){space, (size_t)PG_MAX(count, 0)};
}

/* Returns the number that is the first or second word of a file. Returns 0 for anything else, such as "max"
 * and -1, which mean that there is no limit. */
static uint64_t number_in(group g, const char *name, bool second_word)
{
    char space[LONGEST];
    text rest = contents_of(space, g, name), line = take_field(&rest, '\n');
    const text first = take_word(&line);
    uint64_t number = 0;
    return parse_count(second_word ? take_word(&line) : first, INT32_MAX, &number) ? number : 0;
}

/* Returns the least quota, in cores, of a group and the groups above it, since all of those apply. Missing
 * folders are passed over, because a container may see only its own group, mounted as the top one. */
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
