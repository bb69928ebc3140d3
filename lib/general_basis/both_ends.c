/* Dijkstra's algorithm from both ends of the edge, with the parity of a path as part of where it leads. The
 * trees meet where they reach one vertex with parities that make the whole cycle odd.
 *
 * Three things keep a search small when the weights differ widely. The tree that has done less work grows, so
 * one that has fallen into a large area of light edges waits for the other. A scan stops at the first arc
 * that is too heavy. And where both trees are in light areas, barriers show that going on there cannot help.
 */
#include "lib/general_basis/both_ends.h"

enum {
    /* A tree's turn lasts until its work has grown by one part in so many. */
    TURN_SHARE = 3,
    /* Pruning is considered after so many steps, and then each time that the steps have grown so many times.
     */
    FIRST_PRUNING = 48,
    PRUNING_SPACING = 3,
    /* A path is first sought up to so many times its barrier, and that guess grows as much if it fails. */
    GUESS_GROWTH = 8,
    FEW_ARCS = 16,
};

/* A vertex that one tree has reached with one parity. */
typedef struct {
    pg_length distance;
    uint32_t slot;     /* 4 * vertex + 2 * parity + tree; the two trees meet in slots that differ in bit 0 */
    uint32_t parent;   /* a node, or PG_NONE */
    pg_dart dart;      /* from the parent */
    uint32_t heaviest; /* the highest rank of an edge on its path */
} node;

typedef struct pg_two_trees {
    uint32_t *node_of; /* per slot */
    PG_LIST(node) nodes;
    pg_heap heap[2];
    uint64_t work[2];
    /* The best path between the ends so far. While there is none, `best` is the limit. */
    pg_length best;
    uint32_t best_heaviest;
    uint32_t meeting; /* a slot, or PG_NONE */
} two_trees;

pg_odd_search pg_odd_search_in(pg_context *cx, const pg_ranked_graph *ranked)
{
    const pg_graph *const graph = ranked->graph;
    two_trees *const trees = PG_NEW(cx, two_trees, 1);
    *trees = (two_trees){PG_NONES(cx, uint32_t, 4 * (size_t)graph->vertex_count), PG_NEW_LIST(cx),
                         .heap = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)}};
    return (pg_odd_search){.cx = cx,
                           .ranked = ranked,
                           .flags = PG_ZEROS(cx, uint8_t, graph->edge_count),
                           .has_flags = PG_ZEROS(cx, bool, graph->vertex_count),
                           .flagged = PG_NEW_LIST(cx),
                           .walk = PG_NEW_LIST(cx),
                           .trees = trees};
}

static void set_flags(pg_odd_search *search, pg_edge e, uint8_t flags)
{
    const pg_vertex *const end = &search->ranked->graph->tail[2 * e];
    search->flags[e] = flags;
    search->has_flags[end[0]] = search->has_flags[end[1]] = flags != 0;
}

static void add_flag(pg_odd_search *search, pg_edge e, uint8_t flag)
{
    PG_PUSH(search->cx, search->flagged, e);
    set_flags(search, e, search->flags[e] | flag);
}

void pg_begin_witness(pg_odd_search *search, const pg_edge *edge, uint32_t count, pg_length limit)
{
    while (search->flagged.count > 0)
        set_flags(search, search->flagged.at[--search->flagged.count], 0);
    search->lightest_odd = PG_ENDLESS;
    for (uint32_t i = 0; i < count; i++) {
        add_flag(search, edge[i], PG_ODD);
        search->lightest_odd =
            PG_MIN(search->lightest_odd, pg_length_of(search->ranked->graph->weight[edge[i]]));
    }
    search->odd = edge;
    search->odd_count = search->odd_left = count;
    search->best = limit;
    search->work = search->walk.count = 0;
}

/* Takes a new path to a slot if it is better, and sees whether it meets the other tree. The lists must have
 * space for one more node and entry.
 *
 * Of two paths that tie, the one whose heaviest edge has the lower rank wins. So in a lattice each edge finds
 * a cycle of earlier edges, and no two edges find the same. */
static inline __attribute__((always_inline)) void reach(two_trees *trees, node next)
{
    node *const nodes = trees->nodes.at;
    uint32_t index = trees->node_of[next.slot];
    bool is_nearer = true;
    if (index == PG_NONE) {
        index = trees->node_of[next.slot] = (uint32_t)trees->nodes.count++;
    } else if (next.distance >= nodes[index].distance) {
        if (next.distance > nodes[index].distance || next.heaviest >= nodes[index].heaviest)
            return;
        is_nearer = false;
    }
    pg_heap *const heap = &trees->heap[next.slot % 2];
    if (is_nearer)
        pg_heap_rise(heap, heap->count++, (pg_heap_entry){next.distance, index});
    nodes[index] = next;
    const uint32_t other = trees->node_of[next.slot ^ 1];
    if (other == PG_NONE)
        return;
    const pg_length length = next.distance + nodes[other].distance;
    const uint32_t heaviest = PG_MAX(next.heaviest, nodes[other].heaviest);
    if (length < trees->best || (length == trees->best && heaviest <= trees->best_heaviest)) {
        trees->best = length;
        trees->best_heaviest = heaviest;
        trees->meeting = next.slot;
    }
}

