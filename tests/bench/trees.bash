# The table of cut trees whose flows between neighbours are not local.
# shellcheck disable=SC2154

# A closed chain of complete graphs on five vertices, without weights.
family_beads() {
    awk -v n="$1" 'BEGIN {
        n -= n % 4
        for (v = 0; v < n; v += 4) for (a = 1; a < 5; a++) for (b = 0; b < a; b++) print v + b, (v + a) % n
    }'
}

# A grid with both diagonals, whose rows weigh 1000 and whose other edges 1.
family_strands() {
    mesh "$1" "$(value "int(sqrt($1))")" 2 'in_row ? 1000 : 1'
}

# A cycle in which each vertex is joined to the next two, and one edge in 100 goes to a random vertex instead.
# The weights are from 1 to 1000.
family_smallworld() {
    awk -v n="$1" 'BEGIN {
        srand(1)
        for (v = 0; v < n; v++) for (step = 1; step <= 2; step++)
            print v, rand() < 0.01 ? int(rand() * n) : (v + step) % n, 1 + int(rand() * 1000)
    }'
}

# Each vertex is joined to five earlier ones, chosen in proportion to their degrees. There are no weights.
family_powerlaw() {
    awk -v n="$1" 'BEGIN {
        srand(1); ends[0] = 0; count = 1
        for (v = 1; v < n; v++) {
            earlier = count
            for (i = 0; i < 5; i++) { print v, ends[count] = ends[int(rand() * earlier)]; ends[++count] = v; count++ }
        }
    }'
}

table_trees() {
    local steps
    echo 'graph               edges  seconds  steps/edge'
    for each in {beads,strands,smallworld,powerlaw}-{30000,100000}; do
        input "$each"
        measure pggomoryhu --threads 2 --total "$file"
        steps=$(pggomoryhu --stats --total "$file" 2>&1 | awk '/steps of flows/ { steps = $NF } END { print steps + 0 }')
        printf '%-17s %7d  %7s  %10d\n' "$name" "$(edge_count)" "$(rounded "$seconds")" $((steps / $(edge_count)))
    done
}
