/* A tree is a cut tree if each edge weighs what its subtree cuts, and as much can flow between its ends. */
#include "cmd/pgcheck/checks.h"
#include "cmd/pgcheck/flow.h"
#include "cmd/pgcheck/forest.h"

typedef struct {
    const pg_cut_tree *tree;
    const pg_vertex *child; /* the vertices but for the root */
    pipework *pipes;
} tree_edges;

static bool try_edge(judge *j, void *data, uint32_t number)
{
    const tree_edges *const edges = data;
    const pg_vertex v = edges->child[number], parent = edges->tree->parent[v];
    const pg_weight weight = edges->tree->weight[v];
    pg_weight flow;
    if (!find_flow(j, edges->pipes, v, &flow))
        return false;
    if (flow < weight)
        refute(j, "the cut between '%s' and '%s' is not minimum: it weighs %s, and another %s",
               vertex_shown(j, v).string, vertex_shown(j, parent).string, weight_shown(j, weight).string,
               weight_shown(j, flow).string);
    return true;
}

void check_cut_tree(judge *j)
{
    const pg_graph *const graph = &j->doc->graph;
    const pg_cut_tree *const tree = j->doc->cut_tree;
    const forest f = forest_of(j->cx, tree->parent, graph->vertex_count);
    const pg_weight *const cut = cut_weights(j->cx, &f, graph, edge_ancestors(j->cx, &f, graph));
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        if (cut[v] != tree->weight[v])
            refute(j, "the edge from '%s' to its parent is given the weight %s, but its cut weighs %s",
                   vertex_shown(j, v).string, weight_shown(j, tree->weight[v]).string,
                   weight_shown(j, cut[v]).string);
    proved(j, "the edges weigh what their cuts do");
    const uint32_t roots = graph->vertex_count > 0;
    tree_edges edges = {tree, f.preorder + roots, pipework_of(j->cx, graph, tree)};
    sample(j, "the cuts are minimum", graph->vertex_count - roots, try_edge, &edges);
}
