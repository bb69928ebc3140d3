/* Bases and cut trees of graphs that need not be planar. */
#include "lib/general_basis/partial_basis.h"
#include "lib/general_basis/sieve.h"
#include "lib/methods/methods.h"
#include "tests/support/test.h"

#include <string.h>

typedef struct {
    pg_context *cx;
    uint32_t vertex_count;
    PG_LIST(pg_vertex) tail;
} sketch;

static void add_edge(sketch *s, pg_vertex u, pg_vertex v)
{
    PG_PUSH(s->cx, s->tail, u);
    PG_PUSH(s->cx, s->tail, v);
    s->vertex_count = PG_MAX(s->vertex_count, PG_MAX(u, v) + 1);
}

static void add_chain(sketch *s, pg_vertex u, pg_vertex v, uint32_t inner)
{
    for (; inner > 0; inner--) {
        add_edge(s, u, s->vertex_count);
        u = s->vertex_count - 1;
    }
    add_edge(s, u, v);
}

static pg_graph weighed(const sketch *s)
{
    const uint32_t m = (uint32_t)s->tail.count / 2;
    return (pg_graph){s->vertex_count, m, s->tail.at, random_weights(s->cx, m)};
}

static pg_graph unweighted(const sketch *s)
{
    const uint32_t m = (uint32_t)s->tail.count / 2;
    pg_weight *weight = PG_NEW(s->cx, pg_weight, m);
    for (pg_edge e = 0; e < m; e++)
        weight[e] = 1;
    return (pg_graph){s->vertex_count, m, s->tail.at, weight};
}

static sketch complete(pg_context *cx, uint32_t n)
{
    sketch s = {.cx = cx};
    for (pg_vertex u = 0; u < n; u++)
        for (pg_vertex v = 0; v < u; v++)
            add_edge(&s, u, v);
    return s;
}

static sketch utilities(pg_context *cx, uint32_t inner)
{
    sketch s = {.cx = cx, .vertex_count = 6};
    for (uint32_t i = 0; i < 9; i++)
        add_chain(&s, i / 3, 3 + i % 3, inner);
    return s;
}

static sketch petersen(pg_context *cx)
{
    sketch s = {.cx = cx};
    for (pg_vertex v = 0; v < 5; v++) {
        add_edge(&s, v, (v + 1) % 5);
        add_edge(&s, v, 5 + v);
        add_edge(&s, 5 + v, 5 + (v + 2) % 5);
    }
    return s;
}

static sketch lattice(pg_context *cx, uint32_t rows, uint32_t columns, bool wrapped)
{
    sketch s = {.cx = cx};
    for (pg_vertex v = 0; v < rows * columns; v++) {
        if (wrapped || (v + 1) % columns > 0)
            add_edge(&s, v, v - v % columns + (v + 1) % columns);
        if (wrapped || v + columns < rows * columns)
            add_edge(&s, v, (v + columns) % (rows * columns));
    }
    return s;
}

/* Bellman and Ford's algorithm. */
static pg_weight *distances_from(pg_context *cx, const pg_graph *graph, pg_vertex root)
{
    pg_weight *distance = PG_NEW(cx, pg_weight, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        distance[v] = v == root ? 0 : PG_MAX_TOTAL;
    for (bool changed = true; changed;) {
        changed = false;
        for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
            const pg_weight through = distance[graph->tail[d]] + graph->weight[d / 2];
            changed |= through < distance[graph->tail[d ^ 1]];
            distance[graph->tail[d ^ 1]] = PG_MIN(through, distance[graph->tail[d ^ 1]]);
        }
    }
    return distance;
}

/* Expects the steps to make one tree of shortest paths per root, with nothing that no cycle uses. */
static void expect_trees(pg_context *cx, const pg_graph *graph, const pg_basis *basis)
{
    const uint32_t n = graph->vertex_count;
    bool *used = PG_ZEROS(cx, bool, basis->step_count), *reached = PG_ZEROS(cx, bool, (size_t)n *n);
    for (uint32_t i = 0; i < 2 * basis->cycle_count; i++)
        for (uint32_t s = basis->cycle[i / 2].step[i % 2]; s != PG_NONE; s = basis->step[s].previous)
            used[s] = true;
    pg_weight **distance = PG_ZEROS(cx, pg_weight *, n);
    pg_vertex *root_of = PG_NEW(cx, pg_vertex, basis->step_count);
    for (uint32_t s = 0; s < basis->step_count; s++) {
        const pg_step step = basis->step[s];
        const pg_vertex tail = graph->tail[step.dart], head = graph->tail[step.dart ^ 1];
        EXPECT(used[s] && (step.previous == PG_NONE || step.previous < s));
        const pg_vertex root = root_of[s] = step.previous == PG_NONE ? tail : root_of[step.previous];
        EXPECT(head != root && !reached[root * n + head]);
        reached[root * n + head] = true;
        if (!distance[root])
            distance[root] = distances_from(cx, graph, root);
        EXPECT(distance[root][head] == distance[root][tail] + graph->weight[step.dart / 2]);
    }
}

