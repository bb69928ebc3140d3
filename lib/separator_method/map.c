#include "lib/separator_method/map.h"

enum { AHEAD = 16 }; /* Prefetching looks so many edges ahead. */

typedef struct {
    const pg_plane *plane;
    pg_map map;        /* The arrays below are its own, while they are written. */
    pg_dart *new_dart; /* Per given edge, what its forward dart is in the network. */
    pg_dart *along, *entry;
    pg_face *face, *beyond, *given_face;
    pg_rough_weight *boundary;
} layout;

static void note_new_darts(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    const pg_dart *const given = l->map.network.given;
    for (pg_edge e = begin; e < end; e++)
        l->new_dart[given[e] / 2] = 2 * e + given[e] % 2;
}

static void link_darts(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    const pg_dart *const given = l->map.network.given, *const next = l->plane->next;
    for (pg_edge e = begin; e < end; e++) {
        if (e + 2 * AHEAD < end) {
            __builtin_prefetch(&next[given[e + 2 * AHEAD]]);
            __builtin_prefetch(&l->new_dart[next[given[e + AHEAD]] / 2]);
            __builtin_prefetch(&l->new_dart[next[given[e + AHEAD] ^ 1] / 2]);
        }
        for (uint32_t side = 0; side < 2; side++) {
            const pg_dart after = next[given[e] ^ side ^ 1];
            l->along[2 * e + side] = l->new_dart[after / 2] ^ (after % 2);
            l->face[2 * e + side] = PG_NONE;
        }
        l->beyond[e] = PG_NONE;
    }
}

static void enter_face(layout *l, pg_dart entry, pg_face f)
{
    for (pg_dart d = entry; l->face[d] == PG_NONE; d = l->along[d])
        l->face[d] = f;
    l->entry[f] = entry;
}

/* Numbers the faces depth first. The tour walks along each face, and crosses an edge where that leads to a
 * new face, or back from one. */
static void tour_faces(pg_context *cx, void *data)
{
    (void)cx;
    layout *const l = data;
    uint32_t count = 0;
    for (pg_dart start = 0; start < 2 * l->map.network.edge_count; start++) {
        if (l->face[start] != PG_NONE)
            continue;
        enter_face(l, start, count++);
        pg_dart d = start;
        do {
            const bool is_new = l->face[d ^ 1] == PG_NONE;
            if (is_new)
                enter_face(l, d ^ 1, count++);
            if (is_new || l->beyond[d / 2] != PG_NONE) {
                l->beyond[d / 2] = count;
                d ^= 1;
            }
            d = l->along[d];
        } while (d != start);
    }
    l->map.face_count = count;
}

static void list_arcs(pg_context *cx, void *data)
{
    pg_list_arcs(cx, &((layout *)data)->map.network);
}

pg_length pg_boundary_of(const pg_map *map, pg_face f)
{
    pg_length length = 0;
    pg_dart d = map->entry[f];
    do {
        length += map->face[d ^ 1] != f ? pg_edge_length(&map->network, d / 2) : 0;
        d = map->along[d];
    } while (d != map->entry[f]);
    return length;
}

static void describe_faces(void *data, uint32_t begin, uint32_t end)
{
    const layout *l = data;
    for (pg_face f = begin; f < end; f++)
        l->boundary[f] = pg_rough(pg_boundary_of(&l->map, f) >> 32);
    for (pg_face f = begin; f < end; f++)
        l->given_face[f] = l->plane->face[pg_given_dart(&l->map.network, l->entry[f])];
}

pg_map pg_map_of(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    const uint32_t m = plane->graph.edge_count;
    layout l = {plane, .map = {pg_edges_in_order(cx, &plane->graph, order), .order = order}};
    l.new_dart = PG_NEW(cx, pg_dart, m);
    l.map.along = l.along = PG_NEW(cx, pg_dart, 2 * m);
    l.map.face = l.face = PG_NEW(cx, pg_face, 2 * m);
    l.map.beyond = l.beyond = PG_NEW(cx, pg_face, m);
    l.map.entry = l.entry = PG_NEW(cx, pg_dart, plane->face_count);
    pg_in_slices(cx, m, note_new_darts, &l);
    pg_in_slices(cx, m, link_darts, &l);
    pg_free(cx, l.new_dart);
    pg_at_once(cx, m, tour_faces, list_arcs, &l);
    l.map.boundary = l.boundary = PG_NEW(cx, pg_rough_weight, l.map.face_count);
    l.map.given_face = l.given_face = PG_NEW(cx, pg_face, l.map.face_count);
    pg_in_slices(cx, l.map.face_count, describe_faces, &l);
    return l.map;
}

/* A basis cycle is the shortest between some two faces, and the boundary of either separates them. So none is
 * longer than the second longest boundary. The rough weights tell which few faces may have that. */
pg_length pg_longest_needed(const pg_map *map)
{
    pg_rough_weight heaviest = 0, second = 0;
    for (pg_face f = 0; f < map->face_count; f++) {
        second = PG_MAX(second, PG_MIN(heaviest, map->boundary[f]));
        heaviest = PG_MAX(heaviest, map->boundary[f]);
    }
    pg_length longest = 0, next = 0;
    for (pg_face f = 0; f < map->face_count; f++) {
        const pg_length boundary = map->boundary[f] >= second ? pg_boundary_of(map, f) : 0;
        next = PG_MAX(next, PG_MIN(longest, boundary));
        longest = PG_MAX(longest, boundary);
    }
    return next;
}
