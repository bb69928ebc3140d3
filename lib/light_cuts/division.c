/* The flow is raised by shortest augmenting paths. It fills every edge across the cut of the leanings, so a
 * new path must start or end at a vertex that was decided against its leaning. The searches therefore start
 * at such a vertex, and stay among those that lean as it used to. */
#include "lib/light_cuts/division.h"

pg_division pg_division_of(pg_context *cx, const pg_graph *graph, pg_weight max_weight)
{
    pg_division self = {cx,
                        .max_weight = max_weight,
                        .standing = PG_ZEROS(cx, uint8_t, graph->vertex_count),
                        .is_anchor = PG_ZEROS(cx, bool, graph->vertex_count),
                        .flow = PG_ZEROS(cx, pg_weight, 2 * graph->edge_count),
                        .label = PG_NONES(cx, uint32_t, graph->vertex_count)};
    pg_lay_out_network(cx, &self.network, graph);
    return self;
}

static bool is_or_leans_near(const pg_division *self, pg_vertex v)
{
    return self->standing[v] == PG_NEAR || self->standing[v] == PG_LEANS_NEAR;
}

static void move(pg_division *self, pg_vertex v, pg_standing standing)
{
    PG_PUSH(self->cx, self->moves, (pg_move){v, self->standing[v], (uint8_t)standing});
    self->standing[v] = (uint8_t)standing;
}

void pg_decide(pg_division *self, pg_vertex v, pg_standing side)
{
    move(self, v, side);
    const pg_flow_node node = self->network.nodes.at[v];
    self->work += node.degree;
    for (uint32_t a = node.first; side == PG_NEAR && a < node.first + node.degree; a++) {
        const pg_flow_arc *const arc = &self->network.arcs.at[a];
        if (self->standing[arc->head] == PG_NEAR) {
            self->border_weight -= arc->capacity;
        } else {
            self->border_weight += arc->capacity;
            PG_PUSH(self->cx, self->border, a);
        }
    }
}

/* Returns how much more flow a search could use an arc for. A search from the near side sends flow along its
 * arcs, and one from the far side draws flow against them. */
static pg_weight residual(const pg_division *self, bool from_near, uint32_t arc)
{
    const pg_weight capacity = self->network.arcs.at[arc].capacity;
    return from_near ? capacity - self->flow[arc] : capacity + self->flow[arc];
}

static void add_flow(pg_division *self, uint32_t arc, pg_weight amount)
{
    self->flow[arc] += amount;
    self->flow[self->network.arcs.at[arc].twin] -= amount;
}

/* Returns the arc before another on a path of the latest search, or PG_NONE. */
static uint32_t arc_before(const pg_division *self, uint32_t arc)
{
    const pg_flow_arc *const arcs = self->network.arcs.at;
    return self->label[arcs[arcs[arc].twin].head];
}

/* Sends all that fits along the path that ends with an arc. */
static void augment(pg_division *self, bool from_near, uint32_t last)
{
    pg_weight amount = PG_MAX_TOTAL;
    for (uint32_t a = last; a != PG_NONE && amount > 0; a = arc_before(self, a))
        amount = PG_MIN(amount, residual(self, from_near, a));
    self->flow_value += amount;
    const pg_weight along = from_near ? amount : -amount;
    for (uint32_t a = last; a != PG_NONE && amount > 0; a = arc_before(self, a)) {
        add_flow(self, a, along);
        PG_PUSH(self->cx, self->shipments, (pg_shipment){along, a});
    }
}

/* Searches breadth first for vertices that are decided for the other side, and sends flow along the paths to
 * them. A vertex's label is the arc that led to it. After the first path no more vertices are queued, but
 * those in the queue are still scanned, so that the many short paths at a hub take one search. Returns
 * whether there was a path. */
static bool augment_from(pg_division *self, pg_vertex start, bool from_near)
{
    bool has_path = false;
    pg_reach(self, start, PG_NONE);
    for (size_t i = 0; i < self->reached.count && self->flow_value <= self->max_weight; i++) {
        const pg_flow_node node = self->network.nodes.at[self->reached.at[i]];
        self->work += node.degree;
        for (uint32_t a = node.first; a < node.first + node.degree; a++) {
            const pg_vertex head = self->network.arcs.at[a].head;
            if (is_or_leans_near(self, head) == from_near || self->label[head] != PG_NONE ||
                residual(self, from_near, a) == 0)
                continue;
            if (pg_is_decided(self->standing[head])) {
                augment(self, from_near, a);
                has_path = true;
            } else if (!has_path) {
                pg_reach(self, head, a);
            }
        }
    }
    return has_path;
}

/* Sends flow from a newly decided vertex until no path is left. What the last search reached is then behind
 * full edges, so it leans to the side of that vertex. */
static void settle_vertex(pg_division *self, pg_vertex start, bool from_near)
{
    for (bool has_path = true; has_path && self->flow_value <= self->max_weight; pg_end_search(self)) {
        has_path = augment_from(self, start, from_near);
        for (size_t i = 1; !has_path && i < self->reached.count; i++)
            move(self, self->reached.at[i], from_near ? PG_LEANS_NEAR : PG_LEANS_FAR);
    }
}

bool pg_settle(pg_division *self)
{
    while (self->moves_settled < self->moves.count && self->flow_value <= self->max_weight) {
        const pg_move next = self->moves.at[self->moves_settled++];
        if (pg_is_decided(next.after))
            settle_vertex(self, next.vertex, next.after == PG_NEAR);
    }
    return self->flow_value <= self->max_weight;
}

pg_division_mark pg_mark_division(const pg_division *self)
{
    return (pg_division_mark){self->flow_value,    self->border_weight,   self->moves.count,
                              self->moves_settled, self->shipments.count, self->border.count};
}

void pg_undo_division(pg_division *self, const pg_division_mark *mark)
{
    while (self->moves.count > mark->moves) {
        const pg_move last = self->moves.at[--self->moves.count];
        self->standing[last.vertex] = last.before;
    }
    while (self->shipments.count > mark->shipments) {
        const pg_shipment last = self->shipments.at[--self->shipments.count];
        add_flow(self, last.arc, -last.amount);
    }
    self->flow_value = mark->flow_value;
    self->border_weight = mark->border_weight;
    self->moves_settled = mark->moves_settled;
    self->border.count = mark->border;
}

/* Tries v on the far side. If the flow then grows too large, v turns near, and the flow sent to it is kept:
 * it runs from near vertices to a near one, so it adds nothing to the value, and the next probe is likely to
 * need the same paths. */
void pg_probe(pg_division *self, pg_vertex v)
{
    if (self->standing[v] != PG_LEANS_NEAR)
        return;
    const pg_division_mark mark = pg_mark_division(self);
    pg_decide(self, v, PG_FAR);
    if (pg_settle(self)) {
        pg_undo_division(self, &mark);
    } else {
        self->flow_value = mark.flow_value;
        pg_decide(self, v, PG_NEAR);
    }
}
