/* Confines the search for a cycle to one region.
 *
 * Basis cycles do not cross, so the cycle between two faces of a region stays within that region, on its
 * border or inside it. The regions change with every cycle that is found, while the threads need something
 * that holds still. So they use zones, which are the regions as they were at the latest snapshot. A zone is
 * only wider than the regions that it has since been split into. */
#ifndef PG_SHORTCUTS_ZONES_H
#define PG_SHORTCUTS_ZONES_H

#include "lib/separator_method/separator_method.h"

/* Zones are numbered in preorder of their tree, so those inside a cycle are an interval. A cycle round a
 * single face confines no search, and makes no zone. */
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

/* The zone that one search keeps to, and the size of its subtree. */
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

#endif
