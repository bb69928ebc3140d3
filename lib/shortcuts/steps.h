/* The steps from which turns.c makes a basis. */
#ifndef PG_SHORTCUTS_STEPS_H
#define PG_SHORTCUTS_STEPS_H

#include "lib/separator_method/separator_method.h"
#include "lib/shortcuts/shortcuts.h"

/* A plane graph without its edges of weight 0, as zeros.c makes it. Its faces keep their numbers. */
typedef struct {
    const pg_plane *whole;
    pg_plane rest;
    const pg_edge *edge;      /* Per edge of the rest, what it is in the whole. */
    const pg_vertex *cluster; /* Per vertex of the whole, the lowest that paths of weight 0 join it to. */
    const pg_vertex *rest_cluster; /* Per vertex of the rest. The two sides of a loop share a cluster. */
    pg_edges loops;
} pg_zero_contraction;

pg_zero_contraction pg_contract_zeros(pg_context *cx, const pg_plane *plane);

/* Fills in an order of the whole, and returns one of the rest, in which the vertices of a cluster stand
 * together. The clusters go by their last vertices in `order`, so that a separator order stays one, or else
 * by pg_root_order. O(n + m). */
pg_vertex *pg_order_clusters(pg_context *cx, const pg_zero_contraction *contraction, const pg_vertex *order,
                             pg_vertex *whole);

/* Takes the `count` cycles of the rest to the whole, adds the loops, and returns how many that makes. Their
 * roots are left for pg_set_roots. */
uint32_t pg_expand_cycles(const pg_zero_contraction *contraction, pg_cycle *cycles, uint32_t count);

/* Gives each cycle of a basis with regions its last vertex in `order` for its root. O(n + m), and a
 * union-find. */
void pg_set_roots(pg_context *cx, pg_basis *basis, const pg_vertex *order);

/* Returns an order that makes the roots' searches cheap on ordinary graphs. As in a separator order, the last
 * vertex is the first root. O(n + m). */
pg_vertex *pg_root_order(pg_context *cx, const pg_graph *graph);

/* Returns an order that makes them cheap where the light edges form a tree. O(n + m), and a union-find. */
pg_vertex *pg_tree_order(pg_context *cx, const pg_graph *graph);

/* Returns a copy of an order in which the few vertices of highest degree, if that is very high, come last.
 * Their searches then go first, and no other floods the graph through them. O(n + m). */
pg_vertex *pg_with_hubs_last(pg_context *cx, const pg_graph *graph, const pg_vertex *order);

/* A map holds all that the arrays of its plane graph do. So the first of these gives their memory back to the
 * system, and the second writes them again. O(n + m). */
void pg_vacate_plane(const pg_plane *plane);
void pg_refill_plane(pg_context *cx, const pg_map *map, const pg_plane *plane);

/* Returns the greatest length up to which the policy lets the roots search, or 0 if they can afford none. */
pg_length pg_affordable_limit(pg_context *cx, const pg_map *map, pg_policy policy);

/* Estimates the steps that the roots would take to find the whole basis. The estimate is never more than they
 * would take at worst. */
uint64_t pg_estimate_whole_basis(pg_context *cx, const pg_map *map);

/* Guesses the same for an order of separators, from a map in any order. */
uint64_t pg_guess_whole_basis(pg_context *cx, const pg_map *map);

/* The searches that complete the regions pair by pair, in rounds. */
typedef struct pg_pairs pg_pairs;
pg_pairs *pg_pairs_of(pg_context *cx, pg_regions *regions);

/* Goes on with those, and returns whether the regions could be completed within so many steps, those of
 * earlier calls included. */
bool pg_search_pairs(pg_context *cx, pg_pairs *pairs, uint64_t budget);
uint64_t pg_steps_of_pairs(const pg_pairs *pairs);

/* Whether a sample of the present round, which must be unfinished, suggests that it takes more than so many
 * steps. */
bool pg_round_seems_above(pg_pairs *pairs, uint64_t steps);

#endif
