/* A start for a flow whose source and sink have arcs to much of the network, as in a picture whose pixels are
 * all tied to one or the other.
 *
 * Most paths of such a flow are short. So each slice of consecutive nodes is copied with its arcs to the two
 * ends, gets a flow of its own, and is copied back. Slices share no arc, so their flows add up to a flow,
 * and threads can find them at once. */
#include "lib/max_flow/max_flow.h"

/* A slice's flow stops after so many steps for each edge, since any flow will do. So it needs no scaling. */
enum { STEPS_PER_EDGE = 64 };

typedef struct {
    const pg_flow_network *network;
    uint32_t source, sink, size;
    pg_weight *value; /* Per slice, of its flow. */
} division;

/* One arc of an edge, in a copy and in the network. */
typedef struct {
    uint32_t arc, original;
} copied_edge;

/* The copy of a slice. Its nodes keep their order, and the source and the sink come after them. */
typedef struct {
    pg_flow_network network;
    PG_LIST(copied_edge) edges;
} slice;

/* Of the copy's nodes, only the two ends get a capacity, which is all that its flow reads. */
static void copy_slice(pg_context *cx, const division *all, slice *copy, uint32_t first, uint32_t count)
{
    const pg_flow_node *const nodes = all->network->nodes.at;
    const pg_flow_arc *const arcs = all->network->arcs.at;
    pg_flow_network *const part = &copy->network;
    part->nodes.count = part->capacity.count = part->arcs.count = copy->edges.count = 0;
    for (uint32_t v = first; v < first + count; v++)
        pg_add_flow_node(cx, part, v == all->source || v == all->sink ? 0 : nodes[v].degree);
    const size_t arc_count = part->arcs.count;
    pg_add_flow_node(cx, part, arc_count);
    pg_add_flow_node(cx, part, arc_count);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t v = first + i;
        if (v == all->source || v == all->sink)
            continue;
        for (uint32_t a = nodes[v].first; a < nodes[v].first + nodes[v].degree; a++) {
            const uint32_t head = arcs[a].head;
            const bool is_end = head == all->source || head == all->sink;
            if (!is_end && (head < v || head >= first + count))
                continue;
            const uint32_t j = is_end ? count + (head == all->sink) : head - first;
            PG_PUSH(cx, copy->edges, (copied_edge){part->nodes.at[i].first + part->nodes.at[i].degree, a});
            pg_add_flow_edge(part, i, j, arcs[a].capacity, arcs[a].capacity);
            part->capacity.at[j] += is_end ? arcs[a].capacity : 0;
        }
    }
}

static void fill_slices(pg_context *cx, pg_tasks *tasks, void *data)
{
    const division *const all = data;
    pg_flow_arc *const arcs = all->network->arcs.at;
    const pg_mark mark = pg_take_mark(cx);
    slice copy = {0};
    pg_flow_solver *const solver = pg_flow_solver_in_place(cx, &copy.network);
    for (size_t task; pg_next_task(tasks, &task);) {
        const uint32_t first = (uint32_t)task * all->size;
        const uint32_t count = PG_MIN(all->size, (uint32_t)all->network->nodes.count - first);
        copy_slice(cx, all, &copy, first, count);
        pg_start_flow_task(solver,
                           (pg_flow_task){count, count + 1, .supply = copy.network.capacity.at[count]});
        pg_raise_flow(solver, STEPS_PER_EDGE * copy.edges.count);
        all->value[task] = pg_end_flow(solver).weight;
        for (size_t i = 0; i < copy.edges.count; i++) {
            pg_flow_arc *const arc = &arcs[copy.edges.at[i].original];
            const pg_weight left = copy.network.arcs.at[copy.edges.at[i].arc].capacity;
            arcs[arc->twin].capacity = 2 * arc->capacity - left;
            arc->capacity = left;
        }
    }
    pg_release(cx, mark);
}

pg_weight pg_flow_within_slices(pg_context *cx, const pg_flow_network *network, uint32_t source,
                                uint32_t sink, uint32_t size)
{
    const size_t count = (network->nodes.count + size - 1) / size;
    division all = {network, source, sink, size, PG_NEW(cx, pg_weight, count)};
    pg_parallel(cx, count, fill_slices, &all);
    pg_weight value = 0;
    for (size_t i = 0; i < count; i++)
        value += all.value[i];
    pg_free(cx, all.value);
    return value;
}
