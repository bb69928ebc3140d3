/* Places the bends of loops and parallel edges, and fits a figure to the page.
 *
 * A parallel edge first gets one bend and a loop two. If the user has placed the vertices, these are
 * triangulated, and each bend is put inside a triangle, where it can meet nothing. Each bend then becomes an
 * arc of short segments, so the final mesh holds exactly the lines that are drawn. */
#include "cmd/pgdraw/figure.h"

#include "formats/drawing/drawing.h"

#include <string.h>

/* With ten bends an arc looks smooth. A double gives a place on the page to twelve decimals, and no more. */
enum { BENDS_IN_AN_ARC = 10, MOST_DECIMALS = 12 };

/* A small graph is not blown up to fill the page. */
static const double widest_spacing = 110;

/* Returns, per edge, how far it bulges to the left, between -1 and 1. Parallel edges are spread evenly, in
 * the order that pg_sort_by_angle gives them. */
static double *bulges_of(pg_context *cx, const pg_graph *graph)
{
    double *bulge = PG_ZEROS(cx, double, graph->edge_count);
    const pg_groups darts = pg_group(cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    uint32_t *count = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    uint32_t *seen = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++)
            count[graph->tail[darts.item[i] ^ 1]]++;
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1]; i++) {
            const pg_dart d = darts.item[i];
            const pg_vertex w = graph->tail[d ^ 1];
            if (v < w)
                bulge[d / 2] = (d % 2 ? -1 : 1) * (2.0 * seen[w] + 1 - count[w]) / count[w];
            if (++seen[w] == count[w])
                seen[w] = count[w] = 0;
        }
    }
    return bulge;
}

/* Returns a figure in which a parallel edge has `bends` bends, and a loop twice as many. The positions of the
 * vertices are copied from `vertex`, unless that is NULL. */
static figure new_figure(pg_context *cx, const pg_graph *graph, const pg_point *vertex, const double *bulge,
                         uint32_t bends)
{
    figure f = {graph, graph->vertex_count, .bend = PG_NEW(cx, uint32_t, graph->edge_count + 1)};
    f.bend[0] = f.point_count;
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        f.point_count += bends * (graph->tail[2 * e] == graph->tail[2 * e + 1] ? 2 : bulge[e] != 0);
        f.bend[e + 1] = f.point_count;
        if (f.point_count > UINT32_MAX / 8)
            pg_fail(cx, PG_BAD_INPUT, "the graph is too large to draw");
    }
    f.point = PG_ZEROS(cx, pg_point, f.point_count + 3);
    if (vertex)
        memcpy(f.point, vertex, graph->vertex_count * sizeof *vertex);
    return f;
}

/* Returns the distance from a point to the nearest edge of the mesh that does not end there. */
static double clearance(const mesh *m, uint32_t p)
{
    double least = INFINITY;
    for (pg_dart d = m->first[p]; d != PG_NONE; d = onward(m, d)) {
        const triangle t = triangle_of(m, d);
        const double along = fmax(dot(minus(t.tail, t.head), direction(t.head, t.apex)), 0);
        least = fmin(least, distance(t.tail, toward(t.head, t.apex, 1, along)));
    }
    return least;
}

/* Replaces each bend by a parabola that cuts its corner. If there is a mesh, the arc stays nearer to the bend
 * than any other edge is, so it crosses nothing. Without a mesh that is true anyway: parallel edges are
 * stretched copies of each other, and so are their arcs. */
static figure with_arcs(pg_context *cx, const figure *rough, const double *bulge)
{
    figure f = new_figure(cx, rough->graph, rough->point, bulge, BENDS_IN_AN_ARC);
    pg_point *out = f.point + f.graph->vertex_count;
    for (pg_dart d = 0; d < 2 * f.graph->edge_count; d += 2) {
        for (uint32_t i = 1; i <= bend_count(rough, d); i++) {
            const pg_point corner = rough->point[point_along(rough, d, i)];
            const double most =
                rough->mesh ? 0.9 * clearance(rough->mesh, point_along(rough, d, i)) : INFINITY;
            const pg_point from = toward(corner, rough->point[point_along(rough, d, i - 1)], 0.45, most);
            const pg_point to = toward(corner, rough->point[point_along(rough, d, i + 1)], 0.45, most);
            for (int k = 0; k < BENDS_IN_AN_ARC; k++) {
                const double t = k / (BENDS_IN_AN_ARC - 1.0);
                *out++ = between(between(from, corner, t), between(corner, to, t), t);
            }
        }
    }
    return f;
}

static double extent_of(rectangle b)
{
    const double extent = fmax(b.high.x - b.low.x, b.high.y - b.low.y);
    return extent > 1e-100 ? extent : 1;
}

/* Returns the figure's spacing, which sets the sizes of lines and dots. It is a mean of the edges' lengths
 * that favours the short ones (the power mean with exponent -1/2), but no more than if the vertices were
 * spread evenly. A lower limit on the lengths keeps a few tiny edges from deciding it. */
