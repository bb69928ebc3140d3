/* A chain is a path whose inner vertices have degree 2. A cycle takes all of a chain or none, and a cut
 * between other vertices takes at most its lightest edge. So one edge can stand for it, with the sum of its
 * weights in a basis and with the least in a cut tree, and the inner vertices are put back afterwards. */
#include "lib/methods/chains.h"

#include "lib/cycles/cycles.h"
#include "lib/general_basis/general_basis.h"
#include "lib/general_cut_tree/general_cut_tree.h"
#include "lib/graph/graph.h"

typedef struct {
    const pg_graph *whole;
    pg_graph graph;
    pg_vertex *vertex; /* per vertex of `graph`, what it is in the whole */
    /* Edge e of `graph` stands for dart[start[e]] up to dart[start[e + 1]] of the whole. */
    uint32_t *start;
    pg_dart *dart;
} chains;

typedef struct {
    pg_groups darts;
    pg_vertex *kept; /* per vertex of the whole, its new number or PG_NONE */
    bool *walked;    /* per edge of the whole */
    pg_vertex *tail;
} walker;

static pg_vertex keep(chains *shorter, const walker *walk, pg_vertex v)
{
    if (walk->kept[v] == PG_NONE) {
        walk->kept[v] = shorter->graph.vertex_count++;
        shorter->vertex[walk->kept[v]] = v;
    }
    return walk->kept[v];
}

static bool is_inner(const walker *walk, pg_vertex v)
{
    return walk->darts.start[v + 1] - walk->darts.start[v] == 2 && walk->kept[v] == PG_NONE;
}

static void add_chain(chains *shorter, const walker *walk, pg_dart dart)
{
    const pg_vertex *tail = shorter->whole->tail;
    const pg_edge e = shorter->graph.edge_count++;
    walk->tail[2 * e] = walk->kept[tail[dart]];
    shorter->start[e + 1] = shorter->start[e];
    for (;;) {
        shorter->dart[shorter->start[e + 1]++] = dart;
        walk->walked[dart / 2] = true;
        if (!is_inner(walk, tail[dart ^ 1]))
            break;
        const pg_dart *both = &walk->darts.item[walk->darts.start[tail[dart ^ 1]]];
        dart = both[both[0] == (dart ^ 1)];
    }
    walk->tail[2 * e + 1] = keep(shorter, walk, tail[dart ^ 1]);
}

/* Leaves the weights to the caller. Edges go breadth first and vertices by patches, which keeps neighbours
 * close in memory. A component that is one cycle keeps one vertex, with a loop. */
static chains shorten(pg_context *cx, const pg_graph *whole)
{
    const uint32_t n = whole->vertex_count, m = whole->edge_count;
    pg_vertex *tail = PG_NEW(cx, pg_vertex, 2 * m);
    chains shorter = {whole,
                      {.tail = tail},
                      PG_NEW(cx, pg_vertex, n),
                      PG_ZEROS(cx, uint32_t, m + 1),
                      PG_NEW(cx, pg_dart, m)};
    const pg_mark mark = pg_take_mark(cx);
    const walker walk = {pg_group(cx, whole->tail, 2 * m, n), PG_NONES(cx, pg_vertex, n),
                         PG_ZEROS(cx, bool, m), tail};
    uint32_t done = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (pg_vertex root = 0; root < n; root++) {
            if (!is_inner(&walk, root) ||
                (pass == 1 && !walk.walked[walk.darts.item[walk.darts.start[root]] / 2]))
                keep(&shorter, &walk, root);
            for (; done < shorter.graph.vertex_count; done++) {
                const pg_vertex v = shorter.vertex[done];
                for (uint32_t i = walk.darts.start[v]; i < walk.darts.start[v + 1]; i++)
                    if (!walk.walked[walk.darts.item[i] / 2])
                        add_chain(&shorter, &walk, walk.darts.item[i]);
            }
        }
    }
    const pg_vertex *const number = pg_patch_numbers(cx, &shorter.graph);
    for (pg_vertex v = 0; v < n; v++)
        if (walk.kept[v] != PG_NONE)
            shorter.vertex[number[walk.kept[v]]] = v;
    for (pg_dart d = 0; d < 2 * shorter.graph.edge_count; d++)
        tail[d] = number[tail[d]];
    pg_release(cx, mark);
    pg_count(cx, "edges after shortening chains", shorter.graph.edge_count);
    return shorter;
}

