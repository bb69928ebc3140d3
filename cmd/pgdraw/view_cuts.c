/* The cuts of the Gomory-Hu tree, and one minimum cut.
 *
 * Most cuts of a tree part off a vertex or a few, so those only shade their vertices. The others get a curve
 * round their smaller side. Seen from the tree's centre these sides are subtrees, so the curves nest. */
#include "cmd/pgdraw/views.h"

/* The eye can follow only so many curves, and fewer in a small graph. Unless a size is asked for, they are
 * the lightest third of the largest cuts. */
enum { FEWEST_CURVES = 5, VERTICES_PER_CURVE = 20, MOST_CURVES = 24, SPARE_INK = 200000 };

typedef struct {
    tree cuts;
    uint32_t min_size;
    uint32_t *below, *above; /* per vertex, how deep curves nest within its cut, and how many lie round it */
    pg_point *anchor;        /* per vertex, a point on its cut's curve */
} painter;

/* Turns round the path from the root to the centre, whose subtrees have more than half of all vertices.
 * What is joined by weight 0 may hang anywhere, and goes to the centre, to stay out of other cuts' sides. */
static tree centred(pg_context *cx, tree cuts)
{
    pg_vertex *parent = PG_NONES(cx, pg_vertex, cuts.count);
    pg_weight *weight = PG_ZEROS(cx, pg_weight, cuts.count);
    pg_vertex centre = cuts.count ? cuts.order.vertex[0] : 0;
    for (uint32_t i = 1; i < cuts.count; i++) {
        const pg_vertex v = cuts.order.vertex[i], above = cuts.parent[v];
        const bool turned = cuts.order.size[v] > cuts.count / 2;
        parent[turned ? above : v] = turned ? v : above;
        weight[turned ? above : v] = cuts.weight[v];
        centre = turned ? v : centre;
    }
    for (pg_vertex v = 0; v < cuts.count; v++)
        parent[v] = v != centre && weight[v] == 0 ? centre : parent[v];
    return measured(cx, (tree){.count = cuts.count, parent, weight});
}

/* Given the vertices lightest first, keeps those whose cuts get curves, and returns their count. */
static uint32_t choose_curves(canvas *c, painter *p, pg_vertex *top, uint32_t most)
{
    const tree *t = &p->cuts;
    const uint32_t levels = c->asked->depth ? c->asked->depth : UINT32_MAX;
    int64_t ink = 20 * (int64_t)t->count + SPARE_INK; /* vertices that may still be enclosed */
    uint32_t count = 0;
    for (uint32_t i = 0; i < t->count; i++) {
        const pg_vertex v = top[i];
        if (t->depth[v] == 0 || t->order.size[v] < p->min_size || t->depth[v] > levels)
            continue;
        ink -= t->order.size[v];
        if (ink >= 0 && (count < most || c->asked->min_size))
            p->above[top[count++] = v] = 1;
        else
            c->left_out++;
    }
    for (uint32_t i = t->count; i-- > 1;) {
        const pg_vertex v = t->order.vertex[i];
        p->below[t->parent[v]] = PG_MAX(p->below[t->parent[v]], p->below[v] + p->above[v]);
    }
    for (uint32_t i = 1; i < t->count; i++)
        p->above[t->order.vertex[i]] += p->above[t->parent[t->order.vertex[i]]];
    return count;
}

/* Nested curves share out the way to the middle of an edge. */
static void draw_curve(canvas *c, void *data, pg_vertex top)
{
    painter *p = data;
    enclose(c, p->cuts.order.vertex + p->cuts.order.place[top], p->cuts.order.size[top], false);
    put_weight(c->words, p->cuts.weight[top], c->doc->exponent);
    put_format(c->words, " parts off %u", p->cuts.order.size[top]);
    p->anchor[top] = draw_outline(c, 0.1 + 0.38 * (p->below[top] + 1) / (p->below[top] + p->above[top]));
}

static void draw_shaded(canvas *c, void *weight, pg_vertex v)
{
    put_weight(c->words, ((const pg_weight *)weight)[v], c->doc->exponent);
    put_string(c->words, " parts off ");
    draw_vertex(c, v);
}

/* Shades a vertex by the lightest small cut round it. */
static void shade_vertices(canvas *c, const tree *t, uint32_t min_size)
{
    static const char *const colour[] = {"#08306b", "#2171b5", "#6baed6", "#a8cbe4", "#c6dbef"};
    pg_weight *weight = PG_NONES(c->cx, pg_weight, t->count);
    uint32_t *shaded = PG_NEW(c->cx, uint32_t, t->count), count = 0;
    begin_layer(c, "vertices", 0, dot_style(c, "#888", 0.8));
    for (uint32_t i = 0; i < t->count; i++) {
        const pg_vertex v = t->order.vertex[i], up = t->parent[v];
        if (i > 0 && t->order.size[v] < min_size)
            weight[shaded[count++] = v] = PG_MIN(weight[up], t->weight[v]);
        else
            draw_vertex(c, v);
    }
    scale by = {"vertices", weight, draw_shaded, weight, .shades = MOST_SHADES};
    for (int i = 0; i < MOST_SHADES; i++)
        by.shade[i] = dot_style(c, colour[i], 1.6 - 0.14 * i);
    if (count > 0)
        add_heading(c, "Smaller cuts, at their vertices:");
    draw_by_weight(c, &by, shaded, count);
}

