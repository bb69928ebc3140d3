/* Writes the binary form. */
#include "formats/stream/binary.h"
#include "formats/stream/stream.h"

static void put_word(output *out, uint64_t word, size_t width)
{
    store_word(output_room(out, 8), word, 8);
    out->count += width;
}

static void put_heading(output *out, const char *name, uint64_t length)
{
    put_word(out, strlen(name), 1);
    put_string(out, name);
    put_word(out, length, 8);
}

/* The fewest bytes that hold each of the table's weights; 0 if it has no such field. */
static size_t narrowest_width(const table *t)
{
    const field *const f = weight_field(t->kind);
    pg_weight bits = 0;
    for (uint32_t record = 0; f && record < t->count; record++)
        bits |= *(pg_weight *)cell(t, f, record);
    size_t width = f != NULL;
    while (width < WIDEST_WEIGHT && bits >> 8 * width)
        width++;
    return width;
}

static void store_weight_bytes(char *bytes, pg_weight weight, size_t width)
{
    for (size_t i = 0; i < width; i++, weight >>= 8)
        bytes[i] = (char)(unsigned char)weight;
}

/* Packs one field of `count` records from `first` on, into places `stride` bytes apart. */
static void pack(char *bytes, size_t width, size_t stride, const table *t, const field *f, size_t first,
                 size_t count)
{
    const size_t item_size = t->kind->item_size[f->array];
    const field_type type = f->type;
    for (const char *value = cell(t, f, first); count-- > 0; bytes += stride, value += item_size) {
        if (type == FIELD_WEIGHT) {
            store_weight_bytes(bytes, *(const pg_weight *)value, width);
        } else if (type == FIELD_COORDINATE) {
            uint64_t bits;
            memcpy(&bits, value, sizeof bits);
            store_word(bytes, bits, 8);
        } else {
            store_word(bytes, type == FIELD_FLAG ? *(const bool *)value : *(const uint32_t *)value, 4);
        }
    }
}

static void put_table(output *out, const table *t, size_t weight_width)
{
    put_word(out, t->count, 4);
    if (weight_width > 0)
        put_word(out, weight_width, 1);
    const size_t stride = record_width(t->kind, weight_width);
    for (size_t first = 0, chunk; first < t->count; first += chunk) {
        chunk = PG_MIN(t->count - first, CHUNK_SIZE / stride);
        char *bytes = output_room(out, chunk * stride);
        for (const field *f = t->kind->fields; f->type; bytes += field_width(f++, weight_width))
            pack(bytes, field_width(f, weight_width), stride, t, f, first, chunk);
        out->count += chunk * stride;
    }
}

static void put_names(output *out, const names *list)
{
    put_word(out, list->end.count, 4);
    for (pg_vertex v = 0; v < list->end.count; v++)
        put_word(out, name_of(list, v).length, 4);
    put_text(out, (text){list->bytes.at, list->bytes.count});
}

static void put_text_section(output *out, text lines)
{
    put_heading(out, "text", lines.length);
    put_text(out, lines);
}

static void put_section(output *out, const document *doc, const section *s)
{
    if (s->kind->traits & AS_TEXT) {
        output *const lines = output_to_memory(out->cx);
        write_section_text(lines, doc, s);
        put_text_section(out, output_text(lines));
        return;
    }
    const bool graph = s->kind == GRAPH_KIND, stamped = s->kind->traits & ON_WEIGHTS;
    uint64_t length = (graph ? 4U : 0) + (stamped ? 8U : 0);
    if (s->kind->name_tag)
        length += 4 + 4 * (uint64_t)s->names.end.count + s->names.bytes.count;
    size_t width[2] = {0};
    for (int i = 0; i < 2 && s->tables[i].kind; i++) {
        width[i] = narrowest_width(&s->tables[i]);
        length +=
            (width[i] > 0 ? 5 : 4) + (uint64_t)s->tables[i].count * record_width(s->tables[i].kind, width[i]);
    }
    put_heading(out, s->kind->name, length);
    if (graph)
        put_word(out, (uint32_t)doc->exponent, 4);
    if (s->kind->name_tag)
        put_names(out, &s->names);
    if (stamped)
        put_word(out, stamp_of(doc, s), 8);
    for (int i = 0; i < 2 && s->tables[i].kind; i++)
        put_table(out, &s->tables[i], width[i]);
}

void write_binary_stream(output *out, const document *doc)
{
    put_string(out, BINARY_MAGIC);
    put_word(out, STREAM_VERSION, 4);
    section s;
    for (const section_kind *kind = section_kinds; kind->name; kind++)
        if (section_of(out->cx, doc, kind, &s))
            put_section(out, doc, &s);
    for (size_t i = 0; i < doc->foreign.count; i++)
        put_text_section(out, doc->foreign.at[i]);
    put_heading(out, "end", 0);
}
