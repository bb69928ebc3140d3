/* pgmcb: adds a minimum cycle basis of the stream's side, or reports on it. */
#include "cmd/common/stages.h"
#include "lib/basis/search.h"

static void add_basis(job *j, document *doc)
{
    document result = *doc;
    result.basis[doc->side] = need_basis(j, doc, doc->side);
    if (result.basis[doc->side]->plane)
        result.plane[PRIMAL] = doc->plane[PRIMAL];
    write_document(j, &result);
}

static void put_cycles(job *j, document *doc, bool as_edges)
{
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    const pg_graph *const graph = graph_on(j->cx, doc, doc->side);
    pg_phase(j->cx, "trace");
    pg_tracer *const tracer = pg_tracer_of(j->cx, graph, basis);
    output *const out = begin_table(j);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        const pg_darts walk = pg_trace(j->cx, tracer, c);
        put_weight(out, basis->cycle[c].weight, doc->exponent);
        for (uint32_t i = 0; i < walk.count; i++) {
            put_char(out, '\t');
            if (as_edges)
                put_dart(out, walk.dart[i]);
            else
                put_vertex(out, doc, doc->side, graph->tail[walk.dart[i]]);
        }
        put_char(out, '\n');
    }
}

static void report_cycles(job *j, document *doc)
{
    put_cycles(j, doc, false);
}

static void report_cycle_edges(job *j, document *doc)
{
    put_cycles(j, doc, true);
}

static void report_weights(job *j, document *doc)
{
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    output *const out = begin_table(j);
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        put_weight_then(out, doc, basis->cycle[c].weight, '\n');
}

static void report_total(job *j, document *doc)
{
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    pg_weight total = 0;
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        total += basis->cycle[c].weight;
    put_weight_then(begin_line(j), doc, total, '\n');
}

static void report_triples(job *j, document *doc)
{
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    output *const out = begin_table(j);
    for (uint32_t c = 0; c < basis->cycle_count; c++) {
        put_weight_then(out, doc, basis->cycle[c].weight, '\t');
        put_vertex_then(out, doc, doc->side, basis->cycle[c].root, '\t');
        put_number(out, basis->cycle[c].edge + 1);
        put_char(out, '\n');
    }
}

static void report_trees(job *j, document *doc)
{
    const pg_basis *basis = need_basis(j, doc, doc->side);
    const pg_vertex *const tail = graph_on(j->cx, doc, doc->side)->tail;
    pg_phase(j->cx, "trace");
    basis = pg_basis_trees(j->cx, basis);
    pg_vertex *const root = PG_NEW(j->cx, pg_vertex, basis->step_count);
    output *const out = begin_table(j);
    for (uint32_t i = 0; i < basis->step_count; i++) {
        const pg_step step = basis->step[i];
        root[i] = step.previous == PG_NONE ? tail[step.dart] : root[step.previous];
        put_vertex_then(out, doc, doc->side, root[i], '\t');
        put_vertex_then(out, doc, doc->side, tail[step.dart ^ 1], '\t');
        put_vertex_then(out, doc, doc->side, tail[step.dart], '\t');
        put_number(out, step.dart / 2 + 1);
        put_char(out, '\n');
    }
}

static void report_regions(job *j, document *doc)
{
    if (!try_embedding(j, doc))
        graph_fail(j, PG_BAD_INPUT, "the graph is not planar, so it has no regions; try --cycles or --trees");
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    if (!basis->plane)
        graph_fail(j, PG_BAD_INPUT, "this basis has no regions; compute it with --method separator");
    uint32_t *const cycle_round = PG_NONES(j->cx, uint32_t, basis->plane->face_count);
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        cycle_round[basis->cycle[c].inner] = c;
    output *const out = begin_table(j);
    for (pg_face f = 0; f < basis->plane->face_count; f++) {
        if (cycle_round[f] == PG_NONE)
            continue;
        const pg_cycle *const cycle = &basis->cycle[cycle_round[f]];
        put_vertex_then(out, doc, other_side(doc->side), f, '\t');
        put_vertex_then(out, doc, other_side(doc->side), cycle->outer, '\t');
        put_weight_then(out, doc, cycle->weight, '\n');
    }
}

static void report_path_tree(job *j, document *doc)
{
    const pg_vertex root = vertex_named(j, doc, doc->side, given(j, "path-tree"));
    const pg_graph *const graph = graph_on(j->cx, doc, doc->side);
    pg_phase(j->cx, "search");
    const pg_network network = pg_network_of(j->cx, graph, NULL, NULL);
    pg_search search = pg_search_in(j->cx, &network);
    pg_search_all(&search, root);
    output *const out = begin_table(j);
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (v == root || search.node_of[v] == PG_NONE)
            continue;
        const pg_node *const node = &search.nodes.at[search.node_of[v]];
        put_vertex_then(out, doc, doc->side, v, '\t');
        put_vertex_then(out, doc, doc->side, search.nodes.at[node->parent].vertex, '\t');
        put_weight_then(out, doc, node->distance >> 32, '\n');
    }
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"cycles", NULL, "print each cycle's weight and vertices, lightest first", report_cycles},
        {"cycle-edges", NULL, "print each cycle's weight and signed edge numbers", report_cycle_edges},
        {"weights", NULL, "print each cycle's weight", report_weights},
        {"total", NULL, "print the sum of the cycles' weights", report_total},
        {"triples", NULL, "print each cycle's weight, root and closing edge", report_triples},
        {"trees", NULL, "print the roots' trees: root, vertex, parent, edge", report_trees},
        {"regions", NULL, "print the region tree: face, parent face, weight", report_regions},
        {"path-tree", "V", "print V's lex-shortest path tree: vertex, parent, distance", report_path_tree},
        METHOD_OPTION,
        {0},
    };
    static const tool pgmcb = {
        .name = "pgmcb",
        .operands = "[FILE]",
        .purpose = "Find a minimum cycle basis of a graph, and add it to the stream.",
        .example = "printf 'a b 1\\nb c 2\\nc a 0.5\\n' | pgmcb --cycles",
        .traits = READS | STREAMS | THREADED,
        .options = options,
        .start = check_method,
        .action = add_basis,
    };
    return run_tool(&pgmcb, argc, argv);
}
