#!/usr/bin/env bats
# How the tools work together: sections, stored streams, and failures on the way.

load common
load tools

sections() {
    awk '$1 == "section" { $1 = ""; printf "%s;", $0 }'
}

# with_section FILE LINE...: the stream with these lines before its end mark.
with_section() {
    sed '$d' "$1"
    shift
    printf '%s\n' "$@" end
}

@test "every prefix of the pipeline, in either form, gives pgcut the same answer, where there are no ties" {
    grid 15 20 | awk '{ print $1, $2, 1 + (x = (x * 48271 + 1) % 2147483647) }' > g
    pgcut --all g > expected
    [ "$(wc -l < expected)" -eq 299 ]
    for form in text binary; do
        cp g stream
        for stage in pgembed pgdual pgsep pgmcb pggomoryhu; do
            $stage --$form -o stream stream
            pgcut --all stream | cmp - expected
        done
    done
    pgsep g | pgmcb | pgcut --all | cmp - expected
}

@test "output is the same for any number of threads" {
    { grid 60 60; echo 100 3000 1; } > crossed
    grid 60 60 > planar
    for g in planar crossed; do
        pgmcb --threads 1 $g | pggomoryhu --threads 1 > expected
        [ "$(grep -c ^tree expected)" -eq 3600 ]
        for threads in 2 7; do
            pgmcb --threads $threads $g | pggomoryhu --threads $threads | cmp - expected
        done
    done
}

@test "the methods agree, and the separator method refuses what is not planar" {
    grid 12 12 > g
    pgmcb --weights --method general g | cmp - <(pgmcb --weights --method separator g)
    pgdual g | pgmcb --weights --method general | cmp - <(pgdual g | pgmcb --weights)
    [ "$(pggomoryhu --total --method general g)" = "$(pggomoryhu --total g)" ]
    complete_graph 5 > k5
    pgmcb k5 | pggomoryhu --binary > stored
    prints 18 pgmcb --total stored
    prints 4 pgcut 1 2 stored
    refuses 2 'leave out --method separator' pgcut --method separator 1 2 k5
}

@test "pgdual twice gives the graph back" {
    pgembed "$KITE" > embedded
    pgdual embedded > dual
    run -1 cmp dual embedded
    pgdual dual | cmp - embedded
}

@test "a tool adds its own section, and the embedding where that needs it" {
    [ "$(pgsep "$KITE" | sections)" = ' graph; embedding; separators primal;' ]
    [ "$(pgmcb "$KITE" | sections)" = ' graph; embedding; basis primal regions;' ]
    [ "$(pgmcb --method general "$KITE" | sections)" = ' graph; basis primal trees;' ]
    [ "$(pggomoryhu "$KITE" | sections)" = ' graph; cut-tree;' ]
    [ "$(pgmcb "$KITE" | pgdual | pgmcb | sections)" = \
        ' graph; embedding; side dual; basis primal regions; basis dual regions;' ]
}

@test "a tool computes only what it lacks" {
    phases() {
        pgcut --stats --all 2>&1 > /dev/null | awk '/ MiB$/ && $2 ~ /^(embed|separators|regions|cut)$/ { print $2 }' | xargs
    }
    [ "$(phases < "$KITE")" = 'embed regions cut' ]
    [ "$(pgdual "$KITE" | phases)" = 'regions cut' ]
    [ "$(pgdual "$KITE" | pgsep | phases)" = 'regions cut' ]
    [ "$(pgdual "$KITE" | pgmcb | phases)" = 'cut' ]
    [ "$(pggomoryhu "$KITE" | phases)" = '' ]
}

@test "the stored examples open, and turn into each other byte for byte" {
    pgembed --binary "$EXAMPLES/kite.pg" | cmp - "$EXAMPLES/kite.pgb"
    pgembed "$EXAMPLES/kite.pgb" | cmp - "$EXAMPLES/kite.pgb"
    pgembed --text "$EXAMPLES/kite.pgb" | cmp - "$EXAMPLES/kite.pg"
    prints 2.5 pgcut a c "$EXAMPLES/kite.pgb"
    prints 5.5 pgcut 'North Gate' Harbour "$EXAMPLES/by-hand.pg"
    prints '7.5 1 2 3' pgmcb --cycle-edges "$EXAMPLES/by-hand.pg"
    sed 's/$/\r/' "$EXAMPLES/kite.pg" | pgembed | cmp - "$EXAMPLES/kite.pg"
}

