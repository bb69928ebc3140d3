/* Where a tool's output goes. A process has one destination.
 *
 * A regular file is not touched until the output is complete, which meanwhile goes to a temporary file. That
 * is then renamed, so that nobody sees half a result. Where renaming would lose the file's owner, ACL or
 * other links, or is not allowed, the bytes are copied into the file instead. */
#ifndef DESTINATION_H
#define DESTINATION_H

#include "formats/text/output.h"

/* To be called before any file is opened. If standard input, output or error is closed, keeps a file from
 * taking its place; using it still fails. */
void guard_standard_descriptors(void);

/* Standard output for NULL or "-". Symbolic links are followed. Devices, pipes and descriptors that are open
 * already, such as /dev/fd/3, are written directly. */
output *open_destination(pg_context *cx, const char *path);

/* Flushes, closes and puts the file in its place. */
void close_destination(output *out);

/* Removes the temporary file. The signals that end a process do so too. */
void abandon_destination(void);

#endif
