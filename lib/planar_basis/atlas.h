/* A plane graph laid out for the greedy algorithm.
 *
 * The faces are numbered along a tour round the cotree, a depth-first forest of the dual. The tour
 * enters or leaves a cycle only where it crosses one of its edges, so the faces inside a cycle of k edges are
 * at most k spans of numbers, however many they are. */
#ifndef PG_PLANAR_BASIS_ATLAS_H
#define PG_PLANAR_BASIS_ATLAS_H

#include "lib/paths/paths.h"
#include "lib/plane/plane.h"

typedef struct {
    uint32_t begin, end;
} pg_span;

typedef PG_LIST(pg_span) pg_spans;

/* Adds a span that lies past the others; it joins the last if the two touch. */
static inline void pg_add_span(pg_context *cx, pg_spans *spans, pg_span span)
{
    if (spans->count > 0 && spans->at[spans->count - 1].end == span.begin)
        spans->at[spans->count - 1].end = span.end;
    else if (span.begin < span.end)
        PG_PUSH(cx, *spans, span);
}

typedef struct {
    pg_network network;
    uint32_t face_count;       /* without those of isolated vertices */
    const pg_face *face;       /* per dart */
    const pg_dart *along;      /* per dart, the next of its face */
    const pg_dart *entry;      /* per face, one of its darts: that of the cotree edge above it, if any */
    const pg_length *boundary; /* per face, of the edges between it and other faces */
    const uint32_t *crossing;  /* per dart, when the tour crosses over to its face; PG_NONE off the cotree */
    const uint32_t *entered;   /* per time of the tour, how many faces it has entered before */
} pg_atlas;

/* The network's arcs must follow an embedding. O(n + m). */
pg_atlas pg_atlas_of(pg_context *cx, pg_network network, uint32_t most_faces);

/* Whether a face is the first of its component. The side of a cycle without that face is its inside. */
static inline bool pg_starts_component(const pg_atlas *atlas, pg_face f)
{
    return atlas->face[atlas->entry[f] ^ 1] >= f;
}

/* One thread's workspace for pg_find_inside. */
typedef struct {
    PG_LIST(uint64_t) bounds;
    pg_spans spans;
} pg_inside;

/* Lists the spans of faces inside a cycle, ascending, and returns how many faces they hold. O(its edges). */
uint32_t pg_find_inside(pg_context *cx, const pg_atlas *atlas, pg_darts cycle, pg_inside *inside);

#endif
