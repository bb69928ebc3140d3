/* The cuts of the Gomory-Hu tree, and one minimum cut.
 *
 * Most cuts of a tree separate a vertex or a few from the rest, so those only shade their vertices. The
 * others get a curve round their smaller side. Seen from the tree's centroid these sides are subtrees, so the
 * curves nest. */
#include "cmd/pgdraw/views.h"

/* The eye can follow only a few curves, and fewer in a small graph. Unless --min-size is given, three times
 * that many cuts are considered, those with the largest sides, and the lightest of them are drawn. To bound
 * the file, the sides of all curves together hold at most 20 times the graph's vertices, plus
 * SPARE_VERTICES. */
enum { FEWEST_CURVES = 5, VERTICES_PER_CURVE = 20, MOST_CURVES = 24, SPARE_VERTICES = 200000 };

/* Roots the tree at its centroid, so that each subtree is the smaller side of its cut. That reverses the path
 * of the subtrees that have more than half of all vertices. A subtree joined by weight 0 may hang anywhere,
 * and is moved to the root, to stay out of the other cuts' sides. */
static tree centred(pg_context *cx, tree cuts)
{
    const pg_weighted_forest t = pg_lone_roots(cx, cuts.count);
    pg_vertex centre = cuts.count ? cuts.order.vertex[0] : 0;
    for (uint32_t i = 1; i < cuts.count; i++) {
        const pg_vertex v = cuts.order.vertex[i], above = cuts.parent[v];
        const bool reversed = cuts.order.size[v] > cuts.count / 2;
        t.parent[reversed ? above : v] = reversed ? v : above;
        t.weight[reversed ? above : v] = cuts.weight[v];
        centre = reversed ? v : centre;
    }
    for (pg_vertex v = 0; v < cuts.count; v++)
        t.parent[v] = v != centre && t.weight[v] == 0 ? centre : t.parent[v];
    return with_order(cx, (tree){.count = cuts.count, t.parent, t.weight});
}

/* Given the vertices lightest first, keeps those whose cuts get curves, and returns their count. */
static uint32_t choose_curves(canvas *c, const tree *t, pg_vertex *top, uint32_t min_size, uint32_t most)
{
    size_t enclosed = 0;
    uint32_t count = 0;
    for (uint32_t i = 0; i < t->count; i++) {
        const pg_vertex v = top[i];
        if (t->depth[v] == 0 || t->order.size[v] < min_size ||
            (c->asked->depth && t->depth[v] > c->asked->depth))
            continue;
        enclosed += t->order.size[v];
        if (enclosed <= 20 * (size_t)t->count + SPARE_VERTICES && (count < most || c->asked->min_size))
            top[count++] = v;
        else
            c->left_out++;
    }
    return count;
}

/* Shades a vertex by the lightest small cut round it. */
static void shade_vertices(canvas *c, const tree *t, uint32_t min_size)
{
    static const char *const colour[] = {"#08306b", "#2171b5", "#6baed6", "#a8cbe4", "#c6dbef"};
    pg_weight *weight = PG_NONES(c->cx, pg_weight, t->count);
    uint32_t *shaded = PG_NEW(c->cx, uint32_t, t->count);
    weight_classes by = {"vertices", weight, shaded, .shades = MOST_SHADES};
    begin_layer(c, "vertices", 0, dot_style(c, "#888", 0.8));
    for (uint32_t i = 0; i < t->count; i++) {
        const pg_vertex v = t->order.vertex[i];
        if (i > 0 && t->order.size[v] < min_size)
            weight[shaded[by.count++] = v] = PG_MIN(weight[t->parent[v]], t->weight[v]);
        else
            draw_vertex(c, v);
    }
    pg_sort_by_weight(c->cx, shaded, by.count, weight, sizeof *weight);
    for (int i = 0; i < MOST_SHADES; i++)
        by.shade[i] = dot_style(c, colour[i], 1.6 - 0.14 * i);
    if (by.count > 0)
        add_heading(c, "Smaller cuts, at their vertices:");
    for (uint32_t i = 0; i < by.count; i++) {
        put_weight(c->words, weight[enter_class(c, &by, i)], c->doc->exponent);
        put_string(c->words, " separates ");
        draw_vertex(c, shaded[i]);
    }
}

