#include "cmd/pgdraw/canvas.h"

enum { MARGIN = 40, NARROWEST = 440, ROW = 20, KEY_SIZE = 12 };

/* A label goes where it covers the least ink. These are the costs of covering a unit square of a line, a dot
 * and another label. A label has a white rim, so a line does it little harm. */
enum { LINE_INK = 1, DOT_INK = 12, LABEL_INK = 30 };

/* Bold letters are so much wider than plain ones. */
#define BOLD_WIDTH 1.09

/* Up to MOST_LABELLED vertices, most names find space however short the edges are. Below ROUNDED_SPACING,
 * round corners cannot be seen and would only swell the file. */
enum { MOST_LABELLED = 200, ROUNDED_SPACING = 5 };

/* librsvg refuses a document of over a million elements. A vertex or an edge takes up to five, with its
 * tooltips and its share of the faces. So beyond MOST_WITH_TOOLTIPS of them, only the first paths of a layer
 * stand alone, which are all those of a cut or a separator, and the others are joined in batches. */
enum { MOST_WITH_TOOLTIPS = 100000, LONE_PATHS = 2000, PATHS_IN_A_BATCH = 100, LABEL_ELEMENTS = 450000 };

/* XML readers refuse an attribute of over 10 MB, so a subpath of very many knots omits those that cannot be
 * seen. */
enum { MANY_KNOTS = 100000 };
static const double invisible_step = 0.05;

canvas new_canvas(pg_context *cx, const document *doc, const drawing_request *asked, const figure *f,
                  const char *prefix, uint32_t panels)
{
    canvas c = {cx, doc, asked, f, prefix, .names = asked->names};
    if (c.names == NAMES_AUTO && f->spacing < LABELLED_SPACING && f->graph->vertex_count > MOST_LABELLED)
        c.names = NAMES_FEW;
    c.crowded = f->graph->vertex_count + f->graph->edge_count > MOST_WITH_TOOLTIPS / panels;
    c.spare_elements = LABEL_ELEMENTS / panels;
    c.words = output_to_memory(cx);
    c.body = output_to_memory(cx);
    c.labels = output_to_memory(cx);
    c.keys = output_to_memory(cx);
    c.size = (pg_point){fmax(round(f->size.x) + 2 * MARGIN, NARROWEST), round(f->size.y) + 2 * MARGIN};
    c.cursor = (pg_point){MARGIN, c.size.y + ROW / 2.0};
    c.ink = PG_ZEROS(cx, uint8_t, (size_t)(c.size.x * c.size.y));
    c.labelled = PG_ZEROS(cx, bool, f->graph->vertex_count);
    c.member = PG_ZEROS(cx, curve_side, f->point_count + 3);
    c.passed = PG_ZEROS(cx, bool, f->mesh->dart_count);
    return c;
}

/* Only strokes catch the pointer, so that a tint hides no tooltip. */
void write_canvases(canvas *c, uint32_t count, output *out, const char *title)
{
    const double wide = count * c->size.x;
    double high = 0;
    for (uint32_t i = 0; i < count; i++)
        high = fmax(high, c[i].cursor.y + ROW);
    put_format(out,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" viewBox=\"0 0 %g %g\" "
               "font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%g\" stroke-linecap=\"round\" "
               "stroke-linejoin=\"round\" fill-rule=\"evenodd\" pointer-events=\"stroke\">\n"
               "<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
               wide, high, wide, high, LABEL_SIZE, title);
    for (uint32_t i = 0; i < count; i++, c++) {
        begin_layer(c, "labels", 0, (style){"#fff", .width = 2.5});
        put_format(out, "<g transform=\"translate(%g)\">\n", i * c->size.x);
        put_text(out, output_text(c->body));
        put_string(out, "<g text-anchor=\"middle\" paint-order=\"stroke\" pointer-events=\"none\">\n");
        put_text(out, output_text(c->labels));
        put_format(out, "</g>\n</g>\n<g id=\"%slegend\" font-size=\"%d\">\n", c->prefix, KEY_SIZE);
        put_text(out, output_text(c->keys));
        put_string(out, "</g>\n</g>\n");
    }
    put_string(out, "</svg>\n");
}

/* A figure's y runs up, and the page's down. */
static pg_point on_page(const canvas *c, pg_point p)
{
    return (pg_point){p.x + (c->size.x - c->figure->size.x) / 2, c->size.y - MARGIN - p.y};
}

static void put_style(output *out, style s)
{
    put_format(out, " fill=\"%s\"", s.fill ? s.fill : "none");
    if (s.opacity > 0)
        put_format(out, " fill-opacity=\"%g\"", s.opacity);
    if (s.stroke)
        put_format(out, " stroke=\"%s\" stroke-width=\"%.3g\"", s.stroke, s.width);
    else
        put_string(out, " pointer-events=\"fill\"");
}

/* Ends a start tag, and writes the words after it. Unless told otherwise, SVG drops the blanks at their ends
 * and shows several in a row as one. Browsers heed that order only on the element itself. */