static uint32_t size_of(const chains *shorter, pg_edge chain)
{
    return shorter->start[chain + 1] - shorter->start[chain];
}

/* The i-th dart of the whole that is met along a dart of the shorter graph. */
static pg_dart along(const chains *shorter, pg_dart dart, uint32_t i)
{
    const uint32_t *start = &shorter->start[dart / 2];
    return dart & 1 ? shorter->dart[start[1] - 1 - i] ^ 1 : shorter->dart[start[0] + i];
}

static pg_weight weight_along(const chains *shorter, pg_edge chain, uint32_t i)
{
    return shorter->whole->weight[along(shorter, 2 * chain, i) / 2];
}

/* Where a step of the shorter graph ends in the whole, and how far that is from the root. */
typedef struct {
    pg_weight distance;
    uint32_t step;
} landing;

typedef PG_LIST(pg_step) step_list;

static landing landing_of(const landing *landings, uint32_t step)
{
    return step == PG_NONE ? (landing){0, PG_NONE} : landings[step];
}

/* Adds `count` steps along a dart after the step `previous`, and returns the last. */
static uint32_t add_steps(pg_context *cx, step_list *steps, const chains *shorter, pg_dart dart,
                          uint32_t count, uint32_t previous)
{
    for (uint32_t i = 0; i < count; i++) {
        PG_PUSH(cx, *steps, (pg_step){along(shorter, dart, i), previous});
        previous = (uint32_t)steps->count - 1;
    }
    pg_limit_steps(cx, steps->count);
    return previous;
}

/* The closing edge is the one opposite the root, so that the paths to both its ends are shortest. */
static pg_cycle lengthen(pg_context *cx, step_list *steps, const chains *shorter, const landing *landings,
                         pg_cycle cycle)
{
    const landing from = landing_of(landings, cycle.step[0]), to = landing_of(landings, cycle.step[1]);
    const uint32_t last = size_of(shorter, cycle.edge) - 1;
    uint32_t before = 0;
    for (pg_weight distance = from.distance; before < last; before++) {
        distance += weight_along(shorter, cycle.edge, before);
        if (2 * distance > cycle.weight)
            break;
    }
    const pg_dart closing = along(shorter, 2 * cycle.edge, before);
    pg_cycle longer = {.weight = cycle.weight, .root = shorter->vertex[cycle.root], .edge = closing / 2};
    longer.step[closing & 1] = add_steps(cx, steps, shorter, 2 * cycle.edge, before, from.step);
    longer.step[~closing & 1] = add_steps(cx, steps, shorter, 2 * cycle.edge + 1, last - before, to.step);
    return longer;
}

const pg_basis *pg_basis_by_chains(pg_context *cx, const pg_graph *graph)
{
    chains shorter = shorten(cx, graph);
    pg_weight *sum = PG_ZEROS(cx, pg_weight, shorter.graph.edge_count);
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        for (uint32_t i = 0; i < size_of(&shorter, e); i++)
            sum[e] += weight_along(&shorter, e, i);
    shorter.graph.weight = sum;
    const pg_basis found = pg_basis_by_rounds(cx, &shorter.graph);

    step_list steps = {0};
    landing *landings = PG_NEW(cx, landing, found.step_count);
    for (uint32_t i = 0; i < found.step_count; i++) {
        const pg_dart dart = found.step[i].dart;
        const landing from = landing_of(landings, found.step[i].previous);
        landings[i] =
            (landing){from.distance + sum[dart / 2],
                      add_steps(cx, &steps, &shorter, dart, size_of(&shorter, dart / 2), from.step)};
    }
    pg_cycle *cycle = PG_NEW(cx, pg_cycle, found.cycle_count);
    for (uint32_t i = 0; i < found.cycle_count; i++)
        cycle[i] = lengthen(cx, &steps, &shorter, landings, found.cycle[i]);
    pg_free(cx, landings);
    pg_basis *basis = PG_NEW(cx, pg_basis, 1);
    *basis = (pg_basis){found.cycle_count, cycle, NULL, (uint32_t)steps.count, steps.at};
    return basis;
}

