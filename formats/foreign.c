/* Knows the formats that are not read by their signatures, so that none is mistaken for a table.
 *
 * A few signatures are sure, and the input is refused. The others could be a table's by chance, so a sound
 * table is read, with a warning. Most formats fail as tables, and their patterns are tried only then. */
#include "formats/format.h"
#include "formats/numbered/numbered.h"
#include "formats/table/layout.h"
#include "formats/table/table.h"

#include <regex.h>

/* The start of an input that is tried as a table, and what it has shown. */
typedef struct {
    reader *from;
    document *doc;
    text lines;       /* whole ones */
    sample rows;      /* of those */
    char start[8192]; /* for the patterns */
    const struct signature *found;
    bool neighbours; /* the rows may be adjacency lists */
} specimen;

/* Counts the carbons and multiple bonds of a molecule in SMILES, whose rings must close; -1 if it is none. */
static int molecule_size(text cell)
{
    const text word = take_word(&cell);
    int size = 0, rings = 0;
    for (size_t i = 0, bracket = 0; i < word.length; i++) {
        const char c = word.at[i];
        bracket = c == '[' || (bracket && word.at[i - 1] != ']');
        if (!bracket && !strchr(i == 0 ? "BCNOPSFIcnos" : "BCNOPSFIcnopslr0123456789()=#-+./\\%:*", c))
            return -1;
        size += lower_case(c) == 'c' || c == '=' || c == '#';
        rings ^= !bracket && is_digit(c) ? 1 << (c - '0') : 0;
    }
    return word.length > 0 && rings == 0 ? size : -1;
}

/* Nearly every row has a molecule. Where those repeat, or come in pairs, they are vertices. */
static bool is_smiles(const specimen *x)
{
    const size_t named = named_column(x->rows.row, text_of("smiles"));
    bool telling = named != NO_COLUMN; /* a header, or a molecule that is more than a code such as CO */
    const sample s = rows_after(x->rows, telling);
    size_t column = telling ? named : 0, molecules = 0, pairs = 0;
    for (const table_row *row = s.row; row < s.row + s.count; row++) {
        molecules += molecule_size(cell_at(row, column)) >= 0;
        pairs += molecule_size(cell_at(row, column == 0)) >= 0;
        telling |= cell_at(row, 0).length > 2 && molecule_size(cell_at(row, 0)) > 1;
    }
    return telling && 10 * molecules > 9 * s.count && 2 * pairs < s.count &&
           2 * distinct_values(s, column, column) > s.count && !names_ends(x->rows.row);
}

/* TGF has lines `vertex [label]`, each vertex once, then # alone, then edges between those vertices. */
static bool is_tgf(const specimen *x)
{
    names vertices = {0};
    name_table table = name_table_of(x->rows.cx, &vertices);
    text rest = x->lines, line;
    for (size_t count = 0; next_record_of(&rest, 0, &line) && !text_is(line, "#"); count++)
        if (line.at[0] == '#' || name_table_add(&table, &vertices, take_word(&line)) != count)
            return false;
    bool fits = next_record_of(&(text){rest.at, rest.length}, 0, &line);
    for (size_t k = 0; fits && (k % 2 || next_record_of(&rest, 0, &line)); k++)
        fits = name_table_find(&table, take_word(&line)) != PG_NONE;
    return fits;
}

static bool is_damaged_metis(const specimen *x)
{
    return resembles_metis(x->lines, input_is_all_read(x->from->in));
}

/* A square of numbers has zeros on its diagonal, or the same labels above it and to its left. */
static bool is_matrix(const specimen *x)
{
    const table_row *const top = x->rows.row;
    const sample s = rows_after(x->rows, top->count != x->rows.width || value_count(top, 0) < top->count);
    const bool left = s.count + 1 == s.width || !looks_numeric(cell_at(s.row, 0)) || !cell_at(top, 0).length;
    const size_t size = s.width - left;
    for (size_t i = 0; i < s.count; i++) {
        const text diagonal = cell_at(&s.row[i], left + i), label = cell_at(top, top->count - size + i);
        const bool labelled =
            left && s.row != top && value_count(&s.row[i], 1) > 0 && text_equal(cell_at(&s.row[i], 0), label);
        if (!labelled && (value_count(&s.row[i], left) != size || text_has_any(diagonal, "123456789")))
            return false;
    }
    return s.count > 2 && (s.full || !input_is_all_read(x->from->in) ? s.count <= size : s.count == size);
}

typedef struct signature {
    const char *name;
    enum { SURE, DOUBTFUL, AFTER_FAILURE } kind;
    const char *pattern; /* an extended regular expression */
    bool (*test)(const specimen *x);
} signature;

#define SPACE "[[:space:]]*"
#define LINE "[^\n]*\n"
#define TOP "^(" SPACE "[#%]" LINE ")*" SPACE
#define ANY_LINE "(^|\n)[ \t]*"
/* Two vertices, each in a comment above its neighbours, which have names of the same kind. */
#define LGL(name) "^(# " name "\r?\n(" name "( [0-9][0-9.e+-]*)?\r?\n)*){2}(#|" name "( [0-9.e+-]+)?\r?\n|$)"

