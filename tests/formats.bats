#!/usr/bin/env bats
# The formats other than tables and the stream, and pgconv.

load common
load tools
load formats

SEEDS=$ROOT/tests/fuzz/seeds

# graphml KEYS ELEMENTS
graphml() {
    echo "<graphml>$1<graph edgedefault='undirected'><node id='a'/><node id='b'/>$2</graph></graphml>"
}

@test "seeded graphs come back from every format, with their names and embeddings" {
    formats round-trip 2700
}

@test "a file that is cut short is not taken for a smaller graph" {
    formats truncation 450
}

@test "a corrupted file is refused, or gives a sound graph" {
    formats corruption 900
}

@test "parallel and opposite edges are found as by trying all pairs" {
    formats parallels 2000
}

@test "every example is the kite" {
    for suffix in txt csv dimacs mtx graphml; do
        prints 8 pgmcb --total "$EXAMPLES/kite.$suffix"
    done
    prints 16 pgmcb --total "$EXAMPLES/kite.metis"
    for suffix in g6 s6 plc pg pgb metis; do
        pgconv --unweighted "$EXAMPLES/kite.$suffix" > unit
        prints 7 pggomoryhu --total unit
    done
    pgconv --coords "$EXAMPLES/kite.xy" --to dot "$KITE" | cmp - "$EXAMPLES/kite.dot"
}

@test "DIMACS" {
    reads '1 2 1,2 3 1,3 2 1' 'c a comment\n\np edge 3 3\ne 1 2\ne 2 3\ne 3 2\n'
    reads '1 2 1,2 3 1' 'p col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n'
    reads '1 2 4,1 2 7,3 3 0' 'p sp 3 6\na 1 2 4\na 1 2 7\na 2 1 7\na 2 1 4\na 3 3 0\na 3 3 0\n'
    warns 'one direction only' '1 2 4' 'p max 2 1\nn 1 s\nn 2 t\na 1 2 4\n'
    rejects "between '1' and '2' differ in weight; --merge" 'p sp 2 2\na 1 2 4\na 2 1 5\n'
    reads '1 2 9' 'p sp 2 2\na 1 2 4\na 2 1 5\n' --merge sum
    rejects 'input:2: expected a vertex from 1 to 2' 'p edge 2 1\ne 0 1\n'
    reads '1 2 1' 'p edge 2 1\nd 2 L2\nv 0 0\nv 3 4\nx MAXLENGTH 5\ne 1 2\n'
    rejects "starts with e, not 'a'" 'p edge 2 1\na 1 2\n'
    rejects 'promises 2 edges' 'p edge 2 2\ne 1 2\n'
    rejects --unweighted 'p edge 2 2\ne 1 2\ne 1 2 3\n'
}

@test "METIS, with every fmt" {
    reads '1 2 1,2 3 1' '3 2\n2\n1 3\n%% a comment\n2\n'
    reads '1 2 5,2 3 6' '3 2 1\n2 5\n1 5 3 6\n2 6\n'
    reads '1 2 1' '2 1 010\n9 2\n9 1\n'
    reads '1 2 5' '2 1 11 2\n9 9 2 5\n9 9 1 5\n'
    reads '1 2 1' '2 1 100\n9 2\n9 1\n'
    reads '1 2 5' '2 1 101\n9 2 5\n9 1 5\n' --from metis
    reads '1 2 1' '2 1 110 2\n9 9 9 2\n9 9 9 1\n'
    reads '1 2 5' '2 1 111\n9 9 2 5\n9 9 1 5\n'
    warns isolated '2 4 1' '5 1\n\n4\n\n2\n'
    rejects 'vertex 1 lists 2 as a neighbour, but' '3 1\n2\n3\n\n' --from metis
    rejects 'promises 4 neighbours' '2 2\n2\n1\n' --from metis
}

@test "METIS or edge list: only a file that is both is refused" {
    local triangle='3 3\n2 3\n1 3\n1 2\n'
    rejects '--from metis or --from edges' "$triangle"
    reads '1 2 1,1 3 1,2 3 1' "$triangle" --from metis
    reads '3 3 1,2 3 1,1 3 1,1 2 1' "$triangle" --from edges
    warns 'count the vertices' '3 3 1,2 3 1,1 3 1,1 1 1' '3 3\n2 3\n1 3\n1 1\n'
    reads '2 1 1,1 3 1,3 2 1' '2 1 1\n1 3 1\n3 2 1\n'
    awk -v n=30000 'BEGIN { print n, n; for (v = 0; v < n; v++) print (v + n - 1) % n + 1, (v + 1) % n + 1 }' > ring
    refuses 2 'reads both as' pgconv ring
    echo 1 1 >> ring
    [ "$(pgconv --to edges < ring | wc -l)" -eq 30002 ]
}

