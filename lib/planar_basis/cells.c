#include "lib/planar_basis/cells.h"

/* The roles of edges, beside a chord's number. */
static const uint32_t UNUSED = PG_NONE, AHEAD = PG_NONE - 1, BEHIND = PG_NONE - 2;

pg_cells pg_cells_in(pg_context *cx, const pg_atlas *atlas)
{
    pg_cells cells = {.cx = cx, .atlas = atlas, .role = PG_NONES(cx, uint32_t, atlas->network.edge_count)};
    PG_RESERVE(cx, cells.cells, 1);
    PG_RESERVE(cx, cells.stretches, 1);
    PG_RESERVE(cx, cells.path, 1);
    PG_RESERVE(cx, cells.crossings, 1);
    return cells;
}

void pg_cells_free(pg_cells *cells)
{
    pg_free(cells->cx, cells->role);
    pg_free(cells->cx, cells->cells.at);
    pg_free(cells->cx, cells->stretches.at);
    pg_free(cells->cx, cells->path.at);
    pg_free(cells->cx, cells->crossings.at);
}

static void cast_roles(pg_cells *cells, const pg_search *search, const uint32_t *chords, uint32_t count)
{
    const pg_node *nodes = search->nodes.at;
    for (uint32_t i = 0; i < count; i++) {
        const pg_chord *chord = &search->chords.at[chords[i]];
        cells->role[chord->dart / 2] = i;
        for (int end = 0; end < 2; end++)
            for (uint32_t x = chord->node[end]; x > 0 && cells->role[nodes[x].dart / 2] == UNUSED;
                 x = nodes[x].parent)
                cells->role[nodes[x].dart / 2] = AHEAD;
    }
}

/* Walks round the tree, always with the present cell on the right. A chord's two ends enter and leave its
 * cell. Notes where the cotree crosses into each cell, and leaves every edge unused again. */
static void tour(pg_cells *cells, pg_vertex root)
{
    const pg_network *network = &cells->atlas->network;
    pg_cell *const cell = cells->cells.at;
    pg_vertex v = root;
    uint32_t i = network->first[root], now = 0;
    do {
        const pg_arc arc = network->arc[i];
        uint32_t *role = &cells->role[arc.dart / 2];
        if (*role != UNUSED && cells->atlas->crossing[arc.dart] != PG_NONE)
            PG_PUSH(cells->cx, cells->crossings, (uint64_t)cells->atlas->crossing[arc.dart] << 32 | now);
        if (*role == AHEAD) {
            *role = BEHIND;
            PG_PUSH(cells->cx, cells->path, i);
            v = arc.head;
            for (i = network->first[v]; network->arc[i].dart != (arc.dart ^ 1);)
                i++;
        } else if (*role == BEHIND) {
            *role = UNUSED;
            v = arc.head;
            i = cells->path.at[--cells->path.count];
        } else {
            cell[now].exits++;
            if (*role != UNUSED && *role + 1 == now) {
                *role = UNUSED;
                now = cell[now].parent;
            } else if (*role != UNUSED) {
                cell[*role + 1].parent = now;
                now = *role + 1;
                cell[now].dart = arc.dart ^ 1;
            }
        }
        i = i + 1 == network->first[v + 1] ? network->first[v] : i + 1;
    } while (i != network->first[root]);
}

static void add_stretch(pg_cells *cells, uint32_t index, pg_span span)
{
    if (span.begin == span.end)
        return;
    pg_cell *cell = &cells->cells.at[index];
    PG_PUSH(cells->cx, cells->stretches, (pg_stretch){span, cell->first});
    cell->first = (uint32_t)cells->stretches.count - 1;
    cell->last = PG_MIN(cell->last, cell->first);
    cell->faces += span.end - span.begin;
}

void pg_find_cells(pg_cells *cells, const pg_search *search, const uint32_t *chords, uint32_t count)
{
    cells->cells.count = cells->stretches.count = 0;
    for (uint32_t i = 0; i <= count; i++)
        PG_PUSH(cells->cx, cells->cells, (pg_cell){PG_NONE, PG_NONE, 0, 0, PG_NONE, PG_NONE});
    cast_roles(cells, search, chords, count);
    tour(cells, search->nodes.at[0].vertex);

    /* The tour of the cotree starts and ends in the outer cell, which also takes the other components. */
    const uint64_t *crossing = cells->crossings.at;
    const size_t crossing_count = cells->crossings.count;
    pg_sort_words(cells->cx, cells->crossings.at, crossing_count);
    cells->outer = (uint32_t)crossing[crossing_count - 1];
    pg_span span = {0, 0};
    for (size_t i = 0; i <= crossing_count; i++) {
        const pg_face f =
            i < crossing_count ? cells->atlas->entered[crossing[i] >> 32] : cells->atlas->face_count;
        span = (pg_span){span.end, f};
        add_stretch(cells, i > 0 ? (uint32_t)crossing[i - 1] : cells->outer, span);
    }
    PG_EMPTY(cells->cx, cells->crossings);
    PG_EMPTY(cells->cx, cells->path);
}