@test "concatenated streams of both forms are answered in turn" {
    { cat "$EXAMPLES/kite.pgb"; table 'a c 1,a c 1' | pgembed; cat "$EXAMPLES/kite.pgb"; } > three
    prints 2.5,2,2.5 pgcut a c three
    prints 9.5,2,9.5 pggomoryhu --total three
    prints a,d,,a,,a,d pgcut --side a c three
    prints 'a c 2.5,,a c 2,,a c 2.5' pgcut --pairs - three <<< 'a c'
    run -2 --separate-stderr pgcut a b three
    [ "$output" = 2.5 ]
    # shellcheck disable=SC2154 # set by run
    [[ $stderr == *"three: graph 2: there is no vertex 'b'" ]]
    pgsep --order three | pgsep --use-order - --order three | cmp - <(pgsep --order three)
}

@test "unknown sections pass through every stage and both forms" {
    pgembed "$KITE" > kite
    printf '%s\n' 'section x-notes  of mine' '' $'# any\ttext ' 'edge 1 2' 'section text' > notes
    with_section kite "$(cat notes)" | pgdual --binary | pgsep | pgmcb --text | pggomoryhu > all
    tail -n 6 all | diff - <(cat notes; echo end)
}

@test "a section of text in a binary stream must be one whole section, and not of a binary kind" {
    pgembed "$KITE" > kite
    with_section kite 'section abcd efgh' 'remark' | pgconv --binary > sound
    pgconv --text sound | grep -x remark
    for edit in 's/^remark/end   /' 's/^remark/rem\rrk/' 's/section abcd/sektion abcd/' 's/abcd efgh/side dual/; s/^remark/#     /'; do
        LC_ALL=C sed "$edit" sound > broken
        refuses 2 'a section of text is not one section' pgconv broken
    done
}

@test "an edited weight makes stored answers stale" {
    awk '$1 == "edge" && $2 == 3 { $5 = 7.01 } { print }' "$EXAMPLES/kite.pg" > edited
    pgcut a c edited 2> errors | diff - <(echo 9.01)
    [ "$(wc -l < errors)" -eq 1 ]
    grep -q 'warning: section basis dual regions is dropped' errors
    [ "$(pgembed edited | sections)" = ' graph; embedding; side dual; separators dual;' ]
}

@test "so do a coarser unit, a removed edge and an edited answer" {
    pggomoryhu "$KITE" > tree
    [ "$(awk '$1 == "edge" { $5 = 10 } { print }' tree | pgcut a c)" = 30 ]
    [ "$(awk '!($1 == "edge" && $2 == 5)' tree | pgcut a d)" = 1 ]
    [ "$(awk '$1 == "tree" && $3 { $4 = 1 } { print }' tree | pgcut a c)" = 2.5 ]
}

@test "a section without a stamp is used if its weights are right, and refused if not" {
    pgembed "$KITE" > kite
    with_section kite 'section cut-tree' 'tree 1 0 0' 'tree 2 1 3' 'tree 3 1 3.5' 'tree 4 1 4' > star
    prints 3.5 pgcut a c star
    sed 's/3\.5/2.5/' star > wrong
    refuses 2 'wrong:18: section cut-tree: the edge from vertex 3' pgcut a c wrong
    sed 's/3\.5/3.45/' star > wrong
    refuses 2 'no sum of' pgcut a c wrong
    grep -v '^stamp' "$EXAMPLES/kite.pg" > unstamped
    pgembed unstamped | cmp - "$EXAMPLES/kite.pg"
    awk '$1 == "cycle" && $2 == 3 { $3 = 5 } { print }' unstamped > wrong
    refuses 2 'cycle 3 does not weigh' pgcut a c wrong
    sed 's/7\.5/8/' "$EXAMPLES/by-hand.pg" > wrong
    refuses 2 'cycle 1 does not weigh' pgmcb --total wrong
}

