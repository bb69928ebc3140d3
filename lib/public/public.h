/* What the functions of pgraph.h share. They check their arguments, call the same methods as the tools do,
 * and keep each result's memory apart, so that it can be freed alone. */
#ifndef PG_PUBLIC_H
#define PG_PUBLIC_H

#include "lib/cut_tree/cut_tree.h"

typedef enum { PG_PROBLEM, PG_OTHER_RESULT } pg_result_kind;

/* Computes a result, and returns the pointer by which the user will know it. */
typedef const void *pg_maker(pg_context *cx, const void *arguments);

/* Runs `make` so that it can fail or be stopped; what it leaves allocated belongs to its result. `result` is
 * the address of a pointer, which gets the result or NULL. The context must come from pg_open, or be NULL. */
pg_status pg_make(pg_context *cx, pg_result_kind kind, pg_maker *make, const void *arguments, void *result);

/* Returns the context that owns a problem's memory. Fails unless the pointer is a live problem of cx. */
pg_context *pg_memory_of(pg_context *cx, const pg_problem *problem);

/* Sets the message, unless cx is NULL, and returns PG_BAD_INPUT. This is for code that is under no pg_try. */
pg_status pg_refuse(pg_context *cx, const char *message);

/* These fail with PG_BAD_INPUT on an array that is missing or too long, and on a graph beyond the limits. */
void pg_check_array(pg_context *cx, const void *array, uint32_t count, const char *what);
void pg_check_graph(pg_context *cx, const pg_graph *graph);

/* This is pg_cut_between, after a check of the sets' arrays. */
pg_bipartition pg_checked_cut_between(pg_context *cx, const pg_graph *graph, pg_vertices sources,
                                      pg_vertices sinks);

/* A cut tree, and what answers questions about it. */
struct pg_cuts {
    pg_context *cx;
    pg_graph graph;
    const pg_cut_tree *tree;
    const pg_bottlenecks *bottlenecks;
    pg_preorder preorder;
    pg_cut_lister *lister;
    pg_dart *turned;
};

/* Adds the last three members, which only pg_cut_darts needs. If this fails, it has changed none. */
void pg_prepare_cut_darts(pg_context *cx, pg_cuts *cuts);

struct pg_problem {
    pg_graph graph;
    const pg_point *point; /* or NULL */
    int unit;              /* The graph's weights count units of 10 to this power. */
    bool of_integers, rounded;
    pg_cuts cuts; /* Each part is NULL until a question has needed it. */
};

/* An answer, while it is being written. */
typedef struct pg_rows pg_rows;

/* A question computes an answer and adds its rows; pg_ask runs it and makes the pg_answer. All that a
 * question allocates is freed afterwards. It may be run twice, and must then add the same rows. */
typedef void pg_question(pg_context *cx, pg_problem *problem, const void *arguments, pg_rows *rows);
pg_status pg_ask(pg_context *cx, pg_problem *problem, pg_question *question, const void *arguments,
                 pg_answer **answer);

void pg_add_row(pg_rows *rows, const uint32_t *item, uint32_t count, pg_weight weight, uint32_t parent);

/* Returns the digits of the decimal that a double prints as, and sets its exponent. The double must be finite
 * and not negative. */
uint64_t pg_decimal_of(double value, int16_t *exponent);

/* Returns the double nearest to digits * 10^exponent, or infinity. The digits are at most PG_MAX_TOTAL. */
double pg_nearest_double(pg_weight digits, int exponent);

#endif
