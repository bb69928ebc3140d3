/* The styles, layers and labels that several pictures have in common. */
#include "cmd/pgdraw/views.h"

/* This many labels fit at full size, along one curve or over the whole page. */
enum { LABELS_ON_A_CURVE = 55, LABELS_ON_A_PAGE = 250 };

style line_style(const canvas *c, const char *colour, double boldness)
{
    const double spacing = c->figure->spacing;
    return (style){colour, .width = boldness * clamp(fmin(spacing / 7, 0.5 + spacing / 50), 0.1, 1.4)};
}

style curve_style(const canvas *c, const char *colour, double boldness, double opacity)
{
    return (style){colour, opacity > 0 ? colour : NULL, boldness * fmax(line_style(c, BLACK, 1).width, 0.85),
                   .opacity = opacity};
}

style dot_style(const canvas *c, const char *colour, double boldness)
{
    return (style){colour, .width = boldness * clamp(c->figure->spacing / 4.5, 0.25, 6.5), .dots = true};
}

void add_count_key(canvas *c, style s, size_t count, const char *one, const char *many)
{
    put_format(c->words, "%zu %s", count, count == 1 ? one : many);
    add_key(c, s);
}

void draw_edge(canvas *c, pg_edge e)
{
    const pg_graph *graph = &c->doc->graph;
    put_vertex(c->words, c->doc, PRIMAL, graph->tail[2 * e]);
    put_string(c->words, " \u2013 ");
    put_vertex(c->words, c->doc, PRIMAL, graph->tail[2 * e + 1]);
    put_string(c->words, ": ");
    put_weight(c->words, graph->weight[e], c->doc->exponent);
    put_string(c->words, " (edge ");
    put_edge(c->words, c->doc, e);
    put_char(c->words, ')');
    add_dart(c, 2 * e);
    add_knot(c, c->figure->point[graph->tail[2 * e + 1]], 0);
    draw_path(c, OPEN);
}

void draw_vertex(canvas *c, pg_vertex v)
{
    put_vertex(c->words, c->doc, PRIMAL, v);
    add_knot(c, c->figure->point[v], 0);
    draw_path(c, CLOSED);
}

void draw_edges(canvas *c, const char *colour)
{
    begin_layer(c, "edges", 0, line_style(c, colour, 1));
    for (pg_edge e = 0; e < c->doc->graph.edge_count; e++)
        draw_edge(c, e);
}

void draw_vertices(canvas *c, const char *colour)
{
    begin_layer(c, "vertices", 0, dot_style(c, colour, 1));
    for (pg_vertex v = 0; v < c->doc->graph.vertex_count; v++)
        draw_vertex(c, v);
}

double label_size(size_t count, int dimensions)
{
    const double crowding = (double)count / (dimensions == 1 ? LABELS_ON_A_CURVE : LABELS_ON_A_PAGE);
    return LABEL_SIZE / fmax(dimensions == 1 ? crowding : sqrt(crowding), 1);
}

void label_vertex(canvas *c, pg_vertex v, const char *colour, double size)
{
    if (c->labelled[v])
        return;
    c->labelled[v] = true;
    put_vertex(c->words, c->doc, PRIMAL, v);
    const double gap = dot_style(c, BLACK, colour ? 0.8 : 0.5).width + fmax(size - LABEL_SIZE, 0);
    add_label(c, c->figure->point[v], (lettering){colour ? colour : "#444", size, gap, colour != NULL});
}

void label_edge(canvas *c, pg_edge e, lettering how)
{
    const uint32_t half = bend_count(c->figure, 2 * e) / 2;
    const uint32_t a = point_along(c->figure, 2 * e, half), b = point_along(c->figure, 2 * e, half + 1);
    put_weight(c->words, c->doc->graph.weight[e], c->doc->exponent);
    add_label(c, between(c->figure->point[a], c->figure->point[b], 0.5), how);
}

void label_face(const face_map *map, pg_face f, const char *colour, uint32_t count)
{
    if (!map->face[f].has_edges)
        return;
    put_format(map->canvas->words, map->face[f].bounded ? "%u" : "%u (outer)", f + 1);
    add_label(map->canvas, map->face[f].centre, (lettering){colour, label_size(count, 2), 0, true});
}

void draw_view(canvas *c, view *draw)
{
    add_count_key(c, dot_style(c, "#777", 1), c->doc->graph.vertex_count, "vertex", "vertices");
    add_count_key(c, line_style(c, "#777", 1), c->doc->graph.edge_count, "edge", "edges");
    draw(c);
    for (pg_vertex v = 0; c->names != NAMES_FEW && v < c->doc->graph.vertex_count; v++)
        label_vertex(c, v, NULL, label_size(c->doc->graph.vertex_count, 2));
    if (c->left_out > 0) {
        put_format(c->words, "Left out, for want of space: %zu", c->left_out);
        add_heading(c, "");
    }
    if (c->labels_left_out > 0) {
        put_format(c->words, "Labels left out, as a viewer takes no more: %zu", c->labels_left_out);
        add_heading(c, "");
    }
}

/* The remaining things are shared equally among the remaining shades. But equal weights must get the same
 * shade, so a class ends at the last change of weight within its share, or if there is none, at the first
 * change after it. */
uint32_t enter_class(canvas *c, weight_classes *by, uint32_t i)
{
    const pg_weight *weight = by->weight;
    const uint32_t *sorted = by->sorted;
    if (i < by->end)
        return sorted[i];
    const uint32_t full = i + (by->count - i) / (by->shades - by->classes);
    for (uint32_t k = i + 1; k <= full || by->end == i; k++)
        by->end = k == by->count || weight[sorted[k]] != weight[sorted[k - 1]] ? k : by->end;
    const uint32_t shade = by->end == by->count && i > 0 ? by->shades - 1 : by->classes;
    begin_layer(c, by->name, ++by->classes, by->shade[shade]);
    put_weight(c->words, weight[sorted[i]], c->doc->exponent);
    if (weight[sorted[by->end - 1]] > weight[sorted[i]]) {
        put_string(c->words, " to ");
        put_weight(c->words, weight[sorted[by->end - 1]], c->doc->exponent);
    }
    put_format(c->words, " (%u)", by->end - i);
    add_key(c, c->style);
    return sorted[i];
}
