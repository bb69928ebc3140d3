/* How long a basis cycle can be, given its root.
 *
 * The root's piece is its component once the vertices later in the order are gone. A face of the piece is a
 * true face of the graph or a hole. A basis cycle is the shortest that parts some two faces, so it is no
 * longer than either's boundary. If the piece has one hole at most, one of the two is a true face of the
 * piece. */
#include "lib/planar_basis/roots.h"

typedef struct {
    int32_t extra_holes; /* beyond one; by Euler's formula, its independent cycles less its true faces */
    uint32_t arcs;
} piece;

pg_bounds pg_bounds_of(pg_context *cx, const pg_atlas *atlas)
{
    const pg_network *network = &atlas->network;
    const uint32_t n = network->vertex_count;
    pg_length *longest = PG_ZEROS(cx, pg_length, n); /* per root, among the true faces of its piece */
    const pg_mark mark = pg_take_mark(cx);
    piece *pieces = PG_ZEROS(cx, piece, n);
    bool *seen = PG_ZEROS(cx, bool, atlas->face_count), *closes = PG_ZEROS(cx, bool, n);
    for (pg_dart d = 0; d < 2 * network->edge_count; d++) {
        const pg_face f = atlas->face[d];
        const pg_vertex last = network->tail[d & ~1U];
        if (seen[f])
            continue;
        seen[f] = true;
        pieces[last].extra_holes--;
        longest[last] = PG_MAX(longest[last], atlas->boundary[f]);
    }

    uint32_t *up = PG_NONES(cx, uint32_t, n);
    for (pg_edge e = network->edge_count; e-- > 0;) {
        const pg_vertex root = network->tail[2 * e], below = pg_find(up, network->tail[2 * e + 1]);
        if (below == root) {
            closes[root] = true;
            pieces[root].extra_holes++;
        } else {
            up[below] = root;
            pieces[root].extra_holes += pieces[below].extra_holes;
            pieces[root].arcs += pieces[below].arcs;
            longest[root] = PG_MAX(longest[root], longest[below]);
        }
        pieces[root].arcs += 2;
    }

    pg_bounds bounds = {longest, 0};
    for (pg_vertex v = 0; v < n; v++) {
        if (!closes[v])
            longest[v] = 0;
        else if (pieces[v].extra_holes > 0)
            longest[v] = PG_ENDLESS;
        bounds.most_work += longest[v] ? pieces[v].arcs : 0;
    }
    pg_release(cx, mark);
    return bounds;
}
