/* The lightest edge on the tree path between two vertices, in constant time (corollary 7 of the paper).
 *
 * The vertices are lined up in a row so that this becomes a range minimum. Each starts as a row of its own.
 * The tree's edges are taken heaviest first, and each puts the rows of its two ends end to end, and is
 * written in the gap between them. The edge that brings two vertices into one row is the lightest on their
 * path. It stands between them, and all else that does was taken earlier, so is no lighter. */
#include "lib/cut_tree/cut_tree.h"

struct pg_bottlenecks {
    const pg_vertex *edge; /* The tree's edges, lightest first, each named by its child. */
    const uint32_t *place; /* Per vertex, its place in the row. */
    pg_minima gaps;        /* Per place, the index in `edge` of the edge in the gap before it. */
};

const pg_bottlenecks *pg_bottlenecks_of(pg_context *cx, const pg_cut_tree *tree, uint32_t vertex_count)
{
    const uint32_t n = vertex_count;
    const pg_vertex *edge = pg_lightest_first(cx, tree->weight, sizeof *tree->weight, n);
    uint32_t *place = PG_ZEROS(cx, uint32_t, n), *gap = PG_ZEROS(cx, uint32_t, n);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *up = PG_NONES(cx, uint32_t, n), *others = PG_ZEROS(cx, uint32_t, n);
    /* Each row is a set of `up`, whose leader stands first, and `others` counts the rest of it. The shorter
     * of two rows goes behind, which keeps the sets shallow. The first loop gives its leader a place relative
     * to the leader ahead. The second takes the joins in reverse, and so can make each place absolute. */
    struct join {
        pg_vertex ahead, behind;
    } *joins = PG_NONES(cx, struct join, n);
    for (uint32_t rank = n; rank-- > 0;) {
        if (tree->parent[edge[rank]] == PG_NONE)
            continue;
        const pg_vertex a = pg_find(up, edge[rank]), b = pg_find(up, tree->parent[edge[rank]]);
        const struct join join = joins[rank] =
            others[a] > others[b] ? (struct join){a, b} : (struct join){b, a};
        up[join.behind] = join.ahead;
        place[join.behind] = others[join.ahead] + 1;
        others[join.ahead] += others[join.behind] + 1;
    }
    for (uint32_t rank = 0; rank < n; rank++)
        if (joins[rank].ahead != PG_NONE)
            gap[place[joins[rank].behind] += place[joins[rank].ahead]] = rank;
    pg_release(cx, mark);
    pg_bottlenecks *bottlenecks = PG_NEW(cx, pg_bottlenecks, 1);
    *bottlenecks = (pg_bottlenecks){edge, place, pg_minima_of(cx, gap, n)};
    return bottlenecks;
}

void pg_many_bottlenecks(const pg_bottlenecks *bottlenecks, const pg_vertex *pairs, uint32_t count,
                         pg_vertex *found)
{
    const pg_minima *gaps = &bottlenecks->gaps;
    for (uint32_t i = 0; i < 2 * count; i++) {
        __builtin_prefetch(&gaps->lows[bottlenecks->place[pairs[i]]]);
        __builtin_prefetch(&gaps->key[bottlenecks->place[pairs[i]]]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t a = bottlenecks->place[pairs[2 * i]], b = bottlenecks->place[pairs[2 * i + 1]];
        found[i] = gaps->key[pg_least(gaps, PG_MIN(a, b) + 1, PG_MAX(a, b))];
    }
    for (uint32_t i = 0; i < count; i++)
        found[i] = bottlenecks->edge[found[i]];
}

pg_vertex pg_bottleneck(const pg_bottlenecks *bottlenecks, pg_vertex s, pg_vertex t)
{
    pg_vertex found;
    pg_many_bottlenecks(bottlenecks, (const pg_vertex[]){s, t}, 1, &found);
    return found;
}
