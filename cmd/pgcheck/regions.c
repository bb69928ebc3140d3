/* Checks a basis with regions, without writing its cycles out.
 *
 * Each cycle bounds the faces of a subtree of the region tree, so it is a cut of the dual. The cuts of a
 * spanning tree are independent, and they are a minimum basis just if the tree is a cut tree of the dual.
 *
 * Such a cut is a simple cycle just if the faces inside it are connected, and so are those outside. Disjoint
 * sets count the components inside. For the outside, take the subtree's faces with the edges and vertices
 * that touch them. Each component outside is one further face of that plane graph. By Euler's formula there
 * is exactly one if vertices - edges + faces, over the subtree, is 1. */
#include "cmd/pgcheck/pgcheck.h"

typedef struct {
    const pg_plane *plane;
    const pg_cycle *cycle;
    pg_face *parent; /* per face, its parent in the region tree */
    pg_vertex *root; /* per face, the root of the cycle round its subtree; PG_NONE for an outer face */
    pg_preorder order;
    pg_groups by_root;      /* the cycles */
    pg_vertex *latest_root; /* per vertex, the root of the latest path through it */
    pg_dart *to_root;       /* per vertex, the dart by which that path left */
    flow_finder *finder;
} region_tree;

/* Describes the faces of a subtree, with the vertices and edges that touch them. */
typedef struct {
    int32_t components;
    int32_t euler;   /* vertices - edges + faces */
    bool holds_root; /* the root of its cycle is among those vertices */
} subtree;

/* Of the faces round a vertex, the first and the last in preorder. */
typedef struct {
    pg_face first, last;
} face_range;

/* Prepares the counts from which add_up_subtrees gets the vertices and edges of each subtree. A vertex would
 * count once for each of its corners, so for every two of them that are consecutive in preorder, one is
 * subtracted at the lowest common ancestor of their faces. The faces are taken in reverse preorder, which
 * lets Tarjan's offline method find those ancestors.
 *
 * Fills in `round`, and returns the edges grouped by the common ancestor of their two faces. */
static pg_groups visit_corners(pg_context *cx, const region_tree *r, subtree *of, face_range *round)
{
    const pg_plane *const plane = r->plane;
    const uint32_t m = plane->graph.edge_count;
    const pg_groups darts = pg_group(cx, plane->face, 2 * m, plane->face_count);
    pg_face *const visited = PG_NONES(cx, pg_face, plane->face_count), *const ancestor =
                                                                           PG_NEW(cx, pg_face, m);
    for (uint32_t place = plane->face_count; place-- > 0;) {
        const pg_face f = r->order.vertex[place];
        for (uint32_t i = darts.start[f]; i < darts.start[f + 1]; i++) {
            const pg_dart d = darts.item[i];
            face_range *const seen = &round[plane->graph.tail[d]];
            if (seen->last == PG_NONE)
                seen->last = f;
            else
                of[pg_find(visited, seen->first)].euler--;
            seen->first = f;
            /* This is right once both faces have been reached, so the edge's second dart overwrites the
             * first's guess. */
            ancestor[d / 2] = pg_find(visited, plane->face[d ^ 1]);
        }
        const pg_face nearest = r->root[f] == PG_NONE ? PG_NONE : round[r->root[f]].first;
        of[f].holds_root = nearest != PG_NONE && pg_in_subtree(&r->order, f, nearest);
        visited[f] = r->parent[f];
    }
    return pg_group(cx, ancestor, m, plane->face_count);
}

/* Sums the counts over each subtree. A face has as many corners as sides, so by itself it adds just 1 to
 * vertices - edges + faces. An edge with both its faces in the subtree has then been subtracted twice, and is
 * added back. */
static void add_up_subtrees(pg_context *cx, const region_tree *r, subtree *of, pg_groups within)
{
    const pg_face *const face = r->plane->face;
    pg_face *const connected = PG_NONES(cx, pg_face, r->plane->face_count);
    for (uint32_t place = r->plane->face_count; place-- > 0;) {
        const pg_face f = r->order.vertex[place];
        of[f].components++;
        of[f].euler += 1 + (int32_t)(within.start[f + 1] - within.start[f]);
        for (uint32_t i = within.start[f]; i < within.start[f + 1]; i++)
            of[f].components -= pg_join(connected, face[2 * within.item[i]], face[2 * within.item[i] + 1]);
        if (r->parent[f] != PG_NONE) {
            of[r->parent[f]].components += of[f].components;
            of[r->parent[f]].euler += of[f].euler;
        }
    }
}

static bool encloses(const region_tree *r, uint32_t k, pg_face f)
{
    return pg_in_subtree(&r->order, r->cycle[k].inner, f);
}

