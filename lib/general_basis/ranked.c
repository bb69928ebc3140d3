#include "lib/general_basis/ranked.h"

static void list_arcs(pg_context *cx, void *data)
{
    pg_ranked_graph *const ranked = data;
    const pg_graph *const graph = ranked->graph;
    ranked->first = pg_group_ends(cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    ranked->arc = PG_NEW(cx, pg_ranked_arc, 2 * graph->edge_count);
    for (uint32_t rank = graph->edge_count; rank-- > 0;) {
        const pg_edge e = ranked->order[rank];
        const pg_weight weight = graph->weight[e];
        for (pg_dart d = 2 * e; d < 2 * e + 2; d++)
            ranked->arc[--ranked->first[graph->tail[d]]] =
                (pg_ranked_arc){(uint64_t)weight, (uint32_t)(weight >> 64), rank, d, graph->tail[d ^ 1]};
    }
}

/* This is Kruskal's algorithm, in which each tree has a row of its vertices, and an edge that joins two trees
 * puts their rows end to end. A row starts with the leader of its set. */
static void line_up(pg_context *cx, void *data)
{
    pg_ranked_graph *const ranked = data;
    const pg_graph *const graph = ranked->graph;
    const uint32_t n = graph->vertex_count;
    uint32_t *const place = PG_NEW(cx, uint32_t, n), *const gap = PG_NEW(cx, uint32_t, n);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const up = PG_NONES(cx, uint32_t, n), *const rank_before = PG_ZEROS(cx, uint32_t, n);
    pg_vertex *const next = PG_NONES(cx, pg_vertex, n), *const last = pg_ascending(cx, n);
    for (uint32_t rank = 0; rank < graph->edge_count; rank++) {
        const pg_vertex *const end = &graph->tail[2 * ranked->order[rank]];
        const pg_vertex a = pg_find(up, end[0]), b = pg_find(up, end[1]);
        if (!pg_join(up, a, b))
            continue;
        const pg_vertex ahead = PG_MIN(a, b), behind = PG_MAX(a, b);
        next[last[ahead]] = behind;
        last[ahead] = last[behind];
        rank_before[behind] = rank;
    }
    for (uint32_t leader = 0, count = 0; leader < n; leader++) {
        for (pg_vertex v = up[leader] == PG_NONE ? leader : PG_NONE; v != PG_NONE; v = next[v]) {
            gap[count] = ~rank_before[v];
            place[v] = count++;
        }
    }
    pg_release(cx, mark);
    ranked->place = place;
    ranked->gaps = pg_minima_of(cx, gap, n);
}

pg_ranked_graph pg_ranked_graph_of(pg_context *cx, const pg_graph *graph, const pg_edge *order)
{
    pg_ranked_graph ranked = {graph, .order = order};
    pg_at_once(cx, graph->edge_count, list_arcs, line_up, &ranked);
    return ranked;
}

pg_length pg_barrier(const pg_ranked_graph *ranked, pg_vertex u, pg_vertex v)
{
    if (u == v)
        return 0;
    const uint32_t a = ranked->place[u], b = ranked->place[v];
    const uint32_t rank = ~ranked->gaps.key[pg_least(&ranked->gaps, PG_MIN(a, b) + 1, PG_MAX(a, b))];
    return pg_length_of(ranked->graph->weight[ranked->order[rank]]);
}

/* The targets that a sweep along the row has passed, and that have the same barrier to its present point. */
typedef struct {
    pg_length barrier;
    pg_length nearest; /* the least of their distances */
    pg_length bound;   /* the least sum of barrier and distance, of these and all targets passed before */
} target_group;

/* Moves the sweep over a barrier, which merges the groups with lower ones, and with a new target unless
 * `nearest` is PG_ENDLESS. Returns the count of groups. */
static uint32_t pass_barrier(target_group *group, uint32_t count, pg_length barrier, pg_length nearest)
{
    for (; count > 0 && group[count - 1].barrier <= barrier; count--)
        nearest = PG_MIN(nearest, group[count - 1].nearest);
    if (nearest == PG_ENDLESS)
        return count;
    const pg_length earlier = count > 0 ? group[count - 1].bound : PG_ENDLESS;
    group[count] = (target_group){barrier, nearest, PG_MIN(earlier, barrier + nearest)};
    return count + 1;
}

/* The points are sorted by parity and place, and swept once in each direction. */
pg_length *pg_bounds_over_barriers(pg_context *cx, const pg_ranked_graph *ranked,
                                   const pg_frontier_point *point, uint32_t count)
{
    pg_length *const bound = PG_NEW(cx, pg_length, count);
    pg_length *const before = PG_NEW(cx, pg_length, count + 1); /* the barriers between sorted points */
    uint64_t *const sorted = PG_NEW(cx, uint64_t, count);
    target_group *const group = PG_NEW(cx, target_group, count);
    for (uint32_t i = 0; i < count; i++) {
        bound[i] = before[i + 1] = PG_ENDLESS;
        sorted[i] = (uint64_t)(ranked->place[point[i].vertex] + point[i].parity * PG_MAX_COUNT) << 32 | i;
    }
    before[0] = PG_ENDLESS;
    pg_sort_high_bits(cx, sorted, count, 32);
    for (uint32_t k = 1; k < count; k++) {
        const pg_frontier_point *const a = &point[(uint32_t)sorted[k - 1]], *const b =
                                                                                &point[(uint32_t)sorted[k]];
        if (a->parity == b->parity)
            before[k] = pg_barrier(ranked, a->vertex, b->vertex);
    }
    for (uint32_t backwards = 0; backwards < 2; backwards++) {
        for (uint32_t step = 0, groups = 0; step < count; step++) {
            const uint32_t k = backwards ? count - 1 - step : step, i = (uint32_t)sorted[k];
            const pg_length barrier = before[k + backwards];
            groups = barrier == PG_ENDLESS ? 0 : pass_barrier(group, groups, barrier, PG_ENDLESS);
            if (point[i].is_target)
                groups = pass_barrier(group, groups, 0, point[i].distance);
            if (groups > 0)
                bound[i] = PG_MIN(bound[i], group[groups - 1].bound);
        }
    }
    return bound;
}
