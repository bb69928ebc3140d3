#!/usr/bin/env bats

load common

C60=$BATS_TEST_DIRNAME/../formats/examples/c60.txt

# grid SIDE: an edge list with uneven weights.
grid() {
    awk -v side="$1" 'BEGIN {
        for (v = 0; v < side * side; v++) {
            if (v % side) print v - 1, v, 1 + v * v % 7
            if (v >= side) print v - side, v, 1 + v * v % 11
        }
    }'
}

# placed SIDE [U V]: a stream of the grid with its coordinates, and with one more edge.
placed() {
    printf 'pgraph stream 1\nsection graph\n'
    seq 0 $(($1 * $1 - 1)) | awk '{ print "vertex", NR, $1 }'
    seq 0 $(($1 * $1 - 1)) | awk -v side="$1" '{ print "point", NR, $1 % side, int($1 / side) }'
    { grid "$1" && echo "${2:+$2 $3 1}"; } | awk 'NF { print "edge", NR, $1 + 1, $2 + 1, $3 }'
    echo end
}

# A cube, a path and a star, with loops and parallel edges, and a vertex that has only a loop.
oddities() {
    printf '%s %s\n' a b b c c d d a e f f g g h h e a e b f c g d h a b a b a a \
        p q q r q r r s s s s s hub 1 hub 2 hub 3 hub 4 hub 5 alone alone
}

layer() {
    sed -n "/^<g id=\"$1\"/,/^<\/g>/p" "$2"
}

# The number of lines or dots in a layer.
count() {
    layer "$@" | grep -o '^<path d="[^"]*' | tr -cd M | wc -c | tr -d ' '
}

# The tooltips of a layer, and the words of all labels.
tooltips() {
    layer "$@" | sed -n 's|.*<title>\(.*\)</title>.*|\1|p'
}

labels() {
    layer labels "$1" | sed -n 's|.*>\([^<]*\)</text>|\1|p'
}

# multigraph SEED: a small plane graph in several components, with loops and parallel edges.
multigraph() {
    pggen --seed "$1" --edges delaunay $((4 + $1 * 7 % 23)) | awk -v seed="$1" '
        function random(n) { seed = (seed * 16807 + 11) % 2147483647; return int(seed / 7) % n }
        random(10) < 7 { do print $1, $2, 1 + random(999); while (random(5) == 0) }
        NR == 1 || random(12) == 0 { print $1, $1, 1 + random(999) }'
}

# placed_multigraph SEED: a stream of the same kind, with coordinates. With an even seed they are flattened,
# so that every face is a sliver.
placed_multigraph() {
    pggen --seed "$1" delaunay $((4 + $1 * 7 % 23)) | awk -v seed="$1" -v flat=$(($1 % 2 ? 1 : 1024)) '
        function random(n) { seed = (seed * 16807 + 11) % 2147483647; return int(seed / 7) % n }
        $1 == "point" { printf "point %d %d %.10f\n", $2, $3, $4 / flat }
        $1 == "edge" && random(10) < 7 { do print "edge", ++e, $3, $4, 1 + random(999); while (random(5) == 0) }
        $1 == "edge" && ($2 == 1 || random(12) == 0) { print "edge", ++e, $3, $3, 1 + random(999) }
        $1 != "point" && $1 != "edge"'
}

