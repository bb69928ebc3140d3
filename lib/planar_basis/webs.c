#include "lib/planar_basis/webs.h"

enum { EDGES_PER_LIGHT = 16 }; /* with fewer of the lightest weight, the heights cost more than they save */

/* Dijkstra's algorithm from the first vertex of each component. */
static uint32_t *heights_of(pg_context *cx, const pg_network *network, uint32_t lightest)
{
    uint32_t *height = PG_NONES(cx, uint32_t, network->vertex_count);
    pg_word_heap heap = {0};
    for (pg_vertex landmark = 0; landmark < network->vertex_count; landmark++) {
        if (height[landmark] != PG_NONE)
            continue;
        height[landmark] = 0;
        for (pg_word_push(cx, &heap, landmark); heap.count > 0;) {
            const uint64_t entry = pg_word_pop(&heap);
            const pg_vertex v = (pg_vertex)entry;
            for (uint32_t i = network->first[v]; entry >> 32 == height[v] && i < network->first[v + 1]; i++) {
                const pg_arc arc = network->arc[i];
                const uint64_t onward =
                    PG_MIN((entry >> 32) + (PG_MAX(arc.weight, lightest) - lightest), PG_TOP_HEIGHT);
                if (onward < height[arc.head]) {
                    height[arc.head] = (uint32_t)onward;
                    pg_word_push(cx, &heap, onward << 32 | arc.head);
                }
            }
        }
    }
    pg_free(cx, heap.at);
    return height;
}

pg_webs pg_webs_of(pg_context *cx, const pg_network *network)
{
    pg_webs webs = {PG_MAX_TOTAL, NULL};
    uint64_t count = 0;
    for (pg_edge e = 0; e < network->edge_count; e++) {
        const pg_weight weight = network->length[e] >> 32;
        if (weight > 0 && weight <= webs.lightest) {
            count = weight < webs.lightest ? 1 : count + 1;
            webs.lightest = weight;
        }
    }
    if (count * EDGES_PER_LIGHT >= network->edge_count && webs.lightest < UINT32_MAX)
        webs.height = heights_of(cx, network, (uint32_t)webs.lightest);
    return webs;
}
