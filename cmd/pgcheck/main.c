/* pgcheck: verifies each section of a stream, whoever made it. */
#include "cmd/pgcheck/checks.h"
#include "formats/stream/section.h"

enum { DEFAULT_SEED = 1 };

static void put_fact(const judge *j, const char *what, pg_weight value, int exponent)
{
    put_format(j->job->out, "%s\t%s\t", j->section, what);
    put_weight(j->job->out, value, exponent);
    put_char(j->job->out, '\n');
}

static pg_weight sum_of(const pg_weight *weight, uint32_t count)
{
    pg_weight total = 0;
    for (uint32_t i = 0; i < count; i++)
        total += weight[i];
    return total;
}

static void summarise_graph(judge *j)
{
    const pg_graph *const graph = &j->doc->graph;
    put_fact(j, "vertices", graph->vertex_count, 0);
    put_fact(j, "points", j->doc->point ? graph->vertex_count : 0, 0);
    put_fact(j, "edges", graph->edge_count, 0);
    put_fact(j, "components", count_components(j->cx, graph), 0);
    put_fact(j, "weight", sum_of(graph->weight, graph->edge_count), j->doc->exponent);
}

static void summarise_faces(judge *j)
{
    put_fact(j, j->side == DUAL ? "vertices" : "faces", j->doc->plane[PRIMAL]->face_count, 0);
}

static void summarise_separators(judge *j)
{
    const pg_separators *const tree = j->doc->separators[j->side];
    const pg_piece *const top = &tree->piece[tree->piece_count - 1];
    put_fact(j, "pieces", tree->piece_count, 0);
    put_fact(j, "top", top->end - (top > tree->piece ? top[-1].end : 0), 0);
}

static void summarise_basis(judge *j)
{
    const pg_basis *const basis = j->doc->basis[j->side];
    pg_weight total = 0;
    for (uint32_t c = 0; c < basis->cycle_count; c++)
        total += basis->cycle[c].weight;
    put_fact(j, "cycles", basis->cycle_count, 0);
    put_fact(j, "weight", total, j->doc->exponent);
}

static void summarise_cut_tree(judge *j)
{
    put_fact(j, "weight", sum_of(j->doc->cut_tree->weight, j->doc->graph.vertex_count), j->doc->exponent);
}

static void summarise_title(judge *j)
{
    put_format(j->job->out, "%s\tname\t", j->section);
    put_name(j->job->out, name_of(&j->doc->title, 0));
    put_char(j->job->out, '\n');
}

static void summarise_edge_ids(judge *j)
{
    put_fact(j, "ids", j->doc->edge_ids.end.count, 0);
}

static void summarise_picture(judge *j)
{
    put_fact(j, "rows", j->doc->picture.end.count, 0);
}

/* For a section that claims no more than loading has checked. */
static void check_form(judge *j)
{
    proved(j, "it is well formed");
}

/* The proofs stand apart from section_kinds, which every tool links. */
static const struct examiner {
    const char *name;
    void (*check)(judge *j), (*summarise)(judge *j);
} examiners[] = {
    {"graph", check_form, summarise_graph},
    {"embedding", check_embedding, summarise_faces},
    {"side dual", check_form, summarise_faces},
    {"separators primal", check_separators, summarise_separators},
    {"separators dual", check_separators, summarise_separators},
    {"basis primal regions", check_regions, summarise_basis},
    {"basis primal trees", check_trees, summarise_basis},
    {"basis dual regions", check_regions, summarise_basis},
    {"basis dual trees", check_trees, summarise_basis},
    {"cut-tree", check_cut_tree, summarise_cut_tree},
    {"graph-name", check_form, summarise_title},
    {"edge-ids", check_form, summarise_edge_ids},
    {"picture", check_form, summarise_picture},
    {0},
};

/* A section without an examiner is reported as one of unknown name is. */
static void examine_sections(judge *j, bool summary)
{
    output *const out = j->job->out;
    const char *const unknown = summary ? "\tunknown\t1\n" : "\tunchecked\tits name is unknown\n";
    for (const section_kind *kind = section_kinds; kind->name; kind++) {
        if (!section_of(j->cx, j->doc, kind, &(section){0}))
            continue;
        const struct examiner *e = examiners;
        while (e->name && strcmp(e->name, kind->name) != 0)
            e++;
        const pg_mark mark = pg_take_mark(j->cx);
        j->section = kind->name;
        j->side = kind->side;
        pg_phase(j->cx, summary ? PHASE_WRITE : kind->name);
        if (e->name)
            (summary ? e->summarise : e->check)(j);
        else
            put_format(out, "%s%s", kind->name, unknown);
        pg_release(j->cx, mark);
    }
    j->section = j->job->reader->kept_stale;
    if (j->section)
        refute(j, "its stamp is stale, so the other tools drop it; remove the stamp, or make it again");
    for (size_t i = 0; i < j->doc->foreign.count; i++) {
        text rest = j->doc->foreign.at[i], line = {0};
        take_line(&rest, &line);
        take_word(&line); /* "section" */
        put_name(out, text_trimmed(line));
        put_string(out, unknown);
    }
}

static uint64_t given_seed(const job *work)
{
    return given_number(work, "seed", 0, UINT64_MAX, DEFAULT_SEED);
}

static void check(job *work, document *doc)
{
    judge j = {.cx = work->cx, .job = work, .doc = doc, .full = given(work, "full")};
    j.seed = j.full ? DEFAULT_SEED : given_seed(work);
    j.sides[PRIMAL].graph = doc->graph;
    begin_table(work);
    announce("checking the sections");
    if (doc->plane[PRIMAL])
        trace_faces(&j);
    examine_sections(&j, false);
}

static void report_summary(job *work, document *doc)
{
    begin_table(work);
    examine_sections(&(judge){.cx = work->cx, .job = work, .doc = doc}, true);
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
        .traits = READS | REPORTS | JUDGES,
        .options = options,
        .start = start,
        .action = check,
    };
    return run_tool(&pgcheck, argc, argv);
}
