/* A basis with regions, checked without writing its cycles out.
 *
 * A cycle bounds the faces of a subtree of the region tree, so it is a cut of the dual. The cuts of a
 * spanning tree are independent, and they are a minimum basis just if the tree is a cut tree of the dual. A
 * cut is a simple cycle just if the faces within hang together, and so do those without. Disjoint sets count
 * the parts within. Each part without is one more face of the graph of the edges that touch the subtree's
 * faces, so Euler's formula counts those. */
#include "cmd/pgcheck/checks.h"
#include "cmd/pgcheck/cycles.h"
#include "cmd/pgcheck/flow.h"
#include "cmd/pgcheck/forest.h"

typedef struct {
    const pg_plane *plane;
    const pg_basis *basis;
    pg_graph dual;
    forest tree;
    const pg_face *ancestor; /* per edge, of its two faces */
    pg_groups corners;       /* per vertex, the preorder places of its faces, ascending */
    pg_groups by_root;
    pg_dart *homeward; /* per vertex, its dart in the tree of `rooted` */
    pg_vertex *rooted;
    pipework *pipes;
} regions;

static pg_groups corners_of(pg_context *cx, const pg_plane *plane, const forest *tree)
{
    const uint32_t darts = 2 * plane->graph.edge_count;
    uint32_t *const key = PG_NEW(cx, uint32_t, darts);
    for (pg_dart d = 0; d < darts; d++)
        key[d] = tree->node[plane->face[d]].place;
    const pg_groups by_place = pg_group(cx, key, darts, plane->face_count);
    for (uint32_t i = 0; i < darts; i++)
        key[i] = plane->graph.tail[by_place.item[i]];
    const pg_groups corners = pg_group(cx, key, darts, plane->graph.vertex_count);
    for (uint32_t i = 0; i < darts; i++)
        corners.item[i] = tree->node[plane->face[by_place.item[corners.item[i]]]].place;
    pg_free(cx, key);
    pg_free(cx, by_place.start);
    pg_free(cx, by_place.item);
    return corners;
}

/* Of a subtree's faces, and the vertices and edges that touch them. */
typedef struct {
    int32_t parts, euler; /* the second is vertices - edges + faces */
} shape;

/* What touches several faces is counted at each, and taken off again where neighbours in preorder meet. */
static const shape *shapes_of(pg_context *cx, const regions *r)
{
    const forest *const tree = &r->tree;
    const uint32_t m = r->dual.edge_count, *const place = r->corners.item;
    shape *const of = PG_ZEROS(cx, shape, tree->count);
    for (pg_vertex v = 0; v < r->plane->graph.vertex_count; v++)
        for (uint32_t i = r->corners.start[v] + 1; i < r->corners.start[v + 1]; i++)
            of[common_ancestor(tree, tree->preorder[place[i - 1]], tree->preorder[place[i]])].euler--;
    const pg_groups within = pg_group(cx, r->ancestor, m, tree->count);
    uint32_t *const up = PG_NONES(cx, uint32_t, tree->count);
    for (uint32_t at = tree->count; at-- > 0;) {
        const pg_face f = tree->preorder[at], parent = tree->node[f].parent;
        /* A face has as many corners as sides, so its own vertices and edges cancel. */
        of[f].parts++;
        of[f].euler++;
        for (uint32_t i = within.start[f]; i < within.start[f + 1]; i++) {
            of[f].parts -=
                pg_join(up, r->dual.tail[2 * within.item[i]], r->dual.tail[2 * within.item[i] + 1]);
            of[f].euler++;
        }
        if (parent != PG_NONE)
            of[parent] = (shape){of[parent].parts + of[f].parts, of[parent].euler + of[f].euler};
    }
    return of;
}

/* How many of v's corners lie before a place of the preorder. */
static uint32_t corners_before(const regions *r, pg_vertex v, uint32_t place)
{
    uint32_t low = r->corners.start[v], high = r->corners.start[v + 1];
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (r->corners.item[middle] < place)
            low = middle + 1;
        else
            high = middle;
    }
    return low - r->corners.start[v];
}

static bool has_vertex(const regions *r, const pg_cycle *cycle, pg_vertex v)
{
    const forest_node *const top = &r->tree.node[cycle->inner];
    const uint32_t inside = corners_before(r, v, top->place + top->size) - corners_before(r, v, top->place);
    return inside > 0 && inside < r->corners.start[v + 1] - r->corners.start[v];
}

static bool has_dart(const regions *r, const pg_cycle *cycle, pg_dart d)
{
    const pg_face *const face = r->plane->face;
    return is_below(&r->tree, face[d], cycle->inner) != is_below(&r->tree, face[d ^ 1], cycle->inner);
}

