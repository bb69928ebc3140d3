#!/usr/bin/env bats
# Answers in the form that the graph came in: GeoJSON for a map, masks for a picture, lines for a mesh.

load common
load tools

STREETS=$EXAMPLES/streets.geojson

# properties NAME...: prints these properties of each feature on standard input, as a report would.
properties() {
    awk -v names="$*" 'BEGIN { count = split(names, name, " ") }
        /"Feature"/ {
            for (i = 1; i <= count; i++) {
                value = match($0, "\"" name[i] "\":(\"[^\"]*\"|[0-9.]+)") ? substr($0, RSTART, RLENGTH) : ""
                sub(/[^:]*:/, "", value); gsub(/"/, "", value)
                printf "%s%s", value, i < count ? "\t" : "\n"
            }
        }'
}

# Prints the signed area of each ring of each polygon on standard input, a polygon to a line.
areas() {
    sed -n 's/.*"Polygon","coordinates"://p' | awk -F '\\]\\],' '{
        for (r = 1; r <= NF; r++) {
            ring = $r; gsub(/[][}]/, "", ring); n = split(ring, c, ","); area = 0
            for (i = 1; i + 3 <= n; i += 2) area += (c[i] - c[1]) * (c[i + 3] - c[2]) - (c[i + 2] - c[1]) * (c[i + 1] - c[2])
            printf "%.10g%s", area / 2, r < NF ? "\t" : "\n"
        }
    }'
}

pixels() {
    tail -c "$1" | od -An -v -tu1 | xargs
}

@test "faces are the groups of cells that filling a grid of walls finds" {
    maps faces 1500
}

@test "rooms are polygons without dead ends, with islands as holes, and numbered as pgembed does" {
    pgdraw --faces --to geojson "$EXAMPLES/plan.csv" > rooms
    areas < rooms | diff - <(table '300000 -3600,100000,140000,3600')
    properties face weight size < rooms | diff - <(table '2 2440 5,3 1300 4,4 1500 4,6 240 1')
    pgembed --faces "$EXAMPLES/plan.csv" | awk '{ print NR, NF }' | grep -cx -e '2 4' -e '3 4' -e '4 6' -e '6 1' | grep -x 4
    pgdraw --faces "$EXAMPLES/plan.csv" | grep '>4 bounded faces<'
    pgdraw --faces "$KITE" | grep '>2 bounded faces<'
}

@test "a town with a flyover has no faces, but the basis gives its blocks" {
    refuses 1 "edges cross, 'East Quay#2' and 'Flyover', at 5.0036 52.0016; if that is a bridge, --basis" \
        pgdraw --faces --to geojson --edge-ids name "$STREETS"
    pgdraw --basis --to geojson "$STREETS" > blocks
    [ "$(areas < blocks | awk '$1 > 0' | wc -l)" -eq 6 ]
    properties weight < blocks | diff - <(pgmcb --weights "$STREETS")
    pgdraw --cycles 2,4-5 --to geojson "$STREETS" | properties rank | diff - <(table 2,4,5)
}

@test "an edge without length may hide that a drawing's graph is not planar" {
    printf '%s\n' 'a 0 0' 'b 0 0' 'n 0 9' 'e 9 0' 's 0 -9' 'w -9 0' > places
    printf '%s %s\n' a b a n a s b e b w n e e s s w w n > graph
    [ "$(pgdraw --faces --to geojson --coords places graph | areas | xargs)" = '40.5 40.5 40.5 40.5' ]
    refuses 1 'not planar' pgdraw --faces --coords places graph
}

@test "a cycle that bounds no polygon is a line, or a point" {
    printf '%s\n' 'LINESTRING (0 0, 900 900, 900 0, 0 900, 0 0)' 'LINESTRING (0 0, -5 0, 0 0)' > map
    pgdraw --basis --to geojson map 2> warnings | grep -c LineString | grep -x 2
    grep '2 of the cycles are written as lines' warnings
    echo 'a a' | pgdraw --basis --to geojson --coords <(echo a 1 2) | grep -F '"Point","coordinates":[1,2]'
}

