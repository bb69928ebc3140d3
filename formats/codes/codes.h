/* The compact codes of nauty and plantri. A file holds any number of graphs, without names or weights. */
#ifndef CODES_H
#define CODES_H

#include "formats/common/reader.h"
#include "formats/common/writer.h"

/* Lines of graph6 and sparse6 may be mixed, so they have one reader. */
bool is_graph6(text head);
bool is_sparse6(text head);
bool read_six_bit_line(reader *from, document *doc);
void write_graph6(writer *to, const document *doc);
void write_sparse6(writer *to, const document *doc);

/* Both have six bits to a character, the highest first. */
enum { SIX_ZEROS = '?', SIX_ONES = '~' };

/* The characters that graph6 needs for a bit per pair of vertices. */
static inline uint64_t graph6_length(uint64_t vertex_count)
{
    return (vertex_count * (vertex_count - 1) / 2 + 5) / 6;
}

/* The bits that sparse6 needs for a vertex. */
static inline unsigned sparse6_width(uint32_t vertex_count)
{
    return vertex_count > 1 ? 32 - (unsigned)__builtin_clz(vertex_count - 1) : 0;
}

bool is_planar_code(text head);
void open_planar_code(reader *from);
bool read_planar_code(reader *from, document *doc);
void write_planar_code(writer *to, const document *doc); /* which must have an embedding */

#endif
