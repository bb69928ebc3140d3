/* Reads Wavefront's OBJ: a statement to a line, in any order. Normals, textures and materials are passed
 * over. */
#include "formats/numbered/numbered.h"
#include "formats/shapes/mesh.h"
#include "formats/shapes/shapes.h"

/* The statements that add no vertex and no edge. */
#define OBJ_OTHERS                                                                                           \
    "vn|vt|vp|vc|g|o|s|p|mg|mtllib|usemtl|maplib|usemap|lod|bevel|c_interp|d_interp|shadow_obj|trace_obj"

/* Takes off the backslash with which a statement goes on in the next line, and returns whether there was one.
 */
static bool take_continuation(text *line)
{
    const bool found = line->length > 0 && line->at[line->length - 1] == '\\';
    line->length -= found;
    return found;
}

/* Takes the next statement. One of several lines is put together in `joined`. */
static bool next_statement(input *in, text_buffer *joined, text *statement)
{
    if (!next_record(in, '#', statement))
        return false;
    *statement = uncommented(*statement);
    if (!take_continuation(statement))
        return true;
    text_store(in->cx, joined, *statement);
    text line;
    for (bool more = true; more && input_line(in, &line);) {
        line = uncommented(line);
        more = take_continuation(&line);
        text_append(in->cx, joined, text_of(" "));
        text_append(in->cx, joined, line);
        if (joined->count > LONGEST_LINE)
            input_fail(in, "the statement is longer than %d MiB", LONGEST_LINE >> 20);
    }
    *statement = (text){joined->at, joined->count};
    return true;
}

/* The statements must be OBJ's up to the second vertex. A vertex has four words, which no edge list has. */
bool is_obj(text head)
{
    size_t vertices = 0, coordinates = 0;
    bool continued = false, vertex = false;
    for (text line; vertices < 2 && next_record_of(&head, '#', &line);) {
        line = uncommented(line);
        if (!continued) {
            text tag = take_word(&(text){line.at, line.length});
            take_continuation(&tag);
            if (!text_among(tag, "v|f|fo|l|" OBJ_OTHERS))
                return false;
            line = text_after(line, tag.length);
            vertex = text_is(tag, "v");
            coordinates = 0;
        }
        continued = take_continuation(&line);
        while (vertex && parse_coordinate(take_word(&line), &(double){0}))
            vertices += ++coordinates == 3;
    }
    return vertices == 2;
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
    mesh_reader m = mesh_reader_for(in);
    text_buffer joined = {0};
    uint32_t highest = 0; /* A face may come before its vertices, so this one is checked at the end. */
    uint64_t its_line = 0;
    for (text line, word; next_statement(in, &joined, &line);) {
        const text tag = take_word(&line);
        const bool closed = text_among(tag, "f|fo");
        if (text_is(tag, "v")) {
            for (int k = 0; k < 3; k++)
                add_coordinate(&m, take_word(&line));
        } else if (closed || text_is(tag, "l")) {
            while ((word = take_word(&line)).length > 0) {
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
