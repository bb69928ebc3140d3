/* Reads the text form: one tagged record to a line, with any blanks between its fields. */
#include "formats/stream/forms.h"

typedef struct {
    loader *load;
    input *in;
    text line, tag, rest; /* the present line, its first word, and what has not been taken after that */
    text_buffer scratch;
} text_parser;

/* Moves on a line, and returns whether that is still within the section. */
static bool next_line(text_parser *p)
{
    if (!input_line(p->in, &p->line) || p->in->unfinished)
        fail_cut_short(p->load);
    p->rest = p->line;
    p->tag = take_word(&p->rest);
    return !text_is(p->tag, "section") && !text_is(p->tag, "end") && !text_is(p->tag, "pgraph");
}

static bool next_filled_line(text_parser *p)
{
    while (next_line(p))
        if (p->tag.length > 0 && p->tag.at[0] != '#')
            return true;
    return false;
}

static bool parse_dart(text word, pg_dart *dart)
{
    const bool backwards = take_minus(&word);
    uint64_t number = 0;
    const bool found = parse_count(word, PG_MAX_COUNT, &number);
    *dart = 2 * (pg_dart)(number - 1) + backwards;
    return found && number > 0;
}

/* Only an edge's weight has to lie within the range of weights, as the others are sums. */
static bool parse_weight(text_parser *p, text word, pg_weight *digits)
{
    decimal value;
    const number_fault fault = parse_decimal(word, &value);
    if (fault != NUMBER_OK && word.length > 0 && p->load->section.kind == GRAPH_KIND)
        read_weight(p->in, word); /* fails, and says why */
    *digits = value.digits;
    PG_PUSH(p->in->cx, p->load->section.exponent, (int16_t)value.exponent);
    return fault == NUMBER_OK || (fault == NUMBER_OUT_OF_RANGE && word.at[0] != '-');
}

static bool parse_cell(text_parser *p, text word, field_type type, void *value)
{
    if (type == FIELD_WEIGHT)
        return parse_weight(p, word, value);
    if (type == FIELD_COORDINATE)
        return parse_coordinate(word, value);
    if (type == FIELD_DART)
        return parse_dart(word, value);
    uint64_t number = 0;
    const bool found = parse_count(word, type == FIELD_FLAG ? 1 : UINT32_MAX, &number);
    if (type == FIELD_FLAG)
        *(bool *)value = number;
    else
        *(uint32_t *)value = (uint32_t)number - (type == FIELD_INDEX);
    return found;
}

static void take_record_number(text_parser *p, size_t before)
{
    uint64_t number;
    if (!parse_count(take_word(&p->rest), PG_NONE - 1, &number) || number != before + 1)
        input_fail(p->in, "this %s must have the number %zu, as records count from 1 without a gap",
                   shown(p->tag).string, before + 1);
}

static void read_record(text_parser *p, record_table *t)
{
    take_record_number(p, t->count);
    if (t->count == t->capacity)
        resize_table(p->in->cx, t, 2 * t->capacity + 64);
    bool sound = true;
    for (const record_field *f = t->kind->fields; f->type && sound; f++)
        sound = parse_cell(p, take_word(&p->rest), f->type, value_at(t, f, t->count));
    if (!sound || take_word(&p->rest).length > 0)
        input_fail(p->in, "expected %s, its number, %s", t->kind->tag, t->kind->legend);
    t->count++;
}

/* After a tab, blanks are part of the name. */
static void read_name(text_parser *p, const section *s)
{
    take_record_number(p, s->names->end.count);
    const text name = take_prefix(&p->rest, "\t") ? p->rest : text_trimmed(p->rest);
    if (name.length == 0 || memchr(name.at, '\t', name.length))
        input_fail(p->in, "expected %s, its number, name", s->kind->name_tag);
    names_append(p->in->cx, s->names, unescaped(p->in->cx, name, &p->scratch));
}

/* Puts each dart into its vertex's circle. `last` has, per vertex, the dart that was listed last. */
static void read_around(text_parser *p, pg_dart *next, pg_dart *last)
{
    const pg_graph *const graph = &p->load->doc->graph;
    pg_vertex v;
    if (!parse_cell(p, take_word(&p->rest), FIELD_INDEX, &v))
        input_fail(p->in, "expected around, a vertex, its darts");
    for (text word; (word = take_word(&p->rest)).length > 0;) {
        pg_dart d;
        if (!parse_dart(word, &d))
            input_fail(p->in, "'%s' is not a dart, as 3 and -3 are", shown(word).string);
        if (d >= 2 * graph->edge_count || graph->tail[d] != v || next[d] != PG_NONE) {
            p->load->line = p->in->line;
            reject(p->load, "dart %s does not leave vertex %u, or is repeated", shown(word).string, v + 1);
        }
        const pg_dart before = last[v] == PG_NONE ? d : last[v];
        next[d] = next[before];
        last[v] = next[before] = d;
    }
}

