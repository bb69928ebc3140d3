/* Building a graph, and the random numbers. */
#include "cmd/pggen/pggen.h"

void add_vertex(generator *g, int64_t x, int64_t y)
{
    PG_PUSH(g->cx, g->point, (int_point){x, y});
}

void add_edge(generator *g, pg_vertex u, pg_vertex v, pg_weight weight)
{
    PG_PUSH(g->cx, g->tail, u);
    PG_PUSH(g->cx, g->tail, v);
    PG_PUSH(g->cx, g->weight, weight);
}

/* Fisher and Yates's method, inside out. */
static uint32_t *random_order(generator *g, size_t count)
{
    uint32_t *const order = PG_ZEROS(g->cx, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t other = uniform_below(g, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    return order;
}

void shuffle(generator *g)
{
    const generator old = *g;
    const uint32_t *const number = random_order(g, old.point.count);
    const pg_edge *const order = random_order(g, old.weight.count);
    *g = (generator){.cx = g->cx, .state = g->state};
    PG_SET_COUNT(g->cx, g->point, old.point.count);
    for (pg_vertex v = 0; v < old.point.count; v++)
        g->point.at[number[v]] = old.point.at[v];
    for (size_t i = 0; i < old.weight.count; i++) {
        const pg_edge e = order[i];
        add_edge(g, number[old.tail.at[2 * e]], number[old.tail.at[2 * e + 1]], old.weight.at[e]);
    }
}

/* Steele, Lea and Flood's SplitMix64. */
uint32_t uniform_below(generator *g, uint32_t bound)
{
    uint64_t bits = g->state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return (uint32_t)((pg_weight)(bits ^ bits >> 31) * bound >> 64);
}