@test "a few lines of awk stand in for pgsep" {
    pgembed "$EXAMPLES/c60.txt" | awk '
        $1 == "vertex" { n++ }
        $1 == "end" { print "section separators primal"; for (v = 1; v <= n; v++) print "order", v, n + 1 - v }
        { print }' > ordered
    prints 174 pgmcb --total ordered
    [ "$(pgsep --order ordered | tail -n 1)" = C1 ]
}

@test "pgmcb searches in the order that it is handed: each root is the last vertex of its cycle" {
    pggen --edges heavy 900 > graph
    pgsep --order graph > separators
    sort separators > alphabet
    for order in separators alphabet; do
        pgsep --use-order $order graph | pgmcb --cycles > cycles
        [ "$(wc -l < cycles)" -eq 841 ]
        awk 'NR == FNR { place[$1] = NR; next }
            { for (i = 3; i <= NF; i++) if (place[$i] > place[$2]) exit 1 }' $order cycles
    done
}

@test "the fan's trees take linear space, however it is numbered" {
    rows=$(pggen --shuffle fan 3000 | pgmcb --trees | wc -l)
    [ "$rows" -ge 2999 ]
    [ "$rows" -lt 6000 ]
}

@test "a stream that is malformed or does not fit is refused, with the cause" {
    grep -v '^stamp' "$EXAMPLES/kite.pg" | tr '\t' ' ' > sound
    while IFS='|' read -r edit words; do
        sed "$edit" sound > broken
        refuses 2 "$words" pgcut a c broken
    done <<'END'
s/stream 1/stream 2/|version 2, and this pgraph reads version 1
$d|cut short
s/^vertex 2 b/vertex 2 a/|two vertices are called 'a'
/^edge 2/d|broken:8: this edge must have the number 2
s/^edge 1 1 2/edge 1 1 9/|edge 1 ends at vertex 9
s/^edge 1 1 2 1/edge 1 1 2/|broken:7: expected edge
s/^edge 1 .*/point 1 0 0\n&/|4 vertices but 1 points
s/^around 2 -1 2/around 2 -1/|edge 2 has no place round vertex 2
s/^around 2 -1 2/around 2 -1 3/|broken:14: section embedding: dart 3 does not leave vertex 2
s/^around 1 1 -5 -3/around 1 1 -3 -5/|Euler
s/^outer 1 -1/&\nouter 2 1/|second of its component
/^section embedding/,/^outer/d|the embedding must come before it
s/^section side dual/&\n&/|has one already
s/^section side dual/section side duel/|not a section's name
s/^order 2 3/order 2 1/|unknown or repeated
s/^piece 1 2/piece 1 0/|postorder
s/^piece 2 0 3/piece 2 0 2/|piece 2 cannot end at 2
/^cycle 3/d|2 cycles, and a basis has 3
s/^cycle 1 2.5/cycle 1 9/|lighter than the one before
s/^cycle 1 2.5 2 3 3 1/cycle 1 2.5 2 3 3 2/|circle
s/^cycle 3 4 2 5 4 1/cycle 3 4 2 5 1 4/|not the outer face
s/^tree 1 0 0/tree 1 2 0/|circle
s/^tree 4 1 4/tree 4 0 0/|two roots
s/^tree 4/twig 4/|no records called 'twig'
END
}

@test "streams survive round trips through both forms" {
    stream round-trip 1000
}

@test "a stream cut at any byte is an error" {
    stream truncation 20
    for length in 1 6 7 10 14; do
        head -c $length "$EXAMPLES/kite.pg" > short
        refuses 2 'cut short' pgmcb --total short
    done
}

@test "a corrupted stream is refused, or safe to compute on" {
    stream corruption 200
}

@test "a graph that is not planar gets one message, and no answer from later stages" {
    complete_graph 5 > k5
    for first in pgembed pgdual pgsep; do
        refuses 1 'leave this stage out' $first k5
        refuses 1 "$first: k5: the graph is not planar" sh -c "$first k5 | pgdual | pgmcb --binary | pgcut 1 2"
    done
}

