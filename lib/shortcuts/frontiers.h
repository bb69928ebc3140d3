/* Bidirectional Dijkstra, which finds a corridor. The end that has done less work grows next, not the one
 * with the smaller radius. So an end that falls into an area of light edges, or meets a hub, waits while the
 * other finishes.
 *
 * This is the inner loop of the pairs. With numbers that hold any weight it is slower and needs twice the
 * memory, so it is compiled twice: by narrow.c for distances of 32 bits, and by wide.c for any. */
#ifndef PG_SHORTCUTS_FRONTIERS_H
#define PG_SHORTCUTS_FRONTIERS_H

#include "lib/shortcuts/corridor.h"

/* A word holds a distance above 32 other bits. A narrow search cuts larger weights to 32 bits, which leaves
 * them beyond its limit. */
#ifdef PG_WIDE_DISTANCES
typedef pg_weight word;
typedef pg_wide_heap word_heap;
#define heap_push pg_wide_push
#define heap_pop pg_wide_pop
#define weight_of(network, e) (pg_edge_length(network, e) >> 32)
#else
typedef uint64_t word;
typedef pg_word_heap word_heap;
#define heap_push pg_word_push
#define heap_pop pg_word_pop
#define weight_of(network, e) ((word)(network)->small_weight[e])
#endif

enum {
    LEAD = 4,     /* Changing ends takes time, so an end goes on until it is ahead by one step in so many. */
    AT_ONCE = 32, /* So many arcs are tested in one pass. */

    /* A label is a vertex as one end sees it. Below its distance it has the dart by which that was reached,
       and flags. */
    DART = (1 << 29) - 1,
    AT_START = 1 << 29, /* There is no such dart. */
    TIED = 1 << 30,     /* Other darts reach it at the same distance. */
};

static const uint32_t IN_CORRIDOR = (uint32_t)1 << 31;
static const word UNREACHED = ~(word)0, FAR = ~(word)0 >> 32;

/* The search from one end. Its entries have a vertex below its distance. */
typedef struct {
    word_heap heap;
    PG_LIST(word) queue; /* Entries made by edges of the lightest weight come in order, and need no heap. */
    size_t taken;        /* So many have left the queue. */
    word next;           /* The entry to be scanned next, whose distance is the radius; or UNREACHED. */
    uint64_t done, work; /* The steps without that scan, and with it. */
} frontier;

typedef struct {
    word *label; /* Per vertex, one for each end. */
    frontier end[2];
    PG_LIST(uint32_t) reached;  /* The labels that are not UNREACHED. */
    PG_LIST(uint32_t) meetings; /* The labels at which the two ends have met within the limit. */
    word limit;                 /* It falls as paths are found. */
    bool keeps_limit;           /* Then it does not fall, and no meetings are listed. */
} searcher;

static searcher *new_searcher(const pg_corridor *c)
{
    searcher *const s = PG_ZEROS(c->cx, searcher, 1);
    s->label = PG_NONES(c->cx, word, 2 * c->network->vertex_count);
    return s;
}

/* Offers a label a new value, which it takes if that has a shorter distance. */
static inline __attribute__((always_inline)) void arrive(pg_context *cx, searcher *s, frontier *end,
                                                         uint32_t to, word value, bool by_lightest_edge)
{
    const word distance = value >> 32, through = distance + (s->label[to ^ 1] >> 32);
    if (distance >= s->label[to] >> 32) {
        s->label[to] |= distance == s->label[to] >> 32 ? TIED : 0;
        return;
    }
    s->label[to] = value;
    PG_PUSH(cx, s->reached, to);
    if (through <= s->limit && !s->keeps_limit) {
        s->limit = through;
        PG_PUSH(cx, s->meetings, to);
    }
    if (by_lightest_edge)
        PG_PUSH(cx, end->queue, distance << 32 | to / 2);
    else
        heap_push(cx, &end->heap, distance << 32 | to / 2);
}

/* Takes the nearest entry out of a frontier, passing over those whose labels have come nearer since. */
static inline __attribute__((always_inline)) void advance(const pg_network *network, const word *labels,
                                                          frontier *end)
{
    word next;
    do {
        next = end->taken < end->queue.count ? end->queue.at[end->taken] : UNREACHED;
        if (end->heap.count > 0 && end->heap.at[0] < next) {
            next = heap_pop(&end->heap);
        } else if (next != UNREACHED) {
            end->taken++;
        } else {
            end->next = UNREACHED;
            return;
        }
    } while (next >> 32 != labels[2 * (pg_vertex)next] >> 32);
    end->next = next;
    end->work += network->first[(pg_vertex)next + 1] - network->first[(pg_vertex)next] + 1;
}

/* Returns a lower bound on the rest of the way, from a vertex of this potential to where the other end set
 * out. */
