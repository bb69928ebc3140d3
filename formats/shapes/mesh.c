/* Makes the graph of a mesh's edges. Lengths are found in whole numbers, so that every machine gives the same
 * graph. */
#include "formats/shapes/mesh.h"

#include "formats/common/pairing.h"
#include "formats/shapes/shapes.h"

#include <math.h>

enum {
    COORDINATE_DIGITS = 18, /* of the largest; twice any distance then fits in 63 bits */
    LENGTH_DIGITS = 12,     /* of the longest edge; scanners and modellers write 6 to 9 */
    FINEST_UNIT = -MOST_EXPONENT - COORDINATE_DIGITS, /* below that of any coordinate */
};

static int digit_count(pg_weight number)
{
    return (int)format_digits((char[MOST_DIGITS]){0}, number);
}

mesh_reader mesh_reader_for(input *in)
{
    return (mesh_reader){in, .unit = FINEST_UNIT};
}

void add_coordinate(mesh_reader *m, text word)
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

void add_sides(mesh_reader *m, bool closed)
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

void finish_mesh(const reader *from, mesh_reader *m, uint32_t first_name, document *doc)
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
