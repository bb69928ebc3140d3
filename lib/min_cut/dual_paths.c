/* Reif's minimum cut of a planar graph (SIAM Journal on Computing 12, 1983).
 *
 * A cut between s and t is a cycle of the dual that goes round s but not t. Take a shortest path of the dual
 * from a face at s to a face at t. Some shortest such cycle crosses that path only once. So slit the dual
 * along the path, which makes a left and a right copy of each of its faces: the cycle becomes a shortest path
 * between the two copies of one face, here called a crossing.
 *
 * Shortest paths need not cross each other. So the middle face's crossing divides the slit dual in two
 * regions, and the faces before and after it each search only their own. That takes O(m log m) for each
 * halving. */
#include "lib/min_cut/attempt.h"
#include "lib/plane/plane.h"

#include <string.h>

typedef PG_LIST(pg_face) face_list;

/* The part of the slit dual that holds the crossings for the places from `begin` up to `end` on the path. */
typedef struct {
    uint32_t begin, end;
    face_list faces;
    pg_face pinch; /* A face that all those crossings can go through, if one is known; else PG_NONE. */
} region;

typedef struct {
    pg_weight distance; /* In the latest search. */
    pg_dart from;       /* The dart by which that reached it; PG_NONE where it started. */
    uint32_t crossing;  /* The place on the path whose crossing last went through it, or PG_NONE. */
    bool is_open;       /* Whether the present search or flood may still enter it. */
    bool is_goal;       /* A search ends at such a face. */
} face_state;

typedef struct {
    pg_context *cx;
    pg_graph graph; /* The attempt's, without loops, parallel edges and edges of weight 0. */
    pg_graph dual;  /* Once it is slit, it has the right copies too. */
    pg_adjacency adjacency;
    face_state *state;
    pg_heap heap;
    face_list left;          /* Per place on the path, its face, which keeps its number as the left copy. */
    pg_face first_right;     /* The right copies follow in the same order. */
    PG_LIST(pg_dart) path;   /* Per place, the dart from its face to the next one. */
    PG_LIST(region) regions; /* Those that remain to be searched. */
    pg_weight best;          /* The length of the shortest crossing so far. */
    pg_edges best_edges;
    uint64_t steps;
} slit_dual;

static void set_open(slit_dual *self, face_list faces, bool is_open)
{
    for (size_t i = 0; i < faces.count; i++)
        self->state[faces.at[i]].is_open = is_open;
}

/* Prepares a search that keeps to some faces. They stay open until they are closed again. */
static void begin_search(slit_dual *self, face_list faces)
{
    for (size_t i = 0; i < faces.count; i++) {
        self->state[faces.at[i]].is_open = true;
        self->state[faces.at[i]].distance = ~(pg_weight)0;
    }
    self->heap.count = 0;
}

static inline void reach(slit_dual *self, pg_face f, pg_weight distance, pg_dart from)
{
    face_state *const state = &self->state[f];
    if (state->is_open && distance < state->distance) {
        state->distance = distance;
        state->from = from;
        pg_heap_push(self->cx, &self->heap, distance, f);
    }
}

/* Dijkstra's search, from the faces reached so far. Returns the nearest goal, or PG_NONE. */
static pg_face search(slit_dual *self)
{
    while (self->heap.count > 0) {
        const pg_heap_entry nearest = pg_heap_pop(&self->heap);
        const pg_face f = nearest.item;
        if (self->state[f].is_goal)
            return f;
        if (nearest.key > self->state[f].distance)
            continue;
        for (uint32_t i = self->adjacency.first[f]; i < self->adjacency.first[f + 1]; i++, self->steps++) {
            const pg_neighbour arc = self->adjacency.at[i];
            reach(self, arc.head, nearest.key + self->dual.weight[arc.dart / 2], arc.dart);
        }
    }
    return PG_NONE;
}

/* Returns the face before f on the latest search's path to it, or PG_NONE. */
static pg_face face_before(const slit_dual *self, pg_face f)
{
    return self->state[f].from == PG_NONE ? PG_NONE : self->dual.tail[self->state[f].from];
}