void view_cut_tree(canvas *c)
{
    static const char *const colour[] = {"#a50f15", "#e8601c", "#e69f00"};
    const uint32_t n = c->doc->graph.vertex_count;
    const uint32_t most = PG_MIN(FEWEST_CURVES + n / VERTICES_PER_CURVE, MOST_CURVES);
    const tree t = centred(c->cx, cut_tree(c->cx, c->doc));
    const uint32_t min_size = min_size_for(c->cx, &t, c->asked, n < VERTICES_PER_CURVE ? 2 : 3, 3 * most);
    pg_vertex *top = pg_lightest_first(c->cx, t.weight, sizeof *t.weight, n);
    weight_classes by = {"cuts", t.weight, top, choose_curves(c, &t, top, min_size, most), .shades = 3};
    for (uint32_t i = 0; i < by.shades; i++)
        by.shade[i] = curve_style(c, colour[i], 2.8 - 0.8 * i, 0.1 / (i + 1));
    /* The more curves lie round a curve, the closer it keeps to its vertices, so nested ones stay apart. */
    uint32_t *nesting = PG_ZEROS(c->cx, uint32_t, n);
    for (uint32_t i = 0; i < by.count; i++)
        for (uint32_t k = 0; k < t.order.size[top[i]]; k++)
            nesting[t.order.place[top[i]] + k]++;
    draw_edges(c, "#bbb");
    put_format(c->words, "Cuts that separate %u or more:", min_size);
    add_heading(c, by.count ? "" : " none");
    pg_point *anchor = PG_NEW(c->cx, pg_point, by.count);
    for (uint32_t i = 0; i < by.count; i++) {
        const pg_vertex v = enter_class(c, &by, i);
        const pg_vertices inside = {t.order.vertex + t.order.place[v], t.order.size[v]};
        put_weight(c->words, t.weight[v], c->doc->exponent);
        put_format(c->words, " separates %u", inside.count);
        anchor[i] = draw_outline(c, inside, (pg_vertices){0}, 0.06 + 1.2 / (2 + nesting[t.order.place[v]]));
    }
    shade_vertices(c, &t, min_size);
    for (uint32_t i = 0; i < by.count; i++) {
        put_weight(c->words, t.weight[top[i]], c->doc->exponent);
        add_label(c, anchor[i], (lettering){colour[0], label_size(by.count, 1), 0, true});
    }
}

/* Draws one side's vertices, with its sources or sinks larger. */
static void draw_side(canvas *c, bool first, pg_vertices all, pg_vertices ends)
{
    begin_layer(c, "side", 2 - first, dot_style(c, first ? BLUE : "#555", 1));
    for (uint32_t i = 0; i < all.count; i++)
        draw_vertex(c, all.vertex[i]);
    const double width = fmax(2 * c->style.width, 10 / sqrt(sqrt(ends.count)));
    begin_layer(c, "end", 2 - first, (style){first ? BLUE : BLACK, .width = width, .dots = true});
    for (uint32_t i = 0; i < ends.count; i++)
        draw_vertex(c, ends.vertex[i]);
    put_format(c->words, "%u on the side of ", all.count);
    if (ends.count == 1)
        put_vertex(c->words, c->doc, PRIMAL, ends.vertex[0]);
    else
        put_format(c->words, "the %u %s", ends.count, first ? "sources" : "sinks");
    add_key(c, c->style);
    for (uint32_t i = 0; i < ends.count; i++)
        label_vertex(c, ends.vertex[i], c->style.stroke, 1.3 * label_size(3 * (size_t)ends.count, 1));
}

void view_cut(canvas *c)
{
    const pg_graph *graph = &c->doc->graph;
    const bool *first = c->asked->cut.side;
    pg_vertex *list[] = {PG_NEW(c->cx, pg_vertex, graph->vertex_count),
                         PG_NEW(c->cx, pg_vertex, graph->vertex_count)};
    pg_vertices sides[] = {{list[false], 0}, {list[true], 0}};
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        list[first[v]][sides[first[v]].count++] = v;
    const bool smaller = sides[true].count <= sides[false].count;
    begin_layer(c, "outline", 0, curve_style(c, smaller ? BLUE : BLACK, 1, 0.1));
    draw_outline(c, sides[smaller], (pg_vertices){0}, 0.5);
    draw_edges(c, GREY);

    PG_LIST(pg_edge) cut = {0};
    begin_layer(c, "cut", 0, (style){RED, .width = clamp(c->figure->spacing / 2, 1.5, 6)});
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
    draw_side(c, true, sides[true], c->asked->ends.sources);
    draw_side(c, false, sides[false], c->asked->ends.sinks);
    const double size = label_size(3 * cut.count, 1);
    for (size_t i = 0; i < cut.count; i++) {
        for (pg_dart d = 2 * cut.at[i]; d / 2 == cut.at[i]; d++)
            label_vertex(c, graph->tail[d], first[graph->tail[d]] ? BLUE : BLACK, size);
        label_edge(c, cut.at[i], (lettering){RED, size, 1, true});
    }
}
