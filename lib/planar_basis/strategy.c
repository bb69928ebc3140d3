/* When each strategy runs:
 *
 * 1. Edges of weight 0 are contracted first, unless they are rare (zeros.c).
 * 2. Every vertex is the root of a search (roots.c), in the order given or else in that of order.c. If a
 * sample says that the roots can find the whole basis cheaply, they do. Otherwise they stop at a cheap
 * length.
 * 3. Pairs of faces find the cycles that are left (pairs.c).
 * 4. If the pairs are slow, the graph is split by separators, which tell what the roots would take at worst.
 *    Should the pairs use up that too, the roots start again in the separators' order, with no limit.
 *
 * So no graph takes more than a constant times the paper's bound. For one order the basis is unique, as
 * lib/paths/paths.h explains, and does not depend on the strategy that found it. */
#include "lib/planar_basis/strategy.h"
#include "lib/planar_basis/planar_basis.h"
#include "lib/separator/separator.h"

#include <string.h>

static const pg_policy USUAL = {
    .edges_per_zero = 256, /* Fewer zeros seldom join up, and contracting them costs as much as the layout. */
    .whole_round = 40,     /* This is about the time that the pairs take on a friendly graph. */
    .first_round = 50,     /* This is about the time that a short face takes as a pair. */
    .pairs_unsplit = 500,  /* This is about five times the time that separators take. */
    .pairs_percent = 300,  /* A step of the roots takes as long as three of the pairs. */
};

enum {
    SAMPLE = 64,   /* The boundaries of so many faces stand for all. */
    LIMITS = 8,    /* A first round tries so many limits, evenly spread over the sample. */
    MISJUDGED = 4, /* A round of roots is given up at so many times the steps that it was allowed. */
};

typedef struct {
    const pg_plane *plane;
    pg_policy policy;
    const pg_zero_contraction *contraction; /* NULL if the zeros stay. */
    const pg_plane *searched;               /* The plane graph, or what the contraction leaves of it. */
    const pg_vertex *order;     /* The one given, or the separators' once they are found; or NULL. */
    pg_vertex *separator_order; /* The space for the separators' order. */
    pg_vertex *root_order;      /* With a contraction, the order that gives the cycles their roots. */
    pg_cycle *cycles;
    uint32_t cycle_count;
} problem;

static bool has_many_zeros(const pg_graph *graph, uint32_t edges_per_zero)
{
    uint64_t zeros = 0;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        zeros += graph->weight[e] == 0;
    return zeros * edges_per_zero > graph->edge_count;
}

static pg_map lay_out(pg_context *cx, const problem *p)
{
    pg_phase(cx, "layout");
    const pg_vertex *order = p->order;
    if (p->contraction)
        order = pg_order_clusters(cx, p->contraction, order, p->root_order);
    else if (!order)
        order = pg_root_order(cx, &p->plane->graph);
    return pg_map_of(cx, p->searched, order);
}

/* A basis cycle is the shortest between some two faces, so none is longer than the second longest boundary.
 */
static pg_length longest_needed(const pg_map *map)
{
    pg_rough_weight heaviest = 0, second = 0;
    for (pg_face f = 0; f < map->face_count; f++) {
        second = PG_MAX(second, PG_MIN(heaviest, map->boundary[f]));
        heaviest = PG_MAX(heaviest, map->boundary[f]);
    }
    pg_length longest = 0, next = 0;
    for (pg_face f = 0; f < map->face_count; f++) {
        const pg_length boundary = map->boundary[f] >= second ? pg_boundary_of(map, f) : 0;
        next = PG_MAX(next, PG_MIN(longest, boundary));
        longest = PG_MAX(longest, boundary);
    }
    return next;
}

/* Returns the length up to which the roots are to search; 0 if they can afford none. A round separates at
 * least the faces whose boundaries are within its limit. */
static pg_length choose_limit(pg_context *cx, const pg_map *map, pg_policy policy)
{
    pg_length sample[SAMPLE], limit = longest_needed(map);
    if (limit == 0)
        return 0;
    pg_phase(cx, "sample");
    const pg_mark mark = pg_take_mark(cx);
    pg_search search = pg_search_in(cx, &map->network);
    for (uint64_t i = 0; i < SAMPLE; i++)
        sample[i] = pg_boundary_of(map, (pg_face)(i * map->face_count / SAMPLE));
    const uint32_t *order = pg_lightest_first(cx, sample, sizeof *sample, SAMPLE);
    uint64_t most = (uint64_t)policy.whole_round * 2 * map->network.edge_count;
    for (uint32_t share = LIMITS; limit > 0; share--) {
        if (most > 0 && pg_estimate_roots(&search, limit, most) <= most)
            break;
        limit = share > 0 ? sample[order[share * SAMPLE / LIMITS - 1]] : 0;
        most = (uint64_t)policy.first_round * map->face_count * share / LIMITS;
    }
    pg_release(cx, mark);
    return limit;
}