static void check(pg_context *cx, pg_graph graph)
{
    const bool separators = random_below(2);
    const pg_basis *basis = pg_basis_by_blocks(cx, &graph, separators);
    expect_minimum_basis(cx, &graph, basis);
    expect_trees(cx, &graph, basis);
    expect_cut_tree(cx, &graph, pg_cut_tree_by_blocks(cx, &graph, separators));
}

static void multigraphs(pg_context *cx)
{
    check(cx, random_graph(cx, 24));
}

/* Random graphs and plane ones that share cut vertices, some edges drawn out into chains. */
static void blocks_and_chains(pg_context *cx)
{
    sketch s = {.cx = cx, .vertex_count = 1};
    for (uint32_t parts = 1 + random_below(4); parts > 0; parts--) {
        const pg_graph part = random_below(3) ? random_graph(cx, 8) : random_plane(cx, 6)->graph;
        const pg_vertex shared = random_below(s.vertex_count), first = s.vertex_count;
        s.vertex_count += part.vertex_count;
        for (pg_edge e = 0; e < part.edge_count; e++) {
            const pg_vertex u = part.tail[2 * e], v = part.tail[2 * e + 1];
            add_chain(&s, u ? first + u : shared, v ? first + v : shared,
                      random_below(3) ? 0 : random_below(4));
        }
    }
    check(cx, weighed(&s));
}

static void overpasses(pg_context *cx)
{
    sketch s = lattice(cx, 2 + random_below(8), 2 + random_below(8), false);
    for (uint32_t more = random_below(4); more > 0; more--)
        add_edge(&s, random_below(s.vertex_count), random_below(s.vertex_count));
    check(cx, weighed(&s));
}

static void named_graphs(pg_context *cx)
{
    const sketch graphs[] = {complete(cx, 5), complete(cx, 6 + random_below(10)),
                             utilities(cx, random_below(3)), petersen(cx),
                             lattice(cx, 1 + random_below(7), 1 + random_below(7), true)};
    for (size_t i = 0; i < sizeof graphs / sizeof *graphs; i++)
        check(cx, weighed(&graphs[i]));
}

/* A periodic box of one or two atoms to a cell, with random bonds to the cells beside it. Its opposite faces
 * may be joined shifted or mirrored. With little spread in the weights, its last cycles are the long ones. */
static pg_graph periodic_box(pg_context *cx, uint32_t most_cells)
{
    const uint32_t depth = random_below(2) ? 1 : 4, rows = 4 + random_below(most_cells / depth / 8),
                   columns = most_cells / depth / rows, atoms = 1 + random_below(2), shift = random_below(3);
    const bool mirrored = random_below(4) == 0;
    const uint32_t bonds[] = {0, 1, 2, 4, random_below(8)}; /* a bit for each axis that they go along */
    sketch s = {.cx = cx};
    for (uint32_t cell = 0; cell < rows * columns * depth; cell++) {
        for (uint32_t b = atoms == 1; b < 5; b++) {
            if ((depth == 1 && bonds[b] & 4) || (b == 4 && bonds[b] < 3))
                continue;
            const uint32_t x = cell % columns + bonds[b] % 2,
                           z = (cell / columns / rows + bonds[b] / 4) % depth;
            uint32_t y = (cell / columns + bonds[b] / 2 % 2) % rows;
            if (x == columns)
                y = ((mirrored ? rows - y : y) + shift) % rows;
            add_edge(&s, atoms * cell, atoms * ((z * rows + y) * columns + x % columns) + atoms - 1);
        }
    }
    const uint32_t m = (uint32_t)s.tail.count / 2, spread = 1 + random_below(2) * random_below(12);
    pg_weight *weight = PG_NEW(cx, pg_weight, m);
    for (pg_edge e = 0; e < m; e++)
        weight[e] = 10 + random_below(spread);
    return (pg_graph){s.vertex_count, m, s.tail.at, weight};
}

