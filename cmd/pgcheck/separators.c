/* Checks that the pieces are separated, and that each curve is short, balanced and closed.
 *
 * A curve can run from one vertex to the next without crossing an edge of its piece just if the two share a
 * face once the separators above are gone. Deleting an edge joins its two faces, so one pass from the top
 * down has the faces of every piece. */
#include "cmd/pgcheck/pgcheck.h"

/* Returns where the vertices of the piece itself start in the order. */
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

static void check_separation(const checker *c, const pg_separators *tree, const uint32_t *start)
{
    uint32_t *const piece_of = PG_ZEROS(c->cx, uint32_t, c->graph->vertex_count);
    for (uint32_t p = 0; p < tree->piece_count; p++)
        for (uint32_t i = own_start(tree, p); i < tree->piece[p].end; i++)
            piece_of[tree->order[i]] = p;
    for (pg_dart d = 0; d < 2 * c->graph->edge_count; d++) {
        const uint32_t p = piece_of[c->graph->tail[d]], q = piece_of[c->graph->tail[d ^ 1]];
        /* Pieces are in postorder, so one that lies before q and all below q is neither above nor below
         * it. */
        if (own_start(tree, p) < start[q])
            refute(c, "edge %u joins pieces %u and %u, and neither is below the other", d / 2 + 1, p + 1,
                   q + 1);
    }
}

/* These are the bounds that pgsep promises: 5 sqrt(n) for a curve, and 3n/4 for each of its sides. */
static void check_bounds(const checker *c, const pg_separators *tree, const uint32_t *start)
{
    uint32_t *const sides = PG_ZEROS(c->cx, uint32_t, tree->piece_count);
    for (uint32_t p = 0; p < tree->piece_count; p++) {
        const pg_piece *const piece = &tree->piece[p];
        const uint32_t size = piece->end - start[p], length = piece->end - own_start(tree, p);
        if (piece->curve && (uint64_t)length * length > 25 * (uint64_t)size)
            refute(c, "the curve of piece %u has %u vertices, more than 5 sqrt(%u)", p + 1, length, size);
        if (piece->parent == PG_NONE || !tree->piece[piece->parent].curve)
            continue;
        const uint32_t whole = tree->piece[piece->parent].end - start[piece->parent];
        if (4 * size > 3 * whole)
            refute(c, "piece %u has %u of its parent's %u vertices, more than 3/4", p + 1, size, whole);
        if (++sides[piece->parent] > 2)
            refute(c, "the curve of piece %u has more than two sides", piece->parent + 1);
    }
}

/* The faces that are left once some vertices have been deleted. */
typedef struct {
    const pg_plane *plane;
    pg_groups darts;
    uint32_t *up;       /* sets of faces */
    pg_vertex *visitor; /* per set, the latest vertex that share_a_face has found on it */
} merged_faces;

static bool share_a_face(const merged_faces *faces, pg_vertex u, pg_vertex v)
{
    const pg_groups darts = faces->darts;
    for (uint32_t i = darts.start[u]; i < darts.start[u + 1]; i++)
        faces->visitor[pg_find(faces->up, faces->plane->face[darts.item[i]])] = u;
    for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++)
        if (faces->visitor[pg_find(faces->up, faces->plane->face[darts.item[i]])] == u)
            return true;
    return u == v;
}

static void delete_vertex(const merged_faces *faces, pg_vertex v)
{
    const pg_face *const face = faces->plane->face;
    for (uint32_t i = faces->darts.start[v]; i < faces->darts.start[v + 1]; i++)
        pg_join(faces->up, face[faces->darts.item[i]], face[faces->darts.item[i] ^ 1]);
}

/* Returns whether any piece has a curve. */
static bool check_curves(const checker *c, const pg_plane *plane, const pg_separators *tree)
{
    const merged_faces faces = {
        plane, pg_group(c->cx, plane->graph.tail, 2 * plane->graph.edge_count, plane->graph.vertex_count),
        PG_NONES(c->cx, uint32_t, plane->face_count), PG_NONES(c->cx, pg_vertex, plane->face_count)};
    bool any = false;
    for (uint32_t p = tree->piece_count; p-- > 0;) {
        const uint32_t first = own_start(tree, p), end = tree->piece[p].end;
        any |= tree->piece[p].curve;
        for (uint32_t i = first; i < end && tree->piece[p].curve; i++) {
            const pg_vertex u = tree->order[i], v = tree->order[i + 1 < end ? i + 1 : first];
            if (!share_a_face(&faces, u, v))
                refute(c, "the curve of piece %u must cross an edge to get from '%s' to '%s'", p + 1,
                       vertex_shown(c, u).string, vertex_shown(c, v).string);
        }
        for (uint32_t i = first; i < end; i++)
            delete_vertex(&faces, tree->order[i]);
    }
    return any;
}

void check_separators(checker *c)
{
    const pg_plane *const plane = plane_on(c->cx, c->doc, c->side);
    const pg_separators *const tree = c->doc->separators[c->side];
    const uint32_t *const start = piece_starts(c->cx, tree);
    check_separation(c, tree, start);
    report_proved(c, tree->piece_count > 1 ? "the pieces are separated" : "the order has every vertex once");
    check_bounds(c, tree, start);
    if (plane && check_curves(c, plane, tree))
        report_proved(c, "the curves are short, balanced and closed, and cross no edge");
}