static pg_regions run_first_round(pg_context *cx, const pg_map *map, pg_cycle *space, pg_policy policy)
{
    const uint64_t allowed = PG_MAX((uint64_t)policy.whole_round * 2 * map->network.edge_count,
                                    (uint64_t)policy.first_round * map->face_count);
    const pg_length limit = choose_limit(cx, map, policy);
    return limit > 0 ? pg_search_roots(cx, map, space, limit, MISJUDGED * allowed)
                     : pg_regions_of(cx, map, space);
}

static void find_separators(pg_context *cx, problem *p)
{
    const pg_mark mark = pg_take_mark(cx);
    const bool hidden = cx->hides_progress;
    cx->hides_progress = true;
    p->order = memcpy(p->separator_order, pg_separate(cx, p->plane)->order,
                      p->plane->graph.vertex_count * sizeof *p->order);
    cx->hides_progress = hidden;
    pg_release(cx, mark);
}

/* Returns the steps that the pairs may take in all. This needs the plane graph, and may find separators. */
static uint64_t budget_for_pairs(pg_context *cx, problem *p, const pg_map *map)
{
    const bool vacated = p->policy.vacates && !p->contraction;
    if (vacated)
        pg_refill_plane(cx, map, p->plane);
    if (!p->order)
        find_separators(cx, p);
    const uint64_t steps = pg_steps_at_worst(cx, &p->plane->graph, p->order);
    if (vacated)
        pg_vacate_plane(p->plane);
    return steps / 100 * p->policy.pairs_percent;
}

/* Returns whether the pairs completed the regions within their budget. */
static bool run_pairs(pg_context *cx, problem *p, pg_regions *regions)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_pairs *pairs = pg_pairs_of(cx, regions);
    const bool complete =
        pg_search_pairs(cx, pairs, (uint64_t)p->policy.pairs_unsplit * 2 * p->plane->graph.edge_count) ||
        pg_search_pairs(cx, pairs, budget_for_pairs(cx, p, regions->map));
    pg_release(cx, mark);
    return complete;
}

/* The searched graph is vacated while the map stands in for it. What a contraction has left is this file's
 * own, so it is always vacated, and is filled again only if the roots have to start again. */
static bool find_cycles(pg_context *cx, problem *p, bool last_resort)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_map map = lay_out(cx, p);
    if (p->policy.vacates || p->contraction)
        pg_vacate_plane(p->searched);
    const pg_mark searching = pg_take_mark(cx);
    pg_regions regions = last_resort ? pg_search_roots(cx, &map, p->cycles, longest_needed(&map), UINT64_MAX)
                                     : run_first_round(cx, &map, p->cycles, p->policy);
    pg_count(cx, "cycles from roots", regions.cycle_count);
    const bool complete = pg_is_complete(&regions) || run_pairs(cx, p, &regions);
    pg_phase(cx, "regions");
    if (complete)
        pg_translate_regions(cx, &regions);
    p->cycle_count = regions.cycle_count;
    pg_release(cx, searching);
    pg_free(cx, map.network.arc);
    if (p->contraction ? !complete : p->policy.vacates)
        pg_refill_plane(cx, &map, p->searched);
    pg_release(cx, mark);
    return complete;
}

const pg_basis *pg_planar_basis_by(pg_context *cx, const pg_plane *plane, const pg_vertex *order,
                                   pg_policy policy)
{
    pg_count(cx, "edges by separators", plane->graph.edge_count);
    pg_basis *basis = PG_NEW(cx, pg_basis, 1);
    pg_cycle *sorted =
        PG_NEW(cx, pg_cycle, 0); /* It outlives the mark, and grows once the searches are over. */
    const pg_mark mark = pg_take_mark(cx);
    problem p = {.plane = plane, .policy = policy, .searched = plane, .order = order};
    p.cycles = PG_NEW(cx, pg_cycle, plane->face_count);
    p.separator_order = PG_NEW(cx, pg_vertex, plane->graph.vertex_count);
    pg_zero_contraction contraction;
    if (has_many_zeros(&plane->graph, policy.edges_per_zero)) {
        contraction = pg_contract_zeros(cx, plane);
        p.contraction = &contraction;
        p.searched = &contraction.rest;
        p.root_order = PG_NEW(cx, pg_vertex, plane->graph.vertex_count);
    }
    if (!find_cycles(cx, &p, false))
        find_cycles(cx, &p, true);
    if (p.contraction)
        p.cycle_count = pg_expand_cycles(p.contraction, p.cycles, p.cycle_count);
    sorted = pg_resize(cx, sorted, p.cycle_count, sizeof *sorted);
    pg_finish_basis(cx, plane, p.root_order, p.cycles, p.cycle_count, sorted);
    pg_release(cx, mark);
    *basis = (pg_basis){.cycle_count = p.cycle_count, .cycle = sorted, .plane = plane};
    return basis;
}

const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    return pg_planar_basis_by(cx, plane, order, USUAL);
}

const pg_basis *pg_planar_basis_in_place(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    pg_policy policy = USUAL;
    policy.vacates = true;
    return pg_planar_basis_by(cx, plane, order, policy);
}
