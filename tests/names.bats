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
    pgconv --dual named | pgmcb --cycle-edges | grep L
    triangle_with 'section edge-ids' 'id 1 -1' 'id 2 x\ty' 'id 3 -' > odd
    prints 'a b 1 -1,a c 3 -' pgcut --edges a b <(sed 's/edge 2 2 3 2/edge 2 2 3 9/' odd)
    [ "$(pgmcb --cycle-edges odd | tr '\t' '\n' | sed 's/^-//' | LC_ALL=C sort | paste -s -d ' ' -)" = '6 \x2d \x2d1 x\ty' ]
}

@test "the binary form holds names as sections of text, and gives them back" {
    triangle_with 'section graph-name' 'name 1 a\nb' 'section edge-ids' 'id 1 p' 'id 2 q r' 'id 3 end' | pgconv > text
    pgconv --binary text > binary
    pgconv --text binary | diff text -
    # Release 1.0 knows neither name, and so must find what it would write for any unknown section.
    sed 's/graph-name/xraph-name/; s/edge-ids/xdge-ids/' text | pgconv --binary > unknown
    [ "$(cmp -l unknown binary | wc -l)" -eq 2 ]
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

@test "a graph keeps its number when pgembed --planar-only drops an earlier one" {
    printf '%s\n' Bw 'D~{' C~ 'D~{' 'D~{' Bw > graphs
    for form in --text --binary; do
        pgembed --planar-only $form graphs | prints '1 3,3 9,6 3' pgmcb --label --total
    done
    table 'A 1 2,B 1 2' | pgembed --planar-only --graph-by 1 | prints 'A 0,B 0' pgmcb --label --total
}

@test "--edge-ids takes a column by name or number, which is then no end and no weight" {
    for rows in 'branch;from;to;cost,7;a;b;1,8;a;b;2,9;b;c;5' 'branch;here;there;cost,7;a;b;1,8;a;b;2,9;b;c;5'; do
        table "$rows" > lines
        prints 'a b 1 7,a b 2 8' pgcut --edge-ids branch --columns cost --edges a c lines
    done
    table 'a b 7 1,a b 8 2,b c 9 5' > lines
    prints 'a b 1 7,a b 2 8' pgcut --edge-ids 3 --edges a c lines
    table 'from to branch,a b 7,b c 9' > lines
    prints 'a b 1 7' pgcut --edge-ids branch --edges a b lines
    pgconv --edge-ids branch --to edges lines 2>&1 | grep 'cannot hold edge ids'
}

@test "a repeated or empty id is an error with its line" {
    table 'id;from;to,p;a;b,q;b;c,p;c;a' > lines
    refuses 2 "lines:4: the edge id 'p' is on line 2 too" pgmcb --total --edge-ids id lines
    table 'from;to;id,a;b;p,b;c;,c;a;r' > lines
    refuses 2 'lines:3: this edge has no id' pgmcb --total --edge-ids id lines
    refuses 2 "--edge-ids asks for 'name'" pgmcb --total --edge-ids name lines
    refuses 2 'takes the name or the number' pgmcb --total --edge-ids '' lines
}

@test "a merged edge has the id of its first row, which its reverse may share" {
    table 'id from to weight,p a b 2,p b a 1,q b c 5,r c b 5' > arcs
    prints '1 p,5 q' pgcut --all --edge-ids id --merge min arcs
}

@test "--graph-by gives the graphs that splitting the table does, in order of first mention" {
    awk 'BEGIN { srand(1); print "from,set,to,weight,id"
        for (i = 0; i < 400; i++) { g = int(rand() * 9); u = int(rand() * 40)
            print u "," g "," u + 1 + int(rand() * 30) "," int(rand() * 99) / 10 ^ g ",e" count[g]++ } }' > all.csv
    awk -F , 'NR > 1 && !seen[$2]++ { print $2 }' all.csv | while read -r g; do
        awk -F , -v g="$g" 'NR == 1 || $2 == g' all.csv | pgmcb --cycle-edges --columns from,to,weight --edge-ids id |
            awk -v g="$g" '{ print g "\t" $0 }'
    done > expected
    [ "$(wc -l < expected)" -gt 20 ]
    pgmcb --cycle-edges --graph-by set --edge-ids id --label all.csv 2> err | diff expected -
    diff /dev/null err
    pgconv --binary --graph-by 2 --edge-ids 5 all.csv | pgmcb --cycle-edges --label | diff expected -
}

@test "--graph-by names the row or the graph that is wrong" {
    table 'A 1 2,B 1 2,A 2 3,A 3 1' > bonds
    prints 'A 3,B 0' pgmcb --total --graph-by 1 --label bonds
    table 'set;from;to,A;1;2,;2;3' > bonds
    refuses 2 "bonds:3: this row's graph has no name" pgmcb --total --graph-by set bonds
    table 'set from to,A 1 2,A 2 1,A 2 3,A 3 2' > bonds
    refuses 2 "bonds: graph 'A': every edge is listed in both directions" pgmcb --total --graph-by set bonds
    pgmcb --total --graph-by set "$EXAMPLES/kite.g6" 2>&1 | grep 'graph-by has no effect'
}

@test "GraphML names graphs and edges by their ids or by attributes, and is written with them" {
    cat > two.graphml << 'END'
<graphml><key id="k" for="edge" attr.name="osmid" attr.type="long"/><key id="t" for="graph" attr.name="title"/>
<graph id="first"><node id="a"/><node id="b"/><data key="t">one</data>
<edge id="p&amp;" source="a" target="b"><data key="k">7</data></edge></graph>
<graph><node id="a"/><node id="b"/>
<edge source="a" target="b"><data key="k">7</data></edge></graph></graphml>
END
    prints 'first a b 1 7,2 a b 1 7' pgcut --edges a b --label --edge-ids osmid two.graphml
    prints 'one 1,2 1' pgcut a b --label --graph-by title --unweighted two.graphml
    refuses 2 "--graph-by asks for 'osmid'" pgcut a b --graph-by osmid two.graphml
    run -2 pgconv --edge-ids id --unweighted two.graphml
    [[ $output == *'two.graphml:5: this edge has no id'* ]]
    sed '4,$d; s,</graph>,&</graphml>,' two.graphml | pgconv --edge-ids id --unweighted --to graphml > again
    prints 'first a b 1 p&' pgcut --edges a b --label --edge-ids id again
}