@test "Matrix Market" {
    local banner='%%%%MatrixMarket matrix coordinate'
    reads '2 1 0.25,2 2 3' "$banner real symmetric\n%%\n2 2 2\n2 1 2.5e-01\n2 2 3\n"
    reads '1 2 1' "$banner PATTERN General\n2 2 2\n1 2\n2 1\n"
    reads '2 1 1' "$banner complex hermitian\n2 2 1\n2 1 -1 4\n" --unweighted
    rejects --unweighted "$banner real symmetric\n2 2 1\n2 1 -1\n"
    rejects --merge "$banner integer general\n2 2 2\n1 2 1\n2 1 2\n"
    rejects 'one triangle' "$banner pattern symmetric\n2 2 2\n1 2\n2 1\n"
    rejects square "$banner pattern general\n2 3 0\n"
    rejects 'only coordinate' '%%%%MatrixMarket matrix array real general\n1 1\n1\n'
}

@test "graph6 and sparse6: the examples of their specification, and many graphs to a file" {
    reads '0 2 1,1 3 1,0 4 1,3 4 1' '>>graph6<<DQc\n'
    warns isolated '0 1 1,0 2 1,1 2 1,5 6 1' ':Fa@x^\n'
    printf 'DQc\n:Fa@x^\r\n\nC~' > many
    prints 0,3,9 pgmcb --total many
    pgconv --to sparse6 many | pgconv --to graph6 | sed -n '1p;3p' | diff - <(table DQc,C~)
    rejects 'graph6 for 5 vertices has 2 characters' 'DQ\n' --from graph6
    reads 'a b 1' 'Edge\nsource,target\na,b\n'
}

@test "planar_code keeps its embedding, in every width and byte order" {
    bytes '>>planar_code<<\4\2\3\4\0\1\4\3\0\1\2\4\0\1\3\2\0' > k4
    prints '1 2 3,2 1 4,1 3 4,2 4 3' pgembed --faces k4
    pgconv --to planar_code k4 | cmp - k4
    warns 'hold the embedding' '1 2 1' '>>planar_code le<<\0\2\0\2\0\0\0\1\0\0\0'
    warns 'hold the embedding' '1 2 1' '>>planar_code be<<\0\0\2\0\2\0\0\0\1\0\0'
    warns 'hold the embedding' '1 2 1' '>>planar_code<<\0\2\0\2\0\0\0\1\0\0\0'
    warns 'hold the embedding' '1 2 1' '>>planar_code<<\0\0\0\0\0\0\2\0\0\0\2\0\0\0\0\0\0\0\1\0\0\0\0'
    warns 'hold the embedding' '1 2 1' '\2\2\0\1\0' --from planar_code
    cat k4 k4 > twice
    prints 9,9 pgmcb --total twice
    warns 'no plane embedding' '1 2 1,1 3 1,1 4 1,2 3 1,2 4 1,3 4 1' '>>planar_code<<\4\2\3\4\0\1\3\4\0\1\2\4\0\1\3\2\0'
    rejects 'not listed in return' '>>planar_code<<\2\2\0\0'
}

