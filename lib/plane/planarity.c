/* The left-right planarity test, after U. Brandes, who follows de Fraysseix and Rosenstiehl.
 *
 * Each back arc of a palm tree must be drawn to the left or to the right of the tree. Take two branches that
 * leave one vertex. The back arcs of the first that end above the lowpoint of the second must all lie on one
 * side, and those of the second that end above the lowpoint of the first on the other. A graph is planar if
 * and only if the sides can be chosen so for all such branches.
 *
 * The back arcs that leave a subtree are kept in a stack of conflict pairs. A pair is two intervals of arcs
 * that must lie on opposite sides. No constraint ties it to another pair yet, so it may still be flipped, and
 * an arc's side is therefore recorded relative to another arc. Brandes sorts the arcs in one search and
 * merges the stacks in a second. Here every subtree has a linked stack of its own, so one search does both as
 * it leaves a vertex. */
#include "lib/plane/palm.h"

/* Prefetching looks AHEAD darts down the list, and reaches FETCHED cells past the cell of a vertex. */
enum { AHEAD = 16, FETCHED = 4 };

/* The adjacency lists are one array of cells, in which a vertex's cell is followed by one for each of its
 * darts. So checking whether a neighbour has been reached also brings its darts into the cache, and a step of
 * the search waits for memory only once. */
typedef union {
    struct {
        /* For a vertex: the cell of the next vertex, and its own height, which is PG_NONE until it is
         * reached. */
        uint32_t end, height;
    };
    struct {
        pg_dart dart;
        uint32_t head; /* the cell of the dart's head */
    };
} cell;

/* A vertex on the path from the root. */
typedef struct {
    uint32_t at, end;     /* the cells of the darts that are still to be followed */
    uint32_t waiting;     /* left_right.waiting when it was entered; its own arcs wait below that */
    uint32_t low, second; /* the two lowest heights to which its subtree returns, at most its parent's */
    pg_dart entry;
} path_vertex;

/* Back arcs of one side, linked by `reference` from the one that returns highest to the lowest. */
typedef struct {
    uint32_t high, low;
} interval;

static const interval no_arcs = {PG_NONE, PG_NONE};

typedef struct {
    interval left, right;
    uint32_t below;  /* the next pair of its stack; a stack is known by its top pair, or PG_NONE */
    uint32_t lowest; /* the arc of its stack that returns lowest, which is alone in the bottom pair */
} conflict_pair;

typedef struct {
    pg_palm palm;
    cell *cell;
    path_vertex *path;
    /* A vertex's arcs get their final place when the search leaves it. Until then they wait on a stack that
     * grows down from the far end of palm.arc, and whose top is here. */
    uint32_t waiting;
    uint32_t *stack; /* per node, the back arcs that leave its subtree */
    conflict_pair *pair;
    uint32_t pair_count, spare; /* `spare` heads the list of the pairs that are free for use again */
} left_right;

static void push(left_right *s, uint32_t *top, interval left, interval right)
{
    const uint32_t place = s->spare == PG_NONE ? s->pair_count++ : s->spare;
    if (place == s->spare)
        s->spare = s->pair[place].below;
    s->pair[place] = (conflict_pair){left, right, *top, *top == PG_NONE ? right.low : s->pair[*top].lowest};
    *top = place;
}

static conflict_pair pop(left_right *s, uint32_t *top)
{
    const conflict_pair pair = s->pair[*top];
    s->pair[*top].below = s->spare;
    s->spare = *top;
    *top = pair.below;
    return pair;
}

static bool returns_above(const pg_palm *palm, interval arcs, uint32_t height)
{
    return arcs.high != PG_NONE && pg_lowpoint(palm, arcs.high) > height;
}

/* Appends an interval of arcs that return lower, which ties them to the same side. */
static void extend(pg_palm *palm, interval *arcs, interval lower)
{
    if (lower.high == PG_NONE)
        return;
    *(arcs->high == PG_NONE ? &arcs->high : &palm->reference[arcs->low]) = lower.high;
    arcs->low = lower.low;
}

/* Merges the stack of a branch into that of the earlier branches of its vertex. The branch's back arcs must
 * all lie on one side, so they become one interval; those that return as low as any earlier arc conflict with
 * nothing, and are just tied to that arc's side. The earlier arcs that return above the branch's lowpoint
 * become the opposite interval. Returns false if some pair would need both its intervals on one side, for
 * then the graph is not planar. */
