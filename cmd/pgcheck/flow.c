#include "cmd/pgcheck/flow.h"

/* Disjoint sets that keep their past: joined by size, with no shortcuts. Times count the edges, heaviest
 * first. */
typedef struct {
    pg_vertex up;
    uint32_t since; /* when `up` was set; PG_NONE for a leader */
} member;

typedef struct {
    uint32_t time;
    pg_vertex source; /* its end in the smaller class */
    pg_vertex leader; /* of the other class */
} errand;

struct pipework {
    const pg_graph *graph;
    const pg_weight *wanted;
    member *member;
    errand *errand; /* per vertex, for the edge to its parent */
    pg_groups darts;
    pg_weight *room;       /* per dart, what more it can carry */
    PG_LIST(pg_edge) used; /* by the present flow, each once */
    bool *is_used;
    pg_vertex *queue;
    uint32_t reached; /* the queue's length */
    pg_dart *entry;   /* per vertex in the queue, the dart by which it was reached; else PG_NONE */
};

static pg_vertex leader_before(const pipework *pipes, pg_vertex v, uint32_t time)
{
    while (pipes->member[v].since < time)
        v = pipes->member[v].up;
    return v;
}

static void plan_errands(pg_context *cx, pipework *pipes, const pg_cut_tree *tree)
{
    const uint32_t n = pipes->graph->vertex_count;
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const order = pg_lightest_first(cx, tree->weight, sizeof(pg_weight), n);
    uint32_t *const followers = PG_ZEROS(cx, uint32_t, n);
    for (uint32_t time = 0; time < n; time++) {
        const pg_vertex v = order[n - 1 - time], end[2] = {v, tree->parent[v]};
        if (end[1] == PG_NONE)
            continue;
        const pg_vertex leader[2] = {leader_before(pipes, end[0], time), leader_before(pipes, end[1], time)};
        const bool small = followers[leader[1]] < followers[leader[0]];
        pipes->errand[v] = (errand){time, end[small], leader[!small]};
        pipes->member[leader[small]] = (member){leader[!small], time};
        followers[leader[!small]] += followers[leader[small]] + 1;
    }
    pg_release(cx, mark);
}

pipework *pipework_of(pg_context *cx, const pg_graph *graph, const pg_cut_tree *tree)
{
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    pipework *const pipes = PG_NEW(cx, pipework, 1);
    *pipes = (pipework){.graph = graph,
                        .wanted = tree->weight,
                        .member = PG_NONES(cx, member, n),
                        .errand = PG_NEW(cx, errand, n),
                        .darts = pg_group(cx, graph->tail, darts, n),
                        .room = PG_NEW(cx, pg_weight, darts),
                        .is_used = PG_ZEROS(cx, bool, graph->edge_count),
                        .queue = PG_NEW(cx, pg_vertex, n),
                        .entry = PG_NONES(cx, pg_dart, n)};
    for (pg_dart d = 0; d < darts; d++)
        pipes->room[d] = graph->weight[d / 2];
    plan_errands(cx, pipes, tree);
    return pipes;
}

/* Breadth first, over darts with room for `least`. Returns where the path ends, or PG_NONE. */
static pg_vertex find_path(judge *j, pipework *pipes, errand task, pg_weight least)
{
    while (pipes->reached > 0)
        pipes->entry[pipes->queue[--pipes->reached]] = PG_NONE;
    pipes->queue[pipes->reached++] = task.source;
    for (uint32_t taken = 0; taken < pipes->reached; taken++) {
        const pg_vertex u = pipes->queue[taken];
        for (uint32_t i = pipes->darts.start[u]; i < pipes->darts.start[u + 1]; i++) {
            const pg_dart d = pipes->darts.item[i];
            const pg_vertex v = pipes->graph->tail[d ^ 1];
            j->work++;
            if (v == task.source || pipes->entry[v] != PG_NONE || pipes->room[d] < least)
                continue;
            pipes->entry[v] = d;
            pipes->queue[pipes->reached++] = v;
            if (leader_before(pipes, v, task.time) == task.leader)
                return v;
        }
    }
    return PG_NONE;
}

static pg_weight augment(pg_context *cx, pipework *pipes, pg_vertex t, pg_weight amount)
{
    const pg_vertex *const tail = pipes->graph->tail;
    for (pg_dart d = pipes->entry[t]; d != PG_NONE; d = pipes->entry[tail[d]])
        amount = PG_MIN(amount, pipes->room[d]);
    for (pg_dart d = pipes->entry[t]; d != PG_NONE; d = pipes->entry[tail[d]]) {
        pipes->room[d] -= amount;
        pipes->room[d ^ 1] += amount;
        if (!pipes->is_used[d / 2])
            PG_PUSH(cx, pipes->used, d / 2);
        pipes->is_used[d / 2] = true;
    }
    return amount;
}

/* Wide paths are taken first, so that few are needed. */
bool find_flow(judge *j, pipework *pipes, pg_vertex v, pg_weight *flow)
{
    const pg_weight wanted = pipes->wanted[v];
    bool in_time = true;
    *flow = 0;
    for (pg_weight least = (wanted + 7) / 8; least > 0 && (in_time = may_go_on(j, 1));) {
        const pg_vertex end = find_path(j, pipes, pipes->errand[v], least);
        if (end == PG_NONE)
            least = least > 1 ? (least + 3) / 4 : 0;
        else
            *flow += augment(j->cx, pipes, end, wanted - *flow);
        least = PG_MIN(least, wanted - *flow);
    }
    while (pipes->used.count > 0) {
        const pg_edge e = pipes->used.at[--pipes->used.count];
        pipes->room[2 * e] = pipes->room[2 * e + 1] = pipes->graph->weight[e];
        pipes->is_used[e] = false;
    }
    return in_time;
}
