/* The calls for any language, against the oracles. */
#include "tests/support/questions.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A graph, loaded into a context of its own. */
typedef struct {
    pg_graph graph;
    pg_context *own;
    pg_problem *problem;
} subject;

/* The weights are cut down to positive ones of 40 bits, which keeps their ties. */
static subject loaded(pg_context *cx, pg_graph graph)
{
    int64_t *const integer = PG_NEW(cx, int64_t, graph.edge_count);
    pg_weight *const weight = PG_NEW(cx, pg_weight, graph.edge_count);
    for (pg_edge e = 0; e < graph.edge_count; e++) {
        weight[e] = graph.weight[e] % ((pg_weight)1 << 40) + 1;
        integer[e] = (int64_t)weight[e];
    }
    graph.weight = weight;
    subject s = {graph, pg_open(random_below(4)), NULL};
    EXPECT(pg_load_integers(s.own, graph.vertex_count, graph.edge_count, graph.tail, integer, NULL,
                            &s.problem) == PG_OK);
    return s;
}

static subject any_subject(pg_context *cx)
{
    return loaded(cx, random_below(2) ? random_graph(cx, 14) : random_plane(cx, 14)->graph);
}

static pg_darts row(const pg_answer *answer, uint32_t r)
{
    EXPECT(r < answer->count);
    return (pg_darts){answer->item + answer->start[r], (uint32_t)(answer->start[r + 1] - answer->start[r])};
}

static pg_weight weight_of(const pg_answer *answer, uint32_t r)
{
    EXPECT(r < answer->count && answer->weight[r] == (double)answer->integer_weight[r]);
    return (pg_weight)answer->integer_weight[r];
}

/* Expects the row to be a simple cycle of its weight; returns, per edge, whether it is on it. */
static bool *edges_of_cycle(pg_context *cx, const pg_graph *graph, const pg_answer *answer, uint32_t r)
{
    const pg_darts walk = row(answer, r);
    bool *const has = PG_ZEROS(cx, bool, graph->edge_count);
    pg_weight weight = 0;
    for (uint32_t i = 0; i < walk.count; i++) {
        const pg_dart d = walk.dart[i];
        EXPECT(!has[d / 2] && graph->tail[d ^ 1] == graph->tail[walk.dart[(i + 1) % walk.count]]);
        has[d / 2] = true;
        weight += graph->weight[d / 2];
    }
    EXPECT(weight == weight_of(answer, r) && answer->parent[r] == PG_NONE);
    return has;
}

/* The greedy rule picks a minimum basis from the relevant cycles, and none of them is a sum of lighter ones.
 */
static void cycles(pg_context *cx)
{
    const subject s = any_subject(cx);
    const uint32_t m = s.graph.edge_count;
    uint32_t count, picked = 0;
    const pg_weight *const weights = horton_weights(cx, &s.graph, &count);
    pg_answer *basis, *bare, *relevant, *refused;
    EXPECT(pg_get_basis(s.own, s.problem, 1, &basis) == PG_OK && basis->count == count);
    EXPECT(pg_get_basis(s.own, s.problem, 0, &bare) == PG_OK && bare->start[count] == 0);
    EXPECT(pg_get_relevant_cycles(s.own, s.problem, PG_NONE, &relevant) == PG_OK);
    EXPECT(count == 0 ||
           pg_get_relevant_cycles(s.own, s.problem, relevant->count - 1, &refused) == PG_BAD_INPUT);
    EXPECT(pg_discard(s.own, s.problem) == PG_OK);
    bool **pivot = PG_ZEROS(cx, bool *, m);
    for (uint32_t c = 0; c < count; c++) {
        EXPECT(weight_of(basis, c) == weights[c] && weight_of(bare, c) == weights[c]);
        EXPECT(add_if_independent(pivot, edges_of_cycle(cx, &s.graph, basis, c), m));
    }
    pivot = PG_ZEROS(cx, bool *, m);
    for (uint32_t c = 0; c < relevant->count; c++) {
        picked += add_if_independent(pivot, edges_of_cycle(cx, &s.graph, relevant, c), m);
        EXPECT(weight_of(relevant, c) == weights[picked - 1]);
    }
    EXPECT(picked == count);
    pg_close(s.own);
}

