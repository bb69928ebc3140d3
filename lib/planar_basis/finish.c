/* From the region tree as a list of edges to a basis. */
#include "lib/planar_basis/strategy.h"

/* Returns, per face, the dart to its parent in the region tree, whose edges are the cycles. */
static const pg_dart *direct_regions(pg_context *cx, const pg_plane *plane, pg_cycle *cycles, uint32_t count)
{
    pg_face *end = PG_NEW(cx, pg_face, 2 * count);
    for (uint32_t c = 0; c < count; c++) {
        end[2 * c] = cycles[c].inner;
        end[2 * c + 1] = cycles[c].outer;
    }
    const pg_dart *upward =
        pg_root_forest(cx, &(pg_graph){plane->face_count, count, end, NULL}, plane->outer);
    for (pg_face f = 0; f < plane->face_count; f++) {
        if (upward[f] != PG_NONE && upward[f] % 2 == 1) {
            cycles[upward[f] / 2].outer = end[upward[f] ^ 1];
            cycles[upward[f] / 2].inner = f;
        }
    }
    return upward;
}

/* The cycles through an edge are those on the path between its two faces in the region tree. So the edges are
 * taken by their later ends, last first, and each gives that end to the cycles of its path that have no root.
 */
static void set_roots(pg_context *cx, const pg_plane *plane, const pg_vertex *order, const pg_dart *upward,
                      pg_cycle *cycles)
{
    const uint32_t n = plane->graph.vertex_count, m = plane->graph.edge_count;
    pg_face *parent = PG_NEW(cx, pg_face, plane->face_count), *up = PG_NONES(cx, pg_face, plane->face_count);
    for (pg_face f = 0; f < plane->face_count; f++)
        parent[f] = upward[f] == PG_NONE ? PG_NONE : cycles[upward[f] / 2].outer;
    const uint32_t *in_preorder = pg_preorder_of(cx, parent, plane->face_count).place;
    uint32_t *place = PG_NEW(cx, uint32_t, n), *later = PG_NEW(cx, uint32_t, m);
    for (uint32_t i = 0; i < n; i++)
        place[order[i]] = i;
    for (pg_edge e = 0; e < m; e++)
        later[e] = PG_MAX(place[plane->graph.tail[2 * e]], place[plane->graph.tail[2 * e + 1]]);
    const pg_groups edges = pg_group(cx, later, m, n);
    for (uint32_t i = m; i-- > 0;) {
        const pg_edge e = edges.item[i];
        pg_face a = plane->face[2 * e], b = plane->face[2 * e + 1];
        while ((a = pg_find(up, a)) != (b = pg_find(up, b))) {
            const pg_face lower = in_preorder[a] > in_preorder[b] ? a : b;
            cycles[upward[lower] / 2].root = order[later[e]];
            up[lower] = parent[lower];
        }
    }
}

typedef struct {
    const pg_cycle *from;
    const uint32_t *order;
    pg_cycle *to;
} permutation;

static void permute_cycles(void *data, uint32_t begin, uint32_t end)
{
    const permutation *p = data;
    for (uint32_t i = begin; i < end; i++)
        p->to[i] = p->from[p->order[i]];
}

void pg_finish_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_cycle *cycles,
                     uint32_t count, pg_cycle *sorted)
{
    pg_phase(cx, "finish");
    const pg_mark mark = pg_take_mark(cx);
    const pg_dart *upward = direct_regions(cx, plane, cycles, count);
    if (order)
        set_roots(cx, plane, order, upward, cycles);
    /* Ties go by the inner face, as the cycles' numbers depend on the threads. */
    uint32_t *const lightest = PG_NEW(cx, uint32_t, count);
    for (uint32_t f = 0, i = 0; i < count; f++)
        if (upward[f] != PG_NONE)
            lightest[i++] = upward[f] / 2;
    pg_sort_by_weight(cx, lightest, count, &cycles->weight, sizeof *cycles);
    pg_in_slices(cx, count, permute_cycles, &(permutation){cycles, lightest, sorted});
    pg_release(cx, mark);
}
