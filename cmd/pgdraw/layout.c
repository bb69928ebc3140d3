/* A mesh from the embedding alone. Unseen edges tie the components together and to the frame, and every face
 * is cut into triangles, ear by ear; forces then find the points. */
#include "cmd/pgdraw/figure.h"
#include "cmd/pgdraw/forces.h"
#include "lib/plane/plane.h"

/* How long a tie and the part of a bent edge would like to be, beside a straight edge. */
static const double tie_span = 1.5, bent_span = 0.8;

/* Adds the segments. Returns, per dart of the graph, the mesh's dart with which it starts. */
static pg_dart *add_segments(pg_context *cx, mesh *m, const figure *f, const pg_plane *plane)
{
    const pg_graph *graph = f->graph;
    pg_dart *start = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const course c = course_of(f, d);
        start[d] = m->dart_count;
        for (uint32_t i = 0; i + 1 < c.count; i++) {
            const pg_dart segment = new_edge(m);
            m->wall[segment] = d;
            m->wall[segment + 1] = d + 1;
            if (i > 0) {
                attach(m, segment - 1, c.at[i], PG_NONE);
                attach(m, segment, c.at[i], segment - 1);
            }
        }
        start[d + 1] = m->dart_count - 1;
    }
    for (pg_dart first = 0; first < 2 * graph->edge_count; first++) {
        const pg_vertex v = graph->tail[first];
        for (pg_dart d = first; d != first || m->first[v] == PG_NONE; d = plane->next[d])
            attach(m, start[d], v, m->first[v]);
    }
    return start;
}

/* A corner is named by the dart that has it on its right; PG_NONE for a point without darts. */
static void attach_in(mesh *m, pg_dart d, uint32_t point, pg_dart *corner)
{
    attach(m, d, point, *corner == PG_NONE ? PG_NONE : m->previous[*corner]);
    *corner = d;
}

/* Ties the components into a binary tree, through their outer faces. Returns a corner of the outer face. */
static pg_dart tie_components(pg_context *cx, mesh *m, const pg_plane *plane, const pg_dart *start)
{
    const pg_graph *graph = &plane->graph;
    const pg_vertex *component = pg_components(cx, graph);
    pg_dart *corner = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        pg_dart *own = &corner[component[graph->tail[d]]];
        if (*own == PG_NONE || plane->outer[plane->face[d]])
            *own = start[d];
    }
    uint32_t *point = PG_NEW(cx, uint32_t, graph->vertex_count), count = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (component[v] != v)
            continue;
        corner[count] = corner[v];
        point[count] = corner[v] == PG_NONE ? v : m->tail[corner[v]];
        if (count > 0) {
            const pg_dart tie = new_edge(m);
            attach_in(m, tie, point[count], &corner[count]);
            attach_in(m, tie + 1, point[count / 2], &corner[count / 2]);
        }
        count++;
    }
    return count ? corner[0] : PG_NONE;
}

/* Cuts up to `most` ears off the face on the right of d, and returns a dart of what is left. Any face but a
 * triangle has an ear whose ends are not yet joined; taking every other one keeps degrees low. An edge's span
 * is the length of the way round that it cuts off. */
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
        attach(m, chord + 1, m->tail[third], second ^ 1);
        span[chord / 2] = span[d / 2] + span[second / 2];
        d = third;
        most--;
    }
    return d;
}

static void tie_to_frame(mesh *m, uint32_t point, pg_dart corner, pg_dart frame_side)
{
    if (dart_between(m, point, m->tail[frame_side]) != PG_NONE)
        return;
    const pg_dart tie = new_edge(m);
    attach_in(m, tie, point, &corner);
    attach(m, tie + 1, m->tail[frame_side], frame_side);
}

/* An ear of the outer face makes a dent. So that face is cut down only to the length that a round drawing has
 * room for, and the corners that are left are shared among the points of the frame. */
