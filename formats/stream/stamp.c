/* The stamp, by which a stored answer is known to belong to its graph. pgraph(5) defines it. */
#include "formats/stream/forms.h"

/* This is one to one in either argument, so a change to one word always shows. */
static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash + word + 1) * 0x9e3779b97f4a7c15;
    return hash ^ hash >> 32;
}

/* Mixes in one table and those that follow it in its section. */
static uint64_t mix_tables(uint64_t hash, const record_table *t)
{
    for (; t->kind; t++) {
        hash = mix(hash, t->count);
        for (uint32_t record = 0; record < t->count; record++) {
            for (const record_field *f = t->kind->fields; f->type; f++) {
                const pg_weight number = cell_number(f->type, value_at(t, f, record));
                hash = mix(hash, (uint64_t)number);
                if (f->type == FIELD_WEIGHT)
                    hash = mix(hash, (uint64_t)(number >> 64));
            }
        }
    }
    return hash;
}

uint64_t stamp_of(const document *doc, const section *s)
{
    section graph, embedding;
    section_of(s->cx, doc, GRAPH_KIND, &graph);
    uint64_t hash = mix(mix(0, doc->graph.vertex_count), (uint32_t)doc->exponent);
    hash = mix_tables(hash, &graph.tables[1]); /* the edges, but not the points */
    if (s->kind->traits & ON_FACES && section_of(s->cx, doc, EMBEDDING_KIND, &embedding))
        hash = mix_tables(hash, embedding.tables);
    hash = mix_tables(hash, s->tables);
    return PG_MAX(hash, 1);
}
