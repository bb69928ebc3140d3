#include "cmd/pgmcb/harvest.h"

#include <string.h>

static pg_weight weight_of(pg_length length)
{
    return length >> 32;
}

static pg_dart in_graph(const pg_search *search, pg_dart dart)
{
    return search->network->given[dart / 2] ^ (dart & 1);
}

/* The search settles ties by the number of edges, but here paths of equal weight are all shortest. */
static bool is_way_in(const pg_search *search, uint32_t from, pg_dart dart, uint32_t to)
{
    const pg_node *const nodes = search->nodes.at;
    return weight_of(nodes[from].distance + search->network->length[dart / 2]) ==
           weight_of(nodes[to].distance);
}

/* Appends a settled node's ways in to the arrivals, and returns where they begin. */
static size_t list_arrivals(harvester *self, uint32_t node)
{
    const pg_search *const search = self->search;
    const pg_network *const network = search->network;
    const pg_vertex v = search->nodes.at[node].vertex;
    const size_t first = self->arrivals.count;
    for (uint32_t i = network->first[v]; i < network->first[v + 1]; i++) {
        const pg_arc arc = network->arc[i];
        const uint32_t from = search->node_of[arc.head];
        if (from != PG_NONE && is_way_in(search, from, arc.dart, node))
            PG_PUSH(search->cx, self->arrivals, (arrival){from, in_graph(search, arc.dart ^ 1)});
    }
    return first;
}

static bool has_paths(const harvester *self, uint32_t node)
{
    return self->search->nodes.at[node].parent == PG_NONE || self->notes.at[node].paths != 0;
}

/* Notes start out as zero, so they hold a list's number plus one; for a root that makes PG_NONE. */
static uint32_t noted_paths(const harvester *self, uint32_t node)
{
    return self->notes.at[node].paths - 1;
}

/* Returns all shortest paths to a node, after making the ways of the nodes on them that have none yet. */
static uint32_t paths_to(harvester *self, uint32_t end)
{
    PG_PUSH(self->search->cx, self->stack, end);
    while (self->stack.count > 0) {
        const size_t height = self->stack.count;
        const uint32_t node = self->stack.at[height - 1];
        if (has_paths(self, node)) {
            self->stack.count--;
            continue;
        }
        const size_t first = list_arrivals(self, node);
        for (size_t i = first; i < self->arrivals.count; i++)
            if (!has_paths(self, self->arrivals.at[i].node))
                PG_PUSH(self->search->cx, self->stack, self->arrivals.at[i].node);
        for (size_t i = first; i < self->arrivals.count && self->stack.count == height; i++) {
            const arrival in = self->arrivals.at[i];
            self->notes.at[node].paths =
                add_way(self->all, noted_paths(self, node), in.dart, noted_paths(self, in.node)) + 1;
        }
        self->arrivals.count = first;
    }
    return noted_paths(self, end);
}

/* Appends the tree's path to a node to the walk, and returns its root. */
static uint32_t walk_to_root(harvester *self, uint32_t node)
{
    const pg_node *const nodes = self->search->nodes.at;
    for (; nodes[node].parent != PG_NONE; node = nodes[node].parent)
        PG_PUSH(self->search->cx, self->walk, in_graph(self->search, nodes[node].dart));
    return node;
}

/* `one` has its weight and the darts across, which lead from node `out` to node `back`. */
static void try_family(harvester *self, family one, uint32_t out, uint32_t back)
{
    const pg_search *const search = self->search;
    self->walk.count = 0;
    walk_to_root(self, out);
    const uint32_t root = walk_to_root(self, back);
    one.home = search->root_edge == PG_NONE ? PG_NONE : in_graph(search, 2 * search->root_edge + root);
    const pg_dart fixed[] = {one.across[0], one.across[1], one.home};
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed; i++)
        if (fixed[i] != PG_NONE)
            PG_PUSH(search->cx, self->walk, fixed[i]);
    const pg_darts walk = {self->walk.at, (uint32_t)self->walk.count};
    if (self->test && !self->test->is_relevant(self->test->data, one.weight, walk))
        return;
    one.out = paths_to(self, out);
    one.back = paths_to(self, back);
    add_family(self->all, one);
}

/* Tries every two ways into a node whose paths in the tree have no edge in common. */
static void try_pairs(harvester *self, uint32_t node, pg_weight weight)
{
    if (self->notes.at[node].paired)
        return;
    self->notes.at[node].paired = true;
    const pg_node *const nodes = self->search->nodes.at;
    list_arrivals(self, node);
    for (size_t i = 0; i < self->arrivals.count && !count_is_given_up(self->all); i++) {
        for (size_t k = i + 1; k < self->arrivals.count; k++) {
            const arrival a = self->arrivals.at[i], b = self->arrivals.at[k];
            if (nodes[a.node].branch != nodes[b.node].branch || nodes[a.node].branch == PG_NONE)
                try_family(self, (family){weight, .across = {a.dart, b.dart ^ 1}}, a.node, b.node);
        }
    }
    self->arrivals.count = 0;
}

/* Of two ways into a node from different branches, at least one is a chord, so the chords miss no family. */
void harvest(harvester *self)
{
    const pg_search *const search = self->search;
    PG_RESERVE(search->cx, self->notes, search->nodes.count + 1);
    memset(self->notes.at, 0, search->nodes.count * sizeof *self->notes.at);
    if (self->all->cycle_count > self->all->limit)
        self->all->ways.count = self->all->kept.count = 0;
    for (size_t i = 0; i < search->chords.count; i++) {
        const pg_chord chord = search->chords.at[i];
        const pg_weight weight = weight_of(chord.length);
        if (self->test && !self->test->has_weight(self->test->data, weight))
            continue;
        if (is_way_in(search, chord.node[0], chord.dart, chord.node[1]))
            try_pairs(self, chord.node[1], weight);
        else if (is_way_in(search, chord.node[1], chord.dart, chord.node[0]))
            try_pairs(self, chord.node[0], weight);
        else
            try_family(self, (family){weight, .across = {in_graph(search, chord.dart), PG_NONE}},
                       chord.node[0], chord.node[1]);
    }
}
