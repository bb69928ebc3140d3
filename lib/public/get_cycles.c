/* The questions about cycles. */
#include "lib/general_basis/general_basis.h"
#include "lib/methods/methods.h"
#include "lib/public/public.h"

static const pg_basis *basis_of(pg_context *cx, const pg_problem *problem)
{
    return pg_minimum_basis(cx, &(pg_stages){.graph = &problem->graph, .point = problem->point});
}

static void add_cycle(void *rows, pg_weight weight, pg_darts walk)
{
    pg_add_row(rows, walk.dart, walk.count, weight, PG_NONE);
}

static void basis_cycles(pg_context *cx, pg_problem *problem, const void *arguments, pg_rows *rows)
{
    const int *const with_darts = arguments;
    const pg_basis *const basis = basis_of(cx, problem);
    pg_tracer *const tracer = *with_darts ? pg_tracer_of(cx, &problem->graph, basis) : NULL;
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        add_cycle(rows, basis->cycle[c].weight, tracer ? pg_trace(cx, tracer, c) : (pg_darts){0});
}

static void relevant_cycles(pg_context *cx, pg_problem *problem, const void *arguments, pg_rows *rows)
{
    const uint32_t *const limit = arguments;
    for (pg_edge e = 0; e < problem->graph.edge_count; e++)
        if (problem->graph.weight[e] == 0)
            pg_fail(cx, PG_BAD_INPUT, "edge %u weighs 0%s, and relevant cycles need positive weights", e,
                    problem->rounded ? " once rounded" : "");
    pg_weight count;
    const pg_families *const families =
        pg_relevant_cycles(cx, &problem->graph, basis_of(cx, problem), PG_MAX_TOTAL, *limit, &count);
    if (!families)
        pg_fail(cx, PG_BAD_INPUT, "there are more than %u relevant cycles; raise the limit", *limit);
    pg_visit_cycles(families, add_cycle, rows);
}

pg_status pg_get_basis(pg_context *cx, pg_problem *problem, int with_darts, pg_answer **answer)
{
    return pg_ask(cx, problem, basis_cycles, &with_darts, answer);
}

pg_status pg_get_relevant_cycles(pg_context *cx, pg_problem *problem, uint32_t limit, pg_answer **answer)
{
    return pg_ask(cx, problem, relevant_cycles, &limit, answer);
}
