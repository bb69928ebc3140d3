#!/usr/bin/env bats
# One cut without a cut tree: in the library against plain maximum flows, and through pgcut.

load common
load tools

# counted NAME ARGUMENT...: pgcut --stats has a line of that name.
counted() {
    pgcut --stats "${@:2}" 2>&1 > /dev/null | grep "^pgcut: $1  "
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

@test "a flow round a long band gives way to the planar tree" {
    pggen --edges band 2000 | awk '!/^#/ { print $1, $2, $3 * 1000 + NR * NR % 997 }' > g
    table 1 > sources
    table 250 > sinks
    counted 'maximum flow' --sources sources --sinks sinks g
    pgcut --stats --sources sources --sinks sinks g 2>&1 | grep 'flows given up  *1$'
    prints "$(pggomoryhu g | pgcut 1 250)" pgcut --sources sources --sinks sinks g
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
