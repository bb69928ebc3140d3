#include "formats/stream/section.h"

void resize_table(pg_context *cx, table *t, size_t room)
{
    for (int i = 0; i < 2 && t->kind->item_size[i] > 0; i++)
        t->array[i] = pg_resize(cx, t->array[i], room, t->kind->item_size[i]);
    t->room = room;
}

section empty_section(pg_context *cx, const section_kind *kind)
{
    return (section){
        .cx = cx, .kind = kind, .tables = {{.kind = kind->tables[0]}, {.kind = kind->tables[1]}}};
}

bool section_of(pg_context *cx, const document *doc, const section_kind *kind, section *view)
{
    *view = empty_section(cx, kind);
    return kind->view(doc, view);
}

/* One to one in either argument, so a change to one word always shows. */
static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash + word + 1) * 0x9e3779b97f4a7c15;
    return hash ^ hash >> 32;
}

/* The tables that go into stamps have weights and 32-bit fields only. */
static uint64_t mix_table(uint64_t hash, table t)
{
    hash = mix(hash, t.count);
    for (uint32_t record = 0; record < t.count; record++) {
        for (const field *f = t.kind->fields; f->type; f++) {
            if (f->type == FIELD_WEIGHT) {
                const pg_weight weight = *(pg_weight *)cell(&t, f, record);
                hash = mix(mix(hash, (uint64_t)weight), (uint64_t)(weight >> 64));
            } else {
                hash = mix(hash, *(uint32_t *)cell(&t, f, record));
            }
        }
    }
    return hash;
}

static uint64_t mix_tables(uint64_t hash, const section *s)
{
    for (int i = 0; i < 2 && s->tables[i].kind; i++)
        hash = mix_table(hash, s->tables[i]);
    return hash;
}

uint64_t stamp_of(const document *doc, const section *s)
{
    section graph, embedding;
    section_of(s->cx, doc, GRAPH_KIND, &graph);
    uint64_t hash = mix(mix(0, doc->graph.vertex_count), (uint32_t)doc->exponent);
    hash = mix_table(hash, graph.tables[1]); /* the edges, but not the points */
    if (s->kind->traits & ON_FACES && section_of(s->cx, doc, EMBEDDING_KIND, &embedding))
        hash = mix_tables(hash, &embedding);
    hash = mix_tables(hash, s);
    return PG_MAX(hash, 1);
}
