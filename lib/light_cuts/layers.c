/* The layers are those of a breadth-first search from the lowest vertex of each component. The vertices of
 * one layer are all connected through the layers before it. Which of them are connected through the layers
 * after it is found by adding the layers to a union-find, last first. */
#include "lib/light_cuts/connected.h"

/* Sets the depths, and returns the vertices component by component and layer by layer. */
static const pg_vertex *search_breadth_first(pg_context *cx, const pg_flow_network *network, uint32_t *depth)
{
    pg_vertex *const order = PG_NEW(cx, pg_vertex, network->nodes.count);
    for (uint32_t next = 0, count = 0, root = 0; next < network->nodes.count; next++) {
        for (; next == count; root++) {
            if (depth[root] == PG_NONE) {
                depth[root] = next == 0 ? 0 : depth[order[next - 1]] + 1;
                order[count++] = root;
            }
        }
        const pg_flow_node node = network->nodes.at[order[next]];
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_vertex head = network->arcs.at[a].head;
            if (depth[head] == PG_NONE) {
                depth[head] = depth[order[next]] + 1;
                order[count++] = head;
            }
        }
    }
    return order;
}

/* Puts v into the circular list of `other`, or starts a list if v is `other`. */
static void add_to_list(pg_vertex *next, pg_vertex v, pg_vertex other)
{
    next[v] = v == other ? v : next[other];
    next[other] = v;
}

pg_layers pg_layers_of(pg_context *cx, const pg_flow_network *network)
{
    const uint32_t n = (uint32_t)network->nodes.count;
    const pg_layers layers = {PG_NONES(cx, uint32_t, n), PG_NEW(cx, pg_vertex, n), PG_NEW(cx, pg_vertex, n)};
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const order = search_breadth_first(cx, network, layers.depth);
    /* The sets hold places in the order, so a set's leader is in its earliest layer. */
    uint32_t *const up = PG_NONES(cx, uint32_t, n);
    uint32_t *const place = PG_NEW(cx, uint32_t, n);
    for (uint32_t i = 0; i < n; i++)
        place[order[i]] = i;
    for (uint32_t end = n, begin = n; end > 0; end = begin) {
        while (begin > 0 && layers.depth[order[begin - 1]] == layers.depth[order[end - 1]]) {
            const pg_flow_node node = network->nodes.at[order[--begin]];
            for (uint32_t a = node.first; a < node.first + node.degree; a++)
                if (place[network->arcs.at[a].head] > begin)
                    pg_join(up, begin, place[network->arcs.at[a].head]);
        }
        for (uint32_t i = begin; i < end; i++) {
            add_to_list(layers.joined_before, order[i], order[begin]);
            add_to_list(layers.joined_after, order[i], order[pg_find(up, i)]);
        }
    }
    pg_release(cx, mark);
    return layers;
}
