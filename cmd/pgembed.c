/* pgembed: tests planarity, and adds an embedding to the stream. */
#include "cmd/common/stages.h"

#define NOT_PLANAR_ADVICE "--witness shows why; " LEAVE_STAGE_OUT

/* With --planar-only, passes over a graph that is not planar. An embedding that came with the graph is held
 * against its coordinates, as a new one is. */
static bool is_wanted(job *j, document *doc)
{
    if (doc->plane[PRIMAL])
        warn_of_crossings(j, doc);
    return !given(j, "planar-only") || try_faces(j, doc);
}

static void embed(job *j, document *doc)
{
    if (!is_wanted(j, doc))
        return;
    need_plane(j, doc, PRIMAL, NOT_PLANAR_ADVICE);
    /* Earlier graphs may have been dropped, so a later stage can know this one's number only as its name. */
    char digits[MOST_DIGITS];
    if (given(j, "planar-only") && j->graph_number > 1 && doc->title.end.count == 0)
        names_append(j->cx, &doc->title, (text){digits, format_digits(digits, j->graph_number)});
    write_document(j, doc);
}

static void report_faces(job *j, document *doc)
{
    if (!is_wanted(j, doc))
        return;
    const pg_plane *const plane = need_plane(j, doc, PRIMAL, NOT_PLANAR_ADVICE);
    const pg_graph *const graph = &doc->graph;
    bool *const has_darts = PG_ZEROS(j->cx, bool, graph->vertex_count);
    output *const out = begin_table(j);
    for (pg_dart first = 0, face = 0; first < 2 * graph->edge_count; first++) {
        has_darts[graph->tail[first]] = true;
        if (plane->face[first] != face)
            continue;
        face++;
        pg_dart d = first;
        do {
            put_vertex(out, doc, PRIMAL, graph->tail[d]);
            d = plane->next[d ^ 1];
            put_char(out, d == first ? '\n' : '\t');
        } while (d != first);
    }
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        if (!has_darts[v])
            put_vertex_then(out, doc, PRIMAL, v, '\n');
}

static void report_witness(job *j, document *doc)
{
    pg_edges witness = {0};
    pg_phase(j->cx, "witness");
    announce("looking for a witness");
    if (!doc->plane[PRIMAL] && !pg_is_planar(j->cx, &doc->graph)) {
        witness = pg_kuratowski_subgraph(j->cx, &doc->graph);
        j->status = EXIT_NO;
    }
    output *const out = begin_table(j);
    for (size_t i = 0; i < witness.count; i++) {
        put_vertex_then(out, doc, PRIMAL, doc->graph.tail[2 * witness.at[i]], '\t');
        put_vertex_then(out, doc, PRIMAL, doc->graph.tail[2 * witness.at[i] + 1], '\n');
    }
}

static void start(job *j)
{
    if (given(j, "planar-only") && given(j, "witness"))
        usage_fail(j, "--planar-only and --witness exclude each other");
    j->drops_graphs = given(j, "planar-only");
}

static void finish(job *j)
{
    if (j->answers == 0 && given(j, "planar-only"))
        pg_fail(j->cx, PG_NOT_PLANAR, "%s: no graph is planar", j->reader->in->name);
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"faces", NULL, "print each face's vertices in order", report_faces},
        {"witness", NULL, "print the edges of a K5 or K3,3 subdivision, if there is one", report_witness},
        {"planar-only", NULL, "pass on the planar graphs and drop the others", NULL},
        {0},
    };
    static const tool pgembed = {
        .name = "pgembed",
        .operands = "[FILE]",
        .purpose = "Test whether a graph is planar, and add an embedding to the stream.",
        .example = "printf 'a b\\nb c\\nc a\\n' | pgembed --faces",
        .traits = READS | REPORTS | STREAMS | THREADED,
        .options = options,
        .start = start,
        .action = embed,
        .finish = finish,
    };
    return run_tool(&pgembed, argc, argv);
}
