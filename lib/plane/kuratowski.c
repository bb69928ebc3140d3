/* Finds a Kuratowski subgraph by deleting edges for as long as the graph stays non-planar. When no edge can
 * be deleted, what is left is a subdivision of K5 or K3,3.
 *
 * A planarity test for each edge would take quadratic time, so the work goes in rounds. A round drops dead
 * ends, loops and repeated edges, and shortens chains to single edges, none of which affects planarity. It
 * then tries to delete the edges outside a breadth-first forest, in a few large batches. The forest keeps
 * distant parts of the obstruction joined, so most batches can go. A round that gains little is followed by
 * one with another forest and smaller batches, and the last round tries every edge singly. */
#include "lib/plane/plane.h"

#include <string.h>

/* Each batch costs a planarity test, and one essential edge keeps its whole batch. This balances the two. */
enum { FEW_BATCHES = 4 };

typedef struct {
    pg_vertex u, v;
    pg_edge path; /* one of the edges of the path that it stands for */
} minor_edge;

/* What is left of the graph, with its paths shortened to single edges. */
typedef struct {
    uint32_t vertex_count, edge_count;
    minor_edge *edge;
    uint32_t *paths; /* Disjoint sets of the graph's edges; each path is one set. */
} graph_minor;

typedef struct {
    uint32_t degree;
    pg_dart darts;    /* The exclusive or of its darts, which gives the last one when the others are known. */
    pg_vertex number; /* Its number in the reduced minor. */
    /* The last vertex of that minor to get an edge to it, which shows up a repeated edge. */
    pg_vertex joined;
} minor_vertex;

/* Returns the minor as a graph, without the edges from `first` up to `end`. */
static pg_graph graph_without(pg_context *cx, const graph_minor *g, pg_edge first, pg_edge end)
{
    const uint32_t count = g->edge_count - (end - first);
    pg_vertex *tail = PG_NEW(cx, pg_vertex, 2 * count);
    for (pg_edge e = 0; e < count; e++) {
        const minor_edge *kept = &g->edge[e < first ? e : e + end - first];
        tail[2 * e] = kept->u;
        tail[2 * e + 1] = kept->v;
    }
    return (pg_graph){g->vertex_count, count, tail, NULL};
}

/* Removes vertices of degree 1 until there are none, and returns the degrees and darts that remain. A removed
 * vertex has degree 0. */
static minor_vertex *without_dead_ends(pg_context *cx, const pg_graph *g)
{
    minor_vertex *at = PG_NEW(cx, minor_vertex, g->vertex_count);
    for (pg_vertex v = 0; v < g->vertex_count; v++)
        at[v] = (minor_vertex){.number = PG_NONE, .joined = PG_NONE};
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

/* Returns the far end of the chain that begins with d, and joins the paths of its edges into one. */
static pg_vertex follow_chain(const graph_minor *g, const pg_vertex *tail, const minor_vertex *at, pg_dart d)
{
    while (at[tail[d ^ 1]].degree == 2) {
        const pg_dart onward = at[tail[d ^ 1]].darts ^ d ^ 1;
        pg_join(g->paths, g->edge[d / 2].path, g->edge[onward / 2].path);
        d = onward;
    }
    return tail[d ^ 1];
}

/* Drops g's dead ends, loops and repeated edges, and shortens its chains. The vertices that remain are
 * numbered by a breadth-first search from the first of them at or after `root`. The edges of the search's
 * forest are put first, and their count is returned. */
static uint32_t reduce(pg_context *cx, graph_minor *g, pg_vertex root)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_graph old = graph_without(cx, g, 0, 0);
    minor_vertex *at = without_dead_ends(cx, &old);
    const pg_groups darts = pg_group(cx, old.tail, 2 * old.edge_count, old.vertex_count);
    PG_LIST(minor_edge) forest = PG_NEW_LIST(cx), rest = PG_NEW_LIST(cx);
    pg_vertex *queue = PG_NEW(cx, pg_vertex, old.vertex_count);
    g->vertex_count = 0;
    for (uint32_t i = 0, u = 0; i < old.vertex_count; i++, root = (root + 1) % old.vertex_count) {
        if (at[root].degree > 2 && at[root].number == PG_NONE)
            queue[at[root].number = g->vertex_count++] = root;
        for (; u < g->vertex_count; u++) {
            for (uint32_t k = darts.start[queue[u]]; k < darts.start[queue[u] + 1]; k++) {
                const pg_vertex end = follow_chain(g, old.tail, at, darts.item[k]);
                if (at[end].degree == 0 || at[end].number <= u || at[end].joined == u)
                    continue;
                at[end].joined = u;
                const pg_edge path = g->edge[darts.item[k] / 2].path;
                if (at[end].number == PG_NONE) {
                    queue[at[end].number = g->vertex_count++] = end;
                    PG_PUSH(cx, forest, (minor_edge){u, at[end].number, path});
                } else {
                    PG_PUSH(cx, rest, (minor_edge){u, at[end].number, path});
                }
            }
        }
    }
    memcpy(g->edge, forest.at, forest.count * sizeof *g->edge);
    memcpy(g->edge + forest.count, rest.at, rest.count * sizeof *g->edge);
    g->edge_count = (uint32_t)(forest.count + rest.count);
    pg_release(cx, mark);
    return (uint32_t)forest.count;
}

