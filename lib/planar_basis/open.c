#include "lib/planar_basis/open.h"

enum {
    SAMPLE = 64, /* of faces */
    DUE = 45,    /* of those, take their turn; with fewer, the rounds cost more than finer zones save */
};

pg_open_faces pg_open_faces_of(pg_context *cx, const pg_regions *regions)
{
    const pg_atlas *atlas = regions->atlas;
    pg_open_faces open = {.regions = regions};
    open.face = PG_NEW(cx, pg_face, atlas->face_count + 1);
    open.due = PG_NEW(cx, pg_face, atlas->face_count);
    open.region = PG_NEW(cx, uint32_t, atlas->face_count);
    open.longest = PG_NONES(cx, pg_face, atlas->face_count);
    for (pg_dart d = 0; d < 2 * atlas->network.edge_count; d++) {
        open.face[open.count] = atlas->face[d];
        open.count += atlas->entry[atlas->face[d]] == d;
    }
    pg_close_faces(cx, &open);
    return open;
}

static void look_up_regions(void *data, uint32_t begin, uint32_t end)
{
    const pg_open_faces *open = data;
    for (uint32_t i = begin; i < end; i++)
        open->region[open->face[i]] = pg_region_of(open->regions, open->face[i]);
}

static bool is_shorter(const void *atlas, uint32_t f, uint32_t than)
{
    return pg_is_longer(atlas, than, f);
}

static uint32_t keep_shorter(pg_context *cx, const pg_atlas *atlas, pg_face *face, uint32_t count)
{
    pg_face sample[SAMPLE];
    for (uint64_t i = 0; i < SAMPLE; i++)
        sample[i] = face[i * count / SAMPLE];
    pg_sort(cx, sample, SAMPLE, is_shorter, atlas);
    uint32_t kept = 0;
    const pg_face bar = sample[DUE];
    for (uint32_t i = 0; i < count; i++) {
        face[kept] = face[i];
        kept += !pg_is_longer(atlas, face[i], bar);
    }
    return kept;
}

void pg_close_faces(pg_context *cx, pg_open_faces *open)
{
    const pg_atlas *atlas = open->regions->atlas;
    pg_face *const longest = open->longest;
    pg_in_slices(cx, open->count, look_up_regions, open);
    for (uint32_t i = 0; i < open->count; i++) {
        const pg_face f = open->face[i];
        if (longest[open->region[f]] == PG_NONE || pg_is_longer(atlas, f, longest[open->region[f]]))
            longest[open->region[f]] = f;
    }
    uint32_t paired = 0, count = 0;
    for (uint32_t i = 0; i < open->count; i++)
        if (longest[open->region[open->face[i]]] != open->face[i])
            open->due[paired++] = open->face[i];
    /* That leaves only the faces that are alone as the longest of their regions. */
    for (uint32_t i = 0; i < paired; i++)
        longest[open->region[open->due[i]]] = PG_NONE;
    for (uint32_t i = 0; i < open->count; i++) {
        const pg_face f = open->face[i];
        open->face[count] = f;
        count += longest[open->region[f]] == PG_NONE;
        longest[open->region[f]] = PG_NONE;
    }
    open->count = count;
    open->due_count = paired > 0 ? keep_shorter(cx, atlas, open->due, paired) : 0;
}
