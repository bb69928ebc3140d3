#include "formats/table/groups.h"

#include "formats/common/reader.h"

#include <stdio.h>

struct row_groups {
    names titles;
    name_table table;        /* of the titles */
    PG_LIST(uint32_t) graph; /* per row */
    const builder *rows;
    pg_groups members; /* per graph, its rows */
};

row_groups *new_row_groups(pg_context *cx)
{
    row_groups *const g = PG_ZEROS(cx, row_groups, 1);
    g->table = name_table_of(cx, &g->titles);
    return g;
}

void group_row(row_groups *g, const input *in, text name)
{
    if (name.length == 0 || name.length > LONGEST_NAME)
        input_fail(in, "this row's graph has %s, and --graph-by needs one for each",
                   name.length == 0 ? "no name" : "too long a name");
    const uint32_t graph = name_table_add(&g->table, &g->titles, name);
    PG_PUSH(in->cx, g->graph, graph);
}

void close_groups(row_groups *g, builder *rows)
{
    builder_settle(rows);
    g->rows = rows;
    g->members = pg_group(rows->in->cx, g->graph.at, (uint32_t)g->graph.count, (uint32_t)g->titles.end.count);
}

static void copy_row(builder *b, const builder *rows, pg_edge e)
{
    builder_named_edge(b, name_of(&rows->names, rows->tail.at[2 * e]),
                       name_of(&rows->names, rows->tail.at[2 * e + 1]),
                       (decimal){rows->digits.at[e], rows->exponent.at[e]});
    if (rows->id.count > 0)
        builder_edge_id(b, name_of(&rows->id_names, rows->id.at[e].name), rows->id.at[e].line);
    if (rows->one_way.count > 0)
        PG_PUSH(b->in->cx, b->one_way, rows->one_way.at[e]);
}

bool read_group(const row_groups *g, const reader *from, document *doc)
{
    if (from->graph_count == g->titles.end.count)
        return false;
    const uint32_t graph = (uint32_t)from->graph_count;
    const text title = name_of(&g->titles, graph);
    builder *const b = builder_for(from->in);
    for (uint32_t i = g->members.start[graph]; i < g->members.start[graph + 1]; i++)
        copy_row(b, g->rows, g->members.item[i]);

    /* What is said about directions has no line, so it names the graph. */
    char place[sizeof from->in->cx->message / 2];
    snprintf(place, sizeof place, "%s: graph '%s'", from->in->name, shown(title).string);
    b->in = &(input){.cx = from->in->cx, .name = place};
    join_directions(b, LISTS_ROWS, &from->options);
    b->in = from->in;
    builder_finish(b, doc);
    names_append(from->in->cx, &doc->title, title);
    return true;
}