@test "GraphML, as OSMnx, NetworkX and igraph write it" {
    pgconv --to edges "$SEEDS/streets.graphml" 2> warnings | diff - <(table '11 12 10.5,12 13 7,13 11 2')
    grep '1 of 3 edges have one direction only' warnings
    pgconv --merge min "$SEEDS/streets.graphml" | grep -c '12\.25' | grep -x 2
    local long="<key id='l' for='edge' attr.name='weight' attr.type='long'/>"
    local real="<key id='r' for='edge' attr.name='weight' attr.type='double'/>"
    local length="<key id='m' for='edge' attr.name='length' attr.type='double'/>"
    local edge="<edge source='a' target='b'>"
    reads 'a b 2,a b 0.5' "$(graphml "$long$real" "$edge<data key='l'>2</data></edge>$edge<data key='r'>.5</data></edge>")"
    reads 'a b 3' "$(graphml "$long$length" "$edge<data key='m'>3</data></edge>")" --columns length
    rejects --columns "$(graphml "$long$length" '')"
    rejects 'weight is missing' "$(graphml "$long" "$edge</edge>")"
    reads 'x y 1' "<graphml><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data key='n'>x</data></node>
        <node id='n1'><data key='n'>y</data></node><edge source='n0' target='n1'/></graph></graphml>"
    reads 'a c 1,a b 1' "$(graphml '' "<edge source='a' target='c'/><node id='c'><graph>$edge</edge></graph></node>")"
    rejects 'which is no node' "$(graphml '' "<edge source='a' target='c'/>")"
    rejects hyperedge "$(graphml '' '<hyperedge/>')"
    rejects 'input:2: </graph> does not end' "$(graphml '' "\n$edge")"
}

@test "GraphML: NetworkX may repeat a key, and a nested graph has its own default direction" {
    local long="<key id='w' for='edge' attr.name='weight' attr.type='long'/>" edge="<edge source='a' target='b'>"
    local edges="$edge<data key='w'>2</data></edge>$edge<data key='w'>.5</data></edge>"
    local nodes="<key id='w' for='node' attr.name='weight'><default>7</default></key>"
    reads 'a b 2,a b 0.5' "$(graphml "$long${long/long/double}" "$edges")"
    reads 'a b 2,a b 0.5' "$(graphml "$nodes$long" "$edges")"
    rejects 'weight is missing' "$(graphml "$nodes$long" "$edge</edge>")"
    rejects "two keys have the id 'w'" "$(graphml "$long${long/weight/age}" "$edges")"
    local arcs="<node id='c'><graph edgedefault='directed'><edge source='a' target='c'/><edge source='c' target='a'/></graph></node>"
    warns isolated 'a c 1' "$(graphml '' "$arcs")"
    rejects 'both directed and undirected' "$(graphml '' "$arcs$edge</edge>")"
    rejects locator "$(graphml '' "<node id='c'><locator href='more.graphml'/></node>")"
}

@test "GraphML: names replace igraph's ids in any order, and no other ids" {
    node() {
        echo "<node id='$1'><data key='k'>$2</data></node>"
    }
    local top="<graphml><key id='k' for='node' attr.name='name'/><graph>" end='</graph></graphml>'
    reads 'x y 1' "$top$(node n1 y)$(node n0 x)<edge source='n0' target='n1'/>$end"
    reads 'y x 1' "$top<edge source='n1' target='n0'/>$(node n0 x)$(node n1 y)$end"
    reads 'n1 n2 1' "$top$(node n1 x)$(node n2 y)<edge source='n1' target='n2'/>$end"
}

@test "GraphML is read in the encoding that it declares" {
    local body
    body=$(graphml '' "<node id='\337\262\344'/><edge source='a' target='\337\262\344'/><edge source='a' target='b'/>")
    for encoding in '"ISO-8859-1"' "'latin1'" ' "windows-1252"'; do
        reads 'a ß²ä 1,a b 1' "<?xml\tversion='1.0' encoding=$encoding?>$body"
    done
    rejects "the encoding 'ISO-8859-2' is not read" "<?xml\nversion='1.0' encoding='ISO-8859-2'?>$(graphml '' '')"
}

@test "no XML entity is expanded but the built-in ones" {
    rejects 'declares entities' "<!DOCTYPE graphml [<!ENTITY x SYSTEM 'input'>]>$(graphml '' "<node id='&x;'/>")"
    rejects "'&x;' is no character" "$(graphml '' "<node id='&x;'/>")"
}

@test "XML's references, comments, CDATA and quotes" {
    reads 'a AJ>é 1,b b 1' "<?xml version='1.0'?><!-- <a> ' -->$(graphml '' "<node id='&#65;&#x4a;>&#xE9;'/><edge source='a' target='AJ&gt;é'/><edge source='b' target='b'/>")"
    for reference in '#' '#x' '#0' '#x0x41' '#-65' '# 65' '#xd800' '#x110000' '#x10000000000000041'; do
        rejects 'is no character' "$(graphml '' "<node id='&$reference;'/>")"
    done
    local key="<key id='w' for='edge' attr.name='weight'/>"
    reads 'a b 125' "$(graphml "$key" "<edge source='a' target='b'><data key='w'>1<![CDATA[2]]><!-- 3 --><?x 4?>5</data></edge>")"
    rejects 'input:4: the input ends within a tag' '<graphml\n><!--\n-->\n<graph id=">\n'
}

