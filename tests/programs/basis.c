/* The methods for plane graphs against Horton's algorithm and plain max-flow. */
#include "lib/separator/separator.h"
#include "lib/separator_method/separator_method.h"
#include "lib/shortcuts/shortcuts.h"
#include "tests/support/test.h"

#include <string.h>

/* None, the separators', or any. */
static const pg_vertex *some_order(pg_context *cx, const pg_plane *plane)
{
    const uint32_t kind = random_below(3);
    if (kind == 2 && plane->graph.vertex_count < 1000)
        return random_order(cx, plane->graph.vertex_count);
    return kind > 0 ? pg_separate(cx, plane)->order : NULL;
}

/* The ways to a basis, and the hand-overs between them. All but the last two are forced by a policy. */
enum { ROOTS, PAIRS, ROOTS_THEN_PAIRS, TURNS, ROOTS_THEN_TURNS, USUAL, PAPER, ROUTES };
enum { ENOUGH = 1000000 };

static pg_policy policy_for(uint32_t route, bool contracting)
{
    const uint32_t few = 1 + random_below(3);
    const pg_policy policies[ROUTES] = {
        [ROOTS] = {.whole_round = ENOUGH},
        [PAIRS] = {.least_head_start = ENOUGH},
        [ROOTS_THEN_PAIRS] = {.first_round = 15 * few, .least_head_start = ENOUGH},
        [TURNS] = {.least_head_start = few - 1, .most_head_start = few},
        [ROOTS_THEN_TURNS] = {.first_round = 15 * few, .least_head_start = few - 1},
        [USUAL] = pg_usual_policy(false),
    };
    pg_policy policy = policies[route];
    policy.edges_per_zero = contracting ? ENOUGH : 0;
    policy.in_place = test_seed() / 16 % 2;
    return policy;
}

static const pg_basis *basis_by(pg_context *cx, uint32_t route, const pg_plane *plane, const pg_vertex *order,
                                pg_policy policy)
{
    return route == PAPER ? pg_basis_by_separators(cx, plane, order)
                          : pg_basis_by_shortcuts(cx, plane, order, policy);
}

static const pg_basis *some_basis(pg_context *cx, const pg_plane *plane, const pg_vertex *order,
                                  bool contracting)
{
    const uint32_t route = random_below(ROUTES);
    return basis_by(cx, route, plane, order, policy_for(route, contracting));
}

/* The faces that can be reached from `start` without crossing the cycle. */
static bool *flood(pg_context *cx, const pg_plane *plane, const bool *on_cycle, pg_face start)
{
    bool *wet = PG_ZEROS(cx, bool, plane->face_count);
    wet[start] = true;
    for (bool changed = true; changed;) {
        changed = false;
        for (pg_dart d = 0; d < 2 * plane->graph.edge_count; d++)
            if (!on_cycle[d / 2] && wet[plane->face[d]] && !wet[plane->face[d ^ 1]])
                changed = wet[plane->face[d ^ 1]] = true;
    }
    return wet;
}

/* The faces inside each cycle, as its triple and its root's tree spell it, are just those of its subtree of
 * regions. So the cycles are nested. */
static void expect_regions(pg_context *cx, const pg_plane *plane, const pg_basis *basis)
{
    pg_face *parent = PG_NONES(cx, pg_face, plane->face_count);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        EXPECT(parent[basis->cycle[c].inner] == PG_NONE && !plane->outer[basis->cycle[c].inner]);
        parent[basis->cycle[c].inner] = basis->cycle[c].outer;
    }
    pg_tracer *tracer = pg_tracer_of(cx, &plane->graph, pg_basis_trees(cx, basis));
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_cycle *cycle = &basis->cycle[c];
        const pg_darts walk = pg_trace(cx, tracer, c);
        const bool *inside = flood(cx, plane, cycle_edges(cx, &plane->graph, cycle, walk), cycle->inner);
        for (pg_face f = 0; f < plane->face_count; f++)
            EXPECT(inside[f] == descends(parent, f, cycle->inner));
    }
    for (pg_face f = 0; f < plane->face_count; f++) {
        pg_face top = f;
        while (parent[top] != PG_NONE)
            top = parent[top];
        EXPECT(plane->outer[top] || top <= f);
    }
}

