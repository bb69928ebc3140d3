#include "lib/general_basis/vectors.h"

pg_vectors pg_no_vectors(pg_context *cx)
{
    pg_vectors list = {0};
    PG_RESERVE(cx, list.words, 1);
    PG_PUSH(cx, list.start, 0);
    return list;
}

void pg_free_vectors(pg_context *cx, const pg_vectors *list)
{
    pg_free(cx, list->words.at);
    pg_free(cx, list->start.at);
}

static uint32_t end_vector(pg_context *cx, pg_vectors *list)
{
    PG_PUSH(cx, list->start, list->words.count);
    return (uint32_t)list->start.count - 2;
}

uint32_t pg_append_vector(pg_context *cx, pg_vectors *list, pg_vector vector)
{
    for (size_t i = 0; i < vector.count; i++)
        PG_PUSH(cx, list->words, vector.word[i]);
    return end_vector(cx, list);
}

pg_sum pg_sum_in(pg_context *cx, uint32_t dimension)
{
    pg_sum sum = {cx, PG_ZEROS(cx, uint64_t, dimension / 64 + 1), {0}};
    PG_RESERVE(cx, sum.places, 1);
    return sum;
}

static void add_word(pg_sum *sum, pg_word word)
{
    if (sum->bits[word.place] == 0)
        pg_heap_push(sum->cx, &sum->places, word.place, word.place);
    sum->bits[word.place] ^= word.bits;
}

void pg_add_vector(pg_sum *sum, pg_vector vector)
{
    for (size_t i = 0; i < vector.count; i++)
        add_word(sum, vector.word[i]);
}

void pg_add_unit(pg_sum *sum, uint32_t coordinate)
{
    add_word(sum, (pg_word){(uint64_t)1 << coordinate % 64, coordinate / 64});
}

void pg_add_image(pg_sum *sum, pg_vector vector, const pg_vectors *images, uint32_t last)
{
    for (size_t i = 0; i < vector.count; i++)
        for (pg_word word = vector.word[i]; word.bits != 0; word.bits &= word.bits - 1)
            pg_add_vector(sum, pg_vector_at(images, last - pg_lowest_of(word)));
}

uint32_t pg_lowest(pg_sum *sum)
{
    for (; sum->places.count > 0; pg_heap_pop(&sum->places)) {
        const uint32_t place = sum->places.at[0].item;
        if (sum->bits[place] != 0)
            return pg_lowest_of((pg_word){sum->bits[place], place});
    }
    return PG_NONE;
}

uint32_t pg_append_sum(pg_sum *sum, pg_vectors *list)
{
    while (sum->places.count > 0) {
        const uint32_t place = pg_heap_pop(&sum->places).item;
        if (sum->bits[place] != 0)
            PG_PUSH(sum->cx, list->words, (pg_word){sum->bits[place], place});
        sum->bits[place] = 0;
    }
    return end_vector(sum->cx, list);
}

pg_span pg_span_in(pg_context *cx, uint32_t dimension)
{
    return (pg_span){dimension, 0, PG_NONES(cx, uint32_t, dimension), pg_no_vectors(cx),
                     pg_sum_in(cx, dimension)};
}

void pg_free_span(const pg_span *span)
{
    pg_free(span->sum.cx, span->row_of);
    pg_free_vectors(span->sum.cx, &span->rows);
    pg_free(span->sum.cx, span->sum.bits);
    pg_free(span->sum.cx, span->sum.places.at);
}

bool pg_widen_span(pg_span *span, pg_vector vector)
{
    pg_add_vector(&span->sum, vector);
    for (uint32_t lowest; (lowest = pg_lowest(&span->sum)) != PG_NONE;) {
        if (span->row_of[lowest] == PG_NONE) {
            span->row_of[lowest] = pg_append_sum(&span->sum, &span->rows);
            span->rank++;
            return true;
        }
        pg_add_vector(&span->sum, pg_vector_at(&span->rows, span->row_of[lowest]));
    }
    return false;
}

/* A coordinate without a row stays, in its order. One with a row equals the rest of that row. */
pg_vectors pg_quotient(pg_span *span)
{
    pg_vectors images = pg_no_vectors(span->sum.cx);
    uint32_t left = span->dimension - span->rank;
    for (uint32_t c = span->dimension; c-- > 0; pg_append_sum(&span->sum, &images)) {
        if (span->row_of[c] == PG_NONE) {
            pg_add_unit(&span->sum, --left);
            continue;
        }
        const pg_vector row = pg_vector_at(&span->rows, span->row_of[c]);
        const pg_word first = {row.word->bits & (row.word->bits - 1), row.word->place};
        pg_add_image(&span->sum, (pg_vector){&first, 1}, &images, span->dimension - 1);
        pg_add_image(&span->sum, (pg_vector){row.word + 1, row.count - 1}, &images, span->dimension - 1);
    }
    return images;
}
