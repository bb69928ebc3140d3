/* Collects a graph as a reader finds it, and holds it to the limits of pgraph-formats(5). */
#include "formats/common/reader.h"

#include <inttypes.h>
#include <math.h>

/* Bounds what a few bytes of header can make a tool allocate. */
#ifndef MOST_SPARE_VERTICES
#define MOST_SPARE_VERTICES (1U << 24)
#endif

builder *builder_for(input *in)
{
    builder *b = PG_NEW(in->cx, builder, 1);
    *b = (builder){.in = in};
    return b;
}

void builder_check_count(const builder *b, uint64_t count, const char *what)
{
    if (count > PG_MAX_COUNT)
        input_fail(b->in, "too many %s; the limit is %u", what, PG_MAX_COUNT);
}

static void check_name(const builder *b, text name)
{
    if (name.length > LONGEST_NAME)
        input_fail(b->in, "the name '%s' is longer than %d MiB", shown(name).string, LONGEST_NAME >> 20);
}

static name_table *table_of(builder *b)
{
    if (!b->table.slot)
        b->table = name_table_of(b->in->cx, &b->names);
    return &b->table;
}

void builder_settle(builder *b)
{
    if (b->waiting.end.count == 0)
        return;
    PG_RESERVE(b->in->cx, b->tail, b->waiting.end.count);
    name_table_add_all(table_of(b), &b->names, &b->waiting, b->tail.at + b->tail.count);
    b->tail.count += b->waiting.end.count;
    names_clear(&b->waiting);
    builder_check_count(b, b->names.end.count, "vertices");
}

void builder_number_vertices(builder *b, uint64_t count, uint32_t first)
{
    builder_check_count(b, count, "vertices");
    b->numbered = (uint32_t)count;
    b->first_number = first;
}

pg_vertex builder_vertex(builder *b, text name)
{
    check_name(b, name);
    builder_settle(b);
    const pg_vertex v = name_table_add(table_of(b), &b->names, name);
    builder_check_count(b, b->names.end.count, "vertices");
    return v;
}

pg_vertex builder_find(builder *b, text name)
{
    builder_settle(b);
    return name_table_find(table_of(b), name);
}

static void add_weight(builder *b, decimal weight)
{
    builder_check_count(b, b->digits.count + 1, "edges");
    PG_PUSH(b->in->cx, b->digits, weight.digits);
    PG_PUSH(b->in->cx, b->exponent, (int16_t)weight.exponent);
}

void builder_edge(builder *b, pg_vertex u, pg_vertex v, decimal weight)
{
    builder_settle(b);
    PG_PUSH(b->in->cx, b->tail, u);
    PG_PUSH(b->in->cx, b->tail, v);
    add_weight(b, weight);
}

void builder_named_edge(builder *b, text u, text v, decimal weight)
{
    check_name(b, u);
    check_name(b, v);
    names_append(b->in->cx, &b->waiting, u);
    names_append(b->in->cx, &b->waiting, v);
    add_weight(b, weight);
    if (b->waiting.end.count == NAME_BATCH)
        builder_settle(b);
}

void builder_edge_id(builder *b, text id, uint64_t line)
{
    if (id.length == 0) {
        b->in->line = line;
        input_fail(b->in, "this edge has no id, and --edge-ids needs one for each");
    }
    check_name(b, id);
    PG_PUSH(b->in->cx, b->id, (edge_id){(uint32_t)b->id_names.end.count, line});
    names_append(b->in->cx, &b->id_names, id);
}

void builder_point(builder *b, pg_vertex v, pg_point point)
{
    while (b->point.count <= v)
        PG_PUSH(b->in->cx, b->point, (pg_point){NAN, NAN});
    b->point.at[v] = point;
}

void refuse_weight(const input *in, text number, number_fault fault, const char *advice)
{
    if (is_infinity(number))
        input_fail(in,
                   "the weight '%s' is infinite; put a number there that is above the sum of the finite ones",
                   shown(number).string);
    input_fail(in, "the weight '%s' %s%s", shown(number).string, number_fault_words(fault),
               fault == NUMBER_MALFORMED ? advice : "");
}

decimal read_weight(const input *in, text number)
{
    decimal weight;
    const number_fault fault = parse_decimal(number, &weight);
    if (fault != NUMBER_OK)
        refuse_weight(in, number, fault, "");
    return weight;
}

static const pg_point *finish_points(const builder *b)
{
    if (b->point.count == 0)
        return NULL;
    for (pg_vertex v = 0; v < b->names.end.count; v++) {
        if (v >= b->point.count || isnan(b->point.at[v].x)) {
            file_warn(b->in, "vertex '%s' has no coordinates, so none are used",
                      shown(name_of(&b->names, v)).string);
            pg_free(b->in->cx, b->point.at);
            return NULL;
        }
    }
    return b->point.at;
}

static void finish_ids(builder *b, names *ids)
{
    name_table table = name_table_of(b->in->cx, ids);
    for (pg_edge e = 0; e < b->id.count; e++) {
        const text id = name_of(&b->id_names, b->id.at[e].name);
        const pg_edge first = name_table_add(&table, ids, id);
        if (first == e)
            continue;
        b->in->line = b->id.at[e].line;
        input_fail(b->in, "the edge id '%s' is on line %" PRIu64 " too; give each edge its own",
                   shown(id).string, b->id.at[first].line);
    }
    name_table_free(&table);
    names_free(b->in->cx, &b->id_names);
    pg_free(b->in->cx, b->id.at);
}

int builder_scale(builder *b)
{
    bool rounded;
    const int exponent = pg_scale_weights(b->digits.at, b->exponent.at, b->digits.count, &rounded);
    if (rounded)
        file_warn(b->in, ROUNDING_WARNING);
    if (!weights_in_range(b->digits.at, b->digits.count, exponent))
        input_fail(b->in, "a weight, once added up or rounded, %s", number_fault_words(NUMBER_OUT_OF_RANGE));
    return exponent;
}

pg_graph builder_graph(builder *b)
{
    builder_settle(b);
    if (b->numbered > b->tail.count + MOST_SPARE_VERTICES)
        input_fail(b->in, "too many vertices for %zu edges; the limit is %u more than the edges have ends",
                   b->digits.count, MOST_SPARE_VERTICES);
    const uint32_t vertex_count = b->numbered > 0 ? b->numbered : (uint32_t)b->names.end.count;
    return (pg_graph){vertex_count, (uint32_t)b->digits.count, b->tail.at, b->digits.at};
}

void builder_finish(builder *b, document *doc)
{
    pg_context *const cx = b->in->cx;
    doc->graph = builder_graph(b);
    if (b->table.slot)
        name_table_free(&b->table);
    names_free(cx, &b->waiting);
    doc->exponent = builder_scale(b);
    doc->graph.tail = pg_resize(cx, b->tail.at, b->tail.count, sizeof(pg_vertex));
    doc->graph.weight = pg_resize(cx, b->digits.at, b->digits.count, sizeof(pg_weight));
    if (b->numbered > 0)
        b->names = numbered_names(cx, b->numbered, b->first_number);
    doc->names = b->names;
    doc->point = finish_points(b);
    if (b->id.count > 0)
        finish_ids(b, &doc->edge_ids);
    pg_free(cx, b->exponent.at);
    pg_free(cx, b->one_way.at);
    pg_free(cx, b);
}
