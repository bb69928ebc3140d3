/* Two lower bounds on odd cycles, both from potentials on the double cover of the graph, whose vertex 2v + p
 * stands for v reached with parity p. The first is just the distance from the roots.
 *
 * The second proves, where it can, that no odd cycle is shorter than a length L. Give each edge of the
 * witness a direction, and let a cycle's winding number be how many more of them it takes forwards than
 * backwards. For an odd cycle that is not 0, so one way round it is at least 1. Now take L off every forward
 * arc and add it to every backward one. If that leaves no negative cycle, which Bellman and Ford's method
 * tells on the even vertices of the cover, then every odd cycle is at least L long.
 *
 * Any directions make this sound; here edges lead away from even roots and towards odd ones. It succeeds
 * where the witness is a cross-section with two sides, all its edges cross it the same way, and going round
 * twice saves nothing. That is so in a periodic lattice, whose ties defeat the first bound. */
#include "lib/general_basis/odd_cycle.h"

/* Potentials settle in a few laps if they do at all. So many times a length still fit in 128 bits. */
enum { MOST_LAPS = 6 };

typedef struct {
    pg_context *cx;
    const pg_parity_graph *graph;
    pg_length *potential; /* per vertex of the cover */
    pg_heap lowered;      /* the vertices whose arcs are yet to be relaxed */
} potentials;

/* A removed vertex starts at 0, so that no path passes through it. */
static bool is_removed(const pg_parity_graph *graph, pg_vertex v)
{
    return graph->at_least && graph->at_least[2 * v] == PG_ENDLESS;
}

static potentials potentials_at(pg_context *cx, const pg_parity_graph *graph, pg_length start)
{
    potentials self = {cx, graph, .potential = PG_NEW(cx, pg_length, 2 * graph->network.vertex_count)};
    for (uint32_t x = 0; x < 2 * graph->network.vertex_count; x++)
        self.potential[x] = is_removed(graph, x / 2) ? 0 : start;
    return self;
}

static inline void lower(potentials *self, uint32_t x, pg_length to)
{
    if (to < self->potential[x]) {
        self->potential[x] = to;
        pg_heap_push(self->cx, &self->lowered, to, x);
    }
}

/* Dijkstra's algorithm, from the vertices that have been lowered. */
static void relax_arcs(potentials *self, bool with_witness)
{
    const pg_network *const network = &self->graph->network;
    while (self->lowered.count > 0) {
        const pg_heap_entry next = pg_heap_pop(&self->lowered);
        if (next.key > self->potential[next.item])
            continue;
        for (uint32_t i = network->first[next.item / 2]; i < network->first[next.item / 2 + 1]; i++) {
            const pg_arc arc = network->arc[i];
            const bool odd = self->graph->odd[i];
            if (with_witness || !odd)
                lower(self, 2 * arc.head + (next.item % 2 != odd), next.key + network->length[arc.dart / 2]);
        }
    }
}

pg_length *pg_parity_distances(pg_context *cx, const pg_parity_graph *graph, pg_sources roots,
                               pg_length bound)
{
    potentials self = potentials_at(cx, graph, bound);
    for (size_t i = 0; i < roots.count; i++)
        lower(&self, 2 * roots.at[i].vertex + roots.at[i].odd, 0);
    relax_arcs(&self, true);
    return self.potential;
}

/* Relaxes the witness's edges at a root in both directions. False if a potential would fall below 0. */
static bool relax_witness(potentials *self, pg_source root, pg_length length)
{
    const pg_network *const network = &self->graph->network;
    for (uint32_t i = network->first[root.vertex]; i < network->first[root.vertex + 1]; i++) {
        if (!self->graph->odd[i] || is_removed(self->graph, root.vertex) ||
            is_removed(self->graph, network->arc[i].head))
            continue;
        const pg_dart forward = network->arc[i].dart ^ root.odd;
        const uint32_t from = 2 * network->tail[forward], to = 2 * network->tail[forward ^ 1];
        if (self->potential[from] < length)
            return false;
        lower(self, to, self->potential[from] + network->length[forward / 2] - length);
        lower(self, from, self->potential[to] + network->length[forward / 2] + length);
    }
    return true;
}

bool pg_proves_shortest(pg_context *cx, const pg_parity_graph *graph, pg_sources roots, pg_length length)
{
    const pg_mark mark = pg_take_mark(cx);
    potentials self = potentials_at(cx, graph, MOST_LAPS * length);
    bool settled = false, in_range = true;
    for (int lap = 0; lap < MOST_LAPS && in_range && !settled; lap++) {
        relax_arcs(&self, false);
        for (size_t i = 0; i < roots.count && in_range; i++)
            in_range = relax_witness(&self, roots.at[i], length);
        settled = in_range && self.lowered.count == 0;
    }
    pg_release(cx, mark);
    return settled;
}