@test "any failure reaches the end of the pipe, also after good graphs" {
    refuses 2 'pgembed: missing: ' sh -c 'pgembed missing | pgmcb | pgmcb --total'
    refuses 2 'standard input' sh -c ': | pgmcb --total'
    { cat "$EXAMPLES/kite.pg"; head -n 5 "$EXAMPLES/kite.pg"; } > partial
    run -2 pgembed partial
    run -2 sh -c 'pgembed partial > stored 2> /dev/null; pgcut a c stored'
    [[ $output == 'pgcut: stored:'*'has failed; run it again'*$'\n2.5' ]]
}

@test "a large graph is passed on as it is read, and the stream is the one that would be written whole" {
    pggen --shuffle delaunay 33000 | sed 's/^vertex\t7\t.*/vertex\t7\tNorth Gate\\t1/' | pgembed > text
    pgconv --binary text > binary
    for pair in text:binary binary:text; do
        pgdual "${pair%:*}" | pgsep > passed
        pgdual "--${pair%:*}" "${pair#*:}" | cmp - <(pgdual "${pair%:*}")
        pgconv "--${pair#*:}" passed | pgconv "--${pair%:*}" | cmp - passed
        [ "$(pgconv --text passed | sections)" = ' graph; embedding; side dual; separators dual;' ]
    done
    awk '$1 != "vertex" && NR % 3 == 0 { $1 = $1; print "# remark" } { print $0 "\r" }' text | pgembed | cmp - text
    cat text text | pgembed | cmp - <(cat text text)
    pgembed --unweighted text | awk '$1 == "edge" && $5 != 1 { wrong = 1 } END { exit wrong || NR < 33000 }'
}

@test "a large stream that is damaged or cut short gets one message, and the last tool fails" {
    pggen grid 33000 | pgembed > text
    pgconv --binary text > binary
    while IFS='|' read -r damage words; do
        sh -c "$damage" > broken
        refuses 2 "$words" sh -c 'pgdual broken | pgembed | pgmcb --total'
        run -2 sh -c 'pgdual broken > stored'
        refuses 2 'pgcut: stored' pgcut 1 2 stored
    done <<'END'
head -c 1500000 text|cut short
head -n -2 text|cut short
head -c -20 binary|cut short
sed 's/^edge.60000.*/edge\t60000\t1\t99999\t1/' text|edge 60000 ends at vertex 99999
sed '/^edge.60000/d' text|this edge must have the number 60000
sed '/^around.20000/d' text|has no place round vertex 20000
sed 's/^\(around.20000\)\(.[-0-9]*\)\(.*\)/\1\2\2\3/' text|does not leave vertex 20000, or is repeated
sed 's/^\(around.20000\)\(.[-0-9]*\)\(.[-0-9]*\)/\1\3\2/' text|Euler
END
    pggen --binary flyovers 33000 > crossed
    refuses 1 'pgsep: crossed: the graph is not planar' sh -c 'pgsep crossed | pgdual | pgmcb --total'
}

@test "a large graph, whose memory the searches borrow, is whole again afterwards" {
    pggen --shuffle --edges heavy 24000 | awk '!/^#/ { print $1, $2, $3 (NR % 9 ? "" : ".123456789") }' > digits
    pggen --shuffle --edges contrast 24000 > zeros
    for g in digits zeros; do
        pgembed $g > embedded
        for stages in pgmcb 'pgdual | pgmcb' pggomoryhu; do
            shell "$stages" < embedded > result
            head -n "$(($(wc -l < embedded) - 1))" result | cat - <(echo end) | cmp - embedded
            pgcheck result
        done
    done
}

@test "a program can write a whole large stream before it reads any of the answer" {
    pggen grid 33000 | pgembed > text
    pgconv --binary text > binary
    sed '/^edge.10000/d' text > damaged
    mkfifo to from
    for pair in text:0 binary:0 damaged:2; do
        pgdual < to > from 2> /dev/null &
        { cat "${pair%:*}" >&7 || true; exec 7>&-; cat > answer; } 7> to < from
        status=0
        wait $! || status=$?
        [ "$status" -eq "${pair#*:}" ]
        run "-$status" shell "pgdual ${pair%:*} > expected"
        cmp expected answer
    done
}