static const signature signatures[] = {
    {"Pajek", SURE, TOP "(\\*network" LINE SPACE ")?\\*vertices[ \t]+[0-9]+[ \r\n]", NULL},
    {"JSON", SURE, "^" SPACE "(\\[" SPACE ")*\\{" SPACE "\"[^\"\t]*\"" SPACE ":", NULL},
    {"SMILES", SURE, NULL, is_smiles},
    {"LGL", DOUBTFUL, LGL("[0-9]+") "|" LGL("[^ \t\r\n,;#]*[a-z][^ \t\r\n,;]*"), NULL},
    {"TGF", DOUBTFUL, NULL, is_tgf},
    {"a damaged METIS graph, of which --from metis tells more", DOUBTFUL, NULL, is_damaged_metis},
    {"an adjacency matrix", DOUBTFUL, NULL, is_matrix},
    {"a list in brackets, of Python or JSON", DOUBTFUL, TOP "[[{]([^]}\t]*,[^\t]*$|\r?\n)", NULL},
    {"a list in brackets", AFTER_FAILURE, TOP "(\\([^()\n]*\\),?\r?\n|[[{]" SPACE "[[(])", NULL},
    {"DOT", AFTER_FAILURE, ANY_LINE "(strict +)?(di)?graph( +\"[^\"]*\"| +[^ \n{]+)?" SPACE "\\{", NULL},
    {"GML", AFTER_FAILURE, ANY_LINE "graph" SPACE "\\[(.*[[:space:]])?node" SPACE "\\[", NULL},
    {"LEMON's LGF", AFTER_FAILURE, ANY_LINE "@(nodes|arcs|edges)[[:space:]]", NULL},
    {"a mesh in PLY or STL", AFTER_FAILURE, "^ply\r?\nformat |^solid" LINE SPACE "facet ", NULL},
    {"SDF or another file of molecules", AFTER_FAILURE, "V[23]000 *\r?\n|\nM  END|@<TRIPOS>", NULL},
    {"TNTP", AFTER_FAILURE, ANY_LINE "<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>", NULL},
    {"a MATPOWER case", AFTER_FAILURE, ANY_LINE "(function +(mpc|\\[baseMVA)|mpc\\.[a-z]+ *=)", NULL},
    {"an EPANET network", AFTER_FAILURE, ANY_LINE "\\[(TITLE|JUNCTIONS|PIPES|RESERVOIRS)\\]", NULL},
    {"Pajek", AFTER_FAILURE, ANY_LINE "\\*(vertices|edges|arcs)", NULL},
    {"UCINET's DL", AFTER_FAILURE, "^dl[[:space:],]+(n|nr|format)[ =]", NULL},
    {"OFF without its keyword, which --from off reads", AFTER_FAILURE,
     TOP "([0-9]+[[:space:]]+){3}(-?[0-9]*\\.[0-9]+[[:space:]]+){3}", NULL},
    {"digraph6", AFTER_FAILURE, "^(>>digraph6<<|&[?-~]+\r?(\n|$))", NULL},
    {"DIMACS or PACE, for another problem", AFTER_FAILURE, "^(c" LINE ")*p +[a-z]+ +[0-9]+ +[0-9]+", NULL},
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

/* Compiling takes time, so patterns are tried only if the first character could start a match. Rows are not
 * tested if the user has named the ends or the graphs, and so knows what they are. */
static void examine(specimen *x)
{
    const input *const in = x->from->in;
    const read_options *const options = &x->from->options;
    memcpy(x->start, x->lines.at, PG_MIN(sizeof x->start - 1, x->lines.length));
    while (!input_is_all_read(in) && x->lines.length > 0 && x->lines.at[x->lines.length - 1] != '\n')
        x->lines.length--;
    const pg_mark mark = pg_take_mark(in->cx);
    const sample s = x->rows = sample_of(input_of_text(in->cx, in->name, x->lines), options, &(preamble){0});
    const bool open = options->end_column[0].length == 0 && options->graph_column.length == 0;
    const bool marked = strchr("[{*#%", x->start[strspn(x->start, " \t\r\n")]);
    for (const signature *f = signatures; f->kind != AFTER_FAILURE && !x->found; f++)
        x->found = (f->test ? open && f->test(x) : marked && matches(f->pattern, x->start)) ? f : NULL;
    /* Each vertex starts one row, which has a colon, any length, or a vertex where a weight would be. */
    x->neighbours = s.count > 1 && distinct_values(s, 0, 0) == s.count &&
                    (text_has_any(cell_at(s.row, 0), ":") || rows_of_width(s, s.width) + 1 < s.count ||
                     shares_values(s, 2, 0) || shares_values(s, 2, 1));
    pg_release(in->cx, mark);
}

bool is_surely_foreign(input *in)
{
    specimen x = {&(reader){.in = in}, .lines = input_peek(in, HEAD_SIZE)};
    examine(&x);
    return x.found && x.found->kind == SURE;
}

static void try_table(pg_context *cx, void *data)
{
    specimen *const x = data;
    examine(x);
    if (x->found && x->found->kind == SURE)
        pg_fail(cx, PG_BAD_INPUT, "%s", x->found->name);
    read_table(x->from, x->doc);
}

#define LOOKS_LIKE "this looks like %s; " CONVERSION_ADVICE ", or if it is a table, say --from edges"

void read_unrecognised(reader *from, text head, document *doc)
{
    pg_context *const cx = from->in->cx;
    specimen x = {from, doc, .lines = head};
    const pg_status status = pg_try(cx, try_table, &x);
    for (const signature *f = signatures; status == PG_BAD_INPUT && f->name && !x.found; f++)
        x.found = matches(f->pattern, x.start) ? f : NULL;
    if (status == PG_BAD_INPUT && x.found)
        pg_fail(cx, status, "%s: " LOOKS_LIKE, from->in->name, x.found->name);
    if (status == PG_BAD_INPUT && x.neighbours)
        pg_fail(cx, status, "%s; for adjacency lists, " CONVERSION_ADVICE, cx->message);
    if (status != PG_OK)
        pg_fail(cx, status, "%s", cx->message);
    if (x.found)
        file_warn(from->in, "it is read as a table, but " LOOKS_LIKE, x.found->name);
}
