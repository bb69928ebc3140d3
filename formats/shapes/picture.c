/* Reads Netpbm's PGM and PPM, plain and raw, as a grid. Each pixel has an edge to its right and one down. */
#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"

#include <stdlib.h>

enum {
    LONGEST_SIDE = 1 << 20,         /* keeps a row well within a line of the stream */
    MOST_PIXELS = PG_MAX_COUNT / 2, /* as there are nearly two edges to a pixel */
    /* Similarity halves so often with each mean jump. On photographs, gentler rules lose faint outlines, and
     * steeper ones follow noise. */
    HALVINGS_PER_MEAN = 2,
    MOST_HALVINGS = 20, /* twice as many look alike, and take three times as long to cut */
};

typedef struct {
    input *in;
    bool raw, coloured;
    uint32_t width, height, white;
} raster;

static bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Takes a line, and returns how many whole numbers it starts with. Sets *more if other words follow. */
static size_t take_numbers(text *lines, bool *more)
{
    text line = {"", 0};
    take_line(lines, &line);
    line = text_trimmed(take_field(&line, '#'));
    const size_t count = skip_numbers(&line);
    *more = line.length > 0;
    return count;
}

/* An edge list may start with a vertex called P2, but its rows have two or three words. In a picture the
 * magic number stands alone, or with the whole header, or with the size above a line of one number. */
bool is_picture(text head)
{
    if (head.length < 3 || head.at[0] != 'P' || head.at[1] < '1' || head.at[1] > '7' ||
        !(is_space(head.at[2]) || head.at[2] == '#'))
        return false;
    bool more;
    head = text_after(head, 2);
    const size_t count = take_numbers(&head, &more);
    if (count == 2 && !more)
        return take_numbers(&head, &more) == 1 && !more;
    return count > 2 || (count == 0 && !more);
}

/* Returns the next byte without taking it, or -1 at the end. */
static int peek_byte(input *in)
{
    const text ahead = input_peek(in, 1);
    return ahead.length > 0 ? (uint8_t)ahead.at[0] : -1;
}

static void skip_comment(input *in)
{
    if (peek_byte(in) == '#')
        for (int c; (c = peek_byte(in)) >= 0 && c != '\n' && c != '\r';)
            input_skip(in, 1);
}

/* Passes over white space and comments; false if nothing follows them. */
static bool skip_space(input *in)
{
    for (; skip_comment(in), is_space(peek_byte(in)); input_skip(in, 1))
        in->line += in->line > 0 && peek_byte(in) == '\n';
    return peek_byte(in) >= 0;
}

static uint32_t take_number(input *in, const char *what, uint32_t least, uint32_t most)
{
    if (!skip_space(in))
        input_fail(in, "the picture is cut short where %s should be", what);
    uint64_t number = 0;
    int c;
    for (; (c = peek_byte(in)) >= '0' && c <= '9' && number <= most; input_skip(in, 1))
        number = 10 * number + (unsigned)(c - '0');
    if (number < least || number > most || !(c < 0 || is_space(c) || c == '#'))
        input_fail(in, "expected %s, a whole number from %u to %u", what, least, most);
    return (uint32_t)number;
}

static raster read_header(input *in)
{
    const text magic = input_peek(in, 2);
    const int kind = magic.length >= 2 && magic.at[0] == 'P' ? magic.at[1] - '0' : 0;
    if (kind == 1 || kind == 4 || kind == 7)
        input_fail(in, "a picture of the kind P%d is not read; pipe it through %s", kind,
                   kind == 7 ? "pamtopnm" : "pamdepth 255");
    if (kind < 1 || kind > 7)
        input_fail(in, "expected a picture, which starts with P2, P3, P5 or P6");
    input_skip(in, 2);
    raster r = {in, .raw = kind > 3, .coloured = kind % 3 == 0};
    r.width = take_number(in, "the width", 1, LONGEST_SIDE);
    r.height = take_number(in, "the height", 1, LONGEST_SIDE);
    if ((uint64_t)r.width * r.height > MOST_PIXELS)
        input_fail(in, "%u by %u pixels are too many; the limit is %d, and pamscale shrinks a picture",
                   r.width, r.height, MOST_PIXELS);
    r.white = take_number(in, "the value of white", 1, UINT16_MAX);
    if (r.raw) {
        skip_comment(in);
        input_skip(in, peek_byte(in) >= 0);
        in->line = 0;
    }
    return r;
}

