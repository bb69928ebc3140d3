/* Turns the sides that the planarity test has given the arcs into the order of the darts round each vertex.
 *
 * After the dart to its parent, a vertex has its left arcs from the innermost out, and then its right arcs
 * from the outermost in. A branch that returns to no ancestor of the vertex only hangs from it, and could go
 * anywhere. It goes between the left and the right arcs, where the face tends to be large.
 *
 * A second depth-first search takes the arcs in that order. When it meets a back arc, it also places the
 * arc's other end: at the ancestor, beside the tree arc of the branch that it comes from, on its own side,
 * and before those that came earlier. */
#include "lib/plane/palm.h"

/* Darts linked by `next`; `first` is PG_NONE if there are none. */
typedef struct {
    pg_dart first, last;
} dart_list;

static const dart_list no_darts = {PG_NONE, PG_NONE};

enum { LEFT, HANGING, RIGHT }; /* the three passes over a node's arcs */

/* A node on the path from the root. */
typedef struct {
    uint32_t node, turn; /* `turn` counts the arcs looked at, in all passes */
    dart_list done;      /* its darts before the current branch */
    /* The darts at this node that belong to that branch. The first list has the back arcs that arrive on the
     * right, and the second those that arrive on the left, followed by the tree arc. */
    dart_list branch[2];
} path_node;

static dart_list single(pg_dart d)
{
    return (dart_list){d, d};
}

static dart_list splice(pg_dart *next, dart_list a, dart_list b)
{
    if (a.first == PG_NONE || b.first == PG_NONE)
        return a.first == PG_NONE ? b : a;
    next[a.last] = b.first;
    return (dart_list){a.first, b.last};
}

/* Works out an arc's side by following its references. The arcs on the way then refer straight to the right
 * side, so that none is followed twice, and their `opposite` means left. */
static void resolve_side(const pg_palm *palm, uint32_t arc)
{
    bool left = false;
    for (uint32_t a = arc; a != PG_NONE; a = palm->reference[a])
        left ^= palm->opposite[a];
    for (uint32_t reference; arc != PG_NONE; arc = reference) {
        const bool opposite = palm->opposite[arc];
        reference = palm->reference[arc];
        palm->reference[arc] = PG_NONE;
        palm->opposite[arc] = left;
        left ^= opposite;
    }
}

/* Returns the node's next arc in the order round it, or PG_NONE. The first pass takes the left arcs
 * backwards, the second the hanging ones, and the third the right ones. */
static uint32_t take_arc(const pg_palm *palm, path_node *f, uint32_t height)
{
    const uint32_t start = palm->start[f->node], count = palm->start[f->node + 1] - start;
    while (f->turn < 3 * count) {
        const uint32_t turn = f->turn++, pass = (turn >= count) + (turn >= 2 * count ? 1U : 0);
        const uint32_t arc = start + (pass == LEFT ? count - 1 - turn : turn - pass * count);
        const uint32_t side = palm->opposite[arc] ? LEFT : RIGHT;
        if (pass == (pg_lowpoint(palm, arc) >= height ? HANGING : side))
            return arc;
    }
    return PG_NONE;
}

static void embed_tree(const pg_palm *palm, uint32_t root, path_node *path, pg_dart *next)
{
    path[0] = (path_node){.node = root, .done = no_darts};
    for (uint32_t height = 0;;) {
        path_node *f = &path[height];
        const uint32_t arc = take_arc(palm, f, height);
        if (arc == PG_NONE) {
            /* Splicing a list to itself closes it into a ring. */
            splice(next, f->done, f->done);
            if (height == 0)
                return;
            f = &path[--height];
            f->done = splice(next, f->done, splice(next, f->branch[true], f->branch[false]));
            continue;
        }
        const uint32_t target = palm->arc[arc] & INT32_MAX;
        if (palm->arc[arc] >> PG_TREE_BIT & 1) {
            f->branch[true] = single(palm->entry[target]);
            f->branch[false] = no_darts;
            path[++height] = (path_node){.node = target, .done = single(palm->entry[target] ^ 1)};
        } else {
            dart_list *arrived = &path[pg_lowpoint(palm, arc)].branch[palm->opposite[arc]];
            *arrived = splice(next, single(target ^ 1), *arrived);
            f->done = splice(next, f->done, single(target));
        }
    }
}

/* Puts each loop, with nothing inside it, after some dart of its vertex. */
static void add_loops(pg_context *cx, const pg_graph *graph, pg_dart *next)
{
    pg_dart *some = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (graph->tail[d] != graph->tail[d ^ 1])
            some[graph->tail[d]] = d;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const pg_vertex v = graph->tail[d];
        if (v != graph->tail[d + 1])
            continue;
        next[d] = d + 1;
        next[d + 1] = some[v] == PG_NONE ? d : next[some[v]];
        if (some[v] != PG_NONE)
            next[some[v]] = d;
        some[v] = d + 1;
    }
}

bool pg_find_rotation(pg_context *cx, const pg_graph *graph, pg_dart *next)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_palm palm;
    const bool planar = pg_left_right_test(cx, graph, &palm);
    if (planar) {
        const uint32_t arcs = palm.start[palm.node_count];
        for (uint32_t arc = 0; arc < arcs; arc++)
            resolve_side(&palm, arc);
        path_node *path = PG_NEW(cx, path_node, palm.height);
        for (uint32_t node = 0; node < palm.node_count; node++)
            if (palm.entry[node] == PG_NONE)
                embed_tree(&palm, node, path, next);
        if (arcs < graph->edge_count)
            add_loops(cx, graph, next);
    }
    pg_release(cx, mark);
    return planar;
}
