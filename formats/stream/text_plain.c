/* Reads runs of records that are spelt just as the tools write them, straight from the input's window.
 *
 * That takes a quarter of the time of splitting lines into words. Nothing here judges a line: at the first
 * that is in any way unusual, or is wrong, the run ends and text_read.c takes over. */
#include "formats/stream/forms.h"

enum { DARTS_AT_ONCE = 256 }; /* So many darts are fetched from memory before the first is used. */

/* Returns what lies ahead, with a null character after it. Every function stops at that, and may load a word
 * from there. */
static const char *text_ahead(input *in)
{
    in->window.at[in->window.count] = '\0';
    return in->window.at + in->taken;
}

/* Takes a line of the input, which ends with the character at `end`, and returns the start of the next. */
static inline const char *take_line_to(input *in, const char *end)
{
    in->taken = (size_t)(end + 1 - in->window.at);
    in->line++;
    return end + 1;
}

/* Each of these takes a tab and a field at `at`, and returns where that ends, or NULL if it is not plain. */

static inline const char *take_digits(const char *at, uint32_t *number)
{
    const uint64_t bytes = load_word(at, 8);
    const size_t count = leading_digits(bytes);
    if (count == 0)
        return NULL;
    *number = value_of_digits(bytes, count);
    return at + count;
}

static inline const char *take_number(const char *at, uint32_t *number)
{
    return *at == '\t' ? take_digits(at + 1, number) : NULL;
}

static inline const char *take_dart(const char *at, pg_dart *dart)
{
    const bool backwards = at[1] == '-';
    uint32_t number = 0;
    at = *at == '\t' ? take_digits(at + 1 + backwards, &number) : NULL;
    *dart = 2 * (number - 1) + backwards;
    return number > 0 ? at : NULL;
}

/* The field must have no control character and no backslash. */
static inline const char *take_text(const char *at, text *field)
{
    if (*at != '\t')
        return NULL;
    const char *end = at + 1;
    while ((uint8_t)*end >= ' ' && *end != '\\')
        end++;
    *field = (text){at + 1, (size_t)(end - at - 1)};
    return field->length > 0 ? end : NULL;
}

static inline const char *take_cell(const char *at, field_type type, void *value, int16_t *exponent)
{
    if (type == FIELD_DART)
        return take_dart(at, value);
    uint32_t number = 0;
    const char *end = take_number(at, &number);
    if (type < FIELD_FLAG) {
        *(uint32_t *)value = number - (type == FIELD_INDEX);
        return end;
    }
    if (type == FIELD_FLAG) {
        *(bool *)value = number;
        return number <= 1 ? end : NULL;
    }
    text field;
    if (type == FIELD_COORDINATE)
        return (end = take_text(at, &field)) && parse_coordinate(field, value) ? end : NULL;
    decimal weight = {number, 0};
    if ((!end || (uint8_t)*end >= ' ') &&
        (!(end = take_text(at, &field)) || parse_decimal(field, &weight) != NUMBER_OK))
        return NULL;
    *(pg_weight *)value = weight.digits;
    *exponent = (int16_t)weight.exponent;
    return end;
}

/* Takes a tag and the number after it. */
static inline const char *take_start(const char *line, record_tag tag, uint32_t *number)
{
    if ((load_word(line, 8) ^ tag.word) << (64 - 8 * tag.length))
        return NULL;
    return take_number(line + tag.length, number);
}

void read_plain_records(input *in, section *s, record_table *t)
{
    const record_tag tag = tag_of(t->kind->tag);
    const columns all = columns_of(t);
    const bool weighted = weight_field(t->kind);
    for (const char *line = text_ahead(in); t->count < t->capacity; t->count++) {
        uint32_t number = 0;
        int16_t exponent = 0;
        const char *at = take_start(line, tag, &number);
        for (const column *c = all.at; c->type && at; c++)
            at = take_cell(at, c->type, c->first + t->count * c->stride, &exponent);
        if (!at || *at != '\n' || number != t->count + 1)
            return;
        if (weighted)
            PG_PUSH(s->cx, s->exponent, exponent);
        line = take_line_to(in, at);
    }
}

void read_plain_names(input *in, const section *s)
{
    const record_tag tag = tag_of(s->kind->name_tag);
    for (const char *line = text_ahead(in);;) {
        uint32_t number = 0;
        text name;
        const char *at = take_start(line, tag, &number);
        if (!at || !(at = take_text(at, &name)) || *at != '\n' || number != s->names->end.count + 1)
            return;
        names_append(s->cx, s->names, name);
        line = take_line_to(in, at);
    }
}

typedef struct {
    pg_vertex vertex;
    uint32_t end;         /* Where its darts end in the batch that was read. */
    const char *line_end; /* In the window. */
} circle;

/* Returns how many lines it has read, without taking them. */
static size_t scan_circles(const char *line, const loader *load, const pg_dart *next, circle *circles,
                           pg_dart *darts)
{
    const pg_graph *const graph = &load->doc->graph;
    const record_tag tag = tag_of(EMBEDDING_KIND->tables[0]->tag);
    for (uint32_t count = 0, used = 0;; count++) {
        uint32_t number = 0;
        const char *at = take_start(line, tag, &number);
        do {
            if (!at || used == DARTS_AT_ONCE || !(at = take_dart(at, &darts[used])) ||
                darts[used] >= 2 * graph->edge_count)
                return count;
            __builtin_prefetch(&graph->tail[darts[used]]);
            __builtin_prefetch(&next[darts[used++]]);
        } while (*at != '\n');
        circles[count] = (circle){number - 1, used, at};
        line = at + 1;
    }
}

/* Links the darts of a vertex that has none yet; false, with nothing changed, if they do not fit. */
static bool link_circle(const pg_graph *graph, pg_vertex v, pg_darts darts, pg_dart *next, pg_dart *last)
{
    uint32_t i = 0;
    for (; i < darts.count && graph->tail[darts.dart[i]] == v && next[darts.dart[i]] == PG_NONE; i++)
        next[darts.dart[i]] = darts.dart[i + 1 < darts.count ? i + 1 : 0];
    if (i == darts.count && last[v] == PG_NONE) {
        last[v] = darts.dart[i - 1];
        return true;
    }
    while (i > 0)
        next[darts.dart[--i]] = PG_NONE;
    return false;
}

void read_plain_circles(input *in, const loader *load, pg_dart *next, pg_dart *last)
{
    circle circles[DARTS_AT_ONCE];
    pg_dart darts[DARTS_AT_ONCE];
    const char *line = text_ahead(in);
    for (size_t count; (count = scan_circles(line, load, next, circles, darts)) > 0;) {
        for (uint32_t i = 0, start = 0; i < count; start = circles[i++].end) {
            const pg_darts round = {darts + start, circles[i].end - start};
            if (!link_circle(&load->doc->graph, circles[i].vertex, round, next, last))
                return;
            line = take_line_to(in, circles[i].line_end);
        }
    }
}
