/* Maps: graphs that are given as lines with coordinates, whichever format those come in. */
#ifndef MAPS_H
#define MAPS_H

#include "formats/common/reader.h"
#include "formats/maps/geometry.h"

/* features.c. The features of an input, which make one graph, or with --graph-by several. */
typedef struct {
    input *in;
    const read_options *options;
    bool degrees_by_default; /* as in GeoJSON */
    text_buffer crs;         /* the name of the coordinate system, if the input gives one */
    names titles;
    name_table title_table;
    PG_LIST(struct line_set) graph;
    uint64_t features, passed_over;
    bool has_polygons;
    bool warned_of_degrees, warned_of_pieces; /* each is said once for all the graphs */
} map_reader;

/* What a feature's properties or cells say, as far as the options ask for it. */
typedef struct {
    decimal weight;
    text id, title;
} feature_values;

map_reader *map_reader_for(input *in, const read_options *options, bool degrees_by_default);

/* Counts a feature, and returns whether it has a line. If so, it is to be given to add_feature. */
bool note_feature(map_reader *m, const geometry *g);
void add_feature(map_reader *m, const geometry *g, feature_values values);

/* Comes after the last feature. Warns of those that were passed over, or fails if all were. */
void finish_features(map_reader *m);

/* Makes one of the m->graph.count graphs, and uses its lines up. */
void read_map_graph(map_reader *m, size_t graph, document *doc);

/* shapes.c. Gives a graph from a table with end columns the positions and shapes that the rows' lines have.
 * Edge e is from the row origin[e], whose line is the part row_part[origin[e]] of `lines`, or PG_NONE. Unless
 * every vertex is the end of some line, the graph stays as it is. */
void add_row_shapes(pg_context *cx, const geometry *lines, const uint32_t *row_part, const uint32_t *origin,
                    document *doc);

/* Gives the vertices other positions. Unless these are the same, the graph is a map no longer. */
void move_vertices(document *doc, const pg_point *point);

/* Returns where the vertices lie in a drawing, or NULL. */
static inline const pg_point *positions_of(const document *doc)
{
    return doc->point ? doc->point : doc->shapes.point;
}

static inline polyline bends_of(const edge_shapes *shapes, pg_edge e)
{
    const uint32_t *const first = shapes->first_bend;
    return first ? (polyline){shapes->bend + first[e], first[e + 1] - first[e]} : (polyline){NULL, 0};
}

/* Adds the positions of a dart from its tail to its head, but none that equals the one before it. */
void add_course(pg_context *cx, geometry *g, const document *doc, pg_dart d);

/* facts.c. Whether one of the document's facts is this one. */
bool has_fact(const document *doc, const char *fact);

/* Returns the name of the map's coordinate system, or nothing. */
text crs_of(const document *doc);

/* Returns the id that the user gave an edge. Sets *piece to the digits that tell it from others with the same
 * id, or to nothing. */
text given_id(const document *doc, pg_edge e, text *piece);

/* Returns where the `#` and digits at the end of an id start, or its length if it has none. */
size_t piece_mark_in(text id);

/* For a tool that cuts: warns, once for an input, if a cut tree is yet to be found from lengths that nobody
 * asked for. */
void warn_of_lengths(reader *from, const document *doc);

/* lengths.c. Returns metres on the sphere, and else the positions' unit. */
double distance_on(bool sphere, pg_point a, pg_point b);

/* selection.c. Returns the vertices that lie in a polygon or on its boundary, and the one nearest to each
 * point; some may be listed twice. The graph must have positions. Messages are about `in`. */
pg_vertices vertices_selected_by(const input *in, const geometry *g, const document *doc);

#endif
