/* Rooted forests, given as the parent of each vertex. */
#include "lib/graph/graph.h"

/* Removes leaves one by one; a leaf's only dart leads to its parent. No adjacency lists are needed, because
 * each vertex keeps the exclusive or of its remaining darts, which for a leaf is that dart. */
pg_dart *pg_root_forest(pg_context *cx, const pg_graph *forest, const bool *marked)
{
    const uint32_t n = forest->vertex_count;
    pg_dart *upward = PG_ZEROS(cx, pg_dart, n);
    const pg_mark mark = pg_take_mark(cx);
    const bool is_tree = forest->edge_count + 1 == n;
    const pg_vertex *lowest = is_tree ? PG_ZEROS(cx, pg_vertex, n) : pg_components(cx, forest);
    uint32_t *degree = PG_ZEROS(cx, uint32_t, n);
    for (pg_dart d = 0; d < 2 * forest->edge_count; d++) {
        upward[forest->tail[d]] ^= d;
        degree[forest->tail[d]]++;
    }
    /* A root gets an extra dart, PG_NONE, so that it does not become a leaf while it has a child. In the end
     * that is the dart that it has left. */
    bool *has_root = PG_ZEROS(cx, bool, n);
    for (pg_vertex v = n; v-- > 0;) {
        if ((marked && marked[v]) || (lowest[v] == v && !has_root[v])) {
            has_root[lowest[v]] = true;
            upward[v] ^= PG_NONE;
            degree[v]++;
        }
    }
    for (pg_vertex start = 0; start < n; start++) {
        for (pg_vertex leaf = start; degree[leaf] == 1 && upward[leaf] != PG_NONE;) {
            const pg_dart downward = upward[leaf] ^ 1;
            degree[leaf] = 0;
            leaf = forest->tail[downward];
            upward[leaf] ^= downward;
            degree[leaf]--;
        }
    }
    pg_release(cx, mark);
    return upward;
}

/* Lists the vertices, each after its children. */
static pg_vertex *leaves_first(pg_context *cx, const pg_vertex *parent, uint32_t n)
{
    pg_vertex *order = PG_NEW(cx, pg_vertex, n);
    uint32_t *children = PG_ZEROS(cx, uint32_t, n), count = 0;
    for (pg_vertex v = 0; v < n; v++)
        if (parent[v] != PG_NONE)
            children[parent[v]]++;
    for (pg_vertex v = 0; v < n; v++)
        if (children[v] == 0)
            order[count++] = v;
    for (uint32_t i = 0; i < count; i++)
        if (parent[order[i]] != PG_NONE && --children[parent[order[i]]] == 0)
            order[count++] = parent[order[i]];
    if (count < n)
        pg_fail(cx, PG_BAD_INPUT, "a tree's parents run in a circle");
    return order;
}

pg_preorder pg_preorder_of(pg_context *cx, const pg_vertex *parent, uint32_t vertex_count)
{
    pg_vertex *vertex = PG_NEW(cx, pg_vertex, vertex_count);
    uint32_t *place = PG_NEW(cx, uint32_t, vertex_count), *size = PG_ZEROS(cx, uint32_t, vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *order = leaves_first(cx, parent, vertex_count);
    /* Going up, each vertex adds its size to its parent's, and notes how many places its earlier siblings
     * take. Going down, those offsets become places. */
    for (uint32_t i = 0, in_trees = 0; i < vertex_count; i++) {
        const pg_vertex v = order[i];
        uint32_t *before = parent[v] == PG_NONE ? &in_trees : &size[parent[v]];
        place[v] = *before;
        *before += ++size[v];
    }
    for (uint32_t i = vertex_count; i-- > 0;) {
        const pg_vertex v = order[i];
        place[v] += parent[v] == PG_NONE ? 0 : place[parent[v]] + 1;
        vertex[place[v]] = v;
    }
    pg_release(cx, mark);
    return (pg_preorder){vertex, place, size};
}

pg_ancestors pg_ancestors_of(pg_context *cx, const pg_preorder *forest, const pg_vertex *parent,
                             uint32_t vertex_count)
{
    uint32_t *above = PG_NEW(cx, uint32_t, vertex_count);
    for (pg_vertex v = 0; v < vertex_count; v++)
        above[forest->place[v]] = forest->place[parent[v] == PG_NONE ? v : parent[v]];
    return (pg_ancestors){pg_minima_of(cx, above, vertex_count)};
}

/* Let a come before b in preorder. The vertices after a, up to b, all lie below the common ancestor, and one
 * of them is its child. So the ancestor is the earliest of their parents, which is a range minimum. */
uint32_t pg_common_ancestor(const pg_ancestors *ancestors, uint32_t a, uint32_t b)
{
    return a == b ? a : ancestors->parents.key[pg_least(&ancestors->parents, PG_MIN(a, b) + 1, PG_MAX(a, b))];
}

/* An edge leaves just the subtrees of the vertices on the way from either end up to, but not including, their
 * common ancestor. So its weight is added at both ends and subtracted twice at that ancestor, and then each
 * subtree is summed. Unsigned values may wrap round on the way, but the sums are right. */
pg_weight *pg_subtree_cuts(pg_context *cx, const pg_graph *graph, const pg_vertex *parent)
{
    const uint32_t n = graph->vertex_count;
    pg_weight *cut = PG_ZEROS(cx, pg_weight, n);
    const pg_mark mark = pg_take_mark(cx);
    const pg_preorder forest = pg_preorder_of(cx, parent, n);
    const pg_ancestors ancestors = pg_ancestors_of(cx, &forest, parent, n);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const pg_vertex u = graph->tail[2 * e], v = graph->tail[2 * e + 1];
        cut[u] += graph->weight[e];
        cut[v] += graph->weight[e];
        cut[forest.vertex[pg_common_ancestor(&ancestors, forest.place[u], forest.place[v])]] -=
            2 * graph->weight[e];
    }
    for (uint32_t i = n; i-- > 0;)
        if (parent[forest.vertex[i]] != PG_NONE)
            cut[parent[forest.vertex[i]]] += cut[forest.vertex[i]];
    pg_release(cx, mark);
    return cut;
}
