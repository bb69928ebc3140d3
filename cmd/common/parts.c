/* The options --parts K, --bottlenecks and --min-size M. */
#include "cmd/common/cut_options.h"
#include "cmd/common/stages.h"

static uint32_t given_part_count(const job *j)
{
    return (uint32_t)given_number(j, "parts", 1, UINT32_MAX, 1);
}

uint32_t given_min_size(const job *j)
{
    return (uint32_t)given_number(j, "min-size", 1, UINT32_MAX, 1);
}

void check_parts(job *j)
{
    given_part_count(j);
    given_min_size(j);
    not_used_yet(j, "min-size", "where no parts or bottlenecks are asked for");
}

ranking need_ranking(job *j, document *doc)
{
    const uint32_t n = doc->graph.vertex_count, min_size = given_min_size(j);
    const pg_cut_tree *const whole = need_cut_tree(j, doc);
    pg_phase(j->cx, "bottlenecks");
    const pg_weighted_forest apart = pg_trees_of_components(j->cx, &doc->graph, whole);
    ranking r = {{apart.parent, apart.weight}, .forest = pg_preorder_of(j->cx, apart.parent, n)};
    r.cuts = pg_rank_cuts(j->cx, &r.trees, &r.forest, n, min_size);
    if (r.cuts.count == 0 && min_size > 1)
        message("%s: warning: no cut of the tree has %u vertices on each side; lower --min-size",
                graph_place(j), min_size);
    return r;
}

pg_parts need_parts(job *j, document *doc)
{
    const uint32_t n = doc->graph.vertex_count, wanted = given_part_count(j), min_size = given_min_size(j);
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_phase(j->cx, "parts");
    const pg_parts parts = pg_parts_of(j->cx, tree, n, wanted, min_size);
    if (parts.count < wanted)
        warning("%s gets only %u of %u parts, because %s", graph_name(j).string, parts.count, wanted,
                min_size == 1 ? "it has no more vertices"
                              : "every other cut of the tree would leave a part below --min-size");
    else if (n < min_size)
        warning("%s has fewer vertices than --min-size", graph_name(j).string);
    return parts;
}
