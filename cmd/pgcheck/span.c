/* Whether a basis with trees is minimum, by de Pina's condition.
 *
 * A cycle's witness is a set of edges of which it has an odd number, and each earlier cycle an even one. The
 * basis is minimum just if each cycle is a lightest one with an odd number of its witness's edges. A lighter
 * one would pass through a witness edge and stay within half its weight of there. Some edge on it would then
 * close an odd walk, no heavier, with two shortest paths from there. */
#include "cmd/pgcheck/checks.h"
#include "cmd/pgcheck/cycles.h"
#include "cmd/pgcheck/echelon.h"

/* Of the best walk so far from the source to a vertex. */
typedef struct {
    pg_weight distance;
    uint64_t search; /* the rest holds only if this is the present one */
    bool odd, waiting;
} label;

typedef struct {
    const pg_graph *graph;
    const pg_basis *basis;
    echelon *rows;
    pg_groups darts;
    edge_set witness;
    uint32_t cycle;
    uint32_t *cleared; /* per vertex, the latest cycle that no lighter one through it can replace */
    label *label;
    uint64_t search;
    pg_vertex *queue; /* a ring, with room for every vertex */
    uint32_t front, length;
} searcher;

static void reach(searcher *s, pg_vertex v, pg_weight distance, bool odd)
{
    if (s->label[v].search != s->search || !s->label[v].waiting)
        s->queue[(s->front + s->length++) % s->graph->vertex_count] = v;
    s->label[v] = (label){distance, s->search, odd, true};
}

static void scan(const judge *j, searcher *s, pg_vertex u)
{
    const pg_weight bound = s->basis->cycle[s->cycle].weight;
    for (uint32_t i = s->darts.start[u]; i < s->darts.start[u + 1]; i++) {
        const pg_dart d = s->darts.item[i];
        const pg_vertex v = s->graph->tail[d ^ 1];
        const pg_weight distance = s->label[u].distance + s->graph->weight[d / 2];
        const bool odd = s->label[u].odd != s->witness.has[d / 2];
        const label *const known = s->label[v].search == s->search ? &s->label[v] : NULL;
        if (known && known->odd != odd && known->distance + distance < bound)
            refute_minimum(j, s->basis, s->cycle, known->distance + distance);
        if (2 * distance < bound && s->cleared[v] != s->cycle && (!known || distance < known->distance))
            reach(s, v, distance, odd);
    }
}

/* Bellman and Ford's method. */
static bool try_source(judge *j, searcher *s, pg_vertex source)
{
    s->search++;
    s->length = 0;
    reach(s, source, 0, false);
    while (s->length > 0) {
        const pg_vertex u = s->queue[s->front];
        s->front = (s->front + 1) % s->graph->vertex_count;
        s->length--;
        s->label[u].waiting = false;
        if (!may_go_on(j, s->darts.start[u + 1] - s->darts.start[u]))
            return false;
        scan(j, s, u);
    }
    s->cleared[source] = s->cycle;
    return true;
}

static bool try_witness(judge *j, void *data, uint32_t cycle)
{
    searcher *const s = data;
    s->cycle = cycle;
    bool in_time = find_witness(j, s->rows, cycle, &s->witness);
    for (size_t i = 0; in_time && i < s->witness.list.count; i++) {
        const pg_vertex source = s->graph->tail[2 * s->witness.list.at[i]];
        in_time = s->cleared[source] == cycle || try_source(j, s, source);
    }
    while (s->witness.list.count > 0)
        s->witness.has[s->witness.list.at[--s->witness.list.count]] = false;
    return in_time;
}

void check_span(judge *j, const pg_graph *graph, const pg_basis *basis)
{
    const uint32_t n = graph->vertex_count, m = graph->edge_count;
    searcher s = {.graph = graph,
                  .basis = basis,
                  .rows = echelon_of(j, graph, basis),
                  .darts = pg_group(j->cx, graph->tail, 2 * m, n),
                  .witness.has = PG_ZEROS(j->cx, bool, m),
                  .cleared = PG_NONES(j->cx, uint32_t, n),
                  .label = PG_ZEROS(j->cx, label, n),
                  .queue = PG_NEW(j->cx, pg_vertex, n)};
    proved(j, CYCLES_SPAN);
    sample(j, CYCLES_MINIMUM, basis->cycle_count, try_witness, &s);
}
