/* Finds the pieces that the vertices which are not near have fallen into, without exploring them all.
 *
 * They were connected at the last test, so every piece holds the head of an arc that has joined the border
 * since. A search starts from each such head. The searches share one queue, so they advance at the same pace,
 * and two that meet become one. The last one left need not go on, so the largest piece is seldom explored.
 *
 * In a long thin graph two pieces can both be large, or two searches may meet only the long way round. So the
 * searches keep to a range of layers round the border, whose first and last layer are its rim. At the rim
 * they follow the lists of pg_layers, in place of the paths beyond it. */
#include "lib/light_cuts/connected.h"

enum {
    ARCS_IN_A_SCAN = 8, /* A hub is scanned in parts, so that it holds up no other search. */
    FIRST_MARGIN = 12,  /* The rim starts so many layers from the border. Few searches get there. */
};

typedef struct {
    uint32_t waiting; /* Its scans in the queue. With none, it has found a whole piece. */
    bool has_far, has_anchor;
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
    uint32_t running, with_far; /* How many sets are still searching, and how many have a far vertex. */
    pg_layers layers;
    int64_t rim_before, rim_after; /* The two layers beyond which the searches do not go. */
    bool has_met_rim;
};

pg_piece_finder *pg_piece_finder_of(pg_division *division)
{
    pg_piece_finder *const self = PG_ZEROS(division->cx, pg_piece_finder, 1);
    self->division = division;
    self->layers = pg_layers_of(division->cx, &division->network);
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
    self->searches.at[search].has_anchor |= self->division->is_anchor[v];
    if (self->division->standing[v] == PG_FAR && !self->searches.at[search].has_far) {
        self->searches.at[search].has_far = true;
        self->with_far++;
    }
}

/* Makes one search of two, which are given by their leaders. Returns the new leader. */
static uint32_t merge(pg_piece_finder *self, uint32_t first, uint32_t second)
{
    const piece_search a = self->searches.at[first], b = self->searches.at[second];
    if (pg_join(self->sets.at, first, second)) {
        self->searches.at[PG_MIN(first, second)] =
            (piece_search){a.waiting + b.waiting, a.has_far || b.has_far, a.has_anchor || b.has_anchor};
        self->with_far -= a.has_far && b.has_far;
        self->running--;
    }
    return PG_MIN(first, second);
}

/* Takes a search on to a vertex, and returns the leader that it then has. */
static uint32_t step_to(pg_piece_finder *self, uint32_t search, pg_vertex v)
{
    if (self->division->label[v] != PG_NONE)
        return merge(self, search, search_of(self, v));
    if (self->division->standing[v] != PG_NEAR && self->layers.depth[v] >= self->rim_before &&
        self->layers.depth[v] <= self->rim_after)
        reach(self, search, v);
    return search;
}

/* Returns whether the scan completes a piece with a far vertex. */
static bool run_scan(pg_piece_finder *self, scan now)
{
    pg_division *const division = self->division;
    const pg_flow_node node = division->network.nodes.at[now.vertex];
    const uint32_t last = PG_MIN(node.degree, now.scanned + ARCS_IN_A_SCAN),
                   depth = self->layers.depth[now.vertex];
    uint32_t search = search_of(self, now.vertex);
    division->work += last - now.scanned;
    for (uint32_t a = node.first + now.scanned; a < node.first + last; a++)
        search = step_to(self, search, division->network.arcs.at[a].head);
    if (depth == self->rim_before || depth == self->rim_after) {
        const pg_vertex *const joined =
            depth == self->rim_before ? self->layers.joined_before : self->layers.joined_after;
        search = step_to(self, search, joined[now.vertex]);
        self->has_met_rim = true;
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
    self->has_met_rim = false;
    for (size_t i = old_border; i < division->border.count; i++) {
        const pg_vertex head = pg_border_head(division, i);
        if (division->standing[head] == PG_NEAR || division->label[head] != PG_NONE)
            continue;
        PG_PUSH(division->cx, self->searches, (piece_search){0});
        PG_PUSH(division->cx, self->sets, PG_NONE);
        reach(self, self->running++, head);
    }
}

/* Runs the searches until one is left, and returns false if the far vertices prove to be in several pieces. A
 * complete piece with far vertices but no anchor proves it, as the anchors are far too; but not if the rim
 * was met, for an anchor may lie beyond. Otherwise such a piece makes the last search go on as well, to see
 * whether it finds a far vertex. */
static bool run_searches(pg_piece_finder *self)
{
    bool far_is_whole = false;
    for (size_t next = 0; self->running > (far_is_whole ? 0 : 1); next++) {
        const scan now = self->queue.at[next];
        if (run_scan(self, now)) {
            if (!self->searches.at[search_of(self, now.vertex)].has_anchor && !self->has_met_rim)
                return false;
            far_is_whole = true;
        }
        if (far_is_whole && self->with_far > 1)
            return false;
    }
    return true;
}

/* Puts the complete pieces without a far vertex on the near side. Returns false, and does nothing, if there
 * is one but the rim was met: it may have a far vertex beyond, so the searches need a wider range. */
static bool absorb(const pg_piece_finder *self)
{
    pg_division *const division = self->division;
    for (size_t i = 0; i < division->reached.count; i++) {
        const piece_search piece = self->searches.at[search_of(self, division->reached.at[i])];
        if (piece.waiting > 0 || piece.has_far)
            continue;
        if (self->has_met_rim)
            return false;
        pg_decide(division, division->reached.at[i], PG_NEAR);
    }
    return true;
}

static void extend(const pg_piece_finder *self, pg_border_extent *extent)
{
    for (; extent->border < self->division->border.count; extent->border++) {
        const uint32_t depth = self->layers.depth[pg_border_head(self->division, extent->border)];
        extent->first = extent->border == 0 ? depth : PG_MIN(extent->first, depth);
        extent->last = PG_MAX(extent->last, depth);
    }
}

/* Every near vertex is the head of an arc of the border or a neighbour of one, so the margin keeps them all
 * within the rim. The paths beyond the rim, which the layers stand for, are therefore all still there. */
bool pg_absorb_pieces(pg_piece_finder *self, pg_border_extent *checked)
{
    const size_t old_border = checked->border;
    extend(self, checked);
    bool far_is_together = true, is_done = false;
    for (int64_t margin = FIRST_MARGIN; !is_done; margin *= 4) {
        self->rim_before = checked->first - margin;
        self->rim_after = checked->last + margin;
        start_searches(self, old_border);
        far_is_together = run_searches(self);
        is_done = !far_is_together || absorb(self);
        pg_end_search(self->division);
    }
    extend(self, checked);
    return far_is_together;
}