/* Expects one row: a side that has s, and whose cut has this weight. Returns whether it has t too. */
static bool side_has(pg_context *cx, const pg_graph *graph, const pg_answer *answer, pg_weight weight,
                     pg_vertex s, pg_vertex t)
{
    EXPECT(answer->count == 1 && weight_of(answer, 0) == weight && answer->start[1] < graph->vertex_count);
    bool *const side = PG_ZEROS(cx, bool, graph->vertex_count);
    for (uint64_t i = 0; i < answer->start[1]; i++)
        side[answer->item[i]] = true;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        weight -= side[graph->tail[2 * e]] != side[graph->tail[2 * e + 1]] ? graph->weight[e] : 0;
    EXPECT(weight == 0 && side[s]);
    return side[t];
}

static void cuts(pg_context *cx)
{
    const subject s = any_subject(cx);
    const uint32_t n = s.graph.vertex_count, count = n < 2 ? 0 : 70;
    pg_vertex *const pairs = PG_NEW(cx, pg_vertex, 2 * count);
    for (uint32_t i = 0; i < count; i++) {
        pairs[2 * i] = random_below(n);
        pairs[2 * i + 1] = (pairs[2 * i] + 1 + random_below(n - 1)) % n;
    }
    pg_answer *bare, *listed, *tree, *one;
    EXPECT(pg_get_cuts(s.own, s.problem, count, pairs, 0, &bare) == PG_OK && bare->start[count] == 0);
    EXPECT(pg_get_cuts(s.own, s.problem, count, pairs, 1, &listed) == PG_OK && listed->count == count);
    for (uint32_t i = 0; i < count; i++) {
        const pg_vertex *const pair = &pairs[2 * i];
        const pg_weight flow = max_flow(cx, &s.graph, pair[0], pair[1]);
        EXPECT(weight_of(bare, i) == flow && weight_of(listed, i) == flow);
        expect_cut(cx, &s.graph, row(listed, i), pair[0], pair[1], flow);
        EXPECT(pg_get_cut_between(s.own, s.problem, 1, pair, 1, pair + 1, &one) == PG_OK);
        EXPECT(!side_has(cx, &s.graph, one, flow, pair[0], pair[1]));
    }
    EXPECT(pg_get_cut_tree(s.own, s.problem, &tree) == PG_OK && tree->count == n);
    pg_weight *const weight = PG_NEW(cx, pg_weight, n), least = PG_MAX_TOTAL;
    for (pg_vertex v = 0; v < n; v++) {
        weight[v] = weight_of(tree, v);
        least = tree->parent[v] == PG_NONE ? least : PG_MIN(least, weight[v]);
    }
    expect_cut_tree(cx, &s.graph, &(pg_cut_tree){tree->parent, weight});
    EXPECT(pg_get_lightest_cut(s.own, s.problem, &one) == (n < 2 ? PG_BAD_INPUT : PG_OK));
    EXPECT(n < 2 || side_has(cx, &s.graph, one, least, 0, 0));
    pg_close(s.own);
}

/* No edge joins two pieces unless one is below the other. */
static void expect_separators(pg_context *cx, const pg_graph *graph, const pg_answer *pieces)
{
    uint32_t *const piece = PG_NONES(cx, uint32_t, graph->vertex_count);
    EXPECT(pieces->start[pieces->count] == graph->vertex_count);
    for (uint32_t p = 0; p < pieces->count; p++) {
        EXPECT(pieces->parent[p] > p && (pieces->parent[p] == PG_NONE) == (p + 1 == pieces->count));
        for (uint64_t i = pieces->start[p]; i < pieces->start[p + 1]; i++) {
            EXPECT(piece[pieces->item[i]] == PG_NONE);
            piece[pieces->item[i]] = p;
        }
    }
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const uint32_t a = piece[graph->tail[2 * e]], b = piece[graph->tail[2 * e + 1]];
        EXPECT(descends(pieces->parent, PG_MIN(a, b), PG_MAX(a, b)));
    }
}

