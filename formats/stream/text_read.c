/* Reads the text form: one tagged record to a line, its fields parted by any blanks. */
#include "formats/common/reader.h"
#include "formats/stream/forms.h"
#include "formats/text/escape.h"

typedef struct {
    loader *load;
    input *in;
    text line, tag, rest; /* the present line, its first word, and what has not been taken after that */
    section section;
    text_buffer scratch;
    pg_dart *last; /* of an embedding: per vertex, the dart that was listed last */
} parser;

static bool is_frame_tag(text tag)
{
    return text_is(tag, "section") || text_is(tag, "end") || text_is(tag, "pgraph");
}

bool is_frame_line(text line)
{
    return is_frame_tag(take_word(&line));
}

/* Moves on a line, and returns whether that is still within the section. */
static bool next_line(parser *p)
{
    if (!input_line(p->in, &p->line) || p->in->unfinished)
        fail_cut_short(p->load);
    p->rest = p->line;
    p->tag = take_word(&p->rest);
    return !is_frame_tag(p->tag);
}

static bool next_record(parser *p)
{
    while (next_line(p))
        if (p->tag.length > 0 && p->tag.at[0] != '#')
            return true;
    return false;
}

static bool take_count(parser *p, uint64_t most, uint32_t *count)
{
    uint64_t number = 0;
    const bool found = parse_count(take_word(&p->rest), most, &number);
    *count = (uint32_t)number;
    return found;
}

static bool parse_dart(text word, pg_dart *dart)
{
    const bool backwards = text_starts(word, "-");
    uint64_t number = 0;
    const bool found =
        parse_count(text_after(word, backwards || text_starts(word, "+")), PG_MAX_COUNT, &number);
    *dart = 2 * (pg_dart)(number - 1) + backwards;
    return found && number > 0;
}

static bool at_line_end(parser *p)
{
    return take_word(&p->rest).length == 0;
}

static void take_record_number(parser *p, size_t before)
{
    uint32_t number;
    if (!take_count(p, PG_NONE - 1, &number) || number != before + 1)
        input_fail(p->in, "this %s must have the number %zu, as records count from 1 without a gap",
                   shown(p->tag).string, before + 1);
}

static bool take_weight(parser *p, pg_weight *weight)
{
    const text word = take_word(&p->rest);
    if (word.length == 0)
        return false;
    if (p->section.kind == GRAPH_KIND) {
        const decimal value = read_weight(p->in, word);
        *weight = value.digits;
        PG_PUSH(p->in->cx, p->section.exponent, (int16_t)value.exponent);
        return true;
    }
    decimal value; /* a sum may lie beyond the range of one edge's weight */
    const number_fault fault = parse_decimal(word, &value);
    store_weight(p->load, &p->section, value, weight);
    return fault == NUMBER_OK || (fault == NUMBER_OUT_OF_RANGE && word.at[0] != '-');
}

static bool take_cell(parser *p, field_type type, void *value)
{
    uint32_t number = 0;
    bool found = false;
    switch (type) {
    case FIELD_WEIGHT:
        return take_weight(p, value);
    case FIELD_COORDINATE:
        return parse_coordinate(take_word(&p->rest), value);
    case FIELD_DART:
        return parse_dart(take_word(&p->rest), value);
    case FIELD_FLAG:
        found = take_count(p, 1, &number);
        *(bool *)value = number;
        return found;
    default:
        found = take_count(p, UINT32_MAX, &number);
        *(uint32_t *)value = number - (type == FIELD_INDEX);
        return found;
    }
}

static void read_record(parser *p, table *t)
{
    take_record_number(p, t->count);
    if (t->count == t->room)
        resize_table(p->in->cx, t, t->room + t->room / 2 + 64);
    bool sound = true;
    for (const field *f = t->kind->fields; f->type && sound; f++)
        sound = take_cell(p, f->type, cell(t, f, t->count));
    if (!sound || !at_line_end(p))
        input_fail(p->in, "expected %s, its number, %s", t->kind->tag, t->kind->legend);
    t->count++;
}

