/* Writes a picture as GeoJSON. Its features are of one kind and have flat properties, so that a GIS takes
 * them as a layer and can colour it by any property. pgdraw(1) lists the properties. */
#include "cmd/pgdraw/features.h"

#include "cmd/common/stages.h"
#include "cmd/pgdraw/views.h"

static void add_number(map_layer *m, const char *name, uint64_t number)
{
    put_number(begin_property(m->to, name), number);
}

static void add_weight(map_layer *m, const char *name, pg_weight weight)
{
    put_weight(begin_property(m->to, name), weight, m->doc->exponent);
}

static void add_name(map_layer *m, const char *name, pg_vertex v)
{
    put_json_string(begin_property(m->to, name), name_of(&m->doc->names, v));
}

/* The output starts as late as it can, so that a failure leaves none. */
static void start_output(map_layer *m)
{
    if (!m->to->out)
        begin_collection(m->to, begin_line(m->job), crs_of(m->doc));
}

void write_layer(job *j, document *doc, layer_writer *write)
{
    drawing_request *const r = j->state;
    const text crs = crs_of(doc);
    if (!r->collection.out)
        text_store(j->cx, &r->crs, crs);
    if (!text_equal(crs, (text){r->crs.at, r->crs.count}))
        graph_fail(j, PG_BAD_INPUT,
                   "its coordinate system is not that of the first graph; write the two apart");
    map_layer m = {j, doc, .to = &r->collection};
    write(&m);
    start_output(&m);
}

static void begin(map_layer *m)
{
    char digits[MOST_DIGITS];
    const uint64_t number = m->job->graph_number;
    start_output(m);
    begin_feature(m->to);
    if (m->doc->title.end.count > 0 || number > 1)
        put_json_string(begin_property(m->to, "graph"), m->doc->title.end.count > 0
                                                            ? name_of(&m->doc->title, 0)
                                                            : (text){digits, format_digits(digits, number)});
}

static void end(map_layer *m)
{
    end_feature(m->to, &m->geometry);
    clear_geometry(&m->geometry);
}

/* These two end a feature that has been begun. */
static void end_as_vertex(map_layer *m, pg_vertex v)
{
    add_name(m, "name", v);
    PG_PUSH(m->job->cx, m->geometry.position, positions_of(m->doc)[v]);
    end_part(m->job->cx, &m->geometry, PART_POINTS);
    end(m);
}

static void end_as_dart(map_layer *m, pg_dart d)
{
    const document *const doc = m->doc;
    add_number(m, "edge", d / 2 + 1);
    text piece = {0};
    if (doc->edge_ids.end.count > 0)
        put_json_string(begin_property(m->to, "id"), given_id(doc, d / 2, &piece));
    uint64_t number = 0;
    if (parse_count(piece, UINT32_MAX, &number))
        add_number(m, "piece", number);
    add_name(m, "u", doc->graph.tail[d]);
    add_name(m, "v", doc->graph.tail[d ^ 1]);
    add_weight(m, "weight", doc->graph.weight[d / 2]);
    add_course(m->job->cx, &m->geometry, doc, d);
    end_part(m->job->cx, &m->geometry, PART_LINE);
    end(m);
}

/* Adds what a face and a cycle have in common: the count of their edges, and lists of them. */
static void add_edges(map_layer *m, const pg_edges *edges)
{
    add_number(m, "size", edges->count);
    for (int by_id = 0; by_id <= (m->doc->edge_ids.end.count > 0); by_id++) {
        output *const out = begin_property(m->to, by_id ? "ids" : "edges");
        for (size_t i = 0; i < edges->count; i++) {
            put_char(out, i > 0 ? ',' : '[');
            if (by_id)
                put_json_string(out, given_id(m->doc, edges->at[i], &(text){0}));
            else
                put_number(out, edges->at[i] + 1);
        }
        put_char(out, ']');
    }
}

void graph_features(map_layer *m)
{
    const pg_graph *const graph = &m->doc->graph;
    bool *const has_edge = PG_ZEROS(m->job->cx, bool, graph->vertex_count);
    for (pg_dart d = 0; d < 2 * graph->edge_count; d += 2) {
        has_edge[graph->tail[d]] = has_edge[graph->tail[d + 1]] = true;
        begin(m);
        end_as_dart(m, d);
    }
    for (pg_vertex v = 0; v < graph->vertex_count; v++) {
        if (!has_edge[v]) {
            begin(m);
            end_as_vertex(m, v);
        }
    }
}

face_finder *need_drawn_faces(job *j, const document *doc)
{
    flaw found;
    pg_phase(j->cx, "faces");
    face_finder *const faces = faces_of_drawing(j->cx, doc, &found);
    if (!faces)
        graph_fail(
            j, PG_NOT_PLANAR,
            "the drawing has no faces: %s; if that is a bridge, --basis gives the blocks all the same, and "
            "if lines should meet there, pgraph-recipes(7) shows how to split them",
            flaw_in_words(j->cx, doc, found));
    return faces;
}

void face_features(map_layer *m)
{
    face_finder *const faces = need_drawn_faces(m->job, m->doc);
    for (const drawn_face *face; (face = next_drawn_face(faces));) {
        pg_weight weight = 0;
        for (size_t i = 0; i < face->edges.count; i++)
            weight += m->doc->graph.weight[face->edges.at[i]];
        begin(m);
        add_number(m, "face", face->face + 1);
        add_weight(m, "weight", weight);
        add_edges(m, &face->edges);
        end_feature(m->to, &face->polygon);
    }
}

