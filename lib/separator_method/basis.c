/* Runs the steps of the method, and turns their region tree, which is a list of edges, into a basis. */
#include "lib/separator/separator.h"
#include "lib/separator_method/separator_method.h"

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

pg_basis *pg_empty_basis(pg_context *cx, const pg_plane *plane)
{
    pg_basis *const basis = PG_NEW(cx, pg_basis, 1);
    *basis = (pg_basis){.cycle = PG_NEW(cx, pg_cycle, 0), .plane = plane};
    return basis;
}

/* The order in which the cycles come depends on the threads, so those of equal weight go by their inner
 * faces. */
void pg_finish_basis(pg_context *cx, pg_basis *basis, pg_cycle *cycles, uint32_t count)
{
    pg_phase(cx, "finish");
    pg_cycle *const sorted = pg_resize(cx, (pg_cycle *)basis->cycle, count, sizeof *sorted);
    basis->cycle = sorted;
    basis->cycle_count = count;
    const pg_mark mark = pg_take_mark(cx);
    const pg_dart *upward = direct_regions(cx, basis->plane, cycles, count);
    uint32_t *const lightest = PG_NEW(cx, uint32_t, count);
    for (uint32_t f = 0, i = 0; i < count; f++)
        if (upward[f] != PG_NONE)
            lightest[i++] = upward[f] / 2;
    pg_sort_by_weight(cx, lightest, count, &cycles->weight, sizeof *cycles);
    pg_in_slices(cx, count, permute_cycles, &(permutation){cycles, lightest, sorted});
    pg_release(cx, mark);
}

/* Progress is told in cycles, so that of the separators is hidden. */
const pg_vertex *pg_separator_order(pg_context *cx, const pg_plane *plane)
{
    const bool hidden = cx->hides_progress;
    cx->hides_progress = true;
    const pg_vertex *const order = pg_separate(cx, plane)->order;
    cx->hides_progress = hidden;
    return order;
}

/* Writes the basis cycles to `space`, and returns their count. */
static uint32_t find_cycles(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_cycle *space)
{
    const pg_mark mark = pg_take_mark(cx);
    if (!order)
        order = pg_separator_order(cx, plane);
    pg_phase(cx, "layout");
    const pg_map map = pg_map_of(cx, plane, order);
    pg_roots *const roots = pg_roots_of(cx, &map, pg_longest_needed(&map));
    pg_search_roots(roots, UINT64_MAX);
    pg_count(cx, "steps by separators", pg_steps_of_roots(roots));
    const pg_regions regions = pg_regions_from_roots(cx, roots, space);
    pg_count(cx, "cycles by separators", regions.cycle_count);
    pg_translate_regions(cx, &regions);
    pg_release(cx, mark);
    return regions.cycle_count;
}

const pg_basis *pg_basis_by_separators(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    pg_count(cx, "edges by separators", plane->graph.edge_count);
    pg_basis *const basis = pg_empty_basis(cx, plane);
    pg_cycle *const cycles = PG_NEW(cx, pg_cycle, plane->face_count);
    pg_finish_basis(cx, basis, cycles, find_cycles(cx, plane, order, cycles));
    pg_free(cx, cycles);
    return basis;
}
