/* Reads Geomview's OFF: a keyword, three counts, the vertices, and the faces.
 *
 * By the format's grammar, the keyword says how many numbers a vertex has, and lines may break anywhere,
 * except that a face's colour ends with its line. Many programs bend that: they leave out the count of edges,
 * or give a vertex other extras than the keyword says. But those write a line for each vertex. So at the
 * first line that the two habits would read differently, the reader looks ahead, and goes by lines unless the
 * grammar fits. */
#include "formats/numbered/numbered.h"
#include "formats/shapes/mesh.h"
#include "formats/shapes/shapes.h"

/* What the keyword [ST][C][N][4][n]OFF announces. */
typedef struct {
    size_t extras;      /* the numbers of a vertex's texture, colour and normal */
    bool homogeneous;   /* the coordinates are followed by one that divides them */
    bool any_dimension; /* the number of coordinates comes before the counts */
} off_keyword;

typedef struct {
    mesh_reader mesh;
    text line; /* what is left of the present one */
    off_keyword keyword;
    uint32_t dimension, vertex_count, face_count;
    enum { UNDECIDED, BY_LINES, BY_GRAMMAR } reading; /* undecided for as long as the two agree */
} off_reader;

/* A count may follow the keyword at once, and some programs change the order of its letters. */
static bool take_keyword(text *line, off_keyword *keyword)
{
    text rest = *line;
    size_t extras = take_prefix(&rest, "ST") ? 2 : 0;
    extras += take_prefix(&rest, "C") ? 4 : 0;
    extras += take_prefix(&rest, "N") ? 3 : 0;
    extras += take_prefix(&rest, "C") ? 4 : 0;
    const bool homogeneous = take_prefix(&rest, "4"), any_dimension = take_prefix(&rest, "n");
    if (!take_prefix(&rest, "OFF"))
        return false;
    *keyword = (off_keyword){extras, homogeneous, any_dimension};
    *line = text_trimmed(rest);
    return true;
}

/* An edge list may start with a vertex called OFF. So if the lines could be its rows, they are a mesh only if
 * all else is numbers, and enough for the vertices and triangles that the counts promise. */
bool is_off(text head)
{
    text line;
    off_keyword keyword;
    if (!next_record_of(&(text){head.at, head.length}, '#', &line) || !take_keyword(&line, &keyword))
        return false;
    line = uncommented(line);
    if (line.length == 0 || text_is(line, "BINARY") || skip_numbers(&line) > 2)
        return true;
    const word_census c = census_of(head);
    const bool enough = c.words >= 3 + 3 * c.first[0] + 4 * c.first[1] || head.length >= HEAD_SIZE;
    return c.numbers == c.words && (keyword.any_dimension || (c.first[0] > 2 && (enough || !c.like_rows)));
}

static size_t count_words(text line)
{
    size_t count = 0;
    while (take_word(&line).length > 0)
        count++;
    return count;
}

/* The lines ahead, and what is left of the first, for a look that takes nothing from the input. */
typedef struct {
    text line, rest;
} lookahead;

/* Returns the next word; empty at the end of the mesh. */
static text peek_word(lookahead *a)
{
    if (a->line.length == 0 && next_record_of(&a->rest, '#', &a->line))
        a->line = uncommented(a->line);
    if (take_keyword(&a->line, &(off_keyword){0}))
        a->line.length = a->rest.length = 0;
    return take_word(&a->line);
}

/* This reads the whole input, which a mesh with the usual line for each vertex and face never needs. */
static lookahead look_past(off_reader *o, uint64_t word_count)
{
    o->line = text_store(o->mesh.in->cx, &(text_buffer){0}, o->line);
    lookahead a = {o->line, input_peek(o->mesh.in, SIZE_MAX)};
    while (word_count > 0 && peek_word(&a).length > 0)
        word_count--;
    return a;
}

/* Whether just the promised faces are left. */
static bool only_faces_left(const off_reader *o, lookahead a)
{
    for (uint64_t f = 0, corners = 0, v = 0; f < o->face_count; f++, a.line.length = 0) {
        if (!parse_count(peek_word(&a), PG_MAX_COUNT, &corners) || corners == 0)
            return false;
        for (; corners > 0; corners--)
            if (!parse_count(peek_word(&a), PG_MAX_COUNT, &v) || v >= o->vertex_count)
                return false;
    }
    return peek_word(&a).length == 0;
}

/* How many numbers the grammar gives to so many vertices. */
static uint64_t numbers_of(const off_reader *o, uint32_t vertices)
{
    return vertices * (uint64_t)(o->dimension + o->keyword.homogeneous + o->keyword.extras);
}

/* By the grammar, so many numbers come before the faces. */
static void choose_reading(off_reader *o, uint64_t numbers)
{
    o->reading = only_faces_left(o, look_past(o, numbers)) ? BY_GRAMMAR : BY_LINES;
}

static bool next_line(off_reader *o)
{
    const bool found = next_record(o->mesh.in, '#', &o->line);
    o->line = found ? uncommented(o->line) : text_of("");
    return found;
}

