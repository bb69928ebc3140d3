/* Decides whether a map lies on the sphere or in the plane, and measures its edges. */
#include "formats/maps/lines.h"

#include <math.h>

enum {
    SPHERE_UNIT = -6,  /* micrometres, so that rounding does not show even in a step of a centimetre */
    PLANE_DIGITS = 13, /* of the largest coordinate; a double's own error stays a hundred times below that */
};

/* The mean radius of WGS 84, in metres. Lengths on this sphere are within 0.57% of those on the ellipsoid. */
static const double earth_radius = 6371008.8;
static const double radians_per_degree = 3.14159265358979323846 / 180;

/* Over so many degrees, the sphere is flat to within a micrometre. */
static const double short_step = 0.005;

/* Longer distances are by the haversine formula. */
double distance_on(bool sphere, pg_point a, pg_point b)
{
    const double dx = b.x - a.x, dy = b.y - a.y;
    if (!sphere)
        return sqrt(dx * dx + dy * dy);
    if (fabs(dx) + fabs(dy) < short_step && fabs(a.y) < 89) {
        const double east = dx * cos((a.y + b.y) / 2 * radians_per_degree);
        return earth_radius * radians_per_degree * sqrt(east * east + dy * dy);
    }
    const double across = sin(dx * radians_per_degree / 2), up = sin(dy * radians_per_degree / 2);
    const double narrowing = cos(a.y * radians_per_degree) * cos(b.y * radians_per_degree);
    const double haversine = up * up + narrowing * across * across;
    return 2 * earth_radius * asin(sqrt(PG_MAX(PG_MIN(haversine, 1), 0)));
}

/* Returns a position that is no longitude and latitude, or NULL. Longitudes may count from 0 to 360. */
static const pg_point *beyond_degrees(polyline positions)
{
    for (size_t i = 0; i < positions.count; i++)
        if (fabs(positions.at[i].x) > 360 || fabs(positions.at[i].y) > 90)
            return &positions.at[i];
    return NULL;
}

/* Whether a name such as urn:ogc:def:crs:EPSG::4326 stands for degrees. EPSG's codes from 4000 to 4999 mostly
 * do. The projections among them have positions far beyond the range of degrees. */
static bool names_degrees(text crs)
{
    size_t start = crs.length;
    while (start > 0 && crs.at[start - 1] != ':' && crs.at[start - 1] != '/')
        start--;
    const text code = text_after(crs, start);
    uint64_t number = 0;
    return text_among(code, "crs84|crs84h|crs83|crs27|84|wgs84|wgs 84|6318|6668|6706|7844") ||
           (parse_count(code, 4999, &number) && number >= 4000);
}

/* Whether all positions lie within one unit of the first, as those of a town do in degrees. */
static bool is_tiny(polyline positions)
{
    for (size_t i = 1; i < positions.count; i++)
        if (distance_on(false, positions.at[0], positions.at[i]) > 1)
            return false;
    return true;
}

bool is_on_sphere(map_reader *m, polyline positions)
{
    const length_rule asked = m->options->lengths;
    const text crs = {m->crs.at, m->crs.count};
    const bool measured = takes_lengths(m->options);
    const pg_point *const beyond = beyond_degrees(positions);
    const bool must_be_degrees =
        asked == LENGTHS_SPHERE ||
        (asked == LENGTHS_UNSET && m->degrees_by_default && crs.length == 0 && measured);
    if (beyond && must_be_degrees)
        pg_fail(
            m->in->cx, PG_BAD_INPUT,
            "%s: the position %.10g %.10g is no longitude and latitude; if the map is projected, say --lengths plane",
            m->in->name, beyond->x, beyond->y);
    if (beyond || asked != LENGTHS_UNSET)
        return asked == LENGTHS_SPHERE;
    if (m->degrees_by_default && (crs.length == 0 || names_degrees(crs)))
        return true;
    const bool doubtful = crs.length == 0 || names_degrees(crs) || is_tiny(positions);
    if (measured && doubtful && positions.count > 0 && !m->warned_of_degrees) {
        file_warn(m->in,
                  "the positions could be degrees, but lengths are taken in the plane; --lengths plane "
                  "confirms that, and --lengths sphere gives metres");
        m->warned_of_degrees = true;
    }
    return false;
}

static double largest_coordinate(polyline positions)
{
    double largest = 0;
    for (size_t i = 0; i < positions.count; i++)
        largest = PG_MAX(largest, PG_MAX(fabs(positions.at[i].x), fabs(positions.at[i].y)));
    return largest;
}

void weigh_by_length(builder *b, const edge_shapes *shapes, bool sphere)
{
    const size_t edges = b->digits.count;
    if (edges == 0)
        return;
    int unit = SPHERE_UNIT;
    if (!sphere) {
        const polyline bends = {shapes->bend, shapes->first_bend ? shapes->first_bend[edges] : 0};
        const double largest =
            fmax(largest_coordinate((polyline){b->point.at, b->point.count}), largest_coordinate(bends));
        unit = (int)floor(log10(largest)) + 1 - PLANE_DIGITS;
    }
    const double scale = pow(10, -unit);
    for (pg_edge e = 0; e < edges; e++) {
        const polyline bends = bends_of(shapes, e);
        pg_point from = b->point.at[b->tail.at[2 * e]];
        double length = 0;
        for (size_t i = 0; i < bends.count; from = bends.at[i++])
            length += distance_on(sphere, from, bends.at[i]);
        length += distance_on(sphere, from, b->point.at[b->tail.at[2 * e + 1]]);
        b->digits.at[e] = (pg_weight)(length * scale + 0.5);
        b->exponent.at[e] = (int16_t)unit;
    }
}
