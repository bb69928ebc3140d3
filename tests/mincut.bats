#!/usr/bin/env bats
# One cut without a cut tree: in the library against plain maximum flows, and through pgcut.

load common
load tools

# counted NAME ARGUMENT...: pgcut --stats has a line of that name.
counted() {
    pgcut --stats "${@:2}" 2>&1 > /dev/null | grep "^pgcut: $1  "
}

# lattice ROWS COLUMNS SHAPE WEIGHT: a grid, numbered by rows from 0. SHAPE may have the words "closed" (the last row
# is joined to the first), "wrapped" (likewise the columns), "diagonals" and "crossed" (the other diagonals).
# WEIGHT is an expression of awk, which may use in_row and random(MOST).
lattice() {
    awk -v rows="$1" -v columns="$2" -v shape="$3" '
        function random(most) { seed = (seed * 75 + 74) % 65537; return 1 + seed % most }
        function edge(i, j, in_row) {
            if ((i < rows || shape ~ /closed/) && (j >= 0 && j < columns || shape ~ /wrapped/))
                print v, i % rows * columns + (j + columns) % columns, ('"$4"')
        }
        BEGIN {
            for (v = 0; v < rows * columns; v++) {
                row = int(v / columns); column = v % columns
                edge(row, column + 1, 1); edge(row + 1, column, 0)
                if (shape ~ /diagonals/) edge(row + 1, column + 1, 0)
                if (shape ~ /crossed/) edge(row + 1, column - 1, 0)
            }
        }'
}

# stat_of NAME: prints that count from the file stats.
stat_of() {
    sed -n "s/^pgcut: $1   *//p" stats
}

# takes_at_most STEPS: the steps of all methods in the file stats are no more than so many for each edge.
takes_at_most() {
    local steps
    steps=$(awk '/ steps of / { sum += $NF } END { print sum }' stats)
    echo "$((steps / $(stat_of edges))) steps for each edge"
    [ "$steps" -le $(($1 * $(stat_of edges))) ]
}

# Finds the cut of g between the sources and the sinks, and keeps the counts in the file stats.
# Its edges must weigh as much as the plain maximum flow of --every says.
cut_between_sets() {
    pgcut --stats --edges --sources sources --sinks sinks g 2> stats | awk '{ sum += $3 } END { print sum }' > weight
    pgcut --every --sources sources --sinks sinks g | cut -f 1 | uniq | diff weight -
}

@test "cuts between two vertices agree with plain maximum flows" {
    mincut pairs 3000
}

@test "so do cuts between two sets" {
    mincut sets 3000
}

@test "so do cuts round long bands, planar or twisted" {
    mincut bands 40
}

@test "so does the lightest cut" {
    mincut lightest 2000
}

@test "so does each method by itself, however often it pauses" {
    mincut augmenting-paths 1000
    mincut pseudoflow 3000
    mincut dual-paths 3000
}

@test "so does a sweep for the lightest cut, also if it is broken off" {
    mincut sweeps 2000
}

@test "the library refuses bad sets, and keeps earlier results" {
    mincut refusals 1
}

@test "pgcut --sources and --sinks report the cut between two sets" {
    table 's a 9,s b 1,a t 2,b u 7,t u 1' > g
    printf '%s\n' s '' '# a remark' ' a ' s > sources
    printf 't\r\nu' > sinks
    prints 3 pgcut --sources sources --sinks sinks g
    prints 's b 1,a t 2' pgcut --edges --sources sources --sinks - g < sinks
    prints 'b,t,u' pgcut --side --sources sinks --sinks sources < g
    pggomoryhu g > tree
    cat tree tree > twice
    prints 3,3 pgcut --sources <(cat sources) --sinks sinks twice
}

@test "a side can be fed back as a set, whatever its names" {
    graph_stream $'vertex\t1\t New York ' 'vertex 2 a\tb\nc' 'vertex 3 \&' 'vertex 4 #4' 'vertex 5 C:\dir\\new' \
        'edge 1 1 2 9' 'edge 2 2 3 8' 'edge 3 3 4 3' 'edge 4 4 5 4' > g
    pgcut --side '' '#4' g > sources
    pgcut --side '#4' '' g > sinks
    pgcut --side --sources sources --sinks sinks g | cmp - sources
    printf 'caf\303\251 b 2\n' > g
    prints 2 pgcut --sources <(printf '\377\376c\0a\0f\0\351\0\n\0') --sinks <(printf '\357\273\277b') g
}

