#include "cmd/pgmcb/harvest.h"

#include <string.h>

harvester harvester_of(families *all, const pg_search *search, const cycle_test *test)
{
    return (harvester){all, search, test, .residues = pg_no_vectors(search->cx)};
}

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

static uint32_t with_arrival(harvester *self, uint32_t list, arrival in)
{
    return add_way(self->all, list, in.dart, paths_to(self, in.node));
}

/* Appends an arrival's dart, unless that is PG_NONE, and the tree's path to it. */
static void extend_walk(harvester *self, arrival in)
{
    const pg_node *const nodes = self->search->nodes.at;
    if (in.dart != PG_NONE)
        PG_PUSH(self->search->cx, self->walk, in.dart);
    for (uint32_t node = in.node; nodes[node].parent != PG_NONE; node = nodes[node].parent)
        PG_PUSH(self->search->cx, self->walk, in_graph(self->search, nodes[node].dart));
}

/* Appends the residue of the walk out to one arrival and back from the other, and returns if it is not zero.
 */
static bool add_residue(harvester *self, pg_weight weight, arrival out, arrival back)
{
    if (self->test) {
        self->walk.count = 0;
        extend_walk(self, out);
        extend_walk(self, back);
        const pg_darts walk = {self->walk.at, (uint32_t)self->walk.count};
        self->test->add_residue(self->test->data, weight, walk, &self->residues);
    } else {
        /* A chord always closes a cycle over the root edge, and two ways in do if their branches differ. */
        const pg_node *const nodes = self->search->nodes.at;
        const bool over_root_edge = back.dart == PG_NONE || nodes[out.node].branch != nodes[back.node].branch;
        pg_append_vector(self->search->cx, &self->residues, (pg_vector){&(pg_word){1, 0}, over_root_edge});
    }
    return pg_vector_at(&self->residues, self->residues.start.count - 2).count > 0;
}

/* Any order will do that puts equal residues side by side. */
static bool residue_before(const void *residues, uint32_t first, uint32_t second)
{
    const pg_vector a = pg_vector_at(residues, first), b = pg_vector_at(residues, second);
    for (size_t i = 0; i < PG_MIN(a.count, b.count); i++) {
        if (a.word[i].place != b.word[i].place)
            return a.word[i].place < b.word[i].place;
        if (a.word[i].bits != b.word[i].bits)
            return a.word[i].bits < b.word[i].bits;
    }
    return a.count < b.count;
}

/* Where the root is an edge, a node's branch is the end of it that the node's paths start from. */
static pg_dart dart_home(const pg_search *search, uint32_t back)
{
    const pg_edge edge = search->root_edge;
    return edge == PG_NONE ? PG_NONE : in_graph(search, 2 * edge + search->nodes.at[back].branch);
}

static void meet_within_edge(harvester *self, pg_chord chord)
{
    const pg_weight weight = weight_of(chord.length);
    const arrival out = {chord.node[0], in_graph(self->search, chord.dart)}, back = {chord.node[1], PG_NONE};
    if (!add_residue(self, weight, out, back))
        return;
    const uint32_t paths_out = with_arrival(self, PG_NONE, out), paths_back = paths_to(self, back.node);
    add_family(self->all, (family){weight, paths_out, paths_back, dart_home(self->search, back.node)});
}

/* Two ways in make relevant cycles just if their residues with the first differ. So each class of equal
 * residues makes one family with all the classes before it, where pairs would be quadratically many. Round a
 * root edge there are two classes, and the first way's sorts first. */
static void meet_at_node(harvester *self, uint32_t node, pg_weight weight)
{
    if (self->notes.at[node].met)
        return;
    self->notes.at[node].met = true;
    list_arrivals(self, node);
    const size_t count = self->arrivals.count;
    bool any = false;
    self->order.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        any |= add_residue(self, weight, self->arrivals.at[0], self->arrivals.at[i]);
        PG_PUSH(self->search->cx, self->order, i);
    }
    if (!any)
        return;
    uint32_t *const order = self->order.at, earlier = PG_NONE;
    pg_sort(self->search->cx, order, count, residue_before, &self->residues);
    for (size_t begin = 0, end = 0; begin < count; begin = end) {
        uint32_t alike = PG_NONE;
        for (; end < count && !residue_before(&self->residues, order[begin], order[end]); end++)
            alike = with_arrival(self, alike, self->arrivals.at[order[end]]);
        if (begin > 0)
            add_family(self->all,
                       (family){weight, alike, earlier, dart_home(self->search, self->arrivals.at[0].node)});
        for (size_t i = begin; i < end && end < count; i++)
            earlier = with_arrival(self, earlier, self->arrivals.at[order[i]]);
    }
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
        self->arrivals.count = self->residues.words.count = 0;
        self->residues.start.count = 1;
        if (is_way_in(search, chord.node[0], chord.dart, chord.node[1]))
            meet_at_node(self, chord.node[1], weight);
        else if (is_way_in(search, chord.node[1], chord.dart, chord.node[0]))
            meet_at_node(self, chord.node[0], weight);
        else
            meet_within_edge(self, chord);
    }
}
