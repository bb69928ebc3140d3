/* The pictures as features of a map. */
#ifndef FEATURES_H
#define FEATURES_H

#include "cmd/pgdraw/canvas.h"
#include "formats/drawing/drawing.h"

/* The features of one graph. All graphs of a run go into one collection. */
typedef struct {
    job *job;
    document *doc;
    feature_writer *to;
    geometry geometry; /* of the present feature */
} map_layer;

/* The document has positions, and the sections for the picture. */
typedef void layer_writer(map_layer *m);
layer_writer graph_features, face_features, basis_features, separator_features, cut_features,
    bottleneck_features, part_features;

/* Adds the features of one picture to the request's collection. */
void write_layer(job *j, document *doc, layer_writer *write);

/* Returns the faces of the document's drawing, or fails and says why it has none. */
face_finder *need_drawn_faces(job *j, const document *doc);

#endif
