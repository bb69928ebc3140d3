/* Writes the text form, with tabs between fields. */
#include "formats/stream/forms.h"

/* This keeps a hub's lines well within LONGEST_LINE. */
enum { DARTS_PER_LINE = 100000 };

static void begin_record(output *out, const char *tag, pg_weight number)
{
    put_string(out, tag);
    put_char(out, '\t');
    put_number(out, number);
}

static void put_cell(output *out, field_type type, const void *value, int exponent)
{
    put_char(out, '\t');
    if (type == FIELD_WEIGHT)
        put_weight(out, *(const pg_weight *)value, exponent);
    else if (type == FIELD_COORDINATE)
        put_coordinate(out, *(const double *)value);
    else if (type == FIELD_DART)
        put_dart(out, *(const pg_dart *)value);
    else
        put_number(out, (uint32_t)(cell_number(type, value) + (type == FIELD_INDEX)));
}

static void put_table(output *out, const record_table *t, int exponent)
{
    for (uint32_t record = 0; record < t->count; record++) {
        begin_record(out, t->kind->tag, record + 1);
        for (const record_field *f = t->kind->fields; f->type; f++)
            put_cell(out, f->type, value_at(t, f, record), exponent);
        put_char(out, '\n');
    }
}

/* Each circle starts at its lowest dart. All are walked first, so that their cache misses overlap. */
static void put_rotation(output *out, const pg_plane *plane)
{
    const pg_graph *const graph = &plane->graph;
    const pg_groups darts = pg_group(out->cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        for (uint32_t i = darts.start[v] + 1; i < darts.start[v + 1]; i++)
            darts.item[i] = plane->next[darts.item[i - 1]];
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1];) {
            begin_record(out, EMBEDDING_KIND->tables[0]->tag, v + 1);
            for (const uint32_t end = PG_MIN(i + DARTS_PER_LINE, darts.start[v + 1]); i < end; i++)
                put_cell(out, FIELD_DART, &darts.item[i], 0);
            put_char(out, '\n');
        }
    }
    pg_free(out->cx, darts.start);
    pg_free(out->cx, darts.item);
}

void write_section_text(output *out, const document *doc, const section *s)
{
    put_string(out, "section\t");
    for (const char *c = s->kind->name; *c; c++)
        put_char(out, (char)(*c == ' ' ? '\t' : *c));
    put_char(out, '\n');
    if (s->kind->traits & ON_WEIGHTS) {
        begin_record(out, "stamp", stamp_of(doc, s));
        put_char(out, '\n');
    }
    for (uint32_t i = 0; s->names && i < s->names->end.count; i++) {
        begin_record(out, s->kind->name_tag, i + 1);
        put_char(out, '\t');
        put_name(out, name_of(s->names, i));
        put_char(out, '\n');
    }
    for (const record_table *t = s->tables; t->kind; t++)
        if (t->kind == EMBEDDING_KIND->tables[0])
            put_rotation(out, doc->plane[PRIMAL]);
        else
            put_table(out, t, doc->exponent);
}

void write_text_stream(output *out, const document *doc)
{
    begin_record(out, "pgraph\tstream", STREAM_VERSION);
    put_char(out, '\n');
    section s;
    for (const section_kind *kind = section_kinds; kind->name; kind++)
        if (section_of(out->cx, doc, kind, &s))
            write_section_text(out, doc, &s);
    for (size_t i = 0; i < doc->foreign.count; i++)
        put_text(out, doc->foreign.at[i]);
    put_string(out, "end\n");
}