static void read_stamp(text_parser *p, section *s)
{
    if (s->stamp || !parse_count(text_trimmed(p->rest), UINT64_MAX, &s->stamp))
        input_fail(p->in, "expected one stamp, a whole number");
}

/* Passes the present line on, with a tab between its words. */
static void pass_line(const text_parser *p, output *out)
{
    text rest = p->line;
    put_text(out, take_word(&rest));
    for (text word; (word = take_word(&rest)).length > 0;) {
        put_char(out, '\t');
        put_text(out, word);
    }
    put_char(out, '\n');
}

/* Reads the present line, which belongs to a table or else is a name, and those like it that follow. */
static void read_lines(text_parser *p, section *s, record_table *t, pg_dart *last)
{
    const bool is_circle = last && t == s->tables;
    if (is_circle)
        read_around(p, t->array[0], last);
    else if (t->kind)
        read_record(p, t);
    else
        read_name(p, s);
    output *const onward = p->load->passing;
    if (onward && t->kind)
        pass_line(p, onward);
    else if (onward)
        put_name_records(onward, s, (uint32_t)s->names->end.count - 1);

    const size_t start = p->in->taken;
    if (is_circle)
        read_plain_circles(p->in, p->load, t->array[0], last);
    else if (t->kind)
        read_plain_records(p->in, s, t);
    else
        read_plain_names(p->in, s);
    if (onward)
        put_text(onward, (text){p->in->window.at + start, p->in->taken - start});
}

/* The graph is found to be large while its names are read, and from then on it is passed on line by line. */
static void consider_passing(loader *load, const section *s)
{
    if (load->passing || s->tables[0].count + s->tables[1].count > 0 ||
        !begin_passing(load, load->from->pass_text))
        return;
    put_section_line(load->passing, s->kind);
    put_name_records(load->passing, s, 0);
}

static void read_known_section(text_parser *p, section *s)
{
    pg_dart *last = NULL;
    consider_passing(p->load, s);
    if (s->kind == EMBEDDING_KIND) {
        s->tables[0].count = 2 * p->load->doc->graph.edge_count;
        s->tables[0].array[0] = PG_NONES(s->cx, pg_dart, s->tables[0].count);
        s->in_circles = true;
        last = PG_NONES(s->cx, pg_dart, p->load->doc->graph.vertex_count);
    }
    while (next_filled_line(p)) {
        record_table *t = s->tables;
        while (t->kind && !text_is(p->tag, t->kind->tag))
            t++;
        if (t->kind || (s->names && text_is(p->tag, s->kind->name_tag)))
            read_lines(p, s, t, last);
        else if (s->kind->traits & ON_WEIGHTS && text_is(p->tag, "stamp"))
            read_stamp(p, s);
        else
            input_fail(p->in, "section %s has no records called '%s'", s->kind->name, shown(p->tag).string);
        consider_passing(p->load, s);
    }
    pg_free(s->cx, last);
    if (text_is(p->tag, "pgraph"))
        fail_broken_off(p->load, p->line);
    accept_section(p->load);
    end_passing(p->load);
}

/* Starts on the section's first line, and ends on the line after its last. */
static void read_section(text_parser *p)
{
    if (begin_section(p->load, p->rest)) {
        read_known_section(p, &p->load->section);
        return;
    }
    text_buffer lines = {0};
    do {
        text_append(p->in->cx, &lines, p->line);
        text_append(p->in->cx, &lines, text_of("\n"));
    } while (next_line(p));
    PG_PUSH(p->in->cx, p->load->doc->foreign, (text){lines.at, lines.count});
}

bool read_section_text(loader *load, input *lines)
{
    text_parser p = {.load = load, .in = lines};
    const text all = input_peek(lines, 0);
    if (all.length == 0 || all.at[all.length - 1] != '\n' || memchr(all.at, '\r', all.length))
        return false;
    text_append(load->cx, &lines->window, text_of("end\n"));
    if (next_line(&p) || !text_is(p.tag, "section"))
        return false;
    read_section(&p);
    return input_peek(lines, 0).length == 0 && (!load->section.kind || load->section.kind->traits & AS_TEXT);
}

void read_text_stream(loader *load)
{
    text_parser p = {.load = load, .in = load->from->in};
    if (next_filled_line(&p))
        input_fail(p.in, "expected 'section graph'");
    while (text_is(p.tag, "section"))
        read_section(&p);
    if (!text_is(p.tag, "end"))
        fail_cut_short(load);
    if (take_word(&p.rest).length > 0)
        input_fail(p.in, "'end' stands alone on its line");
}
