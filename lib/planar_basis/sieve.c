#include "lib/planar_basis/sieve.h"
#include "lib/planar_basis/partition.h"

enum { FAN_IN = 8, AHEAD = 8 };

void pg_free_batch(pg_context *cx, pg_batch *batch)
{
    pg_free(cx, batch->candidates.at);
    pg_free(cx, batch->words.at);
    *batch = (pg_batch){0};
}

/* Returns the candidate, with its set and its darts added to the words. */
static pg_candidate spell(pg_context *cx, pg_words *words, pg_candidate candidate, const pg_spans *spans,
                          const pg_dart *darts)
{
    candidate.first = words->count;
    candidate.span_count = (uint32_t)spans->count;
    PG_RESERVE(cx, *words, 2 * spans->count + candidate.dart_count);
    for (size_t i = 0; i < spans->count; i++) {
        words->at[words->count++] = spans->at[i].begin;
        words->at[words->count++] = spans->at[i].end;
    }
    for (uint32_t i = 0; i < candidate.dart_count; i++)
        words->at[words->count++] = darts[i];
    return candidate;
}

static size_t size_of(const pg_batch *batch)
{
    return batch->candidates.count * sizeof(pg_candidate) + batch->words.count * sizeof(uint32_t);
}

static void drop_failed(pg_batch *batch)
{
    size_t kept = 0;
    for (size_t i = 0; i < batch->candidates.count; i++)
        if (batch->candidates.at[i].rank != PG_NONE)
            batch->candidates.at[kept++] = batch->candidates.at[i];
    batch->candidates.count = kept;
}

static void pour(pg_context *cx, pg_batch *into, pg_batch *from)
{
    if (into->candidates.count < from->candidates.count) {
        const pg_batch larger = *from;
        *from = *into;
        *into = larger;
    }
    PG_RESERVE(cx, into->candidates, from->candidates.count);
    PG_RESERVE(cx, into->words, from->words.count);
    for (size_t i = 0; i < from->candidates.count; i++) {
        from->candidates.at[i].first += into->words.count;
        into->candidates.at[into->candidates.count++] = from->candidates.at[i];
    }
    for (size_t i = 0; i < from->words.count; i++)
        into->words.at[into->words.count++] = from->words.at[i];
    pg_free_batch(cx, from);
}

static bool shorter(const void *data, uint32_t a, uint32_t b)
{
    const pg_batch *batch = data;
    const pg_candidate *x = &batch->candidates.at[a], *y = &batch->candidates.at[b];
    if (x->length != y->length)
        return x->length < y->length;
    return x->root != y->root ? x->root < y->root : x->rank < y->rank;
}

/* The first two sorts are by radix, and leave the third little to do. */
static uint32_t *shortest_first(pg_context *cx, const pg_batch *batch)
{
    const uint32_t count = (uint32_t)batch->candidates.count;
    uint32_t *order = PG_NEW(cx, uint32_t, count);
    uint64_t *words = PG_NEW(cx, uint64_t, count);
    for (uint32_t i = 0; i < count; i++)
        words[i] = (uint64_t)batch->candidates.at[i].root << 32 | i;
    pg_sort_high_bits(cx, words, count, 32);
    for (uint32_t i = 0; i < count; i++)
        order[i] = (uint32_t)words[i];
    pg_free(cx, words);
    if (count > 0)
        pg_sort_by_weight(cx, order, count, &batch->candidates.at->length, sizeof(pg_candidate));
    pg_sort(cx, order, count, shorter, batch);
    return order;
}

/* Refines the partition by a candidate's set; true if that splits a class. */
static bool splits(pg_partition *partition, const pg_batch *batch, const pg_candidate *candidate)
{
    const uint32_t before = partition->class_count, *bounds = batch->words.at + candidate->first;
    for (uint32_t i = 0; i < candidate->span_count; i++)
        pg_mark_span(partition, (pg_span){bounds[2 * i], bounds[2 * i + 1]});
    pg_split_classes(partition);
    return partition->class_count > before;
}

