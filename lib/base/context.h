/* The one way to allocate and the one way to fail.
 *
 * A context lists every block that it hands out, and a failure jumps straight to the nearest pg_try, which
 * frees the blocks allocated since. So no code between the two checks a result or cleans up.
 *
 * A mark notes a moment, and pg_release frees all that was allocated after it. A typical function allocates
 * its result, takes a mark, and releases its scratch memory before it returns. */
#ifndef PG_BASE_CONTEXT_H
#define PG_BASE_CONTEXT_H

#include "lib/pgraph.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <stdbool.h>

#define PG_MIN(a, b) ((a) < (b) ? (a) : (b))
#define PG_MAX(a, b) ((a) > (b) ? (a) : (b))
#define PG_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

typedef uint64_t pg_mark;

/* Callbacks through which a tool follows the work, for --stats and its progress line. They are called only on
 * the thread that made the context. Names are string literals. Only `count` is required. */
typedef struct {
    void (*phase)(void *data, const char *name);
    void (*count)(void *data, const char *name, uint64_t amount);
    void (*progress)(void *data, uint64_t done, uint64_t total);
    void *data;
} pg_observer;

/* Lets a program stop a computation. A context shares it with the contexts of its workers. */
typedef struct {
    int (*wants_stop)(void *data);
    void *data;
    pthread_t caller;    /* Only this thread asks, since an interpreter cannot be entered from others. */
    int64_t next_asking; /* In nanoseconds of the monotonic clock. */
    atomic_bool stopped;
} pg_stopper;

typedef struct pg_pool pg_pool;

/* All zero is a valid context with one thread. */
struct pg_context {
    unsigned threads;
    pg_pool *pool; /* NULL until pg_open_pool. */
    const pg_observer *observer;
    bool hides_progress;      /* Set during a minor step, whose own progress would mislead. */
    pg_stopper *stopper;      /* NULL if nothing can stop the computation. */
    struct pg_spares *spares; /* NULL until pg_keep_spares. Only one thread's contexts may share them. */
    struct pg_block *newest;
    pg_mark clock;
    jmp_buf *escape;
    pg_status status;
    char message[1024];
};

typedef void pg_body(pg_context *cx, void *data);

/* Runs body. If that fails, frees what it allocated and returns why, with the words in cx->message. */
pg_status pg_try(pg_context *cx, pg_body *body, void *data);
_Noreturn void pg_fail(pg_context *cx, pg_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Returns whether the computation is to stop. Only the caller's thread can ask the program, and the others
 * learn the answer from it. So that thread must call this now and then even while it only waits. */
bool pg_must_stop(const pg_context *cx);

/* Fails with PG_STOPPED if the computation is to stop. Allocating, pg_progress and pg_next_task call this,
 * and a loop that can run long without them must too. It may read the clock, so it belongs outside the
 * innermost loops. */
void pg_check_stop(pg_context *cx);

/* Resizes a block, or allocates one for NULL. Never returns NULL. For pg_release, a resized block still
 * counts as allocated when it first was. */
void *pg_resize(pg_context *cx, void *block, size_t count, size_t size) __attribute__((returns_nonnull));
/* Allocates a block with every byte set to `byte`. */
void *pg_filled(pg_context *cx, size_t count, size_t size, int byte) __attribute__((returns_nonnull));
void pg_free(pg_context *cx, const void *block);

/* Gives a block a destructor: `end` is called with its address just before it is freed or released. */
void pg_call_when_freed(void *block, void (*end)(void *block));

/* Returns an array of new contexts, of one thread each. Freeing the array frees all that they have
 * allocated. */
pg_context *pg_contexts_within(pg_context *cx, size_t count);

/* Speeds up many small computations: from now on, small blocks that are freed are kept for use again. This
 * ends with a pg_release to an earlier mark. */
void pg_keep_spares(pg_context *cx);

/* pg_release frees every block allocated since the mark was taken; mark 0 means all. */
pg_mark pg_take_mark(pg_context *cx);
void pg_release(pg_context *cx, pg_mark mark);

/* Makes cx the owner of the blocks that `other` has allocated since a mark, as if cx had just allocated them.
 */
void pg_adopt_since(pg_context *cx, pg_context *other, pg_mark mark);

#define PG_NEW(cx, type, count) ((type *)pg_resize(cx, NULL, count, sizeof(type)))
#define PG_ZEROS(cx, type, count) ((type *)pg_filled(cx, count, sizeof(type), 0))
#define PG_NONES(cx, type, count) ((type *)pg_filled(cx, count, sizeof(type), 0xff))

/* A growing array. A list that starts as PG_NEW_LIST gets its block at once, so releasing a later mark never
 * frees it, however it has grown. A list that starts as all zero gets its block only with its first item, so
 * it must not be used across a pg_release. */
#define PG_LIST(type)                                                                                        \
    struct {                                                                                                 \
        type *at; /* NOLINT(bugprone-macro-parentheses): a type */                                           \
        size_t count, capacity;                                                                              \
    }
#define PG_NEW_LIST(cx)                                                                                      \
    {                                                                                                        \
        .at = pg_resize(cx, NULL, 0, 1)                                                                      \
    }
#define PG_RESERVE(cx, list, more)                                                                           \
    ((list).count + (more) > (list).capacity                                                                 \
         ? (void)((list).at =                                                                                \
                      pg_grow(cx, (list).at, &(list).capacity, (list).count + (more), sizeof *(list).at))    \
         : (void)0)
#define PG_PUSH(cx, list, ...)                                                                               \
    (PG_RESERVE(cx, list, 1), (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)
/* Sets a list's length. Any new items have no value yet. */
#define PG_SET_COUNT(cx, list, new_count)                                                                    \
    ((list).count = 0, PG_RESERVE(cx, list, new_count), (void)((list).count = (new_count)))
/* Empties a list, and gives its memory back if that is megabytes. */
#define PG_EMPTY(cx, list)                                                                                   \
    ((list).count = 0,                                                                                       \
     (list).capacity > 1 << 18                                                                               \
         ? (void)((list).at = pg_resize(cx, (list).at, (list).capacity = 1, sizeof *(list).at))              \
         : (void)0)
void *pg_grow(pg_context *cx, void *block, size_t *capacity, size_t need, size_t size)
    __attribute__((returns_nonnull));

/* These tell the observer that a phase begins, which lasts until the next, and add to the count of a name. */
void pg_phase(const pg_context *cx, const char *name);
void pg_count(const pg_context *cx, const char *name, uint64_t amount);

/* Tells how much of the whole computation is done, in any unit. Workers may call this too. */
void pg_progress(pg_context *cx, uint64_t done, uint64_t total);

#endif
