/* A snapshot of the regions, which confines searches. The basis is nested, so the cycle between two faces of
 * a region stays within that region. An older snapshot is only wider.
 *
 * Zones are the regions numbered in preorder, so that those inside a cycle are a run of numbers. A cycle
 * round a single face confines nothing, and makes no zone. */
#ifndef PG_PLANAR_BASIS_ZONES_H
#define PG_PLANAR_BASIS_ZONES_H

#include "lib/planar_basis/regions.h"

typedef uint32_t pg_zone;

/* The zones on the two sides of an edge, and their lowest common ancestor. */
typedef struct {
    pg_zone side[2], ancestor;
} pg_border;

typedef struct {
    pg_zone *of_face;
    pg_border *border; /* per edge */
    bool *on_border;   /* per vertex, whether its faces are in different zones */
    uint32_t *size;    /* per zone, of its subtree */
} pg_zones;

/* Allocates them, undrawn. */
pg_zones pg_zones_for(pg_context *cx, const pg_atlas *atlas);

/* O(n + m). */
void pg_draw_zones(pg_context *cx, const pg_regions *regions, const pg_zones *zones);

/* Confines a search to one zone. */
typedef struct {
    const pg_zones *zones;
    pg_zone zone;
    uint32_t size;
} pg_fence;

static inline pg_fence pg_fence_round(const pg_zones *zones, pg_face f)
{
    return (pg_fence){zones, zones->of_face[f], zones->size[zones->of_face[f]]};
}

/* Whether a zone is the fenced one or lies inside it. */
static inline bool pg_is_within(const pg_fence *fence, pg_zone zone)
{
    return zone - fence->zone < fence->size;
}

/* An edge touches the zones on the path between its two sides, and no others. */
static inline bool pg_is_fenced_off(const pg_fence *fence, pg_edge e)
{
    const pg_border *border = &fence->zones->border[e];
    return PG_MIN(border->side[0] - fence->zone, border->side[1] - fence->zone) >= fence->size ||
           border->ancestor > fence->zone;
}

#endif
