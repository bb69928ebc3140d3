/* The light cuts between two sets. A cut weighs as much as a maximum flow, plus the residual capacity that
 * leaves the source's side. So no light cut has an edge whose residual capacity, in both directions, is more
 * than max_weight less the flow, and such edges are contracted (Picard and Queyranne). */
#include "lib/light_cuts/branching.h"
#include "lib/light_cuts/minor.h"

/* Returns a division with a maximum flow from the source to the sink. If `max_weight` is NULL, the minimum
 * cuts are wanted, so the flow's value takes its place. */
static pg_division with_maximum_flow(pg_context *cx, const pg_minor *minor, const pg_weight *max_weight)
{
    pg_division division = pg_division_of(cx, &minor->graph, 0);
    division.flow_value = pg_maximum_flow(cx, &division.network, minor->source, minor->sink, division.flow);
    division.max_weight = max_weight ? *max_weight : division.flow_value;
    return division;
}

static pg_minor contract_by_flow(pg_context *cx, const pg_minor *minor, const pg_division *division)
{
    const pg_flow_arc *const arcs = division->network.arcs.at;
    const pg_weight slack = division->max_weight - division->flow_value;
    uint32_t *const up = PG_NONES(cx, uint32_t, minor->graph.vertex_count);
    for (uint32_t a = 0; a < division->network.arcs.count; a++)
        if (PG_MIN(arcs[a].capacity - division->flow[a], arcs[a].capacity + division->flow[a]) > slack)
            pg_join(up, arcs[a].head, arcs[arcs[a].twin].head);
    return pg_renamed(cx, minor, pg_leaders(up, minor->graph.vertex_count));
}

/* Listing a cut takes time in proportion to its near side, which should therefore be the smaller one. So a
 * pseudorandom vertex, which is likely to be on the larger side, is made an anchor. The near side grows from
 * the source for the cuts that have that vertex with the sink, and then from the sink, with the flow
 * reversed, for the others. */
static void list_from_both_ends(pg_context *cx, const pg_minor *minor, pg_division *division,
                                pg_found_cuts *found)
{
    const bool are_minimum = division->max_weight == division->flow_value;
    pg_brancher *const brancher = pg_brancher_of(division, pg_darts_of_arcs(cx, minor), are_minimum, found);
    const pg_vertex *const component = pg_components(cx, &minor->graph), end[] = {minor->source, minor->sink};
    const pg_vertex *typical = pg_spread_order(cx, &division->network);
    while (component[*typical] != component[minor->source])
        typical++;
    for (int i = 0; i < 2; i++) {
        pg_set_anchor(division, end[i], false);
        pg_set_anchor(division, end[1 - i], true);
        if (end[i] != *typical) {
            pg_set_anchor(division, *typical, true);
            pg_list_cuts_round(brancher, end[i]);
        }
        for (uint32_t a = 0; a < division->network.arcs.count; a++)
            division->flow[a] = -division->flow[a];
    }
}

/* Finds out cheaply that there are too many cuts. Heavy cuts are long and cost more each than light ones, so
 * if max_weight is far above the minimum, this lists the cuts up to rising weights below it. Returns true if
 * one of those lists is too long, and else forgets them. It gives up when a long list has stopped growing,
 * since the next would only repeat the work. */
static bool lighter_are_too_many(pg_context *cx, const pg_minor *minor, pg_division *division,
                                 pg_found_cuts *found)
{
    enum { GROWTH = 4 };
    pg_weight total = 0;
    for (pg_edge e = 0; e < minor->graph.edge_count; e++)
        total += minor->graph.weight[e];
    const pg_weight wanted = division->max_weight, last = PG_MIN(wanted, total) / GROWTH;
    size_t before = 0;
    for (pg_weight weight = GROWTH * division->flow_value; weight <= last; weight *= GROWTH) {
        division->max_weight = weight;
        list_from_both_ends(cx, minor, division, found);
        division->max_weight = wanted;
        if (pg_are_too_many(found))
            return true;
        const size_t count = found->cuts.count;
        found->cuts.count = found->steps.count = 0;
        if (count == before && count > minor->graph.vertex_count)
            break;
        before = count;
    }
    return false;
}

void pg_list_between_sets(pg_context *cx, const pg_graph *graph, const pg_cut_question *question,
                          pg_found_cuts *found)
{
    const pg_weight *const max_weight = question->max_weight;
    pg_minor minor = pg_first_minor(cx, graph, question, max_weight ? *max_weight : PG_MAX_TOTAL);
    if (minor.source == minor.sink)
        return;
    minor = pg_renamed(cx, &minor, pg_patch_numbers(cx, &minor.graph));
    pg_phase(cx, "maximum flow");
    pg_division division = with_maximum_flow(cx, &minor, max_weight);
    if (division.flow_value == 0)
        PG_PUSH(cx, found->cuts, (pg_found_cut){0, PG_NONE});
    if (division.flow_value == 0 || division.flow_value > division.max_weight)
        return;
    minor = contract_by_flow(cx, &minor, &division);
    division = with_maximum_flow(cx, &minor, max_weight);
    pg_phase(cx, "light cuts");
    if (!lighter_are_too_many(cx, &minor, &division, found))
        list_from_both_ends(cx, &minor, &division, found);
    pg_count(cx, "steps to light cuts", division.work);
}
