/* Finds the cells of a search, and the faces in each, in time that depends on the search alone.
 *
 * A walk round the search's tree meets the two ends of each chord like a pair of brackets, which gives the
 * tree of cells. The map numbers the faces along a tour, and that tour changes cells only where it crosses a
 * chord or an edge of the tree. So the walk notes those crossings, and sorting them gives the intervals of
 * faces in each cell. */
#include "lib/separator_method/roots.h"

/* An edge's role is one of these, or else the rank of the chord that it is. */
static const uint32_t UNUSED = PG_NONE, TO_DESCEND = PG_NONE - 1, TO_ASCEND = PG_NONE - 2;

pg_cell_finder pg_cell_finder_in(pg_context *cx, const pg_map *map)
{
    return (pg_cell_finder){.map = map,
                            .search = pg_search_in(cx, &map->network),
                            .ranked = PG_NEW_LIST(cx),
                            .cells = {PG_NEW_LIST(cx), PG_NEW_LIST(cx)},
                            .role = PG_NONES(cx, uint32_t, map->network.edge_count),
                            .number = PG_NEW_LIST(cx),
                            .crossings = PG_NEW_LIST(cx),
                            .landings = PG_NEW_LIST(cx)};
}

/* Marks the edges that the walk is to take: the chords, and the paths from the root to them. */
static void assign_roles(const pg_cell_finder *f)
{
    const pg_node *nodes = f->search.nodes.at;
    for (uint32_t rank = 0; rank < f->ranked.count; rank++)
        f->role[f->search.chords.at[f->ranked.at[rank]].dart / 2] = rank;
    for (const pg_chord *chord = f->search.chords.at; chord < f->search.chords.at + f->ranked.count; chord++)
        for (int end = 0; end < 2; end++)
            for (uint32_t x = chord->node[end]; x > 0 && f->role[nodes[x].dart / 2] == UNUSED;
                 x = nodes[x].parent)
                f->role[nodes[x].dart / 2] = TO_DESCEND;
}

/* Notes that the map's tour crosses a dart into a cell. It then goes on to the first face beyond the edge, or
 * else to the first after those. Where several crossings lead to one face, only the last counts. That is the
 * one which enters the face, or else the one which leaves the largest subtree. */
static void note_crossing(pg_cell_finder *f, pg_dart d, uint32_t cell)
{
    const pg_interval beyond = pg_faces_beyond(f->map, d / 2);
    const bool enters = f->map->face[d] == beyond.begin;
    PG_PUSH(f->search.cx, f->crossings,
            (uint64_t)(enters ? beyond.begin : beyond.end) << 32 | f->landings.count);
    PG_PUSH(f->search.cx, f->landings, (uint64_t)(enters ? 0 : beyond.begin) << 32 | cell);
}

/* Walks round the tree with the present cell on its right. The cell where it starts counts as the outer one
 * for now. Every edge's role is UNUSED again afterwards. */
static void walk_round(pg_cell_finder *f, pg_vertex root)
{
    const pg_map *map = f->map;
    const pg_dart start = map->network.arc[map->network.first[root]].dart;
    uint32_t *const parent = f->cells.parent.at, cell = (uint32_t)f->ranked.count;
    parent[cell] = PG_NONE;
    pg_dart d = start;
    do {
        uint32_t *role = &f->role[d / 2];
        if (*role != UNUSED && map->beyond[d / 2] != PG_NONE)
            note_crossing(f, d, cell);
        const bool in_tree = *role == TO_DESCEND || *role == TO_ASCEND;
        if (in_tree) {
            *role = *role == TO_DESCEND ? TO_ASCEND : UNUSED;
        } else if (*role == cell) {
            *role = UNUSED;
            cell = parent[cell];
        } else if (*role != UNUSED) {
            parent[*role] = cell;
            cell = *role;
        }
        d = map->along[in_tree ? d : d ^ 1];
    } while (d != start);
}

/* Makes `outer` the root of the tree of cells, and returns every cell's new number. A cell has the number of
 * the chord between it and its parent. On the path from `outer` to the old root, parents and children change
 * places, so each cell there takes the number of its former child. */
static const uint32_t *move_root(pg_cell_finder *f, uint32_t outer)
{
    const uint32_t last = (uint32_t)f->ranked.count;
    PG_SET_COUNT(f->search.cx, f->number, last + 1);
    uint32_t *const parent = f->cells.parent.at, *const number = f->number.at;
    for (uint32_t cell = 0; cell < last; cell++)
        number[cell] = cell;
    for (uint32_t cell = outer, child = last; cell != PG_NONE; child = cell, cell = parent[cell])
        number[cell] = child;
    for (uint32_t cell = 0; cell < last; cell++)
        parent[cell] = number[number[cell] == cell ? parent[cell] : cell];
    return number;
}

/* Turns the crossings into intervals of faces. The map's tour starts and ends in the same cell, which is the
 * true outer one, and which also gets the faces of the other components. */
static void list_intervals(pg_cell_finder *f)
{
    const uint64_t *const crossing = f->crossings.at, *const landing = f->landings.at;
    const size_t count = f->crossings.count;
    pg_sort_words(f->search.cx, f->crossings.at, count);
    PG_SET_COUNT(f->search.cx, f->cells.intervals, count + 1);
    pg_cell_faces *const first = f->cells.intervals.at, *at = first;
    uint64_t last = 0;
    at->faces.begin = 0;
    for (size_t i = 0; i < count; i++) {
        const pg_face next = (pg_face)(crossing[i] >> 32);
        const bool is_new = next != at->faces.begin;
        at->faces.end = next;
        at += is_new;
        last = PG_MIN(is_new ? UINT64_MAX : last, landing[(uint32_t)crossing[i]]);
        *at = (pg_cell_faces){{next, f->map->face_count}, (uint32_t)last};
    }
    const uint32_t *number = move_root(f, first->cell = at->cell);
    f->cells.intervals.count = (size_t)(at - first) + (at->faces.begin < at->faces.end);
    for (size_t i = 0; i < f->cells.intervals.count; i++)
        first[i].cell = number[first[i].cell];
}

bool pg_find_cells(pg_cell_finder *f, pg_vertex root, pg_length limit)
{
    pg_context *cx = f->search.cx;
    pg_search_vertex(&f->search, root, limit);
    const size_t count = f->search.chords.count;
    if (count == 0)
        return false;
    PG_SET_COUNT(cx, f->ranked, count);
    PG_SET_COUNT(cx, f->cells.parent, count + 1);
    pg_sort_chords(&f->search, f->ranked.at);
    assign_roles(f);
    pg_forget_nodes(&f->search);
    walk_round(f, root);
    list_intervals(f);
    PG_EMPTY(cx, f->crossings);
    PG_EMPTY(cx, f->landings);
    return true;
}
