/* pgmcb: adds a minimum cycle basis of the graph, or after pgdual of its dual, or reports on it. */
#include "cmd/common/stages.h"
#include "cmd/common/weight_options.h"
#include "lib/general_basis/general_basis.h"
#include "lib/paths/paths.h"

#include <inttypes.h>

/* The copy is taken first, so the stream gains only the basis, and the embedding if its regions need that. */
static void add_basis(job *j, document *doc)
{
    document result = *doc;
    result.basis[doc->side] = need_basis(j, doc, doc->side);
    if (result.basis[doc->side]->plane)
        result.plane[PRIMAL] = doc->plane[PRIMAL];
    write_document(j, &result);
}

typedef struct {
    output *out;
    const document *doc;
    const pg_vertex *tail; /* per dart; NULL to print edges in place of vertices */
} cycle_table;

static cycle_table begin_cycles(job *j, document *doc)
{
    const bool as_edges = given(j, "cycle-edges") || given(j, "relevant-edges");
    const pg_vertex *const tail = as_edges ? NULL : graph_on(j->cx, doc, doc->side)->tail;
    return (cycle_table){begin_table(j), doc, tail};
}

static void put_cycle(void *data, pg_weight weight, pg_darts walk)
{
    const cycle_table *const table = data;
    output *const out = table->out;
    const document *const doc = table->doc;
    put_weight(out, weight, doc->exponent);
    for (uint32_t i = 0; i < walk.count; i++) {
        put_char(out, '\t');
        if (table->tail)
            put_vertex(out, doc, doc->side, table->tail[walk.dart[i]]);
        else
            put_signed_edge(out, doc, walk.dart[i]);
    }
    put_char(out, '\n');
}

static pg_tracer *need_tracer(job *j, document *doc)
{
    const pg_basis *const basis = need_basis(j, doc, doc->side);
    const pg_graph *const graph = graph_on(j->cx, doc, doc->side);
    pg_phase(j->cx, "trace");
    return pg_tracer_of(j->cx, graph, basis);
}

static void report_cycles(job *j, document *doc)
{
    pg_tracer *const tracer = need_tracer(j, doc);
    const pg_basis *const basis = doc->basis[doc->side];
    cycle_table table = begin_cycles(j, doc);
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        put_cycle(&table, basis->cycle[c].weight, pg_trace(j->cx, tracer, c));
}

/* Matrix Market has the number of entries first, so the cycles are traced twice. */
static void report_matrix(job *j, document *doc)
{
    pg_tracer *const tracer = need_tracer(j, doc);
    const uint32_t rows = doc->basis[doc->side]->cycle_count;
    uint64_t entries = 0;
    for (uint32_t c = 0; c < rows; c++)
        entries += pg_trace(j->cx, tracer, c).count;
    output *const out = begin_table(j);
    put_string(out, "%%MatrixMarket matrix coordinate integer general\n");
    for (pg_edge e = 0; e < doc->edge_ids.end.count; e++) {
        put_format(out, "%% column %u\t", e + 1);
        put_edge(out, doc, e);
        put_char(out, '\n');
    }
    put_format(out, "%u %u %" PRIu64 "\n", rows, doc->graph.edge_count, entries);
    for (uint32_t c = 0; c < rows; c++) {
        const pg_darts walk = pg_trace(j->cx, tracer, c);
        for (uint32_t i = 0; i < walk.count; i++) {
            put_number(out, c + 1);
            put_char(out, ' ');
            put_number(out, walk.dart[i] / 2 + 1);
            put_string(out, walk.dart[i] % 2 == 0 ? " 1\n" : " -1\n");
        }
    }
}

/* The default limit on relevant cycles grows with the basis, so that no graph is refused just for being
 * large. */
enum { LEAST_LIMIT = 1000000, LIMIT_PER_BASIS_CYCLE = 10 };

static uint64_t given_limit(const job *j, uint64_t basis_size)
{
    return given_number(j, "max-cycles", 0, UINT64_MAX,
                        PG_MAX(LEAST_LIMIT, LIMIT_PER_BASIS_CYCLE * basis_size));
}