static uint32_t lightest_along(const chains *shorter, pg_edge chain)
{
    uint32_t lightest = 0;
    for (uint32_t i = 1; i < size_of(shorter, chain); i++)
        if (weight_along(shorter, chain, i) < weight_along(shorter, chain, lightest))
            lightest = i;
    return lightest;
}

typedef struct {
    pg_vertex *parent;
    pg_weight *weight;
} growing_tree;

/* Makes tree edges of the first `count` edges along a dart, each heavier by `more`. */
static void hang(growing_tree tree, const chains *shorter, pg_dart dart, uint32_t count, pg_weight more)
{
    const pg_graph *whole = shorter->whole;
    for (uint32_t i = 0; i < count; i++) {
        const pg_dart down = along(shorter, dart, i);
        tree.parent[whole->tail[down ^ 1]] = whole->tail[down];
        tree.weight[whole->tail[down ^ 1]] = whole->weight[down / 2] + more;
    }
}

/* To part the ends of an edge of a chain, cut that edge and the cheaper of two: the chain's lightest edge, or
 * all other ways between the chain's ends. If it is the latter, the chain is more than half of the minimum
 * cut between its ends, which are then neighbours in every cut tree, and it takes the place of that edge. */
static void put_back(growing_tree tree, const chains *shorter, const pg_cut_tree *found, pg_edge chain)
{
    const pg_weight least = shorter->graph.weight[chain];
    const uint32_t size = size_of(shorter, chain);
    for (pg_dart dart = 2 * chain; dart <= 2 * chain + 1; dart++) {
        const pg_vertex head = shorter->graph.tail[dart ^ 1];
        if (found->parent[head] == shorter->graph.tail[dart] && found->weight[head] < 2 * least) {
            hang(tree, shorter, dart, size, found->weight[head] - least);
            return;
        }
    }
    const uint32_t before = lightest_along(shorter, chain);
    hang(tree, shorter, 2 * chain, before, least);
    hang(tree, shorter, 2 * chain + 1, size - 1 - before, least);
}

const pg_cut_tree *pg_cut_tree_by_chains(pg_context *cx, const pg_graph *graph)
{
    const growing_tree tree = {PG_NONES(cx, pg_vertex, graph->vertex_count),
                               PG_ZEROS(cx, pg_weight, graph->vertex_count)};
    pg_cut_tree *result = PG_NEW(cx, pg_cut_tree, 1);
    *result = (pg_cut_tree){tree.parent, tree.weight};

    const pg_mark mark = pg_take_mark(cx);
    chains shorter = shorten(cx, graph);
    pg_weight *least = PG_NEW(cx, pg_weight, shorter.graph.edge_count);
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        least[e] = weight_along(&shorter, e, lightest_along(&shorter, e));
    shorter.graph.weight = least;
    const pg_cut_tree *found = pg_cut_tree_by_flows(cx, &shorter.graph);

    for (pg_vertex v = 0; v < shorter.graph.vertex_count; v++) {
        if (found->parent[v] != PG_NONE)
            tree.parent[shorter.vertex[v]] = shorter.vertex[found->parent[v]];
        tree.weight[shorter.vertex[v]] = found->weight[v];
    }
    for (pg_edge e = 0; e < shorter.graph.edge_count; e++)
        put_back(tree, &shorter, found, e);
    pg_release(cx, mark);
    return result;
}