@test "absurd sizes are refused before they take memory" {
    rejects 'too many vertices' 'p edge 2000000000 1\n'
    rejects 'too many vertices for 0 edges' 'p edge 268435456 0\n'
    rejects 'too many rows' '%%%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n'
    rejects 'too many vertices' '2000000000 1\n2\n1\n'
    rejects 'too many vertices' ':~~@~~~~~\n'
    rejects 'cut short' '>>planar_code<<\0\0\0\017\377\377\377\0'
    awk 'BEGIN { print "<graphml>"; for (i = 0; i < 1000000; i++) printf "<a>" }' > deep
    refuses 2 'more than 256 deep' pgconv deep
    refuses 2 'longer than 64 MiB' sh -c 'tr "\0" a < /dev/zero 2> /dev/null | pgconv --to edges'
}

@test "no weight is accepted that could not be written and read again" {
    rejects 'out of range' 'a b 9e399\nb a 9e399\n' --merge sum
    printf '1 2 9e399\n1 2 9e399\n' > parallel
    run -2 pgconv --to metis parallel
    [[ $output == *'out of range'* ]]
    echo a b 1 | pgconv --binary > one
    echo a b 1e399 | pgconv --binary > large
    local place # of the exponent's low byte, which goes from 399 to 400
    place=$(awk 'NR == 1 { print $1 }' <(cmp -l one large))
    { head -c $((place - 1)) large; bytes '\220'; tail -c +$((place + 1)) large; } > larger
    refuses 2 'out of range' pgconv --to edges larger
}

@test "pgconv writes the dual and the cut tree as graphs of their own" {
    pgconv --cut-tree --to edges "$KITE" | diff - <(pggomoryhu --edges "$KITE")
    pgconv --cut-tree "$KITE" > tree
    prints 2.5 pgcut a c tree
    for format in stream graphml; do
        pgconv --dual --to "$format" "$KITE" > dual
        prints 2.5,3,4 pgmcb --weights dual
    done
    complete_graph 5 > k5
    refuses 1 'no dual' pgconv --dual --to edges k5
    refuses 1 'not planar' pgconv --to planar_code k5
}

@test "pgconv warns, once, of each thing that the target cannot hold" {
    printf 'a b 0.5\na b 1\nb b 2\nb c 1\n' > multigraph
    pgconv --to metis multigraph 2> warnings | grep -v '^%' | diff - <(printf '3 2 001\n2 15\n1 15 3 10\n2 10\n')
    [ "$(grep -cE 'vertex names|loops|parallel edges|fractions' warnings)" -eq 4 ]
    pgconv multigraph > one
    cat one one > two
    pgconv --to graph6 two 2> warnings | diff - <(table Bg,Bg)
    [ "$(grep -cE 'vertex names|weights|loops or parallel' warnings)" -eq 3 ]
    pgmcb one | pgconv --to graphml 2>&1 > /dev/null | grep 'what was computed'
    refuses 2 'holds one graph' pgconv --to graphml -o result two
    refuses 2 "knows no format 'gml'" pgconv --to gml one
}

@test "pgconv keeps numbers that are names, and every section of a stream" {
    echo 3 1 2.5 > edge
    echo 1 2 1 >> edge
    pgconv --to dimacs edge 2>&1 | diff - <(printf 'p edge 3 2\ne 1 3 2.5\ne 1 2 1\n')
    pgconv --binary "$EXAMPLES/kite.pg" | cmp - "$EXAMPLES/kite.pgb"
    pgconv --text "$EXAMPLES/kite.pgb" | cmp - "$EXAMPLES/kite.pg"
}

@test "DOT shows names as they are" {
    printf '"say ""hi""",a\\N&lt;\n' > quoted
    pgconv --to dot quoted > graph.dot
    grep -F '1 [label="say \"hi\""]' graph.dot
    grep -F '2 [label="a\\N&amp;lt;"]' graph.dot
}
