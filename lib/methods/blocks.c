/* Blocks by depth-first search, after Hopcroft and Tarjan: the edge from a vertex to its parent opens a new
 * block unless some edge from the vertex's subtree reaches above that parent. */
#include "lib/methods/blocks.h"

enum { FEWEST_CYCLES_NOT_PLANAR = 4 }; /* those of K3,3 */

typedef struct {
    pg_vertex parent;
    uint32_t time; /* of the visit; PG_NONE before it */
    uint32_t low;  /* the earliest time that an edge from the subtree reaches */
    uint32_t next; /* the place of the next dart to follow */
} visit;

/* Visits the vertices depth first, and lists them in that order. */
static void explore(const pg_graph *graph, pg_groups darts, visit *visits, pg_vertex *preorder)
{
    uint32_t time = 0;
    for (pg_vertex root = 0; root < graph->vertex_count; root++) {
        if (visits[root].time != PG_NONE)
            continue;
        visits[root] = (visit){PG_NONE, time, time, darts.start[root]};
        preorder[time++] = root;
        for (pg_vertex v = root; v != PG_NONE;) {
            visit *const here = &visits[v];
            if (here->next == darts.start[v + 1]) {
                v = here->parent;
                if (v != PG_NONE)
                    visits[v].low = PG_MIN(visits[v].low, here->low);
                continue;
            }
            const pg_vertex head = graph->tail[darts.item[here->next++] ^ 1];
            here->low = PG_MIN(here->low, visits[head].time);
            if (visits[head].time == PG_NONE) {
                visits[head] = (visit){v, time, time, darts.start[head]};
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
    explore(graph, pg_group(cx, graph->tail, 2 * graph->edge_count, n), visits, preorder);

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
    PG_LIST(pg_vertex) vertex, tail;
    PG_LIST(pg_weight) weight;
    pg_edges edge;
    uint32_t block_count;
} pile;

static pile empty_pile(pg_context *cx)
{
    pile blocks = {0};
    PG_RESERVE(cx, blocks.vertex, 1);
    PG_RESERVE(cx, blocks.tail, 1);
    PG_RESERVE(cx, blocks.weight, 1);
    PG_RESERVE(cx, blocks.edge, 1);
    return blocks;
}

/* `copy` is PG_NONE for every vertex, before and after. */
static void add_block(pg_context *cx, pile *blocks, const pg_graph *graph, const pg_edge *edge,
                      uint32_t count, pg_vertex *copy)
{
    const size_t first = blocks->vertex.count;
    for (uint32_t i = 0; i < count; i++) {
        PG_PUSH(cx, blocks->edge, edge[i]);
        PG_PUSH(cx, blocks->weight, graph->weight[edge[i]]);
        for (uint32_t end = 0; end < 2; end++) {
            const pg_vertex v = graph->tail[2 * edge[i] + end];
            if (copy[v] == PG_NONE) {
                copy[v] = (pg_vertex)blocks->vertex.count;
                PG_PUSH(cx, blocks->vertex, v);
            }
            PG_PUSH(cx, blocks->tail, copy[v]);
        }
    }
    for (size_t i = first; i < blocks->vertex.count; i++)
        copy[blocks->vertex.at[i]] = PG_NONE;
    blocks->block_count++;
}

static pg_part part_of(const pile *blocks)
{
    return (pg_part){
        {(uint32_t)blocks->vertex.count, (uint32_t)blocks->edge.count, blocks->tail.at, blocks->weight.at},
        blocks->vertex.at,
        blocks->edge.at};
}

static bool is_planar(pg_context *cx, const pg_graph *graph, const pg_edge *edge, uint32_t count,
                      pg_vertex *copy)
{
    const pg_mark mark = pg_take_mark(cx);
    pile alone = empty_pile(cx);
    add_block(cx, &alone, graph, edge, count, copy);
    const pg_graph block = part_of(&alone).graph;
    const bool planar = count + 1 - block.vertex_count < FEWEST_CYCLES_NOT_PLANAR || pg_is_planar(cx, &block);
    pg_release(cx, mark);
    return planar;
}

pg_blocks pg_blocks_of(pg_context *cx, const pg_graph *graph, bool separators)
{
    pg_phase(cx, "blocks");
    pile planar = empty_pile(cx), general = empty_pile(cx);
    pg_edges lone = {0};
    PG_RESERVE(cx, lone, 1);

    const pg_mark mark = pg_take_mark(cx);
    uint32_t *block = PG_NEW(cx, uint32_t, graph->edge_count);
    const uint32_t block_count = number_blocks(cx, graph, block);
    const pg_groups edges = pg_group(cx, block, graph->edge_count, block_count);
    pg_vertex *copy = PG_NONES(cx, pg_vertex, graph->vertex_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (block[e] == PG_NONE || edges.start[block[e] + 1] - edges.start[block[e]] == 1)
            PG_PUSH(cx, lone, e);
    for (uint32_t b = 0; b < block_count; b++) {
        const pg_edge *edge = &edges.item[edges.start[b]];
        const uint32_t count = edges.start[b + 1] - edges.start[b];
        if (count > 1)
            add_block(cx, separators && is_planar(cx, graph, edge, count, copy) ? &planar : &general, graph,
                      edge, count, copy);
    }
    pg_release(cx, mark);

    pg_count(cx, "loops and bridges", lone.count);
    pg_count(cx, "blocks by separators", planar.block_count);
    pg_count(cx, "blocks by general method", general.block_count);
    pg_count(cx, "edges by general method", general.edge.count);
    return (pg_blocks){part_of(&planar), part_of(&general), lone};
}
