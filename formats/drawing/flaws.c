/* Tells whether coordinates draw an embedding, and says what is wrong if not.
 *
 * A connected plane graph is drawn without flaws exactly if its darts have the order of their angles round
 * each vertex, and no face's boundary crosses or touches itself. A convex face cannot, so only the edges of
 * the other faces are swept. Components can meet anywhere, so where there are several, all edges are. */
#include "formats/drawing/segments.h"

/* A face's score counts the corners at which its boundary turns back to the left or right. A convex face has
 * two, and a reflex corner makes the score higher at once. */
enum { CONVEX_SCORE = 2 };

/* If the darts round a vertex are in the order of their angles, the angle rises at every step but the one
 * that completes the turn. So it falls once, or in a mirror image rises once. */
typedef struct {
    uint8_t *falls, *rises; /* per vertex, up to 2 */
    uint8_t *score; /* per face: its extreme corners, or more if one is reflex; up to CONVEX_SCORE + 1 */
} corners;

/* Returns the first position along a dart that is not its tail's, if there is one. */
static inline pg_point aim_of(const document *doc, pg_dart d)
{
    const polyline bends = bends_of(&doc->shapes, d / 2);
    for (size_t i = 0; i < bends.count; i++) {
        const pg_point bend = bends.at[d % 2 ? bends.count - 1 - i : i];
        if (!same_point(bend, doc->point[doc->graph.tail[d]]))
            return bend;
    }
    return doc->point[doc->graph.tail[d ^ 1]];
}

/* Takes the darts in the order of their numbers and not face by face, so that the cache misses overlap. */
static corners corners_of(pg_context *cx, const document *doc)
{
    enum { AHEAD = 16 };
    const pg_plane *const plane = doc->plane[PRIMAL];
    const pg_point *const point = doc->point;
    const pg_vertex *const tail = plane->graph.tail;
    const uint32_t n = plane->graph.vertex_count, count = 2 * plane->graph.edge_count;
    const corners c = {PG_ZEROS(cx, uint8_t, n), PG_ZEROS(cx, uint8_t, n),
                       PG_ZEROS(cx, uint8_t, plane->face_count)};
    for (pg_dart d = 0; d < count; d++) {
        if (d + 2 * AHEAD < count) {
            __builtin_prefetch(&tail[plane->next[d + 2 * AHEAD]]);
            __builtin_prefetch(&point[tail[plane->next[d + AHEAD] ^ 1]]);
            __builtin_prefetch(&point[tail[d + AHEAD]]);
        }
        const pg_vertex v = tail[d];
        const pg_point centre = point[v], from = aim_of(doc, d);
        uint8_t *const score = &c.score[plane->face[d ^ 1]];
        if (same_point(from, centre)) {
            *score = CONVEX_SCORE + 1;
            continue;
        }
        pg_dart next = plane->next[d];
        while (same_point(aim_of(doc, next), centre))
            next = plane->next[next];
        const pg_point to = aim_of(doc, next);
        const int turn = same_point(from, to) ? 0 : pg_orientation(centre, from, to);
        /* Angles count from straight down, so those on the left are the greater. */
        const int sides = pg_point_before(to, centre) - pg_point_before(from, centre),
                  rise = sides ? sides : turn;
        const bool reflex = turn < 0 || (turn == 0 && sides == 0) || bends_of(&doc->shapes, d / 2).count > 0;
        c.falls[v] = (uint8_t)PG_MIN(c.falls[v] + (rise < 0), 2);
        c.rises[v] = (uint8_t)PG_MIN(c.rises[v] + (rise > 0), 2);
        *score = (uint8_t)(reflex ? CONVEX_SCORE + 1 : PG_MIN(*score + (sides == 0), CONVEX_SCORE + 1));
    }
    return c;
}

/* Returns, per edge, whether it is to be swept; NULL if all are. */
static const bool *doubtful_edges(pg_context *cx, const pg_plane *plane, const uint8_t *score)
{
    const pg_graph *const graph = &plane->graph;
    if (graph->vertex_count + plane->face_count != graph->edge_count + 2)
        return NULL;
    bool *const doubtful = PG_NEW(cx, bool, graph->edge_count);
    for (pg_edge e = 0; e < graph->edge_count; e++)
        doubtful[e] = PG_MAX(score[plane->face[2 * e]], score[plane->face[2 * e + 1]]) > CONVEX_SCORE;
    return doubtful;
}

flaw flaw_of_embedding(pg_context *cx, const document *doc)
{
    const pg_mark mark = pg_take_mark(cx);
    const uint32_t n = doc->graph.vertex_count;
    const corners c = corners_of(cx, doc);
    const uint8_t *const wrong = memchr(c.rises, 2, n) ? memchr(c.falls, 2, n) : NULL;
    const segments doubtful = segments_of(cx, doc, doubtful_edges(cx, doc->plane[PRIMAL], c.score));
    flaw found = sweep(cx, &doubtful).flaw;
    if (wrong && found.kind == NO_FLAW)
        found = (flaw){OTHER_ORDER, .at = doc->point[wrong - c.falls]};
    pg_release(cx, mark);
    return found;
}

/* Names the first vertex at the position from `*next` on, and moves that past it; or else says "a bend". */
static void put_point(output *out, const document *doc, pg_point at, pg_vertex *next)
{
    while (*next < doc->graph.vertex_count && !same_point(positions_of(doc)[*next], at))
        ++*next;
    if (*next < doc->graph.vertex_count)
        put_format(out, "vertex '%s'", shown(name_of(&doc->names, (*next)++)).string);
    else
        put_string(out, "a bend");
}

static void put_edge_name(output *out, const document *doc, pg_edge e)
{
    const pg_vertex *const end = &doc->graph.tail[2 * e];
    if (doc->edge_ids.end.count > 0)
        put_format(out, "'%s'", shown(name_of(&doc->edge_ids, e)).string);
    else
        put_format(out, "from '%s' to '%s'", shown(name_of(&doc->names, end[0])).string,
                   shown(name_of(&doc->names, end[1])).string);
}

const char *flaw_in_words(pg_context *cx, const document *doc, flaw f)
{
    output *const out = output_to_memory(cx);
    pg_vertex next = 0;
    if (f.kind == EDGES_CROSS) {
        put_string(out, "edges cross, ");
        put_edge_name(out, doc, PG_MIN(f.edge[0], f.edge[1]));
        put_string(out, " and ");
        put_edge_name(out, doc, PG_MAX(f.edge[0], f.edge[1]));
    } else if (f.kind == OTHER_ORDER) {
        put_string(out, "edges cross or lie in another order round ");
        put_point(out, doc, f.at, &next);
    } else {
        put_point(out, doc, f.at, &next);
        put_string(out, f.kind == POINT_ON_EDGE ? " lies on the edge " : " lies on ");
        if (f.kind == POINT_ON_EDGE)
            put_edge_name(out, doc, f.edge[0]);
        else
            put_point(out, doc, f.at, &next);
    }
    put_format(out, ", at %.10g %.10g", f.at.x, f.at.y);
    put_char(out, '\0');
    return output_text(out).at;
}
