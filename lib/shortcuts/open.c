/* Keeps the list of open faces, and picks those that are due. */
#include "lib/shortcuts/pairs.h"

#include <stdlib.h>
/* A round takes only the shortest faces, whose cycles then confine the searches of the others. Smaller rounds
 * confine more, but each costs a pass over the open faces. The first is smallest, since nothing confines its
 * searches. */
enum {
    SAMPLE = 64,    /* So many faces stand for all that have a partner. */
    DUE_FIRST = 20, /* The shortest so many of them are due in the first round, */
    DUE = 38,       /* and so many in the others. */
};

pg_open_faces pg_open_faces_of(pg_context *cx, const pg_regions *regions)
{
    const pg_map *map = regions->map;
    pg_open_faces open = {.regions = regions};
    open.face = PG_NEW(cx, pg_face, map->face_count + 1);
    open.due = PG_NEW(cx, pg_face, map->face_count);
    open.region = PG_NEW(cx, uint32_t, map->face_count);
    open.is_open = PG_NONES(cx, uint64_t, map->face_count / 64 + 1);
    for (pg_dart d = 0; d < 2 * map->network.edge_count; d++) {
        open.face[open.count] = map->face[d];
        open.count += map->entry[map->face[d]] == d;
    }
    pg_update_open_faces(cx, &open);
    return open;
}

static void look_up_regions(void *data, uint32_t begin, uint32_t end)
{
    const pg_open_faces *open = data;
    for (uint32_t i = begin; i < end; i++)
        open->region[open->face[i]] = pg_region_of(open->regions, open->face[i]);
}

static bool is_shorter(const void *map, uint32_t f, uint32_t than)
{
    return pg_is_longer(map, than, f);
}

static uint32_t keep_shorter(pg_context *cx, const pg_map *map, pg_face *face, uint32_t count, uint32_t share)
{
    pg_face sample[SAMPLE];
    for (uint64_t i = 0; i < SAMPLE; i++)
        sample[i] = face[i * count / SAMPLE];
    pg_sort(cx, sample, SAMPLE, is_shorter, map);
    uint32_t kept = 0;
    const pg_face bar = sample[share];
    for (uint32_t i = 0; i < count; i++) {
        face[kept] = face[i];
        kept += !pg_is_longer(map, face[i], bar);
    }
    return kept;
}

void pg_update_open_faces(pg_context *cx, pg_open_faces *open)
{
    const pg_map *map = open->regions->map;
    pg_face *const longest = PG_NEW(cx, pg_face, map->face_count); /* Per region of an open face. */
    pg_in_slices(cx, open->count, look_up_regions, open);
    for (uint32_t i = 0; i < open->count; i++)
        longest[open->region[open->face[i]]] = open->face[i];
    for (uint32_t i = 0; i < open->count; i++) {
        const pg_face f = open->face[i];
        if (pg_is_longer(map, f, longest[open->region[f]]))
            longest[open->region[f]] = f;
    }
    uint32_t paired = 0, count = 0;
    for (uint32_t i = 0; i < open->count; i++)
        if (longest[open->region[open->face[i]]] != open->face[i])
            open->due[paired++] = open->face[i];
    /* A face that is alone in its region is closed. It is still its region's longest after this loop, which
     * clears the entry of every region with a second face. */
    for (uint32_t i = 0; i < paired; i++)
        longest[open->region[open->due[i]]] = PG_NONE;
    for (uint32_t i = 0; i < open->count; i++) {
        const pg_face f = open->face[i];
        open->face[count] = f;
        if (longest[open->region[f]] == PG_NONE)
            count++;
        else
            pg_flip_bit(open->is_open, f);
    }
    pg_free(cx, longest);
    open->count = count;
    open->due_count = paired > 0 ? keep_shorter(cx, map, open->due, paired,
                                                open->regions->cycle_count > 0 ? DUE : DUE_FIRST)
                                 : 0;
    open->face = pg_resize(cx, open->face, count, sizeof *open->face);
    open->due = pg_resize(cx, open->due, count, sizeof *open->due);
}
