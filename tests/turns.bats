#!/usr/bin/env bats
# Which methods run on a planar graph, and their counted steps on the shapes that are hard for one of them.

load common

# counted TOOL ARGUMENT...: runs it on the file `graph`, and keeps its total and its counts.
counted() {
    "$@" --total --stats graph > total 2> counts
    cat counts
    [ -s total ]
}

# Prints the sum of the counts whose names start with these words.
count() {
    awk -v words="$1" 'index($0, ": " words) && $NF ~ /^[0-9]+$/ { sum += $NF } END { printf "%.0f\n", sum }' counts
}

# takes_at_most STEPS TOOL: the default takes no more steps than that for each edge.
takes_at_most() {
    counted "$2"
    [ "$(count steps)" -gt 0 ]
    [ "$(count steps)" -le $(($1 * $(wc -l < graph))) ]
}

# The cut tree is the same on one thread and on three, and passes the checker.
has_one_right_tree() {
    pggomoryhu --threads 1 graph > tree
    pggomoryhu --threads 3 graph | cmp - tree
    pgcheck tree
}

# lattice ROWS COLUMNS CLOSED ALONG ACROSS: a grid, whose last row is joined to its first if CLOSED is 1. The weights
# along and across the rows are awk expressions of the share x of all vertices that come before, and of a random r.
lattice() {
    awk -v n=$(($1 * $2)) -v columns="$2" -v closed="$3" "BEGIN {
        for (v = 0; v < n; v++) {
            x = v / n; r = (seed = (seed * 75 + 74) % 65537) / 65537
            if ((v + 1) % columns) printf \"%d %d %.0f\n\", v, v + 1, $4
            r = (seed = (seed * 75 + 74) % 65537) / 65537
            if (closed || v + columns < n) printf \"%d %d %.0f\n\", v, (v + columns) % n, $5
        }
    }"
}

@test "the separator method computes separators and takes no shortcut, and the default on a grid does the reverse" {
    pggen --edges grid 2500 > graph
    counted pgmcb --method separator
    [ "$(count 'top separator')" -ge 25 ]
    [ "$(count 'cycles by separators')" -eq 2401 ]
    [ "$(count 'cycles')" -eq 2401 ]
    [ "$(count 'steps by separators')" -eq "$(count steps)" ]
    mv total expected
    counted pgmcb
    [ "$(count 'cycles from')" -eq 2401 ]
    run -1 grep separator counts
    diff expected total
}

@test "the separator method keeps to n^1.5 steps where every search covers its whole piece" {
    for side in 30 60 120; do
        pggen --edges scattered $((side * side)) > graph
        counted pgmcb --method separator
        [ "$(count steps)" -le $((16 * side ** 3)) ]
    done
}

@test "where all cuts are long and nested, the separator method wins its turn, whatever the threads" {
    lattice 4000 8 1 1 1000 > graph
    takes_at_most 150 pggomoryhu
    [ "$(count 'cycles by separators')" -eq 31999 ]
    has_one_right_tree
}

@test "so it does on heavy rows" {
    pggen --edges rows 120000 > graph
    takes_at_most 120 pggomoryhu
    [ "$(count 'cycles by separators')" -gt 0 ]
}

@test "where the dual's light edges form a comb, the order of a spanning tree wins" {
    awk 'BEGIN {
        for (v = 0; v < 200 * 200; v++) {
            print v, (v + 1) % 200 ? v + 1 : v - 199, (v + 1) % 200 ? 1000 : 1
            print v, (v < 200 ? "centre" : v - 200), 1
        }
    }' > graph
    takes_at_most 200 pggomoryhu
    [ "$(count 'cycles by a spanning tree')" -eq 40000 ]
    has_one_right_tree
}

@test "the cycle round a spiral, for which all turns tie, costs a logarithmic number of searches" {
    pggen --edges spiral 30000 > graph
    takes_at_most 200 pgmcb
    [ "$(count 'cycles from pairs')" -gt 0 ]
    pgmcb --weights graph | grep -x 174
}

@test "weights over twelve decades, scattered or rising, keep the searches local" {
    pggen --edges scattered 20000 > graph
    takes_at_most 250 pgmcb
    takes_at_most 250 pggomoryhu
    lattice 140 140 0 '10 ^ (2 + 12 * x)' '10 ^ (2 + 12 * x)' > graph
    takes_at_most 50 pggomoryhu
    lattice 2500 8 1 '10 ^ (2 + 12 * r)' '10 ^ (2 + 12 * r)' > graph
    takes_at_most 200 pgmcb
    takes_at_most 300 pggomoryhu
}
