/* Lets the shortcuts and the separator method take turns, so that the time is never far above that of the
 * better.
 *
 * First every vertex is the root of a search, as in the separator method, but only out to a length at which
 * that is cheap without separators. Often that is the whole basis. Otherwise pairs of faces find the longer
 * cycles.
 *
 * The pairs have a head start, since finding separators takes time too. It is longest where separators
 * promise least. Then the separator method joins in as their rival, and if that looks costly, so do its
 * searches in the order of tree_order.c. All get budgets of steps that double from turn to turn, and each
 * goes on where it stopped. The first to finish gives the basis. A rival passes its turn while its estimated
 * cost is above the budget, so a graph that suits the pairs seldom pays for more. Budgets count steps and not
 * time, so every run has the same winner.
 *
 * They cannot pool their cycles. Ties are settled by the order of the vertices, as lib/paths/paths.h
 * explains, and cycles that were chosen under different orders may cross. */
#include "lib/shortcuts/steps.h"

#include <string.h>

enum {
    MISJUDGED = 4, /* The roots give up on the short cycles at so many times the steps that they may take. */
    COSTLY = 4,    /* One amount of steps counts as far above another if it is so many times as large. */
};

pg_policy pg_usual_policy(bool in_place)
{
    return (pg_policy){
        .edges_per_zero = 256,  /* Fewer zeros seldom join up, and contracting them takes time. */
        .whole_round = 40,      /* The pairs take about this long on a friendly graph. */
        .first_round = 50,      /* The pairs take about this long for a short face. */
        .least_head_start = 20, /* Finding separators takes about this long. */
        .most_head_start = 200, /* Large pictures and meshes finish within this. */
        .in_place = in_place,
    };
}

typedef struct {
    const pg_plane *plane;
    const pg_vertex *given_order; /* Or NULL. */
    pg_policy policy;
    const pg_zero_contraction *contraction; /* NULL if the zeros stay. */
    const pg_plane *searched;               /* The plane graph, or what the contraction leaves of it. */
    pg_vertex *root_order; /* With a contraction, the order of the whole that goes with the winner's map. */
    pg_map map;            /* The shortcuts' own. */
    bool is_vacated;       /* The searched graph's arrays are given back, and that map stands in for them. */
    pg_cycle *space;       /* For the cycles found. */
} contest;

/* Lays the searched graph out by an order of the whole, or for NULL by the cheap one. */
static pg_map lay_out(pg_context *cx, const contest *c, const pg_vertex *order, pg_vertex *root_order)
{
    pg_phase(cx, "layout");
    if (c->contraction)
        order = pg_order_clusters(cx, c->contraction, order, root_order);
    return pg_map_of(cx, c->searched, order ? order : pg_root_order(cx, &c->plane->graph));
}

static void refill(pg_context *cx, contest *c)
{
    if (c->is_vacated)
        pg_refill_plane(cx, &c->map, c->searched);
    c->is_vacated = false;
}

static pg_regions find_short_cycles(pg_context *cx, const contest *c)
{
    const uint64_t allowed = PG_MAX((uint64_t)c->policy.whole_round * 2 * c->map.network.edge_count,
                                    (uint64_t)c->policy.first_round * c->map.face_count);
    const pg_length limit = pg_affordable_limit(cx, &c->map, c->policy);
    if (limit > 0) {
        const pg_mark mark = pg_take_mark(cx);
        pg_roots *const roots = pg_roots_of(cx, &c->map, limit);
        const bool done = pg_search_roots(roots, MISJUDGED * allowed);
        pg_count(cx, "steps from roots", done ? pg_steps_of_roots(roots) : MISJUDGED * allowed);
        if (done)
            return pg_regions_from_roots(cx, roots, c->space);
        pg_release(cx, mark);
    }
    return pg_regions_of(cx, &c->map, c->space);
}

