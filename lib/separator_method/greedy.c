/* The greedy rule (section 4 of the paper): take the cycles shortest first, and keep each that separates two
 * faces which no earlier one does.
 *
 * With a set of faces for each candidate, that is partition refinement. If the rule drops a candidate when it
 * is run on some of the candidates, it also drops it when it is run on all. So each thread may apply the rule
 * early to what it has found, which keeps its memory small. */
#include "lib/separator_method/roots.h"

enum {
    FAN_IN = 8,              /* Wide batches are merged so many at a time. */
    FACES_PER_INTERVAL = 16, /* A set is wide if it has more faces than so many per interval, */
    FEW_FACES = 64,          /* and so many besides. */
    AHEAD = 8,               /* Prefetching looks so many candidates ahead. */
};

/* A class is member[begin] up to member[end], and those before the middle are marked. */
typedef struct {
    uint32_t begin, middle, end;
} class;

typedef struct {
    uint32_t *member;
    struct position {
        uint32_t class, place;
    } * position; /* Per element. */
    class *classes;
    uint32_t *touched; /* The classes with marks. */
    uint32_t class_count, touched_count;
} partition;

static partition one_class(pg_context *cx, uint32_t count)
{
    const partition p = {pg_ascending(cx, count), PG_NEW(cx, struct position, count),
                         PG_NEW(cx, class, count + 1), PG_NEW(cx, uint32_t, count), .class_count = 1};
    for (uint32_t x = 0; x < count; x++)
        p.position[x] = (struct position){0, x};
    p.classes[0] = (class){0, 0, count};
    return p;
}

static void mark_element(partition *p, uint32_t x)
{
    const struct position old = p->position[x];
    class *c = &p->classes[old.class];
    if (c->middle == c->begin)
        p->touched[p->touched_count++] = old.class;
    const uint32_t place = c->middle++, other = p->member[place];
    p->member[old.place] = other;
    p->position[other].place = old.place;
    p->member[place] = x;
    p->position[x].place = place;
}

/* Splits the classes by a candidate's set, and marks the candidate as failed if none splits. The smaller half
 * of each class that splits gets a new number, at the end. O(the size of the set). */
static void refine(partition *p, const pg_batch *batch, uint32_t index)
{
    pg_candidate *candidate = &batch->candidates.at[index];
    for (uint32_t i = pg_start_of_set(batch, index); i < candidate->end; i++)
        for (uint32_t x = batch->intervals.at[i].begin; x < batch->intervals.at[i].end; x++)
            mark_element(p, x);
    const uint32_t classes_before = p->class_count;
    while (p->touched_count > 0) {
        class *c = &p->classes[p->touched[--p->touched_count]];
        const class marked = {c->begin, c->begin, c->middle}, rest = {c->middle, c->middle, c->end};
        const bool few = marked.end - marked.begin <= rest.end - rest.begin;
        const class smaller = few ? marked : rest;
        *c = few ? rest : marked;
        for (uint32_t place = smaller.begin; place < smaller.end; place++)
            p->position[p->member[place]].class = p->class_count;
        if (smaller.begin < smaller.end)
            p->classes[p->class_count++] = smaller;
    }
    candidate->failed = p->class_count == classes_before;
}

static uint32_t *shortest_first(pg_context *cx, const pg_batch *batch)
{
    const pg_candidate *all = batch->candidates.at;
    const uint32_t count = (uint32_t)batch->candidates.count;
    uint32_t *order = pg_ascending(cx, count);
    if (count > 0) {
        pg_sort_by_key(cx, order, count, &all->rank, sizeof *all);
        pg_sort_by_key(cx, order, count, &all->root, sizeof *all);
        pg_sort_by_weight(cx, order, count, &all->length, sizeof *all);
    }
    return order;
}

/* A partition that knows the sizes of its classes but cannot list their faces. That is enough where the sets
 * need not be shrunk, and takes a third of the memory traffic. */
typedef struct {
    uint32_t *class_of; /* Per face. */
    struct class_size {
        uint32_t faces, in_set;
        uint32_t successor; /* The class that its faces of the present set go to. */
    } * size;
    uint32_t class_count;
} census;

