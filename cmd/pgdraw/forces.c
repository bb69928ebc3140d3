/* A multilevel force-directed layout of a mesh, which never turns a triangle over.
 *
 * Edges are springs, and triangles hold gas. The energy is the sum of stiffness * length^2 over the edges,
 * less the sum of pressure * log(area) over the triangles, where the pressure is the mass of the three
 * corners. Springs alone would give Tutte's drawing, in which nested rings shrink exponentially. The gas
 * shares the area out, and lets no triangle collapse. The energy is convex in each point, so the points move
 * in turn by Newton's method.
 *
 * Such moves even out only short distances, and need a drawing without crossings to start from. So the mesh
 * is first contracted to one point, a matching at each level. It is then expanded again, and the points
 * settle at each level. At the last level the diagonals stop pulling and are flipped by Delaunay's rule, so
 * it matters little how the faces were cut into triangles. */
#include "cmd/pgdraw/figure.h"

/* These limits on moves, and on sweeps over all points, bound the time. With more, pictures hardly change. */
enum { MOVES_PER_LEVEL = 200000, FINAL_MOVES = 1500000 };
enum { FEWEST_SWEEPS = 4, SWEEPS_PER_LEVEL = 1000, FINAL_SWEEPS = 3000 };

/* Strengths that were chosen by eye. The outer face has little gas, or it would dent the drawing. */
static const double outer_pressure = 0.02, final_pull = 2.5, repulsion = 3;

/* What is needed to undo a contraction, in which the tail of `dart` was merged into its head. */
typedef struct {
    pg_dart dart, left, right; /* the last two are the tail's darts on either side, which vanish too */
    uint32_t moved_darts;      /* the count of its other darts, which the head got */
    double stiffness[2];       /* the old values of the head's two edges beside `dart` */
    bool first_of_level;
} edge_contraction;

typedef struct {
    mesh *m;
    double *stiffness;
    double *mass;          /* per point, including the points merged into it */
    uint32_t *outer_depth; /* at the last level only: per dart, PG_NONE unless it is in the outer face */
    PG_LIST(uint32_t) present;
    PG_LIST(edge_contraction) history;
} spring_system;

/* The force on a point, and the energy's symmetric matrix of second derivatives. */
typedef struct {
    pg_point force;
    double xx, xy, yy;
} net_force;

static void add_push(net_force *sum, pg_point way, double force, double stiffness)
{
    sum->force = moved(sum->force, way, force);
    sum->xx += stiffness * way.x * way.x;
    sum->xy += stiffness * way.x * way.y;
    sum->yy += stiffness * way.y * way.y;
}

/* Adds the forces on d's tail from its edge and its triangle. At the last level an edge's pull grows only
 * with the square root of its length, so that long edges may stay long, and neighbours repel each other. */
static void add_forces(net_force *sum, const spring_system *s, pg_dart d)
{
    const mesh *m = s->m;
    const triangle t = triangle_of(m, d);
    const uint32_t head = head_of(m, d), apex = head_of(m, m->next[d]);
    const pg_point way = minus(t.head, t.tail);
    double pull = 2 * s->stiffness[d / 2], pressure = s->mass[m->tail[d]] + s->mass[head] + s->mass[apex];
    pressure *= PG_MAX(head, apex) < m->frame ? 1 : outer_pressure;
    if (s->outer_depth) {
        const double nearness = 1 / dot(way, way), push = repulsion * nearness * nearness;
        add_push(sum, way, -push, 3 * push * nearness);
        pull *= final_pull * sqrt(sqrt(nearness));
        pressure *= s->outer_depth[d] == PG_NONE ? 1 : outer_pressure;
    }
    const double thinness = 1 / area_of(t);
    add_push(sum, left_of(minus(t.apex, t.head)), pressure * thinness, pressure * thinness * thinness);
    *sum = (net_force){moved(sum->force, way, pull), sum->xx + pull, sum->xy, sum->yy + pull};
}

/* Moves a point by a step, which is halved until each of its triangles keeps a good share of its area. */
static void advance(mesh *m, uint32_t p, pg_point step)
{
    double times = 1;
    for (pg_dart d = m->first[p]; d != PG_NONE; d = onward(m, d)) {
        const triangle t = triangle_of(m, d);
        const double now = area_of(t), least = PG_MAX(0.4 * now, PG_MIN(now, 1e-6));
        while (!(area(moved(t.tail, step, times), t.head, t.apex) > least)) {
            times /= 2;
            if (times < 1e-30)
                return;
        }
    }
    m->point[p] = moved(m->point[p], step, times);
}

/* Moves each point by Newton's step and half as much again. This over-relaxation spreads a change faster. */
static void sweep(const spring_system *s)
{
    for (size_t i = 0; i < s->present.count; i++) {
        const uint32_t p = s->present.at[i];
        net_force sum = {0};
        for (pg_dart d = s->m->first[p]; d != PG_NONE; d = onward(s->m, d))
            add_forces(&sum, s, d);
        const double damping = 1e-12 * (sum.xx + sum.yy), xx = sum.xx + damping, yy = sum.yy + damping;
        const pg_point step = {yy * sum.force.x - sum.xy * sum.force.y,
                               xx * sum.force.y - sum.xy * sum.force.x};
        advance(s->m, p, moved(origin, step, 1.5 / (xx * yy - sum.xy * sum.xy)));
    }
}

/* Contracting an edge leaves a triangulation just if its ends have no common neighbours but the two beside
 * it. */