/* After a tab, blanks are part of the name. */
static void read_name(parser *p)
{
    names *const list = &p->section.names;
    take_record_number(p, list->end.count);
    const text name = text_starts(p->rest, "\t") ? text_after(p->rest, 1) : text_trimmed(p->rest);
    if (name.length == 0 || memchr(name.at, '\t', name.length))
        input_fail(p->in, "expected %s, its number, name", p->section.kind->name_tag);
    names_append(p->in->cx, list, unescaped(p->in->cx, name, &p->scratch));
}

static void begin_rotation(parser *p)
{
    const pg_graph *const graph = &p->load->doc->graph;
    table *const next = &p->section.tables[0];
    next->count = 2 * graph->edge_count;
    next->array[0] = PG_NONES(p->in->cx, pg_dart, next->count);
    p->last = PG_NONES(p->in->cx, pg_dart, graph->vertex_count);
}

/* Each dart goes into its vertex's circle after the last. */
static void read_around(parser *p)
{
    const pg_graph *const graph = &p->load->doc->graph;
    pg_dart *const next = p->section.tables[0].array[0];
    uint32_t number;
    if (!take_count(p, UINT32_MAX, &number))
        input_fail(p->in, "expected around, a vertex, its darts");
    const pg_vertex v = number - 1;
    for (text word; (word = take_word(&p->rest)).length > 0;) {
        pg_dart d;
        if (!parse_dart(word, &d))
            input_fail(p->in, "'%s' is not a dart, as 3 and -3 are", shown(word).string);
        if (d >= 2 * graph->edge_count || graph->tail[d] != v || next[d] != PG_NONE) {
            p->load->line = p->in->line;
            reject(p->load, "dart %s does not leave vertex %u, or is repeated", shown(word).string, number);
        }
        const pg_dart last = p->last[v] == PG_NONE ? d : p->last[v];
        next[d] = next[last];
        p->last[v] = next[last] = d;
    }
}

static void read_stamp(parser *p)
{
    if (p->section.stamp || !parse_count(take_word(&p->rest), UINT64_MAX, &p->section.stamp) ||
        !at_line_end(p))
        input_fail(p->in, "expected one stamp, a whole number");
}

static bool has_tag(const table *t, text tag)
{
    return t->kind && text_is(tag, t->kind->tag);
}

static void read_known_section(parser *p)
{
    const section_kind *const kind = p->load->kind;
    section *const s = &p->section;
    *s = empty_section(p->in->cx, kind);
    p->last = NULL;
    if (kind->tables[0] == &rotation_table)
        begin_rotation(p);
    while (next_record(p)) {
        if (has_tag(&s->tables[1], p->tag))
            read_record(p, &s->tables[1]);
        else if (has_tag(&s->tables[0], p->tag))
            p->last ? read_around(p) : read_record(p, &s->tables[0]);
        else if (kind->name_tag && text_is(p->tag, kind->name_tag))
            read_name(p);
        else if (kind->traits & ON_WEIGHTS && text_is(p->tag, "stamp"))
            read_stamp(p);
        else
            input_fail(p->in, "section %s has no records called '%s'", kind->name, shown(p->tag).string);
    }
    pg_free(p->in->cx, p->last);
    if (text_is(p->tag, "pgraph"))
        fail_cut_short(p->load);
    accept_section(p->load, s);
}

void read_section_text(loader *load, text lines)
{
    parser p = {.load = load, .in = input_of_text(load->cx, load->from->in->name, lines)};
    text_append(load->cx, &p.in->window, text_of("end\n"));
    next_line(&p);
    read_known_section(&p);
    pg_free(load->cx, p.in->window.at);
}

static void read_foreign_section(parser *p)
{
    text_buffer lines = {0};
    do {
        text_append(p->in->cx, &lines, p->line);
        text_append(p->in->cx, &lines, text_of("\n"));
    } while (next_line(p));
    PG_PUSH(p->in->cx, p->load->doc->foreign, (text){lines.at, lines.count});
}

void read_text_stream(loader *load)
{
    parser p = {.load = load, .in = load->from->in};
    if (next_record(&p))
        input_fail(p.in, "expected 'section graph'");
    while (text_is(p.tag, "section")) {
        begin_section(load, p.rest);
        (load->kind ? read_known_section : read_foreign_section)(&p);
    }
    if (!text_is(p.tag, "end"))
        fail_cut_short(load);
    if (!at_line_end(&p))
        input_fail(p.in, "'end' stands alone on its line");
    end_stream(load);
}
