/* The shortest cycle between two faces, in the total order of lib/paths/paths.h.
 *
 * The links are the edges that some path from one face to the other crosses. A cycle separates the two faces
 * just if it has an odd number of links. */
#ifndef PG_PLANAR_BASIS_BETWEEN_H
#define PG_PLANAR_BASIS_BETWEEN_H

#include "lib/planar_basis/regions.h"

/* A zone is a region as it was when a snapshot was last taken. Zones are numbered in preorder, so those
 * inside a cycle are an interval. A cycle round a single face confines no search, and makes no zone. */
typedef uint32_t pg_zone;

typedef struct {
    const pg_face *face; /* The map's. */
    pg_zone *of_face;
    pg_zone *above;  /* Per edge, the lowest common ancestor of its two zones. */
    bool *on_border; /* Per vertex, whether its faces are in different zones. */
    uint32_t *size;  /* Per zone, of its subtree. */
} pg_zones;

/* The first only allocates, and the second takes a snapshot in O(n + m). */
pg_zones pg_zones_for(pg_context *cx, const pg_map *map);
void pg_update_zones(pg_context *cx, const pg_regions *regions, pg_zones *zones);

static inline pg_zone pg_zone_beside(const pg_zones *zones, pg_dart d)
{
    return zones->of_face[zones->face[d]];
}

/* Confines a search to one zone. The basis is nested, so the cycle between two faces of a region stays within
 * that region, and an older snapshot is only wider. */
typedef struct {
    const pg_zones *zones;
    pg_zone zone;
    uint32_t size;
} pg_scope;

/* An edge touches the zones on the tree path between its two sides, and no others. */
static inline bool pg_is_out_of_scope(const pg_scope *scope, pg_edge e)
{
    const pg_zone side[2] = {pg_zone_beside(scope->zones, 2 * e), pg_zone_beside(scope->zones, 2 * e + 1)};
    return (PG_MIN(side[0] - scope->zone, side[1] - scope->zone) >= scope->size) |
           (scope->zones->above[e] > scope->zone);
}

enum { PG_TOP_POTENTIAL = 1 << 28 }; /* Potentials stop here, so that sums of them fit 32 bits. */

/* Lower bounds from a landmark. No path weighs less than the difference in potential of its ends. */
typedef struct {
    pg_weight lightest;        /* Of the edges that weigh anything. */
    const uint32_t *potential; /* Per vertex; NULL where it would not pay. */
} pg_landmark;

/* O((n + m) log n). */
pg_landmark pg_landmark_of(pg_context *cx, const pg_network *network);

/* What an edge is to the searches. */
enum { PG_ORDINARY, PG_LINK, PG_BANNED };

typedef uint32_t pg_distance;

#define PG_FAR ((pg_distance)INT32_MAX)

typedef PG_LIST(pg_dart) pg_dart_list;

/* A vertex, the parity of the links crossed on the way to it, and in the lowest bit the end that searches. */
typedef uint32_t pg_label;

/* A way to a label that was as near as any before it. */
typedef struct {
    pg_label from, to;
    pg_dart dart;
    pg_distance distance;
} pg_arrival;

/* The search from one end. Its entries are words with a distance above a label. */
typedef struct {
    pg_word_heap heap;
    PG_LIST(uint64_t) queue; /* The entries made by edges of the lightest weight, which come in order. */
    size_t taken;            /* So many have left the queue. */
    uint64_t next;           /* The entry to be scanned next, */
    pg_vertex vertex;        /* its vertex, */
    const pg_neighbour *arcs, *last_arc; /* and its arcs. */
    uint64_t done, work;                 /* The steps without that scan, and with it. */
    bool inverted;                       /* This end counts potentials from the top down. */
    uint32_t lowest, highest; /* The potentials at which the other end starts, as this one counts. */
} pg_frontier;

/* One thread's bidirectional search. Its result is a corridor: edges among which every lightest path lies. */
typedef struct {
    pg_context *cx;
    const pg_network *network;
    pg_landmark landmark;
    uint8_t *role;         /* Per edge. */
    bool *at_link;         /* Per vertex, whether any of its edges may not be ordinary. */
    pg_distance *distance; /* Per label. All are PG_FAR between searches, when others may borrow them. */
    pg_scope scope;
    bool long_path;     /* The pair has many links, which makes even a search from one of them wide. */
    uint64_t work;      /* The arcs scanned so far. */
    pg_dart_list darts; /* The corridor, each dart in the cycle's direction; some may stand twice. */
    /* Whether every label was scanned after all its tight arrivals, as it is unless an edge weighs next to
     * nothing. If not, the corridor is all that the search has seen. */
    bool in_order;
    pg_frontier end[2];
    PG_LIST(pg_arrival) arrivals;
    PG_LIST(pg_label) meetings; /* Where both ends have come within the limit. */
    int shift;                  /* Weights are divided by two to this power. */
    pg_distance least, limit;   /* Of the paths found, and of those sought. */
    pg_distance lightest;
    bool reduced;     /* Weights are reduced by the potentials, as in A*. */
    bool three_links; /* The cycle is to have three of the starting darts or more. */
} pg_corridor;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_landmark landmark);

/* What a search proves, if it finds a path, of the cycles that it stands for. */
typedef struct {
    bool found;
    pg_weight beyond;      /* A lighter cycle with just one of the darts is in the corridor. */
    pg_weight three_links; /* No cycle with three of the darts or more is lighter. */
} pg_outcome;

/* Looks for the lightest paths from the head of one of the darts, which must be banned, on to the tail of
 * one, over an even number of links. It finds none that could not be part of an odd cycle of weight `limit`
 * or less; with `three_links`, of one with three of the darts or more. */
pg_outcome pg_find_corridor(pg_corridor *corridor, pg_darts from, pg_weight limit, bool three_links);

/* One thread's workspace. */
typedef struct {
    pg_corridor corridor;
    pg_dart_list best; /* The result, in order round it, */
    pg_length length;  /* and its length. */
    pg_dart_list walk;
    uint64_t most_work;
} pg_between;

/* Takes the links, each with the earlier face on its right, and reorders them. Some cycle between the faces
 * must be no longer than `limit`. Returns false if the corridor's work passes `most_work` first. */
bool pg_find_between(pg_between *between, pg_dart_list *links, pg_length limit, uint64_t most_work);

#endif