/* Returns the line that has the next word. */
static text *words(off_reader *o, const char *what)
{
    if (o->line.length == 0 && !next_line(o))
        input_fail(o->mesh.in, "the mesh is cut short: it has not all the %s that its header promises", what);
    return &o->line;
}

/* Whether the present line is the first vertex, in place of the count of edges. The grammar may fit that by
 * chance, by taking the last vertex's last number from the first face, which then starts within its line. */
static bool lacks_edge_count(off_reader *o)
{
    if (count_words(o->line) < o->dimension)
        return false;
    if (!parse_count(take_word(&(text){o->line.at, o->line.length}), UINT64_MAX, &(uint64_t){0}))
        return true;
    const lookahead by_grammar = look_past(o, 1 + numbers_of(o, o->vertex_count));
    lookahead by_lines = look_past(o, 0);
    for (uint32_t v = 0; v < o->vertex_count && peek_word(&by_lines).length > 0; v++)
        by_lines.line.length = 0;
    if (!only_faces_left(o, by_grammar))
        return true;
    if (by_grammar.line.length == 0 || !only_faces_left(o, by_lines))
        return false;
    input_warn(
        o->mesh.in,
        "this line is read as a vertex, but may start with the count of edges; put that count with the other two");
    return true;
}

static void read_counts(off_reader *o)
{
    const builder counter = {.in = o->mesh.in};
    if (text_is(o->line, "BINARY"))
        input_fail(counter.in, "binary OFF is not read; save the mesh as text");
    o->dimension = o->keyword.any_dimension ? take_count(&counter, words(o, "counts"), "dimensions") : 3;
    if (o->dimension < 2 || o->dimension > 3)
        input_fail(counter.in, "this OFF mesh has %u dimensions, and only 2 or 3 are read", o->dimension);
    o->vertex_count = take_count(&counter, words(o, "counts"), "vertices");
    o->face_count = take_count(&counter, words(o, "counts"), "faces");
    const bool new_line = o->line.length == 0;
    words(o, "counts");
    if (new_line && lacks_edge_count(o)) {
        o->reading = BY_LINES;
        return;
    }
    take_word(&o->line); /* the count of edges, which means nothing */
    if (o->line.length > 0)
        choose_reading(o, numbers_of(o, o->vertex_count));
    if (o->reading == BY_LINES)
        o->line.length = 0;
}

static void read_vertex(off_reader *o, uint32_t v)
{
    for (uint32_t k = 0; k < 3; k++)
        add_coordinate(&o->mesh, k < o->dimension ? take_word(words(o, "vertices")) : text_of("0"));
    double divisor = 1;
    if (o->keyword.homogeneous &&
        (!parse_coordinate(take_word(words(o, "vertices")), &divisor) || divisor != 1))
        input_fail(o->mesh.in,
                   "in 4OFF, a vertex is read only if its last coordinate is 1; divide it by that");
    if (o->reading == UNDECIDED && count_words(o->line) != o->keyword.extras)
        choose_reading(o, o->keyword.extras + numbers_of(o, o->vertex_count - 1 - v));
    if (o->reading != BY_GRAMMAR)
        o->line.length = 0;
    for (size_t k = 0; o->reading == BY_GRAMMAR && k < o->keyword.extras; k++)
        take_word(words(o, "vertices"));
}

static void read_face(off_reader *o)
{
    mesh_reader *const m = &o->mesh;
    text word = take_word(words(o, "faces"));
    uint64_t corners = 0, v = 0;
    if (!parse_count(word, PG_MAX_COUNT, &corners))
        input_fail(m->in, "expected the number of a face's vertices, not '%s'", shown(word).string);
    while (m->corner.count < corners) {
        word = take_word(words(o, "faces"));
        if (!parse_count(word, PG_MAX_COUNT, &v) || v >= o->vertex_count)
            input_fail(m->in, "expected one of the %u vertices, counted from 0, not '%s'", o->vertex_count,
                       shown(word).string);
        PG_PUSH(m->in->cx, m->corner, (pg_vertex)v);
    }
    if (v > 0 && 10 * v < o->vertex_count)
        warn_if_cut_short(m->in, o->line);
    add_sides(m, true);
    o->line.length = 0; /* the face's colour */
}

/* The keyword is optional, but a further mesh is known only by it. */
bool read_off(reader *from, document *doc)
{
    off_reader o = {.mesh = mesh_reader_for(from->in)};
    if (!next_line(&o) && from->graph_count > 0)
        return false;
    if (!take_keyword(&o.line, &o.keyword) && from->graph_count > 0) {
        input_warn(
            from->in,
            "the header promises no more faces, so the rest is passed over; see if its count is right");
        return false;
    }
    read_counts(&o);
    for (uint32_t v = 0; v < o.vertex_count; v++)
        read_vertex(&o, v);
    for (uint32_t f = 0; f < o.face_count; f++)
        read_face(&o);
    finish_mesh(from, &o.mesh, 0, doc);
    return true;
}
