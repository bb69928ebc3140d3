/* Netpbm's PGM and PPM, plain and raw, as a grid. Each pixel in turn has an edge to its right and one down.
 */
#include "formats/common/reader.h"
#include "formats/shapes/shapes.h"

#include <stdlib.h>

enum {
    LONGEST_SIDE = 1 << 20,         /* keeps a row well within a line of the stream */
    MOST_PIXELS = PG_MAX_COUNT / 2, /* as there are nearly two edges to a pixel */
    MOST_SAMPLE = 65535,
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

/* Takes a line, and counts the whole numbers that it starts with, up to a comment. */
static size_t take_numbers(text *lines, bool *more)
{
    text line = {"", 0};
    take_line(lines, &line);
    line = take_field(&line, '#');
    size_t count = 0;
    text word;
    while (parse_count(word = take_word(&line), UINT64_MAX, &(uint64_t){0}))
        count++;
    *more = word.length > 0;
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
    r.white = take_number(in, "the value of white", 1, MOST_SAMPLE);
    if (r.raw) {
        skip_comment(in);
        input_skip(in, peek_byte(in) >= 0);
        in->line = 0;
    }
    return r;
}

static void read_samples(const raster *r, uint32_t row, uint16_t *sample, size_t count)
{
    if (!r->raw) {
        for (size_t i = 0; i < count; i++)
            sample[i] = (uint16_t)take_number(r->in, "a sample", 0, r->white);
        return;
    }
    const size_t size = r->white > UINT8_MAX ? 2 : 1;
    const text ahead = input_peek(r->in, count * size);
    if (ahead.length < count * size)
        input_fail(r->in, "the picture is cut short in row %u of %u", row + 1, r->height);
    const uint8_t *const byte = (const uint8_t *)ahead.at;
    for (size_t i = 0; i < count; i++) {
        sample[i] = (uint16_t)(size == 1 ? byte[i] : byte[2 * i] << 8 | byte[2 * i + 1]);
        if (sample[i] > r->white)
            input_fail(r->in, "row %u has the sample %u, and white is %u", row + 1, sample[i], r->white);
    }
    input_skip(r->in, count * size);
}

/* Returns each pixel's brightness, by the weights of ITU-R BT.601, and keeps its colour. Memory is taken as
 * the rows arrive, so a false size costs nothing. */
static uint16_t *read_pixels(const raster *r, names *rows)
{
    pg_context *const cx = r->in->cx;
    const size_t channels = r->coloured ? 3 : 1;
    PG_LIST(uint16_t) brightness = {0};
    uint16_t *const sample = PG_NEW(cx, uint16_t, channels * r->width);
    char *const colours = PG_NEW(cx, char, (size_t)COLOUR_DIGITS * r->width);
    for (uint32_t row = 0; row < r->height; row++) {
        read_samples(r, row, sample, channels * r->width);
        char *digit = colours;
        for (const uint16_t *s = sample; s < sample + channels * r->width; s += channels) {
            const uint32_t rgb[3] = {s[0], s[channels / 2], s[channels - 1]};
            PG_PUSH(cx, brightness, (uint16_t)((299 * rgb[0] + 587 * rgb[1] + 114 * rgb[2] + 500) / 1000));
            for (int k = 0; k < 3; k++) {
                const uint32_t level = (UINT8_MAX * rgb[k] + r->white / 2) / r->white;
                *digit++ = HEX_DIGITS[level / 16];
                *digit++ = HEX_DIGITS[level % 16];
            }
        }
        names_append(cx, rows, (text){colours, (size_t)(digit - colours)});
    }
    pg_free(cx, colours);
    pg_free(cx, sample);
    return brightness.at;
}

/* Adds the grid, with each edge weighing its jump in brightness. Returns the sum of the jumps. */
static uint64_t add_grid(builder *b, const raster *r, const uint16_t *brightness)
{
    pg_context *const cx = r->in->cx;
    const size_t pixels = (size_t)r->width * r->height, edges = 2 * pixels - r->width - r->height;
    builder_number_vertices(b, pixels, 1);
    PG_RESERVE(cx, b->point, pixels);
    PG_RESERVE(cx, b->tail, 2 * edges);
    PG_RESERVE(cx, b->digits, edges);
    PG_RESERVE(cx, b->exponent, edges);
    uint64_t sum = 0;
    for (pg_vertex row = 0, u = 0; row < r->height; row++) {
        for (uint32_t column = 0; column < r->width; column++, u++) {
            PG_PUSH(cx, b->point, (pg_point){column, r->height - 1 - row});
            for (int down = column + 1 == r->width; down <= (row + 1 < r->height); down++) {
                const pg_vertex v = u + (down ? r->width : 1);
                const unsigned jump = (unsigned)abs(brightness[u] - brightness[v]);
                builder_edge(b, u, v, (decimal){jump, 0});
                sum += jump;
            }
        }
    }
    return sum;
}

/* A long border must weigh less than the four edges of a plain pixel, so similarity falls exponentially. It
 * goes by the mean jump, which allows for a picture's depth, contrast and sharpness. */
static void weigh_by_similarity(builder *b, uint64_t sum_of_jumps)
{
    for (size_t e = 0; e < b->digits.count; e++) {
        const uint64_t halvings =
            HALVINGS_PER_MEAN * (uint64_t)b->digits.at[e] * b->digits.count / PG_MAX(sum_of_jumps, 1);
        b->digits.at[e] = 1U << (MOST_HALVINGS - PG_MIN(halvings, MOST_HALVINGS));
    }
}

/* Links the darts of each pixel counterclockwise: right, up, left, down. The outer face is above the first
 * edge. */
static const pg_plane *embed_grid(pg_context *cx, const pg_graph *graph, uint32_t width)
{
    pg_dart *const next = PG_NEW(cx, pg_dart, 2 * graph->edge_count);
    pg_dart *const up = PG_NONES(cx, pg_dart, width), left = PG_NONE, unused = 0;
    for (pg_vertex v = 0, column = 0; v < graph->vertex_count; v++, column = (column + 1) % width) {
        const pg_dart right = column + 1 < width ? (unused += 2) - 2 : PG_NONE;
        const pg_dart down = v + width < graph->vertex_count ? (unused += 2) - 2 : PG_NONE;
        const pg_dart around[4] = {right, up[column], left, down};
        pg_dart ring[4];
        size_t count = 0;
        for (int k = 0; k < 4; k++)
            if (around[k] != PG_NONE)
                ring[count++] = around[k];
        for (size_t k = 0; k < count; k++)
            next[ring[k]] = ring[k + 1 < count ? k + 1 : 0];
        left = right == PG_NONE ? PG_NONE : right + 1;
        up[column] = down + 1;
    }
    pg_free(cx, up);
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
    const uint16_t *const light = read_pixels(&r, &doc->picture);
    builder *const b = builder_for(in);
    const uint64_t sum_of_jumps = add_grid(b, &r, light);
    for (size_t e = 0; from->options.unweighted && e < b->digits.count; e++)
        b->digits.at[e] = 1;
    if (!from->options.unweighted && from->options.pixels != PIXELS_DIFFERENCE)
        weigh_by_similarity(b, sum_of_jumps);
    pg_free(in->cx, light);
    builder_finish(b, doc);
    doc->plane[PRIMAL] = embed_grid(in->cx, &doc->graph, r.width);
    /* Surplus samples mean that the size is wrong, and so every row after the first. */
    if (skip_space(in) && peek_byte(in) != 'P')
        input_fail(in, "there is more than the %u by %u pixels that the header promises", r.width, r.height);
    return true;
}

static char level_at(const char *digits)
{
    return (char)(16 * (strchr(HEX_DIGITS, digits[0]) - HEX_DIGITS) +
                  (strchr(HEX_DIGITS, digits[1]) - HEX_DIGITS));
}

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
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t k = 0; k < COLOUR_DIGITS; k += 2)
            put_char(out,
                     level_at((mark[v] ? mark[v] : doc->picture.bytes.at + (size_t)COLOUR_DIGITS * v) + k));
}
