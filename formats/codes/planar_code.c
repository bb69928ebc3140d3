/* planar_code: the number of vertices, then each vertex's neighbours, from 1 and clockwise, closed by a 0.
 * The entries are bytes. A graph that starts with a zero byte has entries of two bytes, and, as nauty extends
 * the format, one that starts with three has entries of four. */
#include "formats/codes/codes.h"
#include "formats/codes/rings.h"
#include "formats/common/pairing.h"
#include "formats/common/reader.h"
#include "formats/common/writer.h"
#include "formats/text/words.h"

#include <inttypes.h>

typedef enum { ORDER_UNSTATED, ORDER_LITTLE, ORDER_BIG } byte_order;

static const char *const headers[] = {">>planar_code<<", ">>planar_code le<<", ">>planar_code be<<"};

typedef struct {
    input *in;
    size_t width;
    byte_order order;
} entry_source;

bool is_planar_code(text head)
{
    return text_starts(head, ">>planar_code");
}

void open_planar_code(reader *from)
{
    from->state = PG_ZEROS(from->in->cx, byte_order, 1);
}

/* No graph starts like a header: '>' counts 62 vertices, and 'p' is vertex 112. */
static void skip_headers(input *in, byte_order *order)
{
    for (text ahead; is_planar_code(ahead = input_peek(in, strlen(headers[ORDER_BIG])));) {
        for (*order = ORDER_UNSTATED; !text_starts(ahead, headers[*order]); ++*order)
            if (*order == ORDER_BIG)
                input_fail(in, "expected the header %s", headers[ORDER_UNSTATED]);
        input_skip(in, strlen(headers[*order]));
    }
}

/* Looks at an entry that lies ahead; false if the input ends before it. */
static bool peek_entry(const entry_source *s, size_t index, uint32_t *entry)
{
    const text ahead = input_peek(s->in, (index + 1) * s->width);
    if (ahead.length < (index + 1) * s->width)
        return false;
    const uint32_t little = (uint32_t)load_word(ahead.at + index * s->width, s->width);
    *entry = s->order == ORDER_LITTLE ? little : __builtin_bswap32(little) >> (32 - 8 * s->width);
    return true;
}

/* Whether a whole graph lies ahead, with its neighbours in range and, by a hash, listed in return. */
static bool fits(const entry_source *s)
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
static entry_source start_graph(input *in, byte_order *order)
{
    entry_source s = {in, 1, *order};
    for (uint32_t entry = 0; s.width < 4 && peek_entry(&s, 0, &entry) && entry == 0; s.width *= 2)
        input_skip(in, s.width);
    if (*order == ORDER_UNSTATED && s.width > 1) {
        if (!fits(&(entry_source){in, s.width, ORDER_LITTLE}))
            *order = ORDER_BIG;
        else if (!fits(&s))
            *order = ORDER_LITTLE;
        s.order = *order;
    }
    return s;
}

static uint32_t take_entry(const reader *from, const entry_source *s, uint32_t most)
{
    uint32_t entry = 0;
    if (!peek_entry(s, 0, &entry))
        input_fail(s->in, "graph %" PRIu64 " is cut short", from->graph_count + 1);
    if (entry > most)
        input_fail(s->in, "graph %" PRIu64 " has the entry %u, where the limit is %u", from->graph_count + 1,
                   entry, most);
    input_skip(s->in, s->width);
    return entry;
}

static rings read_rings(const reader *from, const builder *b, const entry_source *s)
{
    PG_LIST(uint32_t) start = {0};
    PG_LIST(pg_vertex) neighbour = {0};
    const uint32_t count = take_entry(from, s, PG_MAX_COUNT);
    PG_PUSH(s->in->cx, start, 0);
    PG_RESERVE(s->in->cx, neighbour, 1);
    while (start.count <= count) {
        const uint32_t entry = take_entry(from, s, count);
        builder_check_count(b, neighbour.count / 2, "edges");
        if (entry == 0)
            PG_PUSH(s->in->cx, start, (uint32_t)neighbour.count);
        else
            PG_PUSH(s->in->cx, neighbour, entry - 1);
    }
    return (rings){count, start.at, neighbour.at};
}

