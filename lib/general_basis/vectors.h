/* Vectors over GF(2), and Gaussian elimination. A vector keeps only its words that are not zero, so it is
 * short when it is sparse and still 64 bits wide when it is dense. */
#ifndef PG_GENERAL_BASIS_VECTORS_H
#define PG_GENERAL_BASIS_VECTORS_H

#include "lib/base/base.h"

/* Coordinates 64 * place and up. */
typedef struct {
    uint64_t bits;
    uint32_t place;
} pg_word;

/* The word must not be zero. */
static inline uint32_t pg_lowest_of(pg_word word)
{
    return 64 * word.place + (uint32_t)__builtin_ctzll(word.bits);
}

/* Words by ascending place. Valid until its list grows. */
typedef struct {
    const pg_word *word;
    size_t count;
} pg_vector;

/* A list of vectors: number i is words.at[start.at[i]] up to words.at[start.at[i + 1]]. */
typedef struct {
    PG_LIST(pg_word) words;
    PG_LIST(size_t) start;
} pg_vectors;

pg_vectors pg_no_vectors(pg_context *cx);
void pg_free_vectors(pg_context *cx, const pg_vectors *list);

static inline pg_vector pg_vector_at(const pg_vectors *list, size_t i)
{
    return (pg_vector){list->words.at + list->start.at[i], list->start.at[i + 1] - list->start.at[i]};
}

/* Returns the new vector's number. */
uint32_t pg_append_vector(pg_context *cx, pg_vectors *list, pg_vector vector);

/* A vector being added up. */
typedef struct {
    pg_context *cx;
    uint64_t *bits; /* per place */
    pg_heap places; /* holds all whose bits are not zero */
} pg_sum;

pg_sum pg_sum_in(pg_context *cx, uint32_t dimension);
void pg_add_vector(pg_sum *sum, pg_vector vector);
void pg_add_unit(pg_sum *sum, uint32_t coordinate);

/* Adds, for each coordinate c of a vector, vector number `last` - c of a list. */
void pg_add_image(pg_sum *sum, pg_vector vector, const pg_vectors *images, uint32_t last);

/* Returns the lowest coordinate of the sum; PG_NONE if that is zero. */
uint32_t pg_lowest(pg_sum *sum);

/* Moves the sum to the end of a list, leaving zero, and returns its number there. */
uint32_t pg_append_sum(pg_sum *sum, pg_vectors *list);

/* A subspace, as rows whose lowest coordinates differ. */
typedef struct {
    uint32_t dimension, rank;
    uint32_t *row_of; /* per coordinate, the row whose lowest it is, or PG_NONE */
    pg_vectors rows;
    pg_sum sum;
} pg_span;

pg_span pg_span_in(pg_context *cx, uint32_t dimension);
void pg_free_span(const pg_span *span);

/* Adds a vector; false if it was in the span already. */
bool pg_widen_span(pg_span *span, pg_vector vector);

/* Returns the map onto a space of dimension - rank coordinates that takes just the span to zero: the images
 * of the coordinates, the last first. */
pg_vectors pg_quotient(pg_span *span);

#endif