@test "the README's figure is what its command draws; if not, run that and put the result in man/" {
    shell "$(sed -n 's/^\$ \(.*> overview.svg\)$/\1/p' "$ROOT/README.md")"
    cmp overview.svg "$ROOT/man/overview.svg"
    for id in a-curves-1 b-cycles-1 c-cuts-1; do
        [ "$(count $id overview.svg)" -gt 0 ]
    done
    [ -z "$(grep -o ' id="[^"]*' overview.svg | sort | uniq -d)" ]
}

@test "the faces of a basis have their weights and numbers" {
    pgmcb "$C60" | pgdraw > out.svg
    grep -qF '>5 (12)<' out.svg
    grep -qF '>6 (19)<' out.svg
    labels out.svg | grep -v C | cut -d ' ' -f 1 | sort -n | cmp - <(seq 32)
    pgmcb --regions "$C60" | awk '$2 && $2 != "-" { print $3 " (face " $1 ")" }' | sort > expected
    tooltips 'cycles-.' out.svg | cut -d ' ' -f 3- | sort | cmp - expected
}

@test "no edges cross in a computed layout" {
    oddities > oddities.txt
    grid 9 | awk 'NR * NR % 5' > streets.txt
    awk 'BEGIN { for (v = 1; v < 100; v++) print v, v * v % 101 % v }' > tree.txt
    awk 'BEGIN { for (v = 2; v < 60; v++) print 0, v "\n" v - 1, v }' > fan.txt
    awk 'BEGIN { for (v = 2; v < 30; v++) print 0, v "\n" 1, v "\n" 0, 1 }' > book.txt
    for graph in "$C60" ./*.txt; do
        pgdraw "$graph" > out.svg
        [ "$(count edges out.svg)" = "$(grep -vc '^#' "$graph")" ]
        [ "$(crossings edges < out.svg)" = 0 ]
    done
}

@test "nested rings do not shrink away" {
    awk 'BEGIN { for (v = 0; v < 240; v++) { print v, v - v % 6 + (v + 1) % 6; if (v >= 6) print v, v - 6 } }' |
        pgdraw > out.svg
    [ "$(crossings edges < out.svg)" = 0 ]
    layer vertices out.svg | grep -o 'M[^Z]*' | tr -d M | awk 'NF == 2 && $1 + 0 > 0 { x[++n] = $1; y[n] = $2 }
        END {
            for (i = 1; i <= n; i++) for (k = 1; k < i; k++) near += (x[i] - x[k]) ^ 2 + (y[i] - y[k]) ^ 2 < 9
            exit n < 239 || near
        }'
}

@test "coordinates are used as given, y upward" {
    placed 2 | pgdraw > out.svg
    layer vertices out.svg | grep -o 'M[^Z]*' | tr 'M\n' '  ' | awk '{ side = $3 - $1 }
        side > 50 && $2 == $4 && $1 == $5 && $3 == $7 && $6 == $8 && ($2 - $6 - side) ^ 2 < 0.01 { square = 1 }
        END { exit !square }'
}

@test "each dual edge crosses one edge" {
    oddities > oddities.txt
    grid 9 | awk 'NR * NR % 5' > streets.txt
    for graph in "$C60" ./*.txt; do
        pgdual "$graph" | pgdraw > out.svg
        [ "$(crossings edges dual-edges < out.svg)" = "$(grep -vc '^#' "$graph")" ]
    done
}

@test "the top separator's curve is closed, goes through its vertices and crosses no edge" {
    placed 12 > grid.pg
    for graph in "$C60" grid.pg; do
        pgsep "$graph" | pgdraw --depth 1 > out.svg
        [ "$(crossings edges curves < out.svg)" = 0 ]
        [ "$(count separators-1 out.svg)" -eq "$(pgsep --top "$graph" | wc -l)" ]
        [ "$(count curves-2 out.svg)" = 0 ]
        layer curves-1 out.svg > curve
        grep -q 'Z"' curve
        layer separators-1 out.svg | grep -o 'M[^Z]*' | while read -r dot; do
            grep -q "[ML]${dot#M}[LZ]" curve
        done
    done
}

@test "the dual's separators are filled faces, and the top one's are labelled" {
    placed 16 | pgdual | pgsep > dual.pg
    pgdraw --names few dual.pg > out.svg
    grep -q 'Separators of the dual' out.svg
    labels out.svg | cut -d ' ' -f 1 | sort | cmp - <(pgsep --top dual.pg | sort)
    [ "$(count separators-1 out.svg)" -eq "$(labels out.svg | grep -vc outer)" ]
    [ "$(count separators-2 out.svg)" -gt 0 ]
}

@test "separators without curves are shown with their pieces" {
    placed 5 | awk '$1 == "end" {
        print "section separators primal"
        for (v = 1; v <= 25; v++) print "order", v, (v <= 10 ? v : v <= 20 ? v + 5 : v - 10)
        print "piece 1 3 10 0\npiece 2 3 20 0\npiece 3 0 25 0"
    } { print }' > script.pg
    pgdraw script.pg > out.svg
    grep -qF '>level 1: 5 vertices<' out.svg
    tooltips separators-1 out.svg | cmp - <(seq 10 14)
    [ "$(count curves-1 out.svg)" = 2 ]
    [ "$(crossings edges curves < out.svg)" = 10 ]
    [ "$(pgdraw --to text --depth 1 script.pg)" = '5 of 25: 10 11 12 13 14' ]
}

@test "on random multigraphs, curves cross just the edges that they should" {
    for seed in $(seeds 12); do
        multigraph "$seed" > graph.txt
        pgdraw --dual graph.txt > out.svg
        [ "$(crossings edges dual-edges < out.svg)" -eq "$(wc -l < graph.txt)" ]
        pgdraw --overview --depth 1 graph.txt > out.svg
        [ "$(count a-curves-1 out.svg)" = 0 ] || [ "$(crossings a-edges a-curves < out.svg)" = 0 ]
        pggomoryhu graph.txt > tree.pg
        [ "$(pgdraw --min-size 1 tree.pg | crossings edges cuts)" = "$(pgcut --all tree.pg | awk '{ n += NF - 1 } END { print n }')" ]
    done
}

@test "at the coordinates of random multigraphs, no edge or curve has a wrong crossing" {
    for seed in $(seq 1 $((${ONE_SEED_IN:-1} * 2 - 1)) 40); do
        placed_multigraph "$seed" > graph.pg
        pgdraw --dual graph.pg > out.svg 2>> warnings
        [ "$(crossings edges < out.svg)" = 0 ]
        [ "$(crossings edges dual-edges < out.svg)" -eq "$(grep -c ^edge graph.pg)" ]
        pgdraw --separators --depth 1 graph.pg > out.svg
        [[ $(< out.svg) == *'one piece'* ]] || [ "$(crossings edges curves < out.svg)" = 0 ]
    done
    [ ! -s warnings ]
}

@test "a component inside a face is a hole in it, which dual edges go round" {
    printf '%s %s\n' a b b c c d d a p q q r r p > graph.txt
    printf '%s %s %s\n' a 0 0 b 10 0 c 10 10 d 0 10 p 3 3 q 7 3 r 5 8 > graph.xy
    [ "$(pgdraw --dual --coords graph.xy graph.txt | crossings edges dual-edges)" = 7 ]
    pgdraw --basis --coords graph.xy graph.txt > out.svg
    [ "$(count cycles-1 out.svg)" = 1 ]
    [ "$(count cycles-2 out.svg)" = 2 ]
}

@test "a face that is too thin for any decimals counts as a crossing" {
    printf '%s %s\n' a b b c c a > graph.txt
    printf '%s %s %s\n' a 0 0 b 1 0 c 0.5 1e-9 > thin.xy
    printf '%s %s %s\n' a 0 0 b 1 0 c 0.5 1e-18 > flat.xy
    for shape in thin flat; do
        [ "$(pgdraw --dual --coords $shape.xy graph.txt 2> $shape.log | crossings edges dual-edges)" = 3 ]
    done
    [ ! -s thin.log ]
    grep -q 'they are not used' flat.log
}

@test "vertices on one circle keep their coordinates" {
    seq 1000 | awk '{ print $1, $1 % 1000 + 1 }' > ring.txt
    seq 1000 | awk '{ turn = atan2(0, -1) * $1 / 500; printf "%d %.17g %.17g\n", $1, cos(turn), sin(turn) }' > ring.xy
    pgdraw --dual --coords ring.xy ring.txt > out.svg 2> errors
    [ ! -s errors ]
    [ "$(count dual-edges out.svg)" = 1000 ]
}

@test "a bundle of parallel edges takes in no other edge" {
    printf '%s %s\n' a b a b a b a c b d d a > graph.txt
    printf '%s %s %s\n' a 0 0 b 100 0 c 40 2 d 50 -80 > graph.xy
    pgdraw --dual --coords graph.xy graph.txt > out.svg 2> errors
    [ ! -s errors ]
    [ "$(crossings edges < out.svg)" = 0 ]
    [ "$(crossings edges dual-edges < out.svg)" = 6 ]
}

@test "the cut tree shows large cuts as curves, the lightest boldest, and small ones at their vertices" {
    # Three rings of 4, 5 and 12 vertices in a row, and a leaf.
    awk 'function ring(name, n, i) { for (i = 0; i < n; i++) print name i, name (i + 1) % n, 100 + 10 * (i > 0) + n }
        BEGIN { ring("a", 4); ring("b", 5); ring("c", 12); print "a0 b0 7\nb0 c0 3\nc0 leaf 1" }' > rings.txt
    pgdraw --cut-tree --min-size 4 rings.txt > out.svg
    [ "$(tooltips cuts-1 out.svg | sed -n 1p)" = '3 separates 9' ]
    tooltips 'cuts-.' out.svg | grep -x '7 separates 4'
    [ "$(tooltips vertices-1 out.svg | sed -n 1p)" = '1 separates leaf' ]
    [ "$(count 'vertices[-0-9]*' out.svg)" = 22 ]
    sed -n 's/^<g id="cuts-.*stroke-width="\(.*\)">/\1/p' out.svg | sort -c -r -u -n
    labels out.svg | grep -x 7
    pgdraw --cut-tree --min-size 4 --depth 1 rings.txt | tooltips 'cuts-.' - > shallow
    grep -qx '3 separates 9' shallow
    run -1 grep -x '7 separates 4' shallow
}

@test "a large cut tree has few curves, all on the page, and few boxes in DOT" {
    pggen delaunay 2000 | pggomoryhu > tree.pg
    pgdraw tree.pg > out.svg
    curves=$(tooltips 'cuts-.' out.svg | wc -l)
    [ "$curves" -ge 5 ]
    [ "$curves" -le 24 ]
    layer 'cuts-.' out.svg | grep -o ' d="[^"]*' | tr -c '0-9.-' '\n' | awk 'NF && ($1 < 0 || $1 > 800) { exit 1 }'
    [ "$(pgdraw --to dot tree.pg | grep -c -e --)" -lt 60 ]
}

@test "DOT folds a vertex's leaves into one box" {
    { seq 9 | awk '{ print "hub", "leaf" $1, 10 - $1 }' && echo 'hub fork 20' && echo 'fork tip 15'; } > star.txt
    pgdraw --cut-tree --to dot star.txt > out.dot
    grep -qF 'label="leaf9: 1\lleaf8: 2\lleaf7: 3\lleaf6: 4\lleaf5: 5\l4 more, up to 9\l"' out.dot
    grep -qF 'label="tip: 15\l"' out.dot
    [ "$(grep -c -e -- out.dot)" = 3 ]
    head -n 2 star.txt | cat - <(tail -n 2 star.txt) | pgdraw --cut-tree --to dot --min-size 3 | grep -F 'fork (+1): 20\l'
}

@test "a box's leaves are lightest first, whatever the other vertices weigh" {
    printf '%s\n' 'hub fork 9' 'fork tip 7' 'hub far 4294967297' 'hub near 5' | pgdraw --cut-tree --to dot > out.dot
    grep -F 'label="near: 5\lfar: 4294967297\l"' out.dot
}

@test "chosen cycles are drawn alone, with their vertices' names" {
    grid 5 | pgmcb > basis.pg
    pgdraw --cycles 2,15-16 --names few basis.pg > out.svg
    [ "$(sed -n 's/^<g id="cycles*-\([0-9]*\).*/\1/p' out.svg | paste -s -d ' ' -)" = '2 15 16' ]
    pgmcb --cycles basis.pg | sed -n '2p; 15,16p' > cycles
    labels out.svg | sort | cmp - <(cut -f 2- cycles | tr '\t' '\n' | sort -u)
    tooltips vertices out.svg | paste - <(layer vertices out.svg | grep -o 'M[^Z]*' | tr -d M) > places
    layer cycle-16 out.svg | grep -o '[ML][0-9. ]*[0-9]' | tr -d ML |
        awk -F '\t' 'NR == FNR { name[$2] = $1; next } { print name[$1] }' places - |
        cmp - <(tail -n 1 cycles | cut -f 2- | tr '\t' '\n')
    read -r face _ weight < <(pgmcb --regions basis.pg | awk '$3 > 0' | tail -n 1)
    pgdraw --cycles "f$face" basis.pg | tooltips 'cycle-[0-9]*' - | grep -x "cycle [0-9]*: $weight (face $face)"
    pgdual "$C60" | pgdraw --cycles 1 > out.svg
    [ "$(crossings edges cycle < out.svg)" = 3 ]
}

@test "the top separator is always labelled, and every vertex on request or if they are few" {
    pggen delaunay 1000 | pgsep > large.pg
    pgdraw large.pg > out.svg
    labels out.svg | sort | cmp - <(pgsep --top large.pg | sort)
    pgdraw --names all large.pg | labels - | sort -n | cmp - <(seq 1000)
    pggen delaunay 50 | pgdraw --separators | labels - | sort -n | cmp - <(seq 50)
}

@test "every vertex and edge has a tooltip, in every picture" {
    grid 4 > grid.txt
    awk '{ print $1 " \342\200\223 " $2 ": " $3 " (edge " NR ")" }' grid.txt > edges
    for picture in --graph --dual --separators --basis --cut-tree '--cycles 1' '--cut 0 15'; do
        # shellcheck disable=SC2086 # an option and its arguments
        pgdraw $picture grid.txt > out.svg
        tooltips edges out.svg | cmp - edges
        { tooltips 'vertices[-0-9]*' out.svg && tooltips side-. out.svg; } | awk '{ print $NF }' | sort -n | cmp - <(seq 0 15)
    done
}

@test "a cut shows pgcut's edges and side, and its outline crosses just those edges" {
    placed 9 | pggomoryhu > grid.pg
    for pair in "0 80" "40 13" "22 58"; do
        read -r s t <<< "$pair"
        pgdraw --cut "$s" "$t" grid.pg > out.svg
        edges=$(pgcut --edges "$s" "$t" grid.pg | wc -l)
        [ "$(count cut out.svg)" -eq "$edges" ]
        [ "$(crossings edges outline < out.svg)" -eq "$edges" ]
        [ "$(count side-1 out.svg)" -eq "$(pgcut --side "$s" "$t" grid.pg | wc -l)" ]
        grep -q "of weight $(pgcut "$s" "$t" grid.pg):<" out.svg
        pgdraw --names few --cut "$s" "$t" grid.pg | labels - > labelled
        pgcut --edges "$s" "$t" grid.pg | tr '\t' '\n' > expected
        run -1 grep -vxFf labelled expected
    done
}

@test "the cut between two sets is pgcut's, with the sets marked and labelled" {
    placed 9 > grid.pg
    printf '%s\n' 0 1 9 40 > sources
    printf '%s\n' 80 8 72 > sinks
    sets=(--sources sources --sinks sinks)
    pgdraw "${sets[@]}" --names few grid.pg > out.svg
    grep -q "of weight $(pgcut "${sets[@]}" grid.pg):<" out.svg
    grep -q 'on the side of the 4 sources<' out.svg
    tooltips side-1 out.svg | cmp - <(pgcut "${sets[@]}" --side grid.pg)
    [ "$(crossings edges outline < out.svg)" -eq "$(pgcut "${sets[@]}" --edges grid.pg | wc -l)" ]
    tooltips end-1 out.svg | cmp - sources
    tooltips end-2 out.svg | cmp - sinks
    run -1 grep -vxFf <(labels out.svg) sources sinks
    pggomoryhu grid.pg | pgdraw --cut "${sets[@]}" --names few | cmp - out.svg
    run -2 pgdraw --sources sources grid.pg
    run -2 pgdraw --sinks sinks grid.pg
    run -2 pgdraw --sources sources --sinks sources grid.pg
    run -2 pgdraw --basis "${sets[@]}" grid.pg
}

@test "among cuts that tie, the one drawn is pgcut's" {
    pggen unit 25 > plain.pg
    pggomoryhu plain.pg > tree.pg
    pgdual plain.pg | pgmcb > dual.pg
    for input in ./*.pg; do
        for t in 5 21 25; do
            pgcut --side 1 $t "$input" > side
            grep -x 1 side
            pgdraw --cut 1 $t "$input" | tooltips side-1 - | cmp - side
        done
    done
}

@test "the outlines of the dual's basis cross as many edges as its cycles have" {
    placed 6 | pgdual | pgmcb > basis.pg
    edges=$(pgmcb --cycle-edges basis.pg | awk '{ n += NF - 1 } END { print n + 0 }')
    [ "$edges" -ge 60 ] # each edge of the grid is in some cut
    [ "$(pgdraw --min-size 1 basis.pg | crossings edges cuts)" = "$edges" ]
}

@test "a cycle round others is traced" {
    printf '%s %s %s\n' a b 1 b c 1 c d 1 d a 1 a c 10 b x 30 x a 30 x y 30 y b 30 | pgdraw --basis > out.svg
    [ "$(count 'cycles-.' out.svg)" = 4 ]
    [ "$(count nests out.svg)" -ge 1 ]
}

@test "the default is the last thing computed" {
    placed 6 > grid.pg
    pgdraw grid.pg | cmp - <(pgdraw --graph grid.pg)
    pgdual grid.pg | pgdraw | cmp - <(pgdraw --dual grid.pg)
    pgsep grid.pg | pgdraw | cmp - <(pgdraw --separators grid.pg)
    pgsep grid.pg | pgmcb | pgdraw | cmp - <(pgsep grid.pg | pgdraw --basis)
    pgmcb grid.pg | pggomoryhu | pgdraw | cmp - <(pgdraw --cut-tree grid.pg)
    for picture in graph dual separators basis cut-tree; do
        pgdraw --$picture grid.pg | cksum
    done | sort -u > pictures
    [ "$(wc -l < pictures)" -eq 5 ]
}

@test "every picture takes the smallest graphs, on either side" {
    printf 'pgraph stream 1\nsection graph\nend\n' > 0.in
    printf 'pgraph stream 1\nsection graph\nvertex 1 a\nend\n' > 1.in
    printf 'pgraph stream 1\nsection graph\nvertex 1 a\nvertex 2 b\npoint 1 1e300 0\npoint 2 1e300 0\nend\n' > 2.in
    echo a a > 3.in
    echo a b > 4.in
    for graph in ./*.in; do
        for picture in graph dual separators basis cut-tree overview; do
            pgdraw "--$picture" "$graph" >> all
            pgdual "$graph" | pgdraw "--$picture" >> all
        done
    done
    [ "$(grep -c '^</svg>$' all)" = 60 ]
    run -1 grep -E '[0-9]{9}|nan|inf' all
}

@test "a graph that is not planar needs coordinates" {
    printf '%s %s\n' a x a y a z b x b y b z c x c y c z > k33.txt
    run -1 --separate-stderr pgdraw k33.txt
    [ -z "$output" ]
    # shellcheck disable=SC2154
    [[ $stderr == *'run: pgconv --to dot k33.txt | neato -Tplain | pgdraw --coords - k33.txt' ]]
    run -1 --separate-stderr pgdraw --basis < k33.txt
    [[ $stderr == *'save it as graph.in'*'| pgdraw --coords - --basis graph.in' ]]
    placed 5 6 18 > crossed.pg
    pgdraw --basis crossed.pg > out.svg
    [ "$(count 'cycles-.' out.svg)" = 17 ]
    pgdraw --cut 6 18 crossed.pg | grep 'Minimum cut'
    run -1 pgdraw --dual crossed.pg
    run -2 pgdraw --basis --to text crossed.pg
}

# Asks for a cut in a graph that is not planar, with awkward words, and does as the message says.
follow_the_message() {
    { echo 'km,from,to' && printf '%s\n' "-a b" "it's" c | awk '{ for (i = 1; i <= 3; i++) print NR "," $0 ",x" i }'; } > "\$k 33.csv"
    run -1 --separate-stderr pgdraw --columns from,to,km --cut -- '-a b' "it's" "\$k 33.csv"
    shell "${stderr#*run: }" > out.svg
    grep -q 'Minimum cut of weight 3:' out.svg
    [ "$(count cut out.svg)" = 3 ]
    [ "$(count outline out.svg)" = 1 ]
    [ "$(tooltips end-2 out.svg)" = "it's" ]
}

@test "the message's pipeline works with Graphviz" {
    command -v neato || skip 'Graphviz is not installed'
    follow_the_message
}

@test "the message's pipeline works with a stand-in for Graphviz" {
    mkdir bin
    cat > bin/neato << 'END'
#!/bin/sh
[ "$1" = -Tplain ] && awk -F '"' 'BEGIN { print "graph 1 9 9" } END { print "stop" }
    /label/ && !/ -- / { print "node", $1 + 0, NR, NR * NR % 7, "1 1 \"" $2 "\" solid ellipse black lightgrey" }'
END
    chmod +x bin/neato
    PATH=$PWD/bin:$PATH follow_the_message
}

@test "vertices that coincide, or lie on edges, still get their cuts drawn" {
    grid 4 > grid.txt
    seq 0 15 | awk '{ print $1, $1 % 3, 0 }' > grid.xy
    pgdraw --coords grid.xy --cut-tree --min-size 1 grid.txt > out.svg
    [ "$(count edges out.svg)" = 24 ]
    [ "$(count 'cuts-.' out.svg)" -gt 0 ]
    run -1 grep -E 'nan|inf' out.svg
}

@test "coordinates with a crossing are set aside only where the picture needs faces" {
    placed 4 0 14 > crossed.pg
    [ "$(pgdraw crossed.pg | crossings edges)" -gt 0 ]
    pgdraw --dual crossed.pg > out.svg 2> errors
    [ "$(crossings edges < out.svg)" = 0 ]
    grep -q 'coordinates' errors
}

@test "names stay text" {
    printf 'pgraph stream 1\nsection graph\nvertex 1 <b>&"\nvertex 2 a\\x01\\N\nvertex 3 \303\251\377\355\240\200\n' > names.pg
    printf 'edge 1 1 2 1\nedge 2 2 3 1\nend\n' >> names.pg
    pgdraw names.pg > out.svg
    grep -qF '>&lt;b&gt;&amp;&quot;<' out.svg
    grep -qF '>a\x01\N<' out.svg
    grep -qF '>é\xff\xed\xa0\x80<' out.svg
    pgdraw --cut-tree --to dot --min-size 1 names.pg > out.dot
    grep -qF '"&lt;b&gt;&amp;&quot;"' out.dot
    grep -qF '"a\\x01\\N"' out.dot
    grep -qF '"é\\xff\\xed\\xa0\\x80"' out.dot
}

@test "names keep their blanks, in labels, tooltips, the legend and a tree as text" {
    printf '%s\n' 'b,"New  York",1' '" x",b,2' 'b,"y ",3' 'b,Old Town,4' > blanks.csv
    pgdraw --cut b 'New  York' blanks.csv > out.svg
    for name in 'New  York' ' x' 'y '; do
        layer labels out.svg | grep -F " xml:space=\"preserve\">$name</text>"
        grep -F "<title xml:space=\"preserve\">$name</title>" out.svg
    done
    layer legend out.svg | grep -F ' xml:space="preserve">1 on the side of New  York<'
    grep -F '<title>Old Town</title>' out.svg
    pgdraw --cut-tree --to text blanks.csv | grep -Fx $'  \\x20x\t2'
}

# Fails unless the legend's words, if digits are as wide as in DejaVu Sans, keep clear of each other and of the
# page's edge. Prints them.
clear_legend() {
    layer legend "$1" | sed -n 's/.*<text x="\([0-9.]*\)" y="\([0-9.]*\)"[^>]*>\([^<]*\)<.*/\1\t\2\t\3/p' |
        awk -F '\t' -v page="$(sed -n '1s/.* width="\([0-9]*\)".*/\1/p' "$1")" '{
            printf "%s", $3
            if ($2 == row && $1 - 24 < end) wrong = 1
            row = $2; digits = gsub(/[0-9]/, "", $3); end = $1 + 12 * (0.636 * digits + 0.31 * length($3))
            if (end > page) wrong = 1
        } END { exit wrong }'
}

