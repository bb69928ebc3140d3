/* Blocks by depth-first search, after Hopcroft and Tarjan: the edge from a vertex to its parent opens a new
 * block unless some edge from the vertex's subtree reaches above that parent. */
#include "lib/methods/blocks.h"

enum { FEWEST_CYCLES_NOT_PLANAR = 4 }; /* K3,3 has so many independent cycles. */

typedef struct {
    pg_vertex parent;
    uint32_t time; /* of the visit; PG_NONE before it */
    uint32_t low;  /* the earliest time that an edge from the subtree reaches */
    uint32_t next; /* the place of the next dart to follow */
} visit;

/* Returns the record of a vertex just reached. It prefetches the neighbours, one of which comes next. */
static visit first_visit(const pg_adjacency *darts, const visit *visits, pg_vertex v, pg_vertex parent,
                         uint32_t time)
{
    for (uint32_t i = darts->first[v]; i < darts->first[v + 1]; i++) {
        __builtin_prefetch(&visits[darts->at[i].head]);
        __builtin_prefetch(&darts->at[darts->first[darts->at[i].head]]);
    }
    return (visit){parent, time, time, darts->first[v]};
}

/* Visits the vertices depth first, and lists them in that order. */
static void explore(const pg_graph *graph, pg_adjacency darts, visit *visits, pg_vertex *preorder)
{
    uint32_t time = 0;
    for (pg_vertex root = 0; root < graph->vertex_count; root++) {
        if (visits[root].time != PG_NONE)
            continue;
        visits[root] = first_visit(&darts, visits, root, PG_NONE, time);
        preorder[time++] = root;
        for (pg_vertex v = root; v != PG_NONE;) {
            visit *const here = &visits[v];
            if (here->next == darts.first[v + 1]) {
                v = here->parent;
                if (v != PG_NONE)
                    visits[v].low = PG_MIN(visits[v].low, here->low);
                continue;
            }
            const pg_vertex head = darts.at[here->next++].head;
            here->low = PG_MIN(here->low, visits[head].time);
            if (visits[head].time == PG_NONE) {
                visits[head] = first_visit(&darts, visits, head, v, time);
                preorder[time++] = v = head;
            }
        }
    }
}

/* Sets each edge's block, PG_NONE for a loop, and returns how many blocks there are. */
static uint32_t number_blocks(pg_context *cx, const pg_graph *graph, uint32_t *block)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = graph->vertex_count;
    visit *visits = PG_NONES(cx, visit, n);
    pg_vertex *preorder = PG_NEW(cx, pg_vertex, n);
    explore(graph, pg_adjacency_of(cx, graph), visits, preorder);

    uint32_t count = 0, *block_above = PG_NONES(cx, uint32_t, n);
    for (uint32_t time = 0; time < n; time++) {
        const visit here = visits[preorder[time]];
        if (here.parent != PG_NONE)
            block_above[preorder[time]] =
                here.low < visits[here.parent].time ? block_above[here.parent] : count++;
    }
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        block[e] = u == v ? PG_NONE : block_above[visits[u].time > visits[v].time ? u : v];
    }
    pg_release(cx, mark);
    return count;
}

typedef struct {
    const pg_graph *graph;
    const uint32_t *block; /* Per edge. */
    pg_vertex *copy;       /* Per vertex, its latest copy; an entry counts only if that copy points back. */
} copier;

/* Copies whole blocks, whose edges stand together. Such a block has no more vertices than edges. */
static pg_subgraph subgraph_of(pg_context *cx, const copier *from, const pg_edge *edge, size_t count)
{
    pg_vertex *vertex = PG_NEW(cx, pg_vertex, count), *tail = PG_NEW(cx, pg_vertex, 2 * count);
    pg_weight *weight = PG_NEW(cx, pg_weight, count);
    uint32_t vertex_count = 0, first_of_block = 0;
    for (pg_edge e = 0; e < count; e++) {
        if (e > 0 && from->block[edge[e]] != from->block[edge[e - 1]])
            first_of_block = vertex_count;
        weight[e] = from->graph->weight[edge[e]];
        for (uint32_t end = 0; end < 2; end++) {
            const pg_vertex v = from->graph->tail[2 * edge[e] + end];
            if (from->copy[v] < first_of_block || from->copy[v] >= vertex_count ||
                vertex[from->copy[v]] != v) {
                from->copy[v] = vertex_count;
                vertex[vertex_count++] = v;
            }
            tail[2 * e + end] = from->copy[v];
        }
    }
    return (pg_subgraph){{vertex_count, (uint32_t)count, tail, weight}, vertex, edge};
}

static bool is_planar(pg_context *cx, const copier *from, const pg_edge *edge, uint32_t count)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_graph block = subgraph_of(cx, from, edge, count).graph;
    const bool planar = count + 1 - block.vertex_count < FEWEST_CYCLES_NOT_PLANAR || pg_is_planar(cx, &block);
    pg_release(cx, mark);
    return planar;
}

pg_blocks pg_blocks_of(pg_context *cx, const pg_graph *graph, bool seeks_planar)
{
    pg_phase(cx, "blocks");
    pg_edges planar = PG_NEW_LIST(cx), general = PG_NEW_LIST(cx), lone = PG_NEW_LIST(cx);
    uint32_t *block = PG_NEW(cx, uint32_t, graph->edge_count);
    const copier from = {graph, block, PG_NONES(cx, pg_vertex, graph->vertex_count)};
    const uint32_t block_count = number_blocks(cx, graph, block);
    const pg_mark mark = pg_take_mark(cx);
    const pg_groups edges = pg_group(cx, block, graph->edge_count, block_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (block[e] == PG_NONE || edges.start[block[e] + 1] - edges.start[block[e]] == 1)
            PG_PUSH(cx, lone, e);
    uint32_t planar_count = 0, general_count = 0;
    for (uint32_t b = 0; b < block_count; b++) {
        const pg_edge *edge = &edges.item[edges.start[b]];
        const uint32_t count = edges.start[b + 1] - edges.start[b];
        if (count == 1)
            continue;
        const bool is_planar_block = seeks_planar && is_planar(cx, &from, edge, count);
        pg_edges *list = is_planar_block ? &planar : &general;
        for (uint32_t i = 0; i < count; i++)
            PG_PUSH(cx, *list, edge[i]);
        planar_count += is_planar_block;
        general_count += !is_planar_block;
    }
    pg_release(cx, mark);

    pg_count(cx, "loops and bridges", lone.count);
    pg_count(cx, "planar blocks", planar_count);
    pg_count(cx, "blocks by general method", general_count);
    pg_count(cx, "edges by general method", general.count);
    const pg_blocks blocks = {subgraph_of(cx, &from, planar.at, planar.count),
                              subgraph_of(cx, &from, general.at, general.count), lone};
    pg_free(cx, block);
    pg_free(cx, from.copy);
    return blocks;
}
