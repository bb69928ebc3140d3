/* The first search of the planarity test: directs the edges, and finds how low each arc returns. */
#include "lib/plane/palm.h"

enum { AHEAD = 16, FETCHED = 4 }; /* how far prefetches reach: along the darts, and past a vertex's cell */

/* A vertex's cell is followed by one for each of its darts. So looking whether a neighbour has been reached
 * also fetches its darts, and a step of the search waits for memory once. */
typedef union {
    struct {
        uint32_t end, height; /* of a vertex: the next vertex's cell; PG_NONE until it is reached */
    };
    struct {
        pg_dart dart;
        uint32_t head; /* its cell */
    };
} cell;

/* A vertex on the path from the root. */
typedef struct {
    uint32_t at, end;     /* the darts still to be seen */
    uint32_t waiting;     /* where its arcs begin among those that wait */
    uint32_t low, second; /* the two lowest heights to which its subtree returns, at most its parent's */
    pg_dart entry;
} frame;

typedef struct {
    pg_palm palm;
    cell *cell;
    frame *path;
    /* The arcs of the path's vertices wait at the far end of palm.arc, from this index up. */
    uint32_t waiting;
} search;

static cell *cells_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    cell *cells = PG_NEW(cx, cell, n + darts + FETCHED);
    struct place {
        uint32_t own, last;
    } *place = PG_ZEROS(cx, struct place, n);
    for (pg_dart d = 0; d < darts; d++)
        place[graph->tail[d]].last++;
    for (uint32_t v = 0, own = 0; v < n; v++, own = cells[own].end) {
        cells[own] = (cell){.end = own + 1 + place[v].last, .height = PG_NONE};
        place[v] = (struct place){own, own};
    }
    for (pg_dart d = 0; d < darts; d++) {
        if (d + 2 * AHEAD < darts) {
            __builtin_prefetch(&place[graph->tail[d + 2 * AHEAD]]);
            __builtin_prefetch(&cells[place[graph->tail[d + AHEAD]].last + 1]);
        }
        cells[++place[graph->tail[d]].last] = (cell){.dart = d, .head = place[graph->tail[d ^ 1]].own};
    }
    pg_free(cx, place);
    return cells;
}

static void enter(search *s, uint32_t v, uint32_t height, pg_dart entry)
{
    const uint32_t start = v + 1, end = s->cell[v].end;
    for (uint32_t i = start; i < end; i++) {
        __builtin_prefetch(&s->cell[s->cell[i].head]);
        __builtin_prefetch(&s->cell[s->cell[i].head + FETCHED]);
    }
    s->cell[v].height = height;
    s->path[height] = (frame){start, end, s->waiting, height - 1, height - 1, entry};
    s->palm.height = PG_MAX(s->palm.height, height + 1);
}

static void note_return(frame *f, uint32_t height)
{
    if (height != f->low)
        f->second = PG_MIN(f->second, PG_MAX(f->low, height));
    f->low = PG_MIN(f->low, height);
}

/* Makes a node of the vertex at this height, and an arc from its parent. */
static void leave(pg_context *cx, search *s, uint32_t height)
{
    pg_palm *palm = &s->palm;
    const frame *f = &s->path[height];
    const uint32_t node = palm->node_count++, start = palm->start[node];
    uint32_t end = start;
    while (s->waiting < f->waiting)
        palm->arc[end++] = palm->arc[s->waiting++];
    pg_sort_words(cx, palm->arc + start, end - start);
    palm->start[node + 1] = end;
    palm->entry[node] = f->entry;
    if (height > 0) {
        palm->arc[--s->waiting] = pg_arc_of(f->low, f->second < height - 1, true, node);
        note_return(&s->path[height - 1], f->low);
        note_return(&s->path[height - 1], f->second);
    }
}

static void explore(pg_context *cx, search *s, uint32_t root)
{
    enter(s, root, 0, PG_NONE);
    for (uint32_t height = 0; height != PG_NONE;) {
        frame *f = &s->path[height];
        if (f->at == f->end) {
            leave(cx, s, height--);
            continue;
        }
        const cell step = s->cell[f->at++];
        const uint32_t reached = s->cell[step.head].height;
        if (reached == PG_NONE) {
            enter(s, step.head, ++height, step.dart);
        } else if (reached < height && (step.dart ^ 1) != f->entry) {
            /* Marking an edge parallel to the entry as chordal only breaks a tie, and keeps the two together.
             */
            s->palm.arc[--s->waiting] = pg_arc_of(reached, reached + 1 == height, false, step.dart);
            note_return(f, reached);
        }
    }
}

pg_palm pg_palm_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    search s = {.waiting = graph->edge_count};
    s.palm.start = PG_ZEROS(cx, uint32_t, n + 1);
    s.palm.arc = PG_NEW(cx, pg_arc, graph->edge_count);
    s.palm.entry = PG_NEW(cx, pg_dart, n);
    const pg_mark mark = pg_take_mark(cx);
    s.path = PG_NEW(cx, frame, n);
    s.cell = cells_of(cx, graph);
    for (uint32_t v = 0; v < n + 2 * graph->edge_count; v = s.cell[v].end)
        if (s.cell[v].height == PG_NONE)
            explore(cx, &s, v);
    pg_release(cx, mark);
    return s.palm;
}