static void periodic_boxes(pg_context *cx)
{
    const pg_graph graph = periodic_box(cx, 48 + random_below(48));
    const pg_basis *basis = pg_basis_by_blocks(cx, &graph, true);
    expect_minimum_basis(cx, &graph, basis);
    expect_trees(cx, &graph, basis);
}

/* Pixels with diagonals or voxels, with a few long links. Their light edges may form lines, planes or blocks.
 */
static pg_graph textured_box(pg_context *cx, uint32_t most_vertices)
{
    const uint32_t depth = random_below(2) ? 1 : 3, rows = 2 + random_below(6),
                   columns = most_vertices / depth / rows;
    const uint32_t n = depth * rows * columns, step[] = {1, columns, rows * columns, columns + 1};
    sketch s = {.cx = cx};
    for (pg_vertex v = 0; v < n; v++)
        for (uint32_t axis = 0; axis < (depth > 1 ? 3U : 4U); axis++)
            if (v + step[axis] < n && (axis == 1 || axis == 2 || (v + 1) % columns > 0))
                add_edge(&s, v, v + step[axis]);
    for (uint32_t more = random_below(4); more > 0; more--)
        add_edge(&s, random_below(n), random_below(n));
    const pg_graph graph = weighed(&s);
    if (random_below(3) == 0)
        return graph;
    const uint32_t texture = random_below(3), period = 2 + random_below(2),
                   noise = 1 + random_below(2) * random_below(9);
    pg_weight *const weight = PG_NEW(cx, pg_weight, graph.edge_count);
    for (pg_edge e = 0; e < graph.edge_count; e++) {
        const pg_vertex u = graph.tail[2 * e], v = graph.tail[2 * e + 1];
        const bool light[] = {v == u + 1, v != u + 1, (u % columns / period + u / columns / period) % 2 == 0};
        weight[e] = (light[texture] ? 1 : 100) + random_below(noise);
    }
    return (pg_graph){graph.vertex_count, graph.edge_count, graph.tail, weight};
}

/* With equal weights, a bipartite graph has many cycles between the same two opposite vertices. */
static pg_graph bipartite(pg_context *cx, uint32_t most_vertices)
{
    const uint32_t left = 2 + random_below(5), n = left + 2 + random_below(most_vertices / 4);
    sketch s = {.cx = cx};
    for (pg_vertex v = left; v < n; v++)
        for (pg_vertex u = 0; u < left; u++)
            if (u == 0 || random_below(4))
                add_edge(&s, u, v);
    return random_below(4) ? unweighted(&s) : weighed(&s);
}

static pg_graph any_graph(pg_context *cx, uint32_t size)
{
    pg_graph (*const kinds[])(pg_context *, uint32_t) = {random_graph, textured_box, textured_box, bipartite,
                                                         periodic_box};
    return kinds[random_below(sizeof kinds / sizeof *kinds)](cx, size);
}

/* Bellman and Ford's algorithm on pairs of a vertex and a parity, from an end of each odd edge. */
static pg_length shortest_odd_walk(pg_context *cx, const pg_graph *graph, const bool *odd)
{
    pg_length best = PG_ENDLESS, *const distance = PG_NEW(cx, pg_length, 2 * graph->vertex_count);
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (!odd[e])
            continue;
        const pg_vertex root = graph->tail[2 * e];
        for (uint32_t i = 0; i < 2 * graph->vertex_count; i++)
            distance[i] = i == 2 * root ? 0 : best;
        for (bool changed = true; changed;) {
            changed = false;
            for (uint32_t i = 0; i < 4 * graph->edge_count; i++) {
                const pg_dart d = i / 2;
                const pg_length through =
                    distance[2 * graph->tail[d] + i % 2] + pg_length_of(graph->weight[d / 2]);
                pg_length *const to = &distance[2 * graph->tail[d ^ 1] + (i % 2 != odd[d / 2])];
                changed |= through < *to;
                *to = PG_MIN(through, *to);
            }
        }
        best = distance[2 * root + 1];
    }
    return best;
}

static void expect_odd_cycle(const pg_graph *graph, const bool *odd, const pg_odd_search *search,
                             pg_length expected)
{
    pg_length length = 0;
    bool is_odd = false;
    for (size_t i = 0; i < search->walk.count; i++) {
        const pg_dart d = search->walk.at[i];
        EXPECT(graph->tail[d ^ 1] == graph->tail[search->walk.at[(i + 1) % search->walk.count]]);
        length += pg_length_of(graph->weight[d / 2]);
        is_odd ^= odd[d / 2];
    }
    EXPECT(expected == PG_ENDLESS ? length == 0 : is_odd && length == expected && search->best == expected);
}

