/* Searches from each edge of a large witness would cover the same ground many times over. The sieve covers it
 * once, and leaves only a few edges that need a search.
 *
 * It grows shortest paths from the middles of all the witness's edges at once, which divides their
 * surroundings into cells. Where two cells border, an edge links an end of one witness edge to an end of
 * another. These links are taken shortest first, and put the ends on two sides: linked ends on the same side,
 * and the two ends of an edge on opposite ones. A link that cannot be obeyed is a conflict.
 *
 * A cycle with no conflict crosses between the sides an even number of times, so every odd cycle has one.
 * And an odd cycle passes the middle of a witness edge, so none of its links is longer than itself. Therefore
 * it is enough to search from the conflicts that are shorter than the best cycle, which lie at the rim of the
 * witness. */
#include "lib/general_basis/sieve.h"

enum {
    FEW_EDGES = 8, /* A witness of so few edges is not sieved. */
    /* The sieve may flood an area of light edges, so it takes turns with plain searches from each edge. It
     * starts with so many steps per edge of the witness, and gets so many times more than they do. */
    FIRST_STEPS_PER_EDGE = 64,
    SIEVE_SHARE = 2,
};

/* A vertex of a cell. Ends are numbered 2i and 2i + 1 for the i-th edge of the witness. */
typedef struct {
    pg_length distance; /* from the middle of that edge, doubled so that it is whole */
    pg_vertex vertex;
    uint32_t end; /* the one from which its path is even */
    bool settled;
} node;

typedef struct {
    pg_edge edge;
    uint32_t end[2];
} cell_link;

struct pg_sieve {
    pg_odd_search *search;
    uint32_t *node_of; /* per vertex */
    PG_LIST(node) nodes;
    PG_LIST(cell_link) links;
    pg_heap heap;         /* 2i stands for node i, and 2i + 1 for link i */
    PG_LIST(uint32_t) up; /* the disjoint sets of ends that are on one side */
};

pg_sieve *pg_sieve_for(pg_odd_search *search)
{
    pg_context *const cx = search->cx;
    pg_sieve *const sieve = PG_NEW(cx, pg_sieve, 1);
    *sieve = (pg_sieve){search,          PG_NONES(cx, uint32_t, search->ranked->graph->vertex_count),
                        PG_NEW_LIST(cx), PG_NEW_LIST(cx),
                        PG_NEW_LIST(cx), PG_NEW_LIST(cx)};
    return sieve;
}

static inline void reach(pg_sieve *sieve, node next)
{
    uint32_t *const index = &sieve->node_of[next.vertex];
    if (next.distance >= sieve->search->best ||
        (*index != PG_NONE && next.distance >= sieve->nodes.at[*index].distance))
        return;
    if (*index == PG_NONE) {
        PG_RESERVE(sieve->search->cx, sieve->nodes, 1);
        *index = (uint32_t)sieve->nodes.count++;
    }
    sieve->nodes.at[*index] = next;
    pg_heap_push(sieve->search->cx, &sieve->heap, next.distance, 2 * *index);
}

static void begin(pg_sieve *sieve)
{
    const pg_graph *const graph = sieve->search->ranked->graph;
    while (sieve->nodes.count > 0)
        sieve->node_of[sieve->nodes.at[--sieve->nodes.count].vertex] = PG_NONE;
    sieve->links.count = sieve->heap.count = sieve->up.count = 0;
    for (uint32_t end = 0; end < 2 * sieve->search->odd_count; end++) {
        const pg_edge e = sieve->search->odd[end / 2];
        PG_PUSH(sieve->search->cx, sieve->up, PG_NONE);
        reach(sieve, (node){pg_length_of(graph->weight[e]), graph->tail[2 * e + end % 2], end, false});
    }
}

static void scan(pg_sieve *sieve, uint32_t index)
{
    pg_odd_search *const search = sieve->search;
    const pg_ranked_graph *const ranked = search->ranked;
    sieve->nodes.at[index].settled = true;
    const node from = sieve->nodes.at[index];
    const bool has_flags = search->has_flags[from.vertex];
    const pg_ranked_arc *const begin = ranked->arc + ranked->first[from.vertex], *arc = begin;
    for (; arc < ranked->arc + ranked->first[from.vertex + 1] && pg_arc_length(arc) <= search->best; arc++) {
        const uint32_t flags = has_flags ? search->flags[arc->dart / 2] : 0,
                       other = sieve->node_of[arc->head];
        if (flags & PG_REMOVED)
            continue;
        if (other == PG_NONE || !sieve->nodes.at[other].settled) {
            reach(sieve, (node){from.distance + 2 * pg_arc_length(arc), arc->head, from.end ^ flags, false});
            continue;
        }
        const cell_link next = {arc->dart / 2, {from.end ^ flags, sieve->nodes.at[other].end}};
        /* The paths to an edge of the witness may run along that edge, so they do not count. */
        const pg_length paths = flags & PG_ODD ? 0 : (from.distance + sieve->nodes.at[other].distance) / 2;
        const pg_length length = paths + pg_arc_length(arc);
        if (length < search->best &&
            pg_find(sieve->up.at, next.end[0]) != pg_find(sieve->up.at, next.end[1])) {
            pg_heap_push(search->cx, &sieve->heap, length, 2 * (uint32_t)sieve->links.count + 1);
            PG_PUSH(search->cx, sieve->links, next);
        }
    }
    search->work += (uint64_t)(arc - begin) + 1;
}

/* Puts two linked ends on one side. Returns false, for a conflict, if they are on opposite sides already. */
static bool join_sides(pg_sieve *sieve, cell_link between)
{
    if (pg_find(sieve->up.at, between.end[0]) == pg_find(sieve->up.at, between.end[1] ^ 1))
        return false;
    pg_join(sieve->up.at, between.end[0], between.end[1]);
    pg_join(sieve->up.at, between.end[0] ^ 1, between.end[1] ^ 1);
    return true;
}

/* Returns whether the sieve has finished. If not, it can go on from where it is. */
static bool go_on(pg_sieve *sieve, uint64_t most_work)
{
    pg_odd_search *const search = sieve->search;
    while (sieve->heap.count > 0 && sieve->heap.at->key < search->best) {
        if (search->work > most_work)
            return false;
        const uint32_t item = sieve->heap.at->item;
        if (item % 2 == 1 && !join_sides(sieve, sieve->links.at[item / 2]) &&
            !pg_search_both_ends(search, sieve->links.at[item / 2].edge, most_work))
            return false;
        pg_heap_pop(&sieve->heap);
        if (item % 2 == 0 && !sieve->nodes.at[item / 2].settled)
            scan(sieve, item / 2);
    }
    return true;
}

static bool search_each(pg_odd_search *search, uint64_t most_work)
{
    for (uint32_t i = 0; i < search->odd_count; i++)
        if (search->work > most_work || !pg_search_both_ends(search, search->odd[i], most_work))
            return false;
    return true;
}

bool pg_search_witness(pg_sieve *sieve, uint64_t most_work)
{
    pg_odd_search *const search = sieve->search;
    if (search->odd_count <= FEW_EDGES)
        return search_each(search, most_work);
    begin(sieve);
    for (uint64_t turn = (uint64_t)FIRST_STEPS_PER_EDGE * search->odd_count;
         search->work + turn / SIEVE_SHARE < most_work; turn *= 2)
        if (go_on(sieve, PG_MIN(search->work + turn, most_work)) ||
            search_each(search, PG_MIN(search->work + turn / SIEVE_SHARE, most_work)))
            return true;
    return false;
}
