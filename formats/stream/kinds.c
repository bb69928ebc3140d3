/* The kinds of section. A row of the table at the end is all that the two forms need to read and write one.
 *
 * Release 1.0 passes a further kind on only if its name starts with none of the first words that it knows,
 * and if it has the trait AS_TEXT. */
#include "formats/stream/forms.h"

#define IN(type, member) 0, offsetof(type, member)

static const table_kind points = {"point",
                                  "x, y",
                                  {sizeof(pg_point)},
                                  {{FIELD_COORDINATE, IN(pg_point, x)}, {FIELD_COORDINATE, IN(pg_point, y)}}};
static const table_kind edges = {
    "edge",
    "two vertices, weight",
    {2 * sizeof(pg_vertex), sizeof(pg_weight)},
    {{FIELD_INDEX, 0, 0}, {FIELD_INDEX, 0, sizeof(pg_vertex)}, {FIELD_WEIGHT, 1, 0}}};
static const table_kind rotation = {"around", NULL, {sizeof(pg_dart)}, {{FIELD_DART, 0, 0}}};
static const table_kind outer_darts = {"outer", "dart", {sizeof(pg_dart)}, {{FIELD_DART, 0, 0}}};
static const table_kind order = {"order", "vertex", {sizeof(pg_vertex)}, {{FIELD_INDEX, 0, 0}}};
static const table_kind pieces = {"piece",
                                  "parent, end, 1 or 0",
                                  {sizeof(pg_piece)},
                                  {{FIELD_INDEX, IN(pg_piece, parent)},
                                   {FIELD_COUNT, IN(pg_piece, end)},
                                   {FIELD_FLAG, IN(pg_piece, curve)}}};
static const table_kind cycles = {"cycle",
                                  "weight, root, edge, two faces or steps",
                                  {sizeof(pg_cycle)},
                                  {{FIELD_WEIGHT, IN(pg_cycle, weight)},
                                   {FIELD_INDEX, IN(pg_cycle, root)},
                                   {FIELD_INDEX, IN(pg_cycle, edge)},
                                   {FIELD_INDEX, IN(pg_cycle, inner)},
                                   {FIELD_INDEX, IN(pg_cycle, outer)}}};
static const table_kind steps = {"step",
                                 "dart, previous step",
                                 {sizeof(pg_step)},
                                 {{FIELD_DART, IN(pg_step, dart)}, {FIELD_INDEX, IN(pg_step, previous)}}};
static const table_kind tree_edges = {"tree",
                                      "parent, weight",
                                      {sizeof(pg_vertex), sizeof(pg_weight)},
                                      {{FIELD_INDEX, 0, 0}, {FIELD_WEIGHT, 1, 0}}};
static const table_kind bends = {"bend",
                                 "edge, x, y",
                                 {sizeof(pg_edge), sizeof(pg_point)},
                                 {{FIELD_INDEX, 0, 0},
                                  {FIELD_COORDINATE, 1, offsetof(pg_point, x)},
                                  {FIELD_COORDINATE, 1, offsetof(pg_point, y)}}};
static const table_kind corners = {"corner",
                                   "x, y, z",
                                   {sizeof(point_in_space)},
                                   {{FIELD_COORDINATE, IN(point_in_space, x)},
                                    {FIELD_COORDINATE, IN(point_in_space, y)},
                                    {FIELD_COORDINATE, IN(point_in_space, z)}}};

static void show(record_table *t, uint32_t count, const void *first, const void *second)
{
    *t = (record_table){t->kind, count, {(void *)first, (void *)second}, count};
}

static bool view_graph(const document *doc, section *s)
{
    show(&s->tables[0], doc->point ? doc->graph.vertex_count : 0, doc->point, NULL);
    show(&s->tables[1], doc->graph.edge_count, doc->graph.tail, doc->graph.weight);
    return true;
}

/* An outer face is given by its lowest dart, and those ascend as the faces' numbers do. */
static bool view_embedding(const document *doc, section *s)
{
    const pg_plane *const plane = doc->plane[PRIMAL];
    if (!plane)
        return false;
    PG_LIST(pg_dart) outer = {0};
    const bool *const end = plane->outer + plane->face_count;
    pg_dart d = 0;
    for (const bool *at = plane->outer; (at = memchr(at, true, (size_t)(end - at))); at++) {
        while (d < 2 * plane->graph.edge_count && plane->face[d] != (pg_face)(at - plane->outer))
            d++;
        if (d < 2 * plane->graph.edge_count)
            PG_PUSH(s->cx, outer, d);
    }
    show(&s->tables[0], 2 * plane->graph.edge_count, plane->next, NULL);
    show(&s->tables[1], (uint32_t)outer.count, outer.at, NULL);
    return true;
}

static bool view_side(const document *doc, section *s)
{
    return doc->side == s->kind->side;
}

static void accept_side(const loader *load, section *s)
{
    load->doc->side = s->kind->side;
}

static bool view_separators(const document *doc, section *s)
{
    const pg_separators *const separators = doc->separators[s->kind->side];
    if (!separators)
        return false;
    show(&s->tables[0], vertex_count_on(doc, s->kind->side), separators->order, NULL);
    show(&s->tables[1], separators->piece_count, separators->piece, NULL);
    return true;
}