/* The faces follow the embedding and satisfy Euler's formula, and the dual names them. */
static void planes(pg_context *cx)
{
    const subject s = loaded(cx, random_plane(cx, test_seed() % 8 ? 14 : 400)->graph);
    const uint32_t n = s.graph.vertex_count, m = s.graph.edge_count;
    pg_answer *witness, *embedding, *faces, *dual, *pieces;
    EXPECT(pg_get_witness(s.own, s.problem, &witness) == PG_OK && witness->count == 0);
    EXPECT(pg_get_embedding(s.own, s.problem, &embedding) == PG_OK && embedding->start[n] == 2 * m);
    EXPECT(pg_get_faces(s.own, s.problem, &faces) == PG_OK && faces->start[faces->count] == 2 * m);
    EXPECT(pg_get_dual(s.own, s.problem, &dual) == PG_OK && dual->count == m);
    pg_dart *const next = PG_NONES(cx, pg_dart, 2 * m);
    for (pg_vertex v = 0; v < n; v++) {
        const pg_darts round = row(embedding, v);
        for (uint32_t i = 0; i < round.count; i++) {
            EXPECT(s.graph.tail[round.dart[i]] == v && next[round.dart[i]] == PG_NONE);
            next[round.dart[i]] = round.dart[(i + 1) % round.count];
        }
    }
    uint32_t outer_count = 0;
    for (pg_face f = 0; f < faces->count; f++) {
        const pg_darts walk = row(faces, f);
        for (uint32_t i = 0; i < walk.count; i++)
            EXPECT(next[walk.dart[i] ^ 1] == walk.dart[(i + 1) % walk.count] &&
                   dual->item[walk.dart[i]] == f);
        outer_count += faces->parent[f] == PG_NONE;
    }
    for (pg_edge e = 0; e < m; e++) {
        const pg_face a = dual->item[2 * e], b = dual->item[2 * e + 1];
        EXPECT(descends(faces->parent, a, faces->parent[b] == PG_NONE ? b : faces->parent[b]));
        EXPECT(weight_of(dual, e) == s.graph.weight[e]);
    }
    EXPECT(outer_count == pg_count_components(cx, &s.graph) && n + faces->count == m + 2 * outer_count);
    EXPECT(pg_get_separators(s.own, s.problem, &pieces) == PG_OK);
    expect_separators(cx, &s.graph, pieces);
    pg_close(s.own);
}

#define REFUSED(call, words) EXPECT((call) == PG_BAD_INPUT && strstr(pg_message(own), words))

/* A square with its diagonals. */
static const pg_vertex k4[] = {0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3};

static void drawings(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(1);
    pg_problem *problem;
    pg_answer *answer;
    const double nested[] = {0, 0, 4, 0, 0, 4, 1, 1}, crossed[] = {0, 0, 1, 0, 1, 1, 0, 1};
    EXPECT(pg_load_doubles(own, 4, 6, k4, NULL, nested, &problem) == PG_OK);
    EXPECT(pg_get_faces(own, problem, &answer) == PG_OK && answer->count == 4);
    EXPECT(answer->parent[0] == PG_NONE &&
           memcmp(answer->item, (pg_dart[]){0, 2, 9}, 3 * sizeof(pg_dart)) == 0);
    EXPECT(pg_load_doubles(own, 4, 6, k4, NULL, crossed, &problem) == PG_OK);
    REFUSED(pg_get_faces(own, problem, &answer), "edges cross");
    EXPECT(pg_get_basis(own, problem, 0, &answer) == PG_OK && answer->weight[2] == 3);

    /* K3,3 after a loop. */
    const pg_vertex k33[] = {0, 0, 0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4, 2, 5};
    EXPECT(pg_load_integers(own, 6, 10, k33, NULL, NULL, &problem) == PG_OK);
    EXPECT(pg_get_witness(own, problem, &answer) == PG_OK && answer->count == 1 && answer->start[1] == 9);
    EXPECT(answer->item[0] == 1 && answer->item[8] == 9);
    EXPECT(pg_get_embedding(own, problem, &answer) == PG_NOT_PLANAR && !answer);
    EXPECT(pg_get_faces(own, problem, &answer) == PG_NOT_PLANAR);
    EXPECT(pg_get_dual(own, problem, &answer) == PG_NOT_PLANAR);
    EXPECT(pg_get_separators(own, problem, &answer) == PG_NOT_PLANAR);
    pg_close(own);
}

