/* Flows that prove the cuts of a forest's edges minimum, by augmenting paths with capacity scaling.
 *
 * The heavier edges join each end of an edge to a class of vertices. If their cuts are minimum, no lighter
 * cut divides a class, so a flow from one end may stop anywhere in the class of the other, which is mostly
 * near. By induction, all cuts are minimum if each flow is as large as its edge is heavy. A flow that falls
 * short shows a lighter cut between the two ends, whatever holds of other edges. */
#include "cmd/pgcheck/pgcheck.h"

/* The classes are disjoint sets, joined by size and without path compression, so that they can be looked up
 * as they were at any time. Time counts the forest's edges, heaviest first. */
typedef struct {
    pg_vertex up;
    uint32_t since; /* when `up` was set; PG_NONE for a leader */
} class_link;

/* A flow runs from an edge's end in the smaller class to the larger class. */
typedef struct {
    uint32_t time;
    pg_vertex source, sink_leader;
} flow_ends;

struct flow_finder {
    const pg_graph *graph;
    const pg_weight *wanted; /* per vertex, for the edge to its parent, as `ends` is */
    flow_ends *ends;
    class_link *link;
    pg_groups darts;
    pg_weight *residual; /* per dart, its residual capacity */
    pg_edges used;       /* by the present flow */
    pg_vertex *queue;
    uint32_t queue_length;
    pg_dart *entry; /* per vertex in the queue, the dart by which it was reached; else PG_NONE */
};

static pg_vertex leader_before(const flow_finder *f, pg_vertex v, uint32_t time)
{
    while (f->link[v].since < time)
        v = f->link[v].up;
    return v;
}

static void join_classes(pg_context *cx, flow_finder *f, const pg_cut_tree *forest)
{
    const uint32_t n = f->graph->vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const order = pg_lightest_first(cx, forest->weight, sizeof(pg_weight), n);
    uint32_t *const followers = PG_ZEROS(cx, uint32_t, n);
    for (uint32_t time = 0; time < n; time++) {
        const pg_vertex v = order[n - 1 - time], end[2] = {v, forest->parent[v]};
        if (end[1] == PG_NONE)
            continue;
        const pg_vertex leader[2] = {leader_before(f, end[0], time), leader_before(f, end[1], time)};
        const bool small = followers[leader[1]] < followers[leader[0]];
        f->ends[v] = (flow_ends){time, end[small], leader[!small]};
        f->link[leader[small]] = (class_link){leader[!small], time};
        followers[leader[!small]] += followers[leader[small]] + 1;
    }
    pg_release(cx, mark);
}

flow_finder *flow_finder_of(pg_context *cx, const pg_graph *graph, const pg_cut_tree *forest)
{
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    flow_finder *const f = PG_NEW(cx, flow_finder, 1);
    *f = (flow_finder){.graph = graph,
                       .wanted = forest->weight,
                       .ends = PG_NEW(cx, flow_ends, n),
                       .link = PG_NONES(cx, class_link, n),
                       .darts = pg_group(cx, graph->tail, darts, n),
                       .residual = PG_NEW(cx, pg_weight, darts),
                       .queue = PG_NEW(cx, pg_vertex, n),
                       .entry = PG_NONES(cx, pg_dart, n)};
    for (pg_dart d = 0; d < darts; d++)
        f->residual[d] = graph->weight[d / 2];
    join_classes(cx, f, forest);
    return f;
}

/* Searches breadth first, over darts that can carry `least` more. Returns where the path ends, or PG_NONE. */
static pg_vertex find_path(checker *c, flow_finder *f, flow_ends ends, pg_weight least)
{
    while (f->queue_length > 0)
        f->entry[f->queue[--f->queue_length]] = PG_NONE;
    f->queue[f->queue_length++] = ends.source;
    for (uint32_t taken = 0; taken < f->queue_length; taken++) {
        const pg_vertex u = f->queue[taken];
        for (uint32_t i = f->darts.start[u]; i < f->darts.start[u + 1]; i++) {
            const pg_dart d = f->darts.item[i];
            const pg_vertex v = f->graph->tail[d ^ 1];
            c->work++;
            if (v == ends.source || f->entry[v] != PG_NONE || f->residual[d] < least)
                continue;
            f->entry[v] = d;
            f->queue[f->queue_length++] = v;
            if (leader_before(f, v, ends.time) == ends.sink_leader)
                return v;
        }
    }
    return PG_NONE;
}

/* Sends up to `amount` along the path that ends at t, and returns how much that was. */
static pg_weight augment(pg_context *cx, flow_finder *f, pg_vertex t, pg_weight amount)
{
    const pg_vertex *const tail = f->graph->tail;
    for (pg_dart d = f->entry[t]; d != PG_NONE; d = f->entry[tail[d]])
        amount = PG_MIN(amount, f->residual[d]);
    for (pg_dart d = f->entry[t]; d != PG_NONE; d = f->entry[tail[d]]) {
        if (f->residual[d] == f->residual[d ^ 1])
            PG_PUSH(cx, f->used, d / 2);
        f->residual[d] -= amount;
        f->residual[d ^ 1] += amount;
    }
    return amount;
}

/* Wide paths are taken first, so that few are needed. A path must at first carry an eighth of the wanted
 * flow, and the demand falls to a quarter each time that no such path is left. */
bool find_lighter_cut(checker *c, flow_finder *f, pg_vertex v, pg_weight *weight)
{
    const pg_weight wanted = f->wanted[v];
    pg_weight flow = 0;
    for (pg_weight least = (wanted + 7) / 8; least > 0 && may_go_on(c, 1);) {
        const pg_vertex end = find_path(c, f, f->ends[v], least);
        if (end == PG_NONE)
            least = least > 1 ? (least + 3) / 4 : 0;
        else
            flow += augment(c->cx, f, end, wanted - flow);
        least = PG_MIN(least, wanted - flow);
    }
    while (f->used.count > 0) {
        const pg_edge e = f->used.at[--f->used.count];
        f->residual[2 * e] = f->residual[2 * e + 1] = f->graph->weight[e];
    }
    *weight = flow;
    return flow < wanted && !c->abandoned;
}
