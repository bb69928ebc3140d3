/* pgsep: adds the separator tree of the stream's side, or a vertex order made elsewhere. */
#include "cmd/common/stages.h"

/* Takes only as many names as the graph has, so that the next graph's order may follow. */
static void read_order(input *in, const names *list, pg_vertex *order)
{
    const uint32_t n = (uint32_t)list->end.count;
    const name_table table = name_table_of(in->cx, list);
    bool *const listed = PG_ZEROS(in->cx, bool, n);
    for (uint32_t i = 0; i < n && (order[i] = next_listed_vertex(in, &table)) != PG_NONE; i++) {
        if (listed[order[i]])
            input_fail(in, "vertex '%s' is listed twice", shown(name_of(list, order[i])).string);
        listed[order[i]] = true;
    }
    for (pg_vertex v = 0; v < n; v++)
        if (!listed[v])
            input_fail(in, "vertex '%s' is missing; list every vertex once", shown(name_of(list, v)).string);
}

static void refuse_more_names(job *j)
{
    for (text line; j->state && input_line(j->state, &line);)
        if (text_trimmed(line).length > 0 && !text_starts(text_trimmed(line), "#"))
            input_fail(j->state, "'%s' is one vertex too many; list every vertex once", shown(line).string);
}

/* An order alone is a tree of one piece. */
static const pg_separators *given_order(job *j, const document *doc)
{
    const uint32_t n = vertex_count_on(doc, doc->side);
    pg_vertex *const order = PG_NEW(j->cx, pg_vertex, n);
    pg_piece *const whole = PG_NEW(j->cx, pg_piece, 1);
    pg_separators *const separators = PG_NEW(j->cx, pg_separators, 1);
    *whole = (pg_piece){.parent = PG_NONE, .end = n};
    *separators = (pg_separators){order, 1, whole};

    const pg_mark mark = pg_take_mark(j->cx);
    const names list = doc->side == PRIMAL ? doc->names : numbered_names(j->cx, n, 1);
    decode_like_names(j->state, doc);
    read_order(j->state, &list, order);
    if (input_peek(j->reader->in, 1).length == 0) /* This is the last graph, so fail before answering it. */
        refuse_more_names(j);
    pg_release(j->cx, mark);
    return separators;
}

static const pg_separators *separators_of(job *j, document *doc)
{
    need_plane(j, doc, PRIMAL, LEAVE_STAGE_OUT);
    if (j->state)
        doc->separators[doc->side] = given_order(j, doc);
    return need_separators(j, doc, doc->side, LEAVE_STAGE_OUT);
}

static void separate(job *j, document *doc)
{
    separators_of(j, doc);
    write_document(j, doc);
}

static void put_order(job *j, const document *doc, const pg_vertex *order, uint32_t first)
{
    output *const out = begin_table(j);
    for (uint32_t i = first; i < vertex_count_on(doc, doc->side); i++)
        put_vertex_then(out, doc, doc->side, order[i], '\n');
}

static void report_order(job *j, document *doc)
{
    put_order(j, doc, separators_of(j, doc)->order, 0);
}

static void report_top(job *j, document *doc)
{
    const pg_separators *const tree = separators_of(j, doc);
    put_order(j, doc, tree->order, tree->piece_count > 1 ? tree->piece[tree->piece_count - 2].end : 0);
}

static void start(job *j)
{
    if (given(j, "use-order"))
        j->state = open_second_input(j, "use-order");
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"top", NULL, "print the top separator's vertices, in order along its curve", report_top},
        {"order", NULL, "print all vertices, deepest pieces first and the top separator last", report_order},
        {"use-order", "FILE", "take the order from FILE, in the form that --order prints", NULL},
        {0},
    };
    static const tool pgsep = {
        .name = "pgsep",
        .operands = "[FILE]",
        .purpose =
            "Split a planar graph by small separators, again and again, and add the tree to the stream.",
        .example = "pgsep --top graph.txt",
        .traits = READS | REPORTS | STREAMS | THREADED,
        .options = options,
        .start = start,
        .action = separate,
        .finish = refuse_more_names,
    };
    return run_tool(&pgsep, argc, argv);
}