/* The one cycle of two parallel edges weighs their sum. */
static const pg_answer *sum_of(pg_context *own, double a, double b)
{
    pg_problem *problem;
    pg_answer *answer;
    EXPECT(pg_load_doubles(own, 2, 2, (pg_vertex[]){0, 1, 0, 1}, (double[]){a, b}, NULL, &problem) == PG_OK);
    pg_get_basis(own, problem, 0, &answer);
    return answer;
}

static void sums(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(1);
    EXPECT(sum_of(own, 0.1, 0.2)->weight[0] == 0.3 && !sum_of(own, 0.1, 0.2)->integer_weight);
    EXPECT(sum_of(own, 1e300, 2e300)->weight[0] == 3e300 && sum_of(own, -0.0, 5e-324)->weight[0] == 5e-324);
    EXPECT(!sum_of(own, 1e27, 1)->rounded && sum_of(own, 1e28, 1)->rounded);
    EXPECT(sum_of(own, DBL_MAX, DBL_MIN)->weight[0] == DBL_MAX);
    EXPECT(!sum_of(own, DBL_MAX, DBL_MAX) && strstr(pg_message(own), "too great for a double"));
    pg_problem *problem;
    pg_answer *answer;
    for (int64_t more = 0; more < 2; more++) {
        const int64_t weights[] = {INT64_MAX - 1, 1 + more};
        EXPECT(pg_load_integers(own, 2, 2, (pg_vertex[]){0, 1, 0, 1}, weights, NULL, &problem) == PG_OK);
        EXPECT(pg_get_basis(own, problem, 0, &answer) == (more ? PG_BAD_INPUT : PG_OK));
        EXPECT(more || answer->integer_weight[0] == INT64_MAX);
    }
    pg_close(own);
}

static void bad_graphs(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(PG_NONE);
    pg_problem *p;
    REFUSED(pg_load_doubles(own, 4, 2, k4, (double[]){1, -0.5}, NULL, &p), "edge 1 weighs -0.5");
    REFUSED(pg_load_doubles(own, 4, 1, k4, (double[]){NAN}, NULL, &p), "must be finite");
    REFUSED(pg_load_doubles(own, 4, 1, k4, (double[]){INFINITY}, NULL, &p), "must be finite");
    REFUSED(pg_load_integers(own, 4, 1, k4, (int64_t[]){-1}, NULL, &p), "edge 0 weighs -1");
    REFUSED(pg_load_integers(own, 3, 6, k4, NULL, NULL, &p), "edge 2 has an end that is no vertex");
    REFUSED(pg_load_doubles(own, 4, 6, NULL, NULL, NULL, &p), "ends is NULL");
    REFUSED(pg_load_doubles(own, PG_NONE, 6, k4, NULL, NULL, &p), "more than");
    REFUSED(pg_load_integers(own, 4, PG_NONE, k4, NULL, NULL, &p), "more than");
    REFUSED(pg_load_integers(own, 1, 0, NULL, NULL, (double[]){0, NAN}, &p), "vertex 0 has a coordinate");
    REFUSED(pg_load_integers(own, 4, 6, k4, NULL, NULL, NULL), "place for the result");
    EXPECT(pg_load_doubles(NULL, 4, 6, k4, NULL, NULL, &p) == PG_BAD_INPUT && !p && *pg_message(NULL));
    pg_stop_when(NULL, NULL, NULL);
    pg_close(own);
}

