/* Wavefront's OBJ and Geomview's OFF. Colours, normals and textures are passed over. */
#include "formats/numbered/fields.h"
#include "formats/shapes/mesh.h"
#include "formats/shapes/shapes.h"

#include <inttypes.h>

/* The statements of OBJ that add no vertex and no edge. */
#define OBJ_OTHERS                                                                                           \
    "vn|vt|vp|vc|g|o|s|p|mg|mtllib|usemtl|maplib|usemap|lod|bevel|c_interp|d_interp|shadow_obj|trace_obj"

/* So many vertices with three coordinates each are no rows of a table. */
enum { TELLING_VERTICES = 3 };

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
    for (text line; vertices < TELLING_VERTICES && take_line(&head, &line);) {
        line = uncommented(line);
        const text tag = take_word(&line);
        if (tag.length == 0 || text_among(tag, OBJ_OTHERS))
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
static pg_vertex obj_corner(const mesh *m, text word)
{
    const text number = take_field(&(text){word.at, word.length}, '/');
    const bool relative = text_starts(number, "-");
    const size_t known = m->xyz.count / 3;
    uint64_t index = 0;
    if (!parse_count(text_after(number, relative), relative ? known : PG_MAX_COUNT, &index) || index == 0)
        input_fail(m->in, "expected a vertex, counted from 1 or back from -1, not '%s'", shown(word).string);
    return (pg_vertex)(relative ? known - index : index - 1);
}

bool read_obj(reader *from, document *doc)
{
    input *const in = from->in;
    if (from->graph_count > 0)
        return false;
    mesh m = {.in = in};
    uint64_t needed = 0, needed_at = 0; /* a face may come before its vertices */
    for (text line, word; next_statement(in, &line);) {
        const text tag = take_word(&line);
        const bool closed = text_among(tag, "f|fo");
        if (text_is(tag, "v")) {
            for (int k = 0; k < 3; k++)
                mesh_coordinate(&m, take_obj_word(in, &line));
        } else if (closed || text_is(tag, "l")) {
            while ((word = take_obj_word(in, &line)).length > 0) {
                const pg_vertex v = obj_corner(&m, word);
                PG_PUSH(in->cx, m.corner, v);
                needed_at = v >= needed ? in->line : needed_at;
                needed = PG_MAX(needed, v + 1);
            }
            if (m.corner.count < 2U + closed)
                input_fail(in, "a face needs three vertices, and a line two; is the file cut short?");
            mesh_join_corners(&m, closed);
        } else if (!text_among(tag, OBJ_OTHERS)) {
            input_fail(in, "'%s' is no statement of a polygon mesh in OBJ", shown(tag).string);
        }
        while (take_obj_word(in, &line).length > 0)
            continue;
    }
    if (needed == 0)
        input_fail(in, "the mesh has no faces and no lines; is the file cut short?");
    if (needed > m.xyz.count / 3) {
        in->line = needed_at;
        input_fail(in, "there is no vertex %" PRIu64 "; the mesh has %zu", needed, m.xyz.count / 3);
    }
    mesh_finish(&m, 1, from->options.unweighted, doc);
    return true;
}

/* Takes OFF, with the letters that announce textures, colours and normals. A count may follow at once. */
static bool take_off_keyword(text *line)
{
    static const char *const parts[] = {"ST", "C", "N", "OFF"};
    bool found = false;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        found = text_starts(*line, parts[i]);
        *line = text_after(*line, found ? strlen(parts[i]) : 0);
    }
    return found;
}

/* The keyword stands alone or before three counts, as no vertex of an edge list does. */
bool is_off(text head)
{
    text line = {"", 0};
    while (line.length == 0 && take_line(&head, &line))
        line = uncommented(line);
    if (!take_off_keyword(&line))
        return false;
    size_t counts = 0;
    for (text rest = line; parse_count(take_word(&rest), UINT64_MAX, &(uint64_t){0});)
        counts++;
    return line.length == 0 || counts == 3 || text_is(line, " BINARY");
}

/* A record starts on a new line, and may run on over others. */
static text *off_words(input *in, text *line, const char *what)
{
    if (text_trimmed(*line).length == 0 && !next_statement(in, line))
        input_fail(in, "the mesh is cut short: it has not all the %s that its header promises", what);
    return line;
}

static void read_off_face(mesh *m)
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
    mesh_join_corners(m, true);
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
    const builder counter = {.in = in};
    const uint32_t vertices = take_count(&counter, off_words(in, &line, "counts"), "vertices");
    const uint32_t faces = take_count(&counter, off_words(in, &line, "counts"), "faces");
    mesh m = {.in = in};
    for (uint32_t v = 0; v < vertices; v++) {
        line.length = 0;
        for (int k = 0; k < 3; k++)
            mesh_coordinate(&m, take_word(off_words(in, &line, "vertices")));
    }
    for (uint32_t f = 0; f < faces; f++)
        read_off_face(&m);
    mesh_finish(&m, 0, from->options.unweighted, doc);
    return true;
}
