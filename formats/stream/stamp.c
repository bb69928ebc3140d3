/* The stamp, by which a stored answer is known to belong to its graph. pgraph(5) defines it. */
#include "formats/stream/forms.h"

/* This is one to one in either argument, so a change to one word always shows. */
static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash + (word + 1)) * 0x9e3779b97f4a7c15;
    return hash ^ hash >> 32;
}

/* Mixes in one table and those that follow it in its section. */
static uint64_t mix_tables(uint64_t hash, const record_table *t)
{
    for (; t->kind; t++) {
        const columns all = columns_of(t);
        hash = mix(hash, t->count);
        for (uint32_t record = 0; record < t->count; record++) {
            for (const column *c = all.at; c->type; c++) {
                const pg_weight number = cell_number(c->type, c->first + record * c->stride);
                hash = mix(hash, (uint64_t)number);
                if (c->type == FIELD_WEIGHT)
                    hash = mix(hash, (uint64_t)(number >> 64));
            }
        }
    }
    return hash;
}

uint64_t stamp_of(document *doc, const section *s)
{
    section view;
    if (!doc->edges_hash && section_of(s->cx, doc, GRAPH_KIND, &view)) /* the edges, but not the points */
        doc->edges_hash =
            mix_tables(mix(mix(0, doc->graph.vertex_count), (uint32_t)doc->exponent), &view.tables[1]);
    const bool on_faces = s->kind->traits & ON_FACES;
    if (on_faces && !doc->faces_hash && section_of(s->cx, doc, EMBEDDING_KIND, &view))
        doc->faces_hash = mix_tables(doc->edges_hash, view.tables);
    const uint64_t hash = mix_tables(on_faces ? doc->faces_hash : doc->edges_hash, s->tables);
    return PG_MAX(hash, 1);
}