static void check_cycles(const judge *j, const regions *r)
{
    const pg_mark mark = pg_take_mark(j->cx);
    const shape *const of = shapes_of(j->cx, r);
    const pg_weight *const weight = cut_weights(j->cx, &r->tree, &r->dual, r->ancestor);
    for (uint32_t c = 0; c < r->basis->cycle_count; c++) {
        const pg_cycle *const cycle = &r->basis->cycle[c];
        if (of[cycle->inner].parts != 1 || of[cycle->inner].euler != 1)
            refute(j, "cycle %u is not simple", c + 1);
        check_cycle_weight(j, r->basis, c, weight[cycle->inner]);
        if (!has_vertex(r, cycle, cycle->root))
            refute(j, "cycle %u misses its root, '%s'", c + 1, vertex_shown(j, cycle->root).string);
        if (!has_dart(r, cycle, 2 * cycle->edge))
            refute(j, "cycle %u misses its closing edge, %u", c + 1, cycle->edge + 1);
    }
    pg_release(j->cx, mark);
}

/* Follows cycle c from the tail of a dart, away from the dart, to the root. */
static bool try_path(judge *j, const regions *r, uint32_t c, pg_dart d)
{
    const pg_cycle *const cycle = &r->basis->cycle[c];
    for (pg_vertex v; (v = r->plane->graph.tail[d]) != cycle->root; d ^= 1) {
        do {
            d = r->plane->next[d];
            if (!may_go_on(j, 1))
                return false;
        } while (!has_dart(r, cycle, d));
        if (r->rooted[v] == cycle->root && r->homeward[v] != d)
            refute(j, "cycle %u leaves the tree of its root at '%s'", c + 1, vertex_shown(j, v).string);
        r->rooted[v] = cycle->root;
        r->homeward[v] = d;
    }
    return true;
}

static bool try_root(judge *j, void *data, pg_vertex root)
{
    const regions *const r = data;
    for (uint32_t i = r->by_root.start[root]; i < r->by_root.start[root + 1]; i++) {
        const uint32_t c = r->by_root.item[i];
        const pg_dart closing = 2 * r->basis->cycle[c].edge;
        if (!try_path(j, r, c, closing) || !try_path(j, r, c, closing ^ 1))
            return false;
    }
    return true;
}

static void check_roots(judge *j, regions *r)
{
    const uint32_t n = r->plane->graph.vertex_count, count = r->basis->cycle_count;
    const pg_mark mark = pg_take_mark(j->cx);
    pg_vertex *const root = PG_NEW(j->cx, pg_vertex, count);
    for (uint32_t c = 0; c < count; c++)
        root[c] = r->basis->cycle[c].root;
    r->by_root = pg_group(j->cx, root, count, n);
    r->homeward = PG_NEW(j->cx, pg_dart, n);
    r->rooted = PG_NONES(j->cx, pg_vertex, n);
    sample(j, "the paths from each vertex form a tree", n, try_root, r);
    pg_release(j->cx, mark);
}

static bool try_cycle(judge *j, void *data, uint32_t c)
{
    const regions *const r = data;
    const pg_cycle *const cycle = &r->basis->cycle[c];
    pg_weight flow;
    if (!find_flow(j, r->pipes, cycle->inner, &flow))
        return false;
    if (flow < cycle->weight)
        refute_minimum(j, r->basis, c, flow);
    return true;
}

void check_regions(judge *j)
{
    const pg_plane *const plane = &j->sides[j->side];
    const pg_basis *const basis = j->doc->basis[j->side];
    check_cycle_list(j, &plane->graph, basis);
    pg_face *const parent = PG_NONES(j->cx, pg_face, plane->face_count);
    pg_weight *const weight = PG_ZEROS(j->cx, pg_weight, plane->face_count);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        parent[basis->cycle[c].inner] = basis->cycle[c].outer;
        weight[basis->cycle[c].inner] = basis->cycle[c].weight;
    }
    regions r = {.plane = plane,
                 .basis = basis,
                 .dual = {plane->face_count, plane->graph.edge_count, plane->face, plane->graph.weight},
                 .tree = forest_of(j->cx, parent, plane->face_count)};
    r.ancestor = edge_ancestors(j->cx, &r.tree, &r.dual);
    r.corners = corners_of(j->cx, plane, &r.tree);
    check_cycles(j, &r);
    proved(j, CYCLES_FIT);
    proved(j, CYCLES_SPAN);
    check_roots(j, &r);
    r.pipes = pipework_of(j->cx, &r.dual, &(pg_cut_tree){parent, weight});
    sample(j, CYCLES_MINIMUM, basis->cycle_count, try_cycle, &r);
}