/* Moves the set's faces out of each class that it divides, and returns whether there is one. */
static bool divide_classes(census *c, const pg_interval *set, const pg_interval *end)
{
    const uint32_t classes_before = c->class_count;
    for (const pg_interval *faces = set; faces < end; faces++) {
        for (pg_face f = faces->begin; f < faces->end; f++)
            c->size[c->class_of[f]].in_set++;
    }
    for (const pg_interval *faces = set; faces < end; faces++) {
        for (pg_face f = faces->begin; f < faces->end; f++) {
            struct class_size *const old = &c->size[c->class_of[f]];
            if (old->in_set > 0) {
                old->successor = old->in_set < old->faces ? c->class_count++ : c->class_of[f];
                old->faces -= old->in_set;
                c->size[old->successor] = (struct class_size){old->in_set, 0, old->successor};
                old->in_set = 0;
            }
            c->class_of[f] = old->successor;
        }
    }
    return c->class_count > classes_before;
}

static void apply_rule(pg_context *cx, const pg_batch *batch, uint32_t face_count)
{
    const pg_mark mark = pg_take_mark(cx);
    pg_candidate *const all = batch->candidates.at;
    const pg_interval *const intervals = batch->intervals.at;
    const uint32_t *order = shortest_first(cx, batch);
    census c = {PG_ZEROS(cx, uint32_t, face_count), PG_NEW(cx, struct class_size, face_count + 1), 1};
    c.size[0] = (struct class_size){face_count, 0, 0};
    for (size_t i = 0; i < batch->candidates.count; i++) {
        if (i + 3 * AHEAD < batch->candidates.count) {
            __builtin_prefetch(&all[order[i + 3 * AHEAD]].end);
            __builtin_prefetch(&all[PG_MAX(order[i + 3 * AHEAD], 1) - 1].end);
            __builtin_prefetch(&intervals[all[order[i + 2 * AHEAD]].end - 1]);
            __builtin_prefetch(&c.class_of[intervals[all[order[i + AHEAD]].end - 1].begin]);
        }
        all[order[i]].failed =
            !divide_classes(&c, intervals + pg_start_of_set(batch, order[i]), intervals + all[order[i]].end);
    }
    pg_release(cx, mark);
}

static void add_candidate(pg_context *cx, pg_batch *batch, pg_candidate candidate, const pg_interval *set,
                          size_t count)
{
    if (batch->intervals.count + count > INT32_MAX)
        pg_fail(cx, PG_NO_MEMORY, "there are too many candidates for the basis");
    candidate.end = (uint32_t)(batch->intervals.count + count);
    PG_PUSH(cx, batch->candidates, candidate);
    for (size_t i = 0; i < count; i++)
        PG_PUSH(cx, batch->intervals, set[i]);
}

/* Moves the candidates that have not failed, and leaves `from` empty. */
static void move_survivors(pg_context *cx, pg_batch *into, pg_batch *from)
{
    for (size_t i = 0; i < from->candidates.count; i++) {
        const pg_candidate *c = &from->candidates.at[i];
        const uint32_t start = pg_start_of_set(from, i);
        if (!c->failed)
            add_candidate(cx, into, *c, from->intervals.at + start, c->end - start);
    }
    pg_free(cx, from->candidates.at);
    pg_free(cx, from->intervals.at);
    *from = (pg_batch){0};
}

/* The ends of a batch's intervals cut the faces into atoms, which no set divides. Renumbers the intervals by
 * atom, and returns the first face of each atom, and then the count of faces. */
static const pg_face *cut_into_atoms(pg_context *cx, const pg_batch *batch, uint32_t face_count,
                                     uint32_t *atom_count)
{
    pg_interval *interval = batch->intervals.at;
    const size_t end_count = 2 * batch->intervals.count;
    pg_face *first = PG_ZEROS(cx, pg_face, PG_MIN(end_count, face_count) + 2), count = 0;
    uint64_t *ends = PG_NEW(cx, uint64_t, end_count);
    for (size_t i = 0; i < end_count; i++)
        ends[i] = (uint64_t)(i % 2 ? interval[i / 2].end : interval[i / 2].begin) << 32 | i;
    pg_sort_high_bits(cx, ends, end_count, 32);
    for (size_t k = 0; k < end_count; k++) {
        const uint32_t i = (uint32_t)ends[k];
        if (ends[k] >> 32 != first[count])
            first[++count] = (pg_face)(ends[k] >> 32);
        *(i % 2 ? &interval[i / 2].end : &interval[i / 2].begin) = count;
    }
    if (first[count] != face_count)
        first[++count] = face_count;
    pg_free(cx, ends);
    *atom_count = count;
    return first;
}

