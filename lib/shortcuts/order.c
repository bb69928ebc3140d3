/* The order of the roots where none is given.
 *
 * A root's search runs in the graph without the roots before it. So it pays to take first the vertices that
 * break the most cycles, and to drop at once each vertex that is left on none, as in the greedy heuristic for
 * a feedback vertex set. On a grid that halves the steps of a plain sweep. It is done within each patch, so
 * that neighbours stay near each other in memory. Hubs go before all patches. */
#include "lib/shortcuts/steps.h"

#include <string.h>

enum {
    HUB_DEGREE = 32, /* A hub has this degree or more, which no mesh has. */
    FEW_HUBS = 4,    /* So many searches of the whole graph add little to those of the separators. */
    STRIDE = 317,    /* Vertices of equal degree are taken in steps of this, which spreads them evenly. */
    AHEAD = 8,       /* Prefetching looks so many vertices ahead. */
};

typedef struct {
    const pg_adjacency *adjacency;
    const pg_vertex *vertex; /* The hubs, and then the others patch by patch. */
    const uint32_t *place;   /* Per vertex, in that list. */
    uint32_t hub_count;
    pg_vertex *order;
} ordering;

/* Up to PG_PATCH vertices of the list, numbered from 0 here. */
typedef struct {
    uint32_t first, size;
    int degree[PG_PATCH]; /* In what is left of the graph; negative once the vertex is taken. */
    uint32_t taken[PG_PATCH], taken_count;
} patch;

static void take(patch *p, uint32_t i)
{
    p->degree[i] = -1;
    p->taken[p->taken_count++] = i;
}

/* Puts a vertex next in the order, and then each that this leaves with one edge at most, and so on no cycle.
 */
static void take_and_prune(const ordering *o, patch *p, uint32_t root)
{
    uint32_t next = p->taken_count;
    for (take(p, root); next < p->taken_count; next++) {
        const pg_vertex v = o->vertex[p->first + p->taken[next]];
        for (uint32_t k = o->adjacency->first[v]; k < o->adjacency->first[v + 1]; k++) {
            const uint32_t i = o->place[o->adjacency->at[k].head] - p->first;
            if (i < p->size && p->degree[i] >= 0 && --p->degree[i] <= 1)
                take(p, i);
        }
    }
}

/* Counts the edges of each vertex that earlier patches have left, and returns the highest count. */
static int count_degrees(const ordering *o, patch *p)
{
    const pg_vertex *vertex = o->vertex + p->first;
    const uint32_t *first = o->adjacency->first;
    int highest = 0;
    for (uint32_t i = 0; i < p->size; i++) {
        if (i + 2 * AHEAD < p->size) {
            __builtin_prefetch(&first[vertex[i + 2 * AHEAD]]);
            __builtin_prefetch(&o->adjacency->at[first[vertex[i + AHEAD]] + 1]);
        }
        p->degree[i] = 0;
        for (uint32_t k = first[vertex[i]]; k < first[vertex[i] + 1]; k++)
            p->degree[i] += o->place[o->adjacency->at[k].head] >= p->first;
        highest = PG_MAX(highest, p->degree[i]);
    }
    return highest;
}

static void order_patches(void *data, uint32_t begin, uint32_t end)
{
    const ordering *o = data;
    const uint32_t n = o->adjacency->graph->vertex_count;
    for (; begin < end; begin += PG_PATCH) {
        patch p;
        p.first = o->hub_count + begin;
        p.size = PG_MIN(end - begin, PG_PATCH);
        p.taken_count = 0;
        uint32_t turns = PG_PATCH; /* An odd stride visits all places modulo any power of two. */
        while (turns / 2 >= p.size)
            turns /= 2;
        for (int degree = count_degrees(o, &p); p.taken_count < p.size; degree--)
            for (uint32_t turn = 0, i = 0; turn < turns; turn++, i = (i + STRIDE) & (turns - 1))
                if (i < p.size && p.degree[i] == degree)
                    take_and_prune(o, &p, i);
        for (uint32_t i = 0; i < p.size; i++)
            o->order[n - 1 - p.first - i] = o->vertex[p.first + p.taken[i]];
    }
}

pg_vertex *pg_root_order(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count;
    pg_vertex *order = PG_NEW(cx, pg_vertex, n);
    const pg_mark mark = pg_take_mark(cx);
    const pg_adjacency adjacency = pg_adjacency_of(cx, graph);
    pg_vertex *vertex = pg_patch_order(cx, &adjacency);
    uint32_t *key = PG_NEW(cx, uint32_t, n), hub_count = 0;
    for (pg_vertex v = 0; v < n; v++) {
        const uint32_t degree = adjacency.first[v + 1] - adjacency.first[v];
        key[v] = degree < HUB_DEGREE ? PG_NONE : PG_NONE - degree;
        hub_count += degree >= HUB_DEGREE;
    }
    if (hub_count > 0)
        pg_sort_by_key(cx, vertex, n, key, sizeof *key);
    uint32_t *const place = key;
    for (uint32_t i = 0; i < n; i++)
        place[vertex[i]] = i;
    for (uint32_t i = 0; i < hub_count; i++)
        order[n - 1 - i] = vertex[i];
    pg_in_slices(cx, n - hub_count, order_patches, &(ordering){&adjacency, vertex, place, hub_count, order});
    pg_release(cx, mark);
    return order;
}

pg_vertex *pg_with_hubs_last(pg_context *cx, const pg_graph *graph, const pg_vertex *order)
{
    const uint32_t n = graph->vertex_count;
    pg_vertex *const moved = memcpy(PG_NEW(cx, pg_vertex, n), order, n * sizeof *order);
    uint32_t *const degree = PG_ZEROS(cx, uint32_t, n);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        degree[graph->tail[d]]++;
    for (uint32_t end = n; end > 0 && n - end < FEW_HUBS; end--) {
        uint32_t at = 0;
        for (uint32_t i = 1; i < end; i++)
            at = degree[moved[i]] >= degree[moved[at]] ? i : at;
        const pg_vertex hub = moved[at];
        if (degree[hub] < HUB_DEGREE)
            break;
        memmove(moved + at, moved + at + 1, (end - 1 - at) * sizeof *moved);
        moved[end - 1] = hub;
    }
    pg_free(cx, degree);
    return moved;
}