/* An arc within `slack` may meet the other tree, but only one within `near` can lead on to a better path. */
static inline void scan(const pg_odd_search *search, uint32_t index)
{
    two_trees *const trees = search->trees;
    const node from = trees->nodes.at[index];
    const uint32_t side = from.slot % 2, *const first = &search->ranked->first[from.slot / 4],
                   degree = first[1] - first[0];
    PG_RESERVE(search->cx, trees->nodes, degree);
    PG_RESERVE(search->cx, trees->heap[side], degree);
    const bool has_flags = search->has_flags[from.slot / 4];
    const pg_length slack = trees->best - from.distance, near = slack - trees->heap[!side].at->key;
    const pg_ranked_arc *const begin = search->ranked->arc + first[0], *arc = begin;
    for (; arc < begin + degree && pg_arc_length(arc) <= slack; arc++) {
        const uint32_t flags = has_flags ? search->flags[arc->dart / 2] : 0;
        if (flags & PG_REMOVED || arc->dart == (from.dart ^ 1))
            continue;
        const uint32_t slot = 4 * arc->head + (from.slot % 4 ^ 2 * flags);
        if (pg_arc_length(arc) <= near || trees->node_of[slot ^ 1] != PG_NONE)
            reach(trees, (node){from.distance + pg_arc_length(arc), slot, index, arc->dart,
                                PG_MAX(from.heaviest, arc->rank)});
    }
    trees->work[side] += (uint64_t)(arc - begin) + 1;
}

/* Drops the nodes in one tree's heap that lie on no better path. Such a path would go on to a node in the
 * other heap: over a barrier if that has the same parity, and over an edge of the witness if not. */
static void prune(const pg_odd_search *search, uint32_t side)
{
    two_trees *const trees = search->trees;
    const pg_mark mark = pg_take_mark(search->cx);
    pg_heap *const heap = &trees->heap[side], *const other = &trees->heap[!side];
    const uint32_t own_count = (uint32_t)heap->count, count = own_count + (uint32_t)other->count;
    pg_frontier_point *const point = PG_NEW(search->cx, pg_frontier_point, count);
    for (uint32_t i = 0; i < count; i++) {
        const pg_heap_entry entry = i < own_count ? heap->at[i] : other->at[i - own_count];
        const uint32_t slot = trees->nodes.at[entry.item].slot;
        point[i] = (pg_frontier_point){entry.key, slot / 4, slot & 2, i >= own_count};
    }
    const pg_length *const bound = pg_bounds_over_barriers(search->cx, search->ranked, point, count);
    const pg_length over_witness = search->odd_left > 0 ? search->lightest_odd + other->at->key : PG_ENDLESS;
    heap->count = 0;
    for (uint32_t i = 0; i < own_count; i++)
        if (heap->at[i].key + PG_MIN(bound[i], over_witness) < trees->best)
            pg_heap_rise(heap, heap->count++, heap->at[i]);
    pg_release(search->cx, mark);
}

/* Looks ahead, so that a hub is scanned only when the other tree has done as much. The hub's arcs that are
 * too heavy are left out, to within a factor of two. */
static inline uint64_t work_after_next(const pg_odd_search *search, uint32_t side)
{
    const two_trees *const trees = search->trees;
    const pg_heap_entry *const next = trees->heap[side].at;
    const uint32_t *const first = &search->ranked->first[trees->nodes.at[next->item].slot / 4];
    uint32_t count = first[1] - first[0];
    while (count > FEW_ARCS &&
           next->key + pg_arc_length(&search->ranked->arc[first[0] + count / 2]) > trees->best)
        count /= 2;
    return trees->work[side] + count;
}

static void keep_cycle(pg_odd_search *search, pg_edge e)
{
    const two_trees *const trees = search->trees;
    const node *const nodes = trees->nodes.at;
    const node *const out = &nodes[trees->node_of[trees->meeting & ~1U]],
                      *const back = &nodes[trees->node_of[trees->meeting | 1]];
    search->best = trees->best + pg_length_of(search->ranked->graph->weight[e]);
    PG_SET_COUNT(search->cx, search->walk, (uint32_t)search->best);
    uint32_t count = (uint32_t)out->distance;
    for (const node *at = out; at->parent != PG_NONE; at = &nodes[at->parent])
        search->walk.at[(uint32_t)at->distance - 1] = at->dart;
    for (const node *at = back; at->parent != PG_NONE; at = &nodes[at->parent])
        search->walk.at[count++] = at->dart ^ 1;
    search->walk.at[count] = 2 * e + 1;
}

