#!/usr/bin/env bats
# pgcut --every.

load common
load tools

ring() {
    awk -v n="$1" 'BEGIN { for (v = 0; v < n; v++) print v, (v + 1) % n }'
}

# torus K: a square grid that wraps round in both directions.
torus() {
    awk -v k="$1" 'BEGIN { for (v = 0; v < k * k; v++) print v, v - v % k + (v + 1) % k "\n" v, (v + k) % (k * k) }'
}

# counts TABLE ARGUMENT...: pgcut --every lists so many cuts of each weight, and none twice.
counts() {
    pgcut --every "${@:2}" | uniq | cut -f 1 | uniq -c | sed 's/^ *//' | diff -b - <(table "$1")
}

@test "every cut between two vertices agrees with trying every set of vertices" {
    every pairs 3000
}

@test "so does every cut between two sets" {
    every sets 3000
}

@test "so does every cut of the whole graph" {
    every whole 3000
}

@test "cuts of up to three edges in larger graphs agree with trying every set of edges" {
    every triples 100
}

@test "known counts: a ring, a complete graph, a wheel, and the polygons of the square lattice" {
    ring 300 | counts '44850 2' --global
    ring 300 | counts '20000 2' 0 100
    complete_graph 12 | counts '12 11,66 20,220 27,495 32,792 35,462 36' --max-weight 1e99
    [ "$({ ring 40 && seq 0 39 | sed 's/^/hub /'; } | pgcut --every --max-weight 80 | wc -l)" -eq $((40 * 39 + 1)) ]
    # There are 1, 2, 7 and 28 self-avoiding polygons of 4, 6, 8 and 10 steps, with 1, 4, 22 and 124 cells.
    torus 20 | counts '400 4,800 6,2800 8,11200 10' --max-weight 11
    torus 20 | counts '2 4,8 6,44 8,248 10' --max-weight 10 0 210
}

# The cuts are the cycles of the dual. That is a fan with doubled spokes, or for the closed strip a double wheel.
@test "known counts on long strips, which are searched only near a cut" {
    awk 'BEGIN { for (v = 1; v < 400; v++) { if (v % 2) print v, v - 1; if (v > 1) print v, v - 2 } }' > g
    counts '203 2,796 3,792 4' --max-weight 4 g
    table '398 0,399 1' | cat g - | counts "400 3,$((200 * 199 / 2 + 400)) 4" --max-weight 4
}

@test "a row has the weight, the smaller side and the edges, and the most even of equal cuts comes first" {
    ring 4 > g
    prints '2 2 1 3,2 2 2 4,2 1 1 4,2 1 2 3' pgcut --every 0 2 g
    prints '2 2 1 3,2 2 2 4,2 1 1 2,2 1 1 4,2 1 2 3,2 1 3 4' pgcut --every --global g
    prints '2 2 2 4' pgcut --every --sources <(table 0,1) --sinks <(table 2,3) g
    prints '2.5 2 1 3 4,3 1 1 2' pgcut --every --max-weight 3.49 "$KITE"
    prints '2.5 2 1 3 4,3 1 1 2' pgcut --every --max-weight 3 --global < "$KITE"
    prints '2.5 2 1 3 4,3.5 1 2 3 4' pgcut --every --max-weight 3.5 a c "$KITE"
    prints '2.5 2 1 3 4' pgcut --every --max-weight 2.5 a c < "$KITE"
    [ -z "$(pgcut --every --max-weight 2.4 a c "$KITE" 2>&1)" ]
    prints '100 1 L7' pgcut --every --global --edge-ids line --columns rating "$EXAMPLES/lines.csv"
    pgconv "$KITE" > one
    cat one one | prints '1 2.5 2 1 3 4,2 2.5 2 1 3 4' pgcut --every --global --label
}

@test "the list is the same from any tree" {
    pggen --edges streets 400 > g
    pgcut --every --unweighted --max-weight 4 g > expected
    [ "$(wc -l < expected)" -gt 1000 ]
    pgcut --every --unweighted --max-weight 4 --method general g | cmp expected -
    pggomoryhu --unweighted g | pgcut --every --max-weight 4 --stats 2> stats | cmp expected -
    run -1 grep embed stats
}

@test "a graph in pieces has a minimum cut without edges, and the light cuts of its components" {
    table 'a b 1,b c 2,x y 3' > g
    prints '0 2' pgcut --every --global g
    prints '0 2' pgcut --every --max-weight 9 a x g
    prints '1 1 1,2 1 2,3 1 3' pgcut --every --max-weight 9 g
    table 'a a 1' | pgcut --every --global 2>&1 | grep 'warning: a graph of fewer than two vertices has no cut'
}

@test "--min-size passes over small sides, and says so if that is all" {
    ring 6 > g
    prints '2 3 1 4,2 3 2 5,2 3 3 6' pgcut --every --global --min-size 3 --max-cuts 3 g
    refuses 2 'there are more than 2 cuts; raise' pgcut --every --global --min-size 3 --max-cuts 2 g
    pgcut --every --global --min-size 4 g 2>&1 | grep 'warning: none of these cuts has 4 vertices on each side'
}

@test "too many cuts are refused without a row, and an option moves the limit" {
    ring 5 > g
    refuses 2 'there are more than 9 cuts; raise the limit with --max-cuts' pgcut --every --global --max-cuts 9 g
    counts '10 2' --global --max-cuts 10 g
    seq 200 | awk '{ print "s", $1 "\n" $1, "t" }' > paths
    refuses 2 'there are more than 1000000 cuts; raise' pgcut --every s t paths
    refuses 2 'more than 1000000 cuts, with those below --min-size' pgcut --every --min-size 101 s t paths
    torus 60 | refuses 2 'or lower --max-weight' pgcut --every --max-weight 40 --max-cuts 5000
}

@test "between two vertices, lighter cuts are tried first, and none is lost or listed twice for that" {
    ring 100 | counts '2400 2' --max-weight 1e9 0 40
    { torus 3 && echo end 0; } > g
    pgcut --every --max-weight 1e9 end 4 g > all
    [ "$(wc -l < all)" -eq $(($(torus 3 | pgcut --every --max-weight 15 0 4 | wc -l) + 1)) ]
    torus 60 | refuses 2 'more than 20000 cuts' pgcut --every --max-weight 1e9 --max-cuts 20000 0 1830
}

@test "zero weights and options that do not fit are refused" {
    table 'a a 0,a b 1,b c 0' | refuses 2 'edge 3 weighs 0, and --every needs positive weights' pgcut --every a c
    refuses 2 '--every needs two vertices, --sources and --sinks, --global or --max-weight' pgcut --every "$KITE"
    refuses 2 '--max-weight needs --every' pgcut --all --max-weight 2 absent
    refuses 2 "the weight 'two' is" pgcut --every --max-weight two absent
    refuses 2 '--max-cuts takes a whole number' pgcut --every --global --max-cuts many absent
    refuses 2 '--edges and --every exclude each other' pgcut --every --edges a c absent
    refuses 2 "no cut separates 'a' from itself" pgcut --every a a "$KITE"
    pgcut --max-cuts 9 a c "$KITE" 2>&1 | grep 'warning: --max-cuts has no effect without --every'
}
