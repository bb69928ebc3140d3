/* What the test programs share: a way to fail, seeded graphs, and slow, obvious oracles. */
#ifndef TEST_H
#define TEST_H

#include "lib/cut_tree/cut_tree.h"

/* Ends the program, naming the place and the seed, unless the condition holds. */
#define EXPECT(condition) ((condition) ? (void)0 : test_failed(__FILE__, __LINE__, #condition))
_Noreturn void test_failed(const char *file, int line, const char *condition);

typedef struct {
    const char *name;
    void (*run)(pg_context *cx);
} test_case;

/* The main of `PROGRAM CASE COUNT [FIRST]`: runs the case COUNT times, with seeds from FIRST (0) up and a
 * fresh context each time. The list ends with a case without a name. */
int test_main(int argc, char **argv, const test_case *cases);

/* The running case's seed, and the numbers that follow from it. */
uint32_t test_seed(void);
uint32_t random_below(uint32_t bound);
uint32_t *random_order(pg_context *cx, uint32_t count);

/* Weights of a random kind: all 1, all 0, ties and zeros, uniform, heavy-tailed, or beyond 64 bits. */
pg_weight *random_weights(pg_context *cx, uint32_t count);

/* A plane multigraph of up to `size` vertices, embedded as it was built, in shuffled order. It may have
 * loops, parallel edges, bridges, isolated vertices and several components. */
const pg_plane *random_plane(pg_context *cx, uint32_t size);

/* Rows of `width` vertices, perhaps closed to rings, joined by rungs, with a few holes. */
const pg_plane *random_lattice(pg_context *cx, uint32_t width, uint32_t rows);

/* A multigraph of up to `size` vertices, seldom planar. */
pg_graph random_graph(pg_context *cx, uint32_t size);

/* The weights of a minimum cycle basis, lightest first, by Horton's algorithm; sets *count. */
pg_weight *horton_weights(pg_context *cx, const pg_graph *graph, uint32_t *count);

/* The weight of a minimum cut, by shortest augmenting paths. */
pg_weight max_flow(pg_context *cx, const pg_graph *graph, pg_vertex s, pg_vertex t);

/* Gaussian elimination over GF(2). `pivot` has a row per edge, NULL at first; it keeps and changes `has`. */
bool add_if_independent(bool **pivot, bool *has, uint32_t edge_count);

/* Whether v is top or lies below it. */
bool descends(const pg_vertex *parent, pg_vertex v, pg_vertex top);

/* Expects the walk to be simple and to fit the triple; returns, per edge, whether it is on it. */
bool *cycle_edges(pg_context *cx, const pg_graph *graph, const pg_cycle *cycle, pg_darts walk);

/* Expects simple, independent cycles with the weights that Horton gives. */
void expect_minimum_basis(pg_context *cx, const pg_graph *graph, const pg_basis *basis);

/* Expects one spanning tree, each edge of which gives a minimum cut between its ends. */
void expect_cut_tree(pg_context *cx, const pg_graph *graph, const pg_cut_tree *tree);

#endif
