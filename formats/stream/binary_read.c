/* Reads the binary form. Memory is taken as the bytes arrive, so a false count costs nothing. */
#include "formats/stream/binary.h"

enum { LONGEST_SECTION_NAME = 255, FIRST_ROOM = 1 << 21 };

typedef struct {
    loader *load;
    input *in;
    uint64_t left; /* of the present section */
    int exponent;  /* of all weights, as they are stored */
} parser;

static _Noreturn void fail_damaged(const parser *p, const char *what)
{
    input_fail(p->in, "the binary stream is damaged: %s; make it again", what);
}

/* The window has TEXT_SLACK bytes of room after these. */
static text take_bytes(parser *p, size_t count)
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

static uint64_t take_number(parser *p, size_t width)
{
    return load_word(take_bytes(p, width).at, width);
}

static text_buffer take_many_bytes(parser *p, uint64_t count)
{
    text_buffer bytes = {0};
    do
        text_append(p->in->cx, &bytes, take_bytes(p, (size_t)PG_MIN(count - bytes.count, CHUNK_SIZE)));
    while (bytes.count < count);
    return bytes;
}

static pg_weight load_weight(const char *bytes, size_t width)
{
    if (width <= 8)
        return load_word(bytes, 8) & (UINT64_MAX >> (64 - 8 * width));
    return load_word(bytes, 8) | (pg_weight)load_word(bytes + 8, width - 8) << 64;
}

/* Unpacks one field of `count` records, which lie `stride` bytes apart, to the end of the table. */
static void unpack(const parser *p, const table *t, const field *f, text first, size_t stride, size_t count)
{
    char *value = cell(t, f, t->count);
    const size_t item_size = t->kind->item_size[f->array];
    const field_type type = f->type;
    for (const char *bytes = first.at; count-- > 0; bytes += stride, value += item_size) {
        if (type == FIELD_WEIGHT) {
            *(pg_weight *)value = load_weight(bytes, first.length);
        } else if (type == FIELD_COORDINATE) {
            const uint64_t bits = load_word(bytes, 8);
            memcpy(value, &bits, sizeof bits);
        } else if (type == FIELD_FLAG) {
            if (load_word(bytes, 4) > 1)
                fail_damaged(p, "a flag is neither 0 nor 1");
            *(bool *)value = bytes[0];
        } else {
            *(uint32_t *)value = (uint32_t)load_word(bytes, 4);
        }
    }
}

static void read_table(parser *p, table *t)
{
    const uint32_t count = (uint32_t)take_number(p, 4);
    const size_t weight_width = weight_field(t->kind) ? (size_t)take_number(p, 1) : 1;
    if (weight_width < 1 || weight_width > WIDEST_WEIGHT)
        fail_damaged(p, "weights cannot be that wide");
    const size_t stride = record_width(t->kind, weight_width);
    if (count == PG_NONE || (uint64_t)count * stride > p->left)
        fail_damaged(p, "a table is longer than its section");
    while (t->count < count) {
        const size_t chunk = PG_MIN(count - t->count, CHUNK_SIZE / stride);
        const char *bytes = take_bytes(p, chunk * stride).at;
        if (t->count + chunk > t->room)
            resize_table(p->in->cx, t, PG_MIN(count, PG_MAX(4 * t->room, FIRST_ROOM)));
        for (const field *f = t->kind->fields; f->type; bytes += field_width(f++, weight_width))
            unpack(p, t, f, (text){bytes, field_width(f, weight_width)}, stride, chunk);
        t->count += (uint32_t)chunk;
    }
}

static void read_names(parser *p, names *list)
{
    uint32_t end = 0;
    for (uint64_t left = take_number(p, 4); left > 0;) {
        const size_t chunk = (size_t)PG_MIN(left, CHUNK_SIZE / 4);
        const char *const bytes = take_bytes(p, 4 * chunk).at;
        for (size_t i = 0; i < chunk; i++) {
            if (__builtin_add_overflow(end, load_word(bytes + 4 * i, 4), &end))
                fail_damaged(p, "the names take more than 4 GiB");
            PG_PUSH(p->in->cx, list->end, end);
        }
        left -= chunk;
    }
    list->bytes = take_many_bytes(p, end);
}

static void apply_exponent(const parser *p, section *s, const table *t)
{
    const field *const f = weight_field(t->kind);
    for (uint32_t record = 0; f && record < t->count; record++) {
        pg_weight *const weight = cell(t, f, record);
        if (s->kind == GRAPH_KIND)
            PG_PUSH(p->in->cx, s->exponent, (int16_t)p->exponent);
        else
            store_weight(p->load, s, (decimal){*weight, p->exponent}, weight);
    }
}

static void read_known_section(parser *p)
{
    section s = empty_section(p->in->cx, p->load->kind);
    if (s.kind == GRAPH_KIND) {
        p->exponent = (int32_t)take_number(p, 4);
        if (p->exponent < -MOST_EXPONENT - MOST_DIGITS || p->exponent > MOST_EXPONENT)
            fail_damaged(p, "the exponent is out of range");
    }
    if (s.kind->name_tag)
        read_names(p, &s.names);
    if (s.kind->traits & ON_WEIGHTS)
        s.stamp = take_number(p, 8);
    for (int i = 0; i < 2 && s.tables[i].kind; i++) {
        read_table(p, &s.tables[i]);
        apply_exponent(p, &s, &s.tables[i]);
    }
    if (p->left > 0)
        fail_damaged(p, "a section is shorter than it says");
    accept_section(p->load, &s);
}

/* The text must be what the text form could have held, as an unknown section is written there unchanged. */
static void read_text_section(parser *p)
{
    const text_buffer bytes = take_many_bytes(p, p->left);
    const text whole = {bytes.at, bytes.count};
    text rest = whole, line = take_field(&rest, '\n');
    bool sound = text_is(take_word(&line), "section") && whole.at[whole.length - 1] == '\n' &&
                 !memchr(whole.at, '\r', whole.length);
    const text name = line;
    while (sound && take_line(&rest, &line))
        sound = !is_frame_line(line);
    if (sound)
        begin_section(p->load, name);
    if (!sound || (p->load->kind && !(p->load->kind->traits & AS_TEXT)))
        fail_damaged(p, "a section of text is not one section of unknown name");
    if (p->load->kind) {
        read_section_text(p->load, whole);
        pg_free(p->in->cx, whole.at);
    } else {
        PG_PUSH(p->in->cx, p->load->doc->foreign, whole);
    }
}

/* Returns false at the end mark. */
static bool read_section(parser *p)
{
    p->left = UINT64_MAX;
    char copy[LONGEST_SECTION_NAME];
    const text name = {copy, (size_t)take_number(p, 1)};
    memcpy(copy, take_bytes(p, name.length).at, name.length);
    p->left = take_number(p, 8);
    if (text_is(name, "end") && p->left == 0)
        return false;
    if (text_is(name, "text")) {
        read_text_section(p);
        return true;
    }
    begin_section(p->load, name);
    if (!p->load->kind || p->load->kind->traits & AS_TEXT)
        fail_damaged(p, "a section's name is unknown");
    read_known_section(p);
    return true;
}

void read_binary_stream(loader *load)
{
    parser p = {.load = load, .in = load->from->in, .left = UINT64_MAX};
    p.in->line = 0;
    load->doc->binary = true;
    take_bytes(&p, sizeof BINARY_MAGIC - 1);
    check_version(load, take_number(&p, 4));
    while (read_section(&p))
        continue;
    end_stream(load);
}
