/* Writes a picture back, with the borders between its parts marked. */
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
