# The table of cuts between two sets, on shapes that are slow for augmenting paths.
# shellcheck disable=SC2154

# mesh N COLUMNS DIAGONALS WEIGHT: N vertices in rows, numbered from 1, with up to two diagonals in each cell.
# WEIGHT is an expression of awk, which may use in_row. With 8 columns, the last row is joined to the first.
mesh() {
    awk -v n="$1" -v k="$2" -v diagonals="$3" '
        function edge(to, in_row) { if (to < n || k == 8) print v + 1, to % n + 1, ('"$4"') }
        BEGIN {
            srand(1); n -= n % k
            for (v = 0; v < n; v++) {
                edge(v + k, 0)
                if ((v + 1) % k) edge(v + 1, 1)
                if ((v + 1) % k && diagonals > 0) edge(v + k + 1, 0)
                if (v % k && diagonals > 1) edge(v + k - 1, 0)
            }
        }'
}

# A grid with both diagonals, and weights from 1 to 1000. It is not planar.
family_pixels() {
    mesh "$1" "$(value "int(sqrt($1))")" 2 '1 + int(rand() * 1000)'
}

# A grid with one diagonal, whose rows weigh 1000 and whose other edges 1.
family_lines() {
    mesh "$1" "$(value "int(sqrt($1))")" 1 'in_row ? 1000 : 1'
}

# A closed strip 8 wide, with weights from 1 to 1000.
family_belt() {
    mesh "$1" 8 0 '1 + int(rand() * 1000)'
}

# sets_row SIZE, on the present input: the sources are its first SIZE vertices, and the sinks as many from its middle.
sets_row() {
    local sources=$work/runs/sources.$name sinks=$work/runs/sinks.$name merged=$work/runs/merged.$name
    local middle=$((${name#*-} / 2)) method ours expected
    seq "$1" > "$sources"
    seq $((middle + 1)) $((middle + $1)) > "$sinks"
    [ -f "$merged" ] || awk -v size="$1" -v middle=$middle '
        function merged(v) { return v <= size ? "s" : v > middle && v <= middle + size ? "t" : v }
        { print merged($1), merged($2), $3 }' "$file" > "$merged"
    measure pgcut --threads 2 --sources "$sources" --sinks "$sinks" "$file"
    ours=$seconds expected=$answer
    method=$(pgcut --stats --sources "$sources" --sinks "$sinks" "$file" 2>&1 |
        sed -n 's/^pgcut: cuts by \(.*[a-z]\)  .*/\1/p')
    measure_peer "$work/maxflow" s t "$merged" || return 0
    agree "pgcut and libmaxflow on $name" "$(cat "$expected")" "$(cat "$answer")"
    printf '%-15s  %4d  %-16s  %5s  %10s  %5s\n' "$name" "$1" "$method" "$(rounded "$ours")" "$(rounded "$seconds")" \
        "$(rounded "$seconds / $ours")"
}

table_sets() {
    echo '                                              seconds'
    echo 'graph            size  found by           ours  libmaxflow  ratio'
    for each in 300:pixels-100000 8:lines-100000 8:belt-100000; do
        input "${each#*:}"
        in_turns sets_row "$(value "int((${each%:*} - 1) / $shrink) + 1")"
    done
}
