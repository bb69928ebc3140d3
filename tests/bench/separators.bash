# The separator method beside the default, and against its bound.
# shellcheck disable=SC2154

# counted_run TOOL METHOD, on the present input: sets `steps` to those of all its searches, besides what `measure` sets.
counted_run() {
    # shellcheck disable=SC2016 # the arguments are for sh to expand
    measure sh -c '"$1" --threads 2 --method "$2" --total --stats "$3" 2>&1' sh "$1" "$2" "$file"
    steps=$(awk '$2 == "steps" { sum += $NF } END { printf "%.0f", sum }' "$answer")
    total=$(grep -v : "$answer")
}

# methods_row TOOL, on the present input
methods_row() {
    local edges
    edges=$(edge_count)
    counted_run "$1" auto
    local default_seconds=$seconds default_steps=$steps expected=$total
    counted_run "$1" separator
    agree "the two methods on $name" "$total" "$expected"
    printf '%-10s  %-16s  %7s  %9s  %7d  %9d\n' "$1" "$name" "$(rounded "$default_seconds")" "$(rounded "$seconds")" \
        $((default_steps / edges)) $((steps / edges))
}

# The bound's n counts vertices and edges.
growth_row() {
    local n
    n=$((${name##*-} + $(edge_count)))
    counted_run pgmcb separator
    printf '%-16s  %10s  %6s  %12s  %7s  %12s\n' "$name" "$steps" "$(rounded "$steps / $n ^ 1.5")" \
        "$(rounded "$steps / $n ^ 1.5 / (log($n) / log(2))")" "$(rounded "$seconds")" \
        "$(rounded "1e9 * $seconds / $n ^ 1.5 / (log($n) / log(2))")"
}

table_separators() {
    echo '                                   seconds          steps per edge'
    echo 'tool        graph             default  separator  default  separator'
    for each in pgmcb:{grid,delaunay,streets,tube,heavy,spiral}-100000 pggomoryhu:{grid,band,rows}-100000; do
        input "${each#*:}"
        in_turns methods_row "${each%:*}"
    done
    echo
    echo '                                   steps over                    ns over'
    echo 'graph                  steps   n^1.5  n^1.5 log2 n  seconds  n^1.5 log2 n'
    for each in {scattered,spiral}-{10000,40000,160000}; do
        input "$each"
        growth_row
    done
}
