/* pgconv: writes a graph, its dual or its cut tree in another format. */
#include "cmd/common/stages.h"
#include "formats/maps/maps.h"

/* The dual as a graph of its own, embedded as it was found. */
static document dual_of(job *j, document *doc)
{
    const pg_plane *const plane = need_plane(j, doc, DUAL, "it has no dual");
    return (document){
        .graph = plane->graph,
        .exponent = doc->exponent,
        .names = numbered_names(j->cx, plane->graph.vertex_count, 1),
        .edge_ids = doc->edge_ids,
        .plane[PRIMAL] = plane,
    };
}

static document cut_tree_of(job *j, document *doc)
{
    warn_of_lengths(j->reader, doc);
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    builder *const b = builder_for(j->reader->in);
    b->names = doc->names;
    for (pg_vertex v = 0; v < doc->graph.vertex_count; v++)
        if (tree->parent[v] != PG_NONE)
            builder_edge(b, v, tree->parent[v], (decimal){tree->weight[v], doc->exponent});
    document result = {0};
    builder_finish(b, &result);
    result.point = doc->point;
    for (uint32_t i = 0; i < doc->map.end.count; i++)
        if (text_is(name_of(&doc->map, i), FACT_SPHERE) || text_starts(name_of(&doc->map, i), FACT_CRS))
            names_append(j->cx, &result.map, name_of(&doc->map, i));
    return result;
}

static void convert(job *j, document *doc)
{
    writer *const to = j->state;
    const unsigned traits = to->format->traits;
    document chosen = given(j, "dual") ? dual_of(j, doc) : given(j, "cut-tree") ? cut_tree_of(j, doc) : *doc;
    chosen.binary = doc->binary;
    chosen.title = doc->title;
    if (traits & HOLDS_RESULTS) {
        write_document(j, &chosen);
        return;
    }
    if (strcmp(to->format->name, "planar_code") == 0 && j->to_terminal)
        usage_fail(
            j, "--to planar_code is binary, and is not written to a terminal; give -o FILE, or pipe it on");
    /* The dual's embedding was computed here, so the writer must not warn that the format loses it. */
    if (!(traits & HOLDS_EMBEDDING) && given(j, "dual"))
        chosen.plane[PRIMAL] = NULL;
    if (traits & HOLDS_EMBEDDING)
        need_plane(j, &chosen, PRIMAL, "--to sparse6 takes any graph");
    to->out = begin_line(j);
    write_graph(to, &chosen);
}

static void start(job *j)
{
    const char *const name = given(j, "to") ? given(j, "to") : "stream";
    writer *const to = j->state = PG_ZEROS(j->cx, writer, 1);
    to->format = output_format_named(name);
    if (!to->format)
        usage_fail(j, "--to knows no format '%s'", shown(text_of(name)).string);
    j->streamless = !(to->format->traits & HOLDS_RESULTS);
    if (j->streamless && (given(j, "binary") || given(j, "text")))
        usage_fail(j, "--binary and --text are forms of the stream, not of %s", name);
    if (given(j, "dual") && given(j, "cut-tree"))
        usage_fail(j, "--dual and --cut-tree exclude each other");
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"to", "FORMAT", "write this format of pgconv(1) (default: stream)", NULL},
        {"dual", NULL, "write the dual as a graph of its own", NULL},
        {"cut-tree", NULL, "write the Gomory-Hu tree as a graph of its own", NULL},
        {0},
    };
    static const tool pgconv = {
        .name = "pgconv",
        .operands = "[FILE]",
        .purpose = "Write a graph, its dual or its cut tree in another format.",
        .example = "printf 'a b 2\\nb c 3\\n' | pgconv --to graphml",
        .traits = READS | STREAMS | THREADED,
        .options = options,
        .start = start,
        .action = convert,
    };
    return run_tool(&pgconv, argc, argv);
}
