/* Where a tool's output goes.
 *
 * A regular file is not touched until the output is complete, which meanwhile goes to a temporary file. That
 * is then renamed, so that nobody sees half a result. Where renaming would lose the file's owner, ACL or
 * other links, or is not allowed, the bytes are copied into the file instead. Symbolic links are followed.
 * Devices, pipes and descriptors that are open already, such as /dev/fd/3, are written directly. */
#include "cmd/common/runner.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 }; /* as many as Linux follows */

/* A signal handler removes the temporary file, so this state is global. */
static char target[PATH_MAX], temporary[PATH_MAX];
static atomic_bool temporary_exists;
static bool may_rename;

static void check(const output *out, bool succeeded)
{
    if (!succeeded)
        pg_fail(out->cx, PG_BAD_INPUT, "%s: %s", out->name, strerror(errno));
}

void abandon_destination(void)
{
    if (temporary_exists)
        unlink(temporary);
    temporary_exists = false;
}

static void die(int number)
{
    abandon_destination();
    signal(number, SIG_DFL);
    raise(number);
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_open_on(int descriptor, const struct stat *file)
{
    struct stat other;
    return fstat(descriptor, &other) == 0 && is_same_file(file, &other);
}

/* The length of a path's folder, with its slash. */
static int folder_length(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* Returns N if `target` ends in fd/N, as /dev/fd/3 does, and descriptor N is open on the file. Else returns
 * -1. */
static int descriptor_named(const struct stat *file)
{
    const int folder = folder_length(target), tail = sizeof "fd/" - 1;
    uint64_t number = 0;
    const bool named = folder >= tail && text_starts(text_of(target + folder - tail), "fd/") &&
                       parse_count(text_of(target + folder), INT_MAX, &number);
    return file && named && is_open_on((int)number, file) ? (int)number : -1;
}

/* Sets `target` to where the symbolic links lead. If they lead to a descriptor, that becomes the output's. */
static void follow_links(output *out, const struct stat *file)
{
    char link[PATH_MAX];
    snprintf(target, sizeof target, "%s", out->name);
    for (int links = 0; links < MOST_LINKS && (out->descriptor = descriptor_named(file)) < 0; links++) {
        const ssize_t length = readlink(target, link, sizeof link);
        if (length <= 0)
            return;
        const int folder = link[0] == '/' ? 0 : folder_length(target);
        errno = ENAMETOOLONG;
        check(out, folder + length < PATH_MAX);
        snprintf(target + folder, (size_t)length + 1, "%.*s", (int)length, link);
    }
}

/* Makes the temporary file in the folder of `neighbour`. Unlike mkstemp this takes a mode, so that the umask
 * and the folder's default ACL apply as to any new file. Signals are held back until the handler knows of the
 * file, so that none can leave it behind. */
static bool open_temporary(output *out, const char *neighbour, mode_t mode)
{
    const sigset_t mask = block_signals();
    catch_fatal_signals(die);
    unsigned attempt = 0;
    do {
        const int length = snprintf(temporary, sizeof temporary, "%.*s.pgraph-%ld-%u",
                                    folder_length(neighbour), neighbour, (long)getpid(), attempt++);
        errno = ENAMETOOLONG;
        out->descriptor = length < PATH_MAX ? open(temporary, O_RDWR | O_CREAT | O_EXCL, mode) : -1;
    } while (out->descriptor < 0 && errno == EEXIST);
    temporary_exists = out->descriptor >= 0;
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return temporary_exists;
}

/* Opens the temporary file that will replace an existing one. It may be renamed over the old file only if
 * that has no other hard link, and its owner and permissions could be copied. */
static void open_replacement(output *out, const struct stat *old)
{
    check(out, access(out->name, W_OK) == 0);
    if (open_temporary(out, target, 0600)) {
        struct stat named;
        may_rename = old->st_nlink == 1 && stat(target, &named) == 0 && is_same_file(old, &named) &&
                     copy_attributes(target, out->descriptor);
        return;
    }
    char folder[PATH_MAX];
    const char *const chosen = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/", chosen && chosen[0] ? chosen : "/tmp");
    if (!open_temporary(out, folder, 0600))
        pg_fail(out->cx, PG_BAD_INPUT, "%s: no temporary file can be made beside it or in %s: %s; set TMPDIR",
                out->name, folder, strerror(errno));
}

output *open_destination(pg_context *cx, const char *path)
{
    if (!path || strcmp(path, "-") == 0)
        return output_to(cx, STDOUT_FILENO, "standard output");

    output *const out = output_to(cx, -1, path);
    struct stat file;
    if (stat(path, &file) != 0) {
        check(out, errno == ENOENT && path[0]);
        follow_links(out, NULL);
        check(out, may_rename = open_temporary(out, target, 0666));
        return out;
    }
    follow_links(out, &file);
    for (int standard = STDOUT_FILENO; standard <= STDERR_FILENO && out->descriptor < 0; standard++)
        if (is_open_on(standard, &file) && (fcntl(standard, F_GETFL) & O_ACCMODE) != O_RDONLY)
            out->descriptor = standard;
    if (out->descriptor < 0 && S_ISREG(file.st_mode))
        open_replacement(out, &file);
    else if (out->descriptor < 0)
        check(out, (out->descriptor = open(path, O_WRONLY | O_NOCTTY)) >= 0);
    return out;
}

static bool copy_range(output *from, int to, off_t start, off_t end)
{
    char bytes[1 << 16];
    for (ssize_t count = 0; start < end; start += count) {
        errno = EIO;
        count = pread(from->descriptor, bytes, (size_t)PG_MIN(end - start, (off_t)sizeof bytes), start);
        if (count <= 0 || (count = pwrite(to, bytes, (size_t)count, start)) <= 0)
            return false;
    }
    return true;
}

/* Copies the output into an existing file. The part that makes the file longer goes first, so that a full
 * disk leaves the old bytes as they were. The old time is then put back too, or make would take them for a
 * new result. */
static bool copy_bytes(output *from, int to)
{
    struct stat old, new;
    if (fstat(to, &old) != 0 || fstat(from->descriptor, &new) != 0)
        return false;
    if (copy_range(from, to, old.st_size, new.st_size))
        return copy_range(from, to, 0, PG_MIN(old.st_size, new.st_size)) && ftruncate(to, new.st_size) == 0;
    const int error = errno;
    if (ftruncate(to, old.st_size) == 0)
        futimens(to, (struct timespec[]){{.tv_nsec = UTIME_OMIT}, {.tv_sec = old.st_mtime}});
    errno = error;
    return false;
}

/* Waits until the file's bytes are on the disk. A file system that cannot promise that is no error. */
static bool reaches_disk(int file)
{
    return fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
}

/* Signals are held back, so that none can leave the file half old and half new. */
static void write_in_place(output *out)
{
    const int file = open(out->name, O_WRONLY | O_CREAT, 0666);
    check(out, file >= 0);
    const sigset_t mask = block_signals();
    const bool copied = copy_bytes(out, file) && reaches_disk(file) && close(file) == 0;
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    check(out, copied);
    abandon_destination();
}

void close_destination(output *out)
{
    output_flush(out);
    /* A network file system may report a failed write only on close. The descriptor is still needed, so a
     * duplicate is closed. */
    const int copy = dup(out->descriptor);
    check(out, copy < 0 || close(copy) == 0);
    /* If the new name reached the disk before the bytes, a power cut could leave neither old nor new result.
     */
    check(out, !may_rename || reaches_disk(out->descriptor));
    if (may_rename && rename(temporary, target) == 0)
        temporary_exists = false;
    if (temporary_exists)
        write_in_place(out);
}
