/* Finds the embedding that the faces of a mesh give. Once the faces are wound alike, each corner of one says
 * which dart follows which round a vertex. The faces at a vertex must then form one fan, which is closed
 * across the boundary if it is open. */
#include "formats/shapes/shapes.h"

/* Returns disjoint sets in which 2f is face f as it is written, and 2f + 1 that face turned over. Neighbours
 * that use their edge in opposite directions are wound alike, and are joined. */
static uint32_t *windings_of(pg_context *cx, const pg_dart *dart, const uint32_t *face, uint32_t sides,
                             uint32_t edge_count)
{
    uint32_t *const up = PG_NONES(cx, uint32_t, 2 * sides), *const last_side =
                                                                PG_NONES(cx, uint32_t, edge_count);
    for (uint32_t s = 0; s < sides; s++) {
        if (face[s] == PG_NONE)
            continue;
        const uint32_t other = last_side[dart[s] / 2];
        for (uint32_t turned = 0; other != PG_NONE && turned < 2; turned++)
            pg_join(up, 2 * face[s] + turned, 2 * face[other] + (turned ^ (dart[s] == dart[other])));
        last_side[dart[s] / 2] = s;
    }
    pg_free(cx, last_side);
    return up;
}

/* Closes each open fan, and lists a dart of each component's first boundary. Returns false if some vertex has
 * more than one fan. */
static bool close_fans(pg_context *cx, const pg_graph *graph, pg_dart *next, pg_edges *outer)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const component = pg_components(cx, graph);
    bool *const bounded = PG_ZEROS(cx, bool, graph->vertex_count);
    pg_dart *const start = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (start[graph->tail[d]] == PG_NONE || next[d ^ 1] == PG_NONE)
            start[graph->tail[d]] = d;
    uint32_t reached = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (start[v] == PG_NONE)
            continue;
        pg_dart d = start[v];
        for (reached++; next[d] != PG_NONE && next[d] != start[v]; reached++)
            d = next[d];
        if (next[d] == PG_NONE && !bounded[component[v]]) {
            bounded[component[v]] = true;
            PG_PUSH(cx, *outer, start[v]);
        }
        next[d] = start[v];
    }
    pg_release(cx, mark);
    return reached == 2 * graph->edge_count;
}

/* Each surface is wound as its first face is written, since a disjoint set is named by its lowest member. */
const pg_plane *plane_of_faces(pg_context *cx, const pg_graph *graph, const pg_dart *dart,
                               const uint32_t *face, uint32_t sides)
{
    pg_dart *const next = PG_NONES(cx, pg_dart, 2 * graph->edge_count);
    uint32_t *const winding = windings_of(cx, dart, face, sides, graph->edge_count);
    bool oriented = true;
    for (uint32_t s = 0; s < sides; s++) {
        if (face[s] == PG_NONE)
            continue;
        const uint32_t following = s + 1 < sides && face[s + 1] == face[s] ? s + 1 : face[s];
        const pg_dart corner[2] = {dart[following], dart[s] ^ 1};
        const bool turned = pg_find(winding, 2 * face[s]) % 2;
        oriented &= next[corner[turned]] == PG_NONE;
        next[corner[turned]] = corner[!turned];
    }
    pg_free(cx, winding);
    pg_edges outer = PG_NEW_LIST(cx);
    return oriented && close_fans(cx, graph, next, &outer)
               ? pg_plane_of(cx, graph, next, outer.at, outer.count)
               : NULL;
}