@test "cuts, bottlenecks, parts and separators are those of the reports" {
    pggen --seed 3 streets 300 | pggomoryhu > tree
    pgdraw --to geojson --cut 5 200 tree | properties u v weight | diff - <(pgcut --edges 5 200 tree)
    pgdraw --to geojson --min-size 3 tree | properties rank cut_weight size | uniq | cut -f 2,3 |
        diff - <(pgcut --bottlenecks --min-size 3 tree | cut -f 1,2)
    pgdraw --to geojson --min-size 200 tree 2>&1 > empty | grep 'warning: no cut of the tree has 200 vertices'
    pgdraw --to geojson --bottlenecks tree | properties rank weight cut_weight |
        awk '{ sum[$1] += $2; cut[$1] = $3 } END { for (r in cut) if (sum[r] != cut[r]) exit 1; exit NR < 299 }'
    pgdraw --to geojson --parts 4 --min-size 9 tree | properties name part | diff - <(pgcut --parts 4 --min-size 9 tree)
    pgdraw --to geojson --separators --depth 1 tree | properties name | diff - <(pgsep --top tree)
    pgdual tree | pgsep > dual
    pgdraw --to geojson --separators --depth 1 dual | properties face | uniq | diff - <(pgsep --top dual)
    pgdraw --to geojson --basis dual | properties rank cut_weight | uniq | cut -f 2 | diff - <(pgmcb --weights dual)
}

@test "coordinates and their system come back as they were given, and what is written reads back" {
    crs='"crs":{"type":"name","properties":{"name":"EPSG:25832"}}'
    line='[[500000.123456789,-0.30000000000000004],[1e-50,5400000.1],[12.345678901234567,3]]'
    echo "{$crs,\"type\":\"LineString\",\"coordinates\":$line}" | pgdraw --to geojson > map
    grep -F "$crs" map
    grep -F "$line" map
    pgdraw --to geojson map | cmp - map
    pgconv --cut-tree --unweighted map | pgdraw --to geojson | grep -F "$crs"
    run -2 pgdraw --to geojson <(cat map "$STREETS")
    [[ $output == *'graph 2: its coordinate system is not that of the first'* ]]
}

@test "names and ids stay text" {
    printf '%s\n' 'pgraph stream 1' 'section graph' 'vertex 1 007' 'vertex 2 "},\\\n\xffé\xe2\x80\xa8' 'point 1 0 0' 'point 2 1 1' \
        'edge 1 1 2 0.10' 'section edge-ids' 'id 1 1e5#2' end | pgdraw --to geojson > map
    grep -F '{"edge":1,"id":"1e5#2","u":"007","v":"\"},\\\u000a\\xffé\u2028","weight":0.1}' map
    pgdraw --to geojson --edge-ids name "$STREETS" | properties id piece | sed -n 2,3p | diff - <(printf 'Wall Street\t2\nWest Quay\t1\n')
}

@test "several graphs make one collection, and none makes an empty one" {
    cat "$STREETS" "$STREETS" | pgdraw --basis --to geojson > both
    [ "$(grep -c FeatureCollection both)" -eq 1 ]
    properties graph < both | uniq | diff - <(table ,2)
    echo 'LINESTRING (0 0, 900 900)' | pgdraw --faces --to geojson | tr -d '\n' | grep -Fx '{"type":"FeatureCollection","features":[]}'
    echo '{"type":"FeatureCollection","features":[]}' | pgdraw --faces --to geojson | grep -Fx ']}'
}

@test "a form is refused for a graph that did not come in it" {
    refuses 2 'is for a graph with coordinates' pgdraw --to geojson "$KITE"
    refuses 2 'shows no dual' pgdraw --dual --to geojson "$EXAMPLES/plan.csv"
    refuses 2 'from a PGM or PPM picture' pgdraw --to pgm --cut a b "$KITE"
    refuses 2 '--to pgm shows --parts or --cut' pgdraw --to pgm "$EXAMPLES/cells.pgm"
    refuses 2 'from an OBJ or OFF mesh' pgdraw --to obj --basis "$KITE"
    refuses 2 '--to obj shows' pgdraw --to obj "$EXAMPLES/ring.obj"
}

@test "a mask of any kind selects the pixels that are not black" {
    printf 'P2 9 2 255\n9 9 9 9 9 200 200 200 200\n9 9 9 200 200 200 200 200 200\n' > picture
    printf 'P1\n9 2\n111111110\n111111111\n' > right
    zeros='\0\0\0\0\0\0\0\0\0'
    for mask in 'P4\n9 2\n\177\200\377\200' 'P4 9 2\n\177\200\377\200' \
        'P1 9 2\n0 1 1 1 1 1 1 1 1\n111111111\n' "P5\\n9 2\\n255\\n\\351${zeros#??}$zeros" \
        "P3 9 2 65535 0 0 1 $(printf '0 %.0s' $(seq 51))" '1\n'; do
        # shellcheck disable=SC2059 # the mask is a format
        printf "$mask" > left
        pgdraw --sources left --sinks right --to pgm picture > answer
        [ "$(head -n 3 answer | xargs)" = 'P5 9 2 255' ]
        [ "$(pixels 18 < answer)" = '255 255 255 255 255 0 0 0 0 255 255 255 0 0 0 0 0 0' ]
    done
    pgconv --binary picture | prints 1,2,3,4,5,10,11,12 pgcut --side --sources answer --sinks right
    refuses 2 'the mask has 9 by 2 pixels, and the picture 20 by 12' pgcut --sources left --sinks right "$EXAMPLES/cells.pgm"
    printf 'P1 9 2 111111111111111111' | refuses 2 'the mask is all black' pgcut --sources left --sinks - picture
    printf 'P1 9 2 1111' | refuses 2 'cut short' pgcut --sources left --sinks - picture
    printf '\211PNG' | refuses 2 'pngtopnm' pgcut --sources left --sinks - picture
    refuses 2 'this is a mask, but the graph was not read from a picture' pgcut --sources right --sinks left "$KITE"
    echo 'P1 P2 3' > named
    echo P1 > left
    echo P2 | prints 3 pgcut --sources left --sinks - named
}

