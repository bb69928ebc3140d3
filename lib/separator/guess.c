/* Finds a separator in a third of the time that a tour of the tree takes, on graphs that are like meshes.
 *
 * Only those fundamental cycles are tried that are closed between the two ends of an edge. Where the faces
 * are small, that loses little. The difference between the two ends' places in preorder is about the number
 * of vertices inside such a cycle. Those places follow from the sizes of the subtrees, and two passes over
 * the search's queue give them without a tour. */
#include "lib/separator/cycle.h"

/* Gives each vertex the `place` that a tour of the breadth-first tree would, and returns the sizes of the
 * subtrees. The children of a vertex stand together in the queue, in the tour's order. */
static const uint32_t *place_by_sizes(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    pg_radial_vertex *const vertex = piece->vertex;
    uint32_t *const size = PG_ZEROS(cx, uint32_t, piece->vertex_count);
    for (uint32_t i = component.count; i-- > 1;)
        size[vertex[component.vertex[i]].up] += ++size[component.vertex[i]];
    size[component.vertex[0]]++;
    vertex[component.vertex[0]].place = 0;
    for (uint32_t i = 1, parent = PG_NONE, place = 0; i < component.count; i++) {
        pg_radial_vertex *const v = &vertex[component.vertex[i]];
        v->place = v->up == parent ? place : vertex[v->up].place + 1;
        parent = v->up;
        place = v->place + size[component.vertex[i]];
    }
    return size;
}

/* Returns the state that a tour would have as it passes the dart of a corner, at a vertex other than the
 * root. It would have seen all the vertices that come, in preorder, before the first child that is reached
 * through this corner or a later one. */
static pg_tour_state position_at(const pg_radial *piece, const uint32_t *size, uint32_t c)
{
    const pg_corner *const corner = piece->corner;
    const pg_radial_vertex *const v = &piece->vertex[corner[c].vertex];
    pg_tour_state at = {corner[c].vertex, 2 * v->level, v->place + size[corner[c].vertex], 0};
    for (; c != v->entry; c = pg_around(piece, c)) {
        for (uint32_t k = corner[c].along; corner[c].in_tree && k != c; k = corner[k].along) {
            if (corner[k].in_tree) {
                at.seen = piece->vertex[corner[k].vertex].place;
                return at;
            }
        }
    }
    return at;
}

/* Returns the depth at which the paths up from two vertices meet; neither may be above the other. */
static uint32_t meeting_depth(const pg_radial *piece, const pg_radial_vertex *a, const pg_radial_vertex *b)
{
    while (a->up != b->up) {
        if (a->level > b->level)
            a = &piece->vertex[a->up];
        else
            b = &piece->vertex[b->up];
    }
    uint32_t c = piece->corner[a->entry].along;
    while (c != a->entry && c != b->entry)
        c = piece->corner[c].along;
    return 2 * a->level - (c == b->entry ? 1 : 2);
}

/* The edges are compared as if their two paths met near the root, and only the best is measured exactly. */
static pg_radial_cycle cycle_beside_edge(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    const uint32_t n = component.count, *const size = place_by_sizes(cx, piece, component);
    const pg_corner *const corner = piece->corner;
    pg_radial_cycle guess = {.cost = UINT64_MAX}, exact = guess;
    uint32_t closing = PG_NONE;
    for (uint32_t c = 0; c < piece->vertex[piece->vertex_count].first; c++) {
        const pg_radial_vertex *const a = &piece->vertex[corner[c].vertex],
                                      *const b = &piece->vertex[corner[corner[c].along].vertex];
        /* The vertices of other components have no size. */
        if (b->place < a->place + n / 4 || size[corner[c].vertex] == 0 ||
            b->place < a->place + size[corner[c].vertex])
            continue;
        const uint64_t before = guess.cost;
        pg_keep_if_better(&guess, (pg_tour_state){.depth = 2 * a->level, .seen = a->place},
                          (pg_tour_state){.depth = 2 * b->level, .seen = b->place, .highest = 1}, n);
        closing = guess.cost < before ? c : closing;
    }
    if (closing != PG_NONE) {
        const pg_tour_state from = position_at(piece, size, closing);
        pg_tour_state to = position_at(piece, size, pg_around(piece, corner[closing].along));
        to.highest = meeting_depth(piece, &piece->vertex[from.vertex], &piece->vertex[to.vertex]);
        pg_keep_if_better(&exact, from, to, n);
    }
    pg_free(cx, size);
    return exact;
}

/* The guess is tried only on what looks like a mesh: the mean degree is 3.5 or more, so that faces are small,
 * and the tree is no deeper than sqrt(n). It is kept if neither side has over two thirds of the vertices, and
 * it is no longer than the diagonal of a square grid. */
pg_radial_cycle pg_guess_cycle(pg_context *cx, pg_radial *piece, pg_vertices component)
{
    const pg_radial_cycle none = {.cost = UINT64_MAX};
    const uint64_t n = component.count, depth = piece->vertex[component.vertex[n - 1]].level;
    if (!piece->is_breadth_first || 2 * (uint64_t)piece->vertex[piece->vertex_count].first < 7 * n ||
        depth * depth > n)
        return none;
    const pg_radial_cycle cycle = cycle_beside_edge(cx, piece, component);
    const uint64_t larger = PG_MAX(cycle.sizes.side[0], cycle.sizes.side[1]), length = cycle.sizes.length;
    return 3 * larger <= 2 * n && length * length <= 2 * n ? cycle : none;
}
