#include "lib/graph/graph.h"

enum { AHEAD = 8 }; /* Prefetching looks this many places down the queue. */

/* A breadth-first search of the shorter graph, which builds that graph as it goes. Its queue is
 * chains.vertex, the list of the vertices that are kept. */
typedef struct {
    pg_chains chains;
    pg_vertex *tail; /* The same array as chains.graph.tail, but writable. */
    pg_adjacency darts;
    pg_vertex *kept; /* Per vertex of the whole, its new number or PG_NONE. */
    bool *walked;    /* Per edge of the whole. */
} chain_walk;

static pg_vertex keep(chain_walk *walk, pg_vertex v)
{
    if (walk->kept[v] == PG_NONE) {
        walk->kept[v] = walk->chains.graph.vertex_count++;
        walk->chains.vertex[walk->kept[v]] = v;
    }
    return walk->kept[v];
}

static bool is_inner(const chain_walk *walk, pg_vertex v)
{
    return walk->darts.first[v + 1] - walk->darts.first[v] == 2 && walk->kept[v] == PG_NONE;
}

/* Follows a chain from its first step to its other end, and adds the edge that stands for it. */
static void add_chain(chain_walk *walk, pg_vertex from, pg_neighbour step)
{
    const pg_edge e = walk->chains.graph.edge_count++;
    uint32_t end = walk->chains.start[e];
    for (;;) {
        walk->chains.dart[end++] = step.dart;
        walk->walked[step.dart / 2] = true;
        if (!is_inner(walk, step.head))
            break;
        const pg_neighbour *both = &walk->darts.at[walk->darts.first[step.head]];
        step = both[both[0].dart == (step.dart ^ 1)];
    }
    walk->chains.start[e + 1] = end;
    walk->tail[2 * e] = from;
    walk->tail[2 * e + 1] = keep(walk, step.head);
}

/* Adds the chains of a vertex's component. */
static void walk_from(chain_walk *walk, pg_vertex root)
{
    const pg_vertex *const queue = walk->chains.vertex;
    for (pg_vertex v = keep(walk, root); v < walk->chains.graph.vertex_count; v++) {
        if (v + AHEAD < walk->chains.graph.vertex_count)
            __builtin_prefetch(&walk->darts.at[walk->darts.first[queue[v + AHEAD]]]);
        for (uint32_t i = walk->darts.first[queue[v]]; i < walk->darts.first[queue[v] + 1]; i++)
            if (!walk->walked[walk->darts.at[i].dart / 2])
                add_chain(walk, v, walk->darts.at[i]);
    }
}

pg_chains pg_chains_of(pg_context *cx, const pg_graph *whole)
{
    const uint32_t n = whole->vertex_count, m = whole->edge_count;
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    const pg_chains empty = {whole,
                             {.tail = tail},
                             PG_NEW(cx, pg_vertex, n),
                             PG_ZEROS(cx, uint32_t, m + 1),
                             PG_NEW(cx, pg_dart, m)};
    const pg_mark mark = pg_take_mark(cx);
    chain_walk walk = {empty, tail, pg_adjacency_of(cx, whole), PG_NONES(cx, pg_vertex, n),
                       PG_ZEROS(cx, bool, m)};
    for (pg_vertex v = 0; v < n; v++)
        if (walk.kept[v] == PG_NONE && !is_inner(&walk, v))
            walk_from(&walk, v);
    /* The components that are left are one cycle each. */
    for (pg_vertex v = 0; v < n; v++)
        if (is_inner(&walk, v) && !walk.walked[walk.darts.at[walk.darts.first[v]].dart / 2])
            walk_from(&walk, v);
    const pg_vertex *const number = pg_patch_numbers(cx, &walk.chains.graph);
    for (pg_vertex v = 0; v < n; v++)
        if (walk.kept[v] != PG_NONE)
            walk.chains.vertex[number[walk.kept[v]]] = v;
    for (pg_dart d = 0; d < 2 * walk.chains.graph.edge_count; d++)
        tail[d] = number[tail[d]];
    pg_release(cx, mark);
    pg_count(cx, "edges after shortening chains", walk.chains.graph.edge_count);
    return walk.chains;
}
