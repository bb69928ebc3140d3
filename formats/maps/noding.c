/* Makes a graph of lines. A position is a vertex if a line ends there, or if lines pass it more than once.
 * Any other is a bend of the one edge that passes it. Lines that cross elsewhere do not meet. */
#include "formats/common/pairing.h"
#include "formats/maps/lines.h"

/* Returns the vertex at each distinct position, or PG_NONE. The vertices' positions go to the builder, and
 * the others stay in the table. As each of those is mentioned once, they are in the order of the edges. */
static pg_vertex *find_vertices(line_set *lines, builder *b)
{
    pg_context *const cx = b->in->cx;
    position_table *const table = &lines->positions;
    uint32_t *const passes = PG_ZEROS(cx, uint32_t, table->distinct.count);
    for (uint32_t line = 0, i = 0; line < lines->end.count; line++) {
        passes[table->mention.at[i]]++;
        for (; i < lines->end.at[line]; i++)
            passes[table->mention.at[i]]++;
        passes[table->mention.at[i - 1]]++;
    }
    pg_vertex *const vertex = passes; /* each count is replaced as soon as it has been used */
    size_t bends = 0;
    for (size_t p = 0; p < table->distinct.count; p++) {
        vertex[p] = passes[p] > 1 ? (pg_vertex)b->point.count : PG_NONE;
        if (vertex[p] == PG_NONE)
            table->distinct.at[bends++] = table->distinct.at[p];
        else
            PG_PUSH(cx, b->point, table->distinct.at[p]);
    }
    table->distinct.at = pg_resize(cx, table->distinct.at, bends, sizeof(pg_point));
    table->distinct.count = bends;
    builder_number_vertices(b, b->point.count, 1);
    return vertex;
}

/* Lists the ends of the edges, and returns their shapes. Afterwards each line's `end` counts edges. */
static edge_shapes split_at_vertices(line_set *lines, builder *b)
{
    pg_context *const cx = b->in->cx;
    const pg_vertex *const vertex = find_vertices(lines, b);
    const position_table *const table = &lines->positions;
    const size_t edges = table->mention.count - lines->end.count - table->distinct.count;
    uint32_t *const first_bend = table->distinct.count > 0 ? PG_ZEROS(cx, uint32_t, edges + 1) : NULL;
    PG_RESERVE(cx, b->tail, 2 * edges);
    for (uint32_t line = 0, i = 0, bends = 0; line < lines->end.count; line++) {
        for (pg_vertex u = vertex[table->mention.at[i++]]; i < lines->end.at[line]; i++) {
            const pg_vertex v = vertex[table->mention.at[i]];
            if (v == PG_NONE) {
                bends++;
                continue;
            }
            PG_PUSH(cx, b->tail, u);
            PG_PUSH(cx, b->tail, v);
            if (first_bend)
                first_bend[b->tail.count / 2] = bends;
            u = v;
        }
        lines->end.at[line] = (uint32_t)(b->tail.count / 2);
    }
    pg_free(cx, vertex);
    pg_free(cx, table->mention.at);
    return (edge_shapes){NULL, first_bend, table->distinct.at};
}

/* Gives each edge the weight of its line, or 1, and the line's number in place of an id. */
static void copy_values(map_reader *m, line_set *lines, builder *b)
{
    pg_context *const cx = b->in->cx;
    const bool weighted = lines->digits.count > 0;
    PG_SET_COUNT(cx, b->digits, b->tail.count / 2);
    PG_SET_COUNT(cx, b->exponent, b->tail.count / 2);
    for (uint32_t line = 0, e = 0; line < lines->end.count; line++) {
        for (; e < lines->end.at[line]; e++) {
            b->digits.at[e] = weighted ? lines->digits.at[line] : 1;
            b->exponent.at[e] = (int16_t)(weighted ? lines->exponent.at[line] : 0);
            if (lines->ids.end.count > 0)
                PG_PUSH(cx, b->id, (edge_id){.name = line});
        }
    }
    if (b->digits.count > lines->end.count && !m->warned_of_pieces &&
        text_among(m->options->weight_column, "length|len|length_m|distance|shape_leng|shape_length")) {
        file_warn(b->in,
                  "some lines are split where others meet them, and each piece gets the whole '%s'; "
                  "without --columns, each weighs its own length",
                  shown(m->options->weight_column).string);
        m->warned_of_pieces = true;
    }
    pg_free(cx, lines->end.at);
    pg_free(cx, lines->digits.at);
    pg_free(cx, lines->exponent.at);
}

/* Returns, per edge, the first that has the same course; NULL if no two lie on each other. Such edges are
 * straight, since a bend that two edges had would be a vertex. */
static pg_edge *find_overlaps(const map_reader *m, const pg_graph *graph, const edge_shapes *shapes)
{
    pg_context *const cx = m->in->cx;
    pg_edge *const first = first_parallels(cx, graph, false);
    pg_edge *const first_straight = PG_NONES(cx, pg_edge, graph->edge_count); /* per first parallel */
    uint32_t count = 0;
    for (pg_edge e = 0; e < graph->edge_count; e++) {
        const bool straight = bends_of(shapes, e).count == 0;
        if (straight && first_straight[first[e]] == PG_NONE)
            first_straight[first[e]] = e;
        first[e] = straight ? first_straight[first[e]] : e;
        count += first[e] < e;
    }
    pg_free(cx, first_straight);
    if (count > 0 && m->options->merge == MERGE_UNSET && m->options->repeats == MERGE_UNSET)
        file_warn(
            m->in,
            "%u of %u edges %s on another, as where a line is given twice; --merge min, max or sum makes "
            "one edge of such, and --merge none keeps them parallel",
            count, graph->edge_count, count == 1 ? "lies" : "lie");
    if (count == 0)
        pg_free(cx, first);
    return count > 0 ? first : NULL;
}

