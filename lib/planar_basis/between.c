/* The shortest cycle with an odd number of links, which mostly has one.
 *
 * A search from all the links at once, which crosses none, finds the lightest way round from one side of them
 * to the other. If that ends at the link where it began, it is the lightest cycle with one link. If not, each
 * link that it reached gets a search of its own, and the rest are tried again in two halves, so that a way
 * round cannot end far from where it began.
 *
 * A cycle with three links or more crosses two in a row the same way, so a like search gives a lower bound
 * for those, which nearly always rules them out. Only the links that this reaches need a search that counts
 * the links crossed. */
#include "lib/planar_basis/between.h"

enum {
    MOST_HALVINGS = 32, /* The count of links fits so many bits. */
    MANY_LINKS = 16, /* With fewer, reduced weights cost a search from one link more time than they save. */
};

/* If the corridor is one cycle, makes that the walk. */
static bool follow_corridor(pg_between *b)
{
    const pg_corridor *c = &b->corridor;
    const pg_vertex *tail = c->network->tail;
    const pg_dart *const first = c->darts.at, *const end = first + c->darts.count;
    pg_dart *onward = c->distance; /* Per vertex. */
    bool single = c->in_order;
    for (const pg_dart *d = first; d < end; d++) {
        single &= onward[tail[*d]] == PG_FAR || onward[tail[*d]] == *d;
        onward[tail[*d]] = *d;
    }
    if (single) {
        pg_dart d = *first;
        do
            PG_PUSH(c->cx, b->walk, d);
        while ((d = onward[tail[d ^ 1]]) != *first);
    }
    for (const pg_dart *d = first; d < end; d++)
        onward[tail[*d]] = PG_FAR;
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

/* Makes a graph of some edges. They keep their order, which is what settles ties. */
static pg_graph subgraph_of(pg_between *b, const uint64_t *edge, uint32_t count)
{
    const pg_network *network = b->corridor.network;
    pg_vertex *const copy_of = b->corridor.distance;
    pg_vertex *tail = PG_NEW(b->corridor.cx, pg_vertex, 2 * count), vertex_count = 0;
    pg_weight *weight = PG_NEW(b->corridor.cx, pg_weight, count);
    for (pg_dart d = 0; d < 2 * count; d++) {
        pg_vertex *copy = &copy_of[network->tail[2 * edge[d / 2] + d % 2]];
        tail[d] = *copy = *copy == PG_FAR ? vertex_count++ : *copy;
        weight[d / 2] = pg_edge_length(network, (pg_edge)edge[d / 2]) >> 32;
    }
    for (pg_dart d = 0; d < 2 * count; d++)
        copy_of[network->tail[2 * edge[d / 2] + d % 2]] = PG_FAR;
    return (pg_graph){vertex_count, count, tail, weight};
}

/* Settles the ties in the corridor by an exact search. A basis cycle is a Horton cycle of each of its edges,
 * so the walk becomes the shortest odd one of the link's. It stays empty if there is none. */
static void search_corridor(pg_between *b, pg_dart link)
{
    pg_corridor *c = &b->corridor;
    PG_RESERVE(c->cx, b->walk, c->darts.count);
    const pg_mark mark = pg_take_mark(c->cx);
    uint32_t count, root = 0;
    const uint64_t *edge = edges_of(c->cx, &c->darts, &count);
    while (edge[root] != link / 2)
        root++;
    const pg_graph graph = subgraph_of(b, edge, count);
    const pg_network network = pg_network_of(c->cx, &graph, NULL);
    pg_search search = pg_search_in(c->cx, &network);
    pg_search_edge(&search, root, b->length);
    uint32_t *order = PG_NEW(c->cx, uint32_t, search.chords.count);
    pg_sort_chords(&search, order);
    for (size_t i = 0; i < search.chords.count && b->walk.count == 0; i++) {
        const pg_chord *chord = &search.chords.at[order[i]];
        const uint32_t darts = (uint32_t)chord->length;
        pg_chord_walk(&search, chord, b->walk.at);
        bool odd = false;
        for (pg_dart *d = b->walk.at; d < b->walk.at + darts; d++) {
            *d = 2 * (pg_edge)edge[*d / 2] + *d % 2;
            odd ^= c->role[*d / 2] != PG_ORDINARY;
        }
        b->walk.count = odd ? darts : 0;
        c->work += darts;
    }
    c->work += c->darts.count + search.work;
    pg_release(c->cx, mark);
}

/* Whether the walk has the lowest edge that it does not share with the best, which is as long. */
static bool wins_tie(const pg_between *b)
{
    pg_context *cx = b->corridor.cx;
    const pg_mark mark = pg_take_mark(cx);
    uint32_t count, i = 0;
    const uint64_t *ours = edges_of(cx, &b->walk, &count), *theirs = edges_of(cx, &b->best, &count);
    while (i + 1 < count && ours[i] == theirs[i])
        i++;
    const bool wins = ours[i] < theirs[i];
    pg_release(cx, mark);
    return wins;
}

/* Takes the shortest odd cycle through a link within the corridor, if that beats the best. The link is
 * `alone` if the corridor begins and ends at no other. */
static void try_corridor(pg_between *b, pg_dart link, bool alone)
{
    const pg_corridor *c = &b->corridor;
    b->walk.count = 0;
    if (!alone || !follow_corridor(b))
        search_corridor(b, link);
    pg_length length = 0;
    for (size_t i = 0; i < b->walk.count; i++)
        length += pg_edge_length(c->network, b->walk.at[i] / 2);
    if (length > 0 && (length < b->length || (length == b->length && (b->best.count == 0 || wins_tie(b))))) {
        const pg_dart_list spare = b->best;
        b->best = b->walk;
        b->walk = spare;
        b->length = length;
    }
}

/* Links may share vertices, so they must become ordinary again all together. */
static void set_roles(const pg_corridor *c, const pg_dart_list *links, uint8_t role)
{
    for (const pg_dart *d = links->at; d < links->at + links->count; d++) {
        c->role[*d / 2] = role;
        c->at_link[c->network->tail[*d]] = c->at_link[c->network->tail[*d ^ 1]] = role != PG_ORDINARY;
    }
}

/* Moves the links at which the corridor begins or ends to the end of the list, and drops them from its count.
 * The others keep their order. All links are banned, before and after. */
static pg_darts take_reached_links(pg_between *b, pg_dart_list *links)
{
    pg_corridor *c = &b->corridor;
    for (size_t i = 0; i < c->darts.count; i++)
        if (c->role[c->darts.at[i] / 2] == PG_BANNED)
            c->role[c->darts.at[i] / 2] = PG_LINK;
    const size_t count = links->count;
    links->count = 0;
    for (size_t i = 0; i < count; i++) {
        const pg_dart link = links->at[i];
        if (c->role[link / 2] == PG_BANNED) {
            links->at[i] = links->at[links->count];
            links->at[links->count++] = link;
        }
        c->role[link / 2] = PG_BANNED;
    }
    return (pg_darts){links->at + links->count, (uint32_t)(count - links->count)};
}

static bool can_go_on(const pg_between *b)
{
    return b->corridor.work <= b->most_work;
}

/* Searches from each of some links by itself, and leaves it banned. */
static void search_each(pg_between *b, pg_darts reached)
{
    pg_corridor *c = &b->corridor;
    for (const pg_dart *link = reached.dart; link < reached.dart + reached.count && can_go_on(b); link++) {
        c->role[*link / 2] = PG_BANNED;
        if (pg_find_corridor(c, (pg_darts){link, 1}, b->length >> 32, false).found)
            try_corridor(b, *link, true);
    }
}

static pg_outcome search_all(pg_between *b, pg_dart_list links, bool three_links)
{
    return pg_find_corridor(&b->corridor, (pg_darts){links.at, (uint32_t)links.count}, b->length >> 32,
                            three_links);
}

/* Finds the best of the cycles with one link, and returns a lower bound on the weight of the others. */
static pg_weight find_with_one_link(pg_between *b, pg_dart_list all)
{
    pg_weight three_links = PG_ENDLESS;
    pg_dart_list pending[MOST_HALVINGS + 1];
    pending[0] = all;
    for (size_t waiting = 1; waiting > 0 && can_go_on(b);) {
        pg_dart_list links = pending[--waiting];
        const bool only = links.count == 1;
        const pg_outcome outcome = search_all(b, links, false);
        if (!outcome.found)
            continue;
        three_links = PG_MIN(three_links, outcome.three_links);
        const pg_darts reached = take_reached_links(b, &links);
        for (uint32_t i = 0; i < reached.count && can_go_on(b); i++)
            try_corridor(b, reached.dart[i], reached.count == 1);
        if (only || (b->best.count > 0 && b->length >> 32 < outcome.beyond))
            continue;
        search_each(b, reached);
        const size_t half = links.count / 2;
        if (links.count > 0)
            pending[waiting++] = (pg_dart_list){.at = links.at + half, .count = links.count - half};
        if (half > 0)
            pending[waiting++] = (pg_dart_list){.at = links.at, .count = half};
    }
    return three_links;
}

static void find_with_three_links(pg_between *b, pg_dart_list links)
{
    while (links.count >= 3 && can_go_on(b) && search_all(b, links, true).found) {
        const pg_dart_list all = links;
        const pg_darts reached = take_reached_links(b, &links);
        set_roles(&b->corridor, &all, PG_LINK);
        search_each(b, reached);
        set_roles(&b->corridor, &links, PG_BANNED);
    }
}

bool pg_find_between(pg_between *b, pg_dart_list *links, pg_length limit, uint64_t most_work)
{
    b->length = limit;
    b->most_work = most_work;
    b->best.count = 0;
    b->corridor.long_path = links->count >= MANY_LINKS;
    set_roles(&b->corridor, links, PG_BANNED);
    const pg_weight three_links = find_with_one_link(b, *links);
    if (three_links <= b->length >> 32)
        find_with_three_links(b, *links);
    set_roles(&b->corridor, links, PG_ORDINARY);
    return can_go_on(b);
}
