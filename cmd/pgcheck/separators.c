/* Separation, balance, size and curves.
 *
 * A curve can run from one vertex to the next without crossing an edge of its piece just if the two share a
 * face once the separators above are gone. Deleting an edge joins its two faces, so one pass from the top
 * down has the faces of every piece. */
#include "cmd/pgcheck/checks.h"

static uint32_t own_start(const pg_separators *tree, uint32_t p)
{
    return p > 0 ? tree->piece[p - 1].end : 0;
}

/* Returns, per piece, where it starts in the order, with the pieces below it. */
static uint32_t *piece_starts(pg_context *cx, const pg_separators *tree)
{
    uint32_t *const start = PG_NONES(cx, uint32_t, tree->piece_count);
    for (uint32_t p = 0; p < tree->piece_count; p++) {
        const uint32_t parent = tree->piece[p].parent;
        start[p] = PG_MIN(start[p], own_start(tree, p));
        if (parent != PG_NONE)
            start[parent] = PG_MIN(start[parent], start[p]);
    }
    return start;
}

static void check_separation(const judge *j, const pg_graph *graph, const pg_separators *tree,
                             const uint32_t *start)
{
    struct {
        uint32_t place, piece;
    } *const of = pg_filled(j->cx, graph->vertex_count, sizeof *of, 0);
    for (uint32_t place = 0, p = 0; place < graph->vertex_count; place++) {
        while (tree->piece[p].end <= place)
            p++;
        of[tree->order[place]].place = place;
        of[tree->order[place]].piece = p;
    }
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        const pg_vertex u = graph->tail[d], v = graph->tail[d ^ 1];
        if (of[u].place < start[of[v].piece])
            refute(j, "edge %u joins pieces %u and %u, and neither is below the other", d / 2 + 1,
                   of[u].piece + 1, of[v].piece + 1);
    }
}

static void check_bounds(const judge *j, const pg_separators *tree, const uint32_t *start)
{
    uint32_t *const sides = PG_ZEROS(j->cx, uint32_t, tree->piece_count);
    for (uint32_t p = 0; p < tree->piece_count; p++) {
        const pg_piece *const piece = &tree->piece[p];
        const uint32_t size = piece->end - start[p], length = piece->end - own_start(tree, p);
        if (piece->curve && (uint64_t)length * length > 25 * (uint64_t)size)
            refute(j, "the curve of piece %u has %u vertices, more than 5 sqrt(%u)", p + 1, length, size);
        if (piece->parent == PG_NONE || !tree->piece[piece->parent].curve)
            continue;
        const uint32_t whole = tree->piece[piece->parent].end - start[piece->parent];
        if (4 * size > 3 * whole)
            refute(j, "piece %u has %u of its parent's %u vertices, more than 3/4", p + 1, size, whole);
        if (++sides[piece->parent] > 2)
            refute(j, "the curve of piece %u has more than two sides", piece->parent + 1);
    }
}

typedef struct {
    const pg_plane *plane;
    pg_groups darts;
    uint32_t *up;       /* sets of faces */
    pg_vertex *visitor; /* per set, the latest vertex to mark it */
} remnant;

static bool share_a_face(const remnant *left, pg_vertex u, pg_vertex v)
{
    const pg_groups darts = left->darts;
    for (uint32_t i = darts.start[u]; i < darts.start[u + 1]; i++)
        left->visitor[pg_find(left->up, left->plane->face[darts.item[i]])] = u;
    for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++)
        if (left->visitor[pg_find(left->up, left->plane->face[darts.item[i]])] == u)
            return true;
    return u == v;
}

static void delete_vertex(const remnant *left, pg_vertex v)
{
    const pg_face *const face = left->plane->face;
    for (uint32_t i = left->darts.start[v]; i < left->darts.start[v + 1]; i++)
        pg_join(left->up, face[left->darts.item[i]], face[left->darts.item[i] ^ 1]);
}

/* Returns whether there are any. */
static bool check_curves(const judge *j, const pg_plane *plane, const pg_separators *tree)
{
    const remnant left = {
        plane, pg_group(j->cx, plane->graph.tail, 2 * plane->graph.edge_count, plane->graph.vertex_count),
        PG_NONES(j->cx, uint32_t, plane->face_count), PG_NONES(j->cx, pg_vertex, plane->face_count)};
    bool any = false;
    for (uint32_t p = tree->piece_count; p-- > 0;) {
        const uint32_t first = own_start(tree, p), end = tree->piece[p].end;
        any |= tree->piece[p].curve;
        for (uint32_t i = first; i < end && tree->piece[p].curve; i++) {
            const pg_vertex u = tree->order[i], v = tree->order[i + 1 < end ? i + 1 : first];
            if (!share_a_face(&left, u, v))
                refute(j, "the curve of piece %u must cross an edge to get from '%s' to '%s'", p + 1,
                       vertex_shown(j, u).string, vertex_shown(j, v).string);
        }
        for (uint32_t i = first; i < end; i++)
            delete_vertex(&left, tree->order[i]);
    }
    return any;
}

void check_separators(judge *j)
{
    const pg_plane *const plane = &j->sides[j->side];
    const pg_separators *const tree = j->doc->separators[j->side];
    const uint32_t *const start = piece_starts(j->cx, tree);
    check_separation(j, &plane->graph, tree, start);
    proved(j, tree->piece_count > 1 ? "the pieces are separated" : "the order has every vertex once");
    check_bounds(j, tree, start);
    if (plane->next && check_curves(j, plane, tree))
        proved(j, "the curves are short, balanced and closed, and cross no edge");
}
