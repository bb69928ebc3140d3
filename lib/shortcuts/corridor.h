/* A fast search for lightest paths. It compares weights only and settles no ties, so its result is a
 * corridor: a set of edges that holds every lightest path. Mostly the corridor is a single path. */
#ifndef PG_SHORTCUTS_CORRIDOR_H
#define PG_SHORTCUTS_CORRIDOR_H

#include "lib/shortcuts/zones.h"

enum { PG_TOP_POTENTIAL = 1 << 28 }; /* Potentials stop here, so that sums of them fit 32 bits. */

/* Lower bounds from a landmark. No path weighs less than the difference in potential of its ends. */
typedef struct {
    pg_weight lightest;        /* The least weight of an edge, 0 aside. */
    bool has_zeros;            /* Some edge weighs 0. */
    const uint32_t *potential; /* Per vertex; NULL where it would not pay. */
} pg_landmark;

/* O((n + m) log n). */
pg_landmark pg_landmark_of(pg_context *cx, const pg_network *network);

typedef PG_LIST(pg_dart) pg_dart_list;

/* A vertex from which an end of the search sets out, having paid for its share of a dart. */
typedef struct {
    pg_weight cost;
    pg_vertex vertex;
    pg_dart dart;
} pg_start;

/* End 0 sets out from the heads of some darts, and end 1 from the tails of the same or others. */
typedef struct {
    PG_LIST(pg_start) starts;
    bool inverted; /* This end counts potentials from the top down. */
    uint32_t lowest,
        highest; /* The range of potentials at which the other end sets out, as this one counts. */
} pg_end;

/* One thread's workspace. */
typedef struct {
    pg_context *cx;
    const pg_network *network;
    pg_landmark landmark;
    pg_weight least_step; /* No edge is lighter. */

    /* The caller sets these. */
    pg_scope scope;
    bool *banned;    /* Per edge, whether the search must not follow it. */
    bool many_links; /* The faces are far apart, so that even a search from one dart may be wide. */

    /* These are the results. */
    uint64_t work;      /* The steps of all searches so far. */
    pg_dart_list darts; /* The corridor, each dart in the paths' direction; some may stand twice. */

    pg_end end[2];
    bool reduced;        /* Weights are reduced by the potentials, as in A*. */
    bool wants_border;   /* The search is that of pg_find_border. */
    void *narrow, *wide; /* The workspaces of the two searches. */
    uint64_t *spare; /* Per vertex, a word to borrow between searches. It is UINT64_MAX before and after. */
} pg_corridor;

pg_corridor pg_corridor_in(pg_context *cx, const pg_network *network, pg_landmark landmark);

static inline uint32_t pg_potential_for(const pg_corridor *corridor, uint32_t end, pg_vertex v)
{
    const uint32_t potential = corridor->landmark.potential[v];
    return corridor->end[end].inverted ? PG_TOP_POTENTIAL - potential : potential;
}

/* These two search from the ends' starts. They return whether there is a path within *limit, which then
 * becomes the weight of the lightest. The first takes limits up to PG_NARROW_LIMIT, and needs
 * pg_prepare_narrow once. */
enum { PG_NARROW_LIMIT = INT32_MAX };
bool pg_search_narrow(pg_corridor *corridor, pg_weight *limit);
bool pg_search_wide(pg_corridor *corridor, pg_weight *limit);
void pg_prepare_narrow(pg_corridor *corridor);

/* What a search has proved about the cycles through its darts. */
typedef struct {
    bool found;            /* If not, none is within the limit. */
    pg_weight one_link;    /* No cycle with one of the darts is lighter, and any that weighs this is in the
                              corridor. */
    pg_weight three_links; /* No cycle with three of them or more is lighter. */
} pg_bounds;

/* Looks for the lightest paths from the head of one of the links, which must be banned and in scope, to the
 * tail of the same or another. The corridor includes the links at which those paths begin and end. */
pg_bounds pg_search_round_links(pg_corridor *corridor, pg_darts links, pg_weight limit);

/* Finds the vertices of all such paths within the limit, not only of the lightest, and lists the darts that
 * leave them in place of a corridor. Drops the links that are on none of the paths. */
void pg_find_border(pg_corridor *corridor, pg_dart_list *links, pg_weight limit);

/* Looks for the lightest paths from the head of one dart to the tail of another, and includes both darts. */
void pg_search_between_darts(pg_corridor *corridor, pg_dart from, pg_dart to);

/* These settle the ties in the latest corridor, by the total order of lib/paths/paths.h, and write the darts
 * of the winner to `walk`. The first finds the shortest cycle through a link that has an odd number of banned
 * edges and is within the limit, and leaves the walk empty if there is none. The link is `alone` if the
 * corridor has no other. The second finds the shortest path from the head of one dart to the tail of another.
 */
void pg_cycle_in_corridor(pg_corridor *corridor, pg_dart link, bool alone, pg_length limit,
                          pg_dart_list *walk);
void pg_path_in_corridor(pg_corridor *corridor, pg_dart from, pg_dart to, pg_dart_list *walk);

/* Of two cycles of one length, whether the first comes earlier in that order. */
bool pg_wins_tie(pg_context *cx, const pg_dart_list *cycle, const pg_dart_list *other);

#endif
