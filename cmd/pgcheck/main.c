/* pgcheck: verifies each section of a stream, whoever made it. */
#include "cmd/pgcheck/pgcheck.h"
#include "formats/stream/stream.h"

enum { DEFAULT_SEED = 1 };

static void put_fact(const checker *c, const char *what, pg_weight value, int exponent)
{
    put_format(c->job->out, "%s\t%s\t", c->section, what);
    put_weight(c->job->out, value, exponent);
    put_char(c->job->out, '\n');
}

static void put_total_weight(const checker *c, const record_table *t)
{
    const record_field *const weight = weight_field(t->kind);
    pg_weight total = 0;
    for (uint32_t record = 0; record < t->count; record++)
        total += *(const pg_weight *)value_at(t, weight, record);
    put_fact(c, "weight", total, c->doc->exponent);
}

/* Here and in check_section, `word` is the first word of the section's name. */
static void summarise(const checker *c, const section *s, text word)
{
    const document *const doc = c->doc;
    if (text_is(word, "graph")) {
        put_fact(c, "vertices", doc->graph.vertex_count, 0);
        put_fact(c, "points", s->tables[0].count, 0);
        put_fact(c, "edges", doc->graph.edge_count, 0);
        put_fact(c, "components", pg_count_components(c->cx, &doc->graph), 0);
    } else if (text_among(word, "embedding|side")) {
        put_fact(c, c->side == DUAL ? "vertices" : "faces", vertex_count_on(doc, DUAL), 0);
    } else if (text_is(word, "separators")) {
        const pg_separators *const tree = doc->separators[c->side];
        const uint32_t top = tree->piece_count - 1;
        put_fact(c, "pieces", tree->piece_count, 0);
        put_fact(c, "top", tree->piece[top].end - (top > 0 ? tree->piece[top - 1].end : 0), 0);
    } else if (text_is(word, "basis")) {
        put_fact(c, "cycles", s->tables[0].count, 0);
    } else if (text_is(word, "graph-name")) {
        put_format(c->job->out, "%s\tname\t", c->section);
        put_name(c->job->out, name_of(s->names, 0));
        put_char(c->job->out, '\n');
    } else if (s->names) {
        put_format(c->job->out, "%s\t%ss\t%zu\n", c->section, s->kind->name_tag, s->names->end.count);
    }
    for (const record_table *t = s->tables; t->kind; t++)
        if (weight_field(t->kind))
            put_total_weight(c, t);
}

/* The embedding and the sections of names need no check here: the reader has verified all that they claim. */
static void check_section(checker *c, text word)
{
    pg_phase(c->cx, c->section);
    /* This may add the dual to the document, so it must come before the mark. */
    c->graph = graph_on(c->cx, c->doc, c->side);
    const pg_mark mark = pg_take_mark(c->cx);
    if (text_is(word, "separators")) {
        announce("checking the separators");
        check_separators(c);
    } else if (text_is(word, "basis")) {
        const pg_basis *const basis = c->doc->basis[c->side];
        announce("checking the basis");
        (basis->plane ? check_regions : check_trees)(c, basis);
    } else if (text_is(word, "cut-tree")) {
        announce("checking the cut tree");
        check_cut_tree(c);
    } else {
        report_proved(c, text_is(word, "embedding") ? "the faces meet Euler's formula" : "it is well formed");
    }
    pg_release(c->cx, mark);
}

static void examine_sections(checker *c, bool summary)
{
    output *const out = begin_table(c->job);
    for (const section_kind *kind = section_kinds; kind->name; kind++) {
        section s;
        /* Shapes and corners count as a part of the graph, so they add no rows to its report. */
        if (text_among(text_of(kind->name), "shapes|mesh") || !section_of(c->cx, c->doc, kind, &s))
            continue;
        c->section = kind->name;
        c->side = kind->side;
        const text word = {kind->name, strcspn(kind->name, " ")};
        if (summary)
            summarise(c, &s, word);
        else
            check_section(c, word);
    }
    c->section = c->job->reader->kept_stale;
    if (c->section)
        refute(c, "its stamp is stale, so the other tools drop it; remove the stamp, or make it again");
    for (size_t i = 0; i < c->doc->foreign.count; i++) {
        text lines = c->doc->foreign.at[i], line = take_field(&lines, '\n');
        take_word(&line); /* "section" */
        put_name(out, text_trimmed(line));
        put_string(out, summary ? "\tunknown\t1\n" : "\tunchecked\tits name is unknown\n");
    }
}

static uint64_t given_seed(const job *j)
{
    return given_number(j, "seed", 0, UINT64_MAX, DEFAULT_SEED);
}

static void check(job *j, document *doc)
{
    checker c = {.cx = j->cx, .job = j, .doc = doc, .full = given(j, "full")};
    c.seed = c.full ? DEFAULT_SEED : given_seed(j);
    examine_sections(&c, false);
}

static void report_summary(job *j, document *doc)
{
    examine_sections(&(checker){.cx = j->cx, .job = j, .doc = doc}, true);
}

static void start(job *j)
{
    given_seed(j);
    not_used_yet(j, "seed", "where nothing is sampled");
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
