#!/usr/bin/env bats
# Every report of the six tools, on graphs whose answers are known.

load common
load tools

@test "pgembed --faces lists each face, and an isolated vertex's too" {
    prints 'a b c,b a d c,a c d' pgembed --faces "$KITE"
    graph_stream 'vertex 1 x' 'vertex 2 y' 'vertex 3 z' 'edge 1 1 3 1' > lonely
    prints 'x z,y' pgembed --faces lonely
}

@test "pgembed keeps the faces of a drawing" {
    local graph=('vertex 1 a' 'vertex 2 b' 'vertex 3 c' 'vertex 4 p' 'edge 1 1 2 1' 'edge 2 2 3 1' 'edge 3 3 1 1'
        'edge 4 1 4 1' 'point 1 0 0' 'point 2 4 0' 'point 3 0 4')
    graph_stream "${graph[@]}" 'point 4 1 1' > inside
    graph_stream "${graph[@]}" 'point 4 -1 -1' > outside
    prints 'a b c,b a p a c' pgembed --faces inside
    prints 'a b c a p,b a c' pgembed --faces outside
}

@test "pgembed --witness prints a K5 and exits 1, and nothing for a planar graph" {
    { echo 1 tail; complete_graph 5; } > k5
    run -1 pgembed --witness k5
    [ "$output" = "$(complete_graph 5 | tr ' ' '\t')" ]
    run -0 pgembed --witness "$KITE"
    [ -z "$output" ]
}

@test "pgembed --planar-only drops what is not planar" {
    complete_graph 5 | pggomoryhu > k5
    pgembed "$KITE" > kite
    cat k5 kite k5 kite | pgembed --planar-only | grep -v name | cmp - <(cat kite kite)
    refuses 1 'no graph is planar' pgembed --planar-only k5
}

@test "pgsep --top parts a grid evenly, and ends the order" {
    grid 20 20 > g
    pgsep --top g > top
    pgsep --order g > order
    sort -n order | diff - <(seq 0 399)
    tail -n "$(wc -l < top)" order | diff - top
    [ "$(wc -l < top)" -le 100 ]
    awk 'NR == FNR { top[$1]; next } !($1 in top || $2 in top) { print $1, $2 }' top g | pgcut --classes 1 > sides
    [ "$(wc -l < sides)" -ge 2 ]
    [ -z "$(awk 'NF > 300' sides)" ]
}

@test "pgsep --use-order sets the order, and with it the roots" {
    printf '%s\n' a c '' '# a comment' ' b ' d '# another' > order
    prints 'a,c,b,d' pgsep --use-order order --order "$KITE"
    pgsep --use-order - "$KITE" < order | pgmcb --triples | cut -f 2 | diff - <(table b,d)
    printf '%s\n' b d c a | pgsep --use-order - "$KITE" | pgmcb --triples | cut -f 2 | diff - <(table a,a)
    pgdual "$KITE" > dual
    prints '3,1,2' pgsep --use-order <(table 3,1,2) --order dual
}

@test "pgsep --use-order wants every vertex once" {
    refuses 2 ":3: vertex 'd' is missing" pgsep --use-order <(table a,b,c) "$KITE"
    refuses 2 ":3: vertex 'a' is listed twice" pgsep --use-order <(table a,b,a,d) "$KITE"
    refuses 2 ":2: there is no vertex 'e'" pgsep --use-order <(table a,e) "$KITE"
    refuses 2 ":5: 'a' is one vertex too many" pgsep --use-order <(table a,b,c,d,a) --order "$KITE"
}

@test "a message about one of many graphs gives its name, or else its number" {
    table 'ring a b,ring b c,ring c a,bond a b,atom a a' > bonds
    run -2 pgcut a c --graph-by 1 bonds
    [[ $output == *"pgcut: bonds: graph 'bond': there is no vertex 'c'"* ]]
    refuses 2 "bonds: graph 'ring': there is no vertex 'z'" pgcut a z --graph-by 1 bonds
    pgcut --global --graph-by 1 bonds 2>&1 | grep -F "bonds: graph 'atom': warning: a graph of fewer than two"
    pgcut --parts 3 --graph-by 1 bonds 2>&1 | grep -F "graph 'bond' gets only 2 of 3 parts"
    pgcut --parts 1 --min-size 2 --graph-by 1 bonds 2>&1 | grep -F "graph 'atom' has fewer vertices"
    { pgconv "$KITE"; echo a a | pgconv; } | pgcut --global 2>&1 | grep -F 'standard input: graph 2: warning:'
}

