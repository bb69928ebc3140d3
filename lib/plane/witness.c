/* A Kuratowski subgraph, by deleting edges for as long as the graph stays non-planar.
 *
 * When no edge can go, what is left is a subdivision of K5 or K3,3. To get there in few tests, each round
 * drops dead ends, loops and repeated edges, shortens chains to single edges, and then tries to delete the
 * edges outside a breadth-first forest in a few large batches. The forest keeps far parts of the obstruction
 * joined, so most batches can go. A round that gains little is followed by one with another forest and
 * smaller batches, and the last tries every edge singly. */
#include "lib/plane/plane.h"

#include <string.h>

enum { FEW_BATCHES = 4 };

/* A graph whose edges stand for paths of the given one. */
typedef struct {
    uint32_t vertex_count, edge_count;
    pg_vertex *tail;
    pg_edge *path; /* per edge, one of the edges of its path */
} sketch;

typedef struct {
    uint32_t degree;
    pg_dart darts;    /* the exclusive or of them all */
    pg_vertex number; /* in the next graph */
    pg_vertex joined; /* the last vertex there to get an edge to it */
} vertex;

static sketch sketch_with_room(pg_context *cx, uint32_t edges)
{
    return (sketch){.tail = PG_NEW(cx, pg_vertex, 2 * edges), .path = PG_NEW(cx, pg_edge, edges)};
}

static void add_edge(sketch *g, pg_vertex u, pg_vertex v, pg_edge path)
{
    g->tail[2 * g->edge_count] = u;
    g->tail[2 * g->edge_count + 1] = v;
    g->path[g->edge_count++] = path;
}

static void append_edges(sketch *to, const sketch *from, pg_edge first, pg_edge end)
{
    memcpy(to->tail + 2 * to->edge_count, from->tail + 2 * first, 2 * sizeof *to->tail * (end - first));
    memcpy(to->path + to->edge_count, from->path + first, sizeof *to->path * (end - first));
    to->edge_count += end - first;
}

/* Returns the vertices as they are once the dead ends are gone; those in them have degree 0. */
static vertex *without_dead_ends(pg_context *cx, const sketch *g)
{
    vertex *at = PG_NEW(cx, vertex, g->vertex_count);
    for (pg_vertex v = 0; v < g->vertex_count; v++)
        at[v] = (vertex){.number = PG_NONE, .joined = PG_NONE};
    for (pg_dart d = 0; d < 2 * g->edge_count; d++) {
        at[g->tail[d]].degree++;
        at[g->tail[d]].darts ^= d;
    }
    for (pg_vertex first = 0; first < g->vertex_count; first++) {
        for (pg_vertex v = first; at[v].degree == 1;) {
            const pg_dart back = at[v].darts ^ 1;
            at[v].degree = 0;
            v = g->tail[back];
            at[v].degree--;
            at[v].darts ^= back;
        }
    }
    return at;
}

/* Returns the far end of the chain that begins with d, and unites its paths. */
static pg_vertex follow_chain(const sketch *g, const vertex *at, pg_dart d, uint32_t *paths)
{
    while (at[g->tail[d ^ 1]].degree == 2) {
        const pg_dart onward = at[g->tail[d ^ 1]].darts ^ d ^ 1;
        pg_join(paths, g->path[d / 2], g->path[onward / 2]);
        d = onward;
    }
    return g->tail[d ^ 1];
}

/* Reduces g, and numbers it in the order of a search that starts near `root`. The edges of the forest come
 * first; returns their count. */
static uint32_t reduce(pg_context *cx, sketch *g, pg_vertex root, uint32_t *paths)
{
    const pg_mark mark = pg_take_mark(cx);
    vertex *at = without_dead_ends(cx, g);
    const pg_groups darts = pg_group(cx, g->tail, 2 * g->edge_count, g->vertex_count);
    sketch forest = sketch_with_room(cx, g->vertex_count), rest = sketch_with_room(cx, g->edge_count);
    pg_vertex *queue = PG_NEW(cx, pg_vertex, g->vertex_count);
    uint32_t count = 0;
    for (uint32_t i = 0, u = 0; i < g->vertex_count; i++, root = (root + 1) % g->vertex_count) {
        if (at[root].degree > 2 && at[root].number == PG_NONE)
            queue[at[root].number = count++] = root;
        for (; u < count; u++) {
            for (uint32_t k = darts.start[queue[u]]; k < darts.start[queue[u] + 1]; k++) {
                const pg_vertex end = follow_chain(g, at, darts.item[k], paths);
                if (at[end].degree == 0 || at[end].number <= u || at[end].joined == u)
                    continue;
                const bool unseen = at[end].number == PG_NONE;
                if (unseen)
                    queue[at[end].number = count++] = end;
                at[end].joined = u;
                add_edge(unseen ? &forest : &rest, u, at[end].number, g->path[darts.item[k] / 2]);
            }
        }
    }
    g->vertex_count = count;
    g->edge_count = 0;
    append_edges(g, &forest, 0, forest.edge_count);
    append_edges(g, &rest, 0, rest.edge_count);
    pg_release(cx, mark);
    return forest.edge_count;
}

/* Tries to delete each batch of the edges from `kept` on, the last first. */
static void delete_batches(pg_context *cx, sketch *g, uint32_t kept, uint32_t batch)
{
    const pg_mark mark = pg_take_mark(cx);
    sketch trial = sketch_with_room(cx, g->edge_count);
    for (pg_edge end = g->edge_count, first; end > kept; end = first) {
        first = end - PG_MIN(batch, end - kept);
        trial.edge_count = 0;
        append_edges(&trial, g, 0, first);
        append_edges(&trial, g, end, g->edge_count);
        if (!pg_is_planar(cx, &(pg_graph){g->vertex_count, trial.edge_count, trial.tail, NULL})) {
            g->edge_count = first;
            append_edges(g, &trial, first, trial.edge_count);
        }
    }
    pg_release(cx, mark);
}

static void shrink(pg_context *cx, sketch *g, uint32_t *paths)
{
    uint32_t batches = FEW_BATCHES, goal = g->edge_count;
    for (uint64_t round = 0; g->edge_count > 4 * batches; round++) {
        const uint32_t forest = reduce(cx, g, (pg_vertex)(round * 2654435761U % g->vertex_count), paths);
        if (g->edge_count <= goal) {
            goal = g->edge_count - g->edge_count / 4 - 1;
            batches = FEW_BATCHES;
        } else {
            batches += batches / 4;
        }
        delete_batches(cx, g, forest, (g->edge_count - forest) / batches + 1);
    }
    reduce(cx, g, 0, paths);
    delete_batches(cx, g, 0, 1);
}

pg_edges pg_witness(pg_context *cx, const pg_graph *graph)
{
    pg_edges witness = {0};
    PG_RESERVE(cx, witness, 1);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *paths = PG_NONES(cx, uint32_t, graph->edge_count);
    sketch g = sketch_with_room(cx, graph->edge_count);
    g.vertex_count = graph->vertex_count;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        add_edge(&g, graph->tail[2 * e], graph->tail[2 * e + 1], e);
    shrink(cx, &g, paths);

    bool *left = PG_ZEROS(cx, bool, graph->edge_count);
    for (pg_edge e = 0; e < g.edge_count; e++)
        left[pg_find(paths, g.path[e])] = true;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (left[pg_find(paths, e)])
            PG_PUSH(cx, witness, e);
    pg_release(cx, mark);
    return witness;
}
