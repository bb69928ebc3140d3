/* Stands between a tool and libc. The environment variable FAULT says what goes wrong.
 *
 * threads: no thread starts, and at least one must have been asked for.
 * disk:    the disk is full after the first write to a file's own place.
 * sync:    the disk cannot store what was written, and only fsync tells.
 * no-sync: the file system has no fsync.
 * clock:   a second's sleep lasts a millisecond, so that a short run shows its progress.
 * memory:  the tool runs again and again, and run N fails the Nth allocation. Each must exit with 2 and make
 *          no file called "result", until one meets no fault. Then the number of faults is printed.
 *          With ONE_SEED_IN=K, only every Kth allocation is tried. */
#include "tests/support/test.h"

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { FAULT_HANDLED = 100 };

static long failing_allocation;
static atomic_long allocations, refused_threads;

static bool fault_is(const char *name)
{
    const char *const fault = getenv("FAULT");
    return fault && strcmp(fault, name) == 0;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
typedef int thread_starter(pthread_t *id, const pthread_attr_t *attributes, void *(*run)(void *), void *data);
thread_starter __real_pthread_create, __wrap_pthread_create;
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
typedef ssize_t placed_writer(int descriptor, const void *bytes, size_t count, off_t place);
placed_writer __real_pwrite, __wrap_pwrite;
int __real_fsync(int descriptor), __wrap_fsync(int descriptor);
unsigned __real_sleep(unsigned seconds), __wrap_sleep(unsigned seconds);
int __real_main(int argc, char **argv), __wrap_main(int argc, char **argv);

void *__wrap_realloc(void *block, size_t size)
{
    return ++allocations == failing_allocation ? NULL : __real_realloc(block, size);
}

int __wrap_pthread_create(pthread_t *id, const pthread_attr_t *attributes, void *(*run)(void *), void *data)
{
    refused_threads += fault_is("threads");
    return fault_is("threads") ? EAGAIN : __real_pthread_create(id, attributes, run, data);
}

ssize_t __wrap_pwrite(int descriptor, const void *bytes, size_t count, off_t place)
{
    static int writes;
    errno = ENOSPC;
    return fault_is("disk") && writes++ > 0 ? -1 : __real_pwrite(descriptor, bytes, count, place);
}

int __wrap_fsync(int descriptor)
{
    errno = fault_is("sync") ? EIO : EINVAL;
    return fault_is("sync") || fault_is("no-sync") ? -1 : __real_fsync(descriptor);
}

unsigned __wrap_sleep(unsigned seconds)
{
    if (!fault_is("clock"))
        return __real_sleep(seconds);
    nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    return 0;
}

static int run_in_child(int argc, char **argv)
{
    const pid_t child = fork();
    if (child == 0) {
        const int status = __real_main(argc, argv);
        const bool struck = allocations >= failing_allocation;
        EXPECT(!struck || (status == 2 && access("result", F_OK) != 0));
        _exit(struck ? FAULT_HANDLED : status);
    }
    int status = 0;
    EXPECT(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

int __wrap_main(int argc, char **argv)
{
    int status;
    if (!fault_is("memory")) {
        status = __real_main(argc, argv);
        EXPECT(refused_threads > 0 || !fault_is("threads"));
        return status;
    }
    const char *const share = getenv("ONE_SEED_IN");
    const long stride = share ? strtol(share, NULL, 10) : 1;
    long faults = 0;
    for (failing_allocation = 1; (status = run_in_child(argc, argv)) == FAULT_HANDLED; faults++)
        failing_allocation += stride;
    printf("%ld\n", faults);
    return status;
}
/* NOLINTEND(bugprone-reserved-identifier) */