static inline uint64_t bound_from(const pg_corridor *c, const pg_end *end, uint32_t potential)
{
    const uint32_t up = PG_MAX(potential, end->lowest) - potential;
    return (uint64_t)up + (c->reduced ? up : potential - PG_MIN(potential, end->highest));
}

static inline bool is_allowed(const pg_corridor *c, pg_edge e, bool on_border)
{
    return !c->banned[e] && !(on_border && pg_is_out_of_scope(&c->scope, e));
}

/* Returns the weight of an arc, reduced if the search is so. The search is `guided` if there are potentials.
 */
static inline word step_of(const pg_corridor *c, uint32_t side, pg_vertex tail, pg_neighbour arc, bool guided)
{
    const word weight = weight_of(c->network, arc.dart / 2);
    return guided && c->reduced
               ? weight + pg_potential_for(c, side, arc.head) - pg_potential_for(c, side, tail)
               : weight;
}

/* Follows the arcs of an end's next vertex. Which of them are of use is hard for the processor to predict, so
 * a first pass without branches picks those out, a few dozen at a time. */
static inline __attribute__((always_inline)) void scan(const pg_corridor *c, searcher *s, uint32_t side,
                                                       word other_radius, bool guided)
{
    const pg_network *const network = c->network;
    const word *const ours = s->label + side, *const theirs = s->label + !side,
                      radius = s->end[side].next >> 32;
    const pg_vertex v = (pg_vertex)s->end[side].next;
    const bool on_border = c->scope.zones->on_border[v];
    const pg_neighbour *arc = network->arc + network->first[v], *const last =
                                                                    network->arc + network->first[v + 1];
    do {
        struct {
            word onward;
            pg_neighbour arc;
        } useful[AT_ONCE];
        size_t count = 0;
        for (const pg_neighbour *const stop = last - arc > AT_ONCE ? arc + AT_ONCE : last; arc < stop;
             arc++) {
            const word onward = radius + step_of(c, side, v, *arc, guided);
            word rest = PG_MIN(theirs[2 * (size_t)arc->head] >> 32, other_radius);
            if (guided)
                rest = PG_MAX(rest, bound_from(c, &c->end[side], pg_potential_for(c, side, arc->head)));
            useful[count].onward = onward;
            useful[count].arc = *arc;
            count += (onward <= ours[2 * (size_t)arc->head] >> 32) & (onward + rest <= s->limit);
        }
        for (size_t i = 0; i < count; i++) {
            const pg_neighbour to = useful[i].arc;
            /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): the first `count` are set */
            if (!is_allowed(c, to.dart / 2, on_border))
                continue;
            __builtin_prefetch(&network->arc[network->first[to.head] + 1]);
            arrive(c->cx, s, &s->end[side], 2 * to.head + side, useful[i].onward << 32 | to.dart,
                   guided && useful[i].onward - radius == c->landmark.lightest);
        }
    } while (arc < last);
}

static inline word least_step_of(const pg_corridor *c)
{
    return (word)PG_MIN(c->least_step, FAR);
}

/* A path that is still unknown has an edge of which neither end has been scanned. */
static inline bool may_find_more(const pg_corridor *c, const searcher *s)
{
    return (s->end[0].next >> 32) + least_step_of(c) + (s->end[1].next >> 32) <= s->limit;
}

static inline __attribute__((always_inline)) void grow(const pg_corridor *c, searcher *s, bool guided)
{
    while (may_find_more(c, s)) {
        const uint32_t side = s->end[1].work < s->end[0].work;
        frontier *const end = &s->end[side];
        const word other_radius = s->end[!side].next >> 32, rest = other_radius + least_step_of(c);
        const uint64_t most = s->end[!side].work + s->end[!side].work / LEAD;
        do {
            scan(c, s, side, other_radius, guided);
            end->done = end->work;
            advance(c->network, s->label + side, end);
        } while (end->work <= most && (end->next >> 32) + rest <= s->limit);
    }
}

/* Puts a dart in the corridor, in the paths' direction, and has the label at its tail traced back in turn. */
static inline void trace_dart(pg_corridor *c, searcher *s, pg_dart d, uint32_t side)
{
    PG_PUSH(c->cx, c->darts, d ^ side);
    PG_PUSH(c->cx, s->meetings, 2 * c->network->tail[d] + side);
}

/* Traces all the darts that reach a label at its distance. */
static void trace_ties(pg_corridor *c, searcher *s, uint32_t to)
{
    const pg_network *const network = c->network;
    const pg_vertex v = to / 2;
    const uint32_t side = to % 2;
    for (const pg_neighbour *arc = network->arc + network->first[v];
         arc < network->arc + network->first[v + 1]; arc++) {
        const pg_neighbour towards = {arc->dart ^ 1, v};
        const word distance =
            (s->label[2 * arc->head + side] >> 32) + step_of(c, side, arc->head, towards, true);
        if (distance == s->label[to] >> 32 && is_allowed(c, arc->dart / 2, true))
            trace_dart(c, s, arc->dart ^ 1, side);
    }
    c->work += network->first[v + 1] - network->first[v];
}