static const pg_families *find_relevant(job *j, document *doc, bool to_list, pg_weight *count)
{
    for (pg_edge e = 0; e < doc->graph.edge_count; e++)
        if (doc->graph.weight[e] == 0)
            graph_fail(j, PG_BAD_INPUT,
                       "edge %u weighs 0, and relevant cycles need positive weights; give it a small one, or "
                       "use --unweighted",
                       e + 1);
    const pg_weight max_weight = given_max_weight(j, doc);
    const pg_basis *const basis = need_basis_up_to(j, doc, doc->side, &max_weight);
    const pg_graph *const graph = graph_on(j->cx, doc, doc->side);
    pg_phase(j->cx, "relevant cycles");
    announce("finding the relevant cycles");
    const uint32_t basis_size = graph->edge_count + pg_count_components(j->cx, graph) - graph->vertex_count;
    const uint64_t limit = to_list ? given_limit(j, basis_size) : 0;
    const pg_families *const families = pg_relevant_cycles(j->cx, graph, basis, max_weight, limit, count);
    if (to_list && !families) {
        char digits[MOST_DIGITS];
        graph_fail(j, PG_BAD_INPUT,
                   "there are %s%.*s relevant cycles, and the limit is %" PRIu64
                   "; raise it with --max-cycles, or ask for fewer with --max-weight",
                   *count == PG_MANY ? "at least " : "", (int)format_digits(digits, *count), digits, limit);
    }
    return families;
}

static void report_relevant(job *j, document *doc)
{
    pg_weight count;
    const pg_families *const families = find_relevant(j, doc, true, &count);
    cycle_table table = begin_cycles(j, doc);
    pg_visit_cycles(families, put_cycle, &table);
}

static void report_relevant_count(job *j, document *doc)
{
    pg_weight count;
    find_relevant(j, doc, false, &count);
    if (count == PG_MANY)
        graph_fail(j, PG_BAD_INPUT, "the count of relevant cycles does not fit in 128 bits");
    output *const out = begin_line(j);
    put_number(out, count);
    put_char(out, '\n');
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
        put_edge(out, doc, basis->cycle[c].edge);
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
        put_edge(out, doc, step.dart / 2);
        put_char(out, '\n');
    }
}

static void report_regions(job *j, document *doc)
{
    if (!try_faces(j, doc))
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
    const pg_network network = pg_network_of(j->cx, graph, NULL);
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

static void start(job *j)
{
    check_method(j);
    if (given(j, "matrix") && given(j, "label"))
        usage_fail(j, "--matrix and --label exclude each other");
    given_limit(j, 0);
    not_used_yet(j, "max-cycles", "without --relevant or --relevant-edges");
    if (given(j, "max-weight")) {
        given_weight(j, "max-weight");
        if (!j->report ||
            (j->report->report != report_relevant && j->report->report != report_relevant_count))
            usage_fail(j, "--max-weight needs --relevant, --relevant-edges or --relevant-count");
    }
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"cycles", NULL, "print each cycle's weight and vertices, lightest first", report_cycles},
        {"cycle-edges", NULL, "print each cycle's weight and signed edge numbers", report_cycles},
        {"matrix", NULL, "print the signed matrix of cycles by edges, in Matrix Market", report_matrix},
        {"weights", NULL, "print each cycle's weight", report_weights},
        {"total", NULL, "print the sum of the cycles' weights", report_total},
        {"triples", NULL, "print each cycle's weight, root and closing edge", report_triples},
        {"trees", NULL, "print the roots' trees: root, vertex, parent, edge", report_trees},
        {"regions", NULL, "print the region tree: face, parent face, weight", report_regions},
        {"path-tree", "V", "print V's lex-shortest path tree: vertex, parent, distance", report_path_tree},
        {"relevant", NULL, "as --cycles, for every cycle that is in some minimum basis", report_relevant},
        {"relevant-edges", NULL, "the same as --cycle-edges prints them", report_relevant},
        {"relevant-count", NULL, "print how many they are", report_relevant_count},
        {"max-weight", "W", "with those three: only the cycles that weigh at most W", NULL},
        {"max-cycles", "N", "refuse more relevant cycles than N (default: a million or more)", NULL},
        METHOD_OPTION,
        {0},
    };
    static const tool pgmcb = {
        .name = "pgmcb",
        .operands = "[FILE]",
        .purpose = "Find a minimum cycle basis of a graph, and add it to the stream.",
        .example = "printf 'a b 1\\nb c 2\\nc a 0.5\\n' | pgmcb --cycles",
        .traits = READS | REPORTS | STREAMS | THREADED,
        .options = options,
        .start = start,
        .action = add_basis,
    };
    return run_tool(&pgmcb, argc, argv);
}
