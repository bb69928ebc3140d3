/* What the tests of the public interface share. */
#ifndef QUESTIONS_H
#define QUESTIONS_H

#include "tests/support/test.h"

/* The pg_get functions, by number. The last three ask about vertices 0 and 1, or need two. */
enum { FIRST_OF_TWO_VERTICES = 8, QUESTION_COUNT = 11 };
pg_status ask_question(pg_context *cx, pg_problem *problem, uint32_t question, pg_answer **answer);

/* Expects darts that have this weight, lead away from all that s reaches without them, and keep s from t. */
void expect_cut(pg_context *cx, const pg_graph *graph, pg_darts cut, pg_vertex s, pg_vertex t,
                pg_weight weight);

#endif
