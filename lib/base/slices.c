#include "lib/base/parallel.h"

enum { SLICE = 1 << 14 }; /* turns that outweigh starting a thread */

typedef struct {
    uint32_t count;
    pg_slice *slice;
    void *data;
} loop;

static void take_slices(pg_context *cx, pg_tasks *tasks, void *data)
{
    (void)cx;
    const loop *l = data;
    for (size_t task; pg_next_task(tasks, &task);)
        l->slice(l->data, (uint32_t)task * SLICE, PG_MIN((uint32_t)(task + 1) * SLICE, l->count));
}

void pg_in_slices(pg_context *cx, uint32_t count, pg_slice *slice, void *data)
{
    if (count <= SLICE)
        slice(data, 0, count);
    else
        pg_parallel(cx, (count - 1) / SLICE + 1, take_slices, &(loop){count, slice, data});
}
