/* Lengths are found in whole numbers, so that every machine gives the same graph. */
#include "formats/shapes/mesh.h"

#include "lib/plane/plane.h"

#include <limits.h>
#include <math.h>

enum {
    COORDINATE_DIGITS = 18, /* of the largest; twice any distance then fits in 63 bits */
    LENGTH_DIGITS = 12,     /* of the longest edge; scanners and modellers write 6 to 9 */
};

static int digit_count(pg_weight number)
{
    char digits[MOST_DIGITS];
    return (int)format_digits(digits, number);
}

void mesh_coordinate(mesh *m, text word)
{
    decimal value;
    const number_fault fault = parse_decimal(word, &value);
    if (fault != NUMBER_OK && fault != NUMBER_NEGATIVE)
        input_fail(m->in, "expected a coordinate, not '%s'", shown(word).string);
    for (int surplus = digit_count(value.digits) - COORDINATE_DIGITS; surplus > 0; surplus--)
        value = (decimal){value.digits / 10, value.exponent + 1};
    const int64_t digits = (int64_t)value.digits;
    PG_PUSH(m->in->cx, m->xyz, (coordinate){fault == NUMBER_NEGATIVE ? -digits : digits, value.exponent});
}

/* A corner that is given twice in a row counts once, and a face of two corners is a line. */
void mesh_join_corners(mesh *m, bool closed)
{
    pg_context *const cx = m->in->cx;
    const size_t first = m->face.count, count = m->corner.count;
    for (size_t i = 0; i + !closed < count; i++) {
        const pg_vertex u = m->corner.at[i], v = m->corner.at[(i + 1) % count];
        if (u == v)
            continue;
        if (m->face.count == 2 * PG_MAX_COUNT)
            input_fail(m->in, "too many edges; the limit is %u", PG_MAX_COUNT);
        PG_PUSH(cx, m->side_end, u);
        PG_PUSH(cx, m->side_end, v);
        PG_PUSH(cx, m->face, closed ? (uint32_t)first : PG_NONE);
    }
    if (m->face.count == first + 2)
        m->face.at[first] = m->face.at[first + 1] = PG_NONE;
    m->corner.count = 0;
}

/* Cuts all coordinates off at one decimal place, and returns its exponent. */
static int align_coordinates(const mesh *m)
{
    int unit = INT_MIN;
    for (const coordinate *c = m->xyz.at; c < m->xyz.at + m->xyz.count; c++)
        if (c->digits != 0)
            unit = PG_MAX(unit, c->exponent + digit_count((uint64_t)PG_MAX(c->digits, -c->digits)) -
                                    COORDINATE_DIGITS);
    for (coordinate *c = m->xyz.at; c < m->xyz.at + m->xyz.count; c++) {
        for (; c->digits != 0 && c->exponent > unit; c->exponent--)
            c->digits *= 10;
        for (; c->digits != 0 && c->exponent < unit; c->exponent++)
            c->digits /= 10;
    }
    return unit == INT_MIN ? 0 : unit;
}

/* Twice the distance, rounded down. A step of Newton's method from any guess lands at or above the root. */
static uint64_t twice_distance(const coordinate *a, const coordinate *b)
{
    pg_weight square = 0;
    for (int k = 0; k < 3; k++) {
        const int64_t gap = a[k].digits - b[k].digits;
        const pg_weight twice = 2 * (pg_weight)PG_MAX(gap, -gap);
        square += twice * twice;
    }
    pg_weight root = (uint64_t)sqrt((double)square) + 1;
    for (root = (root + square / root) / 2; root * root > square;)
        root--;
    return (uint64_t)root;
}

static void weigh_by_length(const mesh *m, builder *b)
{
    int exponent = align_coordinates(m);
    pg_weight longest = 0;
    for (size_t e = 0; e < b->digits.count; e++) {
        b->digits.at[e] = twice_distance(&m->xyz.at[3 * (size_t)b->tail.at[2 * e]],
                                         &m->xyz.at[3 * (size_t)b->tail.at[2 * e + 1]]);
        longest = PG_MAX(longest, b->digits.at[e]);
    }
    uint64_t unit = 1;
    for (int surplus = digit_count(longest / 2) - LENGTH_DIGITS; surplus > 0; surplus--, exponent++)
        unit *= 10;
    for (size_t e = 0; e < b->digits.count; e++) {
        b->digits.at[e] = ((uint64_t)b->digits.at[e] + unit) / (2 * unit);
        b->exponent.at[e] = (int16_t)exponent;
    }
}

/* Adds each edge at its first side, and returns the dart of each side. Among the sides with one lower end,
 * each upper end remembers its first. */