static bool add_constraints(left_right *s, uint32_t *earlier, uint32_t branch)
{
    pg_palm *palm = &s->palm;
    const uint32_t lowest = s->pair[*earlier].lowest, height = pg_lowpoint(palm, s->pair[branch].lowest);
    interval left = no_arcs, right = no_arcs;
    while (branch != PG_NONE) {
        const conflict_pair pair = pop(s, &branch);
        if (pair.left.high != PG_NONE && pair.right.high != PG_NONE)
            return false;
        const interval arcs = pair.left.high != PG_NONE ? pair.left : pair.right;
        if (pg_lowpoint(palm, arcs.low) > pg_lowpoint(palm, lowest))
            extend(palm, &right, arcs);
        else
            palm->reference[arcs.low] = lowest;
    }
    for (;;) {
        const bool on_left = returns_above(palm, s->pair[*earlier].left, height);
        const bool on_right = returns_above(palm, s->pair[*earlier].right, height);
        if (on_left && on_right)
            return false;
        if (!on_left && !on_right)
            break; /* The bottom pair ends the loop at the latest. */
        const conflict_pair pair = pop(s, earlier);
        extend(palm, &right, on_left ? pair.right : pair.left);
        extend(palm, &left, on_left ? pair.left : pair.right);
    }
    if (left.high != PG_NONE || right.high != PG_NONE)
        push(s, earlier, left, right);
    return true;
}

static void trim_interval(const pg_palm *palm, interval *arcs, uint32_t height)
{
    while (arcs->high != PG_NONE && pg_lowpoint(palm, arcs->high) == height)
        arcs->high = palm->reference[arcs->high];
}

/* If an interval has just been emptied, records that its arcs lie opposite to the pair's other interval,
 * since the pair no longer says so. */
static void close_interval(pg_palm *palm, interval *arcs, interval other)
{
    if (arcs->high == PG_NONE && arcs->low != PG_NONE) {
        palm->reference[arcs->low] = other.low;
        palm->opposite[arcs->low] = true;
        arcs->low = PG_NONE;
    }
}

/* Removes from a branch's stack the back arcs that end at the tail of its tree arc, as they constrain nothing
 * further down. The tree arc takes the side of the remaining arc that returns highest. */
static void trim_stack(left_right *s, uint32_t *top, uint32_t tree_arc, uint32_t height)
{
    pg_palm *palm = &s->palm;
    for (; *top != PG_NONE; pop(s, top)) {
        interval *left = &s->pair[*top].left, *right = &s->pair[*top].right;
        trim_interval(palm, left, height);
        close_interval(palm, left, *right);
        trim_interval(palm, right, height);
        if (left->high == PG_NONE && right->high == PG_NONE)
            continue;
        close_interval(palm, right, *left);
        const bool on_left =
            right->high == PG_NONE || returns_above(palm, *left, pg_lowpoint(palm, right->high));
        palm->reference[tree_arc] = on_left ? left->high : right->high;
        return;
    }
}

/* Merges the stacks of a node's branches in their nesting order. Returns false if the graph is not planar. */
static bool test_node(left_right *s, uint32_t node, uint32_t height)
{
    uint32_t all = PG_NONE;
    for (uint32_t arc = s->palm.start[node]; arc < s->palm.start[node + 1]; arc++) {
        uint32_t branch = PG_NONE;
        if (s->palm.arc[arc] >> PG_TREE_BIT & 1) {
            branch = s->stack[s->palm.arc[arc] & INT32_MAX];
            trim_stack(s, &branch, arc, height);
        } else {
            push(s, &branch, no_arcs, (interval){arc, arc});
        }
        if (all == PG_NONE)
            all = branch;
        else if (branch != PG_NONE && !add_constraints(s, &all, branch))
            return false;
    }
    s->stack[node] = all;
    return true;
}

static cell *cells_of(pg_context *cx, const pg_graph *graph)
{
    const uint32_t n = graph->vertex_count, darts = 2 * graph->edge_count;
    cell *cells = PG_NEW(cx, cell, n + darts + FETCHED);
    struct place {
        uint32_t own, last;
    } *place = PG_ZEROS(cx, struct place, n);
    for (pg_dart d = 0; d < darts; d++)
        place[graph->tail[d]].last++;
    for (uint32_t v = 0, own = 0; v < n; v++, own = cells[own].end) {
        cells[own] = (cell){.end = own + 1 + place[v].last, .height = PG_NONE};
        place[v] = (struct place){own, own};
    }
    for (pg_dart d = 0; d < darts; d++) {
        if (d + 2 * AHEAD < darts) {
            __builtin_prefetch(&place[graph->tail[d + 2 * AHEAD]]);
            __builtin_prefetch(&cells[place[graph->tail[d + AHEAD]].last + 1]);
        }
        cells[++place[graph->tail[d]].last] = (cell){.dart = d, .head = place[graph->tail[d ^ 1]].own};
    }
    pg_free(cx, place);
    return cells;
}

