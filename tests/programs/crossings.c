/* crossings LAYER [LAYER] < picture.svg
 *
 * Counts where the lines of pgdraw's layers cross, within one or between two, by trying every pair of
 * segments. A name stands for all layers whose ids start with it. Lines that meet at the end of a line
 * of the first layer, which is a vertex, do not cross there. The tests are exact, and the second layer
 * counts as moved by an infinitesimal step, so that it passes every other point on one side. */
#include "lib/plane/plane.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CURVE_STEPS = 7 };

typedef struct {
    pg_point from, to;
    pg_point ends[2]; /* of its line */
} segment;

typedef PG_LIST(segment) segments;

static pg_point take_point(char **rest)
{
    const double x = strtod(*rest, rest), y = strtod(*rest, rest);
    return (pg_point){x, y};
}

static void read_path(pg_context *cx, char *rest, segments *layer)
{
    pg_point start = {0, 0}, pen = start;
    const size_t first = layer->count;
    while (*rest != '"') {
        const char command = *rest++;
        EXPECT(strchr("MLQZ", command));
        const pg_point from = pen, control = command == 'Z' ? start : take_point(&rest);
        const pg_point to = command == 'Q' ? take_point(&rest) : control;
        for (int i = 1; command == 'Q' && i < CURVE_STEPS; i++) {
            const double t = (double)i / CURVE_STEPS, s = 1 - t;
            const pg_point at = {s * s * from.x + 2 * s * t * control.x + t * t * to.x,
                                 s * s * from.y + 2 * s * t * control.y + t * t * to.y};
            PG_PUSH(cx, *layer, (segment){pen, .to = at});
            pen = at;
        }
        if (command == 'M')
            start = to;
        else
            PG_PUSH(cx, *layer, (segment){pen, .to = to});
        pen = to;
    }
    for (size_t i = first; i < layer->count; i++) {
        layer->at[i].ends[0] = start;
        layer->at[i].ends[1] = pen;
    }
}

/* A point on the line of s is taken to have moved by `shift` times a step in a direction that no line has. */
static int side_of(segment s, pg_point p, int shift)
{
    const int turn = pg_orientation(s.from, s.to, p);
    return turn ? turn : shift * PG_COMPARE(s.to.x - s.from.x, 3.14159 * (s.to.y - s.from.y));
}

static bool straddles(segment a, segment b, int shift)
{
    return side_of(a, b.from, shift) * side_of(a, b.to, shift) < 0;
}

static bool cross(segment a, segment b, int shift)
{
    for (int i = 0; i < 4; i++) {
        const pg_point p = i % 2 ? b.from : b.to;
        if (p.x == a.ends[i / 2].x && p.y == a.ends[i / 2].y)
            return false;
    }
    return straddles(a, b, shift) && straddles(b, a, -shift);
}

int main(int argc, char **argv)
{
    EXPECT(argc == 2 || argc == 3);
    pg_context cx = {0};
    segments layer[2] = {{0}, {0}}, *current = NULL;
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, stdin) > 0;) {
        if (strncmp(line, "<g id=\"", 7) == 0) {
            current = NULL;
            for (int i = 1; i < argc; i++)
                current = strncmp(line + 7, argv[i], strlen(argv[i])) == 0 ? &layer[i - 1] : current;
        } else if (current && strncmp(line, "<path d=\"", 9) == 0) {
            read_path(&cx, line + 9, current);
        }
    }
    const segments one = layer[0], other = layer[argc - 2];
    EXPECT(one.count > 0 && other.count > 0);
    size_t count = 0;
    for (size_t i = 0; i < one.count; i++)
        for (size_t k = argc == 2 ? i + 1 : 0; k < other.count; k++)
            count += cross(one.at[i], other.at[k], argc == 3);
    printf("%zu\n", count);
    free(line);
    pg_release(&cx, 0);
    return 0;
}
