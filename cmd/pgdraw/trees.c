/* The separator tree, the region tree and the cut tree in one form, and as text. */
#include "cmd/pgdraw/views.h"

/* These keep a tree in DOT to about a page. */
enum { NAMES_IN_A_BOX = 6, MOST_BOXES = 30 };

/* Indenting stops at this depth, or a path would take quadratic space; from there on the depth is written. */
enum { DEEPEST_INDENT = 32 };

tree with_order(pg_context *cx, tree t)
{
    const pg_preorder order = t.order = pg_preorder_of(cx, t.parent, t.count);
    t.depth = PG_NEW(cx, uint32_t, t.count);
    for (uint32_t i = 0; i < t.count; i++) {
        const uint32_t node = order.vertex[i];
        t.depth[node] = t.parent[node] == PG_NONE ? 0 : t.depth[t.parent[node]] + 1;
    }
    return t;
}

piece_vertices vertices_of(const tree *pieces, uint32_t piece)
{
    const pg_separators *s = pieces->doc->separators[pieces->of];
    const uint32_t first = piece + 1 - pieces->order.size[piece], end = s->piece[piece].end;
    const uint32_t all = first ? s->piece[first - 1].end : 0, own = piece ? s->piece[piece - 1].end : 0;
    return (piece_vertices){
        {s->order + all, end - all}, {s->order + own, end - own}, s->piece[piece].curve || first < piece};
}

/* Writes a vertex or a face, or else a piece with no more than `most` of its vertices. */
static void put_node(output *out, const tree *t, uint32_t node, uint32_t most)
{
    if (t->weight) {
        put_vertex(out, t->doc, t->of, node);
        return;
    }
    const piece_vertices in = vertices_of(t, node);
    put_format(out, in.split ? "%u of %u:" : "%u whole:", in.own.count, in.all.count);
    for (uint32_t i = 0; i < PG_MIN(in.own.count, most); i++) {
        put_char(out, ' ');
        put_vertex(out, t->doc, t->of, in.own.vertex[i]);
    }
    put_string(out, in.own.count > most ? " ..." : "");
}

tree separator_tree(pg_context *cx, const document *doc)
{
    const pg_separators *separators = doc->separators[doc->side];
    uint32_t *parent = PG_NEW(cx, uint32_t, separators->piece_count);
    for (uint32_t piece = 0; piece < separators->piece_count; piece++)
        parent[piece] = separators->piece[piece].parent;
    return with_order(cx, (tree){doc, "separators", doc->side, separators->piece_count, .parent = parent});
}

tree region_tree(pg_context *cx, const document *doc)
{
    const pg_weighted_forest t = pg_region_tree(cx, doc->basis[doc->side]);
    return with_order(
        cx, (tree){doc, "regions", other_side(doc->side), t.vertex_count, t.parent, .weight = t.weight});
}

tree cut_tree(pg_context *cx, const document *doc)
{
    const pg_cut_tree *t = doc->cut_tree;
    return with_order(cx,
                      (tree){doc, "cuts", PRIMAL, doc->graph.vertex_count, t->parent, .weight = t->weight});
}

uint32_t min_size_for(pg_context *cx, const tree *t, const drawing_request *asked, uint32_t least,
                      uint32_t most)
{
    const pg_groups sizes = pg_group(cx, t->order.size, t->count, t->count + 1);
    const uint32_t enough = t->count > most ? t->order.size[sizes.item[t->count - most - 1]] + 1 : 0;
    return asked->min_size ? asked->min_size : PG_MAX(enough, least);
}

void write_indented(output *out, tree t, const drawing_request *asked)
{
    output *const words = output_to_memory(out->cx);
    for (uint32_t i = 0; i < t.count; i++) {
        const uint32_t node = t.order.vertex[i], depth = t.depth[node];
        if (asked->depth && depth >= asked->depth)
            continue;
        put_format(out, depth < DEEPEST_INDENT ? "%*s" : "%*s[%u] ", 2 * (int)PG_MIN(depth, DEEPEST_INDENT),
                   "", depth);
        put_node(words, &t, node, UINT32_MAX);
        const bool blank = text_starts(output_text(words), " "); /* which would pass for a deeper indent */
        put_string(out, blank ? "\\x20" : "");
        put_text(out, text_after(output_text(words), blank));
        words->buffer.count = 0;
        if (t.weight && depth > 0) {
            put_char(out, '\t');
            put_weight(out, t.weight[node], t.doc->exponent);
        }
        put_char(out, '\n');
    }
}

/* Writes the words into a label of DOT, and empties them. */
static void move_words(output *out, output *words)
{
    put_escaped(out, output_text(words), IN_DOT_AS_ENTITIES);
    words->buffer.count = 0;
}

/* Lists the lightest few of some subtrees in a box: for each its root, the count of its other nodes, and its
 * weight. */
static void put_folded(output *out, output *words, const tree *t, uint32_t *top, uint32_t count)
{
    pg_sort_by_weight(out->cx, top, count, t->weight, sizeof *t->weight);
    put_format(out, "  f%u [style=dashed, label=\"", t->parent[*top] + 1);
    for (uint32_t i = 0; i < PG_MIN(count, NAMES_IN_A_BOX); i++) {
        const bool rest = i + 1 == NAMES_IN_A_BOX && count > NAMES_IN_A_BOX;
        if (rest) {
            put_format(words, "%u more, up to ", count - i);
        } else {
            put_node(words, t, top[i], 0);
            put_format(words, t->order.size[top[i]] > 1 ? " (+%u): " : ": ", t->order.size[top[i]] - 1);
        }
        put_weight(words, t->weight[top[rest ? count - 1 : i]], t->doc->exponent);
        move_words(out, words);
        put_string(out, "\\l");
    }
    put_format(out, "\"];\n  %u -- f%u [style=dashed];\n", t->parent[*top] + 1, t->parent[*top] + 1);
}

/* The small subtrees of faces or vertices that have one parent share a box. */
void write_dot_tree(output *out, tree t, const drawing_request *asked)
{
    const uint32_t levels = asked->depth ? asked->depth : UINT32_MAX;
    const uint32_t min_size = min_size_for(out->cx, &t, asked, 2, MOST_BOXES);
    output *words = output_to_memory(out->cx);
    uint32_t *folded_at = PG_NEW(out->cx, uint32_t, t.count);
    for (uint32_t node = 0; node < t.count; node++)
        folded_at[node] =
            t.weight && t.order.size[node] < min_size && t.depth[node] < levels ? t.parent[node] : PG_NONE;
    const pg_groups folds = pg_group(out->cx, folded_at, t.count, t.count);
    put_format(out, "graph %s {\n  rankdir=LR;\n  node [shape=box, style=rounded, height=0.3];\n", t.name);
    for (uint32_t i = 0; i < t.count; i++) {
        const uint32_t node = t.order.vertex[i], count = folds.start[node + 1] - folds.start[node];
        if (t.depth[node] >= levels || folded_at[node] != PG_NONE)
            continue;
        put_node(words, &t, node, NAMES_IN_A_BOX);
        put_format(out, "  %u [label=\"", node + 1);
        move_words(out, words);
        put_string(out, "\"];\n");
        if (count > 0)
            put_folded(out, words, &t, folds.item + folds.start[node], count);
        if (t.depth[node] == 0)
            continue;
        put_format(out, t.weight ? "  %u -- %u [label=\"" : "  %u -- %u", t.parent[node] + 1, node + 1);
        if (t.weight)
            put_weight(out, t.weight[node], t.doc->exponent);
        put_string(out, t.weight ? "\"];\n" : ";\n");
    }
    put_string(out, "}\n");
}
