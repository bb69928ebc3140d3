/* Checks a cut tree. Each of its edges must weigh as much as the graph's edges that leave the subtree below
 * it. That cut must also be minimum, which a flow of the same size between the edge's ends proves. */
#include "cmd/pgcheck/pgcheck.h"

typedef struct {
    flow_finder *finder;
    pg_vertex root;
} tree_trials;

/* The cases are the vertices other than the root. */
static void try_edge(checker *c, void *data, uint32_t number)
{
    const tree_trials *const trials = data;
    const pg_cut_tree *const tree = c->doc->cut_tree;
    const pg_vertex v = number + (number >= trials->root);
    pg_weight lighter;
    if (find_lighter_cut(c, trials->finder, v, &lighter))
        refute(c, "the cut between '%s' and '%s' is not minimum: it weighs %s, and another %s",
               vertex_shown(c, v).string, vertex_shown(c, tree->parent[v]).string,
               weight_shown(c, tree->weight[v]).string, weight_shown(c, lighter).string);
}

void check_cut_tree(checker *c)
{
    const pg_cut_tree *const tree = c->doc->cut_tree;
    const pg_weight *const cut = pg_subtree_cuts(c->cx, c->graph, tree->parent);
    tree_trials trials = {.finder = flow_finder_of(c->cx, c->graph, tree)};
    for (pg_vertex v = 0; v < c->graph->vertex_count; v++) {
        if (cut[v] != tree->weight[v])
            refute(c, "the edge from '%s' to its parent is given the weight %s, but its cut weighs %s",
                   vertex_shown(c, v).string, weight_shown(c, tree->weight[v]).string,
                   weight_shown(c, cut[v]).string);
        if (tree->parent[v] == PG_NONE)
            trials.root = v;
    }
    report_proved(c, "the edges weigh what their cuts do");
    try_cases(c, "the cuts are minimum", PG_MAX(c->graph->vertex_count, 1) - 1, try_edge, &trials);
}