/* Searches from all roots, for the whole basis. */
typedef struct {
    const char *steps_name, *cycles_name; /* Its counts go by these. */
    pg_map map;
    pg_vertex *root_order;
    pg_roots *roots;
    uint64_t estimate, budget; /* Of its steps. */
} rival;

typedef struct {
    rival at[2];
    uint32_t count;
    uint64_t least_estimate;
} rivals;

/* An order of NULL stands for the shortcuts' own. */
static void add_rival(pg_context *cx, const contest *c, rivals *all, rival named, const pg_vertex *order)
{
    rival *const r = &all->at[all->count++];
    *r = named;
    if (order && c->contraction)
        r->root_order = PG_NEW(cx, pg_vertex, c->plane->graph.vertex_count);
    r->map = order ? lay_out(cx, c, pg_with_hubs_last(cx, &c->plane->graph, order), r->root_order) : c->map;
    r->roots = pg_roots_of(cx, &r->map, pg_longest_needed(&r->map));
    r->estimate = pg_estimate_whole_basis(cx, &r->map);
    all->least_estimate = PG_MIN(all->least_estimate, r->estimate);
}

/* An order that was given is taken for that of the separators, and no other may then choose the roots. */
static rivals *start_rivals(pg_context *cx, contest *c, uint64_t budget)
{
    const rival separators = {.steps_name = "steps by separators", "cycles by separators"},
                tree = {.steps_name = "steps by a spanning tree", "cycles by a spanning tree"};
    rivals *const all = PG_NEW(cx, rivals, 1);
    *all = (rivals){.least_estimate = UINT64_MAX};
    if (c->given_order) {
        add_rival(cx, c, all, separators, NULL);
        return all;
    }
    refill(cx, c);
    add_rival(cx, c, all, separators, pg_separator_order(cx, c->plane));
    if (all->least_estimate > COSTLY * budget)
        add_rival(cx, c, all, tree, pg_tree_order(cx, &c->plane->graph));
    return all;
}

/* Takes the budget that the pairs have used up. Returns the rival that finishes before they do, or NULL.
 *
 * If the pairs' present round alone looks costlier than a rival, that starts at once. It gets half as much
 * again as the budget, so that an estimate that is a little low does not cost it a turn. The budget doubles,
 * but stops on the way where a rival can first afford to run. */
static rival *take_turns(pg_context *cx, pg_pairs *pairs, rivals *all, uint64_t *pairs_budget)
{
    uint64_t budget = *pairs_budget;
    if (budget < all->least_estimate && pg_round_seems_above(pairs, all->least_estimate))
        budget = all->least_estimate;
    do {
        for (rival *r = all->at; r < all->at + all->count; r++) {
            r->budget = budget < r->estimate ? 0 : budget + budget / 2;
            if (r->budget > 0 && pg_search_roots(r->roots, r->budget))
                return r;
        }
        budget = budget < all->least_estimate ? PG_MIN(2 * budget, all->least_estimate) : 2 * budget;
        *pairs_budget = budget;
    } while (!pg_search_pairs(cx, pairs, budget));
    return NULL;
}

static pg_regions regions_of_rival(pg_context *cx, const contest *c, const rival *r)
{
    const pg_regions regions = pg_regions_from_roots(cx, r->roots, c->space);
    pg_count(cx, r->cycles_name, regions.cycle_count);
    if (c->root_order && r->root_order)
        memcpy(c->root_order, r->root_order, c->plane->graph.vertex_count * sizeof *r->root_order);
    return regions;
}

/* Returns whether the pairs finish within their head start, and sets *budget to what they got. They get more
 * than the least head start only if separators promise little, and their present round looks like a small
 * part of the most that they can get. */
