/* The options --parts K and --min-size M. */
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
