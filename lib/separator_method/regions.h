/* The region tree (section 2 of the paper), built from the basis cycles in any order.
 *
 * The cycles are nested, and in the end each region has one face. So the smallest cycle round a face bounds
 * its region, and the second smallest bounds the parent region. A segment tree over the faces keeps those two
 * for every face. */
#ifndef PG_SEPARATOR_METHOD_REGIONS_H
#define PG_SEPARATOR_METHOD_REGIONS_H

#include "lib/cycles/cycles.h"
#include "lib/separator_method/map.h"

/* A word with the count of faces inside a cycle above the cycle's number, so that smaller cycles sort first.
 */
typedef uint64_t pg_cycle_key;

#define PG_NO_CYCLE UINT64_MAX

typedef struct {
    pg_cycle_key smallest[2];
} pg_enclosing;

/* The cycles found so far. So that every face has some cycle round it, each connected component counts as a
 * further cycle round all its faces. Those have the highest numbers below face_count. */
typedef struct {
    const pg_map *map;
    pg_cycle *cycle; /* In the map's numbers, and without their faces. */
    uint32_t cycle_count, component_count;
    pg_enclosing *of_face, *tree; /* The faces lie below the leaves of the segment tree. */
} pg_regions;

/* `space` is for a cycle per face. */
pg_regions pg_regions_of(pg_context *cx, const pg_map *map, pg_cycle *space);

/* Notes that a cycle encloses some faces. O(log n). */
void pg_enclose(const pg_regions *regions, pg_interval faces, pg_cycle_key key);

/* Adds a cycle, given all the faces inside it. */
void pg_add_cycle(pg_regions *regions, pg_cycle cycle, const pg_interval *inside, uint32_t count);

/* Returns the number of the smallest cycle so far round a face. O(log n). */
uint32_t pg_region_of(const pg_regions *regions, pg_face f);

/* Whether some cycle has this face alone inside it. */
static inline bool pg_is_alone(const pg_regions *regions, pg_face f)
{
    return regions->of_face[f].smallest[0] >> 32 == 1;
}

static inline bool pg_is_complete(const pg_regions *regions)
{
    return regions->cycle_count + regions->component_count == regions->map->face_count;
}

/* Returns the two smallest cycles round each face, valid until another is added. O(n). */
const pg_enclosing *pg_enclosing_cycles(pg_context *cx, const pg_regions *regions);

/* Gives the cycles of a complete basis their faces, and the numbers of the plane graph that was laid out.
 * Which of a cycle's faces is `inner` is left open. O(n). */
void pg_translate_regions(pg_context *cx, const pg_regions *regions);

#endif
