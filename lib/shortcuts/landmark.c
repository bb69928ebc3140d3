/* Potentials for graphs with flat areas: large sets of edges that all have the lightest weight, as in a
 * picture.
 *
 * A search would flood the flat area on each side of a heavy wall to learn that the wall must be crossed
 * again. A landmark tells it so at once, as in Goldberg and Harrelson's ALT. A vertex's potential is its
 * distance from the landmark with the lightest weight taken off every edge, so it is constant on a flat area.
 */
#include "lib/shortcuts/corridor.h"

/* Potentials save more than they cost only if one in so many edges has the lightest weight. */
enum { EDGES_PER_LIGHT = 16 };

/* Dijkstra's algorithm from the landmarks, which are the first vertices of the components. */
static uint32_t *potentials_of(pg_context *cx, const pg_network *network, uint32_t lightest)
{
    uint32_t *potential = PG_NONES(cx, uint32_t, network->vertex_count);
    pg_word_heap heap = {0};
    for (pg_vertex landmark = 0; landmark < network->vertex_count; landmark++) {
        if (potential[landmark] != PG_NONE)
            continue;
        potential[landmark] = 0;
        for (pg_word_push(cx, &heap, landmark); heap.count > 0;) {
            const uint64_t entry = pg_word_pop(&heap);
            const pg_vertex v = (pg_vertex)entry;
            for (uint32_t i = network->first[v]; entry >> 32 == potential[v] && i < network->first[v + 1];
                 i++) {
                const pg_neighbour arc = network->arc[i];
                const uint64_t onward =
                    PG_MIN((entry >> 32) + (PG_MAX(network->small_weight[arc.dart / 2], lightest) - lightest),
                           PG_TOP_POTENTIAL);
                if (onward < potential[arc.head]) {
                    potential[arc.head] = (uint32_t)onward;
                    pg_word_push(cx, &heap, onward << 32 | arc.head);
                }
            }
        }
    }
    pg_free(cx, heap.at);
    return potential;
}

pg_landmark pg_landmark_of(pg_context *cx, const pg_network *network)
{
    pg_landmark landmark = {.lightest = PG_MAX_TOTAL};
    uint64_t count = 0;
    for (pg_edge e = 0; e < network->edge_count; e++) {
        const pg_weight weight = pg_edge_length(network, e) >> 32;
        landmark.has_zeros |= weight == 0;
        if (weight > 0 && weight <= landmark.lightest) {
            count = weight < landmark.lightest ? 1 : count + 1;
            landmark.lightest = weight;
        }
    }
    if (count * EDGES_PER_LIGHT >= network->edge_count && landmark.lightest < UINT32_MAX)
        landmark.potential = potentials_of(cx, network, (uint32_t)landmark.lightest);
    return landmark;
}
