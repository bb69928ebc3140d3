/* The formats that describe a graph in a language of tags or statements. */
#ifndef MARKUP_H
#define MARKUP_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

bool is_graphml(text head);
void open_graphml(reader *from);
bool read_graphml(reader *from, document *doc);
void write_graphml(writer *to, const document *doc);
void write_dot(writer *to, const document *doc);

/* The last two mean the same to Graphviz, and differ only in how they spell quotes and angle brackets. */
typedef enum { IN_XML, IN_DOT, IN_DOT_AS_ENTITIES } escaping;

/* Writes words between tags or double quotes. Returns false if it had to spell a byte as \xHH, because that
 * byte belongs to no character that XML allows. */
bool put_escaped(output *out, text words, escaping language);

/* A node of a layout that Graphviz has written with -Tplain. All zero before the first. */
typedef struct {
    text name, label;
    pg_point point;
    text_buffer scratch[3];
} plain_node;

bool is_plain_layout(text head);

/* Reads the next node of the input's first graph; false if there is none. */
bool next_plain_node(input *in, plain_node *node);

#endif