@test "long weights in the legend stay whole, and overprint nothing" {
    for digits in 6 9 12 17; do
        grid 8 | awk -v digits=$digits '{ printf "%s %s %." digits "g\n", $1, $2, ($3 + NR) / 7e4 }' > long.txt
        pgdraw --basis long.txt > out.svg
        clear_legend out.svg | grep -F "to $(pgmcb --weights long.txt | tail -n 1) ("
    done
    echo a b 1e-200 | pgdraw --cut a b > out.svg
    clear_legend out.svg | grep -F "weight 0.$(printf '%0200d' 1):"
}

@test "a large graph has all its lines and dots in few elements" {
    pggen --binary grid 36100 | pgmcb > large.pg
    pgdraw large.pg > out.svg
    [ "$(count edges out.svg) $(count vertices out.svg) $(count 'cycles-.' out.svg)" = '71820 36100 35721' ]
    [ "$(grep -o '<[a-z]' out.svg | wc -l)" -lt 36100 ]
    [ "$(tooltips vertices out.svg | wc -l)" -eq 2000 ]
    pgdraw --cycles 1-600 --names few large.pg > chosen.svg
    [ "$(count 'cycle-[0-9]*' chosen.svg) $(count further-cycles chosen.svg)" = '500 100' ]
    grep -F '>100 further cycles<' chosen.svg
    command -v rsvg-convert || skip 'there is no librsvg'
    rsvg-convert -o out.png out.svg
}

