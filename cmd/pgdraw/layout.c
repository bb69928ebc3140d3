/* Builds a mesh from the embedding alone, for a graph without coordinates. Invisible edges, called ties, join
 * the components to each other and to the frame, and every face is cut into triangles by ear clipping.
 * forces.c then places the points.
 *
 * Here a corner of a face is named by the dart that has it on its right. An edge's span is the length that it
 * should have, and its stiffness is the inverse square of that. */
#include "cmd/pgdraw/figure.h"

/* The spans of a tie and of a segment of a bent edge, where a straight edge has 1. */
static const double tie_span = 1.5, bent_span = 0.8;

/* Copies the embedded graph, and then splits off one segment from the end of an edge for each of its bends.
 */
static void add_segments(mesh *m, const figure *f, const pg_plane *plane)
{
    m->dart_count = 2 * f->graph->edge_count;
    for (pg_dart first = 0; first < m->dart_count; first++) {
        const pg_vertex v = f->graph->tail[first];
        for (pg_dart d = first; d != first || m->first[v] == PG_NONE; d = plane->next[d])
            attach(m, d, v, PG_NONE);
        m->graph_dart[first] = first;
    }
    for (pg_dart back = 1; back < 2 * f->graph->edge_count; back += 2) {
        for (uint32_t i = 1; i <= bend_count(f, back); i++) {
            const pg_dart last = new_edge(m);
            m->graph_dart[last] = back ^ 1;
            m->graph_dart[last ^ 1] = back;
            attach(m, last ^ 1, m->tail[back], back);
            detach(m, back);
            attach(m, back, point_along(f, back, i), PG_NONE);
            attach(m, last, m->tail[back], back);
        }
    }
}

/* Attaches d in a corner, or else at the point if that has no darts and so no corner. */
static void attach_in_corner(mesh *m, pg_dart d, pg_dart corner, uint32_t point)
{
    if (corner == PG_NONE)
        attach(m, d, point, PG_NONE);
    else
        attach(m, d, m->tail[corner], m->previous[corner]);
}

/* Ties the components into a binary tree, through their outer faces. Returns a corner of the outer face. */
static pg_dart tie_components(pg_context *cx, mesh *m, const pg_plane *plane)
{
    const pg_graph *graph = &plane->graph;
    const pg_vertex *component = pg_components(cx, graph);
    pg_dart *corner = PG_NONES(cx, pg_dart, graph->vertex_count + 1);
    for (pg_dart d = 0; d < m->dart_count; d++) {
        pg_dart *own = &corner[component[graph->tail[m->graph_dart[d]]]];
        if (*own == PG_NONE || plane->outer[plane->face[m->graph_dart[d]]])
            *own = d;
    }
    PG_LIST(pg_vertex) tied = {0};
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (component[v] != v)
            continue;
        if (tied.count > 0) {
            const pg_dart tie = new_edge(m);
            attach_in_corner(m, tie, corner[v], v);
            attach_in_corner(m, tie ^ 1, corner[tied.at[tied.count / 2]], tied.at[tied.count / 2]);
        }
        PG_PUSH(cx, tied, v);
    }
    return corner[0] != PG_NONE ? corner[0] : m->first[0];
}

/* Cuts up to `most` ears off the face of a corner, and returns a corner of what is left. An ear is the
 * triangle that two consecutive sides make with a new diagonal. Any face but a triangle has two such sides
 * whose far ends are not yet joined. Cutting at every second corner keeps the degrees low. */
static pg_dart cut_ears(mesh *m, pg_dart d, uint32_t most, double *span)
{
    while (most > 0) {
        const pg_dart second = m->next[d ^ 1], third = m->next[second ^ 1];
        if (m->next[third ^ 1] == d)
            break;
        if (m->tail[d] == m->tail[third] || dart_between(m, m->tail[d], m->tail[third]) != PG_NONE) {
            d = second;
            continue;
        }
        const pg_dart chord = new_edge(m);
        attach(m, chord, m->tail[d], m->previous[d]);
        attach(m, chord ^ 1, m->tail[third], second ^ 1);
        span[chord / 2] = span[d / 2] + span[second / 2];
        d = third;
        most--;
    }
    return d;
}

/* Ties the outer face to the frame. Each ear that is cut off that face makes a dent in the drawing, so it is
 * cut down only to `most` corners, and those are shared among the three points of the frame. A lone point has
 * no corner, and gets one tie. */
