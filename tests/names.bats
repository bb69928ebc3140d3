#!/usr/bin/env bats
# Edge ids, the names of graphs, and labels.

load common
load tools

# A stream of a triangle, with these further lines.
triangle_with() {
    graph_stream 'vertex 1 a' 'vertex 2 b' 'vertex 3 c' 'edge 1 1 2 1' 'edge 2 2 3 2' 'edge 3 3 1 3' "$@"
}

@test "reports print ids just where they would print the edges' numbers" {
    grid 4 5 | pgconv > numbered
    awk '$1 == "edge" { m++ } $1 == "end" { print "section edge-ids"; for (e = 1; e <= m; e++) print "id", e, "L" e } { print }' \
        numbered > named
    for report in 'pgmcb --cycle-edges:2' 'pgmcb --triples:3' 'pgmcb --trees:4' 'pgcut --all:2'; do
        ${report%:*} numbered |
            awk -v OFS='\t' -v first="${report#*:}" '{ for (i = first; i <= NF; i++) sub(/[0-9]/, "L&", $i); print }' > expected
        grep -q L expected
        ${report%:*} named | diff expected -
        pgembed --binary named | pgdual | pgdual | ${report%:*} | diff expected -
    done
    pgconv --dual named | pgmcb --cycle-edges | grep -q L
    triangle_with 'section edge-ids' 'id 1 -1' 'id 2 x\ty' 'id 3 -' > odd
    prints 'a b 1 -1,a c 3 -' pgcut --edges a b <(sed 's/edge 2 2 3 2/edge 2 2 3 9/' odd)
    [ "$(pgmcb --cycle-edges odd | tr '\t' '\n' | sed 's/^-//' | LC_ALL=C sort | paste -s -d ' ' -)" = '6 \x2d \x2d1 x\ty' ]
}

@test "the binary form holds names as sections of text, and gives them back" {
    triangle_with 'section graph-name' 'name 1 a\nb' 'section edge-ids' 'id 1 p' 'id 2 q r' 'id 3 end' | pgconv > text
    pgconv --binary text > binary
    pgconv --text binary | diff text -
    # Release 1.0 knows neither name, and so must find what it would write for any unknown section.
    sed 's/graph-name/xraph-name/; s/edge-ids/xdge-ids/' text | pgconv --binary | cmp -l - binary | wc -l > changed
    [ "$(cat changed)" -eq 2 ]
    [ "$(pgcheck binary | cut -f 1,2)" = "$(table 'graph proved,graph-name proved,edge-ids proved')" ]
    pgconv --binary "$EXAMPLES/cells.pgm" | pgconv --text | diff <(pgconv "$EXAMPLES/cells.pgm") -
}

@test "a section of names that does not fit its graph is refused" {
    refused() {
        triangle_with "${@:2}" > bad
        refuses 2 "$1" pgmcb --total bad
        refuses 1 "$1" pgcheck bad
    }
    refused '3 edges but 1 ids' 'section edge-ids' 'id 1 p'
    refused "two edges have the id 'p'" 'section edge-ids' 'id 1 p' 'id 2 q' 'id 3 p'
    refused 'id 2 is empty' 'section edge-ids' 'id 1 p' 'id 2 \&' 'id 3 r'
    refused 'one name' 'section graph-name'
    refused 'do not fill 2 rows' 'section picture' 'row 1 000000' 'row 2 000000'
    refused 'row 1 is not 3 colours' 'section picture' 'row 1 000000ffffff00000g'
}

@test "--unweighted says that it drops what rests on the weights, and keeps the rest" {
    pgmcb --unweighted "$EXAMPLES/kite.pg" > stream 2> err
    grep -q 'section basis dual regions is dropped, because it rests on the weights' err
    grep -q '^section.separators' stream
    run -1 grep cut-tree stream
    prints 7 pgmcb --total --unweighted <(pgconv --unweighted "$KITE" | pgdual | pgmcb)
}

@test "--label starts every row of every report with the graph's name or number" {
    grid 60 60 | pgconv > first
    triangle_with 'section graph-name' 'name 1 x\ty' > second
    cat first second second > all
    for report in 'pgmcb --cycles' 'pgmcb --total' 'pgembed --faces' 'pgsep --order' 'pggomoryhu --edges' \
        'pgcut --global' 'pgcut --global --side' 'pgcheck --summary'; do
        $report first | awk '{ print "1\t" $0 }' > expected
        $report second | awk '{ print "x\\ty\t" $0 }' > rows
        $report --label all | diff <(cat expected rows rows) -
    done
    pgmcb --label second 2> err | diff <(pgmcb second) -
    grep -q 'label has no effect' err
}
