/* A search from every root gives Horton cycles, the candidates, and the greedy rule chooses among them. */
#ifndef PG_SEPARATOR_METHOD_ROOTS_H
#define PG_SEPARATOR_METHOD_ROOTS_H

#include "lib/separator_method/regions.h"

typedef struct {
    pg_interval faces;
    uint32_t cell;
} pg_cell_faces;

/* The cells into which the chords of one search, with their paths, cut the plane. They form the paper's
 * contracted dual tree (section 5.1). Cell i lies just inside the chord of rank i, and the last cell is
 * outside them all. */
typedef struct {
    PG_LIST(uint32_t) parent;         /* Per cell; PG_NONE for the last. */
    PG_LIST(pg_cell_faces) intervals; /* All the faces, ascending. */
} pg_cells;

/* One thread's workspace. */
typedef struct {
    const pg_map *map;
    pg_search search;
    PG_LIST(uint32_t) ranked; /* The search's chords, shortest first. */
    pg_cells cells;
    uint32_t *role;           /* Per edge, during a walk round the tree. */
    PG_LIST(uint32_t) number; /* Per cell of that walk, its final number. */

    /* Per crossing of the map's tour, the first has the face that it leads to above its own number. The
     * second has the cell that it leads to, below a key that note_crossing explains. */
    PG_LIST(uint64_t) crossings, landings;
} pg_cell_finder;

pg_cell_finder pg_cell_finder_in(pg_context *cx, const pg_map *map);

/* Searches from a root, ranks its chords up to length `limit` and finds their cells; false if there are none.
 * The time depends on the search alone, and not on how many faces the cells hold. */
bool pg_find_cells(pg_cell_finder *finder, pg_vertex root, pg_length limit);

/* A chord's cycle, and a set of faces that stands for its inside. The set may be another than the inside, as
 * long as it separates the same pairs of faces that the shorter candidates leave together. Candidates go by
 * length, then root, then rank. */
typedef struct {
    pg_length length;
    pg_vertex root;
    uint32_t rank; /* Among the chords of its root. */
    uint32_t end;  /* Of its set among the intervals of its batch. It begins where the last one ends. */
    pg_edge closing : 30;
    bool is_inside : 1; /* The set is just the faces inside the cycle. */
    bool failed : 1;
} pg_candidate;

typedef struct {
    PG_LIST(pg_candidate) candidates;
    pg_intervals intervals;
} pg_batch;

static inline uint32_t pg_start_of_set(const pg_batch *batch, size_t i)
{
    return i > 0 ? batch->candidates.at[i - 1].end : 0;
}

enum { PG_WIDE_LEVELS = 12 }; /* Merging eight batches a level, these hold more roots than a graph has. */

/* One thread's candidates. The greedy rule visits every face of a candidate's set. A candidate is narrow if
 * its set has few faces for its number of intervals, so that this costs little more than finding it did. The
 * others are wide. Those of a few roots at a time go through the rule by themselves, which drops many and
 * shrinks the sets of the rest, so that no face is in many sets. */
typedef struct {
    pg_batch narrow, wide[PG_WIDE_LEVELS];
    size_t survivors;  /* The bytes of `narrow` that were left when the rule was last applied to it. */
    size_t wide_roots; /* So many roots have had wide candidates. */
    bool has_new_wide;
} pg_shortlist;

void pg_offer_candidate(pg_context *cx, pg_shortlist *shortlist, pg_candidate candidate,
                        const pg_intervals *set);

/* Is called after the candidates of each root, and applies the rule early if many have piled up. No face may
 * be in more than O(log n) of one root's sets. */
void pg_end_root(pg_context *cx, const pg_map *map, pg_shortlist *shortlist);

/* Empties the shortlists into one batch, in which the candidates that have not failed are the basis cycles.
 */
pg_batch pg_choose_candidates(pg_context *cx, const pg_map *map, pg_shortlist *shortlists, size_t count);

/* The first few roots, which are the hubs if there are any, keep their cells to spare a second search. */
enum { PG_KEEPING_ROOTS = 4 };

/* Returns the regions of the chosen candidates, and frees the batch. */
pg_regions pg_regions_of_chosen(pg_context *cx, const pg_map *map, pg_cycle *space, pg_batch chosen,
                                const pg_cells kept[PG_KEEPING_ROOTS]);

#endif
