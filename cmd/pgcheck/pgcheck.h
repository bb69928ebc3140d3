/* What the checks of pgcheck share.
 *
 * The reader of the stream has verified all that the library relies on: indices, counts, the shapes of trees
 * and Euler's formula. The checks here prove the rest. They take only plain data structures from
 * the library, so a fault in an algorithm that computes a section cannot hide itself. */
#ifndef PGCHECK_H
#define PGCHECK_H

#include "cmd/common/tool.h"

typedef struct {
    pg_context *cx;
    job *job;
    document *doc;
    uint64_t seed;
    bool full;             /* nothing is to be sampled */
    const char *section;   /* the name of the one being checked */
    side side;             /* the side that it describes */
    const pg_graph *graph; /* of that side */
    uint64_t work;         /* the steps taken by the present trial */
    uint64_t work_limit;
    bool abandoned; /* that trial has reached the limit, and so proves nothing */
} checker;

/* Each checks its section in O((n + m) log n), plus what its samples cost. */
void check_separators(checker *c);
void check_regions(checker *c, const pg_basis *basis);
void check_cut_tree(checker *c);

/* Near-linear where cycles are short or each has an edge that no lighter one has, and O(m^3) at worst. */
void check_trees(checker *c, const pg_basis *basis);

/* What both kinds of basis claim. */
#define CYCLES_FIT "the cycles are simple, with their weights, roots and closing edges"
#define CYCLES_SPAN "the cycles are independent, and as many as a basis has"
#define CYCLES_MINIMUM "no lighter cycle can replace one"

void report_proved(const checker *c, const char *claim);

/* These end the run, because the section is wrong. */
_Noreturn void refute(const checker *c, const char *format, ...) __attribute__((format(printf, 2, 3)));
_Noreturn void refute_minimum(const checker *c, uint32_t cycle, pg_weight lighter);

/* Refutes a cycle that does not weigh what its edges do. */
void check_cycle_weight(const checker *c, uint32_t cycle, pg_weight edges);

shown_text vertex_shown(const checker *c, pg_vertex v);
shown_text weight_shown(const checker *c, pg_weight weight);

/* Proves or refutes one case of a claim. It counts its steps with may_go_on, and stops when that says no. */
typedef void trial(checker *c, void *data, uint32_t number);

static inline bool may_go_on(checker *c, uint64_t steps)
{
    c->work += steps;
    c->abandoned = c->work > c->work_limit;
    return !c->abandoned;
}

/* Tries the cases 0 to count - 1 in random order, all or as many as O(n + m) steps allow, and reports. */
void try_cases(checker *c, const char *claim, uint32_t count, trial *try_case, void *data);

/* Prepares for flows between the ends of the edges of a forest. O(n + m). */
typedef struct flow_finder flow_finder;
flow_finder *flow_finder_of(pg_context *cx, const pg_graph *graph, const pg_cut_tree *forest);

/* Returns whether some cut between v and its parent is lighter than their edge, and if so its weight. */
bool find_lighter_cut(checker *c, flow_finder *f, pg_vertex v, pg_weight *weight);

/* Brings the cycles of a basis with trees to echelon form, and refutes one that is a sum of earlier ones. */
typedef struct echelon echelon;
echelon *echelon_of(const checker *c, const pg_basis *basis);

/* Fills an empty list with edges of which the cycle has an odd number, and each earlier cycle an even one.
 * They are marked in `is_witness` too. */
void find_witness(checker *c, echelon *rows, uint32_t cycle, pg_edges *witness, bool *is_witness);

/* Samples the claim that a basis in echelon form is minimum. */
void check_witnesses(checker *c, const pg_basis *basis, echelon *rows);

#endif
