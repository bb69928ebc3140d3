/* The faces that the pairs have yet to separate, and whose turn it is.
 *
 * A face is open while it shares its region with another. Each open face but the longest of its region is
 * paired with a longer one, so that the cycle between the two is often its own boundary. Short faces go
 * first: the cycles that they find confine the wider searches of the long ones. */
#ifndef PG_PLANAR_BASIS_OPEN_H
#define PG_PLANAR_BASIS_OPEN_H

#include "lib/planar_basis/regions.h"

typedef struct {
    const pg_regions *regions;
    pg_face *face; /* the open ones, in the order of their darts */
    pg_face *due;  /* the shorter ones of those that have a longer one in their region */
    uint32_t count, due_count;
    uint32_t *region; /* per face, its region when it was last open */
    pg_face *longest; /* per region; PG_NONE between calls */
} pg_open_faces;

pg_open_faces pg_open_faces_of(pg_context *cx, const pg_regions *regions);

/* Catches up with the regions. O(log n) for each face that was open. */
void pg_close_faces(pg_context *cx, pg_open_faces *open);

/* A total order of the faces. */
static inline bool pg_is_longer(const pg_atlas *atlas, pg_face f, pg_face than)
{
    const pg_length ours = atlas->boundary[f], theirs = atlas->boundary[than];
    return ours != theirs ? ours > theirs : f > than;
}

#endif