static bool has_dart(const region_tree *r, uint32_t k, pg_dart d)
{
    return encloses(r, k, r->plane->face[d]) != encloses(r, k, r->plane->face[d ^ 1]);
}

static void check_cycles(const checker *c, const region_tree *r, const pg_graph *dual, uint32_t count)
{
    const pg_mark mark = pg_take_mark(c->cx);
    const pg_weight *const cut = pg_subtree_cuts(c->cx, dual, r->parent);
    subtree *const of = PG_ZEROS(c->cx, subtree, dual->vertex_count);
    face_range *const round = PG_NONES(c->cx, face_range, r->plane->graph.vertex_count);
    add_up_subtrees(c->cx, r, of, visit_corners(c->cx, r, of, round));
    for (uint32_t k = 0; k < count; k++) {
        const pg_cycle *const cycle = &r->cycle[k];
        const subtree inside = of[cycle->inner];
        const face_range at_root = round[cycle->root];
        if (inside.components != 1 || inside.euler != 1)
            refute(c, "cycle %u is not simple", k + 1);
        check_cycle_weight(c, k, cut[cycle->inner]);
        /* The root is on the cycle if it touches a face inside and one outside. The faces inside are a range
         * in preorder, so if any of the root's faces is outside, its first or its last is. */
        if (!inside.holds_root || (encloses(r, k, at_root.first) && encloses(r, k, at_root.last)))
            refute(c, "cycle %u misses its root, '%s'", k + 1, vertex_shown(c, cycle->root).string);
        if (!has_dart(r, k, 2 * cycle->edge))
            refute(c, "cycle %u misses its closing edge, %u", k + 1, cycle->edge + 1);
    }
    pg_release(c->cx, mark);
}

/* Follows cycle k from the tail of a dart, away from the dart, to the root. */
static void follow_path(checker *c, const region_tree *r, uint32_t k, pg_dart d)
{
    const pg_vertex root = r->cycle[k].root;
    for (pg_vertex v; (v = r->plane->graph.tail[d]) != root; d ^= 1) {
        do {
            d = r->plane->next[d];
            if (!may_go_on(c, 1))
                return;
        } while (!has_dart(r, k, d));
        if (r->latest_root[v] == root && r->to_root[v] != d)
            refute(c, "cycle %u leaves the tree of its root at '%s'", k + 1, vertex_shown(c, v).string);
        r->latest_root[v] = root;
        r->to_root[v] = d;
    }
}

static void try_root(checker *c, void *data, pg_vertex root)
{
    const region_tree *const r = data;
    for (uint32_t i = r->by_root.start[root]; i < r->by_root.start[root + 1] && !c->abandoned; i++) {
        const uint32_t k = r->by_root.item[i];
        follow_path(c, r, k, 2 * r->cycle[k].edge);
        follow_path(c, r, k, 2 * r->cycle[k].edge + 1);
    }
}

static void check_roots(checker *c, region_tree *r, uint32_t count)
{
    const uint32_t n = r->plane->graph.vertex_count;
    const pg_mark mark = pg_take_mark(c->cx);
    pg_vertex *const root = PG_NEW(c->cx, pg_vertex, count);
    for (uint32_t k = 0; k < count; k++)
        root[k] = r->cycle[k].root;
    r->by_root = pg_group(c->cx, root, count, n);
    r->latest_root = PG_NONES(c->cx, pg_vertex, n);
    r->to_root = PG_NEW(c->cx, pg_dart, n);
    try_cases(c, "the paths from each vertex form a tree", n, try_root, r);
    pg_release(c->cx, mark);
}

static void try_cycle(checker *c, void *data, uint32_t k)
{
    const region_tree *const r = data;
    pg_weight lighter;
    if (find_lighter_cut(c, r->finder, r->cycle[k].inner, &lighter))
        refute_minimum(c, k, lighter);
}

void check_regions(checker *c, const pg_basis *basis)
{
    const pg_plane *const plane = basis->plane;
    const pg_graph dual = pg_dual_graph(plane);
    const pg_weighted_forest tree = pg_region_tree(c->cx, basis);
    region_tree r = {plane, basis->cycle, tree.parent, .root = PG_NONES(c->cx, pg_vertex, plane->face_count)};
    for (uint32_t k = 0; k < basis->cycle_count; k++)
        r.root[basis->cycle[k].inner] = basis->cycle[k].root;
    r.order = pg_preorder_of(c->cx, r.parent, plane->face_count);
    check_cycles(c, &r, &dual, basis->cycle_count);
    report_proved(c, CYCLES_FIT);
    report_proved(c, CYCLES_SPAN);
    check_roots(c, &r, basis->cycle_count);
    r.finder = flow_finder_of(c->cx, &dual, &(pg_cut_tree){tree.parent, tree.weight});
    try_cases(c, CYCLES_MINIMUM, basis->cycle_count, try_cycle, &r);
}