static void end_tag_with_words(output *out, text words)
{
    bool loses_blanks = false;
    for (size_t i = 0; i < words.length; i++)
        loses_blanks |= words.at[i] == ' ' && (i == 0 || i + 1 == words.length || words.at[i + 1] == ' ');
    put_string(out, loses_blanks ? " xml:space=\"preserve\">" : ">");
    put_escaped(out, words, IN_XML);
}

static void end_path_element(canvas *c)
{
    put_string(c->body, c->in_path ? "\"/>\n" : "");
    c->in_path = false;
}

void begin_layer(canvas *c, const char *name, uint32_t number, style s)
{
    end_path_element(c);
    c->paths = 0;
    put_string(c->body, c->style.stroke || c->style.fill ? "</g>\n" : "");
    put_format(c->body, number ? "<g id=\"%s%s-%u\"" : "<g id=\"%s%s\"", c->prefix, name, number);
    put_style(c->body, c->style = s);
    put_string(c->body, ">\n");
}

/* Returns the mean ink in a box on the page, and raises each square's to `ink`. */
static double ink_box(canvas *c, pg_point centre, pg_point half, uint8_t ink)
{
    const pg_point low = minus(centre, half), high = moved(centre, half, 1);
    if (!(low.x >= 0 && low.y >= 0 && high.x < c->size.x && high.y < c->size.y))
        return UINT8_MAX;
    double sum = 0, count = 0;
    for (size_t y = (size_t)low.y; y <= (size_t)high.y; y++) {
        for (size_t x = (size_t)low.x; x <= (size_t)high.x; x++, count++) {
            uint8_t *square = &c->ink[y * (size_t)c->size.x + x];
            sum += *square;
            *square = PG_MAX(*square, ink);
        }
    }
    return sum / count;
}

/* Hairlines are skipped. They do a label no harm, and a figure that has them has a great many. */
static void ink_segment(canvas *c, pg_point a, pg_point b)
{
    const pg_point half = {c->style.width / 2, c->style.width / 2};
    for (int steps = c->style.width < 0.7 ? 0 : (int)distance(a, b) / 2 + 1, i = 0; i < steps; i++)
        ink_box(c, on_page(c, between(a, b, (double)i / steps)), half, c->style.dots ? DOT_INK : LINE_INK);
}

void add_knot(canvas *c, pg_point at, double radius)
{
    PG_PUSH(c->cx, c->knots, (knot){at, c->figure->spacing < ROUNDED_SPACING ? 0 : radius});
}

void add_dart(canvas *c, pg_dart d)
{
    for (uint32_t i = 0; i <= bend_count(c->figure, d); i++)
        add_knot(c, c->figure->point[point_along(c->figure, d, i)], 0);
}

/* All lines lie within the margin, so no coordinate is negative. */
static void put_point(canvas *c, char command, pg_point p)
{
    const figure *f = c->figure;
    put_char(c->body, command);
    put_weight(c->body, (uint64_t)llround(f->precision * fmax(on_page(c, p).x, 0)), -f->decimals);
    put_char(c->body, ' ');
    put_weight(c->body, (uint64_t)llround(f->precision * fmax(on_page(c, p).y, 0)), -f->decimals);
}

void add_subpath(canvas *c, closure kind)
{
    const knot *k = c->knots.at;
    const size_t count = c->knots.count;
    if (count == 0)
        return;
    put_string(c->body, c->in_path ? "" : "<path d=\"");
    c->in_path = true;
    for (size_t i = 0, written = 0; i < count; i++) {
        if (count > MANY_KNOTS && i > 0 && distance(k[i].at, k[written].at) < invisible_step)
            continue;
        written = i;
        const pg_point before = k[(i + count - 1) % count].at, after = k[(i + 1) % count].at;
        put_point(c, i == 0 ? 'M' : 'L', toward(k[i].at, before, 0.5, k[i].radius));
        if (k[i].radius > 0) {
            put_point(c, 'Q', k[i].at);
            put_point(c, ' ', toward(k[i].at, after, 0.5, k[i].radius));
        }
        ink_segment(c, k[i].at, kind == OPEN && i + 1 == count ? k[i].at : after);
    }
    put_string(c->body, kind == CLOSED ? "Z" : "");
    c->knots.count = 0;
}

void draw_path(canvas *c, closure kind)
{
    add_subpath(c, kind);
    const bool alone = ++c->paths <= LONE_PATHS || !c->crowded;
    if (alone && c->in_path && output_text(c->words).length > 0) {
        put_string(c->body, "\"><title");
        end_tag_with_words(c->body, output_text(c->words));
        put_string(c->body, "</title></path>\n");
        c->in_path = false;
    } else if (alone || c->paths % PATHS_IN_A_BATCH == 0) {
        end_path_element(c);
    }
    c->words->buffer.count = 0;
}

/* Estimates the width that a byte of UTF-8 adds, in units of the font's size. The viewer chooses the font, so
 * this errs on the wide side: the widths are about those of DejaVu Sans, which stands in for Helvetica on
 * many systems. */