static void tie_to_frame(mesh *m, pg_dart corner, uint32_t most, double *span)
{
    uint32_t length = m->frame > 0;
    if (corner != PG_NONE) {
        for (pg_dart d = m->next[corner ^ 1]; d != corner; d = m->next[d ^ 1])
            length++;
        corner = cut_ears(m, corner, length - PG_MIN(length, most), span);
    }
    const pg_dart frame = add_frame(m, origin, 10 * (m->frame + 1.0));
    for (uint32_t i = 0, kept = PG_MIN(length, most); i < kept; i++) {
        if (i > 0)
            corner = m->next[corner ^ 1];
        const pg_dart frame_side = frame + 2 * (3 * i / kept);
        if (i == 0 || dart_between(m, m->tail[corner], m->tail[frame_side]) == PG_NONE) {
            const pg_dart tie = new_edge(m);
            attach_in_corner(m, tie, corner, 0);
            attach(m, tie ^ 1, m->tail[frame_side], frame_side);
        }
    }
}

/* Sets the spans of the edges so far, and returns the longest. Those at a hub are long, to give it space. */
static double set_spans(pg_context *cx, const mesh *m, const figure *f, double *span)
{
    uint32_t *degree = PG_ZEROS(cx, uint32_t, m->frame);
    for (pg_dart d = 0; d < m->dart_count; d++)
        degree[m->tail[d]]++;
    double longest = 0;
    for (pg_dart d = 0; d < m->dart_count; d += 2) {
        span[d / 2] = fmax(1, PG_MAX(degree[m->tail[d]], degree[head_of(m, d)]) / 6.0);
        if (m->graph_dart[d] == PG_NONE)
            span[d / 2] *= tie_span;
        else if (bend_count(f, m->graph_dart[d]) > 0)
            span[d / 2] *= bent_span;
        longest = fmax(longest, span[d / 2]);
    }
    return longest;
}

/* Returns the mass of each point, which is its share of the pressure. A ring of springs squeezes what is
 * inside it, and the harder the fewer points it has. So the points are taken in breadth-first layers from the
 * frame, and each layer gets the mass to withstand all those outside it. Its edges to the layer outside are
 * stiffened too, or the rings would twist. */
static double *masses_of(pg_context *cx, const mesh *m, double *stiffness)
{
    double *mass = PG_ZEROS(cx, double, m->frame + 3), squeeze = -1;
    uint32_t *queue = PG_NEW(cx, uint32_t, m->frame + 3), count = 0;
    for (; count < 3; count++)
        mass[queue[count] = m->frame + count] = 0.5;
    for (uint32_t i = 0, layer_end = 0; i < count; i++) {
        if (i == layer_end) {
            squeeze += 2.5 / (count - i);
            layer_end = count;
        }
        for (pg_dart d = m->first[queue[i]]; d != PG_NONE; d = onward(m, d)) {
            if (mass[head_of(m, d)] == 0)
                mass[queue[count++] = head_of(m, d)] = fmax(1, squeeze);
            if (m->graph_dart[d] != PG_NONE && mass[head_of(m, d)] > mass[queue[i]])
                stiffness[d / 2] *= fmax(1, squeeze * squeeze / 4);
        }
    }
    return mass;
}

void lay_out(pg_context *cx, figure *f, const pg_plane *plane)
{
    mesh *m = f->mesh = new_mesh(cx, f->point, f->point_count);
    const pg_mark mark = pg_take_mark(cx);
    add_segments(m, f, plane);
    const pg_dart outer_corner = tie_components(cx, m, plane), loose = m->dart_count;
    const uint32_t edges = 3 * f->point_count + 3;
    double *span = PG_NEW(cx, double, edges), *stiffness = PG_NEW(cx, double, edges);
    for (pg_edge e = 0; e < edges; e++)
        span[e] = INFINITY;
    /* About this many edges fit round a circular drawing of the graph, or round its largest hub. */
    const double perimeter = 5 * sqrt(m->frame) + 12 * set_spans(cx, m, f, span);
    tie_to_frame(m, outer_corner, (uint32_t)perimeter, span);
    for (pg_dart d = 0; d < m->dart_count; d++)
        cut_ears(m, d, UINT32_MAX, span);
    for (pg_edge e = 0; e < edges; e++)
        stiffness[e] = 1 / (span[e] * span[e]);
    place_by_forces(cx, m, stiffness, masses_of(cx, m, stiffness), loose);
    pg_release(cx, mark);
}
