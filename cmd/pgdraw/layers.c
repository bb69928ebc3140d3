/* What several pictures have in common. */
#include "cmd/pgdraw/views.h"

/* So many labels fit at full size. */
enum { LABELS_ON_A_CURVE = 55, LABELS_ON_A_PAGE = 250 };

style line_style(const canvas *c, const char *colour, double weight)
{
    const double spacing = c->figure->spacing;
    return (style){colour, .width = weight * fmin(fmax(fmin(spacing / 7, 0.5 + spacing / 50), 0.1), 1.4)};
}

style curve_style(const canvas *c, const char *colour, double weight, double tint)
{
    return (style){colour, tint > 0 ? colour : NULL, weight * fmax(line_style(c, INK, 1).width, 0.85),
                   .tint = tint};
}

style dot_style(const canvas *c, const char *colour, double weight)
{
    return (style){colour, .width = weight * fmin(fmax(c->figure->spacing / 4.5, 0.25), 6.5), .dots = true};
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
    draw_line(c, OPEN);
}

void draw_vertex(canvas *c, pg_vertex v)
{
    put_vertex(c->words, c->doc, PRIMAL, v);
    add_knot(c, c->figure->point[v], 0);
    draw_line(c, OPEN);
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
    if (c->named[v])
        return;
    c->named[v] = true;
    put_vertex(c->words, c->doc, PRIMAL, v);
    const double gap = dot_style(c, INK, colour ? 0.8 : 0.5).width + fmax(size - LABEL_SIZE, 0);
    add_label(c, c->figure->point[v], (lettering){colour ? colour : "#444", size, gap, colour != NULL});
}

void label_edge(canvas *c, pg_edge e, lettering how)
{
    const course path = course_of(c->figure, 2 * e);
    const pg_point *point = c->figure->point;
    put_weight(c->words, c->doc->graph.weight[e], c->doc->exponent);
    add_label(c, between(point[path.at[path.count / 2 - 1]], point[path.at[path.count / 2]], 0.5), how);
}

void label_face(spokes *s, pg_face f, const char *colour, uint32_t count)
{
    if (!s->hub[f].exists)
        return;
    put_format(s->canvas->words, s->hub[f].outside ? "%u (outer)" : "%u", f + 1);
    add_label(s->canvas, s->hub[f].centre, (lettering){colour, label_size(count, 2), 0, true});
}

void draw_view(canvas *c, view *draw)
{
    add_count_key(c, dot_style(c, "#777", 1), c->doc->graph.vertex_count, "vertex", "vertices");
    add_count_key(c, line_style(c, "#777", 1), c->doc->graph.edge_count, "edge", "edges");
    draw(c);
    for (pg_vertex v = 0; c->names != NAMES_FEW && v < c->doc->graph.vertex_count; v++)
        label_vertex(c, v, NULL, label_size(c->doc->graph.vertex_count, 2));
    if (c->left_out > 0) {
        put_format(c->words, "Left out, for want of room: %zu", c->left_out);
        add_heading(c, "");
    }
}

/* A class ends where the weight changes: before its share is full if it can, and else after. */
void draw_by_weight(canvas *c, const scale *by, uint32_t *number, uint32_t count)
{
    const pg_weight *weight = by->weight;
    pg_sort_by_weight(c->cx, number, count, weight, sizeof *weight);
    for (uint32_t start = 0, end = 0, k = 0; start < count; start = end, k++) {
        const uint32_t full = start + (count - start) / (by->shades - k);
        for (uint32_t i = start + 1; i <= full || end == start; i++)
            end = i == count || weight[number[i]] != weight[number[i - 1]] ? i : end;
        begin_layer(c, by->name, k + 1, by->shade[end == count && k > 0 ? by->shades - 1 : k]);
        for (uint32_t i = start; i < end; i++)
            by->draw(c, by->data, number[i]);
        put_weight(c->words, weight[number[start]], c->doc->exponent);
        if (weight[number[end - 1]] > weight[number[start]]) {
            put_string(c->words, " to ");
            put_weight(c->words, weight[number[end - 1]], c->doc->exponent);
        }
        put_format(c->words, " (%u)", end - start);
        add_key(c, c->style);
    }
}
