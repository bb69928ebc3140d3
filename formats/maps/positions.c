/* Finds the positions that lines share, by a hash table with linear probing.
 *
 * A slot holds a position's number in its low bits, and more of its hash in the others, so a probe seldom has
 * to look at a position that is not the one sought. Positions are looked up in batches, so that their cache
 * misses overlap. */
#include "formats/maps/lines.h"

enum { BATCH = 64 };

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

/* Returns the number of a position. One that the table lacks is entered as `new_number`. */
static uint32_t look_up(position_table *table, pg_point p, uint64_t hash, uint32_t new_number)
{
    const uint32_t low_bits = (1U << table->bits) - 1, tag = (uint32_t)hash & ~low_bits;
    for (uint32_t place = (uint32_t)(hash >> (64 - table->bits));; place = (place + 1) & low_bits) {
        const uint32_t slot = table->slot[place];
        if (slot == PG_NONE) {
            table->slot[place] = tag | new_number;
            return new_number;
        }
        if ((slot & ~low_bits) == tag && same_point(table->distinct.at[slot & low_bits], p))
            return slot & low_bits;
    }
}

/* Finds the hashes of some positions, and starts to load their slots. */
static void prefetch(const pg_context *cx, const position_table *table, polyline batch, uint64_t *hash)
{
    for (size_t i = 0; i < batch.count; i++) {
        hash[i] = hash_of(cx, batch.at[i]);
        __builtin_prefetch(&table->slot[hash[i] >> (64 - table->bits)]);
    }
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
    for (uint32_t first = 0; first < count; first += BATCH) {
        const polyline batch = {table->distinct.at + first, PG_MIN(count - first, BATCH)};
        uint64_t hash[BATCH];
        prefetch(cx, table, batch, hash);
        for (uint32_t i = 0; i < batch.count; i++)
            look_up(table, batch.at[i], hash[i], first + i);
    }
}

static void look_up_waiting(pg_context *cx, position_table *table)
{
    const polyline batch = {table->waiting.at, table->waiting.count};
    uint64_t hash[BATCH];
    reserve_slots(cx, table);
    prefetch(cx, table, batch, hash);
    for (size_t i = 0; i < batch.count; i++) {
        const uint32_t number = look_up(table, batch.at[i], hash[i], (uint32_t)table->distinct.count);
        if (number == table->distinct.count)
            PG_PUSH(cx, table->distinct, batch.at[i]);
        PG_PUSH(cx, table->mention, number);
    }
    table->waiting.count = 0;
}

void add_position(pg_context *cx, position_table *table, pg_point position)
{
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
