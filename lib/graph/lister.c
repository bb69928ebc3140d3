/* Lists the edges that leave a subtree, in time proportional to their count (corollary 7 of the paper).
 *
 * With the darts sorted by the places of their tails in preorder, those of a subtree are one range. The
 * subtree's vertices are a range too. So if any dart of a range leaves the subtree, the one with the earliest
 * head or the one with the latest does, and range minima find both in O(1). That dart is reported, and the
 * ranges before and after it are searched in the same way. */
#include "lib/graph/graph.h"

typedef struct {
    uint32_t begin, end;
} range;

struct pg_cut_lister {
    pg_preorder forest;
    pg_groups darts;
    pg_minima earliest, latest; /* The keys are the heads' places, and for `latest` their complements. */
    range *pending;
    pg_dart *found;
};

pg_cut_lister *pg_cut_lister_of(pg_context *cx, const pg_graph *graph, pg_preorder forest)
{
    const uint32_t count = 2 * graph->edge_count;
    uint32_t *head = PG_NEW(cx, uint32_t, count), *place = PG_NEW(cx, uint32_t, count);
    for (pg_dart d = 0; d < count; d++)
        place[d] = forest.place[graph->tail[d]];
    const pg_groups darts = pg_group(cx, place, count, graph->vertex_count);
    for (uint32_t i = 0; i < count; i++)
        head[i] = place[darts.item[i] ^ 1];
    uint32_t *const complement = place;
    for (uint32_t i = 0; i < count; i++)
        complement[i] = ~head[i];

    pg_cut_lister *lister = PG_NEW(cx, pg_cut_lister, 1);
    lister->forest = forest;
    lister->darts = darts;
    lister->earliest = pg_minima_of(cx, head, count);
    lister->latest = pg_minima_of(cx, complement, count);
    lister->pending = PG_NEW(cx, range, graph->edge_count + 1);
    lister->found = PG_NEW(cx, pg_dart, graph->edge_count);
    return lister;
}

pg_darts pg_list_cut(pg_cut_lister *lister, pg_vertex top)
{
    const uint32_t first = lister->forest.place[top], end = first + lister->forest.size[top];
    const uint32_t *head = lister->earliest.key;
    uint32_t count = 0, pending = 0;
    lister->pending[pending++] = (range){lister->darts.start[first], lister->darts.start[end]};
    while (pending > 0) {
        const range r = lister->pending[--pending];
        if (r.begin == r.end)
            continue;
        uint32_t i = pg_least(&lister->earliest, r.begin, r.end - 1);
        if (head[i] >= first)
            i = pg_least(&lister->latest, r.begin, r.end - 1);
        if (head[i] >= first && head[i] < end)
            continue;
        lister->found[count++] = lister->darts.item[i];
        lister->pending[pending++] = (range){i + 1, r.end};
        lister->pending[pending++] = (range){r.begin, i};
    }
    return (pg_darts){lister->found, count};
}
