/* Separators, a colour to a level.
 *
 * The stream has a curve's vertices but not its faces. The outline of the smaller side, drawn through the
 * separator, is such a curve. A separator without a curve is shown by the outlines of the pieces that it
 * leaves, and one of the dual by filling its faces. */
#include "cmd/pgdraw/views.h"

enum { DEFAULT_LEVELS = 3 };

/* Draws the curve of a piece, or the outlines of its children. Pieces are numbered in postorder, so the last
 * child comes just before its parent, and each earlier child just before the subtree of the next. */
static void draw_split(canvas *c, const tree *pieces, uint32_t piece)
{
    const bool has_curve = c->doc->separators[PRIMAL]->piece[piece].curve;
    const double share = 0.15 + 0.4 / (pieces->depth[piece] + 1.3);
    pg_vertices smallest = {0};
    for (uint32_t below = 1; below < pieces->order.size[piece]; below += pieces->order.size[piece - below]) {
        const pg_vertices child = vertices_of(pieces, piece - below).all;
        smallest = below == 1 || child.count < smallest.count ? child : smallest;
        if (!has_curve)
            draw_outline(c, child, (pg_vertices){0}, share);
    }
    if (has_curve)
        draw_outline(c, smallest, vertices_of(pieces, piece).own, share);
}

static style level_style(const canvas *c, uint32_t level)
{
    const bool dual = c->doc->side == DUAL;
    const pg_separators *all = c->doc->separators[c->doc->side];
    const bool curves = !dual && all->piece[all->piece_count - 1].curve;
    return curve_style(c, hue[level % HUES], curves ? 1 + 2.0 / (level + 1) : 1, dual ? 0.45 : 0.09);
}

void view_separators(canvas *c)
{
    const tree pieces = separator_tree(c->cx, c->doc);
    const bool dual = pieces.of == DUAL;
    const uint32_t n = vertex_count_on(c->doc, pieces.of);
    uint32_t levels = 0;
    uint32_t *level = PG_NEW(c->cx, uint32_t, pieces.count), *vertex_level = PG_NEW(c->cx, uint32_t, n);
    for (uint32_t piece = 0; piece < pieces.count; piece++) {
        const piece_vertices in = vertices_of(&pieces, piece);
        level[piece] = in.split ? pieces.depth[piece] : PG_NONE;
        levels = PG_MAX(levels, pieces.depth[piece] + 1);
        for (uint32_t i = 0; i < in.own.count; i++)
            vertex_level[in.own.vertex[i]] = level[piece];
    }
    levels = PG_MIN(levels, c->asked->depth ? c->asked->depth : DEFAULT_LEVELS);
    const pg_groups splits = pg_group(c->cx, level, pieces.count, pieces.count);
    const pg_groups own = pg_group(c->cx, vertex_level, n, pieces.count);
    const face_map faces = dual ? map_faces(c) : (face_map){0};

    draw_edges(c, GREY);
    draw_vertices(c, "#777");
    for (uint32_t i = levels; i-- > 0;) {
        begin_layer(c, dual ? "separators" : "curves", i + 1, level_style(c, i));
        for (uint32_t k = splits.start[i]; !dual && k < splits.start[i + 1]; k++)
            draw_split(c, &pieces, splits.item[k]);
        if (!dual)
            begin_layer(c, "separators", i + 1, dot_style(c, hue[i % HUES], i ? 1.6 : 1.9));
        for (uint32_t k = own.start[i]; k < own.start[i + 1]; k++)
            dual ? fill_face(&faces, own.item[k]) : draw_vertex(c, own.item[k]);
    }
    put_string(c->words, dual ? "Separators of the dual:" : "Separators:");
    add_heading(c, splits.start[1] ? "" : " none, for the graph is one piece");
    for (uint32_t i = 0; i < levels && splits.start[i + 1] > splits.start[i]; i++) {
        const uint32_t count = own.start[i + 1] - own.start[i];
        put_format(c->words, "level %u: ", i + 1);
        add_count_key(c, level_style(c, i), count, dual ? "face" : "vertex", dual ? "faces" : "vertices");
        for (uint32_t k = own.start[i]; k < own.start[i + 1] && (i == 0 || c->names != NAMES_FEW); k++)
            dual ? label_face(&faces, own.item[k], BLACK, count)
                 : label_vertex(c, own.item[k], hue[i % HUES], label_size(count, 1));
    }
}
