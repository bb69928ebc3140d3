#include "cmd/pgdraw/figure.h"

#include <string.h>

/* How often bends that run into something are drawn in by half, before the coordinates are given up. */
enum { MOST_TRIES = 12 };

static const double widest_spacing = 110;

course course_of(const figure *f, pg_dart d)
{
    course c = {1, {f->graph->tail[d]}};
    const uint32_t first = f->bend[d / 2], count = f->bend[d / 2 + 1] - first;
    for (uint32_t i = 0; i < count; i++)
        c.at[c.count++] = first + (d % 2 ? count - 1 - i : i);
    c.at[c.count++] = f->graph->tail[d ^ 1];
    return c;
}

/* Returns, per edge, how far it bows to the left: 0 if no other has its ends, and else between -1 and 1, in
 * the order that pg_sort_by_angle gives them. */
static double *bows_of(pg_context *cx, const pg_graph *graph)
{
    double *bow = PG_ZEROS(cx, double, graph->edge_count);
    const pg_groups darts = pg_group(cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    uint32_t *count = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    uint32_t *seen = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++)
            count[graph->tail[darts.item[i] ^ 1]]++;
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++) {
            const pg_dart d = darts.item[i];
            const pg_vertex w = graph->tail[d ^ 1];
            if (v < w && count[w] > 1)
                bow[d / 2] = (d % 2 ? -1 : 1) * (2.0 * seen[w] + 1.001 - count[w]) / count[w];
            if (++seen[w] == count[w])
                seen[w] = count[w] = 0;
        }
    }
    return bow;
}

static figure unplaced(pg_context *cx, const pg_graph *graph, const double *bow)
{
    figure f = {graph, graph->vertex_count, .bend = PG_NEW(cx, uint32_t, graph->edge_count + 1)};
    f.bend[0] = f.point_count;
    for (pg_edge e = 0; e < graph->edge_count; f.bend[++e] = f.point_count)
        f.point_count += graph->tail[2 * e] == graph->tail[2 * e + 1] ? 2 : bow[e] != 0;
    f.point = PG_ZEROS(cx, pg_point, f.point_count + 3);
    return f;
}

static double extent_of(box b)
{
    const double extent = fmax(b.high.x - b.low.x, b.high.y - b.low.y);
    return extent > 1e-100 ? extent : 1;
}

/* Returns the length that a third of the edges fall short of, or less where vertices lie closer than that. */
static double spacing_of(pg_context *cx, const figure *f, double extent)
{
    const pg_graph *graph = f->graph;
    const double unit = extent / UINT32_MAX, even = 2 * extent / sqrt(graph->vertex_count + 1);
    PG_LIST(uint64_t) lengths = {0};
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const double length = distance(f->point[graph->tail[d]], f->point[graph->tail[d + 1]]);
        if (length > unit)
            PG_PUSH(cx, lengths, (uint64_t)(length / unit));
    }
    pg_sort_words(cx, lengths.at, lengths.count);
    const size_t third = lengths.count / 3;
    return lengths.count ? fmin((double)lengths.at[third] * unit, even) : even;
}

void fit_to_page(pg_context *cx, figure *f, double page)
{
    const box b = box_round(f->point, f->point_count);
    const double spacing = spacing_of(cx, f, extent_of(b));
    const double scale = fmin(page / extent_of(b), widest_spacing / spacing);
    for (uint32_t p = 0; p < f->point_count + 3; p++)
        f->point[p] = moved(origin, minus(f->point[p], b.low), scale);
    f->size = moved(origin, minus(b.high, b.low), scale);
    f->spacing = scale * spacing;
}

/* Spreads a vertex's loops over the corner before its first dart. */
static void place_loops(figure *f, pg_dart first, const pg_dart *next, double reach)
{
    const pg_vertex *tail = f->graph->tail, v = tail[first];
    pg_point from = {0.6, -0.8}, to = from;
    uint32_t count = 0;
    pg_dart d = first;
    do {
        if (tail[d ^ 1] == v)
            count++;
        else
            from = heading(f->point[v], f->point[course_of(f, d).at[1]]);
        to = d == first ? from : to;
        d = next[d];
    } while (d != first);
    const pg_point middle = bisector(from, to);
    const double cosine = dot(from, middle), slope = cosine > 0.6 ? sqrt(1 - cosine * cosine) : 0.8;
    for (uint32_t i = 0; i < count; d = next[d])
        if (tail[d ^ 1] == v)
            f->point[course_of(f, d).at[1]] = moved(moved(f->point[v], middle, reach), left_of(middle),
                                                    reach * slope * (2.0 * i++ + 1 - count) / count);
}

/* A vertex's `shrink` is how often its bends are drawn in by half. */
static void place_bends(figure *f, const double *bow, const pg_dart *first, const pg_dart *next, double reach,
                        const uint8_t *shrink)
{
    const pg_vertex *end = f->graph->tail;
    for (pg_edge e = 0; e < f->graph->edge_count; e++, end += 2) {
        const pg_point a = f->point[end[0]], b = f->point[end[1]];
        const double height = ldexp(0.6 * reach * bow[e], -PG_MAX(shrink[end[0]], shrink[end[1]]));
        if (bow[e] != 0)
            f->point[f->bend[e]] = moved(between(a, b, 0.5), left_of(heading(a, b)), height);
    }
    for (pg_vertex v = 0; v < f->graph->vertex_count; v++)
        if (first[v] != PG_NONE)
            place_loops(f, first[v], next, ldexp(reach, -shrink[v]));
}

