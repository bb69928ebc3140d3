/* Tells the user how to get coordinates from Graphviz, by a pipeline that repeats the command line. */
#include "cmd/pgdraw/views.h"

/* Graphviz's neato spreads vertices more evenly than its sfdp, but takes quadratic time. */
enum { MOST_FOR_NEATO = 1000 };

/* Writes a word for the shell, with a blank before it. */
static void put_word(output *out, const char *word)
{
    static const char safe[] = "+,-./:_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const bool plain = *word && !word[strspn(word, safe)];
    put_string(out, plain ? " " : " '");
    for (; *word; word++)
        put_text(out, *word == '\'' ? text_of("'\"'\"'") : (text){word, 1});
    put_string(out, plain ? "" : "'");
}

/* Repeats the command line, or only the options and the operand that say what to read. */
static void put_arguments(output *out, const job *j, bool all)
{
    for (const setting *s = j->settings.at; s < j->settings.at + j->settings.count; s++) {
        bool wanted = all;
        for (const option *o = input_options; o->name; o++)
            wanted |= o == s->option;
        if (wanted)
            put_format(out, " --%s", s->option->name);
        if (wanted && s->option->argument)
            put_word(out, s->value);
    }
    const size_t ends = all && given(j, "cut") && !given(j, "sources") ? 2 : 0;
    const char *path = strcmp(j->path, "-") ? j->path : "graph.in";
    for (size_t i = 0, ended = 0; i <= ends; i++) {
        const char *word = i < ends ? j->operands.at[i] : path;
        put_string(out, *word == '-' && !ended++ ? " --" : "");
        put_word(out, word);
    }
}

void ask_for_coordinates(job *j, uint32_t vertex_count)
{
    output *out = output_to_memory(j->cx);
    put_format(out, "%srun: pgconv --to dot", strcmp(j->path, "-") ? "" : "save it as graph.in and ");
    put_arguments(out, j, false);
    put_format(out, " | %s -Tplain | pgdraw --coords -", vertex_count <= MOST_FOR_NEATO ? "neato" : "sfdp");
    put_arguments(out, j, true);
    put_char(out, '\0');
    graph_fail(j, PG_NOT_PLANAR, "the graph is not planar and has no coordinates; for Graphviz's, %s",
               output_text(out).at);
}
