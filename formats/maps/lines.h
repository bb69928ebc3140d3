/* The lines of one graph of a map, and the steps that make a graph of them. For the files of this folder. */
#ifndef MAPS_LINES_H
#define MAPS_LINES_H

#include "formats/maps/maps.h"

/* Numbers the distinct positions by first mention. All zero is empty. */
typedef struct {
    PG_LIST(pg_point) distinct;
    PG_LIST(uint32_t) mention; /* the number of each position that was added */
    PG_LIST(pg_point) waiting; /* added, but not yet looked up */
    uint32_t *slot;
    unsigned bits; /* there are 2^bits slots */
} position_table;

/* positions.c. The second completes the first two lists, and frees the rest. */
void add_position(pg_context *cx, position_table *table, pg_point position);
void finish_positions(pg_context *cx, position_table *table);

/* All zero is empty. */
typedef struct line_set {
    position_table positions;
    PG_LIST(uint32_t) end; /* per line, where its positions end among those mentioned */
    /* Per line, where the options ask for weights or ids. */
    PG_LIST(pg_weight) digits;
    PG_LIST(int16_t) exponent;
    names ids;
} line_set;

/* noding.c. Fills an empty document, and uses the lines up. */
void graph_of_lines(map_reader *m, line_set *lines, document *doc);

/* lengths.c. Returns whether these positions are degrees, and fails or warns where that is in doubt. */
bool is_on_sphere(map_reader *m, polyline positions);

/* Makes each edge's length its weight. */
void weigh_by_length(builder *b, const edge_shapes *shapes, bool sphere);

/* Whether the weights are to be lengths. */
static inline bool takes_lengths(const read_options *options)
{
    return !options->unweighted && options->weight_column.length == 0;
}

#endif
