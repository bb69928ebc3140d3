#include "lib/paths/paths.h"

enum { MANY = 1024 }; /* Fewer chords or heap entries than this stay in the cache. */

pg_search pg_search_in(pg_context *cx, const pg_network *network)
{
    return (pg_search){.cx = cx,
                       .network = network,
                       .nodes = PG_NEW_LIST(cx),
                       .chords = PG_NEW_LIST(cx),
                       .node_of = PG_NONES(cx, uint32_t, network->vertex_count),
                       .most_work = UINT64_MAX,
                       .heap = PG_NEW_LIST(cx)};
}

void pg_forget_nodes(pg_search *search)
{
    for (size_t i = 0; i < search->nodes.count; i++)
        search->node_of[search->nodes.at[i].vertex] = PG_NONE;
    PG_EMPTY(search->cx, search->nodes);
}

void pg_search_clear(pg_search *search)
{
    pg_forget_nodes(search);
    PG_EMPTY(search->cx, search->chords);
    search->heap.count = search->open_branches = 0;
}

static uint32_t depth(const pg_node *node)
{
    return (uint32_t)node->distance;
}

/* Compares the paths to two settled nodes: lowers least[0] and least[1] to the lowest edge of each that the
 * other lacks. Both climb to their common ancestor by jump pointers. How far a jump goes depends on the depth
 * alone, so two nodes at one depth stay level. */
static void lowest_apart(const pg_node *nodes, uint32_t a, uint32_t b, pg_edge least[2])
{
    const pg_node *at[2] = {&nodes[a], &nodes[b]};
    while (at[0] != at[1] && depth(at[0]) + depth(at[1]) > 0) {
        const uint32_t level = PG_MIN(depth(at[0]), depth(at[1]));
        const bool abreast = depth(at[0]) == depth(at[1]), apart = at[0]->jump != at[1]->jump;
        for (int i = 0; i < 2; i++) {
            if (!abreast && depth(at[i]) == level)
                continue;
            const bool far = abreast ? apart : depth(&nodes[at[i]->jump]) >= level;
            least[i] = PG_MIN(least[i], far ? at[i]->least : at[i]->dart / 2);
            at[i] = &nodes[far ? at[i]->jump : at[i]->parent];
        }
    }
}

static bool chord_before(const void *search, uint32_t a, uint32_t b)
{
    const pg_node *nodes = ((const pg_search *)search)->nodes.at;
    const pg_chord *chords = ((const pg_search *)search)->chords.at, *x = &chords[a], *y = &chords[b];
    if (x->length != y->length)
        return x->length < y->length;
    /* Paths in different branches share no edge, so pair up those in the same. */
    const bool crosswise = nodes[x->node[0]].branch == nodes[y->node[1]].branch ||
                           nodes[x->node[1]].branch == nodes[y->node[0]].branch;
    pg_edge least[2] = {x->dart / 2, y->dart / 2};
    lowest_apart(nodes, x->node[0], y->node[crosswise], least);
    lowest_apart(nodes, x->node[1], y->node[!crosswise], least);
    return least[0] < least[1];
}

/* Returns the edge by which a chord's cycle leaves the root towards one end of the chord. */
static pg_edge edge_at_root(const pg_node *nodes, const pg_chord *chord, int end)
{
    const uint32_t branch = nodes[chord->node[end]].branch;
    return (branch == PG_NONE ? chord->dart : nodes[branch].dart) / 2;
}

/* Sorts many chords nearly into their order, by length and then by their two edges at the root. A hub may
 * have as many chords as the graph has faces. Its edges have the lowest numbers and so settle most ties,
 * which leaves little to the slower comparisons. */
static void presort_chords(const pg_search *search, uint32_t *order, uint32_t count)
{
    const pg_chord *chord = search->chords.at;
    pg_edge(*at_root)[2] = pg_resize(search->cx, NULL, count, sizeof *at_root);
    for (uint32_t i = 0; i < count; i++) {
        const pg_edge a = edge_at_root(search->nodes.at, &chord[i], 0),
                      b = edge_at_root(search->nodes.at, &chord[i], 1);
        at_root[i][0] = PG_MIN(a, b);
        at_root[i][1] = PG_MAX(a, b);
    }
    pg_sort_by_key(search->cx, order, count, (const pg_edge *)at_root + 1, sizeof *at_root);
    pg_sort_by_key(search->cx, order, count, (const pg_edge *)at_root, sizeof *at_root);
    pg_free(search->cx, at_root);
    pg_sort_by_weight(search->cx, order, count, &chord->length, sizeof *chord);
}

void pg_sort_chords(const pg_search *search, uint32_t *order)
{
    const uint32_t count = (uint32_t)search->chords.count;
    for (uint32_t i = 0; i < count; i++)
        order[i] = i;
    if (count > MANY)
        presort_chords(search, order, count);
    pg_sort(search->cx, order, count, chord_before, search);
}