/* The witnesses are the edges that leave a range of vertices and one more, but for a few, and some others at
 * random. So most cycles are even, and the odd ones may be far from most of the witness. */
static void odd_cycles(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, 48 + random_below(150));
    const uint32_t m = graph.edge_count;
    const pg_ranked_graph ranked =
        pg_ranked_graph_of(cx, &graph, pg_lightest_first(cx, graph.weight, sizeof(pg_weight), m));
    pg_odd_search search = pg_odd_search_in(cx, &ranked);
    pg_sieve *const sieve = pg_sieve_for(&search);
    bool *const odd = PG_NEW(cx, bool, m);
    pg_edge *const edge = PG_NEW(cx, pg_edge, m);
    for (int witness = 0; witness < 4 && m > 0; witness++) {
        const pg_vertex border = random_below(2) * random_below(graph.vertex_count);
        const pg_vertex lone = random_below(graph.vertex_count);
        uint32_t count = 0;
        for (pg_edge e = 0; e < m; e++) {
            odd[e] =
                ((graph.tail[2 * e] < border) != (graph.tail[2 * e + 1] < border)) != (random_below(m) < 2);
            odd[e] ^= (graph.tail[2 * e] == lone) != (graph.tail[2 * e + 1] == lone);
            if (odd[e])
                edge[count++] = e;
        }
        const pg_length expected = shortest_odd_walk(cx, &graph, odd);
        for (uint64_t most_work = 1 + random_below(50);; most_work *= 4) {
            pg_begin_witness(&search, edge, count, pg_lengths_up_to(PG_MAX_TOTAL));
            if (pg_search_witness(sieve, most_work))
                break;
        }
        expect_odd_cycle(&graph, odd, &search, expected);
    }
}

/* Returns, per vertex, the least that the longest edge of a path from the root can be. */
static pg_length *barriers_from(pg_context *cx, const pg_graph *graph, pg_vertex root)
{
    pg_length *const barrier = PG_NEW(cx, pg_length, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        barrier[v] = v == root ? 0 : PG_ENDLESS;
    for (uint32_t lap = 0; lap < graph->vertex_count; lap++) {
        for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
            const pg_length over = PG_MAX(barrier[graph->tail[d]], pg_length_of(graph->weight[d / 2]));
            barrier[graph->tail[d ^ 1]] = PG_MIN(over, barrier[graph->tail[d ^ 1]]);
        }
    }
    return barrier;
}

static void barriers(pg_context *cx)
{
    const pg_graph graph = textured_box(cx, 48);
    const pg_ranked_graph ranked = pg_ranked_graph_of(
        cx, &graph, pg_lightest_first(cx, graph.weight, sizeof(pg_weight), graph.edge_count));
    const uint32_t count = 1 + random_below(30);
    pg_frontier_point *const point = PG_NEW(cx, pg_frontier_point, count);
    for (uint32_t i = 0; i < count; i++)
        point[i] = (pg_frontier_point){pg_length_of(random_below(200)), random_below(graph.vertex_count),
                                       random_below(2), random_below(2)};
    const pg_length *const bound = pg_bounds_over_barriers(cx, &ranked, point, count);
    for (uint32_t i = 0; i < count; i++) {
        const pg_length *const barrier = barriers_from(cx, &graph, point[i].vertex);
        pg_length expected = PG_ENDLESS;
        for (const pg_frontier_point *other = point; other < point + count; other++)
            if (other->is_target && other->parity == point[i].parity)
                expected = PG_MIN(expected, barrier[other->vertex] + other->distance);
        EXPECT(bound[i] == expected);
    }
}

/* Returns a basis by methods and budgets that are picked at random, so that each starts from what the others
 * leave. With `only_rounds`, it is the greedy rule on Horton's cycles. */
