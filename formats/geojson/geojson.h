/* GeoJSON (RFC 7946): a FeatureCollection, or features or bare geometries one after another. */
#ifndef GEOJSON_H
#define GEOJSON_H

#include "formats/maps/maps.h"

bool is_geojson(text head);
void open_geojson(reader *from);
bool read_geojson(reader *from, document *doc);

/* Returns the parts of all geometries of an input together. */
geometry read_all_geometries(input *in);

/* write.c. A FeatureCollection has a feature to a line. All zero is one that has not been begun. */
typedef struct {
    output *out;
    uint64_t features; /* so far */
    bool has_property; /* the present feature */
} feature_writer;

/* `crs` names the coordinate system, unless it is empty. */
void begin_collection(feature_writer *w, output *out, text crs);
void end_collection(feature_writer *w);

/* A feature is begun, given its properties, and ended with its geometry. That has parts of one kind, and if
 * those are rings, they must be closed and make one polygon. */
void begin_feature(feature_writer *w);
void end_feature(feature_writer *w, const geometry *g);

/* Writes a property's name, and returns the output for its value. */
output *begin_property(feature_writer *w, const char *name);

/* Writes any bytes as a string. One that is no part of a UTF-8 character is spelt \xHH, as in reports. */
void put_json_string(output *out, text string);

#endif