@test "pgmcb's reports on the kite" {
    pgsep --use-order <(table b,d,c,a) "$KITE" > kite
    prints '3.5 a b c,4.5 a c d' pgmcb --cycles kite
    prints '3.5 1 2 3,4.5 -3 4 5' pgmcb --cycle-edges kite
    prints '3.5,4.5' pgmcb --weights kite
    prints '8' pgmcb --total kite
    prints '3.5 a 2,4.5 a 5' pgmcb --triples kite
    pgmcb --trees kite | sort | diff - <(table 'a b a 1,a c a 3,a d c 4')
    prints '1 2 3.5,3 2 4.5' pgmcb --regions kite
    prints 'b a 1,c a 0.5,d c 1.5' pgmcb --path-tree a kite
}

@test "on the dual, vertices are face numbers and faces have the user's names" {
    pgdual "$KITE" > dual
    prints '2.5,3,4' pgmcb --weights dual
    prints 'b c 3,c a 2.5,d a 4' pgmcb --regions dual
    prints '2 1 1,3 1 0.5' pgmcb --path-tree 1 dual
    refuses 2 'faces 1 to 3' pgmcb --path-tree a dual
}

@test "a path tree breaks ties by edge count, then by the lowest edge, and keeps to its component" {
    table 'x t 1,s y 1,y t 1,s x 1,s u 1,u w 1,s w 2,p q 1' > g
    prints 'x s 1,t x 2,y s 1,u s 1,w s 2' pgmcb --path-tree s g
}

@test "regions exist only in the plane" {
    complete_graph 5 > k5
    refuses 2 'not planar, so it has no regions' pgmcb --regions k5
    refuses 2 'no regions' pgmcb --regions --method general "$KITE"
}

@test "pggomoryhu's reports on the kite" {
    prints 'b c 3,c a 2.5,d a 4' pggomoryhu --edges "$KITE"
    prints '9.5' pggomoryhu --total "$KITE"
}

@test "pgcut's reports on the kite" {
    prints '2.5' pgcut a c "$KITE"
    prints 'a b 1,a c 0.5,d c 1' pgcut --edges a c "$KITE"
    prints 'b a 1,c a 0.5,c d 1' pgcut --edges c a "$KITE"
    prints 'a,d' pgcut --side a c "$KITE"
    prints 'b,c' pgcut --side c a "$KITE"
    prints '3 1 2,2.5 1 3 4,4 4 5' pgcut --all "$KITE"
    prints '2.5' pgcut --global "$KITE"
    prints 'a,d' pgcut --global --side "$KITE"
    prints 'a b 1,a c 0.5,d c 1' pgcut --global --edges "$KITE"
    prints 'a d 4,c b 3,b d 2.5' pgcut --pairs <(printf 'a d\n\n# a remark\n c  b\r\nb\td\t9') "$KITE"
}

@test "pgcut --classes takes thresholds finer and coarser than the graph's unit" {
    prints 'a b c d' pgcut --classes 0 "$KITE"
    prints 'a b c d' pgcut --classes 2.5 "$KITE"
    prints 'a d,b c' pgcut --classes 2.50000000000000000000000000000000000000001 "$KITE"
    prints 'a d,b,c' pgcut --classes 3.01 "$KITE"
    prints 'a,b,c,d' pgcut --classes 1e300 "$KITE"
    table 'a b 100,c d 100' > apart
    prints 'a b,c d' pgcut --classes 1e-300 apart
    refuses 2 'is negative' pgcut --classes -1 "$KITE"
}

