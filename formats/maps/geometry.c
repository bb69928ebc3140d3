/* The types of geometry, and the coordinates that they may have. */
#include "formats/maps/geometry.h"

#include "formats/text/decimal.h"

#include <math.h>

const geometry_type geometry_types[] = {
    {"LineString", PART_LINE, 2},
    {"MultiLineString", PART_LINE, 3},
    {"Point", PART_POINTS, 1},
    {"MultiPoint", PART_POINTS, 2},
    {"Polygon", PART_SHELL, 3},
    {"MultiPolygon", PART_SHELL, 4},
    {0},
};

const geometry_type *geometry_type_named(text name)
{
    for (const geometry_type *type = geometry_types; type->name; type++) {
        size_t same = 0;
        while (same < name.length && type->name[same] &&
               lower_case(name.at[same]) == lower_case(type->name[same]))
            same++;
        if (same == name.length && !type->name[same])
            return type;
    }
    return NULL;
}

bool parse_map_coordinate(text number, double *value)
{
    return parse_coordinate(number, value) && fabs(*value) <= 1e100 &&
           (fabs(*value) >= 1e-100 || *value == 0);
}
