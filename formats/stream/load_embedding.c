/* Checks the section of the embedding. */
#include "formats/stream/forms.h"

enum { WALKS = 256 }; /* So many walks go in step, so that their cache misses overlap. */

/* If a walk from one dart of each vertex stays at that vertex and comes back, and the walks take as many
 * steps as there are darts, then `next` is a rotation. */
typedef struct {
    const pg_graph *graph;
    const pg_dart *next;
    const pg_dart *start;   /* Per vertex; PG_NONE if it has no dart. */
    _Atomic uint64_t steps; /* A walk that goes wrong counts as more than all darts. */
} rotation_check;

typedef struct {
    pg_vertex vertex;
    pg_dart now;
} walk;

/* Returns the steps that the walks take, or some count above `most`. */
static uint64_t finish_walks(const rotation_check *c, walk *walks, uint32_t count, uint32_t most)
{
    uint64_t steps = 0;
    for (uint32_t walking = count; walking > 0 && steps <= most; count = walking) {
        steps += count;
        walking = 0;
        for (uint32_t i = 0; i < count; i++) {
            const walk w = {walks[i].vertex, c->next[walks[i].now]};
            if (w.now >= most || c->graph->tail[walks[i].now] != w.vertex)
                return (uint64_t)most + 1;
            __builtin_prefetch(&c->next[w.now]);
            __builtin_prefetch(&c->graph->tail[w.now]);
            walks[walking] = w;
            walking += w.now != c->start[w.vertex];
        }
    }
    return steps;
}

static void walk_round_vertices(void *data, uint32_t begin, uint32_t end)
{
    rotation_check *const c = data;
    const uint32_t darts = 2 * c->graph->edge_count;
    while (begin < end && c->steps <= darts) {
        walk walks[WALKS] = {0};
        uint32_t count = 0;
        for (; begin < end && count < WALKS; begin++)
            if (c->start[begin] != PG_NONE)
                walks[count++] = (walk){begin, c->start[begin]};
        c->steps += finish_walks(c, walks, count, darts);
    }
}

static bool is_rotation(pg_context *cx, const pg_graph *graph, const pg_dart *next)
{
    pg_dart *const start = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        start[graph->tail[d]] = d;
    rotation_check check = {graph, next, start, 0};
    pg_in_slices(cx, graph->vertex_count, walk_round_vertices, &check);
    pg_free(cx, start);
    return check.steps == 2 * graph->edge_count;
}

/* If `next` was read as a circle for each vertex, the only possible fault is a dart that none has listed. */
static void check_rotation(const loader *load, const pg_dart *next, bool in_circles)
{
    const pg_graph *const graph = &load->doc->graph;
    if (!in_circles && is_rotation(load->cx, graph, next))
        return;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (next[d] >= 2 * graph->edge_count || (!in_circles && graph->tail[next[d]] != graph->tail[d]))
            reject(load, "edge %u has no place round vertex %u", d / 2 + 1, graph->tail[d] + 1);
    if (!in_circles)
        reject(load, "the darts of some vertex do not form one circle");
}

static void check_outer_darts(const loader *load, const pg_dart *outer, uint32_t count)
{
    const pg_graph *const graph = &load->doc->graph;
    for (uint32_t i = 0; i < count; i++)
        if (outer[i] >= 2 * graph->edge_count)
            reject(load, "outer dart %u belongs to no edge", i + 1);
    if (count < 2)
        return;
    const pg_mark mark = pg_take_mark(load->cx);
    const pg_vertex *const component = pg_components(load->cx, graph);
    bool *const marked = PG_ZEROS(load->cx, bool, graph->vertex_count);
    for (uint32_t i = 0; i < count; i++) {
        if (marked[component[graph->tail[outer[i]]]])
            reject(load, "outer dart %u is the second of its component", i + 1);
        marked[component[graph->tail[outer[i]]]] = true;
    }
    pg_release(load->cx, mark);
}

void accept_embedding(const loader *load, section *s)
{
    const pg_graph *const graph = &load->doc->graph;
    const record_table *const next = &s->tables[0], *const outer = &s->tables[1];
    if (next->count != 2 * graph->edge_count)
        reject(load, "it has %u darts, and the graph %u", next->count, 2 * graph->edge_count);
    check_rotation(load, next->array[0], s->in_circles);
    check_outer_darts(load, outer->array[0], outer->count);
    load->doc->plane[PRIMAL] = pg_plane_of(load->cx, graph, next->array[0], outer->array[0], outer->count);
    if (!load->doc->plane[PRIMAL])
        reject(load, "it is not planar: its faces do not meet Euler's formula");
}
