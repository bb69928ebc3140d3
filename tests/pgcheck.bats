#!/usr/bin/env bats
# pgcheck accepts what the tools make, and names what is wrong with each kind of section.

load common

# Reads an edge list on the vertices 1 to $1, and writes a stream with the other arguments as its further lines.
stream() {
    awk -v n="$1" 'BEGIN { print "pgraph stream 1\nsection graph"; for (v = 1; v <= n; v++) print "vertex", v, v }
        { print "edge", NR, $0 }'
    shift
    printf '%s\n' "$@" end
}

# Edits a stream with awk, and takes its stamps off.
edited() {
    awk -F '\t' -v OFS='\t' '$1 == "stamp" { next }'"$1"' { print }'
}

# Expects pgcheck to find its input wrong, in words that match the pattern.
refuted() {
    cat >wrong.pg
    run -1 --separate-stderr pgcheck wrong.pg
    # shellcheck disable=SC2154
    echo "$stderr"
    # shellcheck disable=SC2053
    [[ $stderr == pgcheck:\ wrong.pg*section\ $1 ]]
}

# Expects every claim to be proved, and the given number of lines to match the pattern.
all_proved() {
    pgcheck >report
    [ "$(grep . report | cut -f 2 | sort -u)" = proved ]
    [ "$(grep -c "$2" report)" -eq "$1" ]
}

# Many small graphs with loops, parallel edges, zeros, ties and several components. They are planar, as parts of
# a triangulated grid, if the argument is 1.
multigraphs() {
    awk -v planar="$1" 'function below(bound) { state = (state * 75 + 74) % 65537; return state % bound }
        BEGIN { for (graph = 0; graph < 150; graph++) {
            n = below(70)
            print "pgraph stream 1\nsection graph"
            for (v = 1; v <= n; v++) print "vertex", v, v
            split("0 1 7 8", offset)
            for (e = below(3 * n + 1); e > 0; e--) {
                u = below(n); by = planar ? offset[1 + below(4)] : below(n - u)
                if (u + by >= n || (planar && by % 7 && u % 7 == 6)) by = 0
                print "edge", ++m, u + 1, u + by + 1, below(1 + graph % 7) / 2
            }
            m = 0
            print "end"
        } }'
}

# A square 1 2 3 4 with the light diagonal 1 3. Its faces are 1, outside; 2, by vertex 2; and 3, by vertex 4.
square() {
    printf '%s\n' '1 2 2' '2 3 2' '3 4 3' '4 1 3' '1 3 1' | stream 4 'section embedding' 'around 1 1 5 -4' \
        'around 2 2 -1' 'around 3 3 -5 -2' 'around 4 4 -3' 'outer 1 1' "$@"
}

square_trees() {
    square 'section basis primal trees' "$@" 'step 1 1 0' 'step 2 5 0' 'step 3 -4 0' 'step 4 2 1' 'step 5 -5 2'
}

@test "what the tools make of every family is proved, on both sides and by both methods" {
    planar_families=$(families | grep -vx flyovers)
    for family in $planar_families; do
        pggen --shuffle "$family" 300 >graph.pg
        pgmcb graph.pg | pgdual | pgmcb | pggomoryhu | all_proved 3 'replace\|minimum'
        pgmcb --method general graph.pg | pgdual | pgmcb --method general --binary | all_proved 2 'trees.*replace'
    done
    pggen flyovers 1000 | pgmcb | pggomoryhu | all_proved 2 'trees.*replace\|minimum'
}

@test "what the tools make of multigraphs is proved" {
    multigraphs 1 | pgmcb | pgdual | pgmcb | pggomoryhu | all_proved 450 'regions.*replace\|minimum'
    multigraphs 0 | pgmcb --method general | pggomoryhu | all_proved 300 'trees.*replace\|minimum'
}

@test "a large graph is sampled, and says so, unless all is asked for" {
    pggen band 4000 | pggomoryhu --method general >band.pg
    pgcheck band.pg >report
    grep -E '^cut-tree.sampled.the cuts are minimum: [1-9][0-9]* of 3999; --full tests all$' report
    pgcheck --full band.pg | grep '^cut-tree.proved.the cuts are minimum$'
}

@test "an embedding that is not planar" {
    square | sed 's/around 1 1 5 -4/around 1 5 1 -4/' | refuted "embedding: *Euler*"
}

