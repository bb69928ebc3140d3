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