@test "pgcut refuses unknown vertices, and a vertex against itself" {
    refuses 2 "no vertex 'z'" pgcut a z "$KITE"
    refuses 2 "'a' from itself" pgcut a a "$KITE"
    table 'a z' > pairs
    refuses 2 "pairs:1: there is no vertex 'z'" pgcut --pairs pairs "$KITE"
    table ',b b' > pairs
    refuses 2 "pairs:2: no cut separates 'b' from itself" pgcut --pairs pairs "$KITE"
    echo a b c > pairs
    refuses 2 'pairs:1: expected two vertices' pgcut --pairs pairs "$KITE"
    refuses 2 'cannot both come from standard input' pgcut --pairs -
}

@test "pgcut --pairs answers the queries before a bad one, and no others" {
    for bad in 'a z' 'z a' 'b b' 'a'; do
        printf 'a d\n%s\nb c\ny\n' "$bad" > pairs
        run -2 --separate-stderr pgcut --pairs pairs "$KITE"
        [ "$output" = "$(table 'a d 4')" ]
        run -2 pgcut --pairs pairs "$KITE"
        [[ $output == *pairs:2:* ]]
    done
}

@test "pgcut --pairs agrees with single queries across many batches" {
    grid 12 12 | pggomoryhu --binary > tree
    for t in $(seq 1 20); do echo "0 $t $(pgcut 0 "$t" tree)"; done | tr ' ' '\t' > once
    awk '{ line[NR] = $0 } END { for (i = 0; i < 20000; i++) print line[i % NR + 1] }' once > expected
    pgcut --pairs expected tree | cmp - expected
}

@test "pgcut --pairs answers a query before the next is asked" {
    mkfifo ask hear
    pgcut --pairs - "$KITE" < ask > hear 3>&- &
    exec 7> ask 8< hear
    echo a d >&7
    read -r -t 20 answer <&8
    exec 7>&- 8<&-
    wait $!
    [ "$answer" = "$(table 'a d 4')" ]
}

@test "names that look like options or numbers are names" {
    table '-5 -x 1,-x 007 2,007 7 3' > g
    prints 1 pgcut -5 7 g
    prints 2 pgcut -- -x 7 g
    prints 3 pgcut 007 7 g
    refuses 2 'goes after --' pgcut -x 7 g
}

@test "a name that a spreadsheet would take for a formula is written as it is" {
    table '=1+1 @x 1,@x +2 2,+2 -3 3' > g
    prints '=1+1 @x +2 -3' pgcut --classes 0 g
}

@test "awkward names cannot break a report, and reports can be read back" {
    graph_stream $'vertex\t1\t New York ' 'vertex 2 a\tb\nc' 'vertex 3 \&' 'vertex 4 #4' 'vertex 5 C:\dir\\new' \
        'edge 1 1 2 1' 'edge 2 2 3 2' 'edge 3 3 4 3' 'edge 4 4 5 4' > g
    pgcut --classes 0 g | diff - <(printf '%s\t%s\t%s\t%s\t%s\n' ' New York ' 'a\tb\nc' '\&' '#4' 'C:\dir\\new')
    pggomoryhu --edges g > tree
    pgcut --pairs tree g | diff - tree
    pgsep --order g | tac > order
    pgsep --use-order order --order g | diff - order
    prints 2 pgcut $'a\tb\nc' '' g
    prints 2 pgcut 'a\tb\nc' 'C:\dir\new' g
}

@test "files of names are decoded as the graph is" {
    printf 'caf\303\251 b 2\n' > g
    printf '\357\273\277b caf\303\251\r\n' > marked
    printf '\377\376b\0\n\0c\0a\0f\0\351\0\n\0' > utf16
    prints $'b caf\303\251 2' pgcut --pairs marked g
    prints $'b,caf\303\251' pgsep --use-order utf16 --order g
    graph_stream $'vertex 1 caf\351' 'vertex 2 b' 'edge 1 1 2 2' > bytes
    pggomoryhu --edges bytes > tree
    pgcut --pairs tree bytes | cmp - tree
}