/* Returns the shapes of the edges that merging has left. An edge may have got the weight, and so the shape,
 * of one that runs the other way; `tail` is as it was before. */
static edge_shapes shapes_left(const builder *b, const edge_shapes *all, const pg_vertex *tail)
{
    pg_context *const cx = b->in->cx;
    uint32_t *const first_bend = PG_ZEROS(cx, uint32_t, b->origin.count + 1);
    PG_LIST(pg_point) bend = PG_NEW_LIST(cx);
    for (pg_edge e = 0; e < b->origin.count; e++) {
        const polyline bends = bends_of(all, b->origin.at[e]);
        const bool reversed = tail[2 * b->origin.at[e]] != b->tail.at[2 * e];
        for (size_t i = 0; i < bends.count; i++)
            PG_PUSH(cx, bend, bends.at[reversed ? bends.count - 1 - i : i]);
        first_bend[e + 1] = (uint32_t)bend.count;
    }
    return (edge_shapes){NULL, bend.count > 0 ? first_bend : NULL, bend.at};
}

/* Applies --merge to the edges that lie on each other, and --repeats to all that have the same ends. */
static void join_edges(const read_options *options, builder *b, const pg_edge *overlap, edge_shapes *shapes)
{
    pg_context *const cx = b->in->cx;
    const bool merging = overlap && options->merge != MERGE_UNSET && options->merge != MERGE_NONE;
    if (!merging && options->repeats == MERGE_UNSET)
        return;
    pg_vertex *const tail = PG_NEW(cx, pg_vertex, b->tail.count);
    for (pg_dart d = 0; d < b->tail.count; d++)
        tail[d] = b->tail.at[d];
    b->origin.at = pg_ascending(cx, (uint32_t)b->digits.count);
    b->origin.count = b->digits.count;
    builder_scale(b);
    if (merging)
        merge_edges(b, overlap, options->merge);
    join_directions(b, LISTS_ONCE, &(read_options){.repeats = options->repeats});
    *shapes = shapes_left(b, shapes, tail);
    pg_free(cx, tail);
    pg_free(cx, b->origin.at);
}

/* Edges that share an id, as the pieces of a line do, get #1, #2 and so on after it. So does an id that ends
 * like that already, which makes the ids distinct and the user's own part of each certain. */
static void name_edges(const line_set *lines, builder *b, names *ids)
{
    pg_context *const cx = b->in->cx;
    names given = {0};
    name_table table = name_table_of(cx, &given);
    uint32_t *const distinct = PG_NEW(cx, uint32_t, lines->ids.end.count); /* per line, its id in `given` */
    for (uint32_t line = 0; line < lines->ids.end.count; line++)
        distinct[line] = name_table_add(&table, &given, name_of(&lines->ids, line));
    struct {
        uint32_t total, named;
    } *const edges = pg_filled(cx, given.end.count, sizeof *edges, 0);
    for (const edge_id *id = b->id.at; id < b->id.at + b->id.count; id++)
        edges[distinct[id->name]].total++;
    output *const spelling = output_to_memory(cx);
    for (const edge_id *id = b->id.at; id < b->id.at + b->id.count; id++) {
        const text name = name_of(&lines->ids, id->name);
        spelling->buffer.count = 0;
        put_text(spelling, name);
        if (edges[distinct[id->name]].total > 1 || piece_mark_in(name) < name.length) {
            put_char(spelling, '#');
            put_number(spelling, ++edges[distinct[id->name]].named);
        }
        names_append(cx, ids, output_text(spelling));
    }
    b->id.count = 0;
    name_table_free(&table);
    names_free(cx, &given);
    pg_free(cx, b->id.at);
    pg_free(cx, distinct);
    pg_free(cx, edges);
}

static void note_facts(const map_reader *m, bool sphere, document *doc)
{
    pg_context *const cx = m->in->cx;
    if (sphere)
        names_append(cx, &doc->map, text_of(FACT_SPHERE));
    if (takes_lengths(m->options) && m->options->lengths == LENGTHS_UNSET)
        names_append(cx, &doc->map, text_of(FACT_LENGTHS));
    if (doc->edge_ids.end.count > 0)
        names_append(cx, &doc->map, text_of(FACT_PIECES));
    if (m->crs.count > 0) {
        text_append(cx, &doc->map.bytes, text_of(FACT_CRS));
        names_append(cx, &doc->map, (text){m->crs.at, m->crs.count});
    }
}

void graph_of_lines(map_reader *m, line_set *lines, document *doc)
{
    pg_context *const cx = m->in->cx;
    finish_positions(cx, &lines->positions);
    const bool sphere =
        is_on_sphere(m, (polyline){lines->positions.distinct.at, lines->positions.distinct.count});
    builder *const b = builder_for(m->in);
    doc->shapes = split_at_vertices(lines, b);
    const pg_edge *const overlap = find_overlaps(
        m, &(pg_graph){b->numbered, (uint32_t)(b->tail.count / 2), b->tail.at, NULL}, &doc->shapes);
    copy_values(m, lines, b);
    if (takes_lengths(m->options))
        weigh_by_length(b, &doc->shapes, sphere);
    join_edges(m->options, b, overlap, &doc->shapes);
    pg_free(cx, overlap);
    if (lines->ids.end.count > 0)
        name_edges(lines, b, &doc->edge_ids);
    builder_finish(b, doc);
    note_facts(m, sphere, doc);
}
