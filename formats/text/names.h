/* Vertex names, which are any bytes, and the table that finds a vertex by its name. */
#ifndef NAMES_H
#define NAMES_H

#include "formats/text/text.h"

/* Even with every byte escaped, a few such names fit on a line of input. */
enum { LONGEST_NAME = 1 << 20 };

/* All zero is empty. */
typedef struct {
    text_buffer bytes;
    PG_LIST(uint32_t) end; /* per name, where it ends and the next starts; end.count is how many there are */
} names;

static inline text name_of(const names *list, pg_vertex v)
{
    const uint32_t start = v > 0 ? list->end.at[v - 1] : 0;
    return (text){list->bytes.at + start, list->end.at[v] - start};
}

static inline void names_append(pg_context *cx, names *list, text name)
{
    if (name.length > UINT32_MAX - list->bytes.count)
        pg_fail(cx, PG_BAD_INPUT, "the vertex names take more than 4 GiB");
    text_append(cx, &list->bytes, name);
    PG_PUSH(cx, list->end, (uint32_t)list->bytes.count);
}

static inline void names_clear(names *list)
{
    list->bytes.count = list->end.count = 0;
}

void names_free(pg_context *cx, names *list);

/* Returns the names first, first + 1 and so on. */
names numbered_names(pg_context *cx, uint32_t count, uint32_t first);

/* A hash table over a list of names. */
typedef struct {
    pg_context *cx;
    const names *names;
    struct name_slot *slot;
    unsigned bits; /* there are 2^bits slots */
    size_t slots_used;
    pg_vertex *numbered; /* the vertices called 0, 1, 2 and so on, which take no slots */
    size_t numbered_count;
    uint64_t seed;      /* varies from run to run, so that no input is slow every time */
    pg_vertex repeated; /* a name that the list had twice when the table was made, or PG_NONE */
} name_table;

/* The list must stay in place, and grow only through name_table_add. O(n). */
name_table name_table_of(pg_context *cx, const names *list);
void name_table_free(name_table *table);

/* Returns the vertex, or PG_NONE. */
pg_vertex name_table_find(const name_table *table, text name);

/* Returns the vertex, after appending the name to `list`, the table's own, if it is new. */
pg_vertex name_table_add(name_table *table, names *list, text name);

/* These do the same for up to NAME_BATCH names at once, whose cache misses then overlap. */
enum { NAME_BATCH = 128 };
void name_table_find_all(const name_table *table, const names *batch, pg_vertex *vertex);
void name_table_add_all(name_table *table, names *list, const names *batch, pg_vertex *vertex);

#endif