/* Per vertex, its distance from the root, by Bellman and Ford. */
static pg_weight *distances_from(pg_context *cx, const pg_graph *graph, pg_vertex root)
{
    pg_weight *distance = PG_NEW(cx, pg_weight, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        distance[v] = v == root ? 0 : 2 * PG_MAX_TOTAL;
    for (bool changed = true; changed;) {
        changed = false;
        for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
            const pg_weight onward = distance[graph->tail[d]] + graph->weight[d / 2];
            if (onward < distance[graph->tail[d ^ 1]]) {
                distance[graph->tail[d ^ 1]] = onward;
                changed = true;
            }
        }
    }
    return distance;
}

/* Each cycle is two shortest paths and its closing edge. With an order, its root is its last vertex. */
static void expect_triples(pg_context *cx, const pg_graph *graph, const pg_basis *basis,
                           const pg_vertex *order)
{
    uint32_t *place = PG_ZEROS(cx, uint32_t, graph->vertex_count);
    for (uint32_t i = 0; order && i < graph->vertex_count; i++)
        place[order[i]] = i;
    pg_tracer *tracer = pg_tracer_of(cx, graph, basis);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_cycle *cycle = &basis->cycle[c];
        const pg_weight *distance = distances_from(cx, graph, cycle->root);
        const pg_vertex *end = &graph->tail[2 * cycle->edge];
        EXPECT(distance[end[0]] + graph->weight[cycle->edge] + distance[end[1]] == cycle->weight);
        const pg_darts walk = pg_trace(cx, tracer, c);
        for (uint32_t i = 0; i < walk.count; i++)
            EXPECT(place[graph->tail[walk.dart[i]]] <= place[cycle->root]);
    }
}

static bool has_zero(const pg_graph *graph)
{
    bool found = false;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        found |= graph->weight[e] == 0;
    return found;
}

static void horton(pg_context *cx)
{
    const pg_plane *plane = random_plane(cx, test_seed() % 16 < 14 ? 16 : 50);
    const pg_vertex *order = some_order(cx, plane);
    const bool contracting = random_below(2);
    const pg_basis *basis = some_basis(cx, plane, order, contracting);
    expect_minimum_basis(cx, &plane->graph, basis);
    expect_regions(cx, plane, basis);
    expect_triples(cx, &plane->graph, basis, contracting && has_zero(&plane->graph) ? NULL : order);
}

static void flows(pg_context *cx)
{
    const pg_plane *plane = random_plane(cx, test_seed() % 16 < 14 ? 20 : 100), *dual = pg_dual(cx, plane);
    expect_cut_tree(
        cx, &plane->graph,
        pg_join_trees(cx, pg_region_tree(cx, some_basis(cx, dual, some_order(cx, dual), random_below(2)))));
}

static void expect_same(const pg_basis *a, const pg_basis *b)
{
    EXPECT(a->cycle_count == b->cycle_count);
    EXPECT(memcmp(a->cycle, b->cycle, a->cycle_count * sizeof *a->cycle) == 0);
}

/* For one order, every route gives the same basis. Without one, a route gives the same on any threads. */
static void expect_one_basis(pg_context *cx, const pg_plane *plane)
{
    if (random_below(2))
        plane = pg_dual(cx, plane);
    const pg_vertex *order = some_order(cx, plane);
    const uint32_t route = random_below(ROUTES);
    const bool contracting = route != PAPER && random_below(2);
    const pg_policy policy = policy_for(route, contracting);
    const pg_basis *basis = order ? pg_basis_by_shortcuts(cx, plane, order, policy_for(ROOTS, contracting))
                                  : basis_by(cx, route, plane, NULL, policy);
    cx->threads = 2 + random_below(3);
    expect_same(basis, basis_by(cx, route, plane, order, policy));
    pg_basis_trees(cx, basis);
}

static void routes(pg_context *cx)
{
    expect_one_basis(cx, random_plane(cx, test_seed() % 16 < 14 ? 60 : 1500));
}

/* Long faces far apart have many links between them, and long tubes make wide candidates. */
static void lattices(pg_context *cx)
{
    const uint32_t width = 4 + random_below(50);
    expect_one_basis(cx, random_lattice(cx, width, 2500 / width));
}

/* The cycle round a spiral's middle is chosen from many turns that nearly tie, and the paths between its two
 * ends wind. So the pairs have to straighten their links and halve them. One kind of weights has flat areas
 * beside huge edges. */
