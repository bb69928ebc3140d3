/* A proof, where there is one, that no odd cycle is shorter than a length L.
 *
 * Give each edge of the witness a direction, and let a cycle's winding number be how many more of them it
 * takes forwards than backwards. For an odd cycle that is not 0, so one way round it is at least 1. Now take
 * L off every forward arc and add it to every backward one. If that leaves no negative cycle, which Bellman
 * and Ford's method tells, then every odd cycle is at least L long.
 *
 * Any directions make this sound; here edges lead away from even sources and towards odd ones. It succeeds
 * where the witness is a cross-section with two sides, all its edges cross it the same way, and going round
 * twice saves nothing. That is so in a periodic lattice, whose ties defeat other bounds. */
#include "lib/general_basis/odd_cycle.h"

/* Potentials settle in a few laps if they do at all. So many times a length still fit in 128 bits. */
enum { MOST_LAPS = 6 };

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    pg_length length;
    pg_length *potential; /* per vertex */
    pg_heap lowered;      /* the vertices whose arcs outside the witness are yet to be relaxed */
} potentials;

static void lower(potentials *self, pg_vertex v, pg_length to)
{
    if (to < self->potential[v]) {
        self->potential[v] = to;
        pg_heap_push(self->cx, &self->lowered, to, v);
    }
}

/* Relaxes the witness's edges at a source in both directions. False if a potential would fall below 0. */
static bool relax_witness(potentials *self, pg_source source)
{
    const pg_network *const network = &self->graph->network;
    for (uint32_t i = network->first[source.vertex]; i < network->first[source.vertex + 1]; i++) {
        if (!self->graph->odd[i] || self->graph->removed[network->arc[i].head])
            continue;
        const pg_dart forward = network->arc[i].dart ^ source.odd;
        const pg_vertex u = network->tail[forward], v = network->tail[forward ^ 1];
        if (self->potential[u] < self->length)
            return false;
        lower(self, v, self->potential[u] + network->length[forward / 2] - self->length);
        lower(self, u, self->potential[v] + network->length[forward / 2] + self->length);
    }
    return true;
}

/* No other arc is negative, so Dijkstra's algorithm relaxes them all. */
static void relax_others(potentials *self)
{
    const pg_network *const network = &self->graph->network;
    while (self->lowered.count > 0) {
        const pg_heap_entry next = pg_heap_pop(&self->lowered);
        if (next.key > self->potential[next.item])
            continue;
        for (uint32_t i = network->first[next.item]; i < network->first[next.item + 1]; i++) {
            const pg_arc arc = network->arc[i];
            if (!self->graph->odd[i] && !self->graph->removed[arc.head])
                lower(self, arc.head, next.key + network->length[arc.dart / 2]);
        }
    }
}

bool pg_proves_shortest(pg_context *cx, const pg_parity_graph *graph, const pg_source *sources, size_t count,
                        pg_length length)
{
    const pg_mark mark = pg_take_mark(cx);
    potentials self = {cx, graph, length, .potential = PG_NEW(cx, pg_length, graph->network.vertex_count)};
    for (pg_vertex v = 0; v < graph->network.vertex_count; v++)
        self.potential[v] = MOST_LAPS * length;
    bool settled = false, in_range = true;
    for (int lap = 0; lap < MOST_LAPS && in_range && !settled; lap++) {
        relax_others(&self);
        for (size_t i = 0; i < count && in_range; i++)
            in_range = relax_witness(&self, sources[i]);
        settled = in_range && self.lowered.count == 0;
    }
    pg_release(cx, mark);
    return settled;
}