static void surround(mesh *m, pg_dart corner, uint32_t room, double *span)
{
    const pg_dart frame = add_frame(m, origin, 10 * (m->frame + 1.0));
    if (corner == PG_NONE) {
        if (m->frame > 0)
            tie_to_frame(m, 0, corner, frame);
        return;
    }
    uint32_t length = 1;
    for (pg_dart d = m->next[corner ^ 1]; d != corner; d = m->next[d ^ 1])
        length++;
    const uint32_t kept = PG_MIN(length, room);
    corner = cut_ears(m, corner, length - kept, span);
    for (uint32_t i = 0; i < kept; i++, corner = m->next[corner ^ 1])
        tie_to_frame(m, m->tail[corner], corner, frame + 2 * (3 * i / kept));
}

/* Sets the spans of the edges so far. Those at a hub are long, to make room round it; returns the longest. */
static double set_spans(pg_context *cx, const mesh *m, const figure *f, double *span)
{
    uint32_t *degree = PG_ZEROS(cx, uint32_t, m->frame);
    for (pg_dart d = 0; d < m->dart_count; d++)
        degree[m->tail[d]]++;
    double longest = 0;
    for (pg_dart d = 0; d < m->dart_count; d += 2) {
        const uint32_t a = m->tail[d], b = head_of(m, d);
        const double plain = m->wall[d] == PG_NONE                   ? tie_span
                             : PG_MAX(a, b) < f->graph->vertex_count ? 1
                                                                     : bent_span;
        span[d / 2] = plain * fmax(1, PG_MAX(degree[a], degree[b]) / 6.0);
        longest = fmax(longest, span[d / 2]);
    }
    return longest;
}

/* A ring of points squeezes what is inside it, the harder the fewer they are. So each layer, counted from the
 * frame, gets the gas to withstand those outside it, and stiffer edges to them, which keeps it from twisting.
 */
static void brace_layers(pg_context *cx, const mesh *m, material of)
{
    uint32_t *queue = PG_NEW(cx, uint32_t, m->frame + 3), count = 0;
    double squeeze = -1;
    for (; count < 3; count++)
        of.gas[queue[count] = m->frame + count] = 0.5;
    for (uint32_t i = 0, layer_end = 0; i < count; i++) {
        if (i == layer_end) {
            squeeze += 2.5 / (count - i);
            layer_end = count;
        }
        for (pg_dart d = m->first[queue[i]]; d != PG_NONE; d = onward(m, d)) {
            if (of.gas[head_of(m, d)] == 0)
                of.gas[queue[count++] = head_of(m, d)] = fmax(1, squeeze);
            if (m->wall[d] != PG_NONE && of.gas[head_of(m, d)] > of.gas[queue[i]])
                of.stiffness[d / 2] *= fmax(1, squeeze * squeeze / 4);
        }
    }
}

mesh *lay_out(pg_context *cx, const figure *f, const pg_plane *plane)
{
    mesh *m = new_mesh(cx, f->point, f->point_count);
    const pg_mark mark = pg_take_mark(cx);
    const pg_dart outside = tie_components(cx, m, plane, add_segments(cx, m, f, plane)),
                  loose = m->dart_count;
    const uint32_t edges = 3 * f->point_count + 3;
    double *span = PG_NEW(cx, double, edges);
    for (pg_edge e = 0; e < edges; e++)
        span[e] = INFINITY;
    const double longest = set_spans(cx, m, f, span);
    surround(m, outside, (uint32_t)(5 * sqrt(m->frame) + 12 * longest), span);
    for (pg_dart d = 0; d < m->dart_count; d++)
        cut_ears(m, d, UINT32_MAX, span);

    const material of = {PG_NEW(cx, double, edges), PG_ZEROS(cx, double, m->frame + 3)};
    for (pg_edge e = 0; e < edges; e++)
        of.stiffness[e] = 1 / (span[e] * span[e]);
    brace_layers(cx, m, of);
    unfold_mesh(cx, m, of);
    polish_mesh(cx, m, of, loose);
    pg_release(cx, mark);
    return m;
}