static bool can_contract(const mesh *m, pg_dart d)
{
    for (pg_dart other = m->next[m->next[d]]; other != m->previous[d]; other = m->next[other])
        if (dart_between(m, head_of(m, other), head_of(m, d)) != PG_NONE)
            return false;
    return true;
}

/* Returns the dart along which to merge a point, or PG_NONE. The best is a stiff one to a light point that
 * has no partner yet at this level. */
static pg_dart best_contraction(const spring_system *s, uint32_t p, const bool *matched, uint32_t most_darts)
{
    const mesh *m = s->m;
    pg_dart best = PG_NONE;
    double highest = -1;
    for (pg_dart d = m->first[p]; d != PG_NONE; d = onward(m, d))
        if (matched[p] || most_darts-- == 0)
            return PG_NONE;
    for (pg_dart d = m->first[p]; d != PG_NONE; d = onward(m, d)) {
        const uint32_t q = head_of(m, d);
        if (q < m->frame && !matched[q] && s->stiffness[d / 2] / s->mass[q] > highest && can_contract(m, d)) {
            highest = s->stiffness[d / 2] / s->mass[q];
            best = d;
        }
    }
    return best;
}

static void move_dart(mesh *m, pg_dart d, pg_dart after)
{
    detach(m, d);
    attach(m, d, m->tail[after], after);
}

static edge_contraction contract(spring_system *s, pg_dart d, bool first_of_level)
{
    mesh *m = s->m;
    double *left = &s->stiffness[m->previous[d ^ 1] / 2], *right = &s->stiffness[m->next[d ^ 1] / 2];
    edge_contraction c = {d, m->next[d], m->previous[d], 0, {*left, *right}, first_of_level};
    *left = fmax(*left, s->stiffness[c.left / 2]);
    *right = fmax(*right, s->stiffness[c.right / 2]);
    for (; m->next[c.left] != c.right; c.moved_darts++)
        move_dart(m, m->next[c.left], m->previous[d ^ 1]);
    detach(m, d ^ 1);
    detach(m, c.left ^ 1);
    detach(m, c.right ^ 1);
    s->mass[head_of(m, d)] += s->mass[m->tail[d]];
    return c;
}

/* Undoes a contraction. The point that comes back starts where it was merged, and moves off along the
 * bisector of its two outermost darts. That direction turns no triangle over. */
static void expand(spring_system *s, const edge_contraction *c)
{
    mesh *m = s->m;
    const pg_dart d = c->dart, gone[] = {c->right ^ 1, c->left ^ 1, d ^ 1};
    for (int i = 0; i < 3; i++)
        attach(m, gone[i], m->tail[gone[i]], m->previous[gone[i]]);
    for (uint32_t i = 0; i < c->moved_darts; i++)
        move_dart(m, m->previous[d ^ 1], c->left);
    s->stiffness[m->previous[d ^ 1] / 2] = c->stiffness[0];
    s->stiffness[m->next[d ^ 1] / 2] = c->stiffness[1];
    s->mass[head_of(m, d)] -= s->mass[m->tail[d]];

    const pg_point from = m->point[m->tail[d]] = m->point[head_of(m, d)];
    const pg_point left = m->point[head_of(m, c->left)], right = m->point[head_of(m, c->right)];
    const pg_point way = bisector(direction(from, left), direction(from, right));
    advance(m, m->tail[d], moved(origin, way, sqrt(s->mass[m->tail[d]])));
    s->present.at[s->present.count++] = m->tail[d];
}

/* Points of high degree are costly to merge, so they wait until no others can be. */
static void contract_all(pg_context *cx, spring_system *s)
{
    bool *matched = PG_ZEROS(cx, bool, s->m->frame);
    for (uint32_t most_darts = 12; s->present.count > 1;) {
        const size_t before = s->present.count;
        s->present.count = 0;
        for (size_t i = 0; i < before; i++) {
            const pg_dart d = best_contraction(s, s->present.at[i], matched, most_darts);
            if (d == PG_NONE) {
                s->present.at[s->present.count++] = s->present.at[i];
            } else {
                matched[head_of(s->m, d)] = true;
                PG_PUSH(cx, s->history, contract(s, d, s->present.count == i));
            }
        }
        for (size_t i = 0; i < s->present.count; i++)
            matched[s->present.at[i]] = false;
        most_darts *= s->present.count == before ? 2 : 1;
    }
}

void place_by_forces(pg_context *cx, mesh *m, double *stiffness, double *mass, pg_dart loose)
{
    spring_system s = {m, .stiffness = stiffness};
    s.mass = mass;
    for (uint32_t p = 0; p < m->frame; p++)
        PG_PUSH(cx, s.present, p);
    contract_all(cx, &s);
    while (s.history.count > 0) {
        const edge_contraction *c = &s.history.at[--s.history.count];
        expand(&s, c);
        const size_t sweeps = PG_MIN(FEWEST_SWEEPS + MOVES_PER_LEVEL / s.present.count, SWEEPS_PER_LEVEL);
        for (size_t i = 0; c->first_of_level && i < sweeps; i++)
            sweep(&s);
    }

    s.outer_depth = PG_NONES(cx, uint32_t, m->dart_count);
    search_region(m, m->first[m->frame], s.outer_depth, PG_NEW(cx, pg_dart, m->dart_count));
    for (pg_dart d = loose; d < m->dart_count; d += 2)
        stiffness[d / 2] = 0;
    for (size_t i = 0; i < PG_MIN(FEWEST_SWEEPS + FINAL_MOVES / (m->frame + 1), FINAL_SWEEPS); i++) {
        sweep(&s);
        for (pg_dart d = loose; d < m->dart_count; d += 2)
            flip_if_better(m, d);
    }
}
