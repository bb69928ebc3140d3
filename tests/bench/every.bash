# The tables of pgcut --every and of pgmcb --max-weight. All graphs are read with weights of 1.
# shellcheck disable=SC2154

# The bonds of a periodic cell of diamond, with N atoms or nearly so.
family_diamond() {
    awk -v n="$1" 'BEGIN {
        k = 2 * int((n / 8) ^ (1 / 3) + 0.5)
        for (x = 0; x < k; x++) for (y = 0; y < k; y++) for (z = (x + y) % 2; z < k; z += 2)
            for (i = 0; i < 2; i++) for (j = 0; j < 2; j++)
                print "a" x "." y "." z, "b" (x + i) % k "." (y + j) % k "." (z + (i + j) % 2) % k, 1
    }'
}

# A strip two vertices wide.
family_ladder() {
    awk -v n="$1" 'BEGIN { for (v = 1; v < n; v++) { if (v % 2) print v, v - 1, 1; if (v > 1) print v, v - 2, 1 } }'
}

# list_row WEIGHT COUNT SECONDS SECONDS: the ratio is the second time over the first.
list_row() {
    printf '%-18s  %-9s  %8d  %8s  %7s  %5s\n' "$name" "$1" "$2" "$(rounded "$3")" "$(rounded "$4")" "$(rounded "$4 / $3")"
}

# light_cuts_row W, on the present input
light_cuts_row() {
    measure pggomoryhu --threads 2 --unweighted --total "$file"
    local tree=$seconds
    measure pgcut --threads 2 --unweighted --every --max-weight "$1" "$file"
    list_row "$1" "$(wc -l < "$answer")" "$tree" "$seconds"
}

# minimum_cuts_row S T, on the present input
minimum_cuts_row() {
    measure_peer "$work/igraph" "$file" "$1" "$2" || return 0
    local theirs=$seconds expected=$answer
    measure pgcut --threads 2 --unweighted --every "$1" "$2" "$file"
    agree "pgcut --every and igraph for $1 $2 on $name" "$(awk 'END { print NR }' "$answer")" "$(cat "$expected")"
    list_row "$(head -n 1 "$answer" | cut -f 1)" "$(wc -l < "$answer")" "$seconds" "$theirs"
}

# Each bridge is an edge of weight 1 in the cut tree, which checks a part of the list.
table_every() {
    echo '                                                seconds'
    echo 'graph               up to          cuts  cut tree  --every  ratio'
    for each in ${networks[@]+"${networks[@]/#/2:}" "${networks[@]/#/3:}"} {2,3}:{flyovers-10000,streets-1000000} \
        4:unit-1000000 3:ladder-1000000 2:ring-1000; do
        input "${each#*:}"
        in_turns light_cuts_row "${each%%:*}"
        agree "the bridges of $name" "$(awk '$1 == 1 { n++ } END { print n + 0 }' "$answer")" \
            "$(pggomoryhu --unweighted --edges "$file" | awk '$3 == 1 { n++ } END { print n + 0 }')"
    done
    printf '\n%s\n' '                                                seconds'
    echo 'graph               weight         cuts   --every   igraph  ratio'
    # Ten paths of three edges. On a ring or a ladder, igraph 0.10 runs out of its stack for cleaning up.
    seq 10 | awk '{ print "s", "a" $1, 1; print "a" $1, "b" $1, 1; print "b" $1, "t", 1 }' > "$work/inputs/paths.txt"
    input "$work/inputs/paths.txt"
    in_turns minimum_cuts_row s t
    for each in {streets,unit}-100000 ${networks[@]+"${networks[@]}"}; do
        input "$each"
        # shellcheck disable=SC2046 # two vertices
        in_turns minimum_cuts_row $(random_pairs 1)
    done
}

# rings_row W, on the present input
rings_row() {
    measure pgmcb --threads 2 --total "$file"
    local basis=$seconds
    measure pgmcb --threads 2 --relevant --max-weight "$1" "$file"
    list_row "$1" "$(wc -l < "$answer")" "$basis" "$seconds"
}

# Diamond has as many rings of six as it has bonds, and so has the cubic lattice of four.
table_rings() {
    echo '                                                seconds'
    echo 'graph               up to         rings     basis    rings  ratio'
    for each in 6:diamond-100000 4:lattice-100000; do
        input "${each#*:}"
        in_turns rings_row 12
        agree "the rings of $name" "$(grep -c "^${each%:*}	" "$answer")" "$(edge_count)"
    done
}
