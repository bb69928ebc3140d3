/* Reads a picture as a grid, in which each pixel has an edge to its right and one down; and a mask as a set
 * of such a grid's vertices. */
#include "formats/shapes/raster.h"
#include "formats/shapes/shapes.h"

#include <math.h>
#include <stdlib.h>

enum {
    /* Similarity halves so often with each mean jump. On photographs, gentler rules lose faint outlines, and
     * steeper ones follow noise. */
    HALVINGS_PER_MEAN = 2,
    MOST_HALVINGS = 20, /* twice as many look alike, and take three times as long to cut */
};

/* Returns the pixels, and keeps their colours as text. Memory is taken as they arrive, so a false size costs
 * nothing. */
static pixel *read_pixels(const raster *r, names *rows)
{
    static const char hex_digits[] = "0123456789abcdef";
    pg_context *const cx = r->in->cx;
    PG_LIST(pixel) pixels = {0};
    char *const colours = PG_NEW(cx, char, (size_t)COLOUR_DIGITS * r->width);
    for (uint32_t row = 0; row < r->height; row++) {
        PG_RESERVE(cx, pixels, r->width);
        read_raster_row(r, row, pixels.at + pixels.count);
        char *digit = colours;
        for (uint32_t column = 0; column < r->width; column++, pixels.count++) {
            for (int k = 0; k < 3; k++) {
                const uint32_t level =
                    (UINT8_MAX * (uint32_t)pixels.at[pixels.count].rgb[k] + r->white / 2) / r->white;
                *digit++ = hex_digits[level / 16];
                *digit++ = hex_digits[level % 16];
            }
        }
        names_append(cx, rows, (text){colours, (size_t)(digit - colours)});
    }
    pg_free(cx, colours);
    return pixels.at;
}

/* By the weights of ITU-R BT.601. */
static int brightness_of(pixel p)
{
    return (299 * p.rgb[0] + 587 * p.rgb[1] + 114 * p.rgb[2] + 500) / 1000;
}

/* The distance between colours is scaled so that for two greys it is their difference. */
static decimal jump_between(pixel a, pixel b, pixel_rule rule)
{
    if (rule != PIXELS_COLOUR)
        return (decimal){(unsigned)abs(brightness_of(a) - brightness_of(b)), 0};
    int64_t squares = 0;
    for (int k = 0; k < 3; k++)
        squares += (int64_t)(a.rgb[k] - b.rgb[k]) * (a.rgb[k] - b.rgb[k]);
    return (decimal){(unsigned)lround(sqrt((double)squares / 3)), 0};
}

/* Adds the grid, in which an edge weighs its jump. */
static void add_grid(builder *b, const raster *r, const pixel *pixels, pixel_rule rule)
{
    builder_number_vertices(b, (size_t)r->width * r->height, 1);
    PG_RESERVE(r->in->cx, b->point, b->numbered);
    PG_RESERVE(r->in->cx, b->tail, 4 * (size_t)b->numbered);
    PG_RESERVE(r->in->cx, b->digits, 2 * (size_t)b->numbered);
    for (pg_vertex u = 0; u < b->numbered; u++) {
        const uint32_t column = u % r->width, rows_below = r->height - 1 - u / r->width;
        PG_PUSH(r->in->cx, b->point, (pg_point){column, rows_below});
        if (column + 1 < r->width)
            builder_edge(b, u, u + 1, jump_between(pixels[u], pixels[u + 1], rule));
        if (rows_below > 0)
            builder_edge(b, u, u + r->width, jump_between(pixels[u], pixels[u + r->width], rule));
    }
}

/* A long border must weigh less than the four edges of a plain pixel, so similarity falls exponentially. It
 * goes by the mean jump, which allows for a picture's depth, contrast and sharpness. */
static void weigh_by_similarity(pg_weight *jump, size_t count)
{
    uint64_t sum = 0;
    for (size_t e = 0; e < count; e++)
        sum += (uint64_t)jump[e];
    for (size_t e = 0; e < count; e++) {
        const uint64_t halvings = HALVINGS_PER_MEAN * (uint64_t)jump[e] * count / PG_MAX(sum, 1);
        jump[e] = 1U << (MOST_HALVINGS - PG_MIN(halvings, MOST_HALVINGS));
    }
}

/* A pixel's darts are numbered in the order up, left, right, down, and the first two are odd. Putting each
 * straight after the last odd one gives up, left, down, right, which is counterclockwise. The outer face is
 * above the first edge. */
static const pg_plane *embed_grid(pg_context *cx, const pg_graph *graph)
{
    pg_dart *const next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    pg_dart *const last = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        const pg_vertex v = graph->tail[d];
        const pg_dart before = last[v] == PG_NONE ? d : last[v];
        next[d] = before == d ? d : next[before];
        next[before] = d;
        last[v] = d % 2 ? d : before;
    }
    pg_free(cx, last);
    return pg_plane_of(cx, graph, next, &(pg_dart){1}, graph->edge_count > 0);
}

bool read_picture(reader *from, document *doc)
{
    input *const in = from->in;
    if (from->graph_count == 0)
        in->line = 1;
    else if (!skip_space(in))
        return false;
    const raster r = read_raster_header(in, false);
    const pixel *const pixels = read_pixels(&r, &doc->picture);
    builder *const b = builder_for(in);
    add_grid(b, &r, pixels, from->options.pixels);
    for (size_t e = 0; from->options.unweighted && e < b->digits.count; e++)
        b->digits.at[e] = 1;
    if (!from->options.unweighted && from->options.pixels != PIXELS_DIFFERENCE)
        weigh_by_similarity(b->digits.at, b->digits.count);
    pg_free(in->cx, pixels);
    builder_finish(b, doc);
    doc->plane[PRIMAL] = embed_grid(in->cx, &doc->graph);
    finish_raster(&r);
    return true;
}

pg_vertices read_mask(input *in, const document *doc)
{
    const uint32_t height = (uint32_t)doc->picture.end.count, width = doc->graph.vertex_count / height;
    in->line = 1;
    const raster r = read_raster_header(in, true);
    if (r.width != width || r.height != height)
        input_fail(in, "the mask has %u by %u pixels, and the picture %u by %u", r.width, r.height, width,
                   height);
    pixel *const pixels = PG_NEW(in->cx, pixel, width);
    PG_LIST(pg_vertex) marked = {0};
    for (uint32_t row = 0; row < height; row++) {
        read_raster_row(&r, row, pixels);
        for (uint32_t column = 0; column < width; column++)
            if (pixels[column].rgb[0] > 0 || pixels[column].rgb[1] > 0 || pixels[column].rgb[2] > 0)
                PG_PUSH(in->cx, marked, row * width + column);
    }
    finish_raster(&r);
    if (skip_space(in))
        input_fail(in, "a mask is one picture, and this file has more");
    return (pg_vertices){marked.at, (uint32_t)marked.count};
}
