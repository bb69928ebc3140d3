/* macOS and the BSDs hide their extensions if POSIX is asked for, and Linux shows its own only on request. */
#undef _POSIX_C_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "cmd/common/system.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __linux__
#include <sched.h>
#include <sys/xattr.h>
#endif

enum { KIB = 1 << 10, MIB = 1 << 20 };

/* Large arrays go straight back to the system, which keeps the peak down. Small ones come from a stretch of
 * heap that has once held blocks large enough to be given large pages: page faults are a third of a small
 * graph's time. */
void prepare_heap(pg_context *cx)
{
#if defined __GLIBC__ && !defined __SANITIZE_ADDRESS__ /* which brings its own allocator */
    mallopt(M_MMAP_THRESHOLD, 4 * MIB);
    mallopt(M_TRIM_THRESHOLD, 16 * MIB);
    const pg_mark mark = pg_take_mark(cx);
    for (int i = 0; i < 3; i++)
        PG_NEW(cx, char, 3 * MIB);
    pg_release(cx, mark);
#else
    (void)cx;
#endif
}

unsigned count_cores(void)
{
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return (unsigned)PG_MAX(online, 1);
}

long peak_memory(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss / KIB; /* it counts bytes */
#else
    return usage.ru_maxrss;
#endif
}

static void catch_signal(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler}, before;
    sigfillset(&action.sa_mask);
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler == SIG_DFL)
        sigaction(number, &action, NULL);
}

void catch_fatal_signals(void (*handler)(int))
{
    static const int fatal[] = {SIGABRT, SIGALRM, SIGBUS,  SIGFPE,  SIGHUP,    SIGILL,
                                SIGINT,  SIGPIPE, SIGPROF, SIGQUIT, SIGSEGV,   SIGSYS,
                                SIGTERM, SIGTRAP, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU};
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++)
        catch_signal(fatal[i], handler);
#ifdef __linux__ /* other systems ignore these two */
    catch_signal(SIGIO, handler);
    catch_signal(SIGPWR, handler);
#endif
#ifdef SIGSTKFLT
    catch_signal(SIGSTKFLT, handler);
#endif
#ifdef SIGRTMIN
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_signal(number, handler);
#endif
}

void survive_size_limit(void)
{
    signal(SIGXFSZ, SIG_IGN);
}

static bool copy_extended_attributes(const char *path, int descriptor)
{
#ifdef __linux__
    static char names[64 * KIB], value[64 * KIB]; /* the kernel's limits */
    const ssize_t length = listxattr(path, names, sizeof names);
    if (length < 0)
        return errno == ENOTSUP;
    /* A new file may have inherited an ACL from its folder. */
    if (fremovexattr(descriptor, "system.posix_acl_access") != 0 && errno != ENODATA && errno != ENOTSUP)
        return false;
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        const ssize_t size = getxattr(path, name, value, sizeof value);
        if (size < 0 || fsetxattr(descriptor, name, value, (size_t)size, 0) != 0)
            return false;
    }
    return true;
#else
    (void)path, (void)descriptor;
    return false;
#endif
}

bool copy_attributes(const char *path, int descriptor)
{
    struct stat file;
    return stat(path, &file) == 0 && fchown(descriptor, file.st_uid, file.st_gid) == 0 &&
           copy_extended_attributes(path, descriptor) && fchmod(descriptor, file.st_mode & 0777) == 0;
}
