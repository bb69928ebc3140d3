/* Saves the memory of a plane graph while its map is searched. */
#include "lib/shortcuts/steps.h"

enum { AHEAD = 16 }; /* Prefetching looks so many edges ahead. */

typedef struct {
    const pg_map *map;
    const pg_plane *plane;
} refilling;

void pg_vacate_plane(const pg_plane *plane)
{
    const size_t m = plane->graph.edge_count;
    pg_vacate(plane->graph.weight, m * sizeof(pg_weight));
    pg_vacate(plane->graph.tail, 2 * m * sizeof(pg_vertex));
    pg_vacate(plane->next, 2 * m * sizeof(pg_dart));
    pg_vacate(plane->face, 2 * m * sizeof(pg_face));
}

static void refill_edges(void *data, uint32_t begin, uint32_t end)
{
    const refilling *r = data;
    const pg_map *const map = r->map;
    const pg_network *const network = &map->network;
    pg_weight *const weight = (pg_weight *)r->plane->graph.weight;
    pg_vertex *const tail = (pg_vertex *)r->plane->graph.tail;
    pg_dart *const next = (pg_dart *)r->plane->next;
    pg_face *const face = (pg_face *)r->plane->face;
    for (pg_edge e = begin; e < end; e++) {
        const pg_dart ahead = network->given[PG_MIN(e + AHEAD, end - 1)];
        __builtin_prefetch(&weight[ahead / 2], 1);
        __builtin_prefetch(&tail[ahead], 1);
        __builtin_prefetch(&next[ahead], 1);
        __builtin_prefetch(&face[ahead], 1);
        weight[network->given[e] / 2] = pg_edge_length(network, e) >> 32;
        for (pg_dart d = 2 * e; d < 2 * e + 2; d++) {
            const pg_dart given = pg_given_dart(network, d);
            tail[given] = pg_given_vertex(map, network->tail[d]);
            face[given] = map->given_face[map->face[d]];
            next[given ^ 1] = pg_given_dart(network, map->along[d]);
        }
    }
}

void pg_refill_plane(pg_context *cx, const pg_map *map, const pg_plane *plane)
{
    pg_in_slices(cx, map->network.edge_count, refill_edges, &(refilling){map, plane});
}