/* The latest search's paths to both copies of a face make a crossing, which is kept if it is the shortest. */
static void note_crossing(slit_dual *self, uint32_t place)
{
    const pg_face end[] = {self->left.at[place], self->first_right + place};
    const pg_weight length = self->state[end[0]].distance + self->state[end[1]].distance;
    if (length >= self->best)
        return;
    self->best = length;
    self->best_edges.count = 0;
    for (int i = 0; i < 2; i++) {
        for (pg_face f = end[i]; self->state[f].from != PG_NONE; f = face_before(self, f)) {
            const pg_edge e = self->state[f].from / 2, m = self->graph.edge_count;
            PG_PUSH(self->cx, self->best_edges, e < m ? e : self->path.at[e - m] / 2);
        }
    }
}

static void take_if_open(slit_dual *self, face_list *faces, pg_face f)
{
    if (self->state[f].is_open)
        PG_PUSH(self->cx, *faces, f);
    self->state[f].is_open = false;
}

/* Completes and queues the region on one side of a crossing, whose faces `wall` are closed. */
static void add_region(slit_dual *self, region side, face_list wall)
{
    if (side.begin == side.end)
        return;
    for (uint32_t place = side.begin; place < side.end; place++) {
        take_if_open(self, &side.faces, self->left.at[place]);
        take_if_open(self, &side.faces, self->first_right + place);
    }
    for (size_t i = 0; i < side.faces.count; i++) {
        const pg_face f = side.faces.at[i];
        for (uint32_t k = self->adjacency.first[f]; k < self->adjacency.first[f + 1]; k++)
            take_if_open(self, &side.faces, self->adjacency.at[k].head);
    }
    for (size_t i = 0; i < wall.count; i++)
        PG_PUSH(self->cx, side.faces, wall.at[i]);
    PG_PUSH(self->cx, self->regions, side);
}

/* Finds a region's middle crossing, and queues the regions on its two sides. If it touches an earlier
 * crossing, all those between the two can go through that face. So a face is on the rim of few regions that
 * divide. */
static void divide(slit_dual *self, region whole)
{
    const uint32_t middle = whole.begin + (whole.end - whole.begin) / 2;
    const pg_face right = self->first_right + middle;
    self->state[right].is_goal = true;
    reach(self, self->left.at[middle], 0, PG_NONE);
    search(self);
    self->state[right].is_goal = false;
    note_crossing(self, middle);

    region side[] = {{whole.begin, middle, .pinch = PG_NONE}, {middle + 1, whole.end, .pinch = PG_NONE}};
    face_list wall = {0};
    for (pg_face f = right; f != PG_NONE; f = face_before(self, f)) {
        if (self->state[f].crossing != PG_NONE)
            side[self->state[f].crossing > middle].pinch = f;
        self->state[f].crossing = middle;
        take_if_open(self, &wall, f);
    }
    add_region(self, side[0], wall);
    add_region(self, side[1], wall);
    pg_free(self->cx, wall.at);
}

static void search_region(slit_dual *self, region next)
{
    begin_search(self, next.faces);
    if (next.pinch == PG_NONE) {
        divide(self, next);
    } else {
        reach(self, next.pinch, 0, PG_NONE);
        search(self);
        for (uint32_t place = next.begin; place < next.end; place++)
            note_crossing(self, place);
    }
    set_open(self, next.faces, false);
    pg_free(self->cx, next.faces.at);
}

/* Makes a graph the one to be searched, and returns all its faces. */
static face_list lay_out(slit_dual *self, pg_graph dual)
{
    const uint32_t count = dual.vertex_count;
    self->dual = dual;
    self->adjacency = pg_adjacency_of(self->cx, &self->dual);
    self->state = PG_NEW(self->cx, face_state, count);
    for (pg_face f = 0; f < count; f++)
        self->state[f] = (face_state){.crossing = PG_NONE};
    return (face_list){pg_ascending(self->cx, count), count, count};
}

/* Finds a shortest path of the dual from a face at `first` to one at `last`; none if they are not connected.
 */
static void find_path(slit_dual *self, const pg_plane *plane, pg_vertex first, pg_vertex last)
{
    const pg_mark mark = pg_take_mark(self->cx);
    begin_search(self, lay_out(self, pg_dual_graph(plane)));
    for (pg_dart d = 0; d < 2 * self->graph.edge_count; d++) {
        if (self->graph.tail[d] == last)
            reach(self, plane->face[d], 0, PG_NONE);
        if (self->graph.tail[d] == first)
            self->state[plane->face[d]].is_goal = true;
    }
    for (pg_face f = search(self); f != PG_NONE; f = face_before(self, f)) {
        PG_PUSH(self->cx, self->left, f);
        if (self->state[f].from != PG_NONE)
            PG_PUSH(self->cx, self->path, self->state[f].from ^ 1);
    }
    pg_release(self->cx, mark);
}

