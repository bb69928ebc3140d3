/* The shortest cycle between two faces, in the total order of lib/paths/paths.h.
 *
 * The links are the edges that some path of faces from the one to the other crosses. A cycle separates the
 * two faces exactly if it has an odd number of links. */
#ifndef PG_SHORTCUTS_BETWEEN_H
#define PG_SHORTCUTS_BETWEEN_H

#include "lib/shortcuts/corridor.h"

static inline bool pg_has_bit(const uint64_t *bits, uint32_t i)
{
    return bits[i / 64] >> i % 64 & 1;
}

static inline void pg_flip_bit(uint64_t *bits, uint32_t i)
{
    bits[i / 64] ^= (uint64_t)1 << i % 64;
}

/* One thread's workspace. */
typedef struct {
    const pg_map *map;
    pg_corridor corridor;
    pg_dart_list best; /* The result, in order round it, */
    pg_length length;  /* and its length. */
    pg_dart_list walk;
    pg_edges bans;       /* The edges that are banned, in the order in which that happened. */
    pg_edges fences;     /* The edges that are to be banned for the strips that wait. */
    uint64_t *is_passed; /* A bit per face. All are clear between searches, when others may borrow them. */
} pg_between;

/* Takes the links in order from one face to the other, each as a dart of the face that is left, and spoils
 * the list. Some cycle between the faces must be no longer than `limit`. Returns false if the corridor's work
 * passes `most_work` first. */
bool pg_find_between(pg_between *between, pg_dart_list *links, pg_length limit, uint64_t most_work);

/* Replaces links by those of a path of faces that runs beside the shortest path from the tail of the first
 * link to the tail of the last. The shortest cycle between the two faces has just one of the new links. */
void pg_straighten_links(pg_between *between, pg_dart first, pg_dart last, pg_dart_list *links);

#endif
