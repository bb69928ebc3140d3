/* Picks the one shortest cycle or path from a corridor. Where the corridor leaves a choice, it is copied to a
 * small graph of its own, and the exact search of lib/paths runs on that. */
#include "lib/shortcuts/corridor.h"

/* If the corridor is a single cycle, makes that the walk. */
static bool follow_corridor(pg_corridor *c, pg_dart_list *walk)
{
    const pg_vertex *tail = c->network->tail;
    const pg_dart *const first = c->darts.at, *const end = first + c->darts.count;
    uint64_t *const onward = c->spare; /* Per vertex, the dart that leaves it. */
    bool single = true;
    for (const pg_dart *d = first; d < end; d++) {
        single &= onward[tail[*d]] == UINT64_MAX || onward[tail[*d]] == *d;
        onward[tail[*d]] = *d;
    }
    if (single) {
        pg_dart d = *first;
        do
            PG_PUSH(c->cx, *walk, d);
        while ((d = (pg_dart)onward[tail[d ^ 1]]) != *first);
    }
    for (const pg_dart *d = first; d < end; d++)
        onward[tail[*d]] = UINT64_MAX;
    return single;
}

/* Returns the edges of some darts, ascending, each once; sets *count to their number. */
static uint64_t *edges_of(pg_context *cx, const pg_dart_list *darts, uint32_t *count)
{
    uint64_t *edge = PG_NEW(cx, uint64_t, darts->count);
    for (size_t i = 0; i < darts->count; i++)
        edge[i] = darts->at[i] / 2;
    pg_sort_words(cx, edge, darts->count);
    *count = 0;
    for (size_t i = 0; i < darts->count; i++)
        if (i == 0 || edge[i] != edge[*count - 1])
            edge[(*count)++] = edge[i];
    return edge;
}

/* The corridor as a graph of its own. Its edges keep their order, which is what settles ties. */
typedef struct {
    pg_network network;
    const uint64_t *edge; /* Per edge, what it is in the whole network. */
} copy;

static copy copy_corridor(pg_corridor *c)
{
    uint32_t count, vertex_count = 0;
    const uint64_t *const edge = edges_of(c->cx, &c->darts, &count);
    uint64_t *const number = c->spare; /* Per vertex, its number in the copy. */
    pg_vertex *const tail = PG_NEW(c->cx, pg_vertex, 2 * count);
    pg_weight *const weight = PG_NEW(c->cx, pg_weight, count);
    for (pg_dart d = 0; d < 2 * count; d++) {
        const pg_vertex v = c->network->tail[2 * edge[d / 2] + d % 2];
        if (number[v] == UINT64_MAX)
            number[v] = vertex_count++;
        tail[d] = (pg_vertex)number[v];
        weight[d / 2] = pg_edge_length(c->network, (pg_edge)edge[d / 2]) >> 32;
    }
    for (pg_dart d = 0; d < 2 * count; d++)
        number[c->network->tail[2 * edge[d / 2] + d % 2]] = UINT64_MAX;
    c->work += c->darts.count;
    return (copy){pg_network_of(c->cx, &(pg_graph){vertex_count, count, tail, weight}, NULL), edge};
}

static pg_dart dart_in_copy(const copy *in, pg_dart d)
{
    pg_edge e = 0;
    while (in->edge[e] != d / 2)
        e++;
    return 2 * e + d % 2;
}

static pg_dart dart_in_whole(const copy *from, pg_dart d)
{
    return 2 * (pg_edge)from->edge[d / 2] + d % 2;
}

/* A basis cycle is a Horton cycle of each of its edges, so it is among those of a search from the link. */
void pg_cycle_in_corridor(pg_corridor *c, pg_dart link, bool alone, pg_length limit, pg_dart_list *walk)
{
    walk->count = 0;
    if (alone && follow_corridor(c, walk))
        return;
    PG_RESERVE(c->cx, *walk, c->darts.count);
    const pg_mark mark = pg_take_mark(c->cx);
    const copy corridor = copy_corridor(c);
    pg_search search = pg_search_in(c->cx, &corridor.network);
    pg_search_edge(&search, dart_in_copy(&corridor, link) / 2, limit);
    uint32_t *order = PG_NEW(c->cx, uint32_t, search.chords.count);
    pg_sort_chords(&search, order);
    for (size_t i = 0; i < search.chords.count && walk->count == 0; i++) {
        const pg_chord *chord = &search.chords.at[order[i]];
        const uint32_t darts = (uint32_t)chord->length;
        pg_chord_walk(&search, chord, walk->at);
        bool odd = false;
        for (pg_dart *d = walk->at; d < walk->at + darts; d++) {
            *d = dart_in_whole(&corridor, *d);
            odd ^= c->banned[*d / 2];
        }
        walk->count = odd ? darts : 0;
        c->work += darts;
    }
    c->work += search.work;
    pg_release(c->cx, mark);
}

/* The tree grows from the path's end, so that following the parents gives the darts in order. */
void pg_path_in_corridor(pg_corridor *c, pg_dart from, pg_dart to, pg_dart_list *walk)
{
    walk->count = 0;
    PG_RESERVE(c->cx, *walk, c->darts.count);
    const pg_mark mark = pg_take_mark(c->cx);
    const copy corridor = copy_corridor(c);
    const pg_vertex *const tail = corridor.network.tail;
    pg_search search = pg_search_in(c->cx, &corridor.network);
    pg_search_all(&search, tail[dart_in_copy(&corridor, to)]);
    const pg_node *const nodes = search.nodes.at;
    for (uint32_t x = search.node_of[tail[dart_in_copy(&corridor, from) ^ 1]]; x > 0; x = nodes[x].parent)
        walk->at[walk->count++] = dart_in_whole(&corridor, nodes[x].dart ^ 1);
    c->work += search.work;
    pg_release(c->cx, mark);
}

/* The winner has the lowest edge that the two do not share. */
bool pg_wins_tie(pg_context *cx, const pg_dart_list *cycle, const pg_dart_list *other)
{
    const pg_mark mark = pg_take_mark(cx);
    uint32_t count, i = 0;
    const uint64_t *ours = edges_of(cx, cycle, &count), *theirs = edges_of(cx, other, &count);
    while (i + 1 < count && ours[i] == theirs[i])
        i++;
    const bool wins = ours[i] < theirs[i];
    pg_release(cx, mark);
    return wins;
}
