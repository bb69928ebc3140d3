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
    layer "$@" | grep '^<path' | tr -cd M | wc -c | tr -d ' '
}

@test "the README's picture is what its command draws" {
    pgmcb "$C60" | pgdraw | cmp - "$ROOT/man/c60.svg"
    grep -qF '>5 (12)<' "$ROOT/man/c60.svg"
    grep -qF '>6 (19)<' "$ROOT/man/c60.svg"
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
    layer vertices out.svg | tr MZ '\n ' | awk 'NF == 2 && $1 + 0 > 0 { x[++n] = $1; y[n] = $2 }
        END {
            for (i = 1; i <= n; i++) for (k = 1; k < i; k++) near += (x[i] - x[k]) ^ 2 + (y[i] - y[k]) ^ 2 < 9
            exit n < 239 || near
        }'
}

@test "coordinates are used as given, y upward" {
    placed 2 | pgdraw > out.svg
    layer vertices out.svg | grep -o 'M.*Z' | tr MZ '  ' | awk '{ side = $3 - $1 }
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

@test "the dual's separator curves cross no edge" {
    placed 16 | pgdual | pgsep | pgdraw > out.svg
    grep -q 'Separators of the dual' out.svg
    [ "$(count curves-2 out.svg)" -gt 0 ]
    [ "$(crossings edges curves < out.svg)" = 0 ]
}

@test "a cut shows pgcut's edges and side, and its outline crosses just those edges" {
    placed 9 > grid.pg
    for pair in "0 80" "40 13" "22 58"; do
        read -r s t <<< "$pair"
        pgdraw --cut "$s" "$t" grid.pg > out.svg
        edges=$(pgcut --edges "$s" "$t" grid.pg | wc -l)
        [ "$(count cut out.svg)" -eq "$edges" ]
        [ "$(crossings edges outline < out.svg)" -eq "$edges" ]
        [ "$(count side-1 out.svg)" -eq "$(pgcut --side "$s" "$t" grid.pg | wc -l)" ]
        grep -q "of weight $(pgcut "$s" "$t" grid.pg)<" out.svg
    done
}

@test "the outlines of the dual's basis cross as many edges as its cycles have" {
    placed 6 | pgdual | pgmcb > basis.pg
    [ "$(pgdraw basis.pg | crossings edges cycles)" = "$(pgmcb --cycle-edges basis.pg | awk '{ n += NF - 1 } END { print n }')" ]
}

@test "a cycle round others is traced" {
    printf '%s %s %s\n' a b 1 b c 1 c d 1 d a 1 a c 10 b x 30 x a 30 x y 30 y b 30 | pgdraw --basis > out.svg
    [ "$(count 'cycles-.' out.svg)" = 4 ]
    [ "$(count nests-1 out.svg)" -ge 1 ]
}

@test "the default is the last thing computed" {
    placed 6 > grid.pg
    pgdraw grid.pg | cmp - <(pgdraw --graph grid.pg)
    pgdual grid.pg | pgdraw | cmp - <(pgdraw --dual grid.pg)
    pgsep grid.pg | pgdraw | cmp - <(pgdraw --separators grid.pg)
    pgsep grid.pg | pgmcb | pgdraw | cmp - <(pgsep grid.pg | pgdraw --basis)
    pgmcb grid.pg | pggomoryhu | pgdraw | cmp - <(pgdraw --cut-tree grid.pg)
    pgdraw --cut-tree grid.pg > out.svg
    [ "$(count 'tree-.' out.svg)" = 35 ]
}

@test "every picture takes the smallest graphs, on either side" {
    printf 'pgraph stream 1\nsection graph\nend\n' > 0.in
    printf 'pgraph stream 1\nsection graph\nvertex 1 a\nend\n' > 1.in
    printf 'pgraph stream 1\nsection graph\nvertex 1 a\nvertex 2 b\npoint 1 1e300 0\npoint 2 1e300 0\nend\n' > 2.in
    echo a a > 3.in
    echo a b > 4.in
    for graph in ./*.in; do
        for picture in graph dual separators basis cut-tree; do
            pgdraw "--$picture" "$graph" >> all
            pgdual "$graph" | pgdraw "--$picture" >> all
        done
    done
    [ "$(grep -c '^</svg>$' all)" = 50 ]
    run -1 grep -E '[0-9]{9}|nan|inf' all
}

@test "a graph that is not planar needs coordinates" {
    printf '%s %s\n' a x a y a z b x b y b z c x c y c z > k33.txt
    run -1 --separate-stderr pgdraw k33.txt
    [ -z "$output" ]
    # shellcheck disable=SC2154
    [[ $stderr == *pgconv*dot* ]]
    placed 5 6 18 > crossed.pg
    pgdraw --basis crossed.pg > out.svg
    [ "$(count 'cycles-.' out.svg)" = 17 ]
    pgdraw --cut 6 18 crossed.pg | grep -q 'minimum cut'
    run -1 pgdraw --dual crossed.pg
    run -2 pgdraw --basis --to text crossed.pg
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
    pgdraw --cut-tree --to dot names.pg > out.dot
    grep -qF '"&lt;b&gt;&amp;&quot;"' out.dot
    grep -qF '"a\\x01\\N"' out.dot
    grep -qF '"é\\xff\\xed\\xa0\\x80"' out.dot
}

@test "the cut tree as text and as DOT has pggomoryhu's edges" {
    grid 5 | pggomoryhu > tree.pg
    ordered() { awk '{ print ($1 < $2 ? $1 " " $2 : $2 " " $1), $3 }' | sort; }
    pggomoryhu --edges tree.pg | ordered > expected
    pgdraw --to text tree.pg | awk '{ depth = (match($0, /[^ ]/) - 1) / 2; at[depth] = $1 }
        depth { print at[depth - 1], $1, $2 }' | ordered | cmp - expected
    pgdraw --to dot tree.pg | awk -F '[ "]+' '$3 == "[label=" { name[$2] = $4 }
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
    }' | pgdraw --basis > out.svg
    grep -q 'left out' out.svg
    [ "$(wc -c < out.svg)" -lt 3000000 ]
}

@test "bad usage is refused" {
    run -2 pgdraw --cut C1 < "$C60"
    run -2 pgdraw --cut C1 C1 "$C60"
    run -2 pgdraw --cut C1 C99 "$C60"
    run -2 pgdraw --dual --basis "$C60"
    run -2 pgdraw --depth 0 "$C60"
    run -2 pgdraw --to png "$C60"
    run -2 pgdraw --to dot "$C60"
}
