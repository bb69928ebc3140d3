#include "lib/general_basis/vectors.h"

pg_vectors pg_no_vectors(pg_context *cx)
{
    pg_vectors list = {.words = PG_NEW_LIST(cx)};
    PG_PUSH(cx, list.start, 0);
    return list;
}

void pg_keep_vectors(pg_vectors *list, uint32_t count)
{
    list->words.count = list->start.at[count];
    list->start.count = count + 1;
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
    return (pg_sum){cx, PG_ZEROS(cx, uint64_t, dimension / 64 + 1), PG_NEW_LIST(cx)};
}

void pg_add_vector(pg_sum *sum, pg_vector vector)
{
    for (const pg_vector_word *word = vector.word; word < vector.word + vector.count; word++) {
        if (sum->bits[word->place] == 0)
            pg_word_push(sum->cx, &sum->places, ~word->place);
        sum->bits[word->place] ^= word->bits;
    }
}

void pg_add_unit(pg_sum *sum, uint32_t coordinate)
{
    const pg_vector_word word = {(uint64_t)1 << coordinate % 64, coordinate / 64};
    pg_add_vector(sum, (pg_vector){&word, 1});
}

void pg_add_image(pg_sum *sum, pg_vector vector, const pg_linear_map *map)
{
    pg_coordinates left = pg_coordinates_of(vector);
    for (uint32_t c; pg_next_coordinate(&left, &c);)
        pg_add_vector(sum, pg_vector_at(&map->images, map->image_of[c]));
}

static uint32_t highest_place(const pg_sum *sum)
{
    return ~(uint32_t)sum->places.at[0];
}

bool pg_is_zero(pg_sum *sum)
{
    while (sum->places.count > 0 && sum->bits[highest_place(sum)] == 0)
        pg_word_pop(&sum->places);
    return sum->places.count == 0;
}

uint32_t pg_take_highest(pg_sum *sum)
{
    const uint32_t place = highest_place(sum), bit = 63 - (uint32_t)__builtin_clzll(sum->bits[place]);
    sum->bits[place] ^= (uint64_t)1 << bit;
    if (sum->bits[place] == 0)
        pg_word_pop(&sum->places);
    return 64 * place + bit;
}

uint32_t pg_append_sum(pg_sum *sum, pg_vectors *list)
{
    while (sum->places.count > 0) {
        const uint32_t place = ~(uint32_t)pg_word_pop(&sum->places);
        if (sum->bits[place] != 0)
            PG_PUSH(sum->cx, list->words, (pg_vector_word){sum->bits[place], place});
        sum->bits[place] = 0;
    }
    return end_vector(sum->cx, list);
}

pg_subspace pg_zero_subspace(pg_context *cx, uint32_t dimension)
{
    return (pg_subspace){dimension, 0, PG_NONES(cx, uint32_t, dimension), pg_no_vectors(cx),
                         pg_sum_in(cx, dimension)};
}

void pg_set_row(pg_subspace *space, uint32_t pivot)
{
    space->row_of[pivot] = pg_append_sum(&space->sum, &space->rows);
    space->rank++;
}

/* Sets *short_rows to how many rows it has used if they were all short, and otherwise to 0. */
static bool extend(pg_subspace *space, uint32_t *short_rows)
{
    enum { FEW_WORDS = 4 };
    bool is_new = false, all_short = true;
    uint32_t used = 0;
    for (; !is_new && !pg_is_zero(&space->sum); used++) {
        const uint32_t pivot = pg_take_highest(&space->sum);
        is_new = space->row_of[pivot] == PG_NONE;
        if (is_new) {
            pg_set_row(space, pivot);
        } else {
            const pg_vector row = pg_vector_at(&space->rows, space->row_of[pivot]);
            all_short &= row.count <= FEW_WORDS;
            pg_add_vector(&space->sum, row);
        }
    }
    *short_rows = all_short ? used : 0;
    return is_new;
}

bool pg_extend(pg_subspace *space)
{
    return extend(space, &(uint32_t){0});
}

/* The cycles through a hub may all share their highest coordinate. Its row then leads to that of the next
 * cycle, and so on through all the earlier ones. So a vector that has followed a long chain of short rows
 * takes the place of the first of them, which leaves the subspace as it is. The next such vector then cancels
 * what the two share at once. */
bool pg_extend_by(pg_subspace *space, pg_vector vector)
{
    enum { MANY_ROWS = 32 };
    uint32_t short_rows = 0;
    pg_add_vector(&space->sum, vector);
    const bool is_new = extend(space, &short_rows);
    if (short_rows > MANY_ROWS) {
        pg_add_vector(&space->sum, vector);
        const uint32_t pivot = pg_take_highest(&space->sum);
        space->row_of[pivot] = pg_append_sum(&space->sum, &space->rows);
    }
    return is_new;
}

/* The coordinates that are no pivots stay, in their order. A pivot has the image of the rest of its row. */
pg_linear_map pg_quotient(pg_subspace *space, const uint32_t *order)
{
    pg_linear_map map = {pg_no_vectors(space->sum.cx), PG_NEW(space->sum.cx, uint32_t, space->dimension)};
    for (uint32_t c = 0, kept = 0; c < space->dimension; c++) {
        if (space->row_of[c] == PG_NONE) {
            pg_add_unit(&space->sum, kept++);
            map.image_of[c] = pg_append_sum(&space->sum, &map.images);
        }
    }
    for (uint32_t i = 0; i < space->dimension; i++) {
        const uint32_t c = order ? order[i] : i;
        if (space->row_of[c] != PG_NONE) {
            pg_add_image(&space->sum, pg_vector_at(&space->rows, space->row_of[c]), &map);
            map.image_of[c] = pg_append_sum(&space->sum, &map.images);
        }
    }
    return map;
}