@test "an unknown name, an empty set and a vertex in both are errors that name it" {
    table a,b > ab
    table c,z > cz
    table c,b > cb
    echo > none
    refuses 2 "cz:2: there is no vertex 'z'" pgcut --sources ab --sinks cz "$KITE"
    refuses 2 "cb:2: vertex 'b' is a source too" pgcut --sources ab --sinks cb "$KITE"
    refuses 2 'none: the set of sources is empty' pgcut --sources none --sinks ab "$KITE"
    refuses 2 'null: the set of sinks is empty' pgcut --sources ab --sinks /dev/null "$KITE"
    refuses 2 'absent: ' pgcut --sources ab --sinks absent "$KITE"
    refuses 2 'give both' pgcut --sinks ab "$KITE"
    refuses 2 'cannot both come from standard input' pgcut --sources - --sinks - "$KITE"
    refuses 2 'cannot both come from standard input' pgcut --sources ab --sinks -
    refuses 2 '--global and --sources exclude' pgcut --global --sources ab --sinks cb "$KITE"
    refuses 2 '--sources and --all exclude' pgcut --all --sources ab --sinks cb "$KITE"
}

@test "one cut builds no tree, but uses one that is there or is asked for" {
    pggomoryhu "$KITE" > tree
    pgdual "$KITE" | pgmcb > regions
    counted 'maximum flow' a c "$KITE"
    counted contraction --global "$KITE"
    run ! counted embed a c "$KITE"
    run ! counted embed --global "$KITE"
    for stored in tree regions; do
        run ! counted 'maximum flow' a c $stored
        run ! counted contraction --global $stored
    done
    counted 'general cut tree' --method general a c "$KITE"
    counted 'general cut tree' --method general --global "$KITE"
}

@test "a cut near one end takes augmenting paths alone" {
    lattice 100 100 'diagonals' 'random(1000)' > g
    pgcut --stats 2020 7070 g > /dev/null 2> stats
    [ "$(stat_of 'cuts by augmenting paths')" -eq 1 ]
    run ! grep -e pseudoflow -e 'dual paths' stats
    takes_at_most 8
}

@test "a cut across a mesh is found by pseudoflow, where paths would be many" {
    lattice 150 150 'diagonals crossed' 'random(1000)' > g
    seq 0 149 > sources
    seq 22350 22499 > sinks
    cut_between_sets
    [ "$(stat_of 'cuts by pseudoflow')" -eq 1 ]
    takes_at_most 100
}

@test "so is one between scattered sets, which make a planar graph not planar" {
    lattice 2500 8 'closed' 'random(1000)' > g
    seq 3 98 1999 > sources
    seq 10003 98 11999 > sinks
    cut_between_sets
    [ "$(stat_of 'cuts by pseudoflow')" -eq 1 ]
    takes_at_most 80
}

@test "a cut across heavy lines in a planar graph is found by dual paths, where both flows are slow" {
    lattice 150 150 'diagonals' 'in_row ? 1000 : random(3)' > g
    seq 0 7 > sources
    seq 22000 22007 > sinks
    cut_between_sets
    [ "$(stat_of 'cuts by dual paths')" -eq 1 ]
    takes_at_most 160
}

@test "the same method wins with any number of threads, and gives the same side" {
    seq 0 7 > sources
    seq 1800 1807 > sinks
    for weight in 'in_row ? 1000 : 1' 'in_row ? 30 : 1' 'random(3)'; do
        for shape in diagonals 'diagonals crossed'; do
            lattice 60 60 "$shape" "$weight" > g
            for threads in 1 2 5; do
                pgcut --threads $threads --stats --side --sources sources --sinks sinks g > "side$threads" 2> stats
                grep -e 'steps of' -e 'cuts by' stats >> "side$threads"
                cmp side1 "side$threads"
            done
        done
    done
}

# lightest_by_sweep WEIGHT STEPS: that is the lightest cut of g, and a sweep finds it in so many steps an edge.
lightest_by_sweep() {
    [ "$(pgcut --stats --global g 2> stats)" -eq "$1" ]
    [ "$(stat_of 'steps of sweeps')" -gt 0 ]
    run ! grep 'cut tree' stats
    takes_at_most "$2"
}

@test "the lightest cut of a graph whose vertices are alike takes a short sweep, and no tree" {
    lattice 2500 8 closed 1 > g
    lightest_by_sweep 3 12
    lattice 5000 8 closed 'in_row ? 1 : 1000' > g
    lightest_by_sweep 2001 15
    lattice 150 150 'closed wrapped' 1 > g
    lightest_by_sweep 4 15
}

@test "a file in the place of a vertex is told what was meant" {
    cp "$KITE" g.txt
    refuses 2 'the file goes last, as in: pgcut a b g.txt' pgcut g.txt a b
    refuses 2 'the file goes last, as in: pgcut a b g.txt' pgcut a g.txt b
    refuses 2 'a second vertex is missing, as in: pgcut a T g.txt' pgcut a g.txt < /dev/null
    : | refuses 2 'a second vertex is missing' pgcut g.txt a
}

@test "a vertex may share its name with a file" {
    touch a c
    prints 2.5 pgcut a c "$KITE"
    prints 2.5 pgcut a c < "$KITE"
    pgconv "$KITE" | prints 2.5 pgcut a c
    pgconv "$KITE" | prints 2.5 pgcut a c -
}
