/* Answers that go over what the graph was read from: pixels for a picture, and lines for a mesh. */
#include "cmd/pgdraw/overlays.h"

#include "formats/shapes/shapes.h"

void show_on_pixels(job *j, document *doc)
{
    const drawing_request *const r = j->state;
    const uint32_t n = doc->graph.vertex_count;
    const pg_parts parts = r->cut.side ? (pg_parts){0} : need_parts(j, doc);
    if (r->to == TO_PGM && parts.count > MOST_GREY)
        graph_fail(j, PG_BAD_INPUT, "a PGM picture holds at most %d parts; pgcut --parts lists any number",
                   MOST_GREY);
    uint32_t *const value = PG_NEW(j->cx, uint32_t, n);
    for (pg_vertex v = 0; v < n; v++)
        value[v] = r->cut.side ? UINT8_MAX * r->cut.side[v] : parts.part[v] + 1;
    (r->to == TO_PGM ? write_greys : write_picture)(begin_line(j), doc, value);
}

static void write_darts_apart(line_writer *w, pg_darts darts)
{
    for (uint32_t i = 0; i < darts.count; i++)
        write_obj_line(w, (pg_darts){.dart = &darts.dart[i], .count = 1});
}

/* A cycle of the dual is a cut, whose edges do not follow one another. */
void show_cycles_on_mesh(job *j, document *doc)
{
    const bool *const chosen = ((const drawing_request *)j->state)->chosen;
    const pg_basis *const basis = doc->basis[doc->side];
    pg_tracer *const tracer = pg_tracer_of(j->cx, graph_on(j->cx, doc, doc->side), basis);
    line_writer w = {.out = begin_line(j), .doc = doc};
    for (uint32_t cycle = 0; cycle < basis->cycle_count; cycle++)
        if (!chosen || chosen[cycle])
            (doc->side == PRIMAL ? write_obj_line : write_darts_apart)(&w, pg_trace(j->cx, tracer, cycle));
}

void show_cut_on_mesh(job *j, document *doc)
{
    const bool *const with_s = ((const drawing_request *)j->state)->cut.side;
    line_writer w = {.out = begin_line(j), .doc = doc};
    for (pg_dart d = 0; d < 2 * doc->graph.edge_count; d++)
        if (with_s[doc->graph.tail[d]] && !with_s[doc->graph.tail[d ^ 1]])
            write_obj_line(&w, (pg_darts){.dart = &d, .count = 1});
}