/* A cycle of the dual is a cut, and is written as the edges that it crosses. */
static void write_dual_cycle(map_layer *m, uint32_t cycle, pg_darts walk)
{
    for (uint32_t i = 0; i < walk.count; i++) {
        begin(m);
        add_number(m, "rank", cycle + 1);
        add_weight(m, "cut_weight", m->doc->basis[DUAL]->cycle[cycle].weight);
        end_as_dart(m, walk.dart[i]);
    }
}

/* Returns whether the cycle bounds a valid polygon. Otherwise it is written as a closed line. */
static bool write_cycle(map_layer *m, uint32_t cycle, pg_darts walk, pg_edges *edges)
{
    pg_context *const cx = m->job->cx;
    edges->count = 0;
    for (uint32_t i = 0; i < walk.count; i++) {
        add_course(cx, &m->geometry, m->doc, walk.dart[i]);
        PG_PUSH(cx, *edges, walk.dart[i] / 2);
    }
    const bool polygon = make_shell(cx, m->geometry.position.at, m->geometry.position.count);
    end_part(cx, &m->geometry, polygon ? PART_SHELL : PART_LINE);
    begin(m);
    add_number(m, "rank", cycle + 1);
    add_weight(m, "weight", m->doc->basis[PRIMAL]->cycle[cycle].weight);
    add_edges(m, edges);
    end(m);
    return polygon;
}

void basis_features(map_layer *m)
{
    job *const j = m->job;
    const side of = m->doc->side;
    const pg_basis *const basis = m->doc->basis[of];
    const bool *const chosen = ((const drawing_request *)j->state)->chosen;
    pg_tracer *const tracer = pg_tracer_of(j->cx, graph_on(j->cx, m->doc, of), basis);
    pg_edges edges = {0};
    uint32_t lines = 0;
    for (uint32_t cycle = 0; cycle < basis->cycle_count; cycle++) {
        if (chosen && !chosen[cycle])
            continue;
        const pg_darts walk = pg_trace(j->cx, tracer, cycle);
        if (of == DUAL)
            write_dual_cycle(m, cycle, walk);
        else
            lines += !write_cycle(m, cycle, walk, &edges);
    }
    if (lines > 0)
        message(
            "%s: warning: %u of the cycles %s, since a polygon must have an area and not cross or touch itself",
            graph_place(j), lines, lines == 1 ? "is written as a line" : "are written as lines");
}

/* A separator of the dual is made of faces, each of which is written as the edges round it. */
void separator_features(map_layer *m)
{
    pg_context *const cx = m->job->cx;
    const tree pieces = separator_tree(cx, m->doc);
    const uint32_t depth = ((const drawing_request *)m->job->state)->depth;
    const pg_plane *const plane = m->doc->plane[PRIMAL];
    const pg_groups darts = pieces.of == DUAL
                                ? pg_group(cx, plane->face, 2 * plane->graph.edge_count, plane->face_count)
                                : (pg_groups){0};
    for (uint32_t piece = pieces.count; piece-- > 0;) {
        const piece_vertices in = vertices_of(&pieces, piece);
        for (uint32_t i = 0; in.split && (!depth || pieces.depth[piece] < depth) && i < in.own.count; i++) {
            const pg_vertex v = in.own.vertex[i];
            const uint32_t count = darts.start ? darts.start[v + 1] - darts.start[v] : 1;
            for (uint32_t k = 0; k < count; k++) {
                begin(m);
                add_number(m, "level", pieces.depth[piece] + 1);
                add_number(m, "separator", piece + 1);
                add_number(m, "size", in.own.count);
                if (darts.start) {
                    add_number(m, "face", v + 1);
                    end_as_dart(m, darts.item[darts.start[v] + k]);
                } else {
                    end_as_vertex(m, v);
                }
            }
        }
    }
}

void cut_features(map_layer *m)
{
    const pg_graph *const graph = &m->doc->graph;
    const pg_bipartition cut = ((const drawing_request *)m->job->state)->cut;
    uint32_t size = 0;
    for (pg_vertex v = 0; v < graph->vertex_count; v++)
        size += cut.side[v];
    for (pg_dart d = 0; d < 2 * graph->edge_count; d++) {
        if (cut.side[graph->tail[d]] && !cut.side[graph->tail[d ^ 1]]) {
            begin(m);
            add_weight(m, "cut_weight", cut.weight);
            add_number(m, "size", size);
            end_as_dart(m, d);
        }
    }
}

void bottleneck_features(map_layer *m)
{
    const ranking r = need_ranking(m->job, m->doc);
    pg_cut_lister *const lister = pg_cut_lister_of(m->job->cx, &m->doc->graph, r.forest);
    for (size_t rank = 0; rank < r.cuts.count; rank++) {
        const pg_ranked_cut cut = r.cuts.at[rank];
        const pg_darts darts = pg_list_cut(lister, cut.top);
        for (uint32_t i = 0; i < darts.count; i++) {
            begin(m);
            add_number(m, "rank", rank + 1);
            add_weight(m, "cut_weight", r.trees.weight[cut.top]);
            add_number(m, "size", cut.smaller_side);
            end_as_dart(m, darts.dart[i] ^ (r.forest.size[cut.top] != cut.smaller_side));
        }
    }
}

void part_features(map_layer *m)
{
    const uint32_t n = m->doc->graph.vertex_count;
    const pg_parts parts = need_parts(m->job, m->doc);
    uint32_t *const size = PG_ZEROS(m->job->cx, uint32_t, parts.count);
    for (pg_vertex v = 0; v < n; v++)
        size[parts.part[v]]++;
    for (pg_vertex v = 0; v < n; v++) {
        begin(m);
        add_number(m, "part", parts.part[v] + 1);
        add_number(m, "size", size[parts.part[v]]);
        end_as_vertex(m, v);
    }
}
