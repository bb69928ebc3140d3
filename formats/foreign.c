/* Knows the formats that are not read by their signatures, so that none is mistaken for a table.
 *
 * Most such files fail as tables, so their patterns are tried only then, and can never turn a sound table
 * away. The few that can pass for tables have a test that runs beforehand. */
#include "formats/format.h"
#include "formats/numbered/numbered.h"
#include "formats/table/headings.h"
#include "formats/table/table.h"

#include <regex.h>

/* A format shows itself within so many bytes or lines, and the tests take more than linear time. */
enum { PATTERN_REACH = 4096, TESTED_LINES = 200 };

/* Takes the next line that is not empty and no comment. */
static bool take_record(text *lines, text *line)
{
    while (take_line(lines, line)) {
        *line = text_trimmed(*line);
        if (line->length > 0 && line->at[0] != '#' && line->at[0] != '%')
            return true;
    }
    return false;
}

static bool is_pajek(text lines, bool all)
{
    (void)all;
    text line, next;
    if (!take_record(&lines, &line) || line.at[0] != '*' || !take_record(&lines, &next))
        return false;
    const text word = take_word(&line);
    if (text_among(word, "*network"))
        return text_among(take_word(&next), "*vertices");
    /* A second number is the size of one side, unless a tab shows it to be an edge's weight. */
    return text_among(word, "*vertices") && looks_numeric(take_word(&line)) && !text_starts(line, "\t");
}

/* LGL has lines `# vertex`, each above lines `neighbour [weight]`. An edge list with comments has that shape
 * too, so it takes a sign besides: a comment that names an earlier neighbour, or a line that is unlike an
 * edge. */
static bool is_lgl(text lines, bool all)
{
    (void)all;
    text neighbour[TESTED_LINES], line;
    size_t vertices = 0, count = 0;
    bool named = false, unlike_edge = false;
    while (count < TESTED_LINES && take_line(&lines, &line)) {
        const text first = take_word(&line), second = take_word(&line);
        if (take_word(&line).length > 0)
            return false;
        if (text_is(first, "#") && second.length > 0) {
            vertices++;
            for (size_t i = 0; i < count; i++)
                named |= text_equal(neighbour[i], second);
        } else if (first.length > 0) {
            if (vertices == 0 || text_has_any(first, ",;#") || (second.length > 0 && !looks_numeric(second)))
                return false;
            neighbour[count++] = first;
            unlike_edge |= second.length == 0 || !looks_numeric(first) ||
                           text_has_any(second, ".") > text_has_any(first, ".");
        }
    }
    return named || (vertices > 1 && unlike_edge);
}

/* Every line starts with a molecule, and some molecule has a chain of carbons or a multiple bond. */
static bool is_smiles(text lines, bool all)
{
    (void)all;
    bool telling = false;
    text line;
    for (size_t count = 0; count < TESTED_LINES && take_record(&lines, &line); count++) {
        text word = take_word(&line);
        word = take_field(&word, ',');
        if (count == 0 && text_among(word, "smiles"))
            return true;
        size_t carbons = 0, depth = 0;
        for (size_t i = 0; i < word.length; i++) {
            depth += word.at[i] == '[';
            if (depth == 0 &&
                !strchr(i == 0 ? "BCNOPSFIcnos" : "BCNOPSFIcnopslr0123456789()=#-+./\\%:*", word.at[i]))
                return false;
            depth -= word.at[i] == ']';
            carbons += lower_case(word.at[i]) == 'c';
        }
        telling |= word.length > 2 && (carbons > 1 || text_has_any(word, "=#"));
    }
    return telling;
}

/* TGF has lines `vertex label`, then one with # alone, then edges between those vertices. */
static bool is_tgf(text lines, bool all)
{
    (void)all;
    uint64_t count = 0, number = 0;
    text line = {"", 0};
    bool labelled = false;
    for (; take_line(&lines, &line) && !text_is(line, "#"); count++) {
        if (!parse_count(take_word(&line), count + 1, &number) || number < count)
            return false;
        labelled |= !looks_numeric(take_word(&line));
    }
    return labelled && text_is(line, "#") && lines.length > 0;
}

/* An adjacency matrix is a square of numbers, with zeros on the diagonal. */
static bool is_adjacency_matrix(text lines, bool all)
{
    size_t count = 0, width = 0;
    for (text line; take_record(&lines, &line); count++) {
        const char separator = memchr(line.at, ',', line.length) ? ',' : 0;
        size_t cells = 0;
        for (decimal entry; line.length > 0; cells++) {
            const text cell = separator ? text_trimmed(take_field(&line, separator)) : take_word(&line);
            if (parse_decimal(cell, &entry) != NUMBER_OK || (cells == count && entry.digits > 0))
                return false;
        }
        if (cells <= count || (count > 0 && cells != width))
            return false;
        width = cells;
    }
    return width > 2 && (count == width || (!all && count > 1));
}

typedef struct {
    const char *name;
    bool (*test)(text lines, bool all);
    const char *pattern; /* an extended regular expression, for the text after the comments at the top */
    const char *advice;
} signature;

#define SPACE "[[:space:]]*"
#define LINE "[^\n]*\n"
#define ANY_LINE "(^|\n)[ \t]*"
#define THROUGH "pipe it through "
#define BONDS "write the two atoms of each bond as a row, as from RDKit's GetBonds"