/* Gives a node its branch and its jump pointer. As in Myers's skew-binary lists, the jump spans the parent's
 * jump and the one above if those two are equally long, and otherwise goes to the parent. Any ancestor is
 * then O(log n) jumps away. */
static void settle(pg_node *nodes, uint32_t index)
{
    pg_node *node = &nodes[index];
    const pg_node *parent = &nodes[node->parent], *above = &nodes[parent->jump];
    const bool far = depth(parent) - depth(above) == depth(above) - depth(&nodes[above->jump]);
    node->branch = parent->branch == PG_NONE ? index : parent->branch;
    node->jump = far ? above->jump : node->parent;
    node->least = far ? PG_MIN(node->dart / 2, PG_MIN(parent->least, above->least)) : node->dart / 2;
}

/* Gives a node another parent, just as near, if the path through that is the lexically lower. */
static void break_tie(pg_node *nodes, uint32_t index, uint32_t parent, pg_dart dart)
{
    pg_edge least[2] = {dart / 2, nodes[index].dart / 2};
    lowest_apart(nodes, parent, nodes[index].parent, least);
    if (least[0] <= least[1]) {
        nodes[index].parent = parent;
        nodes[index].dart = dart;
    }
}

/* The lists must have space for one more node and entry. */
static inline void relax(pg_search *search, uint32_t from, pg_neighbour arc, uint32_t to, pg_length distance)
{
    pg_node *const nodes = search->nodes.at;
    if (to == PG_NONE) {
        __builtin_prefetch(&search->network->arc[search->network->first[arc.head]]);
        to = search->node_of[arc.head] = (uint32_t)search->nodes.count++;
        nodes[to].vertex = arc.head;
        nodes[to].jump = PG_NONE;
        nodes[to].open = 0;
    } else if (distance >= nodes[to].distance) {
        if (distance == nodes[to].distance)
            break_tie(nodes, to, from, arc.dart);
        return;
    }
    nodes[to].distance = distance;
    nodes[to].parent = from;
    nodes[to].dart = arc.dart;
    pg_heap_rise(&search->heap, search->heap.count++, (pg_heap_entry){distance, to});
}

static inline pg_length length_of(const pg_network *network, pg_neighbour arc)
{
    const uint32_t weight = network->small_weight[arc.dart / 2];
    return weight < UINT32_MAX ? pg_length_of(weight) : pg_edge_length(network, arc.dart / 2);
}

/* Notes that an edge from a settled node is open no longer. */
static inline void close_edge(pg_search *search, const pg_node *from)
{
    search->open_branches -= from->branch == PG_NONE || --search->nodes.at[from->branch].open == 0;
}

/* Meets an edge off the tree whose other end is settled. A loop is a chord only at the root. */
static void try_chord(pg_search *search, uint32_t from, pg_neighbour arc, uint32_t to)
{
    const pg_node *nodes = search->nodes.at;
    if (search->network->small_weight[arc.dart / 2] > nodes[to].reach)
        return;
    if (from != to)
        close_edge(search, &nodes[to]);
    if (from == to ? nodes[to].branch != PG_NONE || arc.dart % 2 == 1
                   : nodes[to].branch == nodes[from].branch)
        return;
    const pg_length length = nodes[from].distance + length_of(search->network, arc) + nodes[to].distance;
    if (length <= search->limit)
        PG_PUSH(search->cx, search->chords, (pg_chord){length, arc.dart, {from, to}});
}

/* Follows the arcs of a settled node. The slack is what is left of the limit for a cycle through the node. No
 * vertex of such a cycle is further from the root than half the limit, so an arc is followed only if it is
 * within half the slack. One within the whole slack may still be a chord, and counts as open. */
static inline __attribute__((always_inline)) void scan(pg_search *search, uint32_t index)
{
    const pg_network *network = search->network;
    const uint32_t *first = &network->first[search->nodes.at[index].vertex], degree = first[1] - first[0];
    PG_RESERVE(search->cx, search->nodes, degree);
    PG_RESERVE(search->cx, search->heap, degree);
    pg_node *const nodes = search->nodes.at, *const node = &nodes[index];
    const pg_length slack = search->limit - 2 * node->distance;
    const uint32_t reach = (uint32_t)PG_MIN(slack >> 32, UINT32_MAX),
                   half = reach < UINT32_MAX ? reach / 2 : reach;
    const pg_dart back = node->parent == PG_NONE ? 2 * search->root_edge + index : node->dart ^ 1;
    uint32_t opened = 0;
    node->reach = reach;
    search->work += degree + 1;
    for (const pg_neighbour *arc = network->arc + first[0], *end = arc + degree; arc < end; arc++) {
        if ((arc->head < search->floor) | (arc->dart == back))
            continue;
        const uint32_t other = search->node_of[arc->head];
        if (other != PG_NONE && nodes[other].jump != PG_NONE) {
            try_chord(search, index, *arc, other);
            continue;
        }
        const uint32_t weight = network->small_weight[arc->dart / 2];
        opened += weight <= reach;
        if (weight <= half && 2 * length_of(network, *arc) <= slack)
            relax(search, index, *arc, other, node->distance + length_of(network, *arc));
    }
    if (node->branch == PG_NONE) {
        search->open_branches += opened;
    } else {
        search->open_branches += (opened > 0) & (nodes[node->branch].open == 0);
        nodes[node->branch].open += opened;
    }
}