/* The batch's bounds cut the faces into atoms, which no set divides. Renumbers the bounds by atom, and
 * returns where each atom begins, and the last ends. For a batch as large as the graph, the faces themselves
 * will do. */
static uint32_t *cut_atoms(pg_context *cx, pg_batch *batch, uint32_t face_count, uint32_t *atom_count)
{
    uint32_t *begin = PG_NEW(cx, uint32_t, PG_MIN(batch->words.count, face_count) + 2), count = 0;
    if (batch->words.count > face_count) {
        for (pg_face f = 0; f <= face_count; f++)
            begin[f] = f;
        *atom_count = face_count;
        return begin;
    }
    uint64_t *bounds = PG_NEW(cx, uint64_t, batch->words.count);
    size_t bound_count = 0;
    for (size_t i = 0; i < batch->candidates.count; i++) {
        const pg_candidate *candidate = &batch->candidates.at[i];
        for (size_t w = candidate->first; w < candidate->first + 2 * candidate->span_count; w++)
            bounds[bound_count++] = (uint64_t)batch->words.at[w] << 32 | w;
    }
    pg_sort_high_bits(cx, bounds, bound_count, 32);
    begin[0] = 0;
    for (size_t i = 0; i < bound_count; i++) {
        if (bounds[i] >> 32 != begin[count])
            begin[++count] = (uint32_t)(bounds[i] >> 32);
        batch->words.at[(uint32_t)bounds[i]] = count;
    }
    if (begin[count] != face_count)
        begin[++count] = face_count;
    pg_free(cx, bounds);
    *atom_count = count;
    return begin;
}

/* Applies the rule to a batch by itself. A survivor's new set is the smaller part of each class that it
 * split, so an atom is in O(log n) sets. */
static void sift(pg_context *cx, pg_batch *batch, uint32_t face_count)
{
    pg_words words = {0};
    PG_RESERVE(cx, words, 1);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t atom_count;
    const uint32_t *begin = cut_atoms(cx, batch, face_count, &atom_count), *order = shortest_first(cx, batch);
    pg_partition partition = pg_partition_of(cx, PG_ZEROS(cx, uint32_t, atom_count), atom_count, 1);
    uint64_t *atoms = PG_NEW(cx, uint64_t, atom_count);
    pg_spans spans = {0};
    for (size_t i = 0; i < batch->candidates.count; i++) {
        pg_candidate *candidate = &batch->candidates.at[order[i]];
        const uint32_t first_new = partition.class_count;
        if (!splits(&partition, batch, candidate)) {
            candidate->rank = PG_NONE;
            continue;
        }
        size_t count = spans.count = 0;
        for (uint32_t k = first_new; k < partition.class_count; k++)
            for (uint32_t place = partition.classes[k].begin; place < partition.classes[k].end; place++)
                atoms[count++] = partition.member[place];
        pg_sort_words(cx, atoms, count);
        for (size_t a = 0; a < count; a++)
            pg_add_span(cx, &spans, (pg_span){begin[atoms[a]], begin[atoms[a] + 1]});
        *candidate = spell(cx, &words, *candidate, &spans, pg_darts_of(batch, candidate));
    }
    pg_release(cx, mark);
    pg_free(cx, batch->words.at);
    batch->words = words;
    drop_failed(batch);
}

/* Together they have room for about two candidates a face, which most graphs do not fill. */
pg_sieve *pg_sieves_for(pg_context *cx, const pg_atlas *atlas)
{
    const size_t count = PG_MAX(cx->threads, 1), room = 2 * sizeof(pg_candidate) * atlas->face_count / count;
    pg_sieve *sieves = PG_NEW(cx, pg_sieve, count);
    for (size_t i = 0; i < count; i++)
        sieves[i] = (pg_sieve){.atlas = atlas, .room = room};
    return sieves;
}

static bool is_wide(const pg_spans *spans)
{
    size_t faces = 0;
    for (size_t i = 0; i < spans->count; i++)
        faces += spans->at[i].end - spans->at[i].begin;
    return faces > 16 * spans->count + 64;
}

