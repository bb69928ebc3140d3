/* The choice between the two orders.
 *
 * Where most flows between neighbours are local, as in maps and meshes, the bottom-up order is quicker: it
 * uses all threads, and by the time its flows reach far, most of the graph is contracted. The top-down order
 * takes the graphs in which a neighbour is far away for a flow, such as rings and networks with long links.
 */
#include "lib/general_cut_tree/general_cut_tree.h"
#include "lib/general_cut_tree/orders.h"

enum {
    /* So many steps for each edge take about as long as the top-down order does on its hardest graphs. */
    BOTTOM_UP_STEPS = 4000,
    /* Reaching each vertex so many times costs a small part of what a draft does. */
    WASTE_PER_VERTEX = 3,
};

pg_weighted_forest pg_cut_tree_by_flows(pg_context *cx, const pg_graph *graph)
{
    pg_tree_edges edges = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    if (!pg_cut_tree_bottom_up(cx, graph, BOTTOM_UP_STEPS * ((uint64_t)graph->edge_count + 1), &edges)) {
        pg_count(cx, "cut trees from the top down", 1);
        pg_cut_tree_top_down(cx, graph, WASTE_PER_VERTEX * (uint64_t)graph->vertex_count, &edges);
    }
    pg_count(cx, "maximum flows", edges.weight.count);
    return pg_forest_of_edges(cx, edges, graph->vertex_count);
}