/* Cuts the edges from `kept` on into batches, and deletes each batch without which g is still not planar. */
static void delete_batches(pg_context *cx, graph_minor *g, uint32_t kept, uint32_t batch)
{
    for (pg_edge end = g->edge_count, first; end > kept; end = first) {
        first = end - PG_MIN(batch, end - kept);
        const pg_graph trial = graph_without(cx, g, first, end);
        if (!pg_is_planar(cx, &trial)) {
            memmove(g->edge + first, g->edge + end, (g->edge_count - end) * sizeof *g->edge);
            g->edge_count = trial.edge_count;
        }
        pg_free(cx, trial.tail);
    }
}

/* Runs the rounds. The batches grow in number until a quarter of the edges has gone, and are then few again.
 * Knuth's multiplicative hash gives each round a root far from the earlier ones. */
static void shrink(pg_context *cx, graph_minor *g)
{
    uint32_t batches = FEW_BATCHES, goal = g->edge_count;
    for (uint64_t round = 0; g->edge_count > 4 * batches; round++) {
        const uint32_t forest = reduce(cx, g, (pg_vertex)(round * 2654435761U % g->vertex_count));
        batches = g->edge_count <= goal ? FEW_BATCHES : batches + batches / 4;
        if (g->edge_count <= goal)
            goal = g->edge_count - g->edge_count / 4 - 1;
        delete_batches(cx, g, forest, (g->edge_count - forest) / batches + 1);
    }
    reduce(cx, g, 0);
    delete_batches(cx, g, 0, 1);
}

pg_edges pg_kuratowski_subgraph(pg_context *cx, const pg_graph *graph)
{
    const uint32_t m = graph->edge_count;
    pg_edges kept = PG_NEW_LIST(cx);
    const pg_mark mark = pg_take_mark(cx);
    graph_minor g = {graph->vertex_count, m, PG_NEW(cx, minor_edge, m), PG_NONES(cx, uint32_t, m)};
    for (pg_edge e = 0; e < m; e++)
        g.edge[e] = (minor_edge){graph->tail[2 * e], graph->tail[2 * e + 1], e};
    shrink(cx, &g);

    bool *remains = PG_ZEROS(cx, bool, m);
    for (pg_edge e = 0; e < g.edge_count; e++)
        remains[pg_find(g.paths, g.edge[e].path)] = true;
    for (pg_edge e = 0; e < m; e++)
        if (remains[pg_find(g.paths, e)])
            PG_PUSH(cx, kept, e);
    pg_release(cx, mark);
    return kept;
}
