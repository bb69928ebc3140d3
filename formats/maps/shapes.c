/* Gives edges the shapes in the rows of a table that names their ends, and traces edges along their shapes.
 */
#include "formats/maps/maps.h"

#include <math.h>

/* A row's line may run either way, as in the undirected graphs of OSMnx. So a vertex may lie at either end of
 * its first line, until another line of it has only one of the two. */
typedef struct {
    pg_point likely, other; /* the same once it is certain; NaN before the first line */
} whereabouts;

static bool ends_at(polyline line, pg_point p)
{
    return same_point(line.at[0], p) || same_point(line.at[line.count - 1], p);
}

static void narrow(whereabouts *w, polyline line, bool at_start)
{
    const pg_point start = line.at[0], end = line.at[line.count - 1];
    if (isnan(w->likely.x))
        *w = at_start ? (whereabouts){start, end} : (whereabouts){end, start};
    else if (ends_at(line, w->likely) && !ends_at(line, w->other))
        w->other = w->likely;
    else if (ends_at(line, w->other) && !ends_at(line, w->likely))
        w->likely = w->other;
}

/* Returns the position of each vertex, or NULL if some vertex has no line. */
static pg_point *place_vertices(pg_context *cx, const pg_graph *graph, const polyline *line)
{
    whereabouts *const w = PG_NEW(cx, whereabouts, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        w[v].likely = w[v].other = (pg_point){NAN, NAN};
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (line[d / 2].count > 0)
            narrow(&w[graph->tail[d]], line[d / 2], d % 2 == 0);
    /* A vertex with one line is still undecided. It takes the end that its neighbour has left free. */
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        whereabouts *const own = &w[graph->tail[d]];
        if (line[d / 2].count > 0 && same_point(own->likely, w[graph->tail[d ^ 1]].likely))
            own->likely = own->other;
    }
    pg_point *const point = PG_NEW(cx, pg_point, graph->vertex_count);
    bool all = true;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        point[v] = w[v].likely;
        all &= !isnan(point[v].x);
    }
    pg_free(cx, w);
    return all ? point : NULL;
}

/* A line that does not quite reach a vertex keeps its own end as a bend. */
void add_row_shapes(pg_context *cx, const geometry *lines, const uint32_t *row_part, const uint32_t *origin,
                    document *doc)
{
    const pg_graph *const graph = &doc->graph;
    polyline *const line = PG_ZEROS(cx, polyline, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        if (row_part[origin[e]] != PG_NONE)
            line[e] = part_of(lines, row_part[origin[e]]);
    const pg_point *const point = graph->edge_count > 0 ? place_vertices(cx, graph, line) : NULL;
    uint32_t *const first_bend = PG_ZEROS(cx, uint32_t, graph->edge_count + 1);
    PG_LIST(pg_point) bend = PG_NEW_LIST(cx);
    for (pg_edge e = 0; point && e < graph->edge_count; e++) {
        const pg_point u = point[graph->tail[2 * e]], v = point[graph->tail[2 * e + 1]];
        const size_t count = line[e].count;
        const bool reversed =
            count > 0 && distance_on(false, line[e].at[0], v) < distance_on(false, line[e].at[0], u);
        for (size_t i = 0; i < count; i++) {
            const pg_point p = line[e].at[reversed ? count - 1 - i : i];
            if (!(i == 0 && same_point(p, u)) && !(i + 1 == count && same_point(p, v)))
                PG_PUSH(cx, bend, p);
        }
        first_bend[e + 1] = (uint32_t)bend.count;
    }
    pg_free(cx, line);
    doc->shapes = (edge_shapes){point, bend.count > 0 ? first_bend : NULL, bend.at};
}

void move_vertices(document *doc, const pg_point *point)
{
    const pg_point *const old = positions_of(doc);
    bool same = old != NULL;
    for (pg_vertex v = 0; same && v < doc->graph.vertex_count; v++)
        same = same_point(old[v], point[v]);
    doc->point = point;
    doc->shapes.point = NULL;
    if (!same) {
        doc->shapes = (edge_shapes){0};
        doc->map = (names){0};
    }
}

static void add_new_position(pg_context *cx, geometry *g, pg_point p)
{
    if (g->position.count == part_start(g, g->part.count) ||
        !same_point(g->position.at[g->position.count - 1], p))
        PG_PUSH(cx, g->position, p);
}

void add_course(pg_context *cx, geometry *g, const document *doc, pg_dart d)
{
    const polyline bends = bends_of(&doc->shapes, d / 2);
    add_new_position(cx, g, positions_of(doc)[doc->graph.tail[d]]);
    for (size_t i = 0; i < bends.count; i++)
        add_new_position(cx, g, bends.at[d % 2 ? bends.count - 1 - i : i]);
    add_new_position(cx, g, positions_of(doc)[doc->graph.tail[d ^ 1]]);
}
