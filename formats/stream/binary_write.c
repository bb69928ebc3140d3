/* Writes the binary form. */
#include "formats/stream/forms.h"

static void put_word(output *out, uint64_t word, size_t width)
{
    store_word(output_reserve(out, sizeof word), word, sizeof word);
    out->buffer.count += width;
}

static void put_heading(output *out, const char *name, uint64_t length)
{
    put_word(out, strlen(name), 1);
    put_string(out, name);
    put_word(out, length, 8);
}

/* Returns the fewest bytes that hold each of the table's weights; 0 if it has no such field. */
static size_t narrowest_width(const record_table *t)
{
    const record_field *const f = weight_field(t->kind);
    pg_weight bits = 0;
    for (uint32_t record = 0; f && record < t->count; record++)
        bits |= *(pg_weight *)value_at(t, f, record);
    size_t width = f != NULL;
    while (width < WIDEST_WEIGHT && bits >> 8 * width)
        width++;
    return width;
}

/* Packs one field of `count` records from `first` on, into places `stride` bytes apart. */
static void pack(char *bytes, size_t width, size_t stride, const record_table *t, record_field f,
                 size_t first, size_t count)
{
    const size_t item_size = t->kind->item_size[f.array];
    for (const char *value = value_at(t, &f, first); count-- > 0; bytes += stride, value += item_size) {
        pg_weight number = cell_number(f.type, value);
        if (f.type < FIELD_FLAG)
            store_word(bytes, (uint64_t)number, 4);
        else
            for (size_t i = 0; i < width; i++, number >>= 8)
                bytes[i] = (char)(unsigned char)number;
    }
}

static void put_table(output *out, const record_table *t, size_t weight_width)
{
    put_word(out, t->count, 4);
    if (weight_width > 0)
        put_word(out, weight_width, 1);
    const size_t stride = record_width(t->kind, weight_width);
    for (size_t first = 0; first < t->count; first += CHUNK_RECORDS) {
        const size_t chunk = PG_MIN(t->count - first, CHUNK_RECORDS);
        char *bytes = output_reserve(out, chunk * stride);
        for (const record_field *f = t->kind->fields; f->type; bytes += field_width(f++, weight_width))
            pack(bytes, field_width(f, weight_width), stride, t, *f, first, chunk);
        out->buffer.count += chunk * stride;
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

/* The graph is the first section, and so the stream's own start comes with it. */
void write_section_binary(output *out, const document *doc, const section *s)
{
    if (s->kind->traits & AS_TEXT) {
        output *const lines = output_to_memory(out->cx);
        write_section_text(lines, doc, s);
        put_text_section(out, output_text(lines));
        return;
    }
    const bool graph = s->kind == GRAPH_KIND, stamped = s->kind->traits & ON_WEIGHTS;
    uint64_t length = stamped ? 8 : 0;
    if (graph)
        length += 4 + 4 + 4 * (uint64_t)s->names->end.count + s->names->bytes.count;
    size_t width[2] = {0};
    for (int i = 0; i < 2 && s->tables[i].kind; i++) {
        const record_table *const t = &s->tables[i];
        width[i] = narrowest_width(t);
        length += (width[i] > 0 ? 5 : 4) + (uint64_t)t->count * record_width(t->kind, width[i]);
    }
    if (graph) {
        put_string(out, BINARY_MAGIC);
        put_word(out, STREAM_VERSION, 4);
    }
    put_heading(out, s->kind->name, length);
    if (graph) {
        put_word(out, (uint32_t)doc->exponent, 4);
        put_names(out, s->names);
    }
    if (stamped)
        put_word(out, s->stamp, 8);
    for (int i = 0; i < 2 && s->tables[i].kind; i++)
        put_table(out, &s->tables[i], width[i]);
}

void write_binary_stream(output *out, const document *doc)
{
    write_sections(out, doc, write_section_binary);
    for (size_t i = 0; i < doc->foreign.count; i++)
        put_text_section(out, doc->foreign.at[i]);
    put_heading(out, "end", 0);
}