static void enter(left_right *s, uint32_t v, uint32_t height, pg_dart entry)
{
    const uint32_t start = v + 1, end = s->cell[v].end;
    for (uint32_t i = start; i < end; i++) {
        __builtin_prefetch(&s->cell[s->cell[i].head]);
        __builtin_prefetch(&s->cell[s->cell[i].head + FETCHED]);
    }
    s->cell[v].height = height;
    s->path[height] = (path_vertex){start, end, s->waiting, height - 1, height - 1, entry};
    s->palm.height = PG_MAX(s->palm.height, height + 1);
}

/* Adds an arc to a vertex of the path. `low` and `second` are the two lowest heights to which the arc's
 * branch returns, and the vertex's own two lowest are updated from them. */
static void add_arc(left_right *s, path_vertex *f, uint32_t low, uint32_t second, bool chordal,
                    uint32_t target)
{
    s->palm.arc[--s->waiting] =
        (uint64_t)low << PG_LOWPOINT_BIT | (uint64_t)chordal << PG_CHORDAL_BIT | target;
    f->second = PG_MIN(PG_MIN(f->second, second), low == f->low ? second : PG_MAX(f->low, low));
    f->low = PG_MIN(f->low, low);
}

/* Finishes the vertex at this height: makes it a node, sorts its arcs, and gives its parent the tree arc to
 * it. Returns false if the graph is not planar. */
static bool leave(pg_context *cx, left_right *s, uint32_t height)
{
    pg_palm *palm = &s->palm;
    path_vertex *f = &s->path[height];
    const uint32_t node = palm->node_count++, start = palm->start[node];
    uint32_t end = start;
    while (s->waiting < f->waiting)
        palm->arc[end++] = palm->arc[s->waiting++];
    pg_sort_words(cx, palm->arc + start, end - start);
    palm->start[node + 1] = end;
    palm->entry[node] = f->entry;
    if (height > 0)
        add_arc(s, f - 1, f->low, f->second, f->second < height - 1, 1U << PG_TREE_BIT | node);
    return test_node(s, node, height);
}

static bool explore(pg_context *cx, left_right *s, uint32_t root)
{
    enter(s, root, 0, PG_NONE);
    for (uint32_t height = 0; height != PG_NONE;) {
        path_vertex *f = &s->path[height];
        if (f->at == f->end) {
            if (!leave(cx, s, height--))
                return false;
            continue;
        }
        const cell step = s->cell[f->at++];
        const uint32_t reached = s->cell[step.head].height;
        /* A back arc to the parent is parallel to the tree arc. It is marked as chordal, which only breaks a
         * tie in the nesting order, so that the two are embedded side by side. */
        if (reached == PG_NONE)
            enter(s, step.head, ++height, step.dart);
        else if (reached < height && (step.dart ^ 1) != f->entry)
            add_arc(s, f, reached, PG_NONE, reached + 1 == height, step.dart);
    }
    return true;
}

bool pg_left_right_test(pg_context *cx, const pg_graph *graph, pg_palm *palm)
{
    const uint32_t n = graph->vertex_count, m = graph->edge_count;
    left_right s = {.cell = cells_of(cx, graph), .waiting = m, .spare = PG_NONE};
    s.palm.start = PG_ZEROS(cx, uint32_t, n + 1);
    s.palm.entry = PG_NEW(cx, pg_dart, n);
    s.palm.arc = PG_NEW(cx, uint64_t, m);
    s.palm.reference = PG_NONES(cx, uint32_t, m);
    s.palm.opposite = PG_ZEROS(cx, bool, m);
    const pg_mark mark = pg_take_mark(cx);
    s.path = PG_NEW(cx, path_vertex, n);
    s.stack = PG_NEW(cx, uint32_t, n);
    s.pair = PG_NEW(cx, conflict_pair, m);
    bool planar = true;
    for (uint32_t v = 0; planar && v < n + 2 * m; v = s.cell[v].end)
        planar = s.cell[v].height != PG_NONE || explore(cx, &s, v);
    pg_release(cx, mark);
    pg_free(cx, s.cell);
    *palm = s.palm;
    return planar;
}

bool pg_is_planar(pg_context *cx, const pg_graph *graph)
{
    const pg_mark mark = pg_take_mark(cx);
    const bool planar = pg_left_right_test(cx, graph, &(pg_palm){0});
    pg_release(cx, mark);
    return planar;
}
