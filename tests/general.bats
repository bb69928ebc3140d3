#!/usr/bin/env bats

load common

@test "bases and cut trees of multigraphs agree with Horton's algorithm and with maximum flows" {
    general multigraphs 5000
}

@test "the results of blocks are joined, and chains are put back" {
    general blocks-and-chains 4000
}

@test "grids with overpasses agree with the oracles" {
    general overpasses 300
}

@test "complete graphs, K3,3, the Petersen graph and tori agree with the oracles under any weights" {
    general named-graphs 200
}

@test "so do periodic boxes, whose last cycles are long" {
    general periodic-boxes 40
}

@test "the shortest odd cycle of a witness agrees with Bellman and Ford's algorithm" {
    general odd-cycles 600
    general barriers 200
}

@test "passes, rounds and long cycles may take turns in any order, with any budgets" {
    general any-turns 250
    general larger-turns 30
}

# lattice COLUMNS ROWS LAYERS WEIGHT: pixels with both diagonals if there is one layer, and else voxels. WEIGHT is an
# awk expression in the place x, y, z of an edge's first end, its step dx, dy, dz, and a random number r below 1.
lattice() {
    awk -v X="$1" -v Y="$2" -v Z="$3" 'function edge(dx, dy, dz) {
        r = (seed = seed * 16807 % 2147483647) / 2147483647
        if (x + dx >= 0 && x + dx < X && y + dy < Y && z + dz < Z) printf "%d %d %.0f\n", v, v + dx + X * (dy + Y * dz), ('"$4"')
    } BEGIN { seed = 1; for (v = 0; v < X * Y * Z; v++) {
        x = v % X; y = int(v / X) % Y; z = int(v / X / Y)
        edge(1, 0, 0); edge(0, 1, 0); edge(0, 0, 1)
        if (Z == 1) { edge(1, 1, 0); edge(-1, 1, 0) } } }'
}

# takes_steps MOST: expects the basis of the graph on standard input to take at most so many steps per edge.
takes_steps() {
    pgmcb --stats 2> stats | pgcheck > /dev/null
    awk -v most="$1" '$2 == "edges" && NF == 3 { m = $3 } /steps (of passes|of rounds|for long)/ { steps += $NF }
        END { print steps / m, "steps per edge"; exit !(steps > 0 && steps <= most * m) }' stats
}

@test "the basis does not flood lines of light edges" {
    lattice 500 12 1 'dy ? 1000 : 1' | takes_steps 60
    lattice 200 6 6 'dx ? 1 : 1000' | takes_steps 100
}

@test "nor planes or a web of them" {
    lattice 5 40 40 'dx ? 1000 : 1' | takes_steps 60
    lattice 80 80 1 'dy ? 1 : 1000' | takes_steps 60
    lattice 80 80 1 '(!dx && x % 7 == 0) || (!dy && y % 7 == 0) ? 1 : 1000' | takes_steps 100
}

@test "nor the light end of a slope" {
    lattice 20 20 20 '10 ^ (2 + 12 * (z + dz / 2) / Z)' | takes_steps 60
    lattice 20 20 20 '1 + 500 * (1 + sin(20 * (v + dx / 2 + X * (dy + Y * dz) / 2) / (X * Y * Z)))' | takes_steps 250
}

@test "weights that are scattered over twelve decades cost the basis a bounded number of steps" {
    lattice 80 80 1 '10 ^ (2 + 12 * r)' | takes_steps 400
    lattice 16 16 16 '10 ^ (2 + 12 * r)' | takes_steps 700
}

@test "so do many long links in a grid, a dense graph, and long edges at a hub" {
    { lattice 80 80 1 1 && awk 'BEGIN { for (i = 1; i <= 100; i++) print i * i * 37 % 6400, i * 2711 % 6400, 1 }'; } | takes_steps 400
    awk 'BEGIN { for (u = 0; u < 100; u++) for (v = 100; v < 200; v++) print u, v }' | takes_steps 500
    { lattice 3 3 1 1 && awk 'BEGIN { for (v = 8; v < 3000; v++) print v, v + 1, 1 "\n" 0, v + 1, 1000000 }'; } | takes_steps 500
}

@test "three hubs joined to a path need no pass, in whichever order the edges come" {
    awk 'BEGIN { for (v = 3; v < 5000; v++) { for (hub = 0; hub < 3; hub++) print hub, v; if (v > 3) print v - 1, v } }' > g
    takes_steps 20 < g
    sort -nr -k 2 g | takes_steps 20
}

@test "cut trees of graphs with hubs agree with maximum flows" {
    general hubs 150
}

@test "flows that pass hubs do not each scan all their edges" {
    awk 'BEGIN { for (v = 5; v < 4000; v++) for (hub = 0; hub < 5; hub++) print hub, v, 1 + (v * v + 7 * hub * v) % 997 }' > g
    steps=$(pggomoryhu --stats --total g 2>&1 | awk '/steps of flows/ { print $NF }')
    [ "$steps" -lt $((4000 * 4000 / 2)) ]
}

@test "the two long cycles of a honeycomb torus are found without a search from every root" {
    awk 'BEGIN { for (x = 0; x < 40; x++) for (y = 0; y < 50; y++) {
        print "a" x "_" y, "b" x "_" y; print "a" x "_" y, "b" (x + 1) % 40 "_" y; print "a" x "_" y, "b" x "_" (y + 1) % 50 } }' > g
    [ "$(pgmcb --weights --stats g 2> stats | uniq -c | xargs)" = '1999 6 1 80 1 100' ]
    grep -q 'proved by winding  *2$' stats
}

@test "the long cycles of a weighted box are sought within narrow bands" {
    awk 'BEGIN { n = 14; for (v = 0; v < n * n * n; v++) for (step = 1; step < n * n * n; step *= n) {
        seed = (seed * 75 + 74) % 65537
        print v, int(v / step) % n < n - 1 ? v + step : v - (n - 1) * step, 300 + seed % 700 } }' > g
    pgmcb --stats g 2> stats | pgcheck
    grep -q ': long cycles  *3$' stats
    [ "$(awk '/steps for long cycles/ { print $NF }' stats)" -lt 100000 ]
}

@test "without weights, they have the cycles and cuts that are known" {
    general known-answers 1
}

@test "K3,3 may be drawn out to 900,000 vertices" {
    general long-chains 1
}

@test "on plane graphs, the general methods and the separator method agree" {
    general both-methods 400
}

@test "the basis is the same for any number of threads" {
    general threads 100
}

@test "so is the cut tree" {
    general threads-for-cuts 8
}

@test "a cut tree's team stops when memory runs out in any of its members" {
    awk 'BEGIN { for (u = 0; u < 65; u++) for (v = 0; v < u; v++) print u, v }' > g
    FAULT=memory faulty-pggomoryhu --threads 2 --total g -o result 2> errors
    [ "$(uniq errors)" = 'pggomoryhu: out of memory' ]
    [ "$(cat result)" = $((64 * 64)) ]
}
