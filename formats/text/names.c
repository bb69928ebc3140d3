/* The table is a hash table with linear probing. A name of up to 7 bytes is its own key, so finding it
 * touches nothing but its slot. Most graphs are numbered, so the key of a plain number is its value, and low
 * keys index an array instead. */
#include "formats/text/names.h"

#include "formats/text/decimal.h"

typedef struct __attribute__((packed, aligned(4))) name_slot {
    uint64_t key;
    pg_vertex vertex; /* PG_NONE in a free slot */
} name_slot;

void names_free(pg_context *cx, names *list)
{
    pg_free(cx, list->bytes.at);
    pg_free(cx, list->end.at);
    *list = (names){0};
}

names numbered_names(pg_context *cx, uint32_t count, uint32_t first)
{
    names list = {0};
    PG_RESERVE(cx, list.end, count);
    for (uint32_t v = 0; v < count; v++) {
        char digits[MOST_DIGITS];
        names_append(cx, &list, (text){digits, format_digits(digits, (pg_weight)first + v)});
    }
    return list;
}

static uint64_t scramble(const name_table *table, uint64_t word)
{
    const pg_weight product = (pg_weight)(word ^ table->seed) * 0x9e3779b97f4a7c15;
    return ((uint64_t)(product >> 64) ^ (uint64_t)product) * 0xd6e8feb86659fd93;
}

/* Returns the key of a short name: its value if it is a plain number, and else its bytes, with a highest byte
 * that is never 0 to tell the two apart. The bytes beyond the name's length are ignored. */
static inline uint64_t short_key(uint64_t bytes, size_t length)
{
    const bool leading_zero = (length > 1) & ((bytes & 0xff) == '0');
    if (leading_digits(bytes) < length || leading_zero || length == 0)
        return (bytes & (((uint64_t)1 << 8 * length) - 1)) | (uint64_t)(length + 1) << 56;
    return value_of_digits(bytes, length);
}

/* With `slack`, a word may be loaded from the name's start however short it is. */
static inline uint64_t key_of(const name_table *table, text name, bool slack)
{
    if (name.length < 8)
        return short_key(slack ? load_word(name.at, 8) : load_word(name.at, name.length), name.length);
    uint64_t hash = name.length;
    for (size_t i = 0; i + 8 < name.length; i += 8)
        hash = scramble(table, hash ^ load_word(name.at + i, 8));
    return scramble(table, hash ^ load_word(name.at + name.length - 8, 8)) | (uint64_t)1 << 63;
}

static size_t home_of(const name_table *table, uint64_t key)
{
    return (size_t)(scramble(table, key) >> (64 - table->bits));
}

/* Returns the first slot from the key's home on that is free or, if a name is given, holds that. */
static inline name_slot *slot_of(const name_table *table, uint64_t key, const text *name)
{
    for (size_t place = home_of(table, key);; place = (place + 1) & (((size_t)1 << table->bits) - 1)) {
        name_slot *const slot = &table->slot[place];
        if (slot->vertex == PG_NONE)
            return slot;
        if (name && slot->key == key &&
            (name->length < 8 || text_equal(*name, name_of(table->names, slot->vertex))))
            return slot;
    }
}

static inline pg_vertex find(const name_table *table, text name, uint64_t key)
{
    return key < table->numbered_count ? table->numbered[key] : slot_of(table, key, &name)->vertex;
}

/* The name must be new to the table. */
static inline void insert(name_table *table, uint64_t key, pg_vertex v)
{
    if (key < table->numbered_count) {
        table->numbered[key] = v;
    } else {
        *slot_of(table, key, NULL) = (name_slot){key, v};
        table->slots_used++;
    }
}

/* Doubles the array until it covers the numbers in the slots, or has 16 places to a name. Returns how many
 * slots that leaves in use. */
static size_t widen_array(name_table *table, size_t slot_count)
{
    size_t count = table->numbered_count, staying = 0;
    for (const name_slot *slot = table->slot; slot < table->slot + slot_count; slot++) {
        while (slot->key >> 56 == 0 && slot->key >= count && count < 8 * table->names->end.count)
            count = PG_MAX(2 * count, 1);
        staying += slot->vertex != PG_NONE && slot->key >= count;
    }
    table->numbered = pg_resize(table->cx, table->numbered, count, sizeof(pg_vertex));
    for (; table->numbered_count < count; table->numbered_count++)
        table->numbered[table->numbered_count] = PG_NONE;
    return staying;
}