static pg_basis basis_by_any_turns(pg_context *cx, const pg_graph *graph, bool only_rounds)
{
    pg_partial_basis partial;
    pg_begin_basis(cx, &partial, graph, PG_MAX_TOTAL);
    for (uint64_t scale = graph->edge_count, work; partial.witnesses.count > 0; scale += scale / 2 + 1) {
        const uint64_t budget = 1 + scale * random_below(8) / 2;
        const uint32_t method = only_rounds ? 0 : random_below(16);
        if (method < 5)
            pg_run_round(&partial, 0, budget, budget, &work);
        else if (method < 12)
            pg_run_pass(&partial, budget);
        else if (method < 15)
            pg_tighten_witnesses(&partial.witnesses, UINT64_MAX, 1);
        else if (partial.witnesses.count <= PG_MOST_LONG_CYCLES)
            pg_add_long_cycles(&partial);
    }
    pg_basis basis = pg_cycles_so_far(&partial);
    const uint32_t *const order =
        pg_lightest_first(cx, &basis.cycle->weight, sizeof(pg_cycle), basis.cycle_count);
    pg_cycle *const sorted = PG_NEW(cx, pg_cycle, basis.cycle_count);
    for (uint32_t c = 0; c < basis.cycle_count; c++)
        sorted[c] = basis.cycle[order[c]];
    basis.cycle = sorted;
    return basis;
}

static void any_turns(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, 48);
    cx->threads = 1 + random_below(2);
    const pg_basis basis = basis_by_any_turns(cx, &graph, false);
    expect_minimum_basis(cx, &graph, &basis);
    expect_trees(cx, &graph, &basis);
}

/* These are too large for the slow oracle, and large enough for searches to be pruned and cut short. */
static void larger_turns(pg_context *cx)
{
    const pg_graph graph = any_graph(cx, 300 + random_below(300));
    const pg_basis expected = basis_by_any_turns(cx, &graph, true),
                   mixed = basis_by_any_turns(cx, &graph, false);
    const pg_basis *const usual = pg_basis_by_blocks(cx, &graph, false);
    EXPECT(mixed.cycle_count == expected.cycle_count && usual->cycle_count == expected.cycle_count);
    for (uint32_t c = 0; c < expected.cycle_count; c++)
        EXPECT(mixed.cycle[c].weight == expected.cycle[c].weight &&
               usual->cycle[c].weight == expected.cycle[c].weight);
}

/* Expects so many cycles of the first weight, and then of the others. */
static void expect_weights(sketch s, uint32_t count, uint32_t weight, const uint32_t *others)
{
    const pg_graph graph = unweighted(&s);
    const pg_basis *basis = pg_basis_by_blocks(s.cx, &graph, true);
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        EXPECT(basis->cycle[c].weight == (c < count ? weight : *others++));
    EXPECT(basis->cycle_count >= count && *others == 0);
}

/* Expects a cut tree whose edges all weigh the same, but for so many that weigh 1 more. */
static void expect_cuts(sketch s, uint32_t weight, uint32_t heavier)
{
    const pg_graph graph = unweighted(&s);
    const pg_cut_tree *tree = pg_cut_tree_by_blocks(s.cx, &graph, true);
    for (pg_vertex v = 0; v < graph.vertex_count; v++) {
        EXPECT(tree->parent[v] == PG_NONE || tree->weight[v] == weight || tree->weight[v] == weight + 1);
        heavier -= tree->weight[v] == weight + 1;
    }
    EXPECT(heavier == 0);
}

/* Hubs whose scans take several turns, joined through many other vertices and sometimes a path among these.
 */
static void hubs(pg_context *cx)
{
    const uint32_t hub_count = 2 + random_below(4), n = 20 + random_below(70), gaps = 1 + random_below(4);
    sketch s = complete(cx, random_below(4) ? random_below(hub_count) : 18 + random_below(10));
    for (pg_vertex v = hub_count; v < n; v++) {
        for (pg_vertex hub = 0; hub < hub_count; hub++)
            if (random_below(5))
                add_edge(&s, hub, v);
        if (random_below(gaps))
            add_edge(&s, v - 1, v);
    }
    const pg_graph graph = weighed(&s);
    expect_cut_tree(cx, &graph, pg_cut_tree_by_blocks(cx, &graph, false));
}

static void known_answers(pg_context *cx)
{
    const uint32_t none[] = {0};
    expect_weights(complete(cx, 5), 6, 3, none);
    expect_weights(complete(cx, 60), 59 * 58 / 2, 3, none);
    expect_weights(utilities(cx, 0), 4, 4, none);
    expect_weights(petersen(cx), 6, 5, none);
    expect_weights(lattice(cx, 30, 50, true), 30 * 50 - 1, 4, (const uint32_t[]){30, 50, 0});
    expect_cuts(complete(cx, 5), 4, 0);
    expect_cuts(utilities(cx, 0), 3, 0);
    expect_cuts(petersen(cx), 3, 0);
    expect_cuts(lattice(cx, 30, 50, true), 4, 0);
}

