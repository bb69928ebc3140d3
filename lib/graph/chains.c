#include "lib/graph/graph.h"

typedef struct {
    pg_groups darts;
    pg_vertex *kept; /* per vertex of the whole, its new number or PG_NONE */
    bool *walked;    /* per edge of the whole */
    pg_vertex *tail;
} walker;

static pg_vertex keep(pg_chains *shorter, const walker *walk, pg_vertex v)
{
    if (walk->kept[v] == PG_NONE) {
        walk->kept[v] = shorter->graph.vertex_count++;
        shorter->vertex[walk->kept[v]] = v;
    }
    return walk->kept[v];
}

static bool is_inner(const walker *walk, pg_vertex v)
{
    return walk->darts.start[v + 1] - walk->darts.start[v] == 2 && walk->kept[v] == PG_NONE;
}

static void add_chain(pg_chains *shorter, const walker *walk, pg_dart dart)
{
    const pg_vertex *tail = shorter->whole->tail;
    const pg_edge e = shorter->graph.edge_count++;
    walk->tail[2 * e] = walk->kept[tail[dart]];
    shorter->start[e + 1] = shorter->start[e];
    for (;;) {
        shorter->dart[shorter->start[e + 1]++] = dart;
        walk->walked[dart / 2] = true;
        if (!is_inner(walk, tail[dart ^ 1]))
            break;
        const pg_dart *both = &walk->darts.item[walk->darts.start[tail[dart ^ 1]]];
        dart = both[both[0] == (dart ^ 1)];
    }
    walk->tail[2 * e + 1] = keep(shorter, walk, tail[dart ^ 1]);
}

/* The walk is breadth first. Its second pass starts in the components that are one cycle each. */
pg_chains pg_chains_of(pg_context *cx, const pg_graph *whole)
{
    const uint32_t n = whole->vertex_count, m = whole->edge_count;
    pg_vertex *tail = PG_NEW(cx, pg_vertex, 2 * m);
    pg_chains shorter = {whole,
                         {.tail = tail},
                         PG_NEW(cx, pg_vertex, n),
                         PG_ZEROS(cx, uint32_t, m + 1),
                         PG_NEW(cx, pg_dart, m)};
    const pg_mark mark = pg_take_mark(cx);
    const walker walk = {pg_group(cx, whole->tail, 2 * m, n), PG_NONES(cx, pg_vertex, n),
                         PG_ZEROS(cx, bool, m), tail};
    uint32_t done = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (pg_vertex root = 0; root < n; root++) {
            if (!is_inner(&walk, root) ||
                (pass == 1 && !walk.walked[walk.darts.item[walk.darts.start[root]] / 2]))
                keep(&shorter, &walk, root);
            for (; done < shorter.graph.vertex_count; done++) {
                const pg_vertex v = shorter.vertex[done];
                for (uint32_t i = walk.darts.start[v]; i < walk.darts.start[v + 1]; i++)
                    if (!walk.walked[walk.darts.item[i] / 2])
                        add_chain(&shorter, &walk, walk.darts.item[i]);
            }
        }
    }
    const pg_vertex *const number = pg_patch_numbers(cx, &shorter.graph);
    for (pg_vertex v = 0; v < n; v++)
        if (walk.kept[v] != PG_NONE)
            shorter.vertex[number[walk.kept[v]]] = v;
    for (pg_dart d = 0; d < 2 * shorter.graph.edge_count; d++)
        tail[d] = number[tail[d]];
    pg_release(cx, mark);
    pg_count(cx, "edges after shortening chains", shorter.graph.edge_count);
    return shorter;
}