@test "a bare order and pieces without curves claim nothing but separation" {
    square 'section separators primal' 'order 1 3' 'order 2 1' 'order 3 2' 'order 4 4' >order.pg
    all_proved 1 '^separators' <order.pg
    sed 's/^end/piece 1 3 1 0\npiece 2 3 2 0\npiece 3 0 4 0\nend/' order.pg |
        refuted 'separators primal: edge 5 joins pieces 1 and 2, and neither is below the other'
    sed 's/^end/piece 1 2 1 0\npiece 2 0 4 0\nend/' order.pg | pgcheck --summary | cut -f 2,3 | tail -n 2 |
        diff - <(printf 'pieces\t2\ntop\t3\n')
    sed 's/^end/piece 1 2 2 0\npiece 2 0 4 0\nend/' order.pg | all_proved 1 'pieces are separated'
}

@test "separators that do not separate, on either side" {
    # shellcheck disable=SC2016
    swap='$1 == "order" { $3 = $3 == 9 ? 60 : $3 == 60 ? 9 : $3 }'
    pggen grid 100 | pgsep | edited "$swap" | refuted 'separators primal: edge * joins pieces *'
    pggen grid 100 | pgdual | pgsep | edited "$swap" | refuted 'separators dual: edge * joins pieces *'
}

# Separates the 6 by 6 grid: the arguments are the piece records, and standard input is the order.
grid_pieces() {
    pggen unit 36 | pgembed | sed '$d'
    echo 'section separators primal'
    awk '{ for (i = 1; i <= NF; i++) print "order", ++place, $i }'
    printf 'piece %s\n' "$@"
    echo end
}

@test "curves that are unbalanced, long, open or have three sides" {
    { seq 12; seq 19 36; seq 13 18; } | grid_pieces '1 3 12 0' '2 3 30 0' '3 0 36 1' | all_proved 1 closed
    { seq 12; seq 19 36; echo 13 14 16 15 17 18; } | grid_pieces '1 3 12 0' '2 3 30 0' '3 0 36 1' |
        refuted "separators primal: the curve of piece 3 must cross an edge to get from '14' to '16'"
    { seq 12; seq 19 36; seq 13 17; echo 18; } | grid_pieces '1 3 12 0' '2 3 31 0' '3 0 36 1' |
        refuted 'separators primal: edge * joins pieces 1 and 2*'
    { seq 12; echo 18; seq 19 36; seq 13 17; } | grid_pieces '1 2 31 0' '2 0 36 1' |
        refuted "separators primal: piece 1 has 31 of its parent's 36 vertices, more than 3/4"
    seq 36 | grid_pieces '1 0 36 1' | refuted 'separators primal: the curve of piece 1 has 36 vertices, more than*'
    seq 6 | grid_pieces '1 0 6 1' | refuted 'separators primal: the order has 6 vertices, not 36*'
    { seq 6; seq 13 24; seq 31 36; seq 7 12; seq 30 -1 25; } | grid_pieces '1 4 6 0' '2 4 18 0' '3 4 24 0' '4 0 36 1' |
        refuted 'separators primal: the curve of piece 4 has more than two sides'
    seq 36 | grid_pieces '1 2 33 0' '2 0 36 0' | all_proved 0 closed
}

@test "regions with a wrong weight, root or edge, or that are not minimum" {
    regions='section basis primal regions'
    square "$regions" 'cycle 1 5 1 2 2 1' 'cycle 2 7 1 3 3 1' | all_proved 4 '^basis'
    square "$regions" 'cycle 1 6 1 2 2 1' 'cycle 2 7 1 3 3 1' |
        refuted 'basis primal regions: cycle 1 is given the weight 6, but its edges weigh 5'
    square "$regions" 'cycle 1 5 4 2 2 1' 'cycle 2 7 1 3 3 1' | refuted "basis*: cycle 1 misses its root, '4'"
    square "$regions" 'cycle 1 5 1 2 2 1' 'cycle 2 7 1 1 3 1' | refuted 'basis*: cycle 2 misses its closing edge, 1'
    square "$regions" 'cycle 1 5 1 1 2 1' 'cycle 2 7 1 5 3 1' | refuted "basis*: cycle ? leaves the tree of its root at '3'"
    square "$regions" 'cycle 1 5 1 2 2 1' | refuted 'basis*: it has 1 cycles*'
    square "$regions" 'cycle 1 5 2 5 2 3' 'cycle 2 10 1 3 3 1' |
        refuted 'basis*: it is not minimum: cycle 2 weighs 10, and one of at most 7 belongs before it'
}