@test "the tetrahedron's cut tree is a star" {
    complete_graph 4 | pggomoryhu --edges > tree
    cut -f 3 tree | diff - <(table 3,3,3)
    [ "$(cut -f 1,2 tree | tr '\t' '\n' | sort | uniq -c | awk '$1 == 3' | wc -l)" -eq 1 ]
}

@test "a light square with heavy diagonals gives 4, 12, 12" {
    table 'a b 1,b c 1,c d 1,d a 1,a c 10,b d 10' > g
    prints 4,12,12 pgmcb --weights g
}

@test "the cube has five 4-cycles" {
    table '0 1,0 2,0 4,1 3,1 5,2 3,2 6,3 7,4 5,4 6,5 7,6 7' > cube
    prints 4,4,4,4,4 pgmcb --weights cube
}

@test "C60 has twelve 5-cycles and nineteen 6-cycles" {
    [ "$(pgmcb --weights "$EXAMPLES/c60.txt" | uniq -c | xargs)" = '12 5 19 6' ]
}

@test "a barrel of small rings includes one long cycle round it" {
    awk 'BEGIN { for (v = 0; v < 36; v++) { print v, v - v % 12 + (v + 1) % 12; if (v < 24) print v, v + 12 } }' > g
    [ "$(pgmcb --weights g | uniq -c | xargs)" = '24 4 1 12' ]
}

@test "loops, parallel edges, bridges, zeros and components are ordinary" {
    table 'a a 2,a b 0.1,a b 0.2,b c 7,x y 0,y z 0,z x 0' > g
    for method in separator general; do
        prints 0,0.3,2 pgmcb --method $method --weights g
        prints 7.3 pggomoryhu --method $method --total g
        prints 0.3 pgcut --method $method a c g
        prints 0 pgcut --method $method a x g
        [ "$(pggomoryhu --method $method --edges g | wc -l)" -eq 5 ]
    done
    [ "$(pgmcb --cycles g | tail -n 1)" = "$(table '2 a')" ]
    table 'a b 1,x y 1' > apart
    run -0 pgcut --edges a x apart
    [ -z "$output" ]
}

@test "so are a forest, one vertex and no vertex" {
    table 'a b 1,b c 2,x y 3' > forest
    graph_stream 'vertex 1 a' > one
    graph_stream > none
    for g in forest one none; do
        pgembed $g | pgdual | pgsep | pgmcb --binary | pggomoryhu | pgdual | pgsep | pgmcb > all
        prints 0 pgmcb --total all
        for report in cycles triples trees regions; do
            run -0 pgmcb --$report $g
            [ -z "$output" ]
        done
    done
    prints 6 pggomoryhu --total forest
    prints 0 pggomoryhu --total none
    prints a pgcut --classes 1 one
    prints a pgsep --top one
    run -0 pgcut --all none
    [ -z "$output" ]
    run -0 pgcut --global one
    [[ $output == *'warning: a graph of fewer than two vertices has no cut'* ]]
}

@test "a long path needs no deep stack" {
    awk 'BEGIN { for (v = 1; v <= 100000; v++) print v, v + 1, v }' > path
    ulimit -s 512
    pgembed --binary path | pgdual | pgsep | pgmcb | pggomoryhu > tree
    prints 500 pgcut 500 100001 tree
}

@test "weights are exact, up to 27 digits in all" {
    table 'a b 0.1,a b 0.2' > g
    prints 0.3 pgmcb --total g
    table 'a b 0.30000000000000004,b c 1.5E+3,c a 2e-17' > g
    prints 1500.30000000000000006 pgmcb --total g
    table 'a b 2e30,a b 3e30' > g
    prints 5000000000000000000000000000000 pgcut a b g
    table 'a b 1e-40,b c 1,c a 1.25' > g
    pgembed g 2> errors | pgmcb --total 2>> errors | diff - <(echo 2.25)
    [ "$(grep -c 'warning.*rounded' errors)" -eq 1 ]
}

@test "a bad weight is refused, with its place" {
    for weight in -1 nan inf 1e999999999 1.2.3; do
        table "a b 1,b c 2,c a $weight" > g
        refuses 2 'g:3: ' pgmcb --total g
    done
}
