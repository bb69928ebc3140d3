/* Checks the sections that say where a graph lies: on a map, or in space. */
#include "formats/stream/forms.h"

/* Once --unweighted has replaced the weights, they are lengths no longer. */
void accept_map(const loader *load, section *s)
{
    const names facts = *s->names;
    *s->names = (names){0};
    for (uint32_t i = 0; i < facts.end.count; i++)
        if (!load->from->options.unweighted || !text_is(name_of(&facts, i), FACT_LENGTHS))
            names_append(load->cx, s->names, name_of(&facts, i));
}

void accept_shapes(const loader *load, section *s)
{
    document *const doc = load->doc;
    const record_table *const points = &s->tables[0], *const bends = &s->tables[1];
    if (points->count != doc->graph.vertex_count && (points->count > 0 || !doc->point))
        reject(load, "there are %u vertices but %u points", doc->graph.vertex_count, points->count);
    if (bends->count > PG_MAX_COUNT - doc->graph.edge_count)
        reject(load, "too many bends; with the edges, the limit is %u", PG_MAX_COUNT);
    doc->shapes.point = points->count > 0 ? points->array[0] : NULL;
    if (bends->count == 0)
        return;
    const pg_edge *const edge = bends->array[0];
    uint32_t *const first = PG_ZEROS(load->cx, uint32_t, doc->graph.edge_count + 1);
    for (uint32_t i = 0; i < bends->count; i++) {
        if (edge[i] >= doc->graph.edge_count || (i > 0 && edge[i] < edge[i - 1]))
            reject(load, "the edge of bend %u is unknown, or out of order", i + 1);
        first[edge[i] + 1]++;
    }
    for (pg_edge e = 0; e < doc->graph.edge_count; e++)
        first[e + 1] += first[e];
    pg_free(load->cx, edge);
    doc->shapes.first_bend = first;
    doc->shapes.bend = bends->array[1];
}

void accept_mesh(const loader *load, section *s)
{
    const record_table *const corners = &s->tables[0];
    if (corners->count != load->doc->graph.vertex_count)
        reject(load, "there are %u vertices but %u corners", load->doc->graph.vertex_count, corners->count);
    load->doc->corner = corners->array[0];
}
