/* A division of a graph into a near side and a far side, while it is being decided vertex by vertex.
 *
 * The value of a flow from the near vertices to the far ones is a lower bound on every cut that agrees with
 * the decisions so far. To keep that flow maximum cheaply, a minimum cut is kept with it: each undecided
 * vertex leans to the side of that cut that it is on. A decision that agrees with the leaning leaves the cut
 * valid, and so needs no more flow.
 *
 * An anchor is a vertex that is on the far side before any decision. Every later change is recorded, so that
 * it can be undone. */
#ifndef PG_LIGHT_CUTS_DIVISION_H
#define PG_LIGHT_CUTS_DIVISION_H

#include "lib/max_flow/max_flow.h"

typedef enum { PG_LEANS_FAR, PG_LEANS_NEAR, PG_FAR, PG_NEAR } pg_standing;

static inline bool pg_is_decided(pg_standing standing)
{
    return standing == PG_FAR || standing == PG_NEAR;
}

/* A change of standing. */
typedef struct {
    pg_vertex vertex;
    uint8_t before, after; /* two of pg_standing */
} pg_move;

/* A change of the flow. */
typedef struct {
    pg_weight amount;
    uint32_t arc;
} pg_shipment;

/* All that it takes to return to an earlier state of a division. */
typedef struct {
    pg_weight flow_value, border_weight;
    size_t moves, moves_settled, shipments, border;
} pg_division_mark;

typedef struct {
    pg_context *cx;
    pg_flow_network network;
    pg_weight max_weight;
    uint8_t *standing; /* per vertex, a pg_standing */
    bool *is_anchor;   /* per vertex */
    pg_weight *flow;   /* per arc; its twin has the negative, modulo 2^128 */
    pg_weight flow_value;
    /* The arcs from near vertices to those that were not near when the tail was decided, oldest first. The
     * list is only appended to, so some heads have turned near since; the weight leaves their arcs out. */
    pg_numbers border;
    pg_weight border_weight;
    PG_LIST(pg_move) moves;
    size_t moves_settled; /* The flow and the leanings are up to date for this many of the moves. */
    PG_LIST(pg_shipment) shipments;
    /* Scratch for any search: the vertices that it has reached, and a label of its choice for each. All other
     * labels are PG_NONE. */
    pg_numbers reached;
    uint32_t *label;
    uint64_t work; /* The arcs scanned so far. */
} pg_division;

/* Returns a division in which every vertex leans far and there is no flow. The graph must have no loops and
 * no weights of 0. */
pg_division pg_division_of(pg_context *cx, const pg_graph *graph, pg_weight max_weight);

/* Puts an undecided vertex on a side, PG_NEAR or PG_FAR. The flow is left for pg_settle. */
void pg_decide(pg_division *self, pg_vertex v, pg_standing side);

/* Brings the flow and the leanings up to date with the decisions. Returns false as soon as the flow exceeds
 * max_weight; the caller must then undo the division to an earlier mark. */
bool pg_settle(pg_division *self);

/* Puts an undecided vertex on the near side if no cut up to max_weight has it on the far one. The division
 * must be settled. */
void pg_probe(pg_division *self, pg_vertex v);

pg_division_mark pg_mark_division(const pg_division *self);
void pg_undo_division(pg_division *self, const pg_division_mark *mark);

/* Makes a vertex an anchor, or undecided again. No decision may have been made, and this is not recorded. */
static inline void pg_set_anchor(pg_division *self, pg_vertex v, bool is_anchor)
{
    self->is_anchor[v] = is_anchor;
    self->standing[v] = is_anchor ? PG_FAR : PG_LEANS_FAR;
}

static inline pg_vertex pg_border_head(const pg_division *self, size_t place)
{
    return self->network.arcs.at[self->border.at[place]].head;
}

static inline void pg_reach(pg_division *self, pg_vertex v, uint32_t label)
{
    self->label[v] = label;
    PG_PUSH(self->cx, self->reached, v);
}

static inline void pg_end_search(pg_division *self)
{
    while (self->reached.count > 0)
        self->label[self->reached.at[--self->reached.count]] = PG_NONE;
}

#endif
