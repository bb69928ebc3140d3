#!/usr/bin/env bats
# Coordinates from other programs.

load common
load tools
load formats

# points POINTS OPTION...: the stream has these positions, in the order of its vertices.
points() {
    local expected=$1
    shift
    pgconv "$@" | grep ^point | cut -f 3,4 | diff - <(table "$expected")
}

@test "Graphviz's layout goes by labels, which is where pgconv puts the names" {
    printf '2 3\n3 1\n' > path
    {
        echo 'graph 1 9 9'
        printf 'node %s 0.75 0.5 %s solid ellipse black lightgrey\n' '1 1 10' 2 '2 2 20' 3 '3 3 30' 1
        printf 'edge 1 2 4 0 0 1 1 2 2 3 3 solid black\nstop\n'
    } > layout
    points '1 10,2 20,3 30' --coords layout path
    sed 's/0.5 [123]/0.5 ""/' layout > unlabelled
    points '2 20,3 30,1 10' --coords unlabelled path
    head -n 3 layout > short
    refuses 2 'short:3: the layout ends among its nodes' pgconv --coords short path
}

@test "names in a layout may be quoted, broken or HTML" {
    printf '"say ""hi""",New York\n"two\nlines",a\\N&\n' > graph
    cat > layout <<'END'
graph 1 9 9
node 1 1 1 1 1 "say \"hi\"" solid ellipse black lightgrey
node 2 2 2 1 1 "New \
York" solid ellipse black lightgrey
node <a b> 9 9 1 1 <<b>"
edge</b>> solid ellipse black lightgrey
node "c
stop" 3 3 1 1 "two\\nlines" solid ellipse black lightgrey
node 4 4 -4e1 1 1 "a\\N&" solid ellipse black lightgrey
stop
END
    points '1 1,2 2,3 3,4 -40' --coords layout graph
}

@test "what pgconv writes for Graphviz comes back as positions" {
    command -v neato || skip 'there is no Graphviz'
    printf '"say ""hi""",a\\N&lt;\nR&amp;D,"x\ny"\nnode,é\né,"end\\"\n<b>,"%s"\n' "$(seq -s ' ' 99)" > graph
    pgconv --to dot graph | neato -Tplain | pgconv --coords - graph > stream
    [ "$(grep -c ^point stream)" -eq 9 ]
}

@test "DIMACS coordinates" {
    printf 'p sp 3 4\na 1 2 1\na 2 1 1\na 2 3 1\na 3 2 1\n' > road.gr
    printf 'c a remark\np aux sp co 3\nc\nv 2 -73530767 41085396\nv 1 0 0\nv 3 5 6\n' > road.co
    points '0 0,-73530767 41085396,5 6' --coords road.co road.gr
    echo 'a 1 2 3' >> road.co
    refuses 2 "road.co:7: expected a line 'v vertex x y'" pgconv --coords road.co road.gr
}

@test "a warning tells where the faces are not the drawing's" {
    printf 'a 0 0\nb 1 0\nc 1 1\nd 0 1\ne 9 0\n' > square
    printf 'a b\nb c\nc d\nd a\na c\nb d\n' > diagonals
    printf 'a c\nc b\nb d\nd a\n' > bow-tie
    printf 'a c\nc d\nd e\n' > path
    for graph in diagonals bow-tie path; do
        pgembed --faces --coords square "$graph" 2>&1 > /dev/null | grep 'edges cross'
        pgdual --coords square "$graph" 2>&1 > /dev/null | grep 'edges cross'
        pgsep --coords square "$graph" 2>&1 > /dev/null | grep 'edges cross'
        pgmcb --regions --coords square "$graph" 2>&1 > /dev/null | grep 'edges cross'
        pgconv --dual --coords square "$graph" 2>&1 > /dev/null | grep 'edges cross'
    done
    printf 'a b\nb c\nc d\nd a\na c\nc a\nb b\nb e\n' > sound
    pgembed --coords square sound 2>&1 > embedded | cmp - /dev/null
    awk '{ print $1, -$2, $3 }' square > mirror
    pgembed --coords mirror embedded 2>&1 > /dev/null | cmp - /dev/null
}

@test "so does one where components cross, or a vertex lies on an edge or on another vertex" {
    printf 'a 0 0\nb 6 0\nc 3 6\nd 3 2\ne 9 2\nf 2 0\ng 3 3\nh 6 0\n' > places
    for pair in "d e:edges cross, from 'b' to 'c' and from 'd' to 'e', at 5 2" \
        "c f:vertex 'f' lies on the edge from 'a' to 'b', at 2 0" "a f:vertex 'f' lies on the edge" \
        "d f:vertex 'f' lies on the edge" "e h:vertex 'b' lies on vertex 'h', at 6 0"; do
        printf '%s\n' 'a b' 'b c' 'c a' "${pair%:*}" > graph
        pgembed --coords places graph 2>&1 > /dev/null | grep -F "${pair#*:}"
        refuses 1 "${pair#*:}" pgdraw --faces --coords places graph
    done
    printf '%s\n' 'a b' 'b h' 'h c' 'c a' 'd g' | pgembed --coords places 2>&1 > /dev/null | cmp - /dev/null
}

@test "flaws are found just where trying all pairs of segments finds one" {
    maps flaws 3000
}
