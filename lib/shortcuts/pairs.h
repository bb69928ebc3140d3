/* Which pairs of faces are searched, and in what order.
 *
 * A face is open while it shares its region with another. Each open face but the longest of its region gets a
 * longer one for its partner, so that the cycle between the two is often its own boundary. Short faces go
 * first, because the cycles that they find confine the wider searches of the long ones. */
#ifndef PG_SHORTCUTS_PAIRS_H
#define PG_SHORTCUTS_PAIRS_H

#include "lib/shortcuts/between.h"

typedef struct {
    const pg_regions *regions;
    pg_face *face; /* The open ones, in the order of their darts. */
    pg_face *due;  /* Those that take their turn in the next round. */
    uint32_t count, due_count;
    uint64_t *is_open; /* A bit per face. */
    uint32_t *region;  /* Per face, its region when it was last open. */
} pg_open_faces;

pg_open_faces pg_open_faces_of(pg_context *cx, const pg_regions *regions);

/* Catches up with the regions. O(log n) for each face that was open. */
void pg_update_open_faces(pg_context *cx, pg_open_faces *open);

/* A total order of the faces. */
static inline bool pg_is_longer(const pg_map *map, pg_face f, pg_face than)
{
    const pg_rough_weight ours = map->boundary[f], theirs = map->boundary[than];
    return ours != theirs ? ours > theirs : f > than;
}

/* Returns, per edge, a grade that grows by two where the weight doubles. */
const uint8_t *pg_grade_edges(pg_context *cx, const pg_network *network);

enum { PG_BUCKETS = 64 }; /* A word has a bit for each, and no crossing costs as much. */

/* One thread's workspace. */
typedef struct {
    const pg_open_faces *open;
    const uint8_t *grade;
    uint64_t *is_reached; /* A bit per face; clear between searches. */
    /* These have, for each face, the dart that is crossed on the way to it, which belongs to the face before.
     */
    pg_dart_list reached, bucket[PG_BUCKETS];
    uint64_t filled;    /* A bit for each bucket that is not empty. */
    pg_dart_list links; /* The result, as pg_find_between takes it. */
} pg_partner_search;

/* Finds a path from f, whose boundary has that weight, to its partner. Returns the steps that this took. */
uint64_t pg_find_partner(pg_context *cx, pg_partner_search *search, pg_face f, pg_weight boundary,
                         pg_scope scope);

#endif