static void long_chains(pg_context *cx)
{
    expect_weights(utilities(cx, 99999), 4, 400000, (const uint32_t[]){0});
    expect_cuts(utilities(cx, 99999), 2, 5);
}

/* With true cut trees, equal weights for the pairs of one's edges are equal weights for all pairs. */
static void expect_same_cuts(pg_context *cx, const pg_graph *graph, const pg_cut_tree *a,
                             const pg_cut_tree *b)
{
    const pg_weight *cut = pg_subtree_cuts(cx, graph, a->parent);
    const pg_bottlenecks *bottlenecks = pg_bottlenecks_of(cx, b, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        EXPECT(cut[v] == a->weight[v]);
        EXPECT(a->parent[v] == PG_NONE || cut[v] == b->weight[pg_bottleneck(bottlenecks, v, a->parent[v])]);
    }
}

static void both_methods(pg_context *cx)
{
    const pg_graph graph = random_plane(cx, test_seed() % 16 ? 100 : 2000)->graph;
    const pg_basis *planar = pg_basis_by_blocks(cx, &graph, true),
                   *general = pg_basis_by_blocks(cx, &graph, false);
    EXPECT(planar->cycle_count == general->cycle_count);
    for (uint32_t c = 0; c < planar->cycle_count; c++)
        EXPECT(planar->cycle[c].weight == general->cycle[c].weight);
    const pg_cut_tree *a = pg_cut_tree_by_blocks(cx, &graph, true),
                      *b = pg_cut_tree_by_blocks(cx, &graph, false);
    expect_same_cuts(cx, &graph, a, b);
    expect_same_cuts(cx, &graph, b, a);
}

static void threads(pg_context *cx)
{
    const sketch torus = lattice(cx, 10 + random_below(30), 10 + random_below(30), true);
    const pg_graph graph = test_seed() % 2 == 0 ? any_graph(cx, 600)
                           : random_below(2)    ? random_graph(cx, 600)
                                                : weighed(&torus);
    cx->threads = 1;
    const pg_basis *a = pg_basis_by_blocks(cx, &graph, true);
    cx->threads = 2 + random_below(4);
    const pg_basis *b = pg_basis_by_blocks(cx, &graph, true);
    EXPECT(a->cycle_count == b->cycle_count && a->step_count == b->step_count);
    EXPECT(memcmp(a->step, b->step, a->step_count * sizeof *a->step) == 0);
    for (uint32_t c = 0; c < a->cycle_count; c++) {
        const pg_cycle x = a->cycle[c], y = b->cycle[c];
        EXPECT(x.root == y.root && x.edge == y.edge && x.step[0] == y.step[0] && x.step[1] == y.step[1]);
    }
}

/* Large enough for several workers, and for flows that are put off. */
static void threads_for_cuts(pg_context *cx)
{
    const sketch torus = lattice(cx, 4 + random_below(4), 300 + random_below(300), true);
    const pg_graph graph = random_below(2) ? random_lattice(cx, 50, 50)->graph : weighed(&torus);
    cx->threads = 1;
    const pg_cut_tree *a = pg_cut_tree_by_blocks(cx, &graph, false);
    cx->threads = 2 + random_below(4);
    const pg_cut_tree *b = pg_cut_tree_by_blocks(cx, &graph, false);
    EXPECT(memcmp(a->parent, b->parent, graph.vertex_count * sizeof *a->parent) == 0);
    EXPECT(memcmp(a->weight, b->weight, graph.vertex_count * sizeof *a->weight) == 0);
    expect_same_cuts(cx, &graph, a, pg_cut_tree_by_blocks(cx, &graph, true));
}

int main(int argc, char **argv)
{
    const test_case cases[] = {{"multigraphs", multigraphs},
                               {"blocks-and-chains", blocks_and_chains},
                               {"overpasses", overpasses},
                               {"named-graphs", named_graphs},
                               {"periodic-boxes", periodic_boxes},
                               {"odd-cycles", odd_cycles},
                               {"barriers", barriers},
                               {"any-turns", any_turns},
                               {"larger-turns", larger_turns},
                               {"hubs", hubs},
                               {"known-answers", known_answers},
                               {"long-chains", long_chains},
                               {"both-methods", both_methods},
                               {"threads", threads},
                               {"threads-for-cuts", threads_for_cuts},
                               {0}};
    return test_main(argc, argv, cases);
}