static double spacing_of(const figure *f)
{
    const pg_graph *graph = f->graph;
    const double even = 2 * extent_of(bounding_box(f->point, f->point_count)) / sqrt(graph->vertex_count + 1);
    double sum = 0, count = 0;
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        const double length = distance(f->point[graph->tail[d]], f->point[graph->tail[d + 1]]);
        sum += length > 0 ? 1 / sqrt(fmax(length, even / 100)) : 0;
        count += length > 0;
    }
    return count > 0 ? fmin((count / sum) * (count / sum), even) : even;
}

/* Chooses how many decimals to print, so that rounding takes no curve across an edge. A curve passes a point
 * at a distance of about one unit, or nearer if the next point is near. The narrowest gap that it must pass
 * is found in the triangles beside the segments, and rounding may move a line by a thirtieth of that. */
static void choose_decimals(figure *f)
{
    const mesh *m = f->mesh;
    double narrowest = 1;
    for (pg_dart d = 0; f->embedded && d < m->dart_count; d++) {
        if (m->graph_dart[d] == PG_NONE && m->graph_dart[m->next[d]] == PG_NONE)
            continue;
        const triangle t = triangle_of(m, d);
        const double sides = (1 + distance(t.tail, t.head)) * (1 + distance(t.tail, t.apex));
        narrowest = fmin(narrowest, area_of(t) / sides);
    }
    for (f->precision = 1; narrowest * f->precision < 30 && f->decimals <= MOST_DECIMALS; f->decimals++)
        f->precision *= 10;
}

static figure fitted(figure f, double page)
{
    const rectangle b = bounding_box(f.point, f.point_count);
    const double spacing = spacing_of(&f), scale = fmin(page / extent_of(b), widest_spacing / spacing);
    for (uint32_t p = 0; p < f.point_count + 3; p++)
        f.point[p] = moved(origin, minus(f.point[p], b.low), scale);
    f.size = moved(origin, minus(b.high, b.low), scale);
    f.spacing = scale * spacing;
    choose_decimals(&f);
    return f;
}

/* Places the bend of a parallel edge beside its middle. The bend stays below the bisectors of the two angles
 * at the base of the triangle there, and so clear of any bends on the triangle's other sides. That height is
 * half the base times the tangent of half the angle, which is its sine over 1 plus its cosine. */
static void place_bend(figure *f, const mesh *straight, pg_dart d, double bulge, double height)
{
    const pg_point a = f->point[f->graph->tail[d]], b = f->point[f->graph->tail[d ^ 1]];
    const pg_dart segment = dart_between(straight, f->graph->tail[d], f->graph->tail[d ^ 1]);
    for (pg_dart k = 0, along = segment; segment != PG_NONE && k < 2; k++, along = ahead(straight, along)) {
        const triangle t = triangle_of(straight, along);
        const pg_point u = direction(t.tail, t.head), v = direction(t.tail, t.apex);
        height = fmin(height, distance(a, b) / 2 * area(origin, u, v) / (1 + dot(u, v)));
    }
    f->point[f->bend[d / 2]] = moved(between(a, b, 0.5), left_of(direction(a, b)), bulge * height);
}

/* Spreads a vertex's loops over the corner before its first dart, as petals of the given length. */
static void place_loops(figure *f, pg_dart first, const pg_dart *next, double length)
{
    const pg_vertex *tail = f->graph->tail, v = tail[first];
    pg_point from = {0.6, -0.8}, to = from;
    uint32_t count = 0;
    pg_dart d = first;
    do {
        if (tail[d ^ 1] == v)
            count++;
        else
            from = direction(f->point[v], f->point[point_along(f, d, 1)]);
        to = d == first ? from : to;
        d = next[d];
    } while (d != first);
    const pg_point middle = bisector(from, to), tip = moved(f->point[v], middle, length);
    const double width = length * (dot(from, middle) > 0.6 ? area(origin, from, middle) : 0.8);
    for (uint32_t i = 0; i < count; d = next[d])
        if (tail[d ^ 1] == v)
            f->point[point_along(f, d, 1)] =
                moved(tip, left_of(middle), width * (2.0 * i++ + 1 - count) / count);
}

/* Scales the points to a size of about 1, so that products neither overflow nor vanish. The factor is a power
 * of two, which is exact, so points in a line stay in line. */
static void bring_into_range(pg_point *point, uint32_t count)
{
    const rectangle b = bounding_box(point, count);
    int power;
    frexp(fmax(fmax(-b.low.x, b.high.x), fmax(-b.low.y, b.high.y)), &power);
    for (uint32_t p = 0; p < count; p++)
        point[p] = (pg_point){ldexp(point[p].x, -power), ldexp(point[p].y, -power)};
}

/* Shrinks longitudes by the cosine of the map's middle latitude, so that shapes look right. The cosine is
 * Bhaskara's approximation, which is the same with every C library. */
