/* What graph6 and sparse6 share: a line of bits, six to a character from '?' to '~', the highest first. */
#ifndef SIX_BITS_H
#define SIX_BITS_H

#include "formats/common/reader.h"

typedef struct {
    text line;
    uint64_t taken;
} bit_source;

static inline uint64_t bits_left(const bit_source *bits)
{
    return 6 * (uint64_t)bits->line.length - bits->taken;
}

bool is_six_bit_text(text line);

/* There must be that many left. */
uint64_t take_bits(bit_source *bits, unsigned count);

/* Takes the number of vertices; false if the line ends within it. */
bool take_order(bit_source *bits, uint64_t *order);

/* The first line of `head`, without the header that it may start with. */
text first_code_line(text *head);

/* These read what follows the number of vertices. */
void read_graph6_edges(builder *b, bit_source bits);
void read_sparse6_edges(builder *b, bit_source bits);

typedef struct {
    output *out;
    uint64_t pending;
    unsigned count; /* of bits in that, below 6 */
} bit_sink;

/* Writes the lowest `count` bits of a value that has no others; up to 58 of them. */
void put_bits(bit_sink *bits, uint64_t value, unsigned count);
void put_order(bit_sink *bits, uint32_t order);

/* How many bits would complete a character. */
static inline unsigned padding_of(const bit_sink *bits)
{
    return (6 - bits->count) % 6;
}

/* The edges of a renumbered graph, ascending, as words: the upper end in the high half, the lower in the low.
 */
const uint64_t *sorted_pairs(pg_context *cx, const pg_graph *graph);

#endif