/* A face with a shorter boundary is alone in its class before the candidate's turn. */
bool pg_sieve_wants(const pg_sieve *sieve, const pg_spans *spans, pg_length length)
{
    if (is_wide(spans))
        return true;
    for (size_t i = 0; i < spans->count; i++)
        for (uint32_t x = spans->at[i].begin; x < spans->at[i].end; x++)
            if (sieve->atlas->boundary[x] >= length)
                return true;
    return false;
}

void pg_sieve_add(pg_context *cx, pg_sieve *sieve, pg_candidate candidate, const pg_spans *spans,
                  const pg_dart *darts)
{
    const bool wide = is_wide(spans);
    pg_batch *batch = wide ? &sieve->wide[0] : &sieve->narrow;
    PG_PUSH(cx, batch->candidates, spell(cx, &batch->words, candidate, spans, darts));
    sieve->has_fresh |= wide;
}

void pg_sieve_rest(pg_context *cx, pg_sieve *sieve)
{
    const uint32_t face_count = sieve->atlas->face_count;
    const size_t size = size_of(&sieve->narrow);
    if (size > sieve->room) {
        /* Few candidates of a family fail among themselves, so one that outweighs the rest is left as it is.
         */
        if (size < 3 * sieve->rested)
            sift(cx, &sieve->narrow, face_count);
        sieve->room = PG_MAX(sieve->room, size_of(&sieve->narrow) / 2 * 3);
    }
    sieve->rested = size_of(&sieve->narrow);
    if (!sieve->has_fresh)
        return;
    sieve->has_fresh = false;
    size_t count = ++sieve->merged;
    for (int level = 0; count % FAN_IN == 0 && level + 1 < PG_SIEVE_LEVELS; level++, count /= FAN_IN) {
        sift(cx, &sieve->wide[level], face_count);
        pour(cx, &sieve->wide[level + 1], &sieve->wide[level]);
    }
}

static pg_partition components_of(pg_context *cx, const pg_atlas *atlas)
{
    uint32_t *component = PG_NEW(cx, uint32_t, atlas->face_count), count = 0;
    for (pg_face f = 0; f < atlas->face_count; f++) {
        count += pg_starts_component(atlas, f);
        component[f] = count - 1;
    }
    const pg_partition partition = pg_partition_of(cx, component, atlas->face_count, count);
    pg_free(cx, component);
    return partition;
}

pg_batch pg_sieve_finish(pg_context *cx, pg_sieve *sieves, size_t count)
{
    const pg_atlas *atlas = sieves->atlas;
    pg_batch all = {0}, wide = {0};
    for (size_t i = 0; i < count; i++) {
        pour(cx, &all, &sieves[i].narrow);
        for (int level = 0; level < PG_SIEVE_LEVELS; level++)
            pour(cx, &wide, &sieves[i].wide[level]);
    }
    if (wide.candidates.count > 0)
        sift(cx, &wide, atlas->face_count);
    pour(cx, &all, &wide);
    pg_count(cx, "candidates", all.candidates.count);

    const pg_mark mark = pg_take_mark(cx);
    const uint32_t *order = shortest_first(cx, &all);
    pg_partition partition = components_of(cx, atlas);
    for (size_t i = 0; i < all.candidates.count; i++) {
        pg_candidate *candidate = &all.candidates.at[order[i]];
        if (i + 3 * AHEAD < all.candidates.count) {
            __builtin_prefetch(&all.candidates.at[order[i + 3 * AHEAD]].first);
            __builtin_prefetch(&all.words.at[all.candidates.at[order[i + 2 * AHEAD]].first]);
            __builtin_prefetch(&partition.seat[all.words.at[all.candidates.at[order[i + AHEAD]].first]]);
        }
        if (!splits(&partition, &all, candidate))
            candidate->rank = PG_NONE;
    }
    pg_release(cx, mark);
    drop_failed(&all);
    return all;
}
