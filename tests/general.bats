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

@test "the two long cycles of a honeycomb torus are found without a search from every root" {
    awk 'BEGIN { for (x = 0; x < 40; x++) for (y = 0; y < 50; y++) {
        print "a" x "_" y, "b" x "_" y; print "a" x "_" y, "b" (x + 1) % 40 "_" y; print "a" x "_" y, "b" x "_" (y + 1) % 50 } }' > g
    [ "$(pgmcb --weights --stats g 2> stats | uniq -c | xargs)" = '1999 6 1 80 1 100' ]
    grep -q 'proved by winding  *2$' stats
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
