/* The graph: alone, with its faces filled, and under its dual. */
#include "cmd/pgdraw/views.h"

void view_graph(canvas *c)
{
    const pg_graph *graph = &c->doc->graph;
    draw_edges(c, "#555");
    draw_vertices(c, BLACK);
    bool weighted = false;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        weighted |= graph->weight[e] != graph->weight[0];
    if (!weighted || c->figure->spacing < LABELLED_SPACING || c->names == NAMES_FEW)
        return;
    for (pg_edge e = 0; e < graph->edge_count; e++)
        label_edge(c, e, (lettering){BLUE, LABEL_SIZE, .gap = 1});
    add_heading(c, "Weights are in blue.");
}

void view_faces(canvas *c)
{
    const face_map map = map_faces(c);
    const style filled = {.fill = "#d9e9f6"};
    uint32_t count = 0;
    begin_layer(c, "faces", 0, filled);
    for (pg_face f = 0; f < map.plane->face_count; f++) {
        put_format(c->words, "face %u", f + 1);
        fill_face(&map, f);
        count += map.face[f].bounded;
    }
    add_count_key(c, filled, count, "bounded face", "bounded faces");
    draw_edges(c, "#555");
    draw_vertices(c, BLACK);
    for (pg_face f = 0; c->names != NAMES_FEW && f < map.plane->face_count; f++)
        if (map.face[f].bounded)
            label_face(&map, f, BLUE, count);
}

void view_dual(canvas *c)
{
    const face_map map = map_faces(c);
    draw_edges(c, "#777");
    begin_layer(c, "dual-edges", 0, line_style(c, RED, 1));
    for (pg_edge e = 0; e < c->doc->graph.edge_count; e++)
        draw_dual_edge(&map, e);
    put_string(c->words, "dual edge; loose ends meet in the outer face");
    add_key(c, c->style);
    begin_layer(c, "faces", 0, dot_style(c, RED, 1));
    for (pg_face f = 0; f < map.plane->face_count; f++) {
        put_format(c->words, "face %u", f + 1);
        if (map.face[f].bounded)
            add_knot(c, map.face[f].centre, 0);
        draw_path(c, CLOSED);
    }
    add_count_key(c, c->style, map.plane->face_count, "face", "faces");
    draw_vertices(c, BLACK);
    for (pg_face f = 0; c->names != NAMES_FEW && f < map.plane->face_count; f++)
        label_face(&map, f, RED, map.plane->face_count);
}
