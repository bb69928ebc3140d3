/* Reads planar_code: the number of vertices, then each vertex's neighbours, from 1 and clockwise, closed by a
 * 0. The entries are bytes. A graph that starts with a zero byte has entries of two bytes, and, as nauty
 * extends the format, one that starts with three has entries of four.
 *
 * The lists do not say which of several parallel darts are twins. A spanning forest settles that: where a
 * vertex and its parent first name each other, that is one edge, as plantri has it. A walk round a tree then
 * meets the two darts of every other edge like a pair of brackets, because the edges do not cross. Only the
 * loops at one vertex can nest in more than one way. */
#include "formats/codes/codes.h"
#include "formats/common/pairing.h"

#include <inttypes.h>

typedef enum { ORDER_UNSTATED, ORDER_LITTLE, ORDER_BIG } byte_order;

typedef struct {
    input *in;
    byte_order order;
    size_t width; /* of the present graph's entries */
} entry_source;

/* The neighbours of v are neighbour.at[start.at[v]] up to neighbour.at[start.at[v + 1]]. */
typedef struct {
    PG_LIST(uint32_t) start;
    PG_LIST(pg_vertex) neighbour;
    uint32_t *twin; /* per entry, that of the same edge at its other end */
} neighbour_lists;

bool is_planar_code(text head)
{
    return text_starts(head, ">>planar_code");
}

void open_planar_code(reader *from)
{
    entry_source *const s = from->state = PG_ZEROS(from->in->cx, entry_source, 1);
    s->in = from->in;
}

/* No graph starts like a header, because '>' would count 62 vertices and 'p' is vertex 112. */
static void skip_headers(entry_source *s)
{
    static const char *const headers[] = {">>planar_code<<", ">>planar_code le<<", ">>planar_code be<<"};
    for (text ahead; is_planar_code(ahead = input_peek(s->in, strlen(headers[ORDER_BIG])));) {
        for (s->order = ORDER_UNSTATED; !text_starts(ahead, headers[s->order]); s->order++)
            if (s->order == ORDER_BIG)
                input_fail(s->in, "expected the header %s", headers[ORDER_UNSTATED]);
        input_skip(s->in, strlen(headers[s->order]));
    }
}

/* Looks at an entry that lies ahead. Returns false if the input ends before it. */
static inline bool peek_entry(const entry_source *s, size_t index, uint32_t *entry)
{
    const text ahead = input_peek(s->in, (index + 1) * s->width);
    if (ahead.length < (index + 1) * s->width)
        return false;
    const uint32_t little = (uint32_t)load_word(ahead.at + index * s->width, s->width);
    *entry = s->order == ORDER_LITTLE ? little : __builtin_bswap32(little) >> (32 - 8 * s->width);
    return true;
}

/* Whether a whole graph lies ahead, with its neighbours in range and, by a hash, listed in return. */
static bool graph_lies_ahead(const entry_source *s)
{
    uint32_t count = 0, entry = 0;
    uint64_t balance = 0;
    if (!peek_entry(s, 0, &count) || count > PG_MAX_COUNT)
        return false;
    for (size_t i = 1, u = 1; u <= count; i++, u += entry == 0) {
        if (!peek_entry(s, i, &entry) || entry > count || i > 3 * (size_t)PG_MAX_COUNT)
            return false;
        balance += entry == 0 ? 0 : imbalance_of(u, entry);
    }
    return balance == 0;
}

/* Under the plain header nauty writes big-endian entries, and old versions of plantri the machine's own.
 * The first graph that fits only one order settles it for the rest. */
static void find_width_and_order(entry_source *s)
{
    s->width = 1;
    for (uint32_t entry = 0; s->width < 4 && peek_entry(s, 0, &entry) && entry == 0; s->width *= 2)
        input_skip(s->in, s->width);
    if (s->order != ORDER_UNSTATED || s->width == 1)
        return;
    if (!graph_lies_ahead(&(entry_source){s->in, ORDER_LITTLE, s->width}))
        s->order = ORDER_BIG;
    else if (!graph_lies_ahead(s))
        s->order = ORDER_LITTLE;
}

static inline uint32_t take_entry(const reader *from, uint32_t most)
{
    const entry_source *const s = from->state;
    uint32_t entry = 0;
    if (!peek_entry(s, 0, &entry))
        input_fail(s->in, "graph %" PRIu64 " is cut short", from->graph_count + 1);
    if (entry > most)
        input_fail(s->in, "graph %" PRIu64 " has the entry %u, where the limit is %u", from->graph_count + 1,
                   entry, most);
    input_skip(s->in, s->width);
    return entry;
}

static neighbour_lists read_lists(const reader *from, builder *b)
{
    pg_context *const cx = from->in->cx;
    neighbour_lists lists = {0};
    builder_number_vertices(b, take_entry(from, PG_MAX_COUNT), 1);
    PG_PUSH(cx, lists.start, 0);
    while (lists.start.count <= b->numbered) {
        const uint32_t entry = take_entry(from, b->numbered);
        builder_check_count(b, lists.neighbour.count / 2, "edges");
        if (entry == 0)
            PG_PUSH(cx, lists.start, (uint32_t)lists.neighbour.count);
        else
            PG_PUSH(cx, lists.neighbour, entry - 1);
    }
    lists.twin = PG_NONES(cx, uint32_t, lists.neighbour.count);
    return lists;
}

