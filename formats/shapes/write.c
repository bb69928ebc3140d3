/* Writes an answer in the form of the picture or the mesh that it is about. */
#include "formats/shapes/shapes.h"

/* A border is red on the side of the later part and yellow on the other, so that it shows on any colour. */
void write_picture(output *out, const document *doc, const uint32_t *part)
{
    const pg_graph *const graph = &doc->graph;
    const char **const mark = PG_ZEROS(out->cx, const char *, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++)
        if (part[graph->tail[d]] != part[graph->tail[d ^ 1]])
            mark[graph->tail[d]] = part[graph->tail[d]] > part[graph->tail[d ^ 1]] ? "ff0000" : "ffff00";
    const size_t height = doc->picture.end.count;
    put_format(out, "P6\n%zu %zu\n255\n", graph->vertex_count / height, height);
    for (size_t v = 0; v < graph->vertex_count; v++) {
        const char *const colour = mark[v] ? mark[v] : doc->picture.bytes.at + COLOUR_DIGITS * v;
        for (size_t k = 0; k < COLOUR_DIGITS; k += 2)
            put_char(out, (char)(16 * hex_value(colour[k]) + hex_value(colour[k + 1])));
    }
}

/* Many programs scale a picture whose white is neither 255 nor 65535, which would change the values. */
void write_greys(output *out, const document *doc, const uint32_t *grey)
{
    const size_t count = doc->graph.vertex_count, height = doc->picture.end.count;
    bool wide = false;
    for (size_t v = 0; v < count; v++)
        wide |= grey[v] > UINT8_MAX;
    put_format(out, "P5\n%zu %zu\n%d\n", count / height, height, wide ? MOST_GREY : UINT8_MAX);
    for (size_t v = 0; v < count; v++) {
        if (wide)
            put_char(out, (char)(uint8_t)(grey[v] >> 8));
        put_char(out, (char)(uint8_t)grey[v]);
    }
}

static pg_vertex vertex_along(const pg_graph *graph, pg_darts walk, uint32_t i)
{
    return graph->tail[i < walk.count ? walk.dart[i] : walk.dart[i - 1] ^ 1];
}

void write_obj_line(line_writer *w, pg_darts walk)
{
    const pg_graph *const graph = &w->doc->graph;
    if (!w->number)
        w->number = PG_ZEROS(w->out->cx, uint32_t, graph->vertex_count);
    for (uint32_t i = 0; i <= walk.count; i++) {
        const pg_vertex v = vertex_along(graph, walk, i);
        if (w->number[v] > 0)
            continue;
        w->number[v] = ++w->count;
        const double xyz[] = {w->doc->corner[v].x, w->doc->corner[v].y, w->doc->corner[v].z};
        put_char(w->out, 'v');
        for (int k = 0; k < 3; k++) {
            put_char(w->out, ' ');
            put_coordinate(w->out, xyz[k]);
        }
        put_char(w->out, '\n');
    }
    put_char(w->out, 'l');
    for (uint32_t i = 0; i <= walk.count; i++) {
        put_char(w->out, ' ');
        put_number(w->out, w->number[vertex_along(graph, walk, i)]);
    }
    put_char(w->out, '\n');
}
