/* What run_tool is made of. Only the files of this folder include it. */
#ifndef RUNNER_H
#define RUNNER_H

#include "cmd/common/tool.h"

#include <signal.h>

/* tool.c and batch.c: the graphs of the input. */

/* Does what the tool is asked to for one graph, which has that number in the input. */
void answer_graph(job *j, document *doc, uint64_t number);

/* Reads and answers small graphs for as long as they come without a pause. Returns true if it has also read a
 * graph into `next`, which is still to be answered. */
bool answer_batch(job *j, document *next);

/* options.c: the command line. */

/* Fills in the job's settings, operands and report. Options and operands may be mixed, and `--` ends the
 * options. */
void parse_options(job *j);
/* Whether an option is given. Unlike `given`, this does not count as a use of it. */
bool has_option(const job *j, const char *name);
void warn_of_unused_options(const job *j);
void put_help(output *out, const tool *self);

/* destination.c: where the output goes. A process has one destination. */

/* NULL and "-" stand for standard output. */
output *open_destination(pg_context *cx, const char *path);

/* Flushes the output, and puts the finished file in its place. */
void close_destination(output *out);

/* Removes the temporary file, if there is one. A signal handler may call this. */
void abandon_destination(void);

/* message.c and watch.c: standard error. */

/* Must be called before any message. From then on the warnings of the readers and writers are printed too. */
void name_program(const char *name);

/* Messages that are kept back. Without a context they are only counted. */
typedef struct {
    pg_context *cx;
    text_buffer lines; /* Each ends in a null character. */
    size_t count;
} held_messages;

/* From here on this thread's messages go to `held`, or for NULL to standard error again. */
void hold_messages(held_messages *held);
void print_held(const held_messages *held);

/* The progress line is written once a second, except while it is paused. Pausing also forgets the activity
 * that was announced. The percentage never falls within one activity. */
void start_progress(void);
void pause_progress(bool paused);
void raise_progress(unsigned percent);

/* start_watching gives the context an observer, if there are statistics or a progress line to show.
 * stop_watching clears that line, and prints the figures of --stats. */
void start_watching(pg_context *cx, bool stats);
void stop_watching(void);

/* The counts of --stats, in the order in which their names first came. */
/* A run has fewer kinds of count than this, and fewer phases. Any further ones would share the last place. */
enum { MOST_NAMES = 64 };
typedef struct {
    pg_observer observer;
    const char *name[MOST_NAMES];
    uint64_t amount[MOST_NAMES];
} tally;

/* Another thread must not touch the run's counts. So count_into has a context count into a tally of its own,
 * and the main thread later adds that to the run's. */
void count_into(pg_context *cx, tally *counts);
void add_counts(const tally *counts);

/* system.c: the state of the process, and what differs from one system to the next. */

/* Must be called before any file is opened. It keeps a file from taking the place of a closed standard
 * descriptor, and turns a write beyond the limit on file size from a fatal signal into an error. */
void prepare_process(void);

/* Sets the allocator up for graphs, where it has such settings. The library leaves that to its caller. */
void prepare_heap(pg_context *cx);

/* Returns the number of cores that this process may run on and has the quota for, which is at least 1. */
unsigned count_cores(void);

/* Returns the time on a clock that is never set back. */
double seconds_now(void);

/* Returns the most memory that the process has held so far, in KiB. */
long peak_memory(void);

/* Blocks all signals in this thread, and returns the mask to restore. */
sigset_t block_signals(void);

/* Gives the handler every signal that would end the process, but none that is ignored or caught already. */
void catch_fatal_signals(void (*handler)(int));

/* Gives an open file the owner, group, mode, ACL and extended attributes of the file at `path`. Returns false
 * if it cannot, or cannot tell what they are. */
bool copy_attributes(const char *path, int descriptor);

/* quota.c: Linux's control groups, by which a container is given only a share of the cores' time. */

/* Returns the cores that the process can keep busy, rounded up; LONG_MAX if it has no quota. `root` goes
 * before the paths of the system's files. */
long cores_in_quota(const char *root);

#endif
