#include "lib/cut_tree/cut_tree.h"

pg_forest pg_forest_on(pg_context *cx, uint32_t vertex_count)
{
    return (pg_forest){vertex_count, PG_ZEROS(cx, uint32_t, vertex_count),
                       PG_ZEROS(cx, pg_vertex, vertex_count), PG_ZEROS(cx, pg_weight, vertex_count)};
}

static void toggle(const pg_forest *forest, pg_vertex v, pg_vertex other, pg_weight weight)
{
    forest->other[v] ^= other;
    forest->weight[v] ^= weight;
}

void pg_add_tree_edge(const pg_forest *forest, pg_vertex u, pg_vertex v, pg_weight weight)
{
    toggle(forest, u, v, weight);
    toggle(forest, v, u, weight);
    forest->degree[u]++;
    forest->degree[v]++;
}

/* Removes leaves one by one. Each keeps the edge to its parent, and one vertex of each tree is left with
 * none. */
const pg_cut_tree *pg_cut_tree_of_forest(pg_context *cx, const pg_forest *forest)
{
    for (pg_vertex start = 0; start < forest->vertex_count; start++) {
        for (pg_vertex leaf = start; forest->degree[leaf] == 1; leaf = forest->other[leaf]) {
            toggle(forest, forest->other[leaf], leaf, forest->weight[leaf]);
            forest->degree[forest->other[leaf]]--;
            forest->degree[leaf] = PG_NONE;
        }
    }
    for (pg_vertex v = 0; v < forest->vertex_count; v++)
        if (forest->degree[v] == 0)
            forest->other[v] = PG_NONE;
    pg_free(cx, forest->degree);
    return pg_cut_tree_of_parents(cx, forest->other, forest->weight, forest->vertex_count);
}
