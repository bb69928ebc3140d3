#include "lib/planar_basis/finish.h"

#include <string.h>

/* A face while leaves are plucked. The others are the exclusive or of what it has left, so for a leaf they
 * are its one cycle and the face across that. */
typedef struct {
    uint32_t degree, cycle;
    pg_face parent;
    uint32_t time; /* at which it was plucked; later than those below it */
} node;

static void turn_over(pg_cycle *cycle, pg_face inner)
{
    cycle->outer ^= cycle->inner ^ inner;
    cycle->inner = inner;
}

/* Plucks leaves until one face of each tree is left: the marked one, or else the lowest. */
static node *direct_regions(pg_context *cx, const pg_plane *plane, pg_cycle *cycles, uint32_t count)
{
    node *nodes = PG_ZEROS(cx, node, plane->face_count);
    pg_face *up = PG_NONES(cx, pg_face, plane->face_count);
    for (uint32_t c = 0; c < count; c++) {
        const pg_face end[2] = {cycles[c].inner, cycles[c].outer};
        pg_join(up, end[0], end[1]);
        for (int i = 0; i < 2; i++) {
            node *at = &nodes[end[i]];
            *at = (node){at->degree + 1, at->cycle ^ c, at->parent ^ end[!i], 0};
        }
    }
    for (pg_face f = 0; f < plane->face_count; f++)
        if (plane->outer[f])
            nodes[f].time = nodes[pg_find(up, f)].time = 1;
    for (pg_face f = 0; f < plane->face_count; f++)
        nodes[f].time = plane->outer[f] || (up[f] == PG_NONE && nodes[f].time == 0) ? PG_NONE : 0;
    pg_face *const queue = up;
    uint32_t leaves = 0;
    for (pg_face f = 0; f < plane->face_count; f++)
        if (nodes[f].degree == 1 && nodes[f].time != PG_NONE)
            queue[leaves++] = f;
    for (uint32_t time = 0; time < leaves; time++) {
        node *leaf = &nodes[queue[time]], *parent = &nodes[leaf->parent];
        leaf->time = time;
        turn_over(&cycles[leaf->cycle], queue[time]);
        parent->cycle ^= leaf->cycle;
        parent->parent ^= queue[time];
        if (--parent->degree == 1 && parent->time != PG_NONE)
            queue[leaves++] = leaf->parent;
    }
    pg_free(cx, up);
    return nodes;
}

/* The cycles through an edge are those on the path between its two faces in the region tree. So the edges,
 * latest end first, each claim what is left of their path. */
static void set_roots(pg_context *cx, const pg_plane *plane, const pg_vertex *order, const node *nodes,
                      pg_cycle *cycles)
{
    const uint32_t n = plane->graph.vertex_count, m = plane->graph.edge_count;
    uint32_t *place = PG_NEW(cx, uint32_t, n), *later = PG_NEW(cx, uint32_t, m);
    for (uint32_t i = 0; i < n; i++)
        place[order[i]] = i;
    for (pg_edge e = 0; e < m; e++)
        later[e] = PG_MAX(place[plane->graph.tail[2 * e]], place[plane->graph.tail[2 * e + 1]]);
    const pg_groups edges = pg_group(cx, later, m, n);
    pg_face *up = PG_NONES(cx, pg_face, plane->face_count);
    for (uint32_t i = m; i-- > 0;) {
        const pg_edge e = edges.item[i];
        pg_face a = plane->face[2 * e], b = plane->face[2 * e + 1];
        while ((a = pg_find(up, a)) != (b = pg_find(up, b))) {
            const pg_face lower = nodes[a].time < nodes[b].time ? a : b;
            cycles[nodes[lower].cycle].root = order[later[e]];
            up[lower] = nodes[lower].parent;
        }
    }
}

typedef struct {
    const pg_cycle *from;
    const uint32_t *order;
    pg_cycle *to;
} shuffle;

static void gather_cycles(void *data, uint32_t begin, uint32_t end)
{
    const shuffle *s = data;
    for (uint32_t i = begin; i < end; i++)
        s->to[i] = s->from[s->order[i]];
}

void pg_finish_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_cycle *cycles,
                     uint32_t count)
{
    const pg_mark mark = pg_take_mark(cx);
    const node *nodes = direct_regions(cx, plane, cycles, count);
    if (order)
        set_roots(cx, plane, order, nodes, cycles);
    pg_release(cx, mark);
    const pg_cycle *unsorted = memcpy(PG_NEW(cx, pg_cycle, count), cycles, count * sizeof *cycles);
    const uint32_t *lightest = pg_lightest_first(cx, &cycles->weight, sizeof *cycles, count);
    pg_in_slices(cx, count, gather_cycles, &(shuffle){unsorted, lightest, cycles});
    pg_release(cx, mark);
}
