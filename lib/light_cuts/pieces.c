/* Every piece touches the new part of the border. Searches start from all along that part and share one
 * queue, and two that meet become one. The last one left need not go on, so the largest piece is seldom
 * explored. */
#include "lib/light_cuts/connected.h"

enum { ARCS_IN_A_SCAN = 8 }; /* A hub takes several scans, so that it holds up no other search. */

typedef struct {
    uint32_t waiting; /* Its scans in the queue. With none, it has found a whole piece. */
    bool has_far;
} piece_search;

/* A vertex whose arcs are to be scanned, after the first so many. */
typedef struct {
    pg_vertex vertex;
    uint32_t scanned;
} scan;

/* A vertex's label is the number of the search that reached it. */
struct pg_piece_finder {
    pg_division *division;
    PG_LIST(piece_search) searches;
    pg_numbers sets; /* The searches that have met, as in sets.h. A set's leader counts for all of it. */
    PG_LIST(scan) queue;
    uint32_t running, with_far; /* These count sets. */
};

pg_piece_finder *pg_piece_finder_of(pg_division *division)
{
    pg_piece_finder *const self = PG_ZEROS(division->cx, pg_piece_finder, 1);
    self->division = division;
    return self;
}

static uint32_t search_of(const pg_piece_finder *self, pg_vertex v)
{
    return pg_find(self->sets.at, self->division->label[v]);
}

static void enqueue(pg_piece_finder *self, uint32_t search, scan next)
{
    PG_PUSH(self->division->cx, self->queue, next);
    self->searches.at[search].waiting++;
}

static void reach(pg_piece_finder *self, uint32_t search, pg_vertex v)
{
    pg_reach(self->division, v, search);
    enqueue(self, search, (scan){v, 0});
    if (self->division->standing[v] == PG_FAR && !self->searches.at[search].has_far) {
        self->searches.at[search].has_far = true;
        self->with_far++;
    }
}

/* Returns the leader of the two. */
static uint32_t merge(pg_piece_finder *self, uint32_t first, uint32_t second)
{
    const piece_search a = self->searches.at[first], b = self->searches.at[second];
    if (pg_join(self->sets.at, first, second)) {
        self->searches.at[PG_MIN(first, second)] =
            (piece_search){a.waiting + b.waiting, a.has_far || b.has_far};
        self->with_far -= a.has_far && b.has_far;
        self->running--;
    }
    return PG_MIN(first, second);
}

/* Returns whether the scan completes a piece with a far vertex. */
static bool run_scan(pg_piece_finder *self, scan now)
{
    pg_division *const division = self->division;
    const pg_flow_node node = division->network.nodes.at[now.vertex];
    const uint32_t last = PG_MIN(node.degree, now.scanned + ARCS_IN_A_SCAN);
    uint32_t search = search_of(self, now.vertex);
    division->work += last - now.scanned;
    for (uint32_t a = node.first + now.scanned; a < node.first + last; a++) {
        const pg_vertex head = division->network.arcs.at[a].head;
        if (division->label[head] != PG_NONE)
            search = merge(self, search, search_of(self, head));
        else if (division->standing[head] != PG_NEAR)
            reach(self, search, head);
    }
    if (last < node.degree)
        enqueue(self, search, (scan){now.vertex, last});
    if (--self->searches.at[search].waiting > 0)
        return false;
    self->running--;
    return self->searches.at[search].has_far;
}

static void start_searches(pg_piece_finder *self, size_t old_border)
{
    pg_division *const division = self->division;
    self->searches.count = self->sets.count = self->queue.count = self->running = self->with_far = 0;
    for (size_t i = old_border; i < division->border.count; i++) {
        const pg_vertex head = pg_border_head(division, i);
        if (division->standing[head] == PG_NEAR || division->label[head] != PG_NONE)
            continue;
        PG_PUSH(division->cx, self->searches, (piece_search){0});
        PG_PUSH(division->cx, self->sets, PG_NONE);
        reach(self, self->running++, head);
    }
}

/* If a whole piece has a far vertex, the last search has to go on, to show that its own piece has none. */
bool pg_absorb_pieces(pg_piece_finder *self, size_t old_border)
{
    pg_division *const division = self->division;
    start_searches(self, old_border);
    bool far_is_whole = false, far_is_split = false;
    for (size_t next = 0; self->running > (far_is_whole ? 0 : 1) && !far_is_split; next++) {
        far_is_whole |= run_scan(self, self->queue.at[next]);
        far_is_split = far_is_whole && self->with_far > 1;
    }
    for (size_t i = 0; i < division->reached.count && !far_is_split; i++) {
        const piece_search piece = self->searches.at[search_of(self, division->reached.at[i])];
        if (piece.waiting == 0 && !piece.has_far)
            pg_decide(division, division->reached.at[i], PG_NEAR);
    }
    pg_end_search(division);
    return !far_is_split;
}
