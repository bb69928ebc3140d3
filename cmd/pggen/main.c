/* pggen: writes a seeded graph with coordinates. */
#include "cmd/common/tool.h"
#include "cmd/pggen/pggen.h"

/* The densest families have three edges to a vertex, and some round the size up. */
enum { FEWEST_VERTICES = 2, MOST_VERTICES = PG_MAX_COUNT / 4 };

typedef struct {
    const family *family;
    uint64_t size, seed;
} wanted_graph;

static void start(job *j)
{
    if (given(j, "list"))
        return;
    const char *const name = take_operand(j), *const size = take_operand(j);
    if (!size)
        usage_fail(j, "name a family and a number of vertices");
    wanted_graph *const wanted = j->state = PG_NEW(j->cx, wanted_graph, 1);
    *wanted = (wanted_graph){.family = families, .seed = given_number(j, "seed", 0, UINT64_MAX, 1)};
    while (wanted->family->name && strcmp(wanted->family->name, name) != 0)
        wanted->family++;
    if (!wanted->family->name)
        pg_fail(j->cx, PG_BAD_INPUT, "there is no family '%s'; see pggen --list",
                shown(text_of(name)).string);
    if (!parse_count(text_of(size), MOST_VERTICES, &wanted->size) || wanted->size < FEWEST_VERTICES)
        usage_fail(j, "N is a whole number from %d to %d, not '%s'", FEWEST_VERTICES, MOST_VERTICES,
                   shown(text_of(size)).string);
}

static document generate(const job *j)
{
    const wanted_graph *const wanted = j->state;
    generator g = {.cx = j->cx, .state = wanted->seed};
    pg_phase(j->cx, "generate");
    announce("making the graph");
    wanted->family->make(&g, (uint32_t)wanted->size);
    if (given(j, "shuffle"))
        shuffle(&g);
    const pg_graph graph = {(uint32_t)g.point.count, (uint32_t)g.weight.count, g.tail.at, g.weight.at};
    pg_point *const point = PG_NEW(j->cx, pg_point, graph.vertex_count);
    for (pg_vertex v = 0; v < graph.vertex_count; v++)
        point[v] = (pg_point){(double)g.point.at[v].x, (double)g.point.at[v].y};
    pg_count(j->cx, "vertices", graph.vertex_count);
    pg_count(j->cx, "edges", graph.edge_count);
    return (document){.graph = graph, .names = numbered_names(j->cx, graph.vertex_count, 1), .point = point};
}

static void report_edges(job *j, document *doc)
{
    output *const out = begin_table(j);
    for (pg_edge e = 0; e < doc->graph.edge_count; e++) {
        put_vertex_then(out, doc, PRIMAL, doc->graph.tail[2 * e], '\t');
        put_vertex_then(out, doc, PRIMAL, doc->graph.tail[2 * e + 1], '\t');
        put_weight_then(out, doc, doc->graph.weight[e], '\n');
    }
}

static void finish(job *j)
{
    if (given(j, "list")) {
        for (const family *f = families; f->name; f++)
            put_format(j->out, "%s\t%s\n", f->name, f->summary);
        return;
    }
    document doc = generate(j);
    if (j->report)
        report_edges(j, &doc);
    else
        write_document(j, &doc);
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"seed", "SEED", "start the random numbers from SEED (default: 1)", NULL},
        {"shuffle", NULL, "number the vertices and list the edges in random order", NULL},
        {"edges", NULL, "print an edge list: u, v, weight", report_edges},
        {"list", NULL, "print the families, and take no operands", NULL},
        {0},
    };
    static const tool pggen = {
        .name = "pggen",
        .operands = "FAMILY N",
        .purpose = "Write a seeded graph of about N vertices, with coordinates, as a stream.",
        .example = "pggen delaunay 10000 | pggomoryhu --total",
        .traits = STREAMS,
        .options = options,
        .start = start,
        .finish = finish,
    };
    return run_tool(&pggen, argc, argv);
}
