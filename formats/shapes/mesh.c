/* Reads Wavefront's OBJ and Geomview's OFF as the graph of the mesh's edges, and passes over colours, normals
 * and textures. Lengths are found in whole numbers, so that every machine gives the same graph. */
#include "formats/common/pairing.h"
#include "formats/numbered/numbered.h"
#include "formats/shapes/shapes.h"

#include <math.h>

/* The statements of OBJ that add no vertex and no edge. */
#define OBJ_OTHERS                                                                                           \
    "vn|vt|vp|vc|g|o|s|p|mg|mtllib|usemtl|maplib|usemap|lod|bevel|c_interp|d_interp|shadow_obj|trace_obj"

enum {
    COORDINATE_DIGITS = 18, /* of the largest; twice any distance then fits in 63 bits */
    LENGTH_DIGITS = 12,     /* of the longest edge; scanners and modellers write 6 to 9 */
    TELLING_VERTICES = 3,   /* with three coordinates each, which are no rows of a table */
    FINEST_UNIT = -MOST_EXPONENT - COORDINATE_DIGITS, /* below that of any coordinate */
};

typedef struct {
    int64_t digits;
    int exponent;
} signed_decimal;

/* A side is an edge as one face or polyline has it. */
typedef struct {
    input *in;
    PG_LIST(signed_decimal) xyz; /* three to a vertex */
    int unit;                    /* the exponent of the last digit that is kept of the largest coordinate */
    PG_LIST(pg_vertex) corner;   /* of the face or polyline that is being read */
    PG_LIST(pg_vertex) side_end; /* two to a side */
    PG_LIST(uint32_t) face;      /* per side, the first side of its face; PG_NONE in a polyline */
} mesh_reader;

static int digit_count(pg_weight number)
{
    return (int)format_digits((char[MOST_DIGITS]){0}, number);
}

static void add_coordinate(mesh_reader *m, text word)
{
    decimal value;
    const number_fault fault = parse_decimal(word, &value);
    if (fault != NUMBER_OK && fault != NUMBER_NEGATIVE)
        input_fail(m->in, "expected a coordinate, not '%s'", shown(word).string);
    const int unit = value.exponent + digit_count(value.digits) - COORDINATE_DIGITS;
    m->unit = value.digits > 0 ? PG_MAX(m->unit, unit) : m->unit;
    for (; value.exponent < unit; value.exponent++)
        value.digits /= 10;
    const int64_t digits = (int64_t)value.digits;
    PG_PUSH(m->in->cx, m->xyz, (signed_decimal){fault == NUMBER_NEGATIVE ? -digits : digits, value.exponent});
}

/* Makes sides of the corners so far. One that is given twice in a row counts once, and two make a line. */
static void add_sides(mesh_reader *m, bool closed)
{
    const size_t first = m->face.count, count = m->corner.count;
    for (size_t i = 0; i + !closed < count; i++) {
        const pg_vertex u = m->corner.at[i], v = m->corner.at[(i + 1) % count];
        if (u == v)
            continue;
        if (m->face.count == 2 * PG_MAX_COUNT)
            input_fail(m->in, "too many edges; the limit is %u", PG_MAX_COUNT);
        PG_PUSH(m->in->cx, m->side_end, u);
        PG_PUSH(m->in->cx, m->side_end, v);
        PG_PUSH(m->in->cx, m->face, closed ? (uint32_t)first : PG_NONE);
    }
    if (m->face.count == first + 2)
        m->face.at[first] = m->face.at[first + 1] = PG_NONE;
    m->corner.count = 0;
}

/* Twice the distance, rounded down. A step of Newton's method from any guess lands at or above the root. */
static uint64_t twice_distance(const signed_decimal *xyz, size_t u, size_t v)
{
    pg_weight square = 0;
    for (size_t k = 0; k < 3; k++) {
        const int64_t gap = xyz[3 * u + k].digits - xyz[3 * v + k].digits;
        const pg_weight twice = 2 * (pg_weight)PG_MAX(gap, -gap);
        square += twice * twice;
    }
    pg_weight root = (uint64_t)sqrt((double)square) + 1;
    for (root = (root + square / root) / 2; root * root > square;)
        root--;
    return (uint64_t)root;
}