/* Returns a dart that leaves v and has the face on its right. There must be one. */
static pg_dart corner_of(const pg_plane *plane, pg_vertex v, pg_face f)
{
    pg_dart d = 0;
    while (plane->graph.tail[d] != v || plane->face[d] != f)
        d++;
    return d;
}

/* Returns the dual slit along the path. The right copy of a face takes the darts round it from where the path
 * comes in to where it goes out. The path's own edges join the left copies, and new ones the right copies. */
static pg_graph slit(slit_dual *self, const pg_plane *plane, pg_vertex first, pg_vertex last)
{
    const uint32_t m = self->graph.edge_count, length = (uint32_t)self->path.count;
    const pg_dart *const path = self->path.at;
    pg_face *const tail = PG_NEW(self->cx, pg_face, 2 * ((size_t)m + length));
    pg_weight *const weight = PG_NEW(self->cx, pg_weight, (size_t)m + length);
    memcpy(tail, plane->face, 2 * (size_t)m * sizeof *tail);
    memcpy(weight, self->graph.weight, m * sizeof *weight);
    self->first_right = plane->face_count;
    for (uint32_t place = 0; place <= length; place++) {
        const pg_face left = self->left.at[place], right = self->first_right + place;
        const pg_dart in = place > 0 ? path[place - 1] ^ 1 : corner_of(plane, first, left);
        const pg_dart out = place < length ? path[place] : corner_of(plane, last, left);
        for (pg_dart d = in; d != out; d = plane->next[d ^ 1])
            tail[d] = right;
        if (place > 0) {
            const pg_edge copy = m + place - 1;
            tail[in] = left;
            tail[2 * copy] = right - 1;
            tail[2 * copy + 1] = right;
            weight[copy] = weight[in / 2];
        }
    }
    return (pg_graph){self->first_right + length + 1, m + length, tail, weight};
}

/* Returns NULL if the graph is not planar. */
static slit_dual *start(pg_context *cx, const pg_attempt *attempt)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = attempt->graph->vertex_count;
    slit_dual *const self = PG_NEW(cx, slit_dual, 1);
    *self = (slit_dual){cx, pg_contracted(cx, attempt->graph, pg_ascending(cx, n), n),
                        .heap = PG_NEW_LIST(cx), .left = PG_NEW_LIST(cx), .path = PG_NEW_LIST(cx)};
    const pg_plane *const plane = pg_embed(cx, &self->graph, NULL);
    if (!plane) {
        pg_release(cx, mark);
        return NULL;
    }
    find_path(self, plane, attempt->source, attempt->sink);
    if (self->left.count > 0) {
        const face_list all = lay_out(self, slit(self, plane, attempt->source, attempt->sink));
        PG_PUSH(cx, self->regions, (region){0, (uint32_t)self->left.count, all, PG_NONE});
        self->best = ~(pg_weight)0;
    }
    return self;
}

/* The source's side is all that stays connected with it without the edges of the best crossing. */
static pg_bipartition side_of(const slit_dual *self, pg_vertex source)
{
    const pg_graph *const graph = &self->graph;
    bool *const is_cut = PG_ZEROS(self->cx, bool, graph->edge_count);
    for (size_t i = 0; i < self->best_edges.count; i++)
        is_cut[self->best_edges.at[i]] = true;
    uint32_t *const sets = PG_NONES(self->cx, uint32_t, graph->vertex_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (!is_cut[e])
            pg_join(sets, graph->tail[2 * e], graph->tail[2 * e + 1]);
    const pg_vertex *const leader = pg_leaders(sets, graph->vertex_count);
    bool *const side = PG_NEW(self->cx, bool, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        side[v] = leader[v] == leader[source];
    return (pg_bipartition){self->best, side};
}

void pg_cut_by_dual_paths(pg_context *cx, pg_attempt *attempt, uint64_t most_steps)
{
    if (!attempt->state)
        attempt->state = start(cx, attempt);
    slit_dual *const self = attempt->state;
    if (!self) {
        attempt->is_given_up = true;
        return;
    }
    while (self->regions.count > 0 && self->steps < most_steps)
        search_region(self, self->regions.at[--self->regions.count]);
    if (self->regions.count == 0)
        attempt->cut = side_of(self, attempt->source);
    attempt->steps = self->steps;
}