/* Applies the rule to wide candidates by themselves, and moves the survivors. The new set of each is the
 * smaller half of every class that it split, so an atom is in O(log n) sets. */
static void merge_wide(pg_context *cx, pg_batch *into, pg_batch *from, uint32_t face_count)
{
    pg_batch survivors = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    const pg_mark mark = pg_take_mark(cx);
    uint32_t atom_count;
    const pg_face *first = cut_into_atoms(cx, from, face_count, &atom_count);
    const uint32_t *order = shortest_first(cx, from);
    partition p = one_class(cx, atom_count);
    uint64_t *atoms = PG_NEW(cx, uint64_t, atom_count);
    pg_intervals set = {0};
    for (size_t i = 0; i < from->candidates.count; i++) {
        const uint32_t first_new = p.class_count;
        refine(&p, from, order[i]);
        size_t count = set.count = 0;
        for (uint32_t k = first_new; k < p.class_count; k++)
            for (uint32_t place = p.classes[k].begin; place < p.classes[k].end; place++)
                atoms[count++] = p.member[place];
        pg_sort_words(cx, atoms, count);
        for (size_t a = 0; a < count; a++)
            pg_add_interval(cx, &set, (pg_interval){first[atoms[a]], first[atoms[a] + 1]});
        add_candidate(cx, &survivors, from->candidates.at[order[i]], set.at, set.count);
    }
    pg_release(cx, mark);
    from->candidates.count = 0;
    move_survivors(cx, into, from);
    move_survivors(cx, into, &survivors);
}

void pg_offer_candidate(pg_context *cx, pg_shortlist *shortlist, pg_candidate candidate,
                        const pg_intervals *set)
{
    if (pg_count_faces(set->at, set->count) > FACES_PER_INTERVAL * set->count + FEW_FACES) {
        candidate.is_inside = false; /* Merging will change its set. */
        add_candidate(cx, &shortlist->wide[0], candidate, set->at, set->count);
        shortlist->has_new_wide = true;
    } else {
        add_candidate(cx, &shortlist->narrow, candidate, set->at, set->count);
    }
}

static size_t bytes_of(const pg_batch *batch)
{
    return batch->candidates.count * sizeof(pg_candidate) + batch->intervals.count * sizeof(pg_interval);
}

/* The rule is applied to the narrow candidates once they take about as much memory as three candidates for
 * each face, and twice what was left the last time. Most graphs never get there. The wide batches work like
 * the digits of a counter: when a level has been added to FAN_IN times, it is merged into the next. */
void pg_end_root(pg_context *cx, const pg_map *map, pg_shortlist *shortlist)
{
    if (bytes_of(&shortlist->narrow) >
        PG_MAX(2 * shortlist->survivors, 3 * sizeof(pg_candidate) * map->face_count)) {
        pg_batch tested = shortlist->narrow;
        shortlist->narrow = (pg_batch){0};
        apply_rule(cx, &tested, map->face_count);
        move_survivors(cx, &shortlist->narrow, &tested);
        shortlist->survivors = bytes_of(&shortlist->narrow);
    }
    if (!shortlist->has_new_wide)
        return;
    shortlist->has_new_wide = false;
    size_t count = ++shortlist->wide_roots;
    for (int level = 0; count % FAN_IN == 0; level++, count /= FAN_IN)
        merge_wide(cx, &shortlist->wide[level + 1], &shortlist->wide[level], map->face_count);
}

pg_batch pg_choose_candidates(pg_context *cx, const pg_map *map, pg_shortlist *shortlists, size_t count)
{
    pg_phase(cx, "greedy rule");
    pg_batch *largest = &shortlists[0].narrow, wide = {0};
    for (size_t i = 0; i < count; i++)
        if (bytes_of(&shortlists[i].narrow) > bytes_of(largest))
            largest = &shortlists[i].narrow;
    for (size_t i = 0; i < count; i++) {
        if (&shortlists[i].narrow != largest)
            move_survivors(cx, largest, &shortlists[i].narrow);
        for (int level = 0; level < PG_WIDE_LEVELS; level++)
            move_survivors(cx, &wide, &shortlists[i].wide[level]);
    }
    merge_wide(cx, largest, &wide, map->face_count);
    pg_count(cx, "candidates", largest->candidates.count);
    apply_rule(cx, largest, map->face_count);
    return *largest;
}
