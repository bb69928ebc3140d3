/* Basis cycles: all of them, coloured by weight, or some that were chosen.
 *
 * With regions, each face takes the colour of the smallest cycle round it, and the outermost cycles that hold
 * others are drawn like borders on a map. Written out, the cycles can be quadratic in size, so tracing stops
 * when it has used a few times the graph's ink. */
#include "cmd/pgdraw/views.h"

enum { NEST_LEVELS = 2, MOST_STACKED = 3, SPARE_INK = 50000 };

typedef struct {
    const pg_basis *basis;
    pg_tracer *tracer;
    spokes *spokes; /* NULL unless the figure is embedded */
    int64_t ink;    /* darts that may still be traced */
} painter;

static painter painter_for(canvas *c)
{
    const pg_basis *basis = c->doc->basis[c->doc->side];
    const pg_graph *graph = c->doc->side == PRIMAL ? &c->doc->graph : &c->doc->plane[DUAL]->graph;
    return (painter){basis, pg_tracer_of(c->cx, graph, basis), c->figure->embedded ? new_spokes(c) : NULL,
                     4 * (int64_t)graph->edge_count + SPARE_INK};
}

/* Says which cycle it is, by its line in pgmcb's reports. */
static void put_cycle(canvas *c, const painter *p, uint32_t cycle)
{
    put_format(c->words, "cycle %u: ", cycle + 1);
    put_weight(c->words, p->basis->cycle[cycle].weight, c->doc->exponent);
    if (p->basis->plane && c->doc->side == PRIMAL)
        put_format(c->words, " (face %u)", p->basis->cycle[cycle].inner + 1);
}

static void trace_cycle(canvas *c, void *data, uint32_t cycle)
{
    painter *p = data;
    c->left_out += p->ink < 0;
    const pg_darts walk = p->ink < 0 ? (pg_darts){0} : pg_trace(c->cx, p->tracer, cycle);
    p->ink -= walk.count;
    for (uint32_t i = 0; i < walk.count; i++)
        c->doc->side == DUAL ? draw_dual_edge(p->spokes, walk.dart[i] / 2) : add_dart(c, walk.dart[i]);
    put_cycle(c, p, cycle);
    draw_line(c, CLOSED);
}

static void fill_cycle(canvas *c, void *data, uint32_t cycle)
{
    const painter *p = data;
    put_cycle(c, p, cycle);
    fill_face(p->spokes, p->basis->cycle[cycle].inner);
}

/* Those round less than a hundredth of the faces would be clutter. */
static void draw_nests(canvas *c, painter *p)
{
    const tree regions = region_tree(c->cx, c->doc);
    const uint32_t fewest = 2 + regions.count / 100, levels = c->asked->depth ? c->asked->depth : NEST_LEVELS;
    const int64_t ink = p->ink;
    begin_layer(c, "nests", 0, curve_style(c, RED, 1.8, 0));
    for (uint32_t i = 0; i < p->basis->cycle_count; i++) {
        const pg_face f = p->basis->cycle[i].inner;
        if (regions.order.size[f] >= fewest && regions.depth[f] <= levels)
            trace_cycle(c, p, i);
    }
    if (p->ink < ink) {
        put_format(c->words, "round %u or more faces, to level %u", fewest, levels);
        add_key(c, c->style);
    }
}

void view_basis(canvas *c)
{
    static const char *const fill[] = {"#edf4fb", "#d9e9f6", "#c3dcf0", "#aacde8", "#90bbde"};
    static const char *const line[] = {"#e6a100", "#3aa655", "#1f8fa8", "#3b56a6", "#4a1163"};
    painter p = painter_for(c);
    const uint32_t count = p.basis->cycle_count;
    const bool filled = p.basis->plane && p.spokes, primal = c->doc->side == PRIMAL;
    const bool numbered = filled && c->names != NAMES_FEW;
    pg_weight *weight = PG_NEW(c->cx, pg_weight, count);
    uint32_t *cycle = PG_NEW(c->cx, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        weight[cycle[i] = i] = p.basis->cycle[i].weight;
    scale by = {"cycles", weight, filled ? fill_cycle : trace_cycle, &p, .shades = MOST_SHADES};
    for (int i = 0; i < MOST_SHADES; i++)
        by.shade[i] = filled ? (style){.fill = fill[i]} : curve_style(c, line[i], 3 - 0.6 * i, 0.1 * primal);
    put_string(c->words, primal ? "Basis cycles" : "Basis cycles of the dual");
    add_heading(c, count == 0 ? ": none" : numbered ? " by weight, and face numbers:" : " by weight:");
    draw_by_weight(c, &by, cycle, count);
    draw_edges(c, filled ? "#666" : GREY);
    if (filled)
        draw_nests(c, &p);
    draw_vertices(c, INK);
    for (pg_face f = 0; numbered && f < p.spokes->plane->face_count; f++)
        label_face(p.spokes, f, "#08519c", p.spokes->plane->face_count);
}

/* A cycle is wider than the lighter ones with which it shares an edge, and lies below them. */
void view_cycles(canvas *c)
{
    painter p = painter_for(c);
    const bool primal = c->doc->side == PRIMAL;
    uint8_t *stacked = PG_ZEROS(c->cx, uint8_t, c->doc->graph.edge_count);
    style *look = PG_ZEROS(c->cx, style, p.basis->cycle_count);
    PG_LIST(pg_vertex) corners = {0};
    add_heading(c, primal ? "Basis cycles:" : "Basis cycles of the dual:");
    for (uint32_t i = 0, count = 0; i < p.basis->cycle_count; i++) {
        c->left_out += c->asked->chosen[i] && (int64_t)corners.count > p.ink;
        if (!c->asked->chosen[i] || c->left_out > 0)
            continue;
        const pg_darts walk = pg_trace(c->cx, p.tracer, i);
        uint8_t level = 0;
        for (uint32_t k = 0; k < walk.count; k++)
            level = PG_MAX(level, stacked[walk.dart[k] / 2]);
        for (uint32_t k = 0; k < walk.count; k++) {
            stacked[walk.dart[k] / 2] = (uint8_t)PG_MIN(level + 1, MOST_STACKED);
            PG_PUSH(c->cx, corners, c->doc->graph.tail[walk.dart[k]]);
        }
        look[i] = curve_style(c, hue[count++ % HUES], 2.2 + 2.4 * level, primal ? 0.1 : 0);
        put_cycle(c, &p, i);
        add_key(c, look[i]);
    }
    draw_edges(c, GREY);
    for (uint32_t i = p.basis->cycle_count; i-- > 0;) {
        if (look[i].stroke) {
            begin_layer(c, "cycle", i + 1, look[i]);
            trace_cycle(c, &p, i);
        }
    }
    draw_vertices(c, "#444");
    for (size_t i = 0; i < corners.count; i++)
        label_vertex(c, corners.at[i], INK, label_size(corners.count, 2));
}
