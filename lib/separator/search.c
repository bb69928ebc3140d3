/* Breadth-first search in the radial graph of a piece. */
#include "lib/separator/radial.h"

/* Adds root's component to the queue, a face at a time, and returns the queue's new length. It goes round
 * each vertex from where it came in, so that the children are in the order of an Euler tour. */
static uint32_t search_component(pg_radial *piece, pg_vertex root, pg_vertex *queue, uint32_t count)
{
    pg_corner *corner = piece->corner;
    piece->vertex[root].level = 0;
    piece->vertex[root].entry = piece->vertex[root].first;
    queue[count++] = root;
    for (uint32_t i = count - 1; i < count; i++) {
        const pg_radial_vertex *from = &piece->vertex[queue[i]];
        for (uint32_t left = from[1].first - from[0].first, entry = from->entry; left-- > 0;
             entry = entry + 1 < from[1].first ? entry + 1 : from[0].first) {
            for (uint32_t c = entry; !corner[c].reached; c = corner[c].along) {
                pg_radial_vertex *to = &piece->vertex[corner[c].vertex];
                const bool is_new = to->level == PG_NONE;
                corner[c].reached = true;
                corner[c].in_tree = is_new || c == entry;
                if (is_new) {
                    to->level = from->level + 1;
                    to->up = queue[i];
                    to->entry = c;
                    queue[count++] = corner[c].vertex;
                }
            }
        }
    }
    return count;
}

/* Most fundamental cycles pass through the root, so the root usually ends up in the separator. A vertex of
 * degree above 2 sqrt(n) is best put there early, and so becomes the root in place of the first vertex. */
pg_vertices pg_search_radial(pg_radial *piece, pg_vertex *queue)
{
    const uint32_t n = piece->vertex_count;
    pg_vertex root = 0;
    for (pg_vertex v = 1; v < n; v++) {
        const uint64_t degree = pg_corner_count(piece, v);
        if (degree * degree > 4 * (uint64_t)n && degree > pg_corner_count(piece, root))
            root = v;
    }
    pg_vertices largest = {queue, 0};
    piece->is_breadth_first = true;
    for (uint32_t count = 0, untried = 0; count < n; root = untried++) {
        const uint32_t begin = count;
        if (piece->vertex[root].level == PG_NONE)
            count = search_component(piece, root, queue, count);
        if (count - begin > largest.count)
            largest = (pg_vertices){queue + begin, count - begin};
    }
    return largest;
}
