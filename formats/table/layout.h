/* Which columns of a table hold the edges: as the user says, as the header says, or else the first three. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "formats/table/header.h"
#include "formats/table/headings.h"

typedef struct {
    const sample *sample;
    uint64_t line; /* of the header, or else the first row */
    char delimiter;
    table_header header;
    size_t end[2], weight; /* the weight may be NO_COLUMN */
    size_t id, graph;      /* of --edge-ids and --graph-by, or NO_COLUMN */
    size_t least, most;    /* cells in a row */
    bool dictionaries;     /* the weight's column holds those */
    text key;              /* of the weight in them; without length if none is known */
    bool whole_floats;     /* the ends are whole numbers, some written as floats */
    bool whole_ends;       /* they are whole numbers, however written */
    size_t one_way;        /* OSMnx's column of that name, or NO_COLUMN */
    size_t tag;            /* of the first two columns, one that may hold no vertices, or NO_COLUMN */
    column_choice choice;
} layout;

static inline bool has_names(const layout *l)
{
    return l->id != NO_COLUMN || l->graph != NO_COLUMN;
}

#define COUNTS_ADVICE                                                                                        \
    "it seems to count the vertices and edges, as in Matrix Market or METIS; --header 1 passes over it"
#define TAG_SIGN "'%s' looks like a tag or a relation, as in SIF, and column 3 like vertices"

/* Takes no row of the input. Fails where the meaning is open. */
layout layout_of(input *in, const read_options *options);

#endif
