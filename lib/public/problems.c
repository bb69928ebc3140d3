/* Checks a user's graph, and copies it into a problem. */
#include "lib/public/public.h"

#include <inttypes.h>
#include <math.h>

enum { EDGES_BETWEEN_CHECKS = 1 << 12 }; /* This is how often loading checks for a stop. */

void pg_check_array(pg_context *cx, const void *array, uint32_t count, const char *what)
{
    if (count > PG_MAX_COUNT)
        pg_fail(cx, PG_BAD_INPUT, "there are more than %u %s", PG_MAX_COUNT, what);
    if (count > 0 && !array)
        pg_fail(cx, PG_BAD_INPUT, "the array of %s is NULL", what);
}

static void check_ends(pg_context *cx, const pg_graph *graph)
{
    if (graph->vertex_count > PG_MAX_COUNT || graph->edge_count > PG_MAX_COUNT)
        pg_fail(cx, PG_BAD_INPUT, "the graph has more than %u vertices or edges", PG_MAX_COUNT);
    pg_check_array(cx, graph->tail, graph->edge_count, "ends");
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (graph->tail[d] >= graph->vertex_count)
            pg_fail(cx, PG_BAD_INPUT, "edge %u has an end that is no vertex", d / 2);
}

void pg_check_graph(pg_context *cx, const pg_graph *graph)
{
    if (!graph)
        pg_fail(cx, PG_BAD_INPUT, "the graph is NULL");
    check_ends(cx, graph);
    pg_check_array(cx, graph->weight, graph->edge_count, "weights");
    pg_weight left = PG_MAX_TOTAL;
    for (pg_edge e = 0; e < graph->edge_count; left -= graph->weight[e++])
        if (graph->weight[e] > left)
            pg_fail(cx, PG_BAD_INPUT, "the weights add up to more than 2^92");
}

/* The arguments of pg_load_integers or pg_load_doubles. */
typedef struct {
    pg_graph unweighted;
    const double *points;
    bool of_integers;
    const int64_t *integers;
    const double *doubles;
} arrays;

/* The sum needs no check: at most 2^28 weights below 2^63 add up to less than PG_MAX_TOTAL. */
static void take_integers(pg_context *cx, const int64_t *given, pg_weight *weight, uint32_t count)
{
    for (pg_edge e = 0; e < count; e++) {
        if (given && given[e] < 0)
            pg_fail(cx, PG_BAD_INPUT, "edge %u weighs %" PRId64 "; weights must be 0 or more", e, given[e]);
        weight[e] = given ? (pg_weight)given[e] : 1;
    }
}

static void take_doubles(pg_context *cx, const double *given, pg_weight *weight, pg_problem *problem)
{
    const uint32_t count = problem->graph.edge_count;
    int16_t *const exponent = PG_NEW(cx, int16_t, count);
    for (pg_edge e = 0; e < count; e++) {
        if (!isfinite(given[e]) || given[e] < 0)
            pg_fail(cx, PG_BAD_INPUT, "edge %u weighs %g; weights must be finite, and 0 or more", e,
                    given[e]);
        weight[e] = pg_decimal_of(given[e], &exponent[e]);
        if (e % EDGES_BETWEEN_CHECKS == 0)
            pg_check_stop(cx);
    }
    problem->unit = pg_scale_weights(weight, exponent, count, &problem->rounded);
    pg_free(cx, exponent);
}

static const pg_point *take_points(pg_context *cx, const double *given, uint32_t count)
{
    pg_point *const point = PG_NEW(cx, pg_point, count);
    for (pg_vertex v = 0; v < count; v++) {
        point[v] = (pg_point){given[2 * v], given[2 * v + 1]};
        if (!isfinite(point[v].x) || !isfinite(point[v].y))
            pg_fail(cx, PG_BAD_INPUT, "vertex %u has a coordinate that is not finite", v);
    }
    return point;
}

static const void *load(pg_context *cx, const void *arguments)
{
    const arrays *const given = arguments;
    check_ends(cx, &given->unweighted);
    const uint32_t n = given->unweighted.vertex_count, m = given->unweighted.edge_count;
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 2 * m);
    for (pg_dart d = 0; d < 2 * m; d++)
        tail[d] = given->unweighted.tail[d];
    pg_weight *const weight = PG_NEW(cx, pg_weight, m);
    const pg_graph graph = {n, m, tail, weight};
    pg_problem *const problem = PG_NEW(cx, pg_problem, 1);
    *problem = (pg_problem){graph, .of_integers = given->of_integers, .cuts = {.cx = cx, .graph = graph}};
    if (given->doubles)
        take_doubles(cx, given->doubles, weight, problem);
    else
        take_integers(cx, given->integers, weight, m);
    if (given->points)
        problem->point = take_points(cx, given->points, n);
    return problem;
}

pg_status pg_load_integers(pg_context *cx, uint32_t vertex_count, uint32_t edge_count, const pg_vertex *ends,
                           const int64_t *weights, const double *points, pg_problem **problem)
{
    const arrays given = {
        {vertex_count, edge_count, ends, NULL}, points, .of_integers = true, .integers = weights};
    return pg_make(cx, PG_PROBLEM, load, &given, problem);
}

pg_status pg_load_doubles(pg_context *cx, uint32_t vertex_count, uint32_t edge_count, const pg_vertex *ends,
                          const double *weights, const double *points, pg_problem **problem)
{
    const arrays given = {{vertex_count, edge_count, ends, NULL}, points, .doubles = weights};
    return pg_make(cx, PG_PROBLEM, load, &given, problem);
}
