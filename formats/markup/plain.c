/* Graphviz's -Tplain: `graph scale width height`, then `node name x y width height label ...` for each node,
 * then the edges and `stop`. A word is bare, "quoted" or <HTML>, and the last two may span lines. */
#include "formats/markup/markup.h"
#include "formats/text/escape.h"

bool is_plain_layout(text head)
{
    text line = {"", 0};
    double size = 0;
    take_line(&head, &line);
    bool fits = text_is(take_word(&line), "graph");
    for (int i = 0; i < 3; i++)
        fits &= parse_coordinate(take_word(&line), &size);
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

/* Undoes the escapes of write_dot. Graphviz breaks a long word with a backslash at the end of a line. */
static void copy_quoted(input *in, text *line, text_buffer *word)
{
    for (char c; (c = take_byte(in, line)) != '"';) {
        if (c == '\\' && line->length == 0) {
            take_byte(in, line);
            continue;
        }
        if (c == '\\' && (line->at[0] == '"' || line->at[0] == '\\'))
            c = take_byte(in, line);
        else if (c == '&' && text_starts(*line, "amp;"))
            *line = text_after(*line, strlen("amp;"));
        text_append(in->cx, word, (text){&c, 1});
    }
}

static void copy_html(input *in, text *line, text_buffer *word)
{
    for (size_t depth = 1;;) {
        const char c = take_byte(in, line);
        depth = c == '<' ? depth + 1 : depth - (c == '>');
        if (depth == 0)
            return;
        text_append(in->cx, word, (text){&c, 1});
    }
}

static text take_plain_word(input *in, text *line, text_buffer *word)
{
    word->count = 0;
    while (line->length > 0 && is_blank(line->at[0]))
        *line = text_after(*line, 1);
    const bool quoted = text_starts(*line, "\""), html = text_starts(*line, "<");
    *line = text_after(*line, quoted || html);
    text_append(in->cx, word, quoted || html ? text_of("") : take_word(line));
    if (quoted || html)
        (quoted ? copy_quoted : copy_html)(in, line, word);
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
    for (text line; input_line(in, &line);) {
        const text kind = take_word(&line);
        if (text_among(kind, "edge|stop")) {
            while (input_line(in, &line)) { /* so that Graphviz can finish writing */
            }
            return false;
        }
        if (!text_is(kind, "node"))
            continue;
        node->name = take_plain_word(in, &line, &node->scratch[0]);
        node->point.x = take_coordinate(in, &line);
        node->point.y = take_coordinate(in, &line);
        take_word(&line);
        take_word(&line);
        node->label = unescaped(in->cx, take_plain_word(in, &line, &node->scratch[1]), &node->scratch[2]);
        return true;
    }
    input_fail(in, "the layout ends among its nodes; is it cut short?");
}