static double byte_width(char c)
{
    if ((unsigned char)c >= 0x80 || strchr(" .,:;()filrt", c))
        return 0.38;
    if (strchr("MWmw@%", c))
        return 1;
    return (c >= 'A' && c <= 'Z') || strchr("#&+<=>^~", c) ? 0.8 : 0.64;
}

static double label_width(text words)
{
    double width = 0;
    for (size_t i = 0; i < words.length; i++)
        width += byte_width(words.at[i]);
    return width;
}

/* Tries the point itself, and then rings of places round it, and takes the place with the least ink. Each
 * further ring costs half as much as lying on a line does, so that a label stays near its point. */
void add_label(canvas *c, pg_point at, lettering how)
{
    static const pg_point ways[] = {{0.9, -0.8}, {-0.9, -0.8}, {0.9, 0.8}, {-0.9, 0.8},
                                    {1, 0},      {-1, 0},      {0, -1},    {0, 1}};
    const double width = (how.needed ? BOLD_WIDTH : 1) * label_width(output_text(c->words));
    const pg_point half = {how.size * width / 2, how.size * 0.42};
    const bool optional = !how.needed && c->names != NAMES_ALL;
    pg_point best = at = on_page(c, at);
    double least = how.gap > 0 ? INFINITY : ink_box(c, at, half, 0) - 0.3;
    for (int ring = 0; ring < (optional ? 2 : 5); ring++) {
        const double gap = how.gap + how.size * (0.15 + 0.7 * ring);
        for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
            const pg_point centre = {at.x + ways[i].x * (half.x + gap), at.y + ways[i].y * (half.y + gap)};
            const double cost = ink_box(c, centre, half, 0) + 0.5 * ring;
            best = cost < least ? centre : best;
            least = fmin(cost, least);
        }
    }
    c->labels_left_out += c->spare_elements < 2;
    if (c->spare_elements < 2 || (optional && least > LINE_INK)) {
        c->words->buffer.count = 0;
        return;
    }
    ink_box(c, best, moved(half, (pg_point){0.15, 0.1}, how.size), LABEL_INK);
    const pg_point rim = {clamp(at.x, best.x - half.x, best.x + half.x),
                          clamp(at.y, best.y - half.y, best.y + half.y)};
    const bool tied = distance(at, rim) > 1.3 * how.gap + 0.5 * how.size;
    c->spare_elements -= 1U + tied;
    if (tied)
        put_format(c->labels, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.2g\"/>", at.x,
                   at.y, rim.x, rim.y, how.colour, how.size / 20);
    put_format(c->labels, "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\"", best.x, best.y + how.size * 0.36,
               how.colour);
    if (how.size != LABEL_SIZE)
        put_format(c->labels, " font-size=\"%.2g\" stroke-width=\"%.2g\"", how.size, how.size / 4.4);
    put_string(c->labels, how.needed ? " font-weight=\"bold\"" : "");
    end_tag_with_words(c->labels, output_text(c->words));
    put_string(c->labels, "</text>\n");
    c->words->buffer.count = 0;
}

/* Returns as much of the words as fits in a width, but at least one character. It ends after a blank if it
 * can. */
static text first_row(text words, double width)
{
    size_t end = 0, after_blank = 0;
    for (; end < words.length; end++) {
        width -= KEY_SIZE * byte_width(words.at[end]);
        if (width < 0 && end > 0 && (words.at[end] & 0xc0) != 0x80)
            return (text){words.at, after_blank ? after_blank : end};
        after_blank = words.at[end] == ' ' ? end + 1 : after_blank;
    }
    return words;
}

/* A style without colours makes a heading, which starts a row. A key that is wider than the page goes on in
 * further rows. */
void add_key(canvas *c, style s)
{
    const double swatch = s.stroke || s.fill ? 24 : 0;
    const double width = swatch + KEY_SIZE * label_width(output_text(c->words));
    const double right = c->size.x - MARGIN / 2.0;
    if (c->cursor.x > MARGIN && (swatch == 0 || c->cursor.x + width > right))
        c->cursor = (pg_point){MARGIN, c->cursor.y + ROW};
    if (swatch > 0) {
        const char *const stroke = s.dots ? "m12 0Z" : "h18";
        const char *const shape = s.fill ? "m0 -6h18v12h-18Z" : stroke;
        s.width = s.dots ? fmax(s.width, 6) : clamp(s.width, 1, 4);
        put_format(c->keys, "<path d=\"M%.1f %g%s\"", c->cursor.x, c->cursor.y - 4, shape);
        put_style(c->keys, s);
        put_string(c->keys, "/>");
    }
    for (text rest = output_text(c->words); rest.length > 0;) {
        const text row = first_row(rest, right - MARGIN - swatch);
        put_format(c->keys, "<text x=\"%.1f\" y=\"%g\"", c->cursor.x + swatch, c->cursor.y);
        end_tag_with_words(c->keys, row);
        put_string(c->keys, "</text>\n");
        rest = text_after(rest, row.length);
        c->cursor.y += rest.length > 0 ? ROW : 0;
    }
    c->words->buffer.count = 0;
    c->cursor.x += width + 16;
}

void add_heading(canvas *c, const char *more)
{
    put_string(c->words, more);
    add_key(c, (style){0});
}
