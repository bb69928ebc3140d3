/* The minimum cycle basis of a plane graph (theorem 2 of the paper). When each way runs:
 *
 * 1. Edges of weight 0 are taken out first, unless they are rare (zeros.h).
 * 2. The roots are searched from, in the order given, or else in a sweep with the hubs last (roots.h). If a
 *    sample says that they can find the whole basis cheaply, they do. Otherwise they stop at a cheap length.
 * 3. Pairs of faces find the cycles that are left (pairs.h).
 * 4. If the pairs are slow, the graph is split by separators, which tell what the roots would take at worst.
 *    Should the pairs use up that too, the roots start again in the separators' order, with no limit.
 *
 * So no graph takes more than a constant times the paper's bound. For one order the basis is unique, as
 * search.h explains, and does not depend on which way it was found. */
#include "lib/planar_basis/finish.h"
#include "lib/planar_basis/pairs.h"
#include "lib/planar_basis/planar_basis.h"
#include "lib/planar_basis/roots.h"
#include "lib/planar_basis/zeros.h"
#include "lib/separator/separator.h"

#include <string.h>

static const pg_policy USUAL = {
    .edges_per_zero = 256, /* fewer zeros seldom join up, and taking them out costs as much as the layout */
    .whole_round = 40,     /* about the time that the pairs take on a friendly graph */
    .first_round = 50,     /* about the time that a short face takes as a pair */
    .pairs_unsplit = 500,  /* about five times the time that separators take */
    .pairs_percent = 300,  /* a step of the roots takes as long as three of the pairs */
};

enum {
    SAMPLE = 64,   /* of faces */
    LIMITS = 8,    /* that a first round tries, evenly spread over the sample's boundaries */
    MISJUDGED = 4, /* a round of roots is given up at so many times the steps that it was allowed */
};

typedef struct {
    const pg_plane *plane;
    pg_policy policy;
    const pg_contraction *contraction; /* NULL if the zeros stay */
    const pg_vertex *order;            /* of the plane graph; NULL until it has one from separators */
    pg_vertex *spare_order;            /* the space for that */
    pg_vertex *root_order;             /* with a contraction, the order that gives the cycles their roots */
    pg_cycle *cycles;
    uint32_t cycle_count;
} greedy;

static bool has_many_zeros(const pg_graph *graph, uint32_t edges_per_zero)
{
    uint64_t zeros = 0;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        zeros += graph->weight[e] == 0;
    return zeros * edges_per_zero > graph->edge_count;
}

static const pg_plane *searched_plane(const greedy *g)
{
    return g->contraction ? &g->contraction->rest : g->plane;
}

static pg_atlas lay_out(pg_context *cx, greedy *g)
{
    pg_phase(cx, "layout");
    const pg_plane *plane = searched_plane(g);
    const pg_adjacency adjacency = pg_adjacency_of(cx, &plane->graph, plane->next);
    const pg_vertex *order = g->order;
    if (g->contraction) {
        const pg_cluster_orders orders = pg_order_clusters(cx, g->contraction, order, &adjacency);
        memcpy(g->root_order, orders.whole, g->plane->graph.vertex_count * sizeof *order);
        order = orders.rest;
    } else if (!order) {
        order = pg_sweep_order(cx, &adjacency);
    }
    const pg_network network = pg_lay_out(cx, &adjacency, order);
    pg_free(cx, adjacency.first);
    pg_free(cx, adjacency.at);
    return pg_atlas_of(cx, network, plane->face_count);
}

/* No basis cycle is longer than the second longest boundary. */
static pg_length longest_needed(const pg_atlas *atlas)
{
    pg_length longest = 0, second = 0;
    for (pg_face f = 0; f < atlas->face_count; f++) {
        second = PG_MAX(second, PG_MIN(longest, atlas->boundary[f]));
        longest = PG_MAX(longest, atlas->boundary[f]);
    }
    return second;
}

static bool is_affordable(pg_search *search, const pg_bounds *bounds, pg_length limit, uint64_t most)
{
    return most > 0 && pg_estimate_roots(search, bounds, limit, most) <= most;
}

/* Returns the length up to which the roots are to search; 0 if they can afford none. A round closes at least
 * the faces whose boundaries are within its limit. */
static pg_length choose_limit(pg_context *cx, const pg_atlas *atlas, const pg_bounds *bounds,
                              pg_policy policy)
{
    pg_length sample[SAMPLE], limit = longest_needed(atlas);
    if (limit == 0)
        return 0;
    pg_phase(cx, "sample");
    const pg_mark mark = pg_take_mark(cx);
    pg_search search = pg_search_in(cx, &atlas->network);
    for (uint64_t i = 0; i < SAMPLE; i++)
        sample[i] = atlas->boundary[i * atlas->face_count / SAMPLE];
    const uint32_t *order = pg_lightest_first(cx, sample, sizeof *sample, SAMPLE);
    uint64_t most = (uint64_t)policy.whole_round * 2 * atlas->network.edge_count;
    for (uint32_t share = LIMITS; limit > 0 && !is_affordable(&search, bounds, limit, most); share--) {
        limit = share > 0 ? sample[order[share * SAMPLE / LIMITS - 1]] : 0;
        most = (uint64_t)policy.first_round * atlas->face_count * share / LIMITS;
    }
    pg_release(cx, mark);
    return limit;
}