static void spirals(pg_context *cx)
{
    const uint32_t turn = 5 + random_below(12), n = turn * (20 + random_below(40)), kind = random_below(4);
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, 4 * n);
    uint32_t m = 0;
    for (pg_vertex v = 1; v < n; v++) {
        tail[2 * m] = v - 1;
        tail[2 * m++ + 1] = v;
        if (v >= turn && random_below(5) < 3) {
            tail[2 * m] = v - turn;
            tail[2 * m++ + 1] = v;
        }
    }
    pg_weight *const weight = random_weights(cx, m);
    for (pg_edge e = 0; e < m && kind > 0; e++) {
        const pg_weight of_kind[] = {1, 100 + random_below(10), 1 + ((pg_weight)random_below(2) << 33)};
        weight[e] = of_kind[kind - 1];
    }
    const pg_plane *const plane = pg_embed(cx, &(pg_graph){n, m, tail, weight}, NULL);
    const pg_vertex *const order = random_order(cx, n);
    expect_same(pg_basis_by_separators(cx, plane, order),
                pg_basis_by_shortcuts(cx, plane, order, policy_for(PAIRS, false)));
}

/* Weighs the edges as a picture's are: by the jump between grey levels, which spread in flat patches with
 * soft or sharp rims, and a little or nothing where there is none. */
static const pg_plane *as_picture(pg_context *cx, const pg_plane *plane)
{
    const pg_graph *graph = &plane->graph;
    const uint32_t levels = 2 + random_below(20), faint = random_below(3), scale = 1 + random_below(100);
    uint32_t *grey = PG_NEW(cx, uint32_t, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        grey[v] = random_below(2) * levels;
    for (uint32_t i = random_below(40) * graph->edge_count; i > 0; i--) {
        const pg_dart d = random_below(2 * graph->edge_count);
        grey[graph->tail[d]] = grey[graph->tail[d ^ 1]];
    }
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (grey[graph->tail[d]] == 0 && grey[graph->tail[d ^ 1]] == levels && random_below(2))
            grey[graph->tail[d]] = random_below(levels);
    pg_weight *weight = PG_NEW(cx, pg_weight, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const uint32_t a = grey[graph->tail[2 * e]], b = grey[graph->tail[2 * e + 1]];
        weight[e] = faint + scale * (PG_MAX(a, b) - PG_MIN(a, b));
    }
    pg_plane *picture = PG_NEW(cx, pg_plane, 1);
    *picture = *plane;
    picture->graph.weight = weight;
    return picture;
}

/* Weights of many digits: nearly equal, far apart, or beside a few that are huge. */
static const pg_plane *with_long_weights(pg_context *cx, const pg_plane *plane)
{
    const uint32_t kind = random_below(3), shift = 20 + random_below(40);
    pg_weight *weight = PG_NEW(cx, pg_weight, plane->graph.edge_count);
    for (pg_edge e = 0; e < plane->graph.edge_count; e++) {
        weight[e] = random_below(1 << 20);
        if (kind == 0)
            weight[e] += (pg_weight)(1 + random_below(3)) << shift;
        else if (kind == 1)
            weight[e] <<= random_below(shift);
        else if (random_below(8) == 0)
            weight[e] += (pg_weight)1 << shift;
    }
    pg_plane *changed = PG_NEW(cx, pg_plane, 1);
    *changed = *plane;
    changed->graph.weight = weight;
    return changed;
}

static void expect_right_basis(pg_context *cx, const pg_plane *(*weigh)(pg_context *, const pg_plane *))
{
    const bool small = test_seed() % 5 > 0;
    const uint32_t width = 4 + random_below(small ? 3 : 30);
    const pg_plane *plane = weigh(cx, random_lattice(cx, width, (small ? 36 : 900) / width));
    if (small)
        expect_minimum_basis(cx, &plane->graph, some_basis(cx, plane, NULL, random_below(2)));
    else
        expect_one_basis(cx, plane);
}

static void pictures(pg_context *cx)
{
    expect_right_basis(cx, as_picture);
}

static void digits(pg_context *cx)
{
    expect_right_basis(cx, with_long_weights);
}

int main(int argc, char **argv)
{
    static const test_case cases[] = {
        {"horton", horton},   {"flows", flows},       {"routes", routes}, {"lattices", lattices},
        {"spirals", spirals}, {"pictures", pictures}, {"digits", digits}, {0}};
    return test_main(argc, argv, cases);
}
