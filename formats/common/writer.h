/* What the writer of every format works with. */
#ifndef FORMATS_WRITER_H
#define FORMATS_WRITER_H

#include "formats/common/document.h"
#include "formats/text/input.h"

typedef enum {
    HOLDS_MANY = 1 << 0, /* graphs in one file */
    HOLDS_WEIGHTS = 1 << 1,
    HOLDS_ISOLATED = 1 << 2, /* vertices */
    HOLDS_POINTS = 1 << 3,
    HOLDS_IDS = 1 << 4, /* of edges */
    HOLDS_EMBEDDING = 1 << 5,
    HOLDS_RESULTS = 1 << 6, /* the other sections of a stream */
} output_trait;

/* Set the first two, and leave the rest zero. */
typedef struct {
    output *out;
    const struct output_format *format;
    uint64_t graph_count; /* written so far */
    const char *losses[16];
    size_t loss_count;
} writer;

typedef struct output_format {
    const char *name;
    unsigned traits;
    void (*write)(writer *to, const document *doc);
} output_format;

/* Warns "--to FORMAT `loss`", unless it has done so; `loss` must be a literal. */
void warn_of_loss(writer *to, const char *loss);

/* For a format that numbers vertices from `first`: returns each vertex's place, from 0. Names that are those
 * numbers are kept; else the vertices keep their order, there is a warning, and with a `comment` mark each
 * name is written on a comment line. */
const pg_vertex *number_vertices(writer *to, const document *doc, uint32_t first, const char *comment);

/* Returns the graph with its vertices in those places, and each edge from its lower end to its upper. */
pg_graph renumbered(pg_context *cx, const pg_graph *graph, const pg_vertex *place);

bool has_weights(const document *doc);

/* Returns the name with the escapes of escape.h, and also each byte that is not plain UTF-8 as \xHH. */
text spelt_in_utf8(pg_context *cx, text name, text_buffer *scratch);

#endif
