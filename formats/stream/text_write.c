/* Writes the text form, with tabs between fields. */
#include "formats/stream/forms.h"
#include "formats/stream/stream.h"

/* Keeps a hub's lines well within LONGEST_LINE. */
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
    else if (type == FIELD_FLAG)
        put_number(out, *(const bool *)value);
    else
        put_number(out, (uint32_t)(*(const uint32_t *)value + (type == FIELD_INDEX)));
}

static void put_table(output *out, const table *t, int exponent)
{
    for (uint32_t record = 0; record < t->count; record++) {
        begin_record(out, t->kind->tag, record + 1);
        for (const field *f = t->kind->fields; f->type; f++)
            put_cell(out, f->type, cell(t, f, record), exponent);
        put_char(out, '\n');
    }
}

static void put_names(output *out, const char *tag, const names *list)
{
    for (uint32_t i = 0; i < list->end.count; i++) {
        begin_record(out, tag, i + 1);
        put_char(out, '\t');
        put_name(out, name_of(list, i));
        put_char(out, '\n');
    }
}

/* Each circle starts at its lowest dart. */
static void put_rotation(output *out, const pg_plane *plane)
{
    const pg_graph *const graph = &plane->graph;
    const pg_groups darts = pg_group(out->cx, graph->tail, 2 * graph->edge_count, graph->vertex_count);
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        for (uint32_t i = darts.start[v] + 1; i < darts.start[v + 1]; i++)
            darts.item[i] = plane->next[darts.item[i - 1]];
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        for (uint32_t i = darts.start[v]; i < darts.start[v + 1];) {
            begin_record(out, rotation_table.tag, v + 1);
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
    put_names(out, s->kind->name_tag, &s->names);
    for (int i = 0; i < 2 && s->tables[i].kind; i++)
        if (s->tables[i].kind == &rotation_table)
            put_rotation(out, doc->plane[PRIMAL]);
        else
            put_table(out, &s->tables[i], doc->exponent);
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