static pg_dart *add_edges(const mesh *m, builder *b)
{
    pg_context *const cx = m->in->cx;
    const pg_vertex *const end = m->side_end.at;
    const uint32_t sides = (uint32_t)m->face.count;
    pg_dart *const dart = PG_NEW(cx, pg_dart, sides);
    const pg_mark mark = pg_take_mark(cx);
    pg_vertex *const lower = PG_NEW(cx, pg_vertex, sides);
    for (uint32_t s = 0; s < sides; s++)
        lower[s] = PG_MIN(end[2 * s], end[2 * s + 1]);
    const uint32_t *const sorted = pg_group(cx, lower, sides, b->numbered).item;
    uint32_t *const first_to = PG_NONES(cx, uint32_t, b->numbered);
    for (uint32_t i = 0; i < sides; i++) {
        const uint32_t s = sorted[i];
        uint32_t *const first = &first_to[PG_MAX(end[2 * s], end[2 * s + 1])];
        if (*first == PG_NONE || lower[*first] != lower[s])
            *first = s;
        dart[s] = *first; /* until the next pass */
    }
    pg_release(cx, mark);
    for (uint32_t s = 0; s < sides; s++) {
        const uint32_t first = dart[s];
        dart[s] = first < s ? dart[first] + (end[2 * s] != end[2 * first]) : (pg_dart)b->tail.count;
        if (first == s)
            builder_edge(b, end[2 * s], end[2 * s + 1], DECIMAL_ONE);
    }
    return dart;
}

/* Returns, per dart, the next counterclockwise within the face on its left, or PG_NONE on a boundary. Returns
 * NULL if the faces cannot be wound so that each dart has at most one.
 *
 * Face f as it is written is 2f, and turned over 2f + 1. Neighbours that use their edge in opposite
 * directions agree, and are joined. Of the two sets that a surface then has, the one with its first face as
 * written is taken. */
static pg_dart *link_corners(const mesh *m, const pg_dart *dart, uint32_t edge_count)
{
    pg_context *const cx = m->in->cx;
    const uint32_t *const face = m->face.at, sides = (uint32_t)m->face.count;
    pg_dart *next = PG_NONES(cx, pg_dart, 2 * edge_count);
    const pg_mark mark = pg_take_mark(cx);
    uint32_t *const up = PG_NONES(cx, uint32_t, 2 * sides), *const user = PG_NONES(cx, uint32_t, edge_count);
    for (uint32_t s = 0; s < sides; s++) {
        if (face[s] == PG_NONE)
            continue;
        const uint32_t other = user[dart[s] / 2];
        for (uint32_t turned = 0; other != PG_NONE && turned < 2; turned++)
            pg_join(up, 2 * face[s] + turned, 2 * face[other] + (turned ^ (dart[s] == dart[other])));
        user[dart[s] / 2] = s;
    }
    for (uint32_t s = 0; s < sides && next; s++) {
        if (face[s] == PG_NONE)
            continue;
        const pg_dart back = dart[s] ^ 1,
                      onward = dart[s + 1 < sides && face[s + 1] == face[s] ? s + 1 : face[s]];
        const bool turned = pg_find(up, 2 * face[s]) % 2;
        if (next[turned ? back : onward] == PG_NONE)
            next[turned ? back : onward] = turned ? onward : back;
        else
            next = NULL;
    }
    pg_release(cx, mark);
    return next;
}

/* Closes the fan of faces round each vertex on a boundary, and lists a dart of each component's first
 * boundary. Returns false if some vertex has more than one fan. */
static bool close_fans(pg_context *cx, const pg_graph *graph, pg_dart *next, pg_edges *outer)
{
    const uint32_t darts = 2 * graph->edge_count;
    PG_RESERVE(cx, *outer, 1);
    const pg_mark mark = pg_take_mark(cx);
    const pg_vertex *const component = pg_components(cx, graph);
    bool *const bounded = PG_ZEROS(cx, bool, graph->vertex_count);
    pg_dart *const start = PG_NONES(cx, pg_dart, graph->vertex_count);
    for (pg_dart d = 0; d < darts; d++)
        if (start[graph->tail[d]] == PG_NONE || next[d ^ 1] == PG_NONE)
            start[graph->tail[d]] = d;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        if (start[v] != PG_NONE && next[start[v] ^ 1] == PG_NONE && !bounded[component[v]]) {
            bounded[component[v]] = true;
            PG_PUSH(cx, *outer, start[v]);
        }
    uint32_t reached = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (start[v] == PG_NONE)
            continue;
        pg_dart d = start[v];
        for (reached++; next[d] != PG_NONE && next[d] != start[v]; reached++)
            d = next[d];
        next[d] = start[v];
    }
    pg_release(cx, mark);
    return reached == darts;
}

void mesh_finish(mesh *m, uint32_t first, bool unweighted, document *doc)
{
    pg_context *const cx = m->in->cx;
    builder *const b = builder_for(m->in);
    builder_number_vertices(b, m->xyz.count / 3, first);
    const pg_dart *const dart = add_edges(m, b);
    if (!unweighted && b->digits.count > 0)
        weigh_by_length(m, b);
    builder_finish(b, doc);
    pg_dart *const next = link_corners(m, dart, doc->graph.edge_count);
    pg_edges outer = {0};
    if (next && close_fans(cx, &doc->graph, next, &outer))
        doc->plane[PRIMAL] = pg_plane_of(cx, &doc->graph, next, outer.at, outer.count);
    pg_free(cx, dart);
    pg_free(cx, m->xyz.at);
    pg_free(cx, m->side_end.at);
    pg_free(cx, m->face.at);
}
