/* Finds links of which the shortest cycle between two faces has exactly one, as Itai and Shiloach do.
 *
 * Take the shortest path from a vertex of one face to a vertex of the other. Between any two of its vertices,
 * a basis cycle follows their shortest path, so what it shares with this path is all in one piece. It thus
 * has at most two of the edges that leave the path. If the links are among those, an odd number of them can
 * only be one. */
#include "lib/shortcuts/between.h"

/* Adds a link to a path of faces, or cuts off the loop if it leads to a face that is on the path already. */
static void cross(pg_between *b, pg_dart_list *links, pg_dart d)
{
    const pg_face *const face = b->map->face;
    if (pg_has_bit(b->is_passed, face[d ^ 1])) {
        for (pg_face at = face[d]; at != face[d ^ 1]; at = face[links->at[--links->count]])
            pg_flip_bit(b->is_passed, at);
    } else {
        pg_flip_bit(b->is_passed, face[d ^ 1]);
        PG_PUSH(b->corridor.cx, *links, d);
    }
}

/* Turns round each vertex of the path, crossing its edges, until it comes to the path's next dart. */
void pg_straighten_links(pg_between *b, pg_dart first, pg_dart last, pg_dart_list *links)
{
    const pg_face *const face = b->map->face;
    pg_search_between_darts(&b->corridor, first ^ 1, last);
    pg_path_in_corridor(&b->corridor, first ^ 1, last, &b->walk);
    links->count = 0;
    pg_flip_bit(b->is_passed, face[first]);
    size_t passed = 0;
    for (pg_dart d = first; face[d] != face[last ^ 1]; b->corridor.work++) {
        const bool on_path = passed < b->walk.count && d == b->walk.at[passed];
        if (!on_path)
            cross(b, links, d);
        passed += on_path;
        d = b->map->along[on_path ? d : d ^ 1];
    }
    pg_flip_bit(b->is_passed, face[first]);
    for (size_t i = 0; i < links->count; i++)
        pg_flip_bit(b->is_passed, face[links->at[i] ^ 1]);
}
