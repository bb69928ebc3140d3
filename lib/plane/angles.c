/* Sorts darts by angle, without computing one: by half-plane, then by the sign of a determinant.
 *
 * Where rounding could have changed that sign, the determinant is summed exactly, as doubles whose digits do
 * not overlap. After J. R. Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric
 * Predicates". */
#include "lib/plane/plane.h"

#include <float.h>
#include <math.h>

typedef struct {
    double part[12]; /* smallest first */
    int count;
} exact_sum;

/* Adds x without loss. Each part is replaced by the rounding error of adding it to x (Knuth's two-sum), and
 * the rounded sum is carried on to the next part. */
static void add(exact_sum *sum, double x)
{
    for (int i = 0; i < sum->count; i++) {
        const double rounded = x + sum->part[i], taken = rounded - x;
        sum->part[i] = (x - (rounded - taken)) + (sum->part[i] - taken);
        x = rounded;
    }
    sum->part[sum->count++] = x;
}

static void add_product(exact_sum *sum, double x, double y)
{
    const double rounded = x * y;
    add(sum, fma(x, y, -rounded));
    add(sum, rounded);
}

int pg_orientation(pg_point a, pg_point b, pg_point c)
{
    const double plus = (b.x - a.x) * (c.y - a.y), minus = (b.y - a.y) * (c.x - a.x);
    if (fabs(plus - minus) > 4 * DBL_EPSILON * (fabs(plus) + fabs(minus)))
        return PG_COMPARE(plus, minus);
    const pg_point corner[] = {a, b, c, a};
    exact_sum sum = {0};
    for (int i = 0; i < 3; i++) {
        add_product(&sum, corner[i].x, corner[i + 1].y);
        add_product(&sum, -corner[i].y, corner[i + 1].x);
    }
    while (sum.count > 1 && sum.part[sum.count - 1] == 0)
        sum.count--;
    return PG_COMPARE(sum.part[sum.count - 1], 0);
}

typedef struct {
    const pg_vertex *tail;
    const pg_point *point;
} drawing;

/* Straight up counts as rightward, and straight down as leftward. An edge of no length heads nowhere. */
typedef enum { RIGHTWARD, LEFTWARD, NOWHERE, LOOP } heading;

static heading heading_of(const drawing *g, pg_dart d)
{
    const pg_point from = g->point[g->tail[d]], to = g->point[g->tail[d ^ 1]];
    if (g->tail[d] == g->tail[d ^ 1])
        return LOOP;
    return pg_point_before(from, to) ? RIGHTWARD : pg_point_before(to, from) ? LEFTWARD : NOWHERE;
}

/* Orders darts of one direction. Parallel edges cross unless they have opposite orders at their two ends, so
 * they ascend at the lower vertex and descend at the higher. */
static int64_t tie_breaker(const drawing *g, pg_dart d)
{
    return g->tail[d] <= g->tail[d ^ 1] ? d : -(int64_t)d;
}

static bool angle_before(const void *data, pg_dart a, pg_dart b)
{
    const drawing *g = data;
    const heading first = heading_of(g, a), second = heading_of(g, b);
    if (first != second)
        return first < second;
    const int turn = pg_orientation(g->point[g->tail[a]], g->point[g->tail[a ^ 1]], g->point[g->tail[b ^ 1]]);
    return turn ? turn > 0 : tie_breaker(g, a) < tie_breaker(g, b);
}

pg_dart *pg_sort_by_angle(pg_context *cx, const pg_graph *graph, const pg_point *point, pg_dart *next)
{
    pg_dart *first = PG_NEW(cx, pg_dart, graph->vertex_count);
    const pg_mark mark = pg_take_mark(cx);
    const drawing g = {graph->tail, point};
    const pg_groups darts = pg_group(cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        pg_dart *ring = darts.item + darts.start[v];
        const uint32_t degree = darts.start[v + 1] - darts.start[v];
        pg_sort(cx, ring, degree, angle_before, &g);
        for (uint32_t i = 0; i < degree; i++)
            next[ring[i]] = ring[i + 1 < degree ? i + 1 : 0];
        first[v] = degree ? ring[0] : PG_NONE;
    }
    pg_release(cx, mark);
    return first;
}
