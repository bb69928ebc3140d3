/* Reads the header and the pixels of Netpbm's PBM, PGM and PPM, plain and raw. */
#include "formats/shapes/raster.h"

#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"

enum {
    LONGEST_SIDE = 1 << 20,         /* keeps a row well within a line of the stream */
    MOST_PIXELS = PG_MAX_COUNT / 2, /* as there are nearly two edges to a pixel */
};

static bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* An edge list may start with a vertex called P2. So if the lines could be its rows, they are a picture only
 * if all else is numbers, and as many as the header promises. */
bool is_picture(text head)
{
    if (head.length < 3 || head.at[0] != 'P' || head.at[1] < '1' || head.at[1] > '7' ||
        !(is_space(head.at[2]) || head.at[2] == '#'))
        return false;
    const int kind = head.at[1] - '0';
    const word_census c = census_of(head);
    const uint64_t header = kind % 3 == 1 ? 2 : 3, samples = c.first[0] * c.first[1] * (kind == 3 ? 3 : 1);
    if (c.on_first_line == 0 || (c.on_first_line > 2 && c.numbers > 2))
        return true;
    if (kind > 3)
        return c.numbers >= header && !c.like_rows;
    return c.numbers == c.words && (!c.like_rows || c.words == header + samples || head.length >= HEAD_SIZE);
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

bool skip_space(input *in)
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
    if (c < 0 && number > 0 && 10 * number <= most)
        input_warn(in, CUT_SHORT_WARNING);
    return (uint32_t)number;
}

raster read_raster_header(input *in, bool takes_bitmap)
{
    const text magic = input_peek(in, 2);
    const int kind = magic.length >= 2 && magic.at[0] == 'P' ? magic.at[1] - '0' : 0;
    const bool bitmap = kind == 1 || kind == 4;
    if ((bitmap && !takes_bitmap) || kind == 7)
        input_fail(in, "a picture of the kind P%d is not read; pipe it through %s", kind,
                   kind == 7 ? "pamtopnm" : "pamdepth 255");
    if (kind < 1 || kind > 7)
        input_fail(in, "expected a picture, which starts with P2, P3, P5 or P6");
    input_skip(in, 2);
    raster r = {in, .raw = kind > 3, .coloured = kind % 3 == 0, .bitmap = bitmap};
    r.width = take_number(in, "the width", 1, LONGEST_SIDE);
    r.height = take_number(in, "the height", 1, LONGEST_SIDE);
    if ((uint64_t)r.width * r.height > MOST_PIXELS)
        input_fail(in, "%u by %u pixels are too many; the limit is %d, and pamscale shrinks a picture",
                   r.width, r.height, MOST_PIXELS);
    r.white = bitmap ? 1 : take_number(in, "the value of white", 1, UINT16_MAX);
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
    const size_t length = r->bitmap
                              ? (r->width + 7) / 8
                              : (size_t)r->width * (r->coloured ? 3 : 1) * (r->white > UINT8_MAX ? 2 : 1);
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

/* In a bitmap 1 is black, and plain digits need no space between them. */
static uint32_t take_bit(const raster *r, const uint8_t *bytes, uint32_t column)
{
    if (bytes)
        return !(bytes[column / 8] >> (7 - column % 8) & 1);
    if (!skip_space(r->in))
        input_fail(r->in, "the picture is cut short where a pixel should be");
    const int digit = peek_byte(r->in);
    if (digit != '0' && digit != '1')
        input_fail(r->in, "expected a pixel, 0 or 1");
    input_skip(r->in, 1);
    return digit == '0';
}

void read_raster_row(const raster *r, uint32_t row, pixel *pixels)
{
    const uint8_t *bytes = r->raw ? take_raw_row(r, row) : NULL;
    for (uint32_t column = 0; column < r->width; column++) {
        uint16_t *const rgb = pixels[column].rgb;
        rgb[0] = (uint16_t)(r->bitmap ? take_bit(r, bytes, column) : take_sample(r, row, &bytes));
        for (int k = 1; k < 3; k++)
            rgb[k] = (uint16_t)(r->coloured ? take_sample(r, row, &bytes) : rgb[0]);
    }
}

/* Surplus samples mean that the size is wrong, and so every row after the first. */
void finish_raster(const raster *r)
{
    if (skip_space(r->in) && peek_byte(r->in) != 'P')
        input_fail(r->in, "there is more than the %u by %u pixels that the header promises", r->width,
                   r->height);
}