/* The second tree starts with the parity that makes a meeting an odd cycle with the edge. */
static void plant(const pg_odd_search *search, pg_edge e, pg_length limit)
{
    two_trees *const trees = search->trees;
    while (trees->nodes.count > 0)
        trees->node_of[trees->nodes.at[--trees->nodes.count].slot] = PG_NONE;
    trees->best = limit;
    trees->best_heaviest = trees->meeting = PG_NONE;
    for (uint32_t side = 0; side < 2; side++) {
        const uint32_t parity = side && !(search->flags[e] & PG_ODD);
        trees->work[side] = trees->heap[side].count = 0;
        PG_RESERVE(search->cx, trees->nodes, 1);
        PG_RESERVE(search->cx, trees->heap[side], 1);
        reach(trees, (node){0, 4 * search->ranked->graph->tail[2 * e + side] + 2 * parity + side, PG_NONE,
                            PG_NONE, 0});
    }
}

static bool may_improve(const two_trees *trees)
{
    const pg_heap *const heap = trees->heap;
    return heap[0].count > 0 && heap[1].count > 0 && heap[0].at->key + heap[1].at->key < trees->best;
}

static void take_turn(const pg_odd_search *search, uint32_t side, uint64_t most_work)
{
    two_trees *const trees = search->trees;
    do {
        const pg_heap_entry next = pg_heap_pop(&trees->heap[side]);
        if (next.key == trees->nodes.at[next.item].distance)
            scan(search, next.item);
    } while (may_improve(trees) && work_after_next(search, side) <= most_work);
}

/* Grows the trees until the best path is certain, or returns false. They are pruned only if there is a cycle
 * to beat, and if at their recent pace they would be long in finishing. */
static bool grow(const pg_odd_search *search, uint64_t most_work)
{
    const two_trees *const trees = search->trees;
    uint64_t pruning_due = FIRST_PRUNING;
    pg_length earlier_radii = 0;
    while (may_improve(trees)) {
        const uint64_t after[2] = {work_after_next(search, 0), work_after_next(search, 1)};
        const uint32_t side = after[1] < after[0];
        const uint64_t work = after[side] + trees->work[!side];
        if (work > pruning_due) {
            const pg_length radii = trees->heap[0].at->key + trees->heap[1].at->key;
            const bool has_cycle = search->walk.count > 0 || trees->meeting != PG_NONE;
            if (has_cycle && trees->best - radii > 2 * (radii - earlier_radii))
                prune(search, side);
            earlier_radii = radii;
            pruning_due = PRUNING_SPACING * work;
        } else if (search->work + work > most_work) {
            return false;
        } else {
            take_turn(search, side, after[side] + after[side] / TURN_SHARE);
        }
    }
    return true;
}

/* With no cycle to beat, the trees would take in every heavy arc that they see. So if the path need not go
 * round other edges of the witness, its length is guessed from its barrier. */
static bool search_path(pg_odd_search *search, pg_edge e, pg_length limit, uint64_t most_work)
{
    const two_trees *const trees = search->trees;
    const pg_vertex *const end = &search->ranked->graph->tail[2 * e];
    const bool is_plain = search->odd_left == 0 && search->walk.count == 0;
    pg_length guess = is_plain ? pg_barrier(search->ranked, end[0], end[1]) : limit;
    bool in_time;
    do {
        guess = guess < limit / GUESS_GROWTH ? GUESS_GROWTH * guess + 1 : limit;
        plant(search, e, guess);
        in_time = grow(search, most_work);
        search->work += trees->work[0] + trees->work[1] + 1;
    } while (in_time && trees->meeting == PG_NONE && guess < limit);
    if (trees->meeting != PG_NONE)
        keep_cycle(search, e);
    return in_time;
}

bool pg_search_both_ends(pg_odd_search *search, pg_edge e, uint64_t most_work)
{
    const uint8_t flags = search->flags[e];
    const pg_length length = pg_length_of(search->ranked->graph->weight[e]);
    if (flags & PG_REMOVED)
        return true;
    add_flag(search, e, PG_REMOVED);
    search->odd_left -= flags == PG_ODD;
    if (length > search->best || search_path(search, e, search->best - length, most_work))
        return true;
    search->flags[e] = flags;
    search->odd_left += flags == PG_ODD;
    return false;
}
