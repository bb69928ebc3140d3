/* Basis cycles: all of them, coloured by weight, or some that were chosen.
 *
 * With regions, each face takes the colour of the smallest cycle round it, and the outermost cycles that hold
 * others are drawn like borders on a map. Written out, the cycles can be quadratic in size, so tracing stops
 * when it has drawn a few times as many edges as the graph has. */
#include "cmd/pgdraw/views.h"

enum { NEST_LEVELS = 2, SPARE_DARTS = 50000 };

/* A legend with more keys would be too high for a viewer, so any further cycles share a layer and a key. */
enum { MOST_KEYS = 500 };

typedef struct {
    const pg_basis *basis;
    pg_tracer *tracer;
    face_map faces;          /* only if the figure is embedded */
    PG_LIST(pg_dart) traced; /* the darts of the cycles so far */
} painter;

static painter painter_for(canvas *c)
{
    const pg_basis *basis = c->doc->basis[c->doc->side];
    const pg_graph *graph = c->doc->side == PRIMAL ? &c->doc->graph : &c->doc->plane[DUAL]->graph;
    return (painter){basis, pg_tracer_of(c->cx, graph, basis),
                     c->figure->embedded ? map_faces(c) : (face_map){0}, PG_NEW_LIST(c->cx)};
}

/* Says which cycle it is, by its line in pgmcb's reports. */
static void put_cycle(canvas *c, const pg_basis *basis, uint32_t cycle)
{
    put_format(c->words, "cycle %u: ", cycle + 1);
    put_weight(c->words, basis->cycle[cycle].weight, c->doc->exponent);
    if (basis->plane && c->doc->side == PRIMAL)
        put_format(c->words, " (face %u)", basis->cycle[cycle].inner + 1);
}

static void trace_cycle(canvas *c, painter *p, uint32_t cycle)
{
    c->left_out += p->traced.count > 4 * (size_t)c->doc->graph.edge_count + SPARE_DARTS;
    const pg_darts walk = c->left_out > 0 ? (pg_darts){0} : pg_trace(c->cx, p->tracer, cycle);
    for (uint32_t i = 0; i < walk.count; i++) {
        PG_PUSH(c->cx, p->traced, walk.dart[i]);
        if (c->doc->side == DUAL)
            draw_dual_edge(&p->faces, walk.dart[i] / 2);
        else
            add_dart(c, walk.dart[i]);
    }
    put_cycle(c, p->basis, cycle);
    draw_path(c, CLOSED);
}

/* Cycles round less than a hundredth of the faces would be clutter. */
static void draw_nests(canvas *c, painter *p)
{
    const tree regions = region_tree(c->cx, c->doc);
    const uint32_t fewest = 2 + regions.count / 100, levels = c->asked->depth ? c->asked->depth : NEST_LEVELS;
    begin_layer(c, "nests", 0, curve_style(c, RED, 1.8, 0));
    for (uint32_t i = 0; i < p->basis->cycle_count; i++) {
        const pg_face f = p->basis->cycle[i].inner;
        if (regions.order.size[f] >= fewest && regions.depth[f] <= levels)
            trace_cycle(c, p, i);
    }
    if (p->traced.count > 0) {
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
    const bool filled = p.basis->plane && c->figure->embedded, primal = c->doc->side == PRIMAL;
    const bool numbered = filled && c->names != NAMES_FEW;
    pg_weight *weight = PG_NEW(c->cx, pg_weight, count);
    for (uint32_t i = 0; i < count; i++)
        weight[i] = p.basis->cycle[i].weight;
    weight_classes by = {"cycles", weight, pg_lightest_first(c->cx, weight, sizeof *weight, count), count,
                         .shades = MOST_SHADES};
    for (int i = 0; i < MOST_SHADES; i++)
        by.shade[i] = filled ? (style){.fill = fill[i]} : curve_style(c, line[i], 3 - 0.6 * i, 0.1 * primal);
    put_format(c->words, "Basis cycles%s by weight%s", primal ? "" : " of the dual",
               numbered ? ", and face numbers" : "");
    add_heading(c, count ? ":" : ": none");
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t cycle = enter_class(c, &by, i);
        if (filled) {
            put_cycle(c, p.basis, cycle);
            fill_face(&p.faces, p.basis->cycle[cycle].inner);
        } else {
            trace_cycle(c, &p, cycle);
        }
    }
    draw_edges(c, filled ? "#666" : GREY);
    if (filled)
        draw_nests(c, &p);
    draw_vertices(c, BLACK);
    for (pg_face f = 0; numbered && f < p.faces.plane->face_count; f++)
        label_face(&p.faces, f, "#08519c", p.faces.plane->face_count);
}

/* Each cycle is thinner than the few that lie below it, so all show on an edge that they share. */
void view_cycles(canvas *c)
{
    painter p = painter_for(c);
    const bool primal = c->doc->side == PRIMAL;
    uint32_t count = 0;
    for (uint32_t i = 0; i < p.basis->cycle_count; i++)
        count += c->asked->chosen[i];
    add_heading(c, primal ? "Basis cycles:" : "Basis cycles of the dual:");
    draw_edges(c, GREY);
    for (uint32_t i = 0, rank = 0; i < p.basis->cycle_count; i++) {
        if (!c->asked->chosen[i])
            continue;
        const double boldness = 1.8 + 1.1 * ((count - 1 - rank) % HUES);
        if (rank < MOST_KEYS) {
            begin_layer(c, "cycle", i + 1, curve_style(c, hue[rank % HUES], boldness, primal ? 0.1 : 0));
        } else if (rank == MOST_KEYS) {
            begin_layer(c, "further-cycles", 0, curve_style(c, BLACK, 1, 0));
            add_count_key(c, c->style, count - rank, "further cycle", "further cycles");
        }
        trace_cycle(c, &p, i);
        if (rank++ < MOST_KEYS && c->left_out == 0) {
            put_cycle(c, p.basis, i);
            add_key(c, c->style);
        }
    }
    draw_vertices(c, "#444");
    for (size_t i = 0; i < p.traced.count; i++)
        label_vertex(c, c->doc->graph.tail[p.traced.at[i]], BLACK, label_size(p.traced.count, 2));
}