/* Keeps the slots at most half full with `more` names. */
static void reserve_slots(name_table *table, size_t more)
{
    const name_slot *const old = table->slot;
    const size_t old_count = old ? (size_t)1 << table->bits : 0;
    if (old && 2 * (table->slots_used + more) <= old_count)
        return;
    const size_t staying = old ? widen_array(table, old_count) : 0;
    for (table->bits = 4; (size_t)1 << table->bits < 2 * (staying + more);)
        table->bits++;
    table->slot = PG_NONES(table->cx, name_slot, (size_t)1 << table->bits);
    table->slots_used = 0;
    for (size_t i = 0; i < old_count; i++)
        if (old[i].vertex != PG_NONE)
            insert(table, old[i].key, old[i].vertex);
    pg_free(table->cx, old);
}

/* Finds the keys of some names of a list, and starts to load their places. */
static void prefetch(const name_table *table, const names *list, uint32_t first, uint32_t count,
                     uint64_t *key)
{
    for (uint32_t i = 0; i < count; i++)
        key[i] = key_of(table, name_of(list, first + i), true);
    for (uint32_t i = 0; i < count; i++) {
        if (key[i] < table->numbered_count) {
            __builtin_prefetch(&table->numbered[key[i]]);
        } else {
            const name_slot *const home = &table->slot[home_of(table, key[i])];
            __builtin_prefetch(home);
            __builtin_prefetch(home + 1);
        }
    }
}

name_table name_table_of(pg_context *cx, const names *list)
{
    name_table table = {.cx = cx, .names = list, .seed = (uintptr_t)cx, .repeated = PG_NONE};
    reserve_slots(&table, PG_MIN(list->end.count, NAME_BATCH));
    for (uint32_t first = 0; first < list->end.count; first += NAME_BATCH) {
        uint64_t key[NAME_BATCH];
        const uint32_t count = (uint32_t)PG_MIN(list->end.count - first, NAME_BATCH);
        reserve_slots(&table, count);
        prefetch(&table, list, first, count, key);
        for (uint32_t i = 0; i < count; i++) {
            if (find(&table, name_of(list, first + i), key[i]) == PG_NONE)
                insert(&table, key[i], first + i);
            else
                table.repeated = first + i;
        }
    }
    return table;
}

void name_table_free(name_table *table)
{
    pg_free(table->cx, table->slot);
    pg_free(table->cx, table->numbered);
    table->slot = NULL;
}

static inline pg_vertex add(name_table *table, names *list, text name, uint64_t key)
{
    pg_vertex v = find(table, name, key);
    if (v == PG_NONE) {
        v = (pg_vertex)list->end.count;
        names_append(table->cx, list, name);
        insert(table, key, v);
    }
    return v;
}

pg_vertex name_table_find(const name_table *table, text name)
{
    return find(table, name, key_of(table, name, false));
}

pg_vertex name_table_add(name_table *table, names *list, text name)
{
    reserve_slots(table, 1);
    return add(table, list, name, key_of(table, name, false));
}

void name_table_find_all(const name_table *table, const names *batch, pg_vertex *vertex)
{
    uint64_t key[NAME_BATCH];
    const uint32_t count = (uint32_t)batch->end.count;
    prefetch(table, batch, 0, count, key);
    for (uint32_t i = 0; i < count; i++)
        vertex[i] = find(table, name_of(batch, i), key[i]);
}

void name_table_add_all(name_table *table, names *list, const names *batch, pg_vertex *vertex)
{
    uint64_t key[NAME_BATCH];
    const uint32_t count = (uint32_t)batch->end.count;
    reserve_slots(table, count);
    prefetch(table, batch, 0, count, key);
    for (uint32_t i = 0; i < count; i++)
        vertex[i] = add(table, list, name_of(batch, i), key[i]);
}
