/* The state of the process, and all that differs from one system to the next. macOS and the BSDs hide their
 * extensions if POSIX is asked for, and Linux shows its own only on request. */
#undef _POSIX_C_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "cmd/common/runner.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __linux__
#include <sched.h>
#include <sys/xattr.h>
#endif

enum { KIB = 1 << 10, MIB = 1 << 20 };

/* A closed standard descriptor is opened on /dev/null, but for writing if it is meant for reading and the
 * other way round, so that using it still fails. */
void prepare_process(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    signal(SIGXFSZ, SIG_IGN);
}

/* Large arrays are mapped one by one, so freeing them returns their memory and keeps the peak down. Small
 * ones come from the heap, where page faults would be a third of a small graph's time. So one large block is
 * first allocated there and freed, which leaves that stretch of the heap marked for large pages. */
void prepare_heap(pg_context *cx)
{
#if defined __GLIBC__ && !defined __SANITIZE_ADDRESS__ /* ASan brings its own allocator. */
    mallopt(M_MMAP_THRESHOLD, 20 * MIB);
    mallopt(M_TRIM_THRESHOLD, 20 * MIB);
    pg_free(cx, PG_NEW(cx, char, 14 * MIB));
    mallopt(M_MMAP_THRESHOLD, 4 * MIB);
#else
    (void)cx;
#endif
}

static long count_allowed_cores(void)
{
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

unsigned count_cores(void)
{
    const long allowed = count_allowed_cores(), quota = allowed > 1 ? cores_in_quota("") : 1;
    return (unsigned)PG_MAX(PG_MIN(allowed, quota), 1);
}

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

long peak_memory(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss / KIB; /* It counts bytes there. */
#else
    return usage.ru_maxrss;
#endif
}

sigset_t block_signals(void)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    return before;
}

/* Every signal is fatal, except those that by default are ignored or only stop the process. */
void catch_fatal_signals(void (*handler)(int))
{
    static const int harmless[] = {
        SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH,
#ifdef SIGINFO /* the BSDs and macOS */
        SIGINFO, SIGIO,
#endif
#ifdef __NetBSD__
        SIGPWR,
#endif
    };
    struct sigaction action = {.sa_handler = handler}, before;
    sigfillset(&action.sa_mask);
    sigset_t fatal = action.sa_mask;
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++)
        sigdelset(&fatal, harmless[i]);
    for (int number = 1; number < NSIG; number++)
        if (sigismember(&fatal, number) == 1 && sigaction(number, NULL, &before) == 0 &&
            before.sa_handler == SIG_DFL)
            sigaction(number, &action, NULL);
}

bool copy_attributes(const char *path, int descriptor)
{
#ifdef __linux__
    static char list[64 * KIB], value[64 * KIB]; /* the kernel's limits */
    struct stat file;
    if (stat(path, &file) != 0 || fchown(descriptor, file.st_uid, file.st_gid) != 0)
        return false;
    const ssize_t length = listxattr(path, list, sizeof list);
    if (length < 0 && errno != ENOTSUP)
        return false;
    /* A new file may have inherited an ACL from its folder. */
    if (fremovexattr(descriptor, "system.posix_acl_access") != 0 && errno != ENODATA && errno != ENOTSUP)
        return false;
    for (const char *name = list; name - list < length; name += strlen(name) + 1) {
        const ssize_t size = getxattr(path, name, value, sizeof value);
        if (size < 0 || fsetxattr(descriptor, name, value, (size_t)size, 0) != 0)
            return false;
    }
    return fchmod(descriptor, file.st_mode & 0777) == 0;
#else
    (void)path, (void)descriptor;
    return false;
#endif
}