/* Cuts all coordinates off at one decimal place, and rounds all lengths at one. */
static void weigh_by_length(const mesh_reader *m, builder *b)
{
    for (signed_decimal *c = m->xyz.at; c < m->xyz.at + m->xyz.count; c++) {
        for (; c->digits != 0 && c->exponent > m->unit; c->exponent--)
            c->digits *= 10;
        for (; c->digits != 0 && c->exponent < m->unit; c->exponent++)
            c->digits /= 10;
    }
    pg_weight longest = 0;
    for (size_t e = 0; e < b->digits.count; e++) {
        b->digits.at[e] = twice_distance(m->xyz.at, b->tail.at[2 * e], b->tail.at[2 * e + 1]);
        longest = PG_MAX(longest, b->digits.at[e]);
    }
    const int surplus = PG_MAX(digit_count(longest / 2) - LENGTH_DIGITS, 0);
    const uint64_t step = (uint64_t)in_units((decimal){1, surplus}, 0, &(bool){0});
    for (size_t e = 0; e < b->digits.count; e++) {
        b->digits.at[e] = ((uint64_t)b->digits.at[e] + step) / (2 * step);
        b->exponent.at[e] = (int16_t)(m->unit + surplus);
    }
}

/* Returns the vertices' coordinates as doubles, or NULL if one is too large for that. */
static const point_in_space *corners_of(const mesh_reader *m)
{
    point_in_space *const corner = PG_NEW(m->in->cx, point_in_space, m->xyz.count / 3);
    bool finite = true;
    for (size_t v = 0; v < m->xyz.count / 3; v++) {
        double xyz[3];
        for (size_t k = 0; k < 3; k++) {
            const signed_decimal c = m->xyz.at[3 * v + k];
            xyz[k] =
                nearest_double((decimal){(uint64_t)PG_MAX(c.digits, -c.digits), c.exponent}, c.digits < 0);
            finite &= isfinite(xyz[k]) != 0;
        }
        corner[v] = (point_in_space){xyz[0], xyz[1], xyz[2]};
    }
    return finite ? corner : NULL;
}

/* Adds each edge at its first side, and frees the mesh. The vertices are named from `first_name`. */
static void finish_mesh(const reader *from, mesh_reader *m, uint32_t first_name, document *doc)
{
    pg_context *const cx = m->in->cx;
    builder *const b = builder_for(m->in);
    builder_number_vertices(b, m->xyz.count / 3, first_name);
    const pg_vertex *const end = m->side_end.at;
    const uint32_t sides = (uint32_t)m->face.count;
    const uint32_t *const first = first_parallels(cx, &(pg_graph){b->numbered, sides, end, NULL}, false);
    pg_dart *const dart = PG_NEW(cx, pg_dart, sides);
    for (uint32_t s = 0; s < sides; s++) {
        dart[s] = first[s] < s ? dart[first[s]] + (end[2 * s] != end[2 * first[s]]) : (pg_dart)b->tail.count;
        if (first[s] == s)
            builder_edge(b, end[2 * s], end[2 * s + 1], DECIMAL_ONE);
    }
    pg_free(cx, first);
    pg_free(cx, end);
    doc->corner = corners_of(m);
    if (!from->options.unweighted && sides > 0)
        weigh_by_length(m, b);
    pg_free(cx, m->xyz.at);
    builder_finish(b, doc);
    doc->plane[PRIMAL] = plane_of_faces(cx, &doc->graph, dart, m->face.at, sides);
    pg_free(cx, dart);
    pg_free(cx, m->face.at);
}

static text uncommented(text line)
{
    return text_trimmed(take_field(&line, '#'));
}

static bool next_statement(input *in, text *line)
{
    const bool found = next_record(in, '#', line);
    if (found)
        *line = uncommented(*line);
    return found;
}

bool is_obj(text head)
{
    size_t vertices = 0;
    for (text line; vertices < TELLING_VERTICES && next_record_of(&head, '#', &line);) {
        line = uncommented(line);
        const text tag = take_word(&line);
        if (text_among(tag, OBJ_OTHERS))
            continue;
        for (int k = 0; k < 3; k++)
            if (!text_is(tag, "v") || !parse_coordinate(take_word(&line), &(double){0}))
                return false;
        vertices++;
    }
    return vertices == TELLING_VERTICES;
}

/* A backslash continues a statement on the next line. */
static text take_obj_word(input *in, text *line)
{
    text word = take_word(line);
    while (text_is(word, "\\") && next_statement(in, line))
        word = take_word(line);
    return word;
}

/* Reads the like of 7, 7/1/2, 7//2 and -1, which is the latest vertex. */
static pg_vertex obj_corner(const mesh_reader *m, text word)
{
    text number = take_field(&(text){word.at, word.length}, '/');
    const bool relative = take_prefix(&number, "-");
    const size_t known = m->xyz.count / 3;
    uint64_t index = 0;
    if (!parse_count(number, relative ? known : PG_MAX_COUNT, &index) || index == 0)
        input_fail(m->in, "expected a vertex, counted from 1 or back from -1, not '%s'", shown(word).string);
    return (pg_vertex)(relative ? known - index : index - 1);
}