static void narrow_longitudes(figure *f, rectangle degrees)
{
    const double latitude = (degrees.low.y + degrees.high.y) / 2;
    const double square = latitude * latitude, cosine = fmax((32400 - 4 * square) / (32400 + square), 0.01);
    for (uint32_t p = 0; p < f->point_count + 3; p++)
        f->point[p].x *= cosine;
}

/* Returns the figure of a graph whose edges have shapes. It is embedded if those give the same embedding. */
static figure shaped_figure(pg_context *cx, const document *doc)
{
    const pg_graph *const graph = &doc->graph;
    const uint32_t n = graph->vertex_count, bends = doc->shapes.first_bend[graph->edge_count];
    figure f = {graph, n + bends, PG_ZEROS(cx, pg_point, n + bends + 3),
                .bend = PG_NEW(cx, uint32_t, graph->edge_count + 1)};
    memcpy(f.point, doc->point, n * sizeof *f.point);
    memcpy(f.point + n, doc->shapes.bend, bends * sizeof *f.point);
    for (pg_edge e = 0; e <= graph->edge_count; e++)
        f.bend[e] = n + doc->shapes.first_bend[e];
    bring_into_range(f.point, f.point_count);
    const pg_plane *const given = doc->plane[PRIMAL];
    const pg_plane *const drawn = triangulate(cx, &f) && given ? embed_as_shaped(cx, doc) : NULL;
    f.embedded = drawn && memcmp(given->next, drawn->next, 2 * graph->edge_count * sizeof *given->next) == 0;
    return f;
}

/* Returns the figure of a graph whose edges are straight, but for loops and parallel edges. */
static figure straight_figure(pg_context *cx, const pg_graph *graph, const pg_point *point,
                              const pg_plane *plane)
{
    const double *bulge = bulges_of(cx, graph);
    figure f = new_figure(cx, graph, point, bulge, 0);
    bring_into_range(f.point, f.point_count);

    pg_dart *next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    const pg_dart *first = pg_sort_by_angle(cx, graph, f.point, next);
    f.embedded = triangulate(cx, &f);
    figure rough = new_figure(cx, graph, f.point, bulge, 1);
    if (rough.point_count > f.point_count) {
        /* A petal stays within half its vertex's clearance, so it reaches no other loop and no bend. */
        const double spacing = spacing_of(&f);
        for (pg_edge e = 0; e < graph->edge_count; e++)
            if (bulge[e] != 0)
                place_bend(&rough, f.mesh, 2 * e + (bulge[e] < 0), fabs(bulge[e]), 0.27 * spacing);
        for (pg_vertex v = 0; v < graph->vertex_count; v++)
            if (first[v] != PG_NONE)
                place_loops(&rough, first[v], next, fmin(0.45 * spacing, 0.38 * clearance(f.mesh, v)));
        f = with_arcs(cx, &rough, bulge);
        f.embedded = triangulate(cx, &f);
    }
    f.embedded &= plane && memcmp(plane->next, next, 2 * graph->edge_count * sizeof *next) == 0;
    return f;
}

figure figure_at(pg_context *cx, const document *doc, double page)
{
    figure f = doc->shapes.first_bend ? shaped_figure(cx, doc)
                                      : straight_figure(cx, &doc->graph, doc->point, doc->plane[PRIMAL]);
    if (has_fact(doc, FACT_SPHERE))
        narrow_longitudes(&f, bounding_box(doc->point, doc->graph.vertex_count));
    f = fitted(f, page);
    f.embedded &= f.decimals <= MOST_DECIMALS;
    return f;
}

/* Turns a computed layout so that its bounding box is smallest, and wider than high. It tries half a circle,
 * a degree at a time, and then turns on until it lies at the best angle again. */
static void straighten(figure *f)
{
    const pg_point degree = {0.9998476951563913, 0.01745240643728351};
    double least = INFINITY;
    for (int angle = 0, best = 0; angle < 180 + best; angle++) {
        const rectangle b = bounding_box(f->point, f->point_count);
        const double cost = b.high.x - b.low.x + 1.1 * (b.high.y - b.low.y);
        best = angle < 180 && cost < least ? angle : best;
        least = fmin(cost, least);
        for (uint32_t p = 0; p < f->point_count + 3; p++)
            f->point[p] = moved(moved(origin, degree, f->point[p].x), left_of(degree), f->point[p].y);
    }
}

figure figure_of(pg_context *cx, const pg_plane *plane, double page)
{
    const double *bulge = bulges_of(cx, &plane->graph);
    figure rough = new_figure(cx, &plane->graph, NULL, bulge, 1);
    lay_out(cx, &rough, plane);
    straighten(&rough);
    figure smooth = with_arcs(cx, &rough, bulge);
    rough.embedded = true;
    smooth.embedded = smooth.point_count > rough.point_count && triangulate(cx, &smooth);
    return fitted(smooth.embedded ? smooth : rough, page);
}
