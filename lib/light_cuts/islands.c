/* An island is a connected set of vertices that are far or lean far, with no anchor among them. The lightest
 * cut that has a vertex on the far side often makes an island of it, and so is not minimal. The test by the
 * flow lets such a branch pass, and the test by pieces (pieces.c) ends it only once the near side has
 * surrounded the island, after much branching elsewhere.
 *
 * So this branches on the island's own neighbours at once. If every way to connect it with an anchor makes
 * the flow too large, the branch is empty. */
#include "lib/light_cuts/connected.h"

/* A larger island is not examined, and its branch goes on. That also bounds the depth of the recursion. */
enum { MOST_ARCS = 96 };

/* Searches the vertices that are or lean far, from v on. Returns whether they are a small island without an
 * anchor. If so, sets *shore to an undecided vertex beside them, unless there is none. */
static bool is_island(pg_division *division, pg_vertex v, pg_vertex *shore)
{
    uint32_t arc_count = 0;
    pg_reach(division, v, 0);
    for (size_t i = 0; i < division->reached.count; i++) {
        const pg_flow_node node = division->network.nodes.at[division->reached.at[i]];
        arc_count += node.degree;
        if (arc_count > MOST_ARCS || division->is_anchor[division->reached.at[i]])
            return false;
        division->work += node.degree;
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_vertex head = division->network.arcs.at[a].head;
            if (division->standing[head] == PG_LEANS_NEAR)
                *shore = head;
            else if (division->standing[head] != PG_NEAR && division->label[head] == PG_NONE)
                pg_reach(division, head, 0);
        }
    }
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
bool pg_is_stranded(pg_division *division, pg_vertex v)
{
    pg_vertex shore = PG_NONE;
    bool is_stranded = is_island(division, v, &shore);
    pg_end_search(division);
    const pg_division_mark mark = pg_mark_division(division);
    for (pg_standing side = PG_FAR; side <= PG_NEAR && is_stranded && shore != PG_NONE; side++) {
        pg_decide(division, shore, side);
        is_stranded = !pg_settle(division) || pg_is_stranded(division, v);
        pg_undo_division(division, &mark);
    }
    return is_stranded;
}
