/* Finds the vertices that polygons and points select. The vertices are sorted from south to north, so that a
 * side of a polygon, or a point, is compared only with those at about its own height. */
#include "formats/maps/maps.h"

#include <math.h>

/* A ray to the right from a vertex inside a polygon crosses its sides an odd number of times. */
enum { ODD_CROSSINGS = 1, ON_BOUNDARY = 2 };

typedef struct {
    const input *in;
    const pg_point *point;
    uint32_t count;
    bool sphere;
    double extent;           /* the distance between opposite corners of the map */
    const pg_vertex *sorted; /* by y */
    uint8_t *state;          /* per place in that order, for the present polygon */
    PG_LIST(pg_vertex) selected;
    bool warned;
} selector;

static bool is_lower(const void *points, pg_vertex u, pg_vertex v)
{
    return ((const pg_point *)points)[u].y < ((const pg_point *)points)[v].y;
}

static pg_point point_at(const selector *s, uint32_t place)
{
    return s->point[s->sorted[place]];
}

/* Returns the place of the first vertex that is not below y. */
static uint32_t place_of(const selector *s, double y)
{
    uint32_t low = 0;
    for (uint32_t high = s->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (point_at(s, middle).y < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A ray through a corner counts only the sides that go up from it, so the parity is right there too. */
static void cross_side(selector *s, pg_point a, pg_point b)
{
    const pg_point low = a.y <= b.y ? a : b, high = a.y <= b.y ? b : a;
    for (uint32_t i = place_of(s, low.y); i < s->count && point_at(s, i).y <= high.y; i++) {
        const pg_point p = point_at(s, i);
        const int turn = p.x < fmin(a.x, b.x) ? 1 : p.x > fmax(a.x, b.x) ? -1 : pg_orientation(low, high, p);
        if (turn == 0)
            s->state[i] |= ON_BOUNDARY;
        else if (turn > 0 && p.y < high.y)
            s->state[i] ^= ODD_CROSSINGS;
    }
}

/* The polygon is the parts from `first` up to `end`. */
static void select_in_polygon(selector *s, const geometry *g, size_t first, size_t end)
{
    double south = INFINITY, north = -INFINITY;
    for (size_t part = first; part < end; part++) {
        const polyline ring = part_of(g, part);
        for (size_t i = 0; i < ring.count; i++) {
            cross_side(s, ring.at[i], ring.at[(i + 1) % ring.count]);
            south = fmin(south, ring.at[i].y);
            north = fmax(north, ring.at[i].y);
        }
    }
    for (uint32_t i = place_of(s, south); i < s->count && point_at(s, i).y <= north; s->state[i++] = 0)
        if (s->state[i])
            PG_PUSH(s->in->cx, s->selected, s->sorted[i]);
}

/* Searches north and then south, until the difference in height alone is too great. Of vertices that are
 * equally near, the first wins. */
static void select_nearest(selector *s, pg_point p)
{
    pg_vertex nearest = PG_NONE;
    double least = INFINITY;
    for (int step = 1; step >= -1; step -= 2) {
        for (int64_t i = (int64_t)place_of(s, p.y) - (step < 0); i >= 0 && i < s->count; i += step) {
            const pg_point q = point_at(s, (uint32_t)i);
            if (distance_on(s->sphere, p, (pg_point){p.x, q.y}) > least)
                break;
            const double distance = distance_on(s->sphere, p, q);
            if (distance < least || (distance == least && s->sorted[i] < nearest)) {
                least = distance;
                nearest = s->sorted[i];
            }
        }
    }
    if (nearest != PG_NONE)
        PG_PUSH(s->in->cx, s->selected, nearest);
    if (least > s->extent && !s->warned) {
        file_warn(
            s->in,
            "the point %.10g %.10g lies far off the map; see that x comes first, and that both have the same coordinate system",
            p.x, p.y);
        s->warned = true;
    }
}

static double extent_of(const selector *s)
{
    pg_point low = point_at(s, 0), high = point_at(s, s->count - 1);
    for (pg_vertex v = 0; v < s->count; v++) {
        low.x = PG_MIN(low.x, s->point[v].x);
        high.x = PG_MAX(high.x, s->point[v].x);
    }
    high.x = s->sphere ? fmin(high.x, low.x + 180) : high.x;
    return distance_on(s->sphere, low, high);
}

pg_vertices vertices_selected_by(const input *in, const geometry *g, const document *doc)
{
    const uint32_t n = doc->graph.vertex_count;
    pg_vertex *const sorted = pg_ascending(in->cx, n);
    pg_sort(in->cx, sorted, n, is_lower, positions_of(doc));
    selector s = {in,
                  positions_of(doc),
                  n,
                  has_fact(doc, FACT_SPHERE),
                  .sorted = sorted,
                  .state = PG_ZEROS(in->cx, uint8_t, n)};
    s.extent = n > 0 ? extent_of(&s) : INFINITY;
    for (size_t part = 0, end; part < g->part.count; part = end) {
        for (end = part + 1; end < g->part.count && g->part.at[end].kind == PART_HOLE;)
            end++;
        const part_kind kind = g->part.at[part].kind;
        if (kind == PART_LINE)
            input_fail(in, "a line selects no vertices; give polygons or points");
        if (kind != PART_POINTS)
            select_in_polygon(&s, g, part, end);
        for (size_t i = 0; kind == PART_POINTS && i < part_of(g, part).count; i++)
            select_nearest(&s, part_of(g, part).at[i]);
    }
    pg_free(in->cx, sorted);
    pg_free(in->cx, s.state);
    return (pg_vertices){s.selected.at, (uint32_t)s.selected.count};
}
