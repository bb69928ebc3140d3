/* Finds places for the points of a mesh, by forces, without ever turning a triangle over. */
#ifndef FORCES_H
#define FORCES_H

#include "cmd/pgdraw/mesh.h"

/* The forces on a point, and the symmetric matrix of how fast they fall off as it gives way. */
typedef struct {
    pg_point force;
    double xx, xy, yy;
} load;

static inline void add_push(load *l, pg_point way, double force, double stiffness)
{
    l->force = moved(l->force, way, force);
    l->xx += stiffness * way.x * way.x;
    l->xy += stiffness * way.x * way.y;
    l->yy += stiffness * way.y * way.y;
}

/* Adds a pull that grows in proportion to `stretch`. */
static inline void add_spring(load *l, pg_point stretch, double stiffness)
{
    l->force = moved(l->force, stretch, stiffness);
    l->xx += stiffness;
    l->yy += stiffness;
}

/* Newton's step, and half as much again, which spreads a change faster. */
static inline pg_point step_under(load l)
{
    add_spring(&l, origin, 1e-12 * (l.xx + l.yy));
    const double scale = 1.5 / (l.xx * l.yy - l.xy * l.xy);
    return (pg_point){scale * (l.yy * l.force.x - l.xy * l.force.y),
                      scale * (l.xx * l.force.y - l.xy * l.force.x)};
}

/* How often to go over `points` points, given about that many moves. */
static inline size_t sweeps_for(size_t points, size_t moves)
{
    return PG_MIN(moves / (points + 1) + 4, 3000);
}

typedef struct {
    double *stiffness; /* per edge, how hard it pulls */
    double *gas;       /* per point, how hard the triangles round it push */
} material;

/* Places every point within the frame. */
void unfold_mesh(pg_context *cx, mesh *m, material of);

/* Improves the places. Darts from `loose` on only fill the faces: they do not pull, and may be flipped. */
void polish_mesh(pg_context *cx, mesh *m, material of, pg_dart loose);

#endif
