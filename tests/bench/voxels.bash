# The table of bases of a cubic grid, under weights whose light edges form lines, planes, a slope or a web.
# shellcheck disable=SC2154

# voxels N WEIGHT: WEIGHT is an expression of awk, which may use the edge's axis, 0 to 2, and its height, 0 to 1.
voxels() {
    awk -v n="$1" 'BEGIN {
        srand(1); k = int(n ^ (1 / 3) + 0.5)
        for (v = 0; v < k ^ 3; v++)
            for (axis = 0; axis < 3; axis++) {
                height = (v + k ^ axis / 2) / k ^ 3
                if (int(v / k ^ axis) % k < k - 1) printf "%d %d %.0f\n", v, v + k ^ axis, ('"$2"')
            }
    }'
}

family_fibres() {
    voxels "$1" 'axis == 0 ? 1 : 1000'
}

family_sheets() {
    voxels "$1" 'axis == 0 ? 1000 : 1'
}

family_slope() {
    voxels "$1" '10 ^ (2 + 12 * height)'
}

family_porous() {
    voxels "$1" '10 ^ (2 + 12 * rand())'
}

table_voxels() {
    local edges
    echo 'graph               edges  seconds searches B/edge'
    for each in fibres-{100000,1000000} {sheets,slope,porous}-100000; do
        time_search
        input "$each"
        edges=$(edge_count)
        measure pgmcb --threads 2 --total "$file"
        printf '%-17s %7d  %7s %8s %6d\n' "$name" "$edges" "$(rounded "$seconds")" \
            "$(rounded "$seconds / $search / $edges")" $((bytes / edges))
    done
}
