/* Writes the text form, with tabs between fields. */
#include "formats/stream/forms.h"

enum {
    DARTS_PER_LINE = 100000, /* This keeps a hub's lines well within LONGEST_LINE. */
    LINE_SPACE = 512,        /* This holds a record's tag and its whole numbers. */
};

/* The functions that take `at` write there, and return where they have ended. Keeping that place out of the
 * output's structure makes them twice as fast. */
static inline char *add_number(char *at, pg_weight number)
{
    *at = '\t';
    return at + 1 + format_digits(at + 1, number);
}

static inline char *add_dart(char *at, pg_dart dart)
{
    at[0] = '\t';
    at[1] = '-';
    at += 1 + dart % 2;
    return at + format_digits(at, dart / 2 + 1);
}

static inline char *begin_record(output *out, record_tag tag, pg_weight number)
{
    char *const at = output_reserve(out, LINE_SPACE);
    store_word(at, tag.word, sizeof tag.word);
    return add_number(at + tag.length, number);
}

static inline void end_with(output *out, char *at, char last)
{
    *at = last;
    out->buffer.count = (size_t)(at + 1 - out->buffer.at);
}

static inline char *add_cell(output *out, char *at, field_type type, const void *value, int exponent)
{
    if (type == FIELD_DART)
        return add_dart(at, *(const pg_dart *)value);
    if (type <= FIELD_FLAG)
        return add_number(at, (uint32_t)(cell_number(type, value) + (type == FIELD_INDEX)));
    if (type == FIELD_WEIGHT && exponent == 0)
        return add_number(at, *(const pg_weight *)value);
    end_with(out, at, '\t');
    if (type == FIELD_WEIGHT)
        put_weight(out, *(const pg_weight *)value, exponent);
    else
        put_coordinate(out, *(const double *)value);
    return output_reserve(out, LINE_SPACE);
}

static void put_table(output *out, const record_table *t, int exponent)
{
    const record_tag tag = tag_of(t->kind->tag);
    const columns all = columns_of(t);
    for (uint32_t record = 0; record < t->count; record++) {
        char *at = begin_record(out, tag, record + 1);
        for (const column *c = all.at; c->type; c++)
            at = add_cell(out, at, c->type, c->first + record * c->stride, exponent);
        end_with(out, at, '\n');
    }
}

typedef struct {
    const pg_dart *next;
    pg_groups darts;
} circles;

static void walk_circles(void *data, uint32_t begin, uint32_t end)
{
    const circles *const c = data;
    for (pg_vertex v = begin; v < end; v++)
        for (uint32_t i = c->darts.start[v] + 1; i < c->darts.start[v + 1]; i++)
            c->darts.item[i] = c->next[c->darts.item[i - 1]];
}

/* Each circle starts at its lowest dart. All are walked first, so that their cache misses overlap. */
static void put_rotation(output *out, const pg_plane *plane)
{
    const pg_graph *const graph = &plane->graph;
    const record_tag tag = tag_of(EMBEDDING_KIND->tables[0]->tag);
    const pg_groups darts = pg_group(out->cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    pg_in_slices(out->cx, graph->vertex_count, walk_circles, &(circles){plane->next, darts});
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1];) {
            const uint32_t end = PG_MIN(i + DARTS_PER_LINE, darts.start[v + 1]);
            output_reserve(out, LINE_SPACE + (end - i) * sizeof "\t-268435456");
            char *at = begin_record(out, tag, v + 1);
            while (i < end)
                at = add_dart(at, darts.item[i++]);
            end_with(out, at, '\n');
        }
    }
    pg_free(out->cx, darts.start);
    pg_free(out->cx, darts.item);
}

void put_name_records(output *out, const section *s, uint32_t first)
{
    if (!s->names)
        return;
    const record_tag tag = tag_of(s->kind->name_tag);
    for (uint32_t i = first; i < s->names->end.count; i++) {
        end_with(out, begin_record(out, tag, i + 1), '\t');
        put_name(out, name_of(s->names, i));
        put_char(out, '\n');
    }
}

/* The graph is the first section, and so the stream's own first line comes with it. */
void put_section_line(output *out, const section_kind *kind)
{
    if (kind == GRAPH_KIND) {
        put_string(out, "pgraph\tstream\t");
        put_number(out, STREAM_VERSION);
        put_char(out, '\n');
    }
    put_string(out, "section\t");
    for (const char *c = kind->name; *c; c++)
        put_char(out, (char)(*c == ' ' ? '\t' : *c));
    put_char(out, '\n');
}

void write_section_text(output *out, const document *doc, const section *s)
{
    put_section_line(out, s->kind);
    if (s->kind->traits & ON_WEIGHTS)
        end_with(out, begin_record(out, tag_of("stamp"), s->stamp), '\n');
    put_name_records(out, s, 0);
    for (const record_table *t = s->tables; t->kind; t++)
        if (t->kind == EMBEDDING_KIND->tables[0])
            put_rotation(out, doc->plane[PRIMAL]);
        else
            put_table(out, t, doc->exponent);
}

void write_text_stream(output *out, const document *doc)
{
    write_sections(out, doc, write_section_text);
    for (size_t i = 0; i < doc->foreign.count; i++)
        put_text(out, doc->foreign.at[i]);
    put_string(out, "end\n");
}