@test "parts are labels, of two bytes where one is too few" {
    pgdraw --parts 3 --min-size 4 --to pgm "$EXAMPLES/cells.pgm" | pixels 240 |
        diff - <(pgcut --parts 3 --min-size 4 "$EXAMPLES/cells.pgm" | cut -f 2 | xargs)
    { echo P2 300 1 300 && seq 300; } | pgdraw --parts 300 --to pgm > labels
    [ "$(head -n 3 labels | xargs)" = 'P5 300 1 65535' ]
    [ "$(pixels 4 < labels)" = '1 43 1 44' ]
}

@test "--pixels colour tells hues of equal brightness apart, and treats greys as similarity does" {
    printf 'P3 3 1 255  0 0 255  0 0 255  97 0 0\n' > hues
    pgconv --to edges hues 2> /dev/null | diff - <(table '1 2 1048576,2 3 1048576')
    pgconv --to edges --pixels colour hues 2> /dev/null | diff - <(table '1 2 1048576,2 3 65536')
    pgconv --pixels colour "$EXAMPLES/cells.pgm" | cmp - <(pgconv "$EXAMPLES/cells.pgm")
}

@test "a binary format is not written to a terminal" {
    for form in pgm ppm; do
        run -2 terminal pgdraw --cut 1 99 --to $form "$EXAMPLES/cells.pgm" < /dev/null
        [[ $output == "pgdraw: --to $form is binary, and is not written to a terminal;"* ]]
        terminal pgdraw --cut 1 99 --to $form -o picture "$EXAMPLES/cells.pgm" < /dev/null
    done
    run -2 terminal pgconv --unweighted --to planar_code "$KITE" < /dev/null
    [[ $output == *'is binary, and is not written to a terminal;'* ]]
}

@test "a mesh's cycles and cuts are lines in its own coordinates" {
    printf '%s\n' OFF '4 4 0' '0 0 0' '1 0 0' '0 0.25 0' '0 0 -1e3' '3 0 2 1' '3 0 1 3' '3 1 2 3' '3 2 0 3' > mesh
    pgmcb --binary mesh | pgdraw --cycles 1 --to obj | sort | diff - <(printf '%s\n' 'l 1 2 3 1' 'v 0 0 0' 'v 0 0.25 0' 'v 1 0 0')
    pgdraw --cut 3 0 --to obj mesh | grep -c -e '^l' -e '^v 0 0 -1000$' | grep -x "$(($(pgcut --edges 3 0 mesh | wc -l) + 1))"
    pgdraw --cycles 100-101 --to obj "$EXAMPLES/ring.obj" > handle.obj
    pgmcb --weights handle.obj | cut -c 1-8 | diff - <(pgmcb --weights "$EXAMPLES/ring.obj" | tail -n 2 | cut -c 1-8)
    pgconv mesh | sed '/^corner.4/d' | refuses 2 'there are 4 vertices but 3 corners' pgdraw --to obj --basis
}

@test "the manual's recipe for handles is right for quadrilaterals too" {
    load examples
    awk 'BEGIN {
        for (v = 0; v < 240; v++) { a = int(v / 8) * 6.283 / 30; b = v % 8 * 6.283 / 8; print "v", (3 + cos(b)) * cos(a), (3 + cos(b)) * sin(a), sin(b) }
        for (v = 0; v < 240; v++) { w = v - v % 8 + (v + 1) % 8; print "f", v + 1 "/1", w + 1 "/1", (w + 8) % 240 + 1 "/1", (v + 8) % 240 + 1 "/1" }
    }' > ring.obj
    block_with 'key in face' "$ROOT/man/pgraph-recipes.7" | sed -n 's/^\$ //; 1,/ring.obj -$/p' | bash -o pipefail | cut -d ' ' -f 3 | diff - <(table 8,30)
}