@test "a face of very many points omits those that cannot be seen" {
    seq 110000 | awk '{ print $1, $1 % 110000 + 1 }' > ring.txt
    seq 110000 | awk '{ turn = atan2(0, -1) * $1 / 55000; printf "%d %.17g %.17g\n", $1, cos(turn), sin(turn) }' > ring.xy
    points=$(pgdraw --faces --coords ring.xy ring.txt | layer faces - | tr -cd L | wc -c)
    [ "$points" -gt 22000 ] # a step is at most a tenth of a unit, round a circle of 720
    [ "$points" -lt 46000 ]
}

@test "the cut tree as text and as DOT has pggomoryhu's edges" {
    grid 5 | pggomoryhu > tree.pg
    ordered() { awk '{ print ($1 < $2 ? $1 " " $2 : $2 " " $1), $3 }' | sort; }
    pggomoryhu --edges tree.pg | ordered > expected
    [ "$(wc -l < expected)" -eq 24 ]
    pgdraw --to text tree.pg | awk '{ depth = (match($0, /[^ ]/) - 1) / 2; at[depth] = $1 }
        depth { print at[depth - 1], $1, $2 }' | ordered | cmp - expected
    pgdraw --to dot --min-size 1 tree.pg | awk -F '[ "]+' '$3 == "[label=" { name[$2] = $4 }
        $3 == "--" { print name[$2], name[$4], $6 }' | ordered | cmp - expected
}