/* Adds each edge at its first entry, and returns the embedding. */
static const pg_dart *add_twins(builder *b, const rings *r, const uint32_t *twin)
{
    pg_dart *const next = PG_NEW(b->in->cx, pg_dart, r->start[r->vertex_count]);
    pg_dart *const dart = PG_NEW(b->in->cx, pg_dart, r->start[r->vertex_count]);
    for (pg_vertex u = 0; u < r->vertex_count; u++) {
        for (uint32_t i = r->start[u]; i < r->start[u + 1]; i++) {
            dart[i] = twin[i] < i ? dart[twin[i]] + 1 : (pg_dart)b->tail.count;
            if (twin[i] > i)
                builder_edge(b, u, r->neighbour[i], DECIMAL_ONE);
        }
        for (uint32_t i = r->start[u]; i < r->start[u + 1]; i++)
            next[dart[i]] = dart[i > r->start[u] ? i - 1 : r->start[u + 1] - 1];
    }
    pg_free(b->in->cx, dart);
    return next;
}

static void add_without_embedding(const reader *from, builder *b, const rings *r)
{
    for (pg_vertex u = 0; u < r->vertex_count; u++)
        for (uint32_t i = r->start[u]; i < r->start[u + 1]; i++)
            builder_edge(b, u, r->neighbour[i], DECIMAL_ONE);
    join_directions(b, LISTS_BOTH_WAYS, &(read_options){.merge = MERGE_MIN});
    input_warn(b->in,
               "graph %" PRIu64 ": the order of the neighbours gives no plane embedding, so it is not kept",
               from->graph_count + 1);
}

bool read_planar_code(reader *from, document *doc)
{
    input *const in = from->in;
    byte_order *const order = from->state;
    skip_headers(in, order);
    if (input_peek(in, 1).length == 0) {
        if (from->graph_count == 0)
            input_fail(in, "there is a header, but no graph");
        return false;
    }
    builder *const b = builder_for(in);
    const entry_source source = start_graph(in, order);
    const rings r = read_rings(from, b, &source);
    builder_number_vertices(b, r.vertex_count, 1);
    const uint32_t *const twin = twins_in(in->cx, &r);
    const pg_dart *const next = twin ? add_twins(b, &r, twin) : NULL;
    if (!twin)
        add_without_embedding(from, b, &r);
    pg_free(in->cx, twin);
    pg_free(in->cx, r.start);
    pg_free(in->cx, r.neighbour);
    builder_finish(b, doc);
    if (next)
        doc->plane[PRIMAL] = pg_plane_of(in->cx, &doc->graph, next, NULL, 0);
    return true;
}

static void put_entry(output *out, uint32_t entry, size_t width)
{
    while (width-- > 0)
        put_char(out, (char)(entry >> 8 * width));
}

void write_planar_code(writer *to, const document *doc)
{
    output *const out = to->out;
    const rings r = rings_of(out->cx, doc->plane[PRIMAL], number_vertices(to, doc, 1, NULL));
    const size_t width = r.vertex_count == 0 || r.vertex_count > UINT16_MAX ? 4
                         : r.vertex_count > UINT8_MAX                       ? 2
                                                                            : 1;
    if (to->graph_count == 0)
        put_string(out, headers[ORDER_UNSTATED]);
    put_entry(out, 0, width - 1);
    put_entry(out, r.vertex_count, width);
    for (pg_vertex u = 0; u < r.vertex_count; u++) {
        uint32_t loop_ends = 0;
        for (uint32_t i = r.start[u]; i < r.start[u + 1]; i++) {
            put_entry(out, r.neighbour[i] + 1, width);
            loop_ends += r.neighbour[i] == u;
        }
        put_entry(out, 0, width);
        if (loop_ends > 2)
            warn_of_loss(to, "cannot hold how the loops at one vertex nest; they may be read back otherwise");
    }
}
