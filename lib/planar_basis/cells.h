/* The cells into which some chords of one search, with their paths, cut the plane.
 *
 * The chords join the cells in a tree: the paper's contracted dual tree (section 5.1). It is found in time
 * that depends on the paths alone, and not on how many faces the cells hold. */
#ifndef PG_PLANAR_BASIS_CELLS_H
#define PG_PLANAR_BASIS_CELLS_H

#include "lib/planar_basis/atlas.h"

/* Chord number i parts cell i + 1 from that cell's parent. Cell 0 is the root. */
typedef struct {
    uint32_t parent;
    pg_dart dart;   /* of that chord, with this cell on its right */
    uint32_t exits; /* chords and other edges that end on its rim: 1 for a cell that is one face, one chord
                       round */
    uint32_t faces;
    uint32_t first, last; /* of its list of stretches */
} pg_cell;

typedef struct {
    pg_span span; /* never empty */
    uint32_t next;
} pg_stretch;

/* One thread's workspace. */
typedef struct {
    pg_context *cx;
    const pg_atlas *atlas;
    PG_LIST(pg_cell) cells;
    PG_LIST(pg_stretch) stretches; /* ascending */
    uint32_t outer;                /* the cell with the outer face */
    uint32_t *role;                /* per edge, during the tour */
    PG_LIST(uint32_t) path;
    PG_LIST(uint64_t) crossings;
} pg_cells;

pg_cells pg_cells_in(pg_context *cx, const pg_atlas *atlas);
void pg_cells_free(pg_cells *cells);

/* Finds the cells of the listed chords of a pg_search_vertex. */
void pg_find_cells(pg_cells *cells, const pg_search *search, const uint32_t *chords, uint32_t count);

#endif