/* Where a bend has taken an edge in, the edges leave a vertex in the wrong order. */
static void check_order(figure *f, const pg_dart *next)
{
    const mesh *m = f->mesh;
    for (pg_dart d = 0; d < m->dart_count; d++) {
        const bool leaves_vertex = m->wall[d] != PG_NONE && m->tail[d] < f->graph->vertex_count;
        pg_dart after = m->next[d];
        while (leaves_vertex && m->wall[after] == PG_NONE)
            after = m->next[after];
        if (leaves_vertex && m->wall[after] != next[m->wall[d]])
            blame(f, m->wall[d]);
    }
}

/* Replaces each bend by points on a parabola that cuts its corner, within the bend's own triangles. */
static figure with_arcs(pg_context *cx, figure rough)
{
    const uint32_t n = rough.graph->vertex_count, edges = rough.graph->edge_count;
    const mesh *m = rough.mesh;
    if (rough.point_count == n || rough.point_count > UINT32_MAX / BENDS_IN_AN_ARC)
        return rough;
    figure f = {rough.graph, n, PG_NEW(cx, pg_point, n + (rough.point_count - n) * BENDS_IN_AN_ARC + 3),
                PG_NEW(cx, uint32_t, edges + 1), .embedded = rough.embedded};
    memcpy(f.point, rough.point, n * sizeof *f.point);
    f.bend[0] = n;
    for (pg_edge e = 0; e < edges; f.bend[++e] = f.point_count) {
        const course c = course_of(&rough, 2 * e);
        for (uint32_t i = 1; i + 1 < c.count; i++) {
            const pg_point corner = rough.point[c.at[i]];
            double room = INFINITY;
            for (pg_dart d = m->first[c.at[i]]; rough.embedded && d != PG_NONE; d = onward(m, d))
                room = fmin(room, 0.9 * area_left_of(m, d, corner) / distance(origin, area_gradient(m, d)));
            const pg_point from = toward(corner, rough.point[c.at[i - 1]], 0.45, room);
            const pg_point to = toward(corner, rough.point[c.at[i + 1]], 0.45, room);
            for (int k = 0; k < BENDS_IN_AN_ARC; k++) {
                const double t = k / (BENDS_IN_AN_ARC - 1.0);
                f.point[f.point_count++] = between(between(from, corner, t), between(corner, to, t), t);
            }
        }
    }
    triangulate(cx, &f);
    return f.embedded == rough.embedded ? f : rough;
}

figure figure_at(pg_context *cx, const pg_graph *graph, const pg_point *point, const pg_plane *plane)
{
    const double *bow = bows_of(cx, graph);
    figure f = unplaced(cx, graph, bow);
    /* A power of two brings the numbers into range and moves no point off a line. */
    const box b = box_round(point, graph->vertex_count);
    int power;
    frexp(fmax(fmax(-b.low.x, b.high.x), fmax(-b.low.y, b.high.y)), &power);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        f.point[v] = (pg_point){ldexp(point[v].x, -power), ldexp(point[v].y, -power)};

    pg_dart *next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    const pg_dart *first = pg_sort_by_angle(cx, graph, f.point, next);
    for (pg_dart d = 0; plane && d < 2 * graph->edge_count; d++)
        plane = plane->next[d] == next[d] ? plane : NULL;
    const double reach = 0.45 * spacing_of(cx, &f, extent_of(box_round(f.point, graph->vertex_count)));
    const int tries = plane && f.point_count > graph->vertex_count ? MOST_TRIES : 0;
    uint8_t *shrink = PG_ZEROS(cx, uint8_t, graph->vertex_count);
    for (int round = 0;; round++) {
        const pg_mark mark = pg_take_mark(cx);
        place_bends(&f, bow, first, next, reach, shrink);
        f.embedded = plane != NULL;
        triangulate(cx, &f);
        check_order(&f, next);
        if (f.embedded || round == tries)
            return with_arcs(cx, f);
        for (pg_vertex v = 0; v < graph->vertex_count; v++)
            shrink[v] += f.cramped[v];
        pg_release(cx, mark);
    }
}

static void turn(figure *f, pg_point by)
{
    for (uint32_t p = 0; p < f->point_count + 3; p++)
        f->point[p] = moved(moved(origin, by, f->point[p].x), left_of(by), f->point[p].y);
}

/* Turns the figure, in steps of about a degree, to where it has the smallest box, wider than high. */
static void level(figure *f)
{
    const pg_point step = {12995.0 / 12997, 228.0 / 12997};
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i < 180; i++, turn(f, step)) {
        const box b = box_round(f->point, f->point_count);
        const double cost = b.high.x - b.low.x + 1.1 * (b.high.y - b.low.y);
        best = cost < least ? i : best;
        least = fmin(cost, least);
    }
    for (int i = 180; i > best; i--)
        turn(f, (pg_point){step.x, -step.y});
}

figure figure_of(pg_context *cx, const pg_plane *plane)
{
    figure f = unplaced(cx, &plane->graph, bows_of(cx, &plane->graph));
    f.mesh = lay_out(cx, &f, plane);
    f.embedded = true;
    level(&f);
    return with_arcs(cx, f);
}
