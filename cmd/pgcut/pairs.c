/* pgcut --pairs: answers a file of queries, a batch at a time so that their cache misses overlap. */
#include "cmd/pgcut/pgcut.h"
#include "formats/text/escape.h"

typedef struct {
    input *in;
    const document *doc;
    name_table table;
    const pg_bottlenecks *bottlenecks;
    output *out;
    names batch; /* s and t of each query that waits for its answer */
    uint64_t line[NAME_BATCH / 2];
    text_buffer scratch;
} queries;

/* Looks up the names of the batch. Returns the place of the first bad one, which is unknown or a t that
 * equals its s, or else the count of all. */
static uint32_t find_vertices(queries *q, pg_vertex *vertex)
{
    name_table_find_all(&q->table, &q->batch, vertex);
    for (uint32_t i = 0; i < q->batch.end.count; i++) {
        if (vertex[i] == PG_NONE) /* Blanks beside a tab may be padding. */
            vertex[i] = name_table_find(&q->table, text_trimmed(name_of(&q->batch, i)));
        if (vertex[i] == PG_NONE || (i % 2 && vertex[i] == vertex[i - 1]))
            return i;
    }
    return (uint32_t)q->batch.end.count;
}

/* Answers all queries before a bad one, so that the output does not depend on where batches end. */
static void answer_batch(queries *q)
{
    const pg_weight *const weight = q->doc->cut_tree->weight;
    pg_vertex vertex[NAME_BATCH], lightest[NAME_BATCH / 2];
    const uint32_t count = find_vertices(q, vertex);
    pg_many_bottlenecks(q->bottlenecks, vertex, count / 2, lightest);
    for (uint32_t i = 0; i < count / 2; i++)
        __builtin_prefetch(&weight[lightest[i]]);
    for (uint32_t i = 0; i < count / 2; i++) {
        put_name(q->out, name_of(&q->batch, 2 * i));
        put_char(q->out, '\t');
        put_name(q->out, name_of(&q->batch, 2 * i + 1));
        put_char(q->out, '\t');
        put_weight_then(q->out, q->doc, weight[lightest[i]], '\n');
    }
    if (count < q->batch.end.count) {
        q->in->line = q->line[count / 2];
        input_fail(q->in,
                   vertex[count] == PG_NONE ? "there is no vertex '%s'" : "no cut separates '%s' from itself",
                   shown(name_of(&q->batch, count)).string);
    }
    names_clear(&q->batch);
}

/* Splits a line at tabs if it has one between its words, and else at blanks. After a second tab anything may
 * follow, so that reports can be fed back. A # starts a comment unless it starts a vertex's name. */
static void add_query(queries *q, text line)
{
    text rest = line, s = take_field(&rest, '\t'), t = take_field(&rest, '\t');
    const bool by_tabs = s.length > 0 && t.length > 0;
    if (!by_tabs) {
        s = take_word(&line);
        t = take_word(&line);
    }
    if (s.length == 0 ||
        (s.at[0] == '#' && name_table_find(&q->table, unescaped(q->in->cx, s, &q->scratch)) == PG_NONE))
        return;
    if (!by_tabs && (t.length == 0 || text_trimmed(line).length > 0)) {
        answer_batch(q);
        input_fail(q->in, "expected two vertices; put a tab between names that hold blanks");
    }
    q->line[q->batch.end.count / 2] = q->in->line;
    names_append(q->in->cx, &q->batch, unescaped(q->in->cx, s, &q->scratch));
    names_append(q->in->cx, &q->batch, unescaped(q->in->cx, t, &q->scratch));
}

void report_pairs(job *j, document *doc)
{
    const pg_cut_tree *const tree = need_cut_tree(j, doc);
    pg_phase(j->cx, "oracle");
    queries q = {.in = j->state, .doc = doc, .table = name_table_of(j->cx, &doc->names)};
    q.bottlenecks = pg_bottlenecks_of(j->cx, tree, doc->graph.vertex_count);
    decode_like_names(q.in, doc);
    if (input_peek(j->reader->in, 1).length > 0) /* Another graph may follow and need the queries. */
        q.in = input_of_text(j->cx, q.in->name, input_peek(q.in, SIZE_MAX));
    q.out = begin_table(j);
    for (text line; input_line(q.in, &line);) {
        add_query(&q, line);
        const bool idle = input_peek(q.in, 0).length == 0; /* Whoever asks may wait for the answers. */
        if (idle || q.batch.end.count == NAME_BATCH)
            answer_batch(&q);
        if (idle)
            output_flush(q.out);
    }
    answer_batch(&q);
}
