/* The region tree (section 2 of the paper), built from the basis cycles in any order.
 *
 * The cycles are nested, and in the end each region has one face. So the smallest cycle round a face bounds
 * its region, and the second smallest bounds the parent region. Each cycle is painted in a colour of its own
 * over the faces inside it, and a segment tree keeps the two smallest colours of every face. */
#ifndef PG_PLANAR_BASIS_REGIONS_H
#define PG_PLANAR_BASIS_REGIONS_H

#include "lib/cycles/cycles.h"
#include "lib/planar_basis/atlas.h"

/* The count of faces inside a cycle, above its number. */
typedef uint64_t pg_colour;

#define PG_BLANK UINT64_MAX

static inline pg_colour pg_colour_of(uint32_t faces, uint32_t cycle)
{
    return (pg_colour)faces << 32 | cycle;
}

typedef struct {
    pg_colour smallest[2];
} pg_colours;

/* Each component is painted as if it were a cycle too. Those take the highest numbers, below face_count. */
typedef struct {
    const pg_atlas *atlas;
    pg_cycle *cycle; /* in the atlas's numbers, and without their faces */
    uint32_t cycle_count, component_count;
    pg_colours *tree; /* the segment tree */
} pg_regions;

pg_regions pg_regions_of(pg_context *cx, const pg_atlas *atlas);

/* O(log n), as is pg_region_of. */
void pg_paint(const pg_regions *regions, pg_span faces, pg_colour colour);

/* Returns the number of the smallest cycle so far round a face. */
uint32_t pg_region_of(const pg_regions *regions, pg_face f);

/* Whether some cycle has this face alone inside it. */
static inline bool pg_is_alone(const pg_regions *regions, pg_face f)
{
    return regions->tree[f + regions->atlas->face_count].smallest[0] >> 32 == 1;
}

static inline bool pg_is_complete(const pg_regions *regions)
{
    return regions->cycle_count + regions->component_count == regions->atlas->face_count;
}

/* Returns the colours of each face, valid until more is painted. O(n). */
const pg_colours *pg_face_colours(const pg_regions *regions);

/* Writes out the cycles of a complete basis, in the numbers of the plane graph that was laid out, and in an
 * order that depends on the atlas alone. Which of a cycle's faces is `inner` is left open. O(n). */
void pg_read_regions(pg_context *cx, const pg_regions *regions, const pg_plane *plane, pg_cycle *cycles);

#endif