@test "the separator and region trees as text" {
    pgdraw --separators --to text --depth 1 "$C60" > top
    [ "$(cat top)" = "$(pgsep --top "$C60" | grep -c .) of 60: $(pgsep --top "$C60" | paste -s -d ' ' -)" ]
    pgdraw --separators --to text "$C60" | grep -o 'C[0-9]*' | sort | cmp - <(pgsep --order "$C60" | sort)
    [ "$(pgdraw --basis --to text "$C60" | awk '{ sum += $2 } END { print NR, sum }')" = "32 174" ]
}

@test "deep trees and long cycles take linear space" {
    awk 'BEGIN { for (v = 1; v < 5000; v++) print v - 1, v }' | pgdraw --cut-tree --to text > tree
    [ "$(wc -c < tree)" -lt 500000 ]
    grep -qF '[2000] ' tree
    awk 'BEGIN {
        n = 3000
        print "pgraph stream 1\nsection graph"
        for (v = 1; v <= n; v++) print "vertex", v, v
        for (v = 1; v <= n; v++) print "point", v, v, (v == 1) * n
        for (v = 2; v <= n; v++) { print "edge", ++e, v - 1, v, 0; if (v > 2) print "edge", ++e, 1, v, 1 }
        print "end"
    }' | pgdraw --basis --depth 3000 > out.svg
    grep -q 'Left out' out.svg
    [ "$(wc -c < out.svg)" -lt 3000000 ]
}

@test "bad usage is refused" {
    run -2 pgdraw --cut C1 < "$C60"
    run -2 pgdraw --cut C1 C1 "$C60"
    run -2 pgdraw --cut C1 C99 "$C60"
    run -2 pgdraw --dual --basis "$C60"
    run -2 pgdraw --depth 0 "$C60"
    for list in '' 0 32 3-2 x 1,,2 f f99 1-2-3; do
        run -2 pgdraw --cycles "$list" "$C60"
    done
    run -2 pgdraw --cycles 1 --cut-tree "$C60"
    run -2 pgdraw --cycles 1 --to text "$C60"
    run -2 pgdraw --names some "$C60"
    run -2 pgdraw --min-size 0 "$C60"
    run -2 pgdraw --to png "$C60"
    run -2 pgdraw --to dot "$C60"
}