/* A basis has either regions, or trees and so a table of steps. */
static bool view_basis(const document *doc, section *s)
{
    const pg_basis *const basis = doc->basis[s->kind->side];
    if (!basis || (basis->plane != NULL) == (s->tables[1].kind == &steps))
        return false;
    show(&s->tables[0], basis->cycle_count, basis->cycle, NULL);
    show(&s->tables[1], basis->step_count, basis->step, NULL);
    return true;
}

static bool view_cut_tree(const document *doc, section *s)
{
    if (doc->cut_tree)
        show(&s->tables[0], doc->graph.vertex_count, doc->cut_tree->parent, doc->cut_tree->weight);
    return doc->cut_tree != NULL;
}

static bool view_names(const document *doc, section *s)
{
    (void)doc;
    return s->names->end.count > 0;
}

static bool view_shapes(const document *doc, section *s)
{
    const edge_shapes *const shapes = &doc->shapes;
    const uint32_t count = shapes->first_bend ? shapes->first_bend[doc->graph.edge_count] : 0;
    pg_edge *const edge = count > 0 ? PG_NEW(s->cx, pg_edge, count) : NULL;
    for (uint32_t i = 0, e = 0; i < count; i++) {
        while (shapes->first_bend[e + 1] <= i)
            e++;
        edge[i] = e;
    }
    show(&s->tables[0], shapes->point ? doc->graph.vertex_count : 0, shapes->point, NULL);
    show(&s->tables[1], count, edge, shapes->bend);
    return shapes->point || count > 0;
}

static bool view_mesh(const document *doc, section *s)
{
    show(&s->tables[0], doc->graph.vertex_count, doc->corner, NULL);
    return doc->corner != NULL;
}

#define NAMES(tag, member) .name_tag = (tag), .names_offset = offsetof(document, member)

const section_kind section_kinds[] = {
    {"graph", PRIMAL, OF_INPUT, {&points, &edges}, view_graph, accept_graph, NAMES("vertex", names)},
    {"embedding", PRIMAL, OF_INPUT, {&rotation, &outer_darts}, view_embedding, .accept = accept_embedding},
    {"side dual", DUAL, ON_FACES, {NULL}, view_side, .accept = accept_side},
    {"separators primal", PRIMAL, 0, {&order, &pieces}, view_separators, .accept = accept_separators},
    {"separators dual", DUAL, ON_FACES, {&order, &pieces}, view_separators, .accept = accept_separators},
    {"basis primal regions", PRIMAL, ON_WEIGHTS | ON_FACES, {&cycles}, view_basis, .accept = accept_regions},
    {"basis primal trees", PRIMAL, ON_WEIGHTS, {&cycles, &steps}, view_basis, .accept = accept_trees},
    {"basis dual regions", DUAL, ON_WEIGHTS | ON_FACES, {&cycles}, view_basis, .accept = accept_regions},
    {"basis dual trees", DUAL, ON_WEIGHTS | ON_FACES, {&cycles, &steps}, view_basis, .accept = accept_trees},
    {"cut-tree", PRIMAL, ON_WEIGHTS, {&tree_edges}, view_cut_tree, .accept = accept_cut_tree},
    {"graph-name", PRIMAL, OF_INPUT | AS_TEXT, {NULL}, view_names, accept_title, NAMES("name", title)},
    {"edge-ids", PRIMAL, OF_INPUT | AS_TEXT, {NULL}, view_names, accept_edge_ids, NAMES("id", edge_ids)},
    {"picture", PRIMAL, OF_INPUT | AS_TEXT, {NULL}, view_names, accept_picture, NAMES("row", picture)},
    {"map", PRIMAL, OF_INPUT | AS_TEXT, {NULL}, view_names, accept_map, NAMES("fact", map)},
    {"shapes", PRIMAL, OF_INPUT | AS_TEXT, {&points, &bends}, view_shapes, .accept = accept_shapes},
    {"mesh", PRIMAL, OF_INPUT | AS_TEXT, {&corners}, view_mesh, .accept = accept_mesh},
    {0},
};

section empty_section(pg_context *cx, const document *doc, const section_kind *kind)
{
    names *const list = kind->name_tag ? (names *)((const char *)doc + kind->names_offset) : NULL;
    return (section){cx, kind, list, .tables = {{.kind = kind->tables[0]}, {.kind = kind->tables[1]}}};
}

bool section_of(pg_context *cx, const document *doc, const section_kind *kind, section *view)
{
    *view = empty_section(cx, doc, kind);
    return kind->view(doc, view);
}

const record_field *weight_field(const table_kind *kind)
{
    for (const record_field *f = kind->fields; f->type; f++)
        if (f->type == FIELD_WEIGHT)
            return f;
    return NULL;
}

size_t record_width(const table_kind *kind, size_t weight_width)
{
    size_t width = 0;
    for (const record_field *f = kind->fields; f->type; f++)
        width += field_width(f, weight_width);
    return width;
}
