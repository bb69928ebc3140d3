/* pgcheck: verifies each section of a stream, whoever made it. */
#include "cmd/common/watch.h"
#include "cmd/pgcheck/checks.h"
#include "formats/stream/section.h"

enum { DEFAULT_SEED = 1 };

static bool has_section(const document *doc, const section_kind *kind)
{
    const pg_basis *const basis = doc->basis[kind->side];
    switch (kind->content) {
    case EMBEDDING:
        return doc->plane[PRIMAL];
    case DUAL_SIDE:
        return doc->side == DUAL;
    case SEPARATORS:
        return doc->separators[kind->side];
    case REGIONS:
        return basis && basis->plane;
    case TREES:
        return basis && !basis->plane;
    case CUT_TREE:
        return doc->cut_tree;
    default:
        return true;
    }
}

/* Writes a line for each section of unknown name, which its first line has after the word "section". */
static void put_foreign(output *out, const document *doc, const char *verdict)
{
    for (size_t i = 0; i < doc->foreign.count; i++) {
        text rest = doc->foreign.at[i], line = {0};
        take_line(&rest, &line);
        take_word(&line);
        put_name(out, text_trimmed(line));
        put_string(out, verdict);
    }
}

static void check_section(judge *j, const section_kind *kind, pg_plane sides[2])
{
    const pg_plane *const plane = &sides[kind->side];
    const pg_basis *const basis = j->doc->basis[kind->side];
    if (kind->content == EMBEDDING) {
        check_embedding(j, sides);
        return;
    }
    const pg_mark mark = pg_take_mark(j->cx);
    if (kind->content == SEPARATORS) {
        check_separators(j, plane, j->doc->separators[kind->side]);
    } else if (kind->content == REGIONS) {
        check_regions(j, plane, basis);
    } else if (kind->content == TREES) {
        check_trees(j, &plane->graph, basis);
        check_span(j, &plane->graph, basis);
    } else if (kind->content == CUT_TREE) {
        check_cut_tree(j, &plane->graph, j->doc->cut_tree);
    } else {
        proved(j, "it is well formed");
    }
    pg_release(j->cx, mark);
}

static uint64_t given_seed(const job *work)
{
    return given_number(work, "seed", 0, UINT64_MAX, DEFAULT_SEED);
}

static void check(job *work, document *doc)
{
    judge j = {.cx = work->cx, .job = work, .doc = doc, .full = given(work, "full")};
    j.seed = j.full ? DEFAULT_SEED : given_seed(work);
    pg_plane sides[2] = {{.graph = doc->graph}};
    begin_table(work);
    announce("checking the sections");
    for (const section_kind *kind = section_kinds; kind->name; kind++) {
        if (!has_section(doc, kind))
            continue;
        j.section = kind->name;
        j.side = kind->side;
        pg_phase(j.cx, kind->name);
        check_section(&j, kind, sides);
    }
    j.section = work->reader->kept_stale;
    if (j.section)
        refute(&j, "its stamp is stale, so the other tools drop it; remove the stamp, or make it again");
    put_foreign(work->out, doc, "\tunchecked\tits name is unknown\n");
}

static void put_fact(output *out, const section_kind *kind, const char *what, pg_weight value, int exponent)
{
    put_format(out, "%s\t%s\t", kind->name, what);
    put_weight(out, value, exponent);
    put_char(out, '\n');
}

static void summarise(job *work, const document *doc, const section_kind *kind)
{
    output *const out = work->out;
    const pg_separators *const tree = doc->separators[kind->side];
    const pg_basis *const basis = doc->basis[kind->side];
    pg_weight total = 0;
    if (kind->content == GRAPH) {
        put_fact(out, kind, "vertices", doc->graph.vertex_count, 0);
        put_fact(out, kind, "points", doc->point ? doc->graph.vertex_count : 0, 0);
        put_fact(out, kind, "edges", doc->graph.edge_count, 0);
        put_fact(out, kind, "components", count_components(work->cx, &doc->graph), 0);
        for (pg_edge e = 0; e < doc->graph.edge_count; e++)
            total += doc->graph.weight[e];
    } else if (kind->content == EMBEDDING || kind->content == DUAL_SIDE) {
        put_fact(out, kind, kind->side == DUAL ? "vertices" : "faces", doc->plane[PRIMAL]->face_count, 0);
        return;
    } else if (kind->content == SEPARATORS) {
        const pg_piece *const top = &tree->piece[tree->piece_count - 1];
        put_fact(out, kind, "pieces", tree->piece_count, 0);
        put_fact(out, kind, "top", top->end - (top > tree->piece ? top[-1].end : 0), 0);
        return;
    } else if (kind->content == CUT_TREE) {
        for (pg_vertex v = 0; v < doc->graph.vertex_count; v++)
            total += doc->cut_tree->weight[v];
    } else {
        put_fact(out, kind, "cycles", basis->cycle_count, 0);
        for (uint32_t c = 0; c < basis->cycle_count; c++)
            total += basis->cycle[c].weight;
    }
    put_fact(out, kind, "weight", total, doc->exponent);
}

static void report_summary(job *work, document *doc)
{
    output *const out = begin_table(work);
    for (const section_kind *kind = section_kinds; kind->name; kind++)
        if (has_section(doc, kind))
            summarise(work, doc, kind);
    put_foreign(out, doc, "\tunknown\t1\n");
}

static void start(job *work)
{
    given_seed(work);
    not_used_yet(work, "seed", "where nothing is sampled");
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"full", NULL, "prove every claim, however long that takes", NULL},
        {"seed", "SEED", "draw the samples from SEED (default: 1)", NULL},
        {"summary", NULL, "print what the stream holds, in place of checking it", report_summary},
        {0},
    };
    static const tool pgcheck = {
        .name = "pgcheck",
        .operands = "[FILE]",
        .purpose = "Verify each section of a stream, and say what is proved and what only sampled.",
        .example = "pggomoryhu graph.txt | pgcheck --full",
        .traits = READS | JUDGES,
        .options = options,
        .start = start,
        .action = check,
    };
    return run_tool(&pgcheck, argc, argv);
}