/* Lists the corridor, by going back to both ends from each meeting on a lightest path. The list of meetings
 * serves as the stack of labels to go back from. */
static void trace_back(pg_corridor *c, searcher *s)
{
    word *const label = s->label;
    size_t count = 0;
    for (size_t i = 0; i < s->meetings.count; i++)
        if ((label[s->meetings.at[i]] >> 32) + (label[s->meetings.at[i] ^ 1] >> 32) == s->limit)
            s->meetings.at[count++] = s->meetings.at[i];
    s->meetings.count = count;
    for (size_t i = 0; i < count; i++)
        PG_PUSH(c->cx, s->meetings, s->meetings.at[i] ^ 1);
    while (s->meetings.count > 0) {
        const uint32_t at = s->meetings.at[--s->meetings.count], flags = (uint32_t)label[at];
        if (flags & IN_CORRIDOR)
            continue;
        label[at] |= IN_CORRIDOR;
        if (flags & TIED)
            trace_ties(c, s, at);
        else if (!(flags & AT_START))
            trace_dart(c, s, flags & DART, at % 2);
    }
    for (uint32_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < c->end[side].starts.count; i++) {
            const pg_start *const start = &c->end[side].starts.at[i];
            const word at_start = label[2 * start->vertex + side];
            if ((at_start & IN_CORRIDOR) && at_start != UNREACHED && at_start >> 32 == start->cost)
                PG_PUSH(c->cx, c->darts, start->dart);
        }
    }
}

static bool is_within_limit(const searcher *s, pg_vertex v)
{
    return (s->label[2 * v] >> 32) + (s->label[2 * v + 1] >> 32) <= s->limit;
}

/* Lets each end go on through what the other has reached, for as long as that leads to paths within the
 * limit. Then lists the darts that leave the vertices of those paths, and drops the starts that are not among
 * the vertices. */
static void list_border(pg_corridor *c, searcher *s)
{
    const pg_network *const network = c->network;
    for (uint32_t side = 0; side < 2; side++) {
        for (frontier *const end = &s->end[side]; end->next != UNREACHED;
             advance(network, s->label + side, end))
            scan(c, s, side, s->end[!side].next >> 32, c->landmark.potential != NULL);
        s->end[side].done = s->end[side].work;
    }
    for (const uint32_t *at = s->reached.at; at < s->reached.at + s->reached.count; at++) {
        if (*at % 2 == 1 || !is_within_limit(s, *at / 2) || (s->label[*at] & IN_CORRIDOR))
            continue;
        s->label[*at] |= IN_CORRIDOR;
        for (uint32_t k = network->first[*at / 2]; k < network->first[*at / 2 + 1]; k++)
            if (!is_within_limit(s, network->arc[k].head))
                PG_PUSH(c->cx, c->darts, network->arc[k].dart);
    }
    size_t count = 0;
    for (size_t i = 0; i < c->end[0].starts.count; i++)
        if (is_within_limit(s, c->end[0].starts.at[i].vertex) &&
            is_within_limit(s, c->end[1].starts.at[i].vertex))
            c->end[0].starts.at[count++] = c->end[0].starts.at[i];
    c->end[0].starts.count = count;
}

static void set_out(const pg_corridor *c, searcher *s, uint32_t side)
{
    frontier *const end = &s->end[side];
    end->heap.count = end->queue.count = end->taken = end->work = end->done = 0;
    for (size_t i = 0; i < c->end[side].starts.count; i++) {
        const pg_start *const start = &c->end[side].starts.at[i];
        const uint32_t to = 2 * start->vertex + side;
        if (start->cost <= s->limit)
            arrive(c->cx, s, end, to, (word)start->cost << 32 | AT_START, false);
    }
    advance(c->network, s->label + side, end);
}

/* Returns whether there is a path within *limit, which then becomes the weight of the lightest. */
static bool search(pg_corridor *c, searcher *s, pg_weight *limit)
{
    s->limit = (word)*limit;
    s->keeps_limit = c->wants_border;
    c->darts.count = s->meetings.count = s->reached.count = 0;
    set_out(c, s, 0);
    set_out(c, s, 1);
    if (c->landmark.potential)
        grow(c, s, true);
    else
        grow(c, s, false);
    if (c->wants_border)
        list_border(c, s);
    c->work += s->end[0].done + s->end[1].done + c->end[0].starts.count;
    const bool found = s->meetings.count > 0;
    if (found)
        trace_back(c, s);
    for (size_t i = 0; i < s->reached.count; i++)
        s->label[s->reached.at[i]] = UNREACHED;
    *limit = s->limit;
    return found;
}

#endif