static void restart(pg_search *search, pg_vertex floor, pg_edge root_edge, pg_length limit)
{
    pg_search_clear(search);
    search->floor = floor;
    search->root_edge = root_edge;
    search->limit = limit;
}

static void add_root(pg_search *search, pg_vertex root, uint32_t branch)
{
    const uint32_t index = search->node_of[root] = (uint32_t)search->nodes.count;
    PG_PUSH(search->cx, search->nodes, (pg_node){0, root, PG_NONE, PG_NONE, branch, PG_NONE, PG_NONE, 0, 0});
    pg_heap_push(search->cx, &search->heap, 0, index);
}

/* A large search waits mostly for memory. So this fetches what the next node will need, and the two nodes
 * that may come after it. */
static void prefetch_next(const pg_search *search)
{
    const pg_node *nodes = search->nodes.at;
    const pg_vertex next = nodes[search->heap.at[0].item].vertex;
    __builtin_prefetch(&nodes[search->heap.at[1].item]);
    __builtin_prefetch(&nodes[search->heap.at[2].item]);
    __builtin_prefetch(&search->node_of[next]);
    __builtin_prefetch(&nodes[nodes[search->heap.at[0].item].parent]);
    __builtin_prefetch(&search->network->arc[search->network->first[next]]);
}

/* Dijkstra's algorithm. It stops once fewer than `enough` branches have open edges, since a chord joins two
 * branches. */
static void grow(pg_search *search, uint32_t enough)
{
    do {
        const uint32_t index = pg_heap_pop(&search->heap).item;
        pg_node *const nodes = search->nodes.at;
        if (search->heap.count > MANY)
            prefetch_next(search);
        if (nodes[index].jump != PG_NONE)
            continue;
        if (nodes[index].parent == PG_NONE) {
            nodes[index].jump = index;
        } else {
            settle(nodes, index);
            close_edge(search, &nodes[nodes[index].parent]);
        }
        scan(search, index);
    } while (search->heap.count > 0 && (search->open_branches >= enough || search->heap.at->key == 0) &&
             search->work <= search->most_work);
    PG_EMPTY(search->cx, search->heap);
}

void pg_search_vertex(pg_search *search, pg_vertex root, pg_length limit)
{
    restart(search, root, PG_NONE, limit);
    add_root(search, root, PG_NONE);
    grow(search, 2);
}

void pg_search_edge(pg_search *search, pg_edge edge, pg_length limit)
{
    const pg_length length = pg_edge_length(search->network, edge);
    const pg_vertex *end = &search->network->tail[2 * edge];
    restart(search, 0, end[0] == end[1] ? PG_NONE : edge, limit - length);
    if (length > limit)
        return;
    add_root(search, end[0], 0);
    if (end[0] == end[1]) {
        PG_PUSH(search->cx, search->chords, (pg_chord){length, 2 * edge, {0, 0}});
        return;
    }
    add_root(search, end[1], 1);
    grow(search, 2);
    for (size_t i = 0; i < search->chords.count; i++)
        search->chords.at[i].length += length;
}

void pg_search_all(pg_search *search, pg_vertex root)
{
    restart(search, 0, PG_NONE, PG_ENDLESS);
    add_root(search, root, PG_NONE);
    grow(search, 0);
}

void pg_chord_walk(const pg_search *search, const pg_chord *chord, pg_dart *walk)
{
    const pg_node *nodes = search->nodes.at;
    uint32_t count = depth(&nodes[chord->node[0]]), x = chord->node[0];
    for (uint32_t i = count; i-- > 0; x = nodes[x].parent)
        walk[i] = nodes[x].dart;
    walk[count++] = chord->dart;
    for (x = chord->node[1]; nodes[x].parent != PG_NONE; x = nodes[x].parent)
        walk[count++] = nodes[x].dart ^ 1;
    if (search->root_edge != PG_NONE)
        walk[count] = 2 * search->root_edge + x;
}