/* Sets *at_worst to the steps that the roots would take without limits, in the atlas's order. */
static pg_regions run_roots(pg_context *cx, const pg_atlas *atlas, pg_policy policy, bool last_resort,
                            uint64_t *at_worst)
{
    const pg_bounds bounds = pg_bounds_of(cx, atlas);
    const pg_length limit = last_resort ? longest_needed(atlas) : choose_limit(cx, atlas, &bounds, policy);
    const uint64_t allowed = PG_MAX((uint64_t)policy.whole_round * 2 * atlas->network.edge_count,
                                    (uint64_t)policy.first_round * atlas->face_count);
    pg_batch chosen = {0};
    if (limit > 0)
        chosen = pg_search_roots(cx, atlas, &bounds, limit, last_resort ? UINT64_MAX : MISJUDGED * allowed);
    *at_worst = bounds.most_work;
    pg_free(cx, bounds.limit);
    pg_count(cx, "cycles from roots", chosen.candidates.count);
    pg_regions regions = pg_regions_of(cx, atlas);
    pg_add_chosen(cx, &regions, &chosen);
    pg_free_batch(cx, &chosen);
    return regions;
}

/* Gives the graph a separator order, and returns about what the roots would take at worst in that. */
static uint64_t split_graph(pg_context *cx, greedy *g)
{
    const pg_graph *graph = &g->plane->graph;
    const pg_mark mark = pg_take_mark(cx);
    const pg_separators *tree = pg_separate(cx, g->plane);
    g->order = memcpy(g->spare_order, tree->order, graph->vertex_count * sizeof *g->order);
    uint32_t *size = PG_ZEROS(cx, uint32_t, tree->piece_count);
    uint64_t visits = 0;
    for (uint32_t p = 0, begin = 0; p < tree->piece_count; begin = tree->piece[p++].end) {
        const uint32_t own = tree->piece[p].end - begin;
        visits += (uint64_t)own * (size[p] += own);
        if (tree->piece[p].parent != PG_NONE)
            size[tree->piece[p].parent] += size[p];
    }
    pg_release(cx, mark);
    return visits * (2 * graph->edge_count / graph->vertex_count + 1);
}

static bool run_pairs(pg_context *cx, greedy *g, pg_regions *regions, uint64_t roots_at_worst)
{
    pg_pairs *pairs = pg_pairs_of(cx, regions);
    if (!g->order) {
        if (pg_search_pairs(cx, pairs, (uint64_t)g->policy.pairs_unsplit * 2 * g->plane->graph.edge_count))
            return true;
        roots_at_worst = split_graph(cx, g);
    }
    return pg_search_pairs(cx, pairs, roots_at_worst / 100 * g->policy.pairs_percent);
}

static bool find_cycles(pg_context *cx, greedy *g, bool last_resort)
{
    const pg_mark mark = pg_take_mark(cx);
    const pg_atlas atlas = lay_out(cx, g);
    uint64_t worst;
    pg_regions regions = run_roots(cx, &atlas, g->policy, last_resort, &worst);
    const pg_mark searching = pg_take_mark(cx);
    const bool complete = pg_is_complete(&regions) || run_pairs(cx, g, &regions, worst);
    pg_release(cx, searching);
    pg_phase(cx, "regions");
    if (complete)
        pg_read_regions(cx, &regions, searched_plane(g), g->cycles);
    g->cycle_count = regions.cycle_count;
    pg_release(cx, mark);
    return complete;
}

const pg_basis *pg_greedy(pg_context *cx, const pg_plane *plane, const pg_vertex *order, pg_policy policy)
{
    pg_count(cx, "edges by separators", plane->graph.edge_count);
    pg_basis *basis = PG_NEW(cx, pg_basis, 1);
    greedy g = {.plane = plane, .policy = policy, .order = order};
    g.cycles = PG_NEW(cx, pg_cycle, plane->face_count);
    const pg_mark mark = pg_take_mark(cx);
    g.spare_order = PG_NEW(cx, pg_vertex, plane->graph.vertex_count);
    pg_contraction contraction;
    if (has_many_zeros(&plane->graph, policy.edges_per_zero)) {
        contraction = pg_contract_zeros(cx, plane);
        g.contraction = &contraction;
        g.root_order = PG_NEW(cx, pg_vertex, plane->graph.vertex_count);
    }
    if (!find_cycles(cx, &g, false))
        find_cycles(cx, &g, true);
    if (g.contraction)
        g.cycle_count = pg_expand_cycles(g.contraction, g.cycles, g.cycle_count);
    pg_phase(cx, "finish");
    pg_finish_basis(cx, plane, g.root_order, g.cycles, g.cycle_count);
    pg_release(cx, mark);
    *basis = (pg_basis){.cycle_count = g.cycle_count, .cycle = g.cycles, .plane = plane};
    return basis;
}

const pg_basis *pg_planar_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order)
{
    return pg_greedy(cx, plane, order, USUAL);
}