/* Takes the bytes of a raw picture's next row. */
static const uint8_t *take_raw_row(const raster *r, uint32_t row)
{
    const size_t length = (size_t)r->width * (r->coloured ? 3 : 1) * (r->white > UINT8_MAX ? 2 : 1);
    const text ahead = input_peek(r->in, length);
    if (ahead.length < length)
        input_fail(r->in, "the picture is cut short in row %u of %u", row + 1, r->height);
    input_skip(r->in, length);
    return (const uint8_t *)ahead.at;
}

/* Takes a sample off the bytes of a raw row, or if those are NULL, off the input. */
static uint32_t take_sample(const raster *r, uint32_t row, const uint8_t **bytes)
{
    if (!*bytes)
        return take_number(r->in, "a sample", 0, r->white);
    uint32_t sample = *(*bytes)++;
    if (r->white > UINT8_MAX)
        sample = sample << 8 | *(*bytes)++;
    if (sample > r->white)
        input_fail(r->in, "row %u has the sample %u, and white is %u", row + 1, sample, r->white);
    return sample;
}

/* Returns each pixel's brightness, by the weights of ITU-R BT.601, and keeps its colour. Memory is taken as
 * the pixels arrive, so a false size costs nothing. */
static uint16_t *read_pixels(const raster *r, names *rows)
{
    static const char hex_digits[] = "0123456789abcdef";
    pg_context *const cx = r->in->cx;
    PG_LIST(uint16_t) brightness = {0};
    char *const colours = PG_NEW(cx, char, (size_t)COLOUR_DIGITS * r->width);
    for (uint32_t row = 0; row < r->height; row++) {
        const uint8_t *bytes = r->raw ? take_raw_row(r, row) : NULL;
        char *digit = colours;
        for (uint32_t column = 0; column < r->width; column++) {
            uint32_t rgb[3];
            for (int k = 0; k < 3; k++) {
                rgb[k] = k == 0 || r->coloured ? take_sample(r, row, &bytes) : rgb[0];
                const uint32_t level = (UINT8_MAX * rgb[k] + r->white / 2) / r->white;
                *digit++ = hex_digits[level / 16];
                *digit++ = hex_digits[level % 16];
            }
            PG_PUSH(cx, brightness, (uint16_t)((299 * rgb[0] + 587 * rgb[1] + 114 * rgb[2] + 500) / 1000));
        }
        names_append(cx, rows, (text){colours, (size_t)(digit - colours)});
    }
    pg_free(cx, colours);
    return brightness.at;
}

/* Adds the grid, in which an edge weighs its jump in brightness. */
static void add_grid(builder *b, const raster *r, const uint16_t *brightness)
{
    builder_number_vertices(b, (size_t)r->width * r->height, 1);
    PG_RESERVE(r->in->cx, b->point, b->numbered);
    PG_RESERVE(r->in->cx, b->tail, 4 * (size_t)b->numbered);
    PG_RESERVE(r->in->cx, b->digits, 2 * (size_t)b->numbered);
    for (pg_vertex u = 0; u < b->numbered; u++) {
        const uint32_t column = u % r->width, rows_below = r->height - 1 - u / r->width;
        PG_PUSH(r->in->cx, b->point, (pg_point){column, rows_below});
        if (column + 1 < r->width)
            builder_edge(b, u, u + 1, (decimal){(unsigned)abs(brightness[u] - brightness[u + 1]), 0});
        if (rows_below > 0)
            builder_edge(b, u, u + r->width,
                         (decimal){(unsigned)abs(brightness[u] - brightness[u + r->width]), 0});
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
    const raster r = read_header(in);
    const uint16_t *const brightness = read_pixels(&r, &doc->picture);
    builder *const b = builder_for(in);
    add_grid(b, &r, brightness);
    for (size_t e = 0; from->options.unweighted && e < b->digits.count; e++)
        b->digits.at[e] = 1;
    if (!from->options.unweighted && from->options.pixels != PIXELS_DIFFERENCE)
        weigh_by_similarity(b->digits.at, b->digits.count);
    pg_free(in->cx, brightness);
    builder_finish(b, doc);
    doc->plane[PRIMAL] = embed_grid(in->cx, &doc->graph);
    /* Surplus samples mean that the size is wrong, and so every row after the first. */
    if (skip_space(in) && peek_byte(in) != 'P')
        input_fail(in, "there is more than the %u by %u pixels that the header promises", r.width, r.height);
    return true;
}