static bool finish_in_head_start(pg_context *cx, const contest *c, pg_pairs *pairs, uint64_t *budget)
{
    const uint64_t darts = 2 * (uint64_t)c->map.network.edge_count, most = c->policy.most_head_start * darts;
    *budget = c->policy.least_head_start * darts + 1;
    if (pg_search_pairs(cx, pairs, *budget))
        return true;
    if (pg_round_seems_above(pairs, most / COSTLY))
        return false;
    const uint64_t guess = pg_guess_whole_basis(cx, &c->map);
    *budget = PG_MAX(*budget, PG_MIN(guess, most));
    return pg_search_pairs(cx, pairs, *budget);
}

/* Takes the regions of the short cycles, and returns the complete regions. A loser is counted as having used
 * its whole budget, since the exact figure depends on the threads. */
static pg_regions find_long_cycles(pg_context *cx, contest *c, pg_regions regions)
{
    const uint32_t short_cycles = regions.cycle_count;
    pg_pairs *const pairs = pg_pairs_of(cx, &regions);
    uint64_t budget;
    if (!finish_in_head_start(cx, c, pairs, &budget)) {
        rivals *const all = start_rivals(cx, c, budget);
        const rival *const winner = take_turns(cx, pairs, all, &budget);
        for (const rival *r = all->at; r < all->at + all->count; r++)
            if (r->budget > 0)
                pg_count(cx, r->steps_name, r == winner ? pg_steps_of_roots(r->roots) : r->budget);
        if (winner) {
            pg_count(cx, "steps between pairs", budget);
            return regions_of_rival(cx, c, winner);
        }
    }
    pg_count(cx, "steps between pairs", pg_steps_of_pairs(pairs));
    pg_count(cx, "cycles from pairs", regions.cycle_count - short_cycles);
    return regions;
}

/* Writes the basis cycles of the searched graph to c->space, and returns their count. What a contraction has
 * left is this file's own, so it can always be vacated. */
static uint32_t find_cycles(pg_context *cx, contest *c)
{
    c->map = lay_out(cx, c, c->given_order, c->root_order);
    c->is_vacated = c->policy.in_place || c->contraction;
    if (c->is_vacated)
        pg_vacate_plane(c->searched);
    const pg_mark mark = pg_take_mark(cx);
    pg_regions regions = find_short_cycles(cx, c);
    pg_count(cx, "cycles from roots", regions.cycle_count);
    if (!pg_is_complete(&regions))
        regions = find_long_cycles(cx, c, regions);
    pg_translate_regions(cx, &regions);
    pg_release(cx, mark);
    pg_free(cx, c->map.network.arc);
    if (!c->contraction)
        refill(cx, c);
    return regions.cycle_count;
}

static bool has_many_zeros(const pg_graph *graph, uint32_t edges_per_zero)
{
    uint64_t zeros = 0;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        zeros += graph->weight[e] == 0;
    return zeros * edges_per_zero > graph->edge_count;
}

const pg_basis *pg_basis_by_shortcuts(pg_context *cx, const pg_plane *plane, const pg_vertex *order,
                                      pg_policy policy)
{
    pg_count(cx, "edges by shortcuts", plane->graph.edge_count);
    pg_basis *const basis = pg_empty_basis(cx, plane);
    const pg_mark mark = pg_take_mark(cx);
    contest c = {plane, order, policy, .searched = plane, .space = PG_NEW(cx, pg_cycle, plane->face_count)};
    const bool contracts = has_many_zeros(&plane->graph, policy.edges_per_zero);
    c.root_order = contracts ? PG_NEW(cx, pg_vertex, plane->graph.vertex_count) : NULL;
    const pg_mark searching = pg_take_mark(cx);
    pg_zero_contraction contraction;
    if (contracts) {
        contraction = pg_contract_zeros(cx, plane);
        c.contraction = &contraction;
        c.searched = &contraction.rest;
    }
    uint32_t count = find_cycles(cx, &c);
    if (contracts)
        count = pg_expand_cycles(&contraction, c.space, count);
    pg_release(cx, searching);
    pg_finish_basis(cx, basis, c.space, count);
    if (contracts)
        pg_set_roots(cx, basis, c.root_order);
    pg_release(cx, mark);
    return basis;
}
