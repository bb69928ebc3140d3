/* Vectors over GF(2), and Gaussian elimination. A vector keeps only its words that are not zero, so it is
 * short when it is sparse and still 64 bits wide when it is dense. */
#ifndef PG_GENERAL_BASIS_VECTORS_H
#define PG_GENERAL_BASIS_VECTORS_H

#include "lib/base/base.h"

/* The 64 coordinates from 64 * place up. */
typedef struct {
    uint64_t bits;
    uint32_t place;
} pg_vector_word;

/* Words by descending place. A vector is valid until its list grows. */
typedef struct {
    const pg_vector_word *word;
    size_t count;
} pg_vector;

/* A list of vectors: number i is words.at[start.at[i]] up to words.at[start.at[i + 1]]. */
typedef struct {
    PG_LIST(pg_vector_word) words;
    PG_LIST(size_t) start;
} pg_vectors;

/* The coordinates of a vector that are 1, ascending. */
typedef struct {
    pg_vector rest;
    pg_vector_word word;
} pg_coordinates;

static inline pg_coordinates pg_coordinates_of(pg_vector vector)
{
    return (pg_coordinates){.rest = vector};
}

/* Takes the next one; false if none is left. */
static inline bool pg_next_coordinate(pg_coordinates *left, uint32_t *coordinate)
{
    if (left->word.bits == 0) {
        if (left->rest.count == 0)
            return false;
        left->word = left->rest.word[--left->rest.count];
    }
    *coordinate = 64 * left->word.place + (uint32_t)__builtin_ctzll(left->word.bits);
    left->word.bits &= left->word.bits - 1;
    return true;
}

pg_vectors pg_no_vectors(pg_context *cx);

/* Shortens a list to its first `count` vectors. */
void pg_keep_vectors(pg_vectors *list, uint32_t count);

/* Returns the new vector's number. */
uint32_t pg_append_vector(pg_context *cx, pg_vectors *list, pg_vector vector);

static inline pg_vector pg_vector_at(const pg_vectors *list, size_t i)
{
    return (pg_vector){list->words.at + list->start.at[i], list->start.at[i + 1] - list->start.at[i]};
}

/* A vector that is being added up. */
typedef struct {
    pg_context *cx;
    uint64_t *bits;      /* per place */
    pg_word_heap places; /* the complement of each place whose bits are not zero, and perhaps of others */
} pg_sum;

pg_sum pg_sum_in(pg_context *cx, uint32_t dimension);
void pg_add_vector(pg_sum *sum, pg_vector vector);
void pg_add_unit(pg_sum *sum, uint32_t coordinate);

static inline bool pg_has_coordinate(const pg_sum *sum, uint32_t coordinate)
{
    return sum->bits[coordinate / 64] >> coordinate % 64 & 1;
}

/* A linear map, given by the images of the coordinates. */
typedef struct {
    pg_vectors images;
    uint32_t *image_of; /* per coordinate, the number of its image */
} pg_linear_map;

void pg_add_image(pg_sum *sum, pg_vector vector, const pg_linear_map *map);

bool pg_is_zero(pg_sum *sum);

/* Removes the highest coordinate from a sum, and returns it. pg_is_zero must just have returned false. */
uint32_t pg_take_highest(pg_sum *sum);

/* Moves the sum to the end of a list, leaving zero, and returns its number there. */
uint32_t pg_append_sum(pg_sum *sum, pg_vectors *list);

/* A subspace in row echelon form. A row's pivot is not stored with it. */
typedef struct {
    uint32_t dimension, rank;
    uint32_t *row_of; /* per coordinate, the row whose pivot it is, or PG_NONE */
    pg_vectors rows;  /* in the order in which they were added */
    pg_sum sum;
} pg_subspace;

pg_subspace pg_zero_subspace(pg_context *cx, uint32_t dimension);

/* Makes the subspace's `sum` the row of a coordinate that is no pivot yet, leaving zero there. */
void pg_set_row(pg_subspace *space, uint32_t pivot);

/* Extends the subspace by the vector in its `sum`, leaving zero there. False if it held that already. The
 * pivot of each row must be its highest coordinate, and so is that of the new one. */
bool pg_extend(pg_subspace *space);

/* The same for a given vector. This may replace a row by another with the same pivot. */
bool pg_extend_by(pg_subspace *space, pg_vector vector);

/* Returns a linear map that takes just the subspace to zero, into dimension - rank coordinates. `order` lists
 * the coordinates so that each pivot follows all pivots in its row; NULL stands for ascending order. */
pg_linear_map pg_quotient(pg_subspace *space, const uint32_t *order);

#endif
