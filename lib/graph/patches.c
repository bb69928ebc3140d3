#include "lib/graph/graph.h"

#include <string.h>

/* The arcs of so many vertices about fill the nearest cache. */
enum { PATCH_SIZE = 512 };

typedef struct {
    pg_groups neighbours;
    pg_vertex *number;
    uint32_t count;
    pg_vertex
        *pending; /* a stack of vertices beside finished patches, with the present patch's queue on top */
} numbering;

/* Grows a patch from the top of the stack, and returns the stack's new height. */
static uint32_t grow_patch(numbering *self, uint32_t height)
{
    const uint32_t bottom = height - 1, full = self->count + PATCH_SIZE;
    const pg_groups neighbours = self->neighbours;
    uint32_t next = bottom;
    while (next < height && self->count < full) {
        const pg_vertex v = self->pending[next++];
        if (self->number[v] != PG_NONE)
            continue;
        self->number[v] = self->count++;
        for (uint32_t i = neighbours.start[v]; i < neighbours.start[v + 1]; i++) {
            const pg_vertex head = neighbours.item[i];
            __builtin_prefetch(&neighbours.item[neighbours.start[head]]);
            self->pending[height] = head;
            height += self->number[head] == PG_NONE;
        }
    }
    memmove(self->pending + bottom, self->pending + next, (height - next) * sizeof *self->pending);
    return bottom + height - next;
}

pg_vertex *pg_patch_numbers(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count, dart_count = 2 * graph->edge_count;
    numbering self = {.number = PG_NONES(cx, pg_vertex, n)};
    const pg_mark mark = pg_take_mark(cx);
    self.neighbours = pg_group(cx, graph->tail, dart_count, n);
    for (uint32_t i = 0; i < dart_count; i++)
        self.neighbours.item[i] = graph->tail[self.neighbours.item[i] ^ 1];
    self.pending = PG_NEW(cx, pg_vertex, graph->edge_count + 2);
    for (pg_vertex v = 0; v < n; v++) {
        self.pending[0] = v;
        for (uint32_t height = self.number[v] == PG_NONE; height > 0;)
            height = grow_patch(&self, height);
    }
    pg_release(cx, mark);
    return self.number;
}
