/* Finds the positions that lines share, by a hash table with linear probing.
 *
 * A slot holds a position's number in its low bits, and more of its hash in the others, so a probe seldom has
 * to look at a position that is not the one sought. Positions wait and are looked up in batches, so that
 * their cache misses overlap. */
#include "formats/maps/lines.h"

enum { BATCH = 32 };

/* The seed varies from run to run, so that no input is slow every time. */
static uint64_t hash_of(const pg_context *seed, pg_point p)
{
    uint64_t word[2], hash = (uintptr_t)seed;
    memcpy(word, &p, sizeof word);
    for (int k = 0; k < 2; k++) {
        const pg_weight product = (pg_weight)(hash ^ word[k]) * 0x9e3779b97f4a7c15;
        hash = (uint64_t)(product >> 64) ^ (uint64_t)product;
    }
    return hash * 0xd6e8feb86659fd93;
}

static uint32_t home_of(const position_table *table, uint64_t hash)
{
    return (uint32_t)(hash >> (64 - table->bits));
}

/* Returns the first place from `place` on whose slot is free, or has the bits of this hash. */
static uint32_t probe(const position_table *table, uint64_t hash, uint32_t place)
{
    const uint32_t low_bits = (1U << table->bits) - 1;
    for (place &= low_bits;
         table->slot[place] != PG_NONE && (table->slot[place] ^ (uint32_t)hash) > low_bits;)
        place = (place + 1) & low_bits;
    return place;
}

/* Returns the number of a position. One that the table lacks is entered as `new_number`. The search starts at
 * the hash's home, or where an earlier probe from there has stopped. */
static uint32_t look_up(position_table *table, pg_point p, uint64_t hash, uint32_t place, uint32_t new_number)
{
    const uint32_t low_bits = (1U << table->bits) - 1;
    for (; table->slot[place = probe(table, hash, place)] != PG_NONE; place++)
        if (same_point(table->distinct.at[table->slot[place] & low_bits], p))
            return table->slot[place] & low_bits;
    table->slot[place] = ((uint32_t)hash & ~low_bits) | new_number;
    return new_number;
}

/* Keeps the slots at most three quarters full, with the waiting positions. */
static void reserve_slots(pg_context *cx, position_table *table)
{
    const size_t count = table->distinct.count, needed = (count + table->waiting.count) * 4 / 3 + 2;
    if (needed <= (size_t)1 << table->bits)
        return;
    while (needed > (size_t)1 << table->bits)
        table->bits++;
    pg_free(cx, table->slot);
    table->slot = PG_NONES(cx, uint32_t, (size_t)1 << table->bits);
    const pg_point *const distinct = table->distinct.at;
    for (uint32_t i = 0; i < count; i++) {
        if (i + BATCH < count)
            __builtin_prefetch(&table->slot[home_of(table, hash_of(cx, distinct[i + BATCH]))]);
        const uint64_t hash = hash_of(cx, distinct[i]);
        look_up(table, distinct[i], hash, home_of(table, hash), i);
    }
}

static void look_up_waiting(pg_context *cx, position_table *table)
{
    const polyline batch = {table->waiting.at, table->waiting.count};
    uint64_t hash[BATCH];
    uint32_t place[BATCH];
    reserve_slots(cx, table);
    for (size_t i = 0; i < batch.count; i++) {
        hash[i] = hash_of(cx, batch.at[i]);
        place[i] = probe(table, hash[i], home_of(table, hash[i]));
        if (table->slot[place[i]] != PG_NONE)
            __builtin_prefetch(&table->distinct.at[table->slot[place[i]] & ((1U << table->bits) - 1)]);
    }
    for (size_t i = 0; i < batch.count; i++) {
        const uint32_t number =
            look_up(table, batch.at[i], hash[i], place[i], (uint32_t)table->distinct.count);
        if (number == table->distinct.count)
            PG_PUSH(cx, table->distinct, batch.at[i]);
        PG_PUSH(cx, table->mention, number);
    }
    table->waiting.count = 0;
}

void add_position(pg_context *cx, position_table *table, pg_point position)
{
    if (table->slot)
        __builtin_prefetch(&table->slot[home_of(table, hash_of(cx, position))]);
    PG_PUSH(cx, table->waiting, position);
    if (table->waiting.count == BATCH)
        look_up_waiting(cx, table);
}

void finish_positions(pg_context *cx, position_table *table)
{
    look_up_waiting(cx, table);
    pg_free(cx, table->slot);
    pg_free(cx, table->waiting.at);
}