bool read_obj(reader *from, document *doc)
{
    input *const in = from->in;
    if (from->graph_count > 0)
        return false;
    mesh_reader m = {in, .unit = FINEST_UNIT};
    uint32_t highest = 0; /* A face may come before its vertices, so this one is checked at the end. */
    uint64_t its_line = 0;
    for (text line, word; next_statement(in, &line);) {
        const text tag = take_word(&line);
        const bool closed = text_among(tag, "f|fo");
        if (text_is(tag, "v")) {
            for (int k = 0; k < 3; k++)
                add_coordinate(&m, take_obj_word(in, &line));
        } else if (closed || text_is(tag, "l")) {
            while ((word = take_obj_word(in, &line)).length > 0) {
                const pg_vertex v = obj_corner(&m, word);
                PG_PUSH(in->cx, m.corner, v);
                its_line = v >= highest ? in->line : its_line;
                highest = PG_MAX(highest, v + 1);
            }
            if (m.corner.count < 2U + closed)
                input_fail(in, "a face needs three vertices, and a line two; is the file cut short?");
            add_sides(&m, closed);
        } else if (!text_among(tag, OBJ_OTHERS)) {
            input_fail(in, "'%s' is no statement of a polygon mesh in OBJ", shown(tag).string);
        }
        while (take_obj_word(in, &line).length > 0)
            continue;
    }
    if (highest == 0)
        input_fail(in, "the mesh has no faces and no lines; is the file cut short?");
    if (highest > m.xyz.count / 3) {
        in->line = its_line;
        input_fail(in, "there is no vertex %u; the mesh has %zu", highest, m.xyz.count / 3);
    }
    finish_mesh(from, &m, 1, doc);
    return true;
}

/* Takes OFF, with the letters that announce textures, colours and normals. A count may follow at once. */
static bool take_off_keyword(text *line)
{
    take_prefix(line, "ST");
    take_prefix(line, "C");
    take_prefix(line, "N");
    return take_prefix(line, "OFF");
}

/* The keyword stands alone or before three counts, as no vertex of an edge list does. */
bool is_off(text head)
{
    text line;
    if (!next_record_of(&head, '#', &line))
        return false;
    line = uncommented(line);
    return take_off_keyword(&line) &&
           (line.length == 0 || text_is(line, " BINARY") || skip_numbers(&line) == 3);
}

/* Returns the line with its next word, or else the next line, since a record may run on over several. */
static text *off_words(input *in, text *line, const char *what)
{
    if (line->length == 0 && !next_statement(in, line))
        input_fail(in, "the mesh is cut short: it has not all the %s that its header promises", what);
    return line;
}

static void read_off_face(mesh_reader *m)
{
    const size_t vertices = m->xyz.count / 3;
    text line = {"", 0}, word = take_word(off_words(m->in, &line, "faces"));
    uint64_t corners = 0, v = 0;
    if (!parse_count(word, PG_MAX_COUNT, &corners))
        input_fail(m->in, "expected the number of a face's vertices, not '%s'", shown(word).string);
    while (m->corner.count < corners) {
        word = take_word(off_words(m->in, &line, "faces"));
        if (!parse_count(word, PG_MAX_COUNT, &v) || v >= vertices)
            input_fail(m->in, "expected one of the %zu vertices, counted from 0, not '%s'", vertices,
                       shown(word).string);
        PG_PUSH(m->in->cx, m->corner, (pg_vertex)v);
    }
    add_sides(m, true);
}

bool read_off(reader *from, document *doc)
{
    input *const in = from->in;
    text line = {"", 0};
    if (!next_statement(in, &line) && from->graph_count > 0)
        return false;
    if (!take_off_keyword(&line)) {
        if (from->graph_count == 0)
            input_fail(in, "expected the keyword OFF");
        input_warn(
            in, "the header promises no more faces, so the rest is passed over; see if its count is right");
        return false;
    }
    if (text_is(line, " BINARY"))
        input_fail(in, "binary OFF is not read; save the mesh as text");
    const uint32_t vertices = take_count(&(builder){.in = in}, off_words(in, &line, "counts"), "vertices");
    const uint32_t faces = take_count(&(builder){.in = in}, off_words(in, &line, "counts"), "faces");
    mesh_reader m = {in, .unit = FINEST_UNIT};
    for (uint32_t v = 0; v < vertices; v++) {
        line.length = 0;
        for (int k = 0; k < 3; k++)
            add_coordinate(&m, take_word(off_words(in, &line, "vertices")));
    }
    for (uint32_t f = 0; f < faces; f++)
        read_off_face(&m);
    finish_mesh(from, &m, 0, doc);
    return true;
}
