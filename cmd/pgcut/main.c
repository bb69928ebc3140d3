/* pgcut: reports on one minimum cut, on every light cut, or on the cuts of the cut tree. */
#include "cmd/pgcut/pgcut.h"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

static bool exists(const char *path)
{
    struct stat file;
    return strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISDIR(file.st_mode));
}

/* Whether standard input is a terminal, or ends at once. Takes nothing from it. */
static bool nothing_is_fed(void)
{
    struct stat file;
    if (fstat(STDIN_FILENO, &file) != 0 || S_ISCHR(file.st_mode))
        return true;
    struct pollfd pipe = {STDIN_FILENO, POLLIN, 0};
    return S_ISREG(file.st_mode) ? file.st_size == 0 : poll(&pipe, 1, -1) == 1 && !(pipe.revents & POLLIN);
}

/* Takes the operands S and T. A common mistake is to put the file in the place of a vertex, and the message
 * then shows what was meant. But a vertex may share its name with a file, so a command is refused only if it
 * would otherwise have no graph to read. */
static void take_two_vertices(job *j)
{
    const char *const *const word = j->operands.at;
    const size_t count = j->operands.count;
    for (size_t i = 0; i < 2 && count >= 2; i++) {
        if (strcmp(word[i], "-") == 0 || !exists(word[i]))
            continue;
        const shown_text file = shown(text_of(word[i])), vertex = shown(text_of(word[1 - i]));
        if (count == 3 && !exists(word[2]))
            usage_fail(j, "the file goes last, as in: pgcut %s %s %s", vertex.string,
                       shown(text_of(word[2])).string, file.string);
        if (count == 2 && nothing_is_fed())
            usage_fail(j, "'%s' is a file, so a second vertex is missing, as in: pgcut %s T %s", file.string,
                       vertex.string, file.string);
    }
    if (count < 2 && given(j, "every"))
        usage_fail(j, "--every needs two vertices, --sources and --sinks, --global or --max-weight");
    if (count < 2)
        usage_fail(j,
                   "name two vertices, or give --sources and --sinks, --global, --pairs, --all or --classes");
    j->operands_taken = 2;
}

static bool is_report(const job *j, graph_action *report)
{
    return j->report && j->report->report == report;
}

static void check_every(job *j)
{
    if (given(j, "max-weight")) {
        given_weight(j, "max-weight");
        if (!is_report(j, report_every))
            usage_fail(j, "--max-weight needs --every");
    }
    given_max_cuts(j, 0);
    not_used_yet(j, "max-cuts", "without --every");
}

static void start(job *j)
{
    check_method(j);
    check_parts(j);
    check_every(j);
    if (given(j, "edges") && j->report && !is_report(j, report_bottlenecks) && !is_report(j, report_parts))
        usage_fail(j, "--edges and --%s exclude each other", j->report->name);
    const bool has_ends = !j->report || is_report(j, report_side) || is_report(j, report_every);
    const char *const sets = given(j, "sources") ? "sources" : given(j, "sinks") ? "sinks" : NULL;
    const char *const question = given(j, "global") ? "global" : sets;
    if (question && !has_ends)
        usage_fail(j, "--%s and --%s exclude each other", question, j->report->name);
    if (sets && given(j, "global"))
        usage_fail(j, "--global and --%s exclude each other", sets);
    /* With --max-weight, S and T may be left out. */
    if (has_ends && !question && (!given(j, "max-weight") || j->operands.count >= 2))
        take_two_vertices(j);
    if (sets)
        j->state = read_terminal_files(j);
    if (given(j, "classes"))
        given_weight(j, "classes");
    if (given(j, "pairs"))
        j->state = open_second_input(j, "pairs");
}

int main(int argc, char **argv)
{
    static const option options[] = {
        {"edges", NULL,
         "print the cut's edges: the end on the side of S, the other, weight; also with --bottlenecks and --parts",
         NULL},
        {"side", NULL, "print the vertices on the side of S", report_side},
        {"global", NULL, "in place of S and T: take the graph's lightest cut", NULL},
        TERMINAL_OPTIONS,
        {"every", NULL, "print every minimum cut: weight, size of the smaller side, edge numbers",
         report_every},
        {"max-weight", "W", "with --every: every cut up to W; S and T may be left out", NULL},
        {"max-cuts", "N", "with --every: refuse more cuts than N (default: a million or more)", NULL},
        {"pairs", "QUERIES", "print s, t and the weight for each line 's t' of QUERIES", report_pairs},
        {"all", NULL, "print the n-1 cuts that serve all pairs: weight, edge numbers", report_all},
        {"classes", "W", "print the groups that no cut lighter than W divides", report_classes},
        {"bottlenecks", NULL, "rank the tree's cuts: weight, size of the smaller side, s, t",
         report_bottlenecks},
        {"parts", "K", "print each vertex and its part, after the tree's K-1 lightest cuts", report_parts},
        {"min-size", "M", "with those two and --every: pass over cuts that leave fewer than M vertices",
         NULL},
        METHOD_OPTION,
        {0},
    };
    static const tool pgcut = {
        .name = "pgcut",
        .operands = "[S T] [FILE]",
        .purpose = "Print the weight of a minimum cut between the vertices S and T, or report on other cuts.",
        .example = "printf 'a b 3\\nb c 1\\nc a 0.5\\n' | pgcut --edges a c",
        .traits = READS | REPORTS | THREADED | CUTS,
        .options = options,
        .start = start,
        .action = report_one_cut,
    };
    return run_tool(&pgcut, argc, argv);
}
