/* What the tools need beyond POSIX, and so what differs from one system to the next. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "lib/base/base.h"

/* Sets the allocator up for graphs, where it has such settings. The library leaves that to its caller. */
void prepare_heap(pg_context *cx);

/* The cores that this process may run on; at least 1. */
unsigned count_cores(void);

/* The most memory that the process has held so far, in KiB. */
long peak_memory(void);

/* Gives the handler every signal that would end the process, but none that is ignored or caught already. */
void catch_fatal_signals(void (*handler)(int));

/* Makes a write beyond the limit on file size fail as on a full disk, where it would end the process. */
void survive_size_limit(void);

/* Gives an open file the owner, group, mode, ACL and extended attributes of the file at `path`. Returns false
 * if it cannot, or cannot tell what they are. */
bool copy_attributes(const char *path, int descriptor);

#endif