static const signature signatures[] = {
    {"Pajek", is_pajek, "^\\*(vertices|network|edges|arcs)",
     THROUGH
     "awk '{ sub(/\\r/, \"\") } /^\\*/ { e = tolower($1) ~ /edges|arcs/; l = tolower($1) ~ /list/; next } "
     "!e || /^%/ || NF < 2 { next } l { for (i = 2; i <= NF; i++) print $1, $i, 1; next } "
     "{ print $1, $2, ($3 ~ /^[0-9.]/ ? $3 : 1) }'"},
    {"LGL", is_lgl, NULL, THROUGH "awk '$1 == \"#\" { sub(/\\r/, \"\"); v = $2; next } NF { print v, $0 }'"},
    {"SMILES", is_smiles, NULL, BONDS},
    {"TGF", is_tgf, NULL, THROUGH "awk 'e { print $1, $2 } /^#/ { e = 1 }'"},
    {"a METIS graph, perhaps damaged", resembles_metis, NULL, "--from metis reads it or says what is wrong"},
    {"an adjacency matrix", is_adjacency_matrix, NULL,
     THROUGH
     "awk '/^#/ || !NF { next } { gsub(/[,\\r]/, \" \"); r++; for (i = 1; i <= NF; i++) if ($i != 0) print r, i, $i }'"},
    {"GML", NULL,
     ANY_LINE "graph" SPACE "\\["
              "(.*[[:space:]])?node" SPACE "\\[",
     "convert it to GraphML, as NetworkX's read_gml and write_graphml do"},
    {"DOT", NULL, "^(/[*/].*\n)?(strict +)?(di)?graph([[:space:]]+(\"[^\"]*\"|[^[:space:]{]+))?" SPACE "\\{",
     "if the weights are not labels, " THROUGH
     "gvpr 'E { string w; w = hasAttr($, \"weight\") ? aget($, \"weight\") : \"\"; "
     "printf(\"%s\\t%s\\t%s\\n\", tail.name, head.name, w == \"\" ? \"1\" : w) }'"},
    {"PLY", NULL, "^ply\r?\nformat ",
     "write the two vertices of each edge as a row, as from trimesh's edges_unique"},
    {"SDF or a molfile", NULL, "V[23]000 *\r?\n|\nM  END", BONDS},
    {"TNTP", NULL, ANY_LINE "<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>",
     "for the capacities, " THROUGH "awk '$1 ~ /^[0-9]+$/ { print $1, $2, $3 }'"},
    {"a MATPOWER case", NULL, "^function +(mpc|\\[baseMVA)|" ANY_LINE "mpc\\.(version|bus|branch) *=",
     "for the branches in service, " THROUGH
     "awk '/^ *(mpc\\.)?branch *=/ { b = 1; next } /]/ { b = 0 } b && $1 !~ /%/ && $11 + 0 { print $1, $2 }'"},
    {"an EPANET network", NULL, ANY_LINE "\\[(TITLE|JUNCTIONS|PIPES|RESERVOIRS)\\]",
     THROUGH
     "awk '/^ *\\[/ { s = toupper($1) ~ /PIPES|PUMPS|VALVES/; next } s && NF > 2 && $1 !~ /^;/ { print $2, $3 }'"},
    {"JSON", NULL, "^(\\[" SPACE ")?\\{" SPACE "\"",
     "if it has links with a source and a target, " THROUGH
     "jq -r '.. | objects | select(has(\"source\")) | [.source, .target, .weight // .value // 1] | @csv'"},
    {"a list in brackets, as Python or JSON writes it", NULL, "^[[{]" SPACE "[[(]|^\\([^()\n]*\\),?\r?\n",
     "if it lists edges, " THROUGH
     "tr -d '\\n' | tr '])' '\\n\\n' | sed \"s/^[][({ ,]*//; s/}$//; s/'/\\\"/g\""},
    {"digraph6", NULL, "^(>>digraph6<<|&[?-~]+\r?(\n|$))", THROUGH "underlyingg"},
    {"a DIMACS or PACE problem of another kind", NULL, "^(c" LINE ")*p +[a-z]+ +[0-9]+ +[0-9]+",
     "for its edges without weights, " THROUGH
     "awk '$1 ~ /^[ae]$/ { print $2, $3 } $1 ~ /^[0-9]+$/ { print $1, $2 }'"},
    {0},
};

static bool matches(const char *pattern, const char *start)
{
    regex_t compiled;
    if (!pattern || regcomp(&compiled, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0)
        return false;
    const bool found = regexec(&compiled, start, 0, NULL, 0) == 0;
    regfree(&compiled);
    return found;
}

typedef struct {
    reader *from;
    document *doc;
} table_attempt;

static void try_table(pg_context *cx, void *data)
{
    (void)cx;
    read_table(((table_attempt *)data)->from, ((table_attempt *)data)->doc);
}

void read_unrecognised(reader *from, text lines, document *doc)
{
    input *const in = from->in;
    text rest = lines, first = lines;
    const bool all = input_is_all_read(in);
    char start[PATTERN_REACH] = "";
    if (take_record(&rest, &first))
        memcpy(start, first.at, PG_MIN(sizeof start - 1, (size_t)(lines.at + lines.length - first.at)));
    while (!all && lines.length > 0 && lines.at[lines.length - 1] != '\n')
        lines.length--;
    const signature *s = signatures;
    while (s->name && !(s->test && s->test(lines, all)))
        s++;

    const pg_status status =
        s->test == is_pajek ? PG_BAD_INPUT : pg_try(in->cx, try_table, &(table_attempt){from, doc});
    if (status == PG_OK && s->name)
        file_warn(in, "this is read as a table, which --from edges confirms, but it looks like %s; if so, %s",
                  s->name, s->advice);
    if (status == PG_OK)
        return;
    if (!s->name)
        for (s = signatures; s->name && !matches(s->pattern, start);)
            s++;
    if (status != PG_BAD_INPUT || !s->name)
        pg_fail(in->cx, status, "%s", in->cx->message);
    pg_fail(in->cx, status, "%s: this looks like %s; if it is a table, say --from edges; otherwise, %s",
            in->name, s->name, s->advice);
}
