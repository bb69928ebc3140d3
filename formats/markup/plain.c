/* Reads Graphviz's -Tplain: `graph scale width height`, then `node name x y width height label ...` for each
 * node, then the edges and `stop`. A word is bare, "quoted" or <HTML>, and the last two may span lines. */
#include "formats/markup/markup.h"

bool is_plain_layout(text head)
{
    text line = {"", 0};
    take_line(&head, &line);
    bool fits = text_is(take_word(&line), "graph");
    for (int i = 0; i < 3; i++)
        fits &= parse_coordinate(take_word(&line), &(double){0});
    return fits && (text_starts(head, "node ") || text_starts(head, "stop"));
}

/* Takes the next byte of a word that may go on in the next line. */
static char take_byte(input *in, text *line)
{
    if (line->length == 0) {
        if (!input_line(in, line))
            input_fail(in, "the layout ends within a name or label; is it cut short?");
        return '\n';
    }
    *line = text_after(*line, 1);
    return line->at[-1];
}

/* In quotes, this undoes the backslashes of write_dot, and that with which Graphviz breaks a line. Graphviz
 * has expanded the entities itself. */
static text take_plain_word(input *in, text *line, text_buffer *word)
{
    *line = text_after(*line, (size_t)(text_trimmed(*line).at - line->at));
    const bool quoted = take_prefix(line, "\""), html = !quoted && take_prefix(line, "<");
    text_store(in->cx, word, quoted || html ? text_of("") : take_word(line));
    for (char c; quoted && (c = take_byte(in, line)) != '"';) {
        const bool broken = c == '\\' && line->length == 0;
        if (c == '\\' && (broken || line->at[0] == '"' || line->at[0] == '\\'))
            c = take_byte(in, line);
        text_append(in->cx, word, (text){&c, !broken});
    }
    for (size_t depth = html; depth > 0;) {
        const char c = take_byte(in, line);
        depth = c == '<' ? depth + 1 : depth - (c == '>');
        text_append(in->cx, word, (text){&c, depth > 0});
    }
    return (text){word->at, word->count};
}

static double take_coordinate(const input *in, text *line)
{
    const text word = take_word(line);
    double value = 0;
    if (!parse_coordinate(word, &value))
        input_fail(in, "the coordinate '%s' is not a finite number", shown(word).string);
    return value;
}

bool next_plain_node(input *in, plain_node *node)
{
    text line, kind;
    do {
        if (!input_line(in, &line))
            input_fail(in, "the layout ends among its nodes; is it cut short?");
        kind = take_word(&line);
    } while (!text_is(kind, "node") && !text_among(kind, "edge|stop"));
    if (!text_is(kind, "node")) {
        while (input_line(in, &line)) /* The rest is read, so that Graphviz can finish writing. */
            continue;
        return false;
    }
    node->name = take_plain_word(in, &line, &node->scratch[0]);
    node->point.x = take_coordinate(in, &line);
    node->point.y = take_coordinate(in, &line);
    take_word(&line);
    take_word(&line);
    node->label = unescaped(in->cx, take_plain_word(in, &line, &node->scratch[1]), &node->scratch[2]);
    return true;
}
