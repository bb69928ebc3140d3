#include "formats/codes/rings.h"

/* A parent comes before its children in `order`, and a root is its own parent. */
typedef struct {
    pg_vertex *order, *parent;
} forest;

/* Grows from the lowest vertex in reach, so the parent is the lowest neighbour wherever every vertex but the
 * first has a lower one. Where the rings start makes no difference. */
static forest forest_of(pg_context *cx, const rings *r)
{
    const forest f = {PG_NEW(cx, pg_vertex, r->vertex_count), PG_NONES(cx, pg_vertex, r->vertex_count)};
    pg_heap reached = {0};
    for (pg_vertex root = 0, count = 0; root < r->vertex_count; root++) {
        if (f.parent[root] != PG_NONE)
            continue;
        f.parent[root] = root;
        for (pg_heap_push(cx, &reached, root, root); reached.count > 0;) {
            const pg_vertex u = f.order[count++] = pg_heap_pop(&reached).item;
            for (uint32_t i = r->start[u]; i < r->start[u + 1]; i++) {
                if (f.parent[r->neighbour[i]] == PG_NONE) {
                    f.parent[r->neighbour[i]] = u;
                    pg_heap_push(cx, &reached, r->neighbour[i], r->neighbour[i]);
                }
            }
        }
    }
    pg_free(cx, reached.at);
    return f;
}

/* Pairs the entries of the forest's edges; false if a vertex does not name its parent. */
static bool pair_tree_entries(pg_context *cx, const rings *r, const pg_vertex *parent, uint32_t *twin)
{
    uint32_t *const upward = PG_NONES(cx, uint32_t, r->vertex_count);
    for (pg_vertex v = 0; v < r->vertex_count; v++) {
        for (uint32_t i = r->start[v + 1]; i-- > r->start[v];)
            if (r->neighbour[i] == parent[v])
                upward[v] = i;
        if (upward[v] == PG_NONE && parent[v] != v)
            return false;
    }
    for (pg_vertex u = 0; u < r->vertex_count; u++) {
        for (uint32_t i = r->start[u]; i < r->start[u + 1]; i++) {
            const pg_vertex v = r->neighbour[i];
            if (v != u && parent[v] == u && twin[upward[v]] == PG_NONE) {
                twin[i] = upward[v];
                twin[upward[v]] = i;
            }
        }
    }
    return true;
}

typedef struct {
    uint32_t entry;
    pg_vertex tail;
} bracket;

/* Pairs the other entries of a tree; false if some are left over. `open` has room for all. */
static bool walk_round(const rings *r, pg_vertex root, uint32_t *twin, bracket *open)
{
    size_t depth = 0;
    pg_vertex u = root;
    uint32_t i = r->start[root];
    do {
        const pg_vertex v = r->neighbour[i];
        if (twin[i] != PG_NONE) {
            u = v;
            i = twin[i];
        } else if (depth > 0 && open[depth - 1].tail == v && r->neighbour[open[depth - 1].entry] == u) {
            twin[i] = open[--depth].entry;
            twin[twin[i]] = i;
        } else {
            open[depth++] = (bracket){i, u};
        }
        i = i + 1 < r->start[u + 1] ? i + 1 : r->start[u];
    } while (i != r->start[root]);
    return depth == 0;
}

const uint32_t *twins_in(pg_context *cx, const rings *r)
{
    const uint32_t count = r->start[r->vertex_count];
    uint32_t *const twin = PG_NONES(cx, uint32_t, count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const parent = forest_of(cx, r).parent;
    bracket *const open = PG_NEW(cx, bracket, count);
    bool nested = pair_tree_entries(cx, r, parent, twin);
    for (pg_vertex v = 0; nested && v < r->vertex_count; v++)
        if (parent[v] == v && r->start[v] < r->start[v + 1])
            nested = walk_round(r, v, twin, open);
    pg_release(cx, mark);
    return nested ? twin : NULL;
}

rings rings_of(pg_context *cx, const pg_plane *plane, const pg_vertex *place)
{
    const pg_graph *const graph = &plane->graph;
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    uint32_t *const start = PG_ZEROS(cx, uint32_t, n + 1);
    pg_vertex *const neighbour = PG_NEW(cx, pg_vertex, darts);
    pg_dart *const clockwise = PG_NEW(cx, pg_dart, darts), *const first = PG_NONES(cx, pg_dart, n);
    for (pg_dart d = darts; d-- > 0;) {
        clockwise[plane->next[d]] = d;
        first[place[graph->tail[d]]] = d;
        start[place[graph->tail[d]] + 1]++;
    }
    for (pg_vertex v = 0; v < n; v++) {
        start[v + 1] += start[v];
        for (uint32_t i = start[v], d = first[v]; i < start[v + 1]; i++, d = clockwise[d])
            neighbour[i] = place[graph->tail[d ^ 1]];
    }
    /* Turn each ring to start with the edge on which its parent first names it. */
    const rings result = {n, start, neighbour};
    const forest f = forest_of(cx, &result);
    for (uint32_t k = 0; k < n; k++) {
        const pg_vertex u = f.order[k];
        for (uint32_t i = start[u], d = first[u]; i < start[u + 1]; i++, d = clockwise[d]) {
            const pg_vertex v = neighbour[i] = place[graph->tail[d ^ 1]];
            if (v != u && f.parent[v] == u) {
                f.parent[v] = PG_NONE;
                first[v] = d ^ 1;
            }
        }
    }
    return result;
}
