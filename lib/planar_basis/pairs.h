/* Which pairs of faces are searched, and in what order.
 *
 * A face is open while it shares its region with another. Each open face but the longest of its region gets a
 * longer one for its partner, so that the cycle between the two is often its own boundary. Short faces go
 * first, because the cycles that they find confine the wider searches of the long ones. */
#ifndef PG_PLANAR_BASIS_PAIRS_H
#define PG_PLANAR_BASIS_PAIRS_H

#include "lib/planar_basis/between.h"

typedef struct {
    const pg_regions *regions;
    pg_face *face; /* The open ones, in the order of their darts. */
    pg_face *due;  /* Those that take their turn in the next round. */
    uint32_t count, due_count;
    uint32_t *region; /* Per face, its region when it was last open. */
    pg_face *longest; /* Per region; PG_NONE between calls. */
} pg_open_faces;

pg_open_faces pg_open_faces_of(pg_context *cx, const pg_regions *regions);

/* Catches up with the regions. O(log n) for each face that was open. */
void pg_update_open_faces(pg_context *cx, pg_open_faces *open);

/* A total order of the faces. */
static inline bool pg_is_longer(const pg_map *map, pg_face f, pg_face than)
{
    const pg_length ours = map->boundary[f], theirs = map->boundary[than];
    return ours != theirs ? ours > theirs : f > than;
}

/* Returns, per edge, what it costs a path between partners to cross it. */
const float *pg_crossing_costs(pg_context *cx, const pg_map *map);

typedef struct {
    uint32_t cost; /* The bits of a float, which sort as it does; PG_NONE between searches. */
    pg_dart dart;  /* The one crossed on the way here, of the face before. */
} pg_dual_label;

/* One thread's workspace. */
typedef struct {
    const pg_open_faces *open;
    const float *cost;
    pg_dual_label *label; /* Per face. */
    pg_word_heap heap;
    PG_LIST(pg_face) reached;
    pg_dart_list links; /* The result, as pg_find_between takes it. */
} pg_partner_search;

/* Finds a path from f to its partner, and returns the steps that this took. */
uint64_t pg_find_partner(pg_context *cx, pg_partner_search *search, pg_face f, pg_scope scope);

#endif
