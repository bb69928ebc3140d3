# The table of how fast maps are read. It is a part of tests/bench/bench.
# shellcheck disable=SC2154

# street_map geojson|wkt LINES BENDS: a grid of streets in degrees, each with so many bends, in a scattered order.
street_map() {
    awk -v format="$1" -v lines="$2" -v bends="$3" 'function position(x, y) {
        return sprintf(format == "wkt" ? "%.7f %.7f" : "[%.7f,%.7f]", 10 + x / 1000, 50 + y / 1000)
    }
    BEGIN {
        srand(1); side = int(sqrt(lines / 2) + 0.5); count = 2 * side * side
        print format == "wkt" ? "WKT,id,lanes" : "{\"type\":\"FeatureCollection\",\"features\":["
        for (i = 0; i < count; i++) {
            k = i * 1000003 % count; across = k % 2; x = int(k / 2) % side; y = int(k / 2 / side)
            line = position(x, y)
            for (b = 1; b <= bends; b++)
                line = line "," position(x + across * b / (bends + 1) + rand() / 20, y + !across * b / (bends + 1) + rand() / 20)
            line = line "," position(x + across, y + !across)
            if (format == "wkt")
                printf "\"LINESTRING (%s)\",%d,%d\n", line, i, 1 + k % 4
            else
                printf "{\"type\":\"Feature\",\"properties\":{\"id\":%d,\"lanes\":%d},%s%s]}}%s\n", i, 1 + k % 4,
                    "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[", line, i + 1 < count ? "," : "]}"
        }
    }'
}

# map_row FORMAT BENDS. pgcheck does nothing with a graph that has no results but read it.
map_row() {
    local map=$work/runs/map.$1$2 table=$work/runs/table.$1$2 size edges shapes table_bytes
    street_map "$1" $((1000000 / shrink)) "$2" > "$map"
    pgconv --lengths sphere --to edges -o "$table" "$map" 2> /dev/null
    size=$(wc -c < "$map") edges=$(wc -l < "$table")
    agree "the lines and the edges of a map in $1" $((edges + 1)) $(($(wc -l < "$map")))
    shapes=$(($2 > 0 ? (16 * $2 + 4) * edges : 0))
    measure pgcheck "$table"
    table_bytes=$bytes
    measure pgcheck --lengths sphere "$map"
    printf '%-7s  %5d  %7s  %7s  %4s  %4s  %6s  %5s  %5s\n' "$1" "$2" "$(megabytes "$size")" "$(rounded "$seconds")" \
        "$(rounded "$size / 1e6 / $seconds")" "$(megabytes "$bytes")" "$(megabytes $shapes)" "$(megabytes "$table_bytes")" \
        "$(rounded "($bytes - $shapes) / $table_bytes")"
    rm "$map" "$table"
}

table_maps() {
    echo '                                             peak MB'
    echo 'format   bends  file MB  seconds  MB/s   map  shapes  table  ratio'
    map_row geojson 0
    map_row geojson 3
    map_row wkt 0
    map_row wkt 3
}
