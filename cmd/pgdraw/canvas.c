#include "cmd/pgdraw/canvas.h"

enum { MARGIN = 40, NARROWEST = 440, ROW = 20, KEY_SIZE = 12 };

/* What it costs a label to cover a unit square of each. It has a white rim, so a line does it little harm. */
enum { LINE_INK = 1, DOT_INK = 12, LABEL_INK = 30 };

/* Most names find space in a graph with few vertices. With short edges, round corners would
 * only swell the file. */
enum { MOST_LABELLED = 200, ROUNDED_SPACING = 5 };

canvas new_canvas(pg_context *cx, const document *doc, const drawing_request *asked, const figure *f,
                  const char *prefix)
{
    canvas c = {cx, doc, asked, f, prefix, .names = asked->names};
    if (c.names == NAMES_AUTO && f->spacing < LABELLED_SPACING && f->graph->vertex_count > MOST_LABELLED)
        c.names = NAMES_FEW;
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

void move_words(output *out, output *words, escaping language)
{
    put_escaped(out, output_text(words), language);
    words->buffer.count = 0;
}

void begin_layer(canvas *c, const char *name, uint32_t number, style s)
{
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
    for (size_t i = 0; i < count; i++) {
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
    if (c->in_path) {
        const bool tooltip = output_text(c->words).length > 0;
        put_string(c->body, tooltip ? "\"><title>" : "\"/>\n");
        move_words(c->body, c->words, IN_XML);
        put_string(c->body, tooltip ? "</title></path>\n" : "");
    }
    c->in_path = false;
    c->words->buffer.count = 0;
}

/* Estimates how wide the words are, in units of the font's size. */
static double label_width(text words)
{
    double width = 0;
    for (size_t i = 0; i < words.length; i++) {
        const unsigned char c = (unsigned char)words.at[i];
        if (c >= 0x80 || strchr(" .,:()", c))
            width += 0.35;
        else
            width += c >= 'A' && c <= 'Z' ? 0.72 : 0.6;
    }
    return width;
}

/* Tries the point itself, and then rings of places round it. Each ring costs as much as half a line does. */
void add_label(canvas *c, pg_point at, lettering how)
{
    static const pg_point ways[] = {{0.9, -0.8}, {-0.9, -0.8}, {0.9, 0.8}, {-0.9, 0.8},
                                    {1, 0},      {-1, 0},      {0, -1},    {0, 1}};
    const pg_point half = {how.size * label_width(output_text(c->words)) / 2, how.size * 0.42};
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
    if (optional && least > LINE_INK) {
        c->words->buffer.count = 0;
        return;
    }
    ink_box(c, best, moved(half, (pg_point){0.15, 0.1}, how.size), LABEL_INK);
    const pg_point rim = {clamp(at.x, best.x - half.x, best.x + half.x),
                          clamp(at.y, best.y - half.y, best.y + half.y)};
    if (distance(at, rim) > 1.3 * how.gap + 0.5 * how.size)
        put_format(c->labels, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.2g\"/>", at.x,
                   at.y, rim.x, rim.y, how.colour, how.size / 20);
    put_format(c->labels, "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\"", best.x, best.y + how.size * 0.36,
               how.colour);
    if (how.size != LABEL_SIZE)
        put_format(c->labels, " font-size=\"%.2g\" stroke-width=\"%.2g\"", how.size, how.size / 4.4);
    put_string(c->labels, how.needed ? " font-weight=\"bold\">" : ">");
    move_words(c->labels, c->words, IN_XML);
    put_string(c->labels, "</text>\n");
}

/* A style without colours makes a heading. */
void add_key(canvas *c, style s)
{
    const double swatch = s.stroke || s.fill ? 24 : 0;
    const double width = swatch + 0.92 * KEY_SIZE * label_width(output_text(c->words));
    if (c->cursor.x > MARGIN && (swatch == 0 || c->cursor.x + width > c->size.x - MARGIN / 2.0))
        c->cursor = (pg_point){MARGIN, c->cursor.y + ROW};
    if (swatch > 0) {
        const char *const stroke = s.dots ? "m12 0Z" : "h18", *const shape =
                                                                  s.fill ? "m0 -6h18v12h-18Z" : stroke;
        s.width = s.dots ? fmax(s.width, 6) : clamp(s.width, 1, 4);
        put_format(c->keys, "<path d=\"M%.1f %g%s\"", c->cursor.x, c->cursor.y - 4, shape);
        put_style(c->keys, s);
        put_string(c->keys, "/>");
    }
    put_format(c->keys, "<text x=\"%.1f\" y=\"%g\">", c->cursor.x + swatch, c->cursor.y);
    move_words(c->keys, c->words, IN_XML);
    put_string(c->keys, "</text>\n");
    c->cursor.x += width + 16;
}

void add_heading(canvas *c, const char *more)
{
    put_string(c->words, more);
    add_key(c, (style){0});
}
