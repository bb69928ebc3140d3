#!/usr/bin/env bats
# pgcut --bottlenecks and --parts.

load common
load tools

# Two triangles and a dead end.
barbell() {
    table 'a b 5,b c 5,c a 5,c d 2,d e 5,e f 5,f d 5,f g 1'
}

# Ten vertices and up to twelve edges, with loops, zeros, ties and several components.
small_graph() {
    awk -v seed="$1" '
        function below(n) { seed = (seed * 75 + 74) % 65537; return seed % n }
        BEGIN { for (e = 6 + below(7); e > 0; e--) print below(10), below(10), below(4) }'
}

# Reads a graph and then its bottlenecks. By trying every set of vertices, fails unless each row has the
# least weight between its pair, which lie in one component, and a cut of that weight has a side of that size.
# Every component must have a row less than it has vertices, and the rows must be in order.
judge_bottlenecks() {
    awk '
        function find(v) { while (v in up) v = up[v]; return v }
        NR == FNR {
            u[NR] = $1; v[NR] = $2; w[m = NR] = $3; seen[$1]; seen[$2]
            a = find($1); b = find($2)
            if (a != b) { up[a] = b; joins++ }
            next
        }
        {
            if (find($3) != find($4) || $1 < weight || ($1 == weight && rows && $2 > size)) wrong = 1
            weight = $1; size = $2; rows++; n = found = 0
            for (x in seen) if (find(x) == find($3) && x != $3 && x != $4) other[n++] = x
            for (set = 0; set < 2 ^ n; set++) {
                split("", side); side[$3]; count = 1; cut = 0
                for (i = 0; i < n; i++) if (int(set / 2 ^ i) % 2) { side[other[i]]; count++ }
                for (e = 1; e <= m; e++) if ((u[e] in side) != (v[e] in side)) cut += w[e]
                if (cut < weight) wrong = 1
                if (cut == weight && count == size) found = 1
            }
            if (!found || 2 * size > n + 2) wrong = 1
        }
        END { exit wrong || rows != joins }' "$@"
}

@test "parts agree with making one cut at a time and counting" {
    parts greedy 3000
}

@test "parts are within 2 - 2/k of the best of all divisions" {
    parts bound 1000
}

@test "bottlenecks agree with trying every set of vertices" {
    for seed in $(seeds 60); do
        small_graph "$seed" > g
        pgcut --bottlenecks g > ranked
        judge_bottlenecks g ranked
        pgcut --bottlenecks --min-size 2 g | diff - <(awk '$2 >= 2' ranked)
    done
    sed '$s/^/1/' ranked > wrong
    run -1 judge_bottlenecks g wrong
}

@test "--min-size passes over dead ends" {
    barbell > g
    pgcut --bottlenecks --min-size 3 g | sed -n 1p | diff - <(table '2 3 c d')
    prints 'a 1,b 1,c 1,d 1,e 1,f 1,g 2' pgcut --parts 2 g
    prints 'a 1,b 1,c 1,d 2,e 2,f 2,g 2' pgcut --parts 2 --min-size 2 g
    prints 'a 1,b 1,c 1,d 1,e 1,f 1,g 1' pgcut --parts 1 g
}

@test "a side is counted within its component, and an edge of weight 0 is a bottleneck" {
    table 'x y 7,a b 0,b c 3' | pgcut --bottlenecks | cut -f 1,2 | diff - <(table '0 1,3 1,7 1')
    table 'x y 7,a b 1,b c 3' | prints 'x 1,y 1,a 2,b 2,c 2' pgcut --parts 2
}

@test "a stored tree gives the edges and the side of each bottleneck" {
    pggen streets 60 | pggomoryhu > tree
    pgcut --bottlenecks tree > ranked
    [ -s ranked ]
    while read -r weight size s t; do
        [ "$(pgcut "$s" "$t" tree) $(pgcut --side "$s" "$t" tree | awk 'END { print NR }')" = "$weight $size" ]
    done < ranked
}

@test "so it does where the tree has cuts of weight 0, within components or between them" {
    for seed in $(seeds 30); do
        small_graph "$seed" | pggomoryhu --method "$([ $((seed % 2)) = 0 ] && echo general || echo auto)" > tree
        pgcut --bottlenecks tree > ranked
        [ -s ranked ]
        rank=1
        while read -r _ size s t; do
            [ "$(pgcut --side "$s" "$t" tree | wc -l)" -eq "$size" ]
            pgcut --edges "$s" "$t" tree | awk -v rank=$rank '{ print rank "\t" $0 }'
            rank=$((rank + 1))
        done < ranked > one_by_one
        pgcut --bottlenecks --edges tree | diff one_by_one -
    done
}

@test "--edges gives the edges of the bottlenecks, and those between the parts" {
    barbell > g
    pgcut --bottlenecks --edges --min-size 3 g | sed -n 1p | diff - <(table '1 c d 2')
    pgcut --bottlenecks --edges g | sed -n 1,2p | diff - <(table '1 g f 1,2 c d 2')
    prints 'c d 2,f g 1' pgcut --parts 3 --edges g
    prints 'c d 2' pgcut --edges --parts 2 --min-size 2 g
    prints 'city port 100 L7' pgcut --parts 2 --edges --edge-ids line --columns rating "$EXAMPLES/lines.csv"
    pgcut --bottlenecks --edges --edge-ids line --columns rating "$EXAMPLES/lines.csv" | sed -n 1p |
        diff - <(table '1 port city 100 L7')
    for seed in $(seeds 30); do
        small_graph "$seed" > g
        pgcut --parts 4 g > parts
        awk -v OFS='\t' 'NR == FNR { part[$1] = $2; next } part[$1] != part[$2] { print $1, $2, $3 }' parts g > between
        pgcut --parts 4 --edges g | diff between -
    done
    refuses 2 '--edges and --side exclude each other' pgcut --edges --side a b g
    refuses 2 '--edges and --all exclude each other' pgcut --edges --all g
}

@test "bottlenecks say so if no cut reaches --min-size" {
    barbell | pgcut --bottlenecks --min-size 4 > ranked 2> said
    [ ! -s ranked ]
    grep -q 'warning: no cut of the tree has 4 vertices on each side' said
}

@test "fewer parts than were asked for get a warning" {
    barbell > g
    pgcut --parts 3 --min-size 3 g 2> said | cut -f 2 | uniq | diff - <(table 1,2)
    grep -q 'warning: .* only 2 of 3 parts, because .* --min-size$' said
    pgcut --parts 8 g 2> said | cut -f 2 | diff - <(seq 7)
    grep -q 'warning: .* only 7 of 8 parts, because it has no more vertices$' said
    pgcut --parts 1 --min-size 8 g 2>&1 | grep 'warning: .* fewer vertices than --min-size$'
}

@test "bad numbers are refused, and --min-size alone gets a warning" {
    refuses 2 '--parts takes a whole number from 1' pgcut --parts 0 absent
    refuses 2 '--min-size takes a whole number from 1' pgcut --bottlenecks --min-size 1.5 absent
    refuses 2 'exclude each other' pgcut --bottlenecks --parts 2 "$KITE"
    pgcut --min-size 2 a c "$KITE" 2>&1 | grep 'warning: --min-size has no effect'
}
