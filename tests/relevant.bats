#!/usr/bin/env bats
# pgmcb --relevant and --matrix.

load common
load tools

# necklace N: a ring of N squares, each joined to the next at opposite corners. There are 2^N ways round.
necklace() {
    awk -v n="$1" 'BEGIN { for (i = 0; i < n; i++) for (k = 0; k < 2; k++) print i, i "." k "\n" i "." k, (i + 1) % n }'
}

# two_hubs N: both joined to N other vertices, any two of which make a square.
two_hubs() {
    seq "$1" | awk '{ print "a", $1 "\n" "b", $1 }'
}

# Reads labelled rows of signed edges. Sorts the edges of each, without their signs, and then the rows.
as_sets() {
    tr -d - | awk '{
        split("", has); row = $1 " " $2
        for (i = 3; i <= NF; i++) has[$i]
        for (e = 1; e <= 64; e++) if (e in has) row = row " " e
        print row }' | sort
}

# Reads an edge list and a matrix. Fails unless the matrix times the incidence matrix is zero, its sizes are
# as it says, and no row is empty. Prints the total weight of its entries.
judge_matrix() {
    awk '
        NR == FNR { if (!/^#/) { m++; u[m] = $1; v[m] = $2; w[m] = $3 }; next }
        FNR == 1 { wrong = $0 != "%%MatrixMarket matrix coordinate integer general" }
        /^%/ { next }
        !sized { sized = 1; rows = $1; left = $3; if ($2 != m) wrong = 1; next }
        {
            if ($1 < 1 || $1 > rows || $2 < 1 || $2 > m || $3 * $3 != 1 || seen[$1, $2]++) wrong = 1
            product[$1, u[$2]] += $3; product[$1, v[$2]] -= $3
            filled += !length_of[$1]++; left--; total += w[$2]
        }
        END {
            for (entry in product) if (product[entry]) wrong = 1
            print total + 0
            exit wrong || left || filled != rows
        }' "$@"
}

@test "relevant cycles agree with the definition, whichever method finds the basis" {
    relevant graphs 4000 > stream
    pgmcb --relevant-edges stream > found
    relevant judge 4000 < found
    pgmcb --relevant-edges --method general stream | relevant judge 4000
    run ! relevant judge 4000 < <(pgmcb --cycle-edges stream)
}

@test "the cube has six faces, and its dual eight" {
    table '0 1,1 2,2 3,3 0,4 5,5 6,6 7,7 4,0 4,1 5,2 6,3 7' > cube
    pgmcb --relevant cube | while read -r weight vertices; do
        echo "$weight $(tr '\t' '\n' <<< "$vertices" | sort | tr -d '\n')"
    done | sort | diff - <(printf '4 %s\n' 0123 0145 0347 1256 2367 4567)
    pgdual cube | pgmcb | pgmcb --relevant | cut -f 1 | diff - <(table 3,3,3,3,3,3,3,3)
}

@test "known counts: complete graphs, a grid, and every way round a necklace" {
    [ "$(complete_graph 20 | pgmcb --relevant | sort -u | wc -l)" -eq 1140 ]
    [ "$(grid 30 40 | pgmcb --unweighted --relevant | wc -l)" -eq $((29 * 39)) ]
    necklace 10 | pgmcb --relevant | sort -u | cut -f 1 | sort -n | uniq -c | diff -b - <(printf ' %s\n' '10 4' '1024 20')
    [ "$(two_hubs 50 | pgmcb --relevant | sort -u | wc -l)" -eq 1225 ]
}

@test "too many are refused with their count, and an option moves the limit" {
    necklace 100 | refuses 2 'there are 1267650600228229401496703205476 relevant cycles, and the limit is 1000000;' \
        pgmcb --relevant
    necklace 200 | refuses 2 'there are at least 340282366920938463463374607431768211455 relevant' pgmcb --relevant
    necklace 5 > g
    refuses 2 'there are 37 relevant cycles, and the limit is 36; raise it with --max-cycles' \
        pgmcb --relevant --max-cycles 36 g
    [ "$(pgmcb --relevant --max-cycles 37 g | wc -l)" -eq 37 ]
    refuses 2 '--max-cycles takes a whole number' pgmcb --relevant --max-cycles many absent
    pgmcb --total --max-cycles 9 g 2>&1 | grep 'warning: --max-cycles has no effect without --relevant'
}

@test "the cycles between two hubs are counted without trying each pair" {
    two_hubs 30000 | refuses 2 'there are 449985000 relevant cycles' pgmcb --relevant
}

@test "the count alone is that of the list, and has no limit" {
    relevant graphs 500 > stream
    pgmcb --relevant stream | awk 'NF { n++; next } { print n + 0; n = 0 } END { print n + 0 }' > counts
    pgmcb --relevant-count stream | diff counts -
    necklace 40 | prints 1099511627816 pgmcb --relevant-count
    necklace 200 | refuses 2 'does not fit in 128 bits' pgmcb --relevant-count
}

@test "--max-weight keeps just the relevant cycles up to it, by any method and from a stored basis" {
    relevant graphs 2000 > stream
    pgmcb stream > stored
    pgmcb --label --relevant-edges stream > all
    [ -s all ]
    for most in 0 2 4.5 7 12 25 40000000000 1e99; do
        awk -v most=$most '$2 <= most + 0' all | as_sets > expected
        for source in stream stored '--method general stream'; do
            # shellcheck disable=SC2086 # an option and a file
            pgmcb --label --relevant-edges --max-weight $most $source | as_sets | cmp expected -
        done
        pgmcb --label --relevant-count --max-weight $most stream | awk '$2 { print $2, $1 }' |
            diff -b - <(cut -d ' ' -f 1 expected | sort -n | uniq -c | sed 's/^ *//')
    done
}

@test "--max-weight finds the rings of a periodic cell, and not the cycles round it" {
    awk 'BEGIN { for (v = 0; v < 20 ^ 3; v++) for (d = 1; d < 20 ^ 3; d *= 20) print v, v + d - (int(v / d) % 20 == 19) * 20 * d }' > cell
    prints 25200 pgmcb --relevant-count cell
    pgmcb --stats --relevant --max-weight 6 cell 2> stats | cut -f 1 | uniq -c | diff -b - <(echo ' 24000 4')
    run -1 grep 'long cycles' stats
    necklace 100 | prints 100 pgmcb --relevant-count --max-weight 199
    necklace 100 | refuses 2 'or ask for fewer with --max-weight' pgmcb --relevant --max-weight 200
    prints 1 pgmcb --relevant-count --max-weight 4.49 "$KITE"
    refuses 2 "the weight '-1' is negative" pgmcb --relevant --max-weight -1 absent
    refuses 2 '--max-weight needs --relevant' pgmcb --cycles --max-weight 4 absent
}

@test "zero weights are refused" {
    table 'a b 1,b c 0,c a 1' | refuses 2 'edge 2 weighs 0' pgmcb --relevant
}

@test "a stored basis that is no minimum one is refused" {
    table 'a b 2,b c 2,c d 2,d a 2,a c 1' | pgconv | sed '$d' > stream
    table 'section basis primal trees,cycle 1 5 1 2 1 2,cycle 2 8 1 3 3 4' >> stream
    table 'step 1 1 0,step 2 5 0,step 3 2 1,step 4 -4 0,end' >> stream
    prints 5,8 pgmcb --weights stream
    refuses 2 'the basis in the input is no minimum one' pgmcb --relevant stream
}

@test "the matrix times the incidence matrix is zero, and it weighs what the basis does" {
    grid 9 11 > plane
    complete_graph 9 | awk '{ print $2, $1, NR % 7 }' > dense
    table 'a a 1,a b 2,b a 3,a b 2,c d 1,d e 1,e c 4,e f 1' > multigraph
    table 'a b 1,b c 2' > tree
    for g in plane dense multigraph tree; do
        pgmcb --matrix "$g" > matrix
        total=$(judge_matrix "$g" matrix)
        [ "$total" = "$(pgmcb --total "$g")" ]
    done
    pgmcb --matrix plane | sed '$s/ 1$/ -1/; t; $s/ -1$/ 1/' > wrong
    run -1 judge_matrix plane wrong
}

@test "the matrix has the rows of --cycle-edges" {
    grid 7 8 > g
    pgmcb --cycle-edges g | awk '{ for (i = 2; i <= NF; i++) print NR, $i }' > entries
    pgmcb --matrix g | grep -v '^%' | awk 'NR > 1 { print $1, $2 * $3 }' | diff entries -
}

@test "the matrix names its columns by the edges' ids, and takes no label" {
    printf '%s\n' line,from,to 'L 1,a,b' '"L' '2",b,a' > lines.csv
    pgmcb --edge-ids line --matrix lines.csv | sed -n 2,4p |
        diff - <(printf '%s\n' $'% column 1\tL 1' $'% column 2\tL\\n2' '1 2 2')
    refuses 2 '--matrix and --label exclude each other' pgmcb --matrix --label lines.csv
}