/* Grows a spanning tree, always from its lowest unscanned vertex, and pairs the entries of its edges. So a
 * parent is the lowest neighbour wherever plantri relies on that, and where the lists start makes no
 * difference. Returns false if a vertex does not name its parent. */
static bool pair_tree_entries(pg_context *cx, const neighbour_lists *lists, pg_vertex root, bool *reached)
{
    const uint32_t *const start = lists->start.at;
    pg_heap unscanned = {0};
    reached[root] = true;
    for (pg_heap_push(cx, &unscanned, root, root); unscanned.count > 0;) {
        const pg_vertex u = pg_heap_pop(&unscanned).item;
        for (uint32_t i = start[u]; i < start[u + 1]; i++) {
            const pg_vertex v = lists->neighbour.at[i];
            if (reached[v])
                continue;
            uint32_t back = start[v];
            while (back < start[v + 1] && lists->neighbour.at[back] != u)
                back++;
            if (back == start[v + 1])
                return false;
            lists->twin[i] = back;
            lists->twin[back] = i;
            reached[v] = true;
            pg_heap_push(cx, &unscanned, v, v);
        }
    }
    pg_free(cx, unscanned.at);
    return true;
}

/* An entry that waits for its twin. */
typedef struct {
    uint32_t entry;
    pg_vertex tail;
} open_bracket;

/* Walks round that tree, and pairs the other entries like brackets. Returns false if some stay open. */
static bool pair_other_entries(pg_context *cx, const neighbour_lists *lists, pg_vertex root)
{
    const uint32_t *const start = lists->start.at, *const neighbour = lists->neighbour.at;
    PG_LIST(open_bracket) open = {0};
    pg_vertex u = root;
    uint32_t i = start[root];
    do {
        const open_bracket *const last = open.count > 0 ? &open.at[open.count - 1] : NULL;
        if (lists->twin[i] != PG_NONE) {
            u = neighbour[i];
            i = lists->twin[i];
        } else if (last && last->tail == neighbour[i] && neighbour[last->entry] == u) {
            lists->twin[i] = last->entry;
            lists->twin[last->entry] = i;
            open.count--;
        } else {
            PG_PUSH(cx, open, (open_bracket){i, u});
        }
        i = i + 1 < start[u + 1] ? i + 1 : start[u];
    } while (i != start[root]);
    pg_free(cx, open.at);
    return open.count == 0;
}

/* Adds each edge at its first entry, and returns the embedding. If there is none, it adds nothing and
 * returns NULL. O(m + n log n). */
static const pg_dart *add_embedded_edges(builder *b, const neighbour_lists *lists)
{
    pg_context *const cx = b->in->cx;
    const uint32_t *const start = lists->start.at, *const twin = lists->twin;
    bool *const reached = PG_ZEROS(cx, bool, b->numbered);
    for (pg_vertex root = 0; root < b->numbered; root++)
        if (!reached[root] && start[root] < start[root + 1] &&
            !(pair_tree_entries(cx, lists, root, reached) && pair_other_entries(cx, lists, root)))
            return NULL;
    pg_free(cx, reached);
    pg_dart *const next = PG_NEW(cx, pg_dart, lists->neighbour.count);
    pg_dart *const dart = PG_NEW(cx, pg_dart, lists->neighbour.count);
    for (pg_vertex u = 0; u < b->numbered; u++) {
        for (uint32_t i = start[u]; i < start[u + 1]; i++) {
            dart[i] = twin[i] < i ? dart[twin[i]] + 1 : (pg_dart)b->tail.count;
            if (twin[i] > i)
                builder_edge(b, u, lists->neighbour.at[i], DECIMAL_ONE);
        }
        for (uint32_t i = start[u]; i < start[u + 1]; i++)
            next[dart[i]] = dart[i > start[u] ? i - 1 : start[u + 1] - 1];
    }
    pg_free(cx, dart);
    return next;
}

bool read_planar_code(reader *from, document *doc)
{
    input *const in = from->in;
    skip_headers(from->state);
    if (input_peek(in, 1).length == 0) {
        if (from->graph_count == 0)
            input_fail(in, "there is a header, but no graph");
        return false;
    }
    find_width_and_order(from->state);
    builder *const b = builder_for(in);
    const neighbour_lists lists = read_lists(from, b);
    const pg_dart *const next = add_embedded_edges(b, &lists);
    if (!next) {
        for (pg_vertex u = 0; u < b->numbered; u++)
            for (uint32_t i = lists.start.at[u]; i < lists.start.at[u + 1]; i++)
                builder_edge(b, u, lists.neighbour.at[i], DECIMAL_ONE);
        join_directions(b, LISTS_BOTH_WAYS, &(read_options){.merge = MERGE_MIN});
        input_warn(
            in, "graph %" PRIu64 ": the order of the neighbours gives no plane embedding, so it is not kept",
            from->graph_count + 1);
    }
    pg_free(in->cx, lists.twin);
    pg_free(in->cx, lists.start.at);
    pg_free(in->cx, lists.neighbour.at);
    builder_finish(b, doc);
    if (next)
        doc->plane[PRIMAL] = pg_plane_of(in->cx, &doc->graph, next, NULL, 0);
    return true;
}