# Puts the listed faces of a 4 by 4 grid of weight 0 into the region of the first. Face 1 is outside, and 2 to 10
# are the squares, row by row.
merged_squares() {
    # shellcheck disable=SC2016
    pggen unit 16 | edited '$1 == "edge" { $5 = 0 }' | pgembed | sed '$d'
    echo 'section basis primal regions'
    echo "$@" | awk '{
        print "cycle 1 0 1 1", $1, 1
        for (i = 2; i <= NF; i++) within[$i] = $1
        for (f = 2; f <= 10; f++) if (f != $1) print "cycle", ++c + 1, 0, 1, 1, f, f in within ? within[f] : 1
        print "end"
    }'
}

@test "regions that are apart, touch at a corner, have a hole or pinch one off" {
    merged_squares 2 3 5 | refuted 'basis*: cycle 2 misses its root*'
    merged_squares 2 3 5 6 | sed 's/^cycle 1 0 1/cycle 1 0 6/' | refuted "basis*: cycle 1 misses its root, '6'"
    merged_squares 2 10 | refuted 'basis*: cycle 1 is not simple'
    merged_squares 2 6 | refuted 'basis*: cycle 1 is not simple'
    merged_squares 2 3 4 5 7 8 9 10 | refuted 'basis*: cycle 1 is not simple'
    merged_squares 2 3 4 5 7 8 9 | refuted 'basis*: cycle 1 is not simple'
}

@test "trees with a wrong weight, that are not closed, simple or independent, or not minimum" {
    square_trees 'cycle 1 5 1 2 1 2' 'cycle 2 7 1 3 2 3' | all_proved 3 '^basis'
    square_trees 'cycle 1 5 1 5 0 4' 'cycle 2 7 1 3 2 3' | all_proved 3 '^basis'
    square_trees 'cycle 1 5 1 2 1 2' 'cycle 2 8 1 3 2 3' |
        refuted 'basis primal trees: cycle 2 is given the weight 8, but its edges weigh 7'
    square_trees 'cycle 1 5 1 2 1 3' 'cycle 2 7 1 3 2 3' | refuted 'basis*: the steps of cycle 1 do not lead*'
    square_trees 'cycle 1 7 1 3 2 3' 'cycle 2 5 1 2 1 2' | refuted 'basis*: cycle 2 is lighter than the one before*'
    square_trees 'cycle 1 5 1 2 1 2' 'cycle 2 7 1 3 2 3' | sed 's/^step 4 2 1/step 4 2 2/' |
        refuted 'basis*: step 4 does not start where its previous step ends*'
    square_trees 'cycle 1 2 1 5 0 2' 'cycle 2 7 1 3 2 3' | refuted 'basis*: cycle 1 is not simple'
    square_trees 'cycle 1 7 1 3 2 3' 'cycle 2 7 1 5 5 4' | refuted 'basis*: cycle 2 is not simple'
    square_trees 'cycle 1 7 1 2 6 2' 'cycle 2 7 1 3 2 3' | sed 's/^end/step 6 1 5\nend/' |
        refuted 'basis*: cycle 1 is not simple'
    square_trees 'cycle 1 5 1 2 1 2' 'cycle 2 5 1 5 0 4' | refuted 'basis*: cycle 2 is a sum of cycles before it'
    square_trees 'cycle 1 5 1 2 1 2' 'cycle 2 10 1 3 4 3' |
        refuted 'basis*: it is not minimum: cycle 2 weighs 10, and one of at most 7 belongs before it'
}

@test "a cut tree with a wrong weight, with only the right values, or that is not minimum" {
    square 'section cut-tree' 'tree 1 0 0' 'tree 2 1 4' 'tree 3 1 6' 'tree 4 1 6' | all_proved 2 '^cut-tree'
    square 'section cut-tree' 'tree 1 0 0' 'tree 2 1 4' 'tree 3 1 5' 'tree 4 1 6' |
        refuted "cut-tree: the edge from '3' to its parent is given the weight 5, but its cut weighs 6"
    square 'section cut-tree' 'tree 1 0 0' 'tree 2 4 4' 'tree 3 1 6' 'tree 4 1 6' | refuted 'cut-tree: *its cut weighs 10'
    square 'section cut-tree' 'tree 1 0 0' 'tree 2 4 4' 'tree 3 1 6' 'tree 4 1 10' |
        refuted "cut-tree: the cut between '4' and '1' is not minimum: it weighs 10, and another 6"
    square 'section cut-tree' 'tree 1 0 0' 'tree 2 3 4' 'tree 3 2 6' 'tree 4 1 6' | refuted 'cut-tree: *circle*'
}

