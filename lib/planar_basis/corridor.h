/* Bidirectional Dijkstra between the two sides of some links, which finds where the lightest cycles run.
 *
 * The links are the edges that a path from one face to another crosses, so a cycle separates the two faces
 * just if it has an odd number of links. A search therefore goes by states: a vertex and a parity.
 *
 * It is built for speed, and is only a filter. It ignores the count of edges, rounds weights down where they
 * do not fit 32 bits, and settles no tie. It returns the corridor: edges among which every lightest path
 * lies. Mostly that is a single path. */
#ifndef PG_PLANAR_BASIS_CORRIDOR_H
#define PG_PLANAR_BASIS_CORRIDOR_H

#include "lib/planar_basis/webs.h"
#include "lib/planar_basis/zones.h"

/* What an edge is to the searches. */
enum { PG_ORDINARY, PG_LINK, PG_BANNED };

typedef uint32_t pg_distance;
typedef PG_LIST(pg_dart) pg_dart_list;

/* A state as one end sees it: twice the state, plus the end. */
typedef uint32_t pg_label;

/* A way to a label that was as near as any before it. */
typedef struct {
    pg_label from, to;
    pg_dart dart;
    pg_distance distance;
} pg_arrival;

/* The search from one end. Its entries are distances above labels. */
typedef struct {
    pg_word_heap heap;
    PG_LIST(uint64_t) queue;       /* of those reached by edges of the lightest weight, which come in order */
    size_t taken;                  /* from the queue */
    uint64_t next;                 /* the entry to be scanned next */
    pg_vertex vertex;              /* of that */
    const pg_arc *arcs, *last_arc; /* of that */
    uint64_t done, work;           /* the steps without that scan, and with it */
    bool inverted;                 /* it counts heights from the top down */
    uint32_t lowest, highest;      /* of the heights, as it counts them, from which the other end sets out */
} pg_frontier;

/* One thread's workspace. Its lists are made as they are needed. */
typedef struct {
    pg_context *cx;
    const pg_network *network;
    pg_webs webs;
    uint8_t *role;         /* per edge */
    bool *at_link;         /* per vertex, whether any of its edges may not be ordinary */
    pg_distance *distance; /* per label */
    pg_fence fence;
    uint64_t work;      /* arcs scanned so far */
    pg_dart_list darts; /* the corridor, each dart in the cycle's direction; some may stand twice */
    /* Whether every label was scanned after all its tight arrivals, as it is unless an edge weighs next to
     * nothing. If not, the corridor is all that the search has seen. */
    bool in_order;
    pg_frontier end[2];
    PG_LIST(pg_arrival) arrivals;
    PG_LIST(pg_label) meetings; /* of states that both ends have reached within the limit */
    int shift;                  /* of the weights, to the right */
    pg_distance least, limit;   /* of the paths found, and of those sought */
    pg_distance queued;         /* the lightest weight */
    bool tilted, thrice;
} pg_corridor;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_webs webs);

/* Links become ordinary again all together. */
static inline void pg_set_role(const pg_corridor *corridor, pg_dart d, uint8_t role)
{
    const pg_vertex *tail = corridor->network->tail;
    corridor->role[d / 2] = role;
    corridor->at_link[tail[d]] = corridor->at_link[tail[d ^ 1]] = role != PG_ORDINARY;
}

/* What a search proves, if it finds a path, of the cycles that it stands for. */
typedef struct {
    bool found;
    pg_weight beyond; /* a lighter cycle with just one of the darts is in the corridor */
    pg_weight thrice; /* no cycle with three of the darts or more is lighter */
} pg_outcome;

/* Looks for the lightest paths from the head of one of the darts, which must be banned, on to the tail of
 * one, over an even number of links. It finds none that could not be part of an odd cycle of weight `limit`
 * or less; with `thrice`, of one with three of the darts or more. */
pg_outcome pg_find_corridor(pg_corridor *corridor, pg_darts from, pg_weight limit, bool thrice);

#endif