static void bad_questions(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(1), *const other = pg_open(1);
    pg_problem *p, *foreign, *gone;
    pg_answer *a, *kept;
    EXPECT(pg_load_integers(own, 4, 6, k4, (int64_t[]){1, 1, 0, 1, 1, 1}, NULL, &p) == PG_OK);
    REFUSED(pg_get_relevant_cycles(own, p, 9, &a), "edge 2 weighs 0");
    REFUSED(pg_get_cuts(own, p, 2, (pg_vertex[]){0, 1, 2, 2}, 0, &a), "pair 1: no cut separates vertex 2");
    REFUSED(pg_get_cuts(own, p, 1, (pg_vertex[]){4, 1}, 1, &a), "there is no vertex 4");
    REFUSED(pg_get_cuts(own, p, 1, NULL, 0, &a), "pairs is NULL");
    REFUSED(pg_get_cuts(own, p, PG_NONE, k4, 0, &a), "more than");
    REFUSED(pg_get_cut_between(own, p, 0, NULL, 1, k4, &a), "needs a source");
    REFUSED(pg_get_cut_between(own, p, 1, NULL, 1, k4, &a), "sources is NULL");
    REFUSED(pg_get_cut_between(own, p, 1, k4, PG_NONE, k4, &a), "more than");
    REFUSED(pg_get_cut_between(own, p, 2, k4, 1, k4 + 1, &a), "both a source and a sink");
    REFUSED(pg_get_cut_between(own, p, 1, k4, 1, (pg_vertex[]){9}, &a), "no vertex 9");

    EXPECT(pg_get_cut_tree(own, p, &kept) == PG_OK);
    EXPECT(pg_load_integers(other, 4, 6, k4, NULL, NULL, &foreign) == PG_OK);
    EXPECT(pg_load_integers(own, 4, 6, k4, NULL, NULL, &gone) == PG_OK && pg_discard(own, gone) == PG_OK);
    REFUSED(pg_discard(own, gone), "no result");
    REFUSED(pg_discard(own, foreign), "no result");
    EXPECT(pg_discard(own, NULL) == PG_OK && pg_discard(NULL, p) == PG_BAD_INPUT);
    pg_problem *const wrong[] = {NULL, foreign, gone, (pg_problem *)kept};
    for (uint32_t q = 0; q < QUESTION_COUNT; q++) {
        for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
            a = kept;
            REFUSED(ask_question(own, wrong[i], q, &a), "no problem");
            EXPECT(!a);
        }
        REFUSED(ask_question(own, p, q, NULL), "place for the result");
        EXPECT(ask_question(NULL, p, q, &a) == PG_BAD_INPUT);
    }
    pg_close(other);
    pg_close(own);
}

/* With no vertex or one, there is no cut to ask for, and all else has an answer. */
static void empty_graphs(pg_context *cx)
{
    (void)cx;
    pg_context *const own = pg_open(2);
    pg_problem *problem;
    pg_answer *answer;
    EXPECT(pg_load_doubles(own, test_seed(), 0, NULL, NULL, (double[]){0, 0}, &problem) == PG_OK);
    for (uint32_t q = 0; q < QUESTION_COUNT; q++) {
        EXPECT(ask_question(own, problem, q, &answer) == (q < FIRST_OF_TWO_VERTICES ? PG_OK : PG_BAD_INPUT));
        EXPECT(!answer || (answer->count <= 1 && answer->start[0] == 0));
    }
    pg_close(own);
}

/* These cuts have so many darts that they are counted before they are stored. */
static void long_answer(pg_context *cx)
{
    enum { COUNT = 4200 };
    pg_vertex *const ends = PG_ZEROS(cx, pg_vertex, 2 * COUNT);
    for (pg_edge e = 0; e < COUNT; e++)
        ends[2 * e + e % 2] = 1;
    pg_context *const own = pg_open(1);
    pg_problem *problem;
    pg_answer *answer;
    EXPECT(pg_load_integers(own, 2, COUNT, ends, NULL, NULL, &problem) == PG_OK);
    EXPECT(pg_get_cuts(own, problem, COUNT, ends, 1, &answer) == PG_OK && answer->count == COUNT);
    for (uint32_t r = 0; r < COUNT; r++) {
        const pg_darts cut = row(answer, r);
        EXPECT(weight_of(answer, r) == COUNT && cut.count == COUNT &&
               ends[cut.dart[COUNT - 1]] == ends[2 * r]);
    }
    pg_close(own);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {{"cycles", cycles},
                                      {"cuts", cuts},
                                      {"planes", planes},
                                      {"drawings", drawings},
                                      {"sums", sums},
                                      {"bad-graphs", bad_graphs},
                                      {"bad-questions", bad_questions},
                                      {"empty-graphs", empty_graphs},
                                      {"long-answer", long_answer},
                                      {0}};
    return test_main(argc, argv, cases);
}