# Adds $2 to the weight of edge $1, and weighs a cut tree or a basis with trees anew, so that it stays valid.
reweighed() {
    awk -F '\t' -v OFS='\t' -v edge="$1" -v more="$2" '
        function below(v, top) { while (v && v != top) v = parent[v]; return v > 0 }
        function has(s) { while (s && dart[s] != edge && -dart[s] != edge) s = previous[s]; return s > 0 }
        NR == FNR { if ($1 == "tree") parent[$2] = $3; if ($1 == "step") { dart[$2] = $3; previous[$2] = $4 }; next }
        $1 == "edge" && $2 == edge { $5 += more; u = $3; v = $4 }
        $1 == "tree" && below(u, $2) != below(v, $2) { $4 += more }
        $1 == "cycle" { $3 += ($5 == edge || has($6) || has($7)) * more; cycle[++cycles] = $0; weight[cycles] = $3; next }
        { for (c = 1; c <= cycles; c++) {
            least = 0
            for (i in weight) if (!least || weight[i] < weight[least]) least = i
            line = cycle[least]; sub(/[0-9]+/, c, line); print line; delete weight[least]
        }; cycles = 0 }
        $1 != "stamp"' "$3" "$3"
}

@test "after a weight has changed, a basis or a tree passes just if its total is still the least" {
    for tool in pgmcb pggomoryhu; do
        passed=0
        pggen grid 36 | "$tool" --method general >before.pg
        for edge in $(seq 1 6 60); do
            reweighed "$edge" 900 before.pg >after.pg
            if [ "$("$tool" --total after.pg)" = "$(awk '$1 == "edge" { print $3, $4, $5 }' after.pg | "$tool" --total)" ]; then
                pgcheck after.pg >report
                passed=$((passed + 1))
            else
                refuted '*not minimum*' <after.pg
            fi
        done
        [ $passed -gt 0 ]
        [ $passed -lt 10 ]
    done
}

@test "a weight that was edited under a stamp" {
    square | pggomoryhu | awk '$1 == "edge" && $2 == 1 { $5 = 9 } { print }' | refuted 'cut-tree: *its cut weighs 11'
    square | pgmcb | awk '$1 == "stamp" { $2 = 7 } { print }' | refuted 'basis primal regions: its stamp is stale*'
}

@test "the summary counts the names of a graph, its edges and a picture's rows" {
    printf '%s\n' '1 2 1' '2 3 1' | stream 4 'section graph-name' 'name 1 a path' 'section edge-ids' 'id 1 x' 'id 2 y' \
        'section picture' 'row 1 000000ffffff' 'row 2 ff000000ff00' >named.pg
    all_proved 4 'well formed' <named.pg
    pgcheck --summary named.pg | tail -n 3 | tr '\t' , | diff - <(printf '%s\n' 'graph-name,name,a path' edge-ids,ids,2 picture,rows,2)
}

@test "the summary prints no weight that is stale or wrong" {
    printf '%s\n' 'a b 1' 'b c 2' 'c a 3' | pgmcb | pggomoryhu >stored.pg
    awk '$1 == "edge" && $2 == 1 { $5 = 100 } { print }' stored.pg >stale.pg
    pgcheck --summary stale.pg 2>errors | grep weight | diff - <(printf 'graph\tweight\t105\n')
    grep -q 'warning: section basis primal regions is dropped.*stamped; so is any other' errors
    edited '' <stale.pg >wrong.pg
    run -1 pgcheck --summary wrong.pg
    [[ $output == *'does not weigh what its edges do'* ]]
}

@test "the summary, sections of unknown name, and input that is no stream at all" {
    square 'section notes' 'hello' | pgmcb | pggomoryhu >square.pg
    pgcheck square.pg | grep '^notes.unchecked'
    pgcheck --summary square.pg | grep -v ^separators | tr '\t' , >summary
    diff - summary <<'END'
graph,vertices,4
graph,points,0
graph,edges,5
graph,components,1
graph,weight,11
embedding,faces,3
basis primal regions,cycles,2
basis primal regions,weight,12
cut-tree,weight,16
notes,unknown,1
END
    sed '$d' square.pg >short.pg
    run -2 pgcheck short.pg
    run -2 pgcheck --seed x square.pg
}
