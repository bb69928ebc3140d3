/* Tests whether a basis with trees is minimum, by de Pina's condition.
 *
 * A cycle's witness is a set of edges of which that cycle has an odd number, and each earlier cycle an even
 * number. Call a closed walk odd if it has an odd number of them too. The basis is minimum just if, for each
 * cycle, no odd walk is lighter.
 *
 * A lighter one would pass through an end of a witness edge, and stay within half its weight of that vertex.
 * One of its edges would then form an odd walk, no heavier, with two shortest paths from the vertex. So a
 * search of that radius from one end of each witness edge finds it. */
#include "cmd/pgcheck/pgcheck.h"

/* Describes the best walk so far from the source to a vertex. */
typedef struct {
    pg_weight distance;
    uint64_t search; /* the number of the search that set this label; an older label is void */
    bool odd, queued;
} walk_label;

typedef struct {
    const pg_graph *graph;
    const pg_basis *basis;
    echelon *rows;
    pg_groups darts;
    pg_edges witness;
    bool *is_witness;
    /* Per vertex, the latest cycle for which a search from it has found no lighter odd walk. The later
     * searches for that cycle can avoid the vertex. */
    uint32_t *cleared;
    walk_label *label;
    uint64_t search;
    pg_vertex *queue; /* a ring, with a place for every vertex */
    uint32_t front, length;
} odd_search;

static void reach(odd_search *s, pg_vertex v, pg_weight distance, bool odd)
{
    if (s->label[v].search != s->search || !s->label[v].queued)
        s->queue[(s->front + s->length++) % s->graph->vertex_count] = v;
    s->label[v] = (walk_label){distance, s->search, odd, true};
}

static void scan(const checker *c, odd_search *s, uint32_t cycle, pg_vertex u)
{
    const pg_weight bound = s->basis->cycle[cycle].weight;
    for (uint32_t i = s->darts.start[u]; i < s->darts.start[u + 1]; i++) {
        const pg_dart d = s->darts.item[i];
        const pg_vertex v = s->graph->tail[d ^ 1];
        const pg_weight distance = s->label[u].distance + s->graph->weight[d / 2];
        const bool odd = s->label[u].odd != s->is_witness[d / 2];
        const walk_label *const known = s->label[v].search == s->search ? &s->label[v] : NULL;
        if (known && known->odd != odd && known->distance + distance < bound)
            refute_minimum(c, cycle, known->distance + distance);
        if (2 * distance < bound && s->cleared[v] != cycle && (!known || distance < known->distance))
            reach(s, v, distance, odd);
    }
}

/* Finds shortest paths by Bellman and Ford's method. */
static void search_from(checker *c, odd_search *s, uint32_t cycle, pg_vertex source)
{
    s->search++;
    s->length = 0;
    reach(s, source, 0, false);
    while (s->length > 0) {
        const pg_vertex u = s->queue[s->front];
        s->front = (s->front + 1) % s->graph->vertex_count;
        s->length--;
        s->label[u].queued = false;
        if (!may_go_on(c, s->darts.start[u + 1] - s->darts.start[u]))
            return;
        scan(c, s, cycle, u);
    }
    s->cleared[source] = cycle;
}

static void try_witness(checker *c, void *data, uint32_t cycle)
{
    odd_search *const s = data;
    find_witness(c, s->rows, cycle, &s->witness, s->is_witness);
    for (size_t i = 0; i < s->witness.count && !c->abandoned; i++) {
        const pg_vertex source = s->graph->tail[2 * s->witness.at[i]];
        if (s->cleared[source] != cycle)
            search_from(c, s, cycle, source);
    }
    while (s->witness.count > 0)
        s->is_witness[s->witness.at[--s->witness.count]] = false;
}

void check_witnesses(checker *c, const pg_basis *basis, echelon *rows)
{
    const uint32_t n = c->graph->vertex_count, m = c->graph->edge_count;
    odd_search s = {.graph = c->graph,
                    .basis = basis,
                    .rows = rows,
                    .darts = pg_group(c->cx, c->graph->tail, 2 * m, n),
                    .is_witness = PG_ZEROS(c->cx, bool, m),
                    .cleared = PG_NONES(c->cx, uint32_t, n),
                    .label = PG_ZEROS(c->cx, walk_label, n),
                    .queue = PG_NEW(c->cx, pg_vertex, n)};
    try_cases(c, CYCLES_MINIMUM, basis->cycle_count, try_witness, &s);
}
