/* Watches the phases of a run, for --stats and for the progress line on a terminal. */
#ifndef WATCH_H
#define WATCH_H

#include "lib/base/base.h"

/* No progress is shown in these two: the tool may be waiting for another, or writing to the terminal. */
#define PHASE_READ "read"
#define PHASE_WRITE "write"

/* Becomes the context's observer, if there is anything to show. */
void start_watching(pg_context *cx, bool stats);

/* Says what the progress line is to call the work from here on, such as "drawing", whatever its phases are
 * named. It holds until the next call, or until the tool reads or writes. NULL gives the default, "working".
 */
void announce(const char *activity);

/* Clears the progress line, and prints the figures if they were asked for. */
void stop_watching(pg_context *cx);

#endif