void view_cut_tree(canvas *c)
{
    static const char *const colour[] = {"#a50f15", "#e8601c", "#e69f00"};
    const uint32_t n = c->doc->graph.vertex_count;
    const uint32_t most = PG_MIN(FEWEST_CURVES + n / VERTICES_PER_CURVE, MOST_CURVES);
    const tree t = centred(c->cx, cut_tree(c->cx, c->doc));
    painter p = {t, min_size_for(c->cx, &t, c->asked, n < VERTICES_PER_CURVE ? 2 : 3, 3 * most),
                 PG_ZEROS(c->cx, uint32_t, n), PG_ZEROS(c->cx, uint32_t, n), PG_NEW(c->cx, pg_point, n)};
    pg_vertex *top = pg_lightest_first(c->cx, t.weight, sizeof *t.weight, n);
    const uint32_t count = choose_curves(c, &p, top, most);
    scale by = {"cuts", t.weight, draw_curve, &p, .shades = 3};
    for (uint32_t i = 0; i < by.shades; i++)
        by.shade[i] = curve_style(c, colour[i], 2.8 - 0.8 * i, 0.1 / (i + 1));
    draw_edges(c, "#bbb");
    put_format(c->words, "Cuts that part off %u or more:", p.min_size);
    add_heading(c, count ? "" : " none");
    draw_by_weight(c, &by, top, count);
    shade_vertices(c, &t, p.min_size);
    for (uint32_t i = 0; i < count; i++) {
        put_weight(c->words, t.weight[top[i]], c->doc->exponent);
        add_label(c, p.anchor[top[i]], (lettering){colour[0], label_size(count, 1), 0, true});
    }
}

/* Draws one side's vertices, with its sources or sinks larger. */
static void draw_side(canvas *c, bool first, pg_vertices ends, uint32_t count)
{
    begin_layer(c, "side", 2 - first, dot_style(c, first ? BLUE : "#555", 1));
    for (pg_vertex v = 0; v < c->doc->graph.vertex_count; v++)
        if (c->asked->cut.side[v] == first)
            draw_vertex(c, v);
    const double width = fmax(2 * c->style.width, 10 / sqrt(sqrt(ends.count)));
    begin_layer(c, "end", 2 - first, (style){first ? BLUE : INK, .width = width, .dots = true});
    for (uint32_t i = 0; i < ends.count; i++)
        draw_vertex(c, ends.vertex[i]);
    put_format(c->words, ends.count == 1 ? "%u on the side of " : "%u on the side of the %u %s", count,
               ends.count, first ? "sources" : "sinks");
    if (ends.count == 1)
        put_vertex(c->words, c->doc, PRIMAL, ends.vertex[0]);
    add_key(c, c->style);
    for (uint32_t i = 0; i < ends.count; i++)
        label_vertex(c, ends.vertex[i], c->style.stroke, 1.3 * label_size(3 * (size_t)ends.count, 1));
}

void view_cut(canvas *c)
{
    const pg_graph *graph = &c->doc->graph;
    const bool *first = c->asked->cut.side;
    uint32_t count = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        count += first[v];
    const bool smaller = count <= graph->vertex_count / 2;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        enclose(c, &v, first[v] == smaller, false);
    begin_layer(c, "outline", 0, curve_style(c, smaller ? BLUE : INK, 1, 0.1));
    draw_outline(c, 0.5);
    draw_edges(c, GREY);

    PG_LIST(pg_edge) cut = {0};
    begin_layer(c, "cut", 0, (style){RED, .width = fmin(fmax(c->figure->spacing / 2, 1.5), 6)});
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        if (first[graph->tail[2 * e]] != first[graph->tail[2 * e + 1]]) {
            PG_PUSH(c->cx, cut, e);
            draw_edge(c, e);
        }
    }
    put_string(c->words, "Minimum cut of weight ");
    put_weight(c->words, c->asked->cut.weight, c->doc->exponent);
    add_heading(c, ":");
    add_count_key(c, c->style, cut.count, "edge", "edges");
    draw_side(c, true, c->asked->ends.sources, count);
    draw_side(c, false, c->asked->ends.sinks, graph->vertex_count - count);
    const double size = label_size(3 * cut.count, 1);
    for (size_t i = 0; i < cut.count; i++) {
        for (pg_dart d = 2 * cut.at[i]; d / 2 == cut.at[i]; d++)
            label_vertex(c, graph->tail[d], first[graph->tail[d]] ? BLUE : INK, size);
        label_edge(c, cut.at[i], (lettering){RED, size, 1, true});
    }
}
