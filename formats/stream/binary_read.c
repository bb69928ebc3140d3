/* Reads the binary form. Memory is taken as the bytes arrive, so a false count costs little. */
#include "formats/stream/forms.h"

/* So many records are allocated at first: enough for most tables, and never far beyond the input. */
enum { FIRST_CAPACITY = 1 << 21 };

typedef struct {
    loader *load;
    input *in;
    uint64_t left; /* the bytes of the present section */
    int exponent;  /* of all weights, as they are stored */
} binary_parser;

static _Noreturn void fail_damaged(const binary_parser *p, const char *what)
{
    input_fail(p->in, "the binary stream is damaged: %s; make it again", what);
}

/* TEXT_SLACK more bytes may be loaded after these. */
static text take_bytes(binary_parser *p, size_t count)
{
    if (count > p->left)
        fail_damaged(p, "a section is longer than it says");
    const text ahead = input_peek(p->in, count);
    if (ahead.length < count)
        fail_cut_short(p->load);
    input_skip(p->in, count);
    p->left -= count;
    return (text){ahead.at, count};
}

static uint64_t take_number(binary_parser *p, size_t width)
{
    return load_word(take_bytes(p, width).at, width);
}

static void append_bytes(binary_parser *p, text_buffer *bytes, uint64_t count)
{
    do
        text_append(p->in->cx, bytes, take_bytes(p, (size_t)PG_MIN(count - bytes->count, HEAD_SIZE)));
    while (bytes->count < count);
}

/* Unpacks one field of `count` records, which lie `stride` bytes apart, to the end of the table. */
static void unpack(const binary_parser *p, const record_table *t, record_field f, text first, size_t stride,
                   size_t count)
{
    const pg_weight mask = ((pg_weight)1 << 8 * first.length) - 1;
    const size_t item_size = t->kind->item_size[f.array];
    char *value = value_at(t, &f, t->count);
    for (const char *bytes = first.at; count-- > 0; bytes += stride, value += item_size) {
        const uint64_t word = load_word(bytes, 8);
        if (f.type < FIELD_FLAG)
            *(uint32_t *)value = (uint32_t)word;
        else if (f.type == FIELD_WEIGHT)
            *(pg_weight *)value = (word | (pg_weight)load_word(bytes + 8, 8) << 64) & mask;
        else if (f.type == FIELD_COORDINATE)
            memcpy(value, &word, sizeof word);
        else if ((uint32_t)word <= 1)
            *(bool *)value = word & 1;
        else
            fail_damaged(p, "a flag is neither 0 nor 1");
    }
}

static void read_records(binary_parser *p, record_table *t)
{
    const uint32_t count = (uint32_t)take_number(p, 4);
    const bool weighted = weight_field(t->kind);
    const size_t weight_width = weighted ? (size_t)take_number(p, 1) : 1;
    if (weight_width < 1 || weight_width > WIDEST_WEIGHT)
        fail_damaged(p, "weights cannot be that wide");
    const size_t stride = record_width(t->kind, weight_width);
    if (count == PG_NONE || (uint64_t)count * stride > p->left)
        fail_damaged(p, "a table is longer than its section");
    while (t->count < count) {
        const size_t chunk = PG_MIN(count - t->count, CHUNK_RECORDS);
        const char *bytes = take_bytes(p, chunk * stride).at;
        if (t->count + chunk > t->capacity)
            resize_table(p->in->cx, t, PG_MIN(count, PG_MAX(4 * t->capacity, FIRST_CAPACITY)));
        for (const record_field *f = t->kind->fields; f->type; bytes += field_width(f++, weight_width))
            unpack(p, t, *f, (text){bytes, field_width(f, weight_width)}, stride, chunk);
        t->count += (uint32_t)chunk;
    }
    for (uint32_t record = 0; weighted && record < count; record++)
        PG_PUSH(p->in->cx, p->load->section.exponent, (int16_t)p->exponent);
}

static void read_names(binary_parser *p, names *list)
{
    uint32_t end = 0;
    for (uint64_t left = take_number(p, 4); left > 0; left--) {
        if (__builtin_add_overflow(end, take_number(p, 4), &end))
            fail_damaged(p, "the names take more than 4 GiB");
        PG_PUSH(p->in->cx, list->end, end);
    }
    append_bytes(p, &list->bytes, end);
}

static void read_known_section(binary_parser *p, section *s)
{
    if (!s->kind || s->kind->traits & AS_TEXT)
        fail_damaged(p, "a section's name is unknown");
    if (s->kind == GRAPH_KIND) {
        p->exponent = (int32_t)take_number(p, 4);
        if (p->exponent < -MOST_EXPONENT - MOST_DIGITS || p->exponent > MOST_EXPONENT)
            fail_damaged(p, "the exponent is out of range");
        read_names(p, s->names);
    }
    if (s->kind->traits & ON_WEIGHTS)
        s->stamp = take_number(p, 8);
    for (record_table *t = s->tables; t->kind; t++)
        read_records(p, t);
    if (p->left > 0)
        fail_damaged(p, "a section is shorter than it says");
    accept_section(p->load);
    section view;
    if (begin_passing(p->load, p->load->from->pass_binary) && section_of(s->cx, p->load->doc, s->kind, &view))
        write_section_binary(p->load->passing, p->load->doc, &view);
    end_passing(p->load);
}

static void read_text_section(binary_parser *p)
{
    input *const lines = input_of_text(p->in->cx, p->in->name, text_of(""));
    append_bytes(p, &lines->window, p->left);
    if (!read_section_text(p->load, lines))
        fail_damaged(p, "a section of text is not one section of unknown name");
    pg_free(p->in->cx, lines->window.at);
}

/* Returns false at the end mark. */
static bool read_section(binary_parser *p)
{
    p->left = UINT64_MAX;
    text line;
    if (text_starts(input_peek(p->in, sizeof "pgraph"), "pgraph\t") && input_line(p->in, &line))
        fail_broken_off(p->load, line);
    const size_t length = (size_t)take_number(p, 1);
    const text name = {take_bytes(p, length + 8).at, length};
    p->left = load_word(name.at + length, 8);
    if (text_is(name, "end") && p->left == 0)
        return false;
    if (text_is(name, "text")) {
        read_text_section(p);
    } else {
        begin_section(p->load, name);
        read_known_section(p, &p->load->section);
    }
    return true;
}

void read_binary_stream(loader *load)
{
    binary_parser p = {.load = load, .in = load->from->in, .left = UINT64_MAX};
    p.in->line = 0;
    load->doc->binary = true;
    take_bytes(&p, sizeof BINARY_MAGIC - 1);
    check_version(load, take_number(&p, 4));
    while (read_section(&p))
        continue;
}
