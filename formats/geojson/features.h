/* Reads GeoJSON one feature at a time. For the files of this folder. */
#ifndef GEOJSON_FEATURES_H
#define GEOJSON_FEATURES_H

#include "formats/geojson/json.h"
#include "formats/maps/geometry.h"

typedef enum { WEIGHT_PROPERTY, ID_PROPERTY, TITLE_PROPERTY, WANTED_PROPERTIES } property_role;

/* How well the source of a value fits the name that is wanted. A better one replaces a worse. */
typedef enum { NOT_FOUND, FEATURE_ID, IN_OTHER_CASE, EXACT_NAME } property_match;

typedef struct {
    text name; /* without length if it is not wanted */
    property_match match;
    text_buffer value; /* a string without its quotes, or a number as it is written; empty for null */
    bool compound;     /* it is an array or an object, and `value` is empty */
} wanted_property;

/* An object of GeoJSON that is open, or an array of such. */
typedef struct {
    bool is_array;
    bool at_feature_level; /* it, or each of its items, stands at the top or among `features` */
    enum { UNTYPED, FEATURE_COLLECTION, FEATURE, GEOMETRY } kind;
    const geometry_type *type; /* of a geometry other than a collection */
    bool has_coordinates;
    int depth;         /* of the numbers in its coordinates, or 0 */
    size_t first_part; /* of those */
    uint64_t line;     /* on which it starts */
} open_object;

typedef struct {
    json_reader *json;
    PG_LIST(open_object) open;
    text_buffer crs; /* the name of the coordinate system, once the input has given one */
    /* Of the latest feature. */
    geometry geometry;
    wanted_property property[WANTED_PROPERTIES];
    uint64_t line;
} feature_reader;

/* Its memory outlives later marks. The caller may then name the properties that it wants. */
feature_reader *feature_reader_for(input *in);

/* Reads a feature, or a geometry that stands in place of one. Returns false at the end of a FeatureCollection
 * and of the input. */
bool next_feature(feature_reader *f);

#endif
