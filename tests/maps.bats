#!/usr/bin/env bats
# Maps in: GeoJSON and WKT, and sets that are given as polygons and points.

load common
load tools
load formats

# feature PROPERTIES COORDINATES [TYPE]
feature() {
    printf '{"type":"Feature","properties":{%s},"geometry":{"type":"%s","coordinates":%s}}\n' "$1" "${3:-LineString}" "$2"
}

# A triangle of 3, 4 and 5, of which the first line has a bend and the second passes a junction.
triangle() {
    feature '"id":"a","lanes":2' '[[0,0],[300,0],[300,400]]'
    feature '"id":"b","lanes":"0.5"' '[[300,400],[150,200],[0,0]]'
    feature '"id":7,"lanes":1e1' '[[150,200],[150,900]]'
}
TRIANGLE='1 2 700,2 3 250,3 1 250,3 4 700'

@test "lines are split where they share a position, as trying all positions says" {
    maps noding 400
}

@test "GeoJSON is a collection, a sequence or an array, of features or bare geometries" {
    features=$(triangle | paste -s -d , -)
    for content in "$(triangle)" "$(triangle | sed 's/^/\\036/')" "[$features]" \
        "{\"features\":[$features],\"links\":[{}],\"properties\":7,\"type\":\"FeatureCollection\"}" \
        "\\357\\273\\277{ \"type\" :\\r\\n\"FeatureCollection\", \"crs\":null, \"features\":[$features]}" \
        '{"geometries":[{"type":"LineString","coordinates":[[0,0,5],[3e2,0,null],[300,400]]},{"type":"GeometryCollection",
          "geometries":[{"type":"MultiLineString","coordinates":[[],[[300,400],[150,200],[150,200],[-0,0]],[[150,200],[150,900]]]}]}],
          "type":"GeometryCollection"}'; do
        bytes "$content" | pgconv --lengths plane | pgconv --to edges 2> /dev/null | diff <(table "$TRIANGLE") -
    done
    triangle | iconv -f UTF-8 -t UTF-16 | prints 1200 pgmcb --total --lengths plane
    printf '{"type":"FeatureCollection","features":[%s]}' "$features" '' "$features" | prints 1200,0,1200 pgmcb --total --lengths plane
}

@test "tokens may lie across the ends of what is read at once" {
    for padding in 0 $(seeds 130); do
        feature "\"x\":\"$(printf "%$((65536 - 150 + padding))s")\",\"id\" :  \"\\u00e9\\ud83d\\ude00\\\"\"" '[[0.5,0],[300.5,400]]' > map
        prints '1 2 500 é😀"' pgcut --edges --edge-ids id --lengths plane 1 2 map
    done
}

@test "lines that cross without a shared position do not meet, and a closed line is a loop" {
    { feature '' '[[0,0],[200,200]]' && feature '' '[[0,200],[200,0]]'; } | prints 0 pgcut --global --unweighted
    feature '' '[[0,0],[300,0],[300,400],[0,0]]' | prints '1200 1' pgmcb --cycles --lengths plane
    feature '' '[[-9,0],[0,0],[300,0],[300,400],[0,0],[0,-9]]' | prints '1200 2' pgmcb --cycles --lengths plane
}

# One degree of a great circle is 6371008.8 pi / 180 metres.
@test "lengths on the sphere are metres, also over short steps, the poles and the date line" {
    for pair in '[0,0],[1,0]:111195.080234' '[7,50],[7,50.001]:111.19508' '[179.5,0],[-179.5,0]:111195.080234' \
        '[0,89.5],[180,89.5]:111195.080234' '[0,60],[0.002,60]:111.19508' '[0,0],[180,0]:20015114.442036'; do
        feature '' "[${pair%:*}]" | prints "${pair#*:}" pgcut --global --lengths sphere
    done
}

@test "a map is on the sphere unless it names a projection" {
    with_crs() {
        echo "{\"features\":[$(feature '' "[[0,0],[$2,0],[0,0]]")],\"crs\":{\"properties\":{$1}},\"type\":\"FeatureCollection\"}"
    }
    for crs in '"name":"urn:ogc:def:crs:OGC:1.3:CRS84"' '"name":"EPSG:4326"' '"code":4269'; do
        with_crs "$crs" 2 | prints 444780.320934 pgmcb --total
    done
    with_crs '"name":"urn:ogc:def:crs:EPSG::3857"' 2 | prints 4 pgmcb --total
    with_crs '"name":"EPSG:4647"' 2000 | prints 4000 pgmcb --total
    with_crs '"name":"EPSG:9057"' 0.01 | pgmcb --total 2>&1 | grep 'could be degrees'
    triangle | refuses 2 'the position 300 400 is no longitude and latitude; if the map is projected, say --lengths plane' pgmcb --total
    triangle | prints 3 pgmcb --total --columns lanes
}

@test "a property weighs each piece of a line, and names it" {
    triangle | prints '1 2 2 a,1 3 0.5 b#2' pgcut --edges --columns LANES --edge-ids id 1 2
    { feature '"id":"x#1"' '[[0,0],[1,0]]' && feature '"id":"x"' '[[1,0],[1,1]]' && feature '"id":"x"' '[[1,1],[0,0]]'; } |
        pgconv --unweighted --edge-ids id | grep ^id | cut -f 3 | diff - <(table 'x#1#1,x#1,x#2')
    echo '{"id":"way/1","type":"Feature","geometry":{"type":"LineString","coordinates":[[0,0],[1,0]]}}' > map
    prints '1 2 1 way/1' pgcut --edges --unweighted --edge-ids id 1 2 map
    triangle | sed 's/lanes/length/' | pgmcb --total --columns length 2>&1 | grep "each piece gets the whole 'length'"
}

@test "--graph-by tells the floors of a plan apart" {
    triangle | sed 's/"id"/"floor":"ground",&/p; s/ground/upper/' | sed '$d' > floors
    prints 'ground 3,upper 2.5' pgmcb --total --label --graph-by floor --columns lanes floors
    printf '%s\n' floor,WKT {1,2}',"LINESTRING (0 0,300 0,300 400,0 0)"' | prints '1 1200,2 1200' pgmcb --total --label --graph-by floor
}

@test "features that are not lines are counted" {
    { triangle && feature '' '[1,2]' Point && feature '' '[[1,2],[1,2]]' && echo '{"type":"Feature","geometry":null}'; } > map
    pgmcb --total --columns lanes map 2>&1 | diff - <(echo 'pgmcb: map: warning: 3 of 6 features are not lines, and are passed over' && echo 3)
    feature '' '[[[0,0],[1,0],[0,1],[0,0]]]' Polygon | refuses 2 'no feature is a line; ogr2ogr -nlt MULTILINESTRING' pgmcb --total
}

@test "--merge joins lines that lie on each other, and --repeats all with the same ends" {
    { feature '' '[[0,0],[300,400],[600,0]]' && feature '' '[[0,0],[600,0]]' && feature '' '[[600,0],[0,0]]'; } > map
    pgmcb --total --lengths plane map 2>&1 | grep '1 of 3 edges lies on another'
    prints 1200,1600 pgmcb --weights --lengths plane --merge none map
    prints 1600 pgmcb --weights --lengths plane --merge min map
    pgdraw --to geojson --lengths plane --repeats min map | grep -F '[[0,0],[600,0]]'
    sed -n '1!G; h; $p' map > reversed
    pgdraw --to geojson --lengths plane --repeats max reversed | grep -F '[[600,0],[300,400],[0,0]]'
}

@test "the cut tools warn once of lengths that nobody asked for" {
    map=$EXAMPLES/streets.geojson
    pgembed "$map" > stream
    for command in "pgcut --global $map" "cat stream stream | pgcut 1 2" "pggomoryhu $map | pgcut --bottlenecks" \
        "pgdraw --cut 1 2 $map" "pgdraw --to geojson --parts 2 stream" "pgconv --cut-tree stream"; do
        shell "$command" 2> warnings > /dev/null
        [ "$(grep -c 'length, which is no capacity' warnings)" -eq 1 ]
    done
    for command in "pgcut --global "{--unweighted,--lengths\ sphere,--columns\ lanes}" $map" 'pgcut --global --unweighted stream' \
        "pgmcb $map | pgdraw"; do
        shell "$command" 2>&1 > /dev/null | diff /dev/null -
    done
}

@test "bad GeoJSON is refused, with its line" {
    line='{"type":"LineString","coordinates":'
    rejects ":2: expected ',' or ']' at '[1,1]]}'" "$line"'\n[[0,0] [1,1]]}'
    rejects ':3: the JSON is cut short' "$line"'\n[[0,0],\n'
    rejects 'a position needs two numbers' "${line}[[0,0],[1]]}"
    rejects "expected a coordinate" "${line}[[0,0],[1,NaN]]}"
    rejects "expected a coordinate" "${line}[[0,0],[1,1e200]]}"
    rejects "expected a value at '\"1\"" "$line"'[[0,0],["1",1]]}'
    rejects 'not all equally deep' "${line}[[0,0],[[1,1]]]}"
    rejects ':1: this LineString has too many or too few brackets' "$line"'\n[[[0,0],[1,1]]]}'
    rejects "expected a value at 'nul'" "$line"'[],"x":nul}'
    rejects 'expected an escape' "$line"'[],"x":"\\u12"}'
    rejects 'a string is not closed' "$line"'[],"x":"\n"}'
    rejects 'expected a string' "${line}[],}"
    rejects 'expected an object' "${line}[]} x"
    rejects 'nested more than 256 deep' "$line"'[],"x":'"$(printf '%300s' '' | tr ' ' '[')"
    rejects "'Circle' is no type of GeoJSON" '{"type":"Feature","geometry":{"type":"Circle"}}'
    rejects 'has no type' '{"type":"Feature","geometry":{"paths":[]}}'
    rejects ":3: this line has no 'lanes'" "$(triangle | sed '3s/1e1/null/')" --columns lanes
    rejects ":2: the weight '2;3'" "$(triangle | sed '2s/0\.5/2;3/')" --columns lanes
    rejects "'id' is a list" "$(triangle | sed '3s/7/[7,8]/')" --unweighted --edge-ids id
    rejects 'give --columns the weight alone' "$(triangle)" --columns u,v
    rejects 'a shapefile; ogr2ogr' '\0\0\047\n\0\0\0\0'
    rejects 'a GeoPackage' 'SQLite format 3\0'
    rejects 'looks like JSON' '{"nodes": [\n{"id": 1, "geometry": {"type": "Point"}}\n]}'
}

@test "WKT is read from any column, with any delimiter, or bare" {
    a='LINESTRING (0 0, 300 0, 300 400)' b='MULTILINESTRING Z ((300 400 1,150 200 1,0 0 1),EMPTY)' c='SRID=3857;linestring(150 200,1.5e2 900)'
    for content in "WKT,\\n\"$a\",\\n\"$b\",\\n\"$c\",\\n" "$a\\n$b\\n$c\\n" "geom\\n$a\\n$b\\n$c" \
        ",length,geometry\\n0,1,\"$a\"\\n1,1,\"$b\"\\n2,1,\"GEOMETRYCOLLECTION (POINT (1 1), ${c#*;})\"\\n" \
        "wkt_geom\\tname\\tkind\\n$a\\tx, y\\tz\\n$b\\t\\tz\\n$c\\tx\\tz\\n" "x;$a\\ny;$b\\nz;\"$c\"\\n"; do
        bytes "$content" | pgconv 2> warnings | pgconv --to edges 2> /dev/null | diff <(table "$TRIANGLE") -
        diff /dev/null warnings
    done
    printf 'WKT;lanes\nPOINT (1 1);\n;\nLINESTRING EMPTY;\n%s;1,5\n' "$a" | pgcut --global --columns lanes > answer 2> warnings
    grep -x 1.5 answer
    grep -F '2 of 3 features are not lines' warnings
    rejects ":3: in the geometry, at 'x)': expected a coordinate" "WKT\\n$a\\nLINESTRING (0 0, 1 x)\\n"
    rejects ':3: the geometry is cut short' "WKT\\n$a\\nLINESTRING (0 0, 1 1\\n"
    rejects ':2: in the geometry' "WKT\\nLINSTRING (0 0, 1 1)\\n$a\\n$a\\n"
    bytes "WKT\\n\" $a \"\\n" | prints 700 pgcut --lengths plane 1 2
    rejects 'CONVERT_TO_LINEAR' "WKT\\n$a\\nCIRCULARSTRING (0 0, 1 1, 2 0)\\n"
    printf '"POINT (0 0)","POINT (1 1)",3\n' | prints 3 pgcut 'POINT (0 0)' 'POINT (1 1)'
    reads 'Polygon(1) Polygon(2) 3' 'Polygon(1),Polygon(2),3\n'
    printf 'from,to\nx,"%s"\n' "$a" | pgconv --to edges | prints 1 pgcut x "$a"
    printf 'x\t%s\nx\ty\ny\tz\nz\tw\n' "$a" | prints 1 pgcut w "$a"
    graph_stream 'vertex 1 {"Feature"' 'vertex 2 x' 'edge 1 1 2 1' | pgconv --to edges | pgcut --global | grep -x 1
    printf '"%s","%s",3\n' "$a" "$b" | prints 3 pgcut "$a" "$b"
}

@test "a first row without a geometry is an error, and no second header" {
    for top in 'id,line\n1,unknown' 'name,wkt\nHigh Street,unknown'; do
        printf '%b\n2,"LINESTRING (0 0, 1000 0)"\n3,"LINESTRING (0 0, 0 1000)"\n' "$top" > map.csv
        refuses 2 'map.csv:2: in the geometry' pgmcb --total map.csv
    done
}

@test "WKT that could be degrees gets a warning" {
    echo 'LINESTRING (0 0, 1 0, 0 0)' > map
    pgmcb --total map 2>&1 | grep 'could be degrees'
    prints 2 pgmcb --total --lengths plane map
    prints 222390.160467 pgmcb --total --lengths sphere map
    prints 1 pgmcb --total --unweighted map
}

@test "a table that names its ends reads as without its lines, and gains their shapes" {
    cat > streets.csv <<'END'
u,v,oneway,length,geometry
a,b,False,5,"LINESTRING (4 0, 2 -1, 0 0)"
b,a,False,5,"LINESTRING (4 0, 2 -1, 0 0)"
b,c,True,6,"LINESTRING (4 0, 4 3)"
c,a,True,7,
d,c,True,1,"LINESTRING (4 3, 5 5, 9 9)"
END
    sed 's/,"L.*/,/' streets.csv > plain.csv
    for report in 'pgmcb --cycles' 'pgembed --faces' 'pgconv --to graphml' 'pgcut --edges a d'; do
        diff <($report --merge streets plain.csv 2>&1) <($report --merge streets streets.csv 2>&1)
    done
    for merge in streets none; do
        pgmcb --binary --merge $merge streets.csv | pgdraw --faces --to geojson > blocks
        [ "$(grep -c Polygon blocks)" -eq 1 ]
        grep -o '\[[0-9],-*[0-9]\]' blocks | sort -u | xargs | grep -Fx '[0,0] [2,-1] [4,0] [4,3]'
    done
    pgdraw --merge streets --to geojson streets.csv | grep -F '"u":"d","v":"c","weight":1},"geometry":{"type":"LineString","coordinates":[[9,9],[5,5],[4,3]]'
    sed '1s/^/town,/; 2,$s/^/x,/' streets.csv | pgdraw --graph-by town --merge streets --faces --to geojson | grep '"graph":"x".*\[2,-1\]'
    sed '$s/9 9/9/' streets.csv | pgmcb --total --merge streets 2>&1 | grep -c -e 'drawn straight' -e '^18$' | grep -x 2
}

@test "shapes go through both forms of the stream, and are dropped with the positions" {
    map=$EXAMPLES/streets.geojson
    pgdraw --graph --to geojson --edge-ids name "$map" > expected
    pgmcb --edge-ids name --binary "$map" | pgconv --text | pgdraw --graph --to geojson | cmp - expected
    pgconv "$map" > stream
    awk '$1 == "point" { print $2, $2, $2 * $2 }' stream > elsewhere
    run -1 grep -e ^bend -e ^fact <(pgconv --coords elsewhere stream)
    sed 's/^bend\(.1\).1/bend\1 99/' stream | refuses 2 'section shapes: the edge of bend 1 is unknown' pgcut --global
    sed '/^point/d' stream | refuses 2 'section shapes: there are 10 vertices but 0 points' pgcut --global
}

@test "the embedding follows the bends" {
    { feature '' '[[0,0],[900,0]]' && feature '' '[[0,0],[450,100],[900,0]]' && feature '' '[[0,0],[450,-100],[900,0]]' &&
        feature '' '[[0,0],[-100,300],[1000,300],[900,0]]'; } > map
    for first in pgembed pgmcb pggomoryhu; do
        $first --lengths plane map | pgconv --dual --to edges | cut -f 1,2 | diff - <(table '1 2,2 3,4 1,3 4')
    done
}

@test "polygons and points select the vertices that trying all of them finds" {
    maps selection 2000
}

@test "a set may be polygons or points, in GeoJSON or WKT" {
    triangle > map
    echo 'POINT (140 880)' > tip
    hole='[[-1,-1],[1,-1],[1,1],[-1,1],[-1,-1]]'
    feature '' "[[[[-9,-9],[150,-9],[150,200],[-9,200],[-9,-9]],$hole],[[[299,399],[301,399],[300,401],[299,399]]]]" MultiPolygon > area
    printf 'id,WKT\n1,"MULTIPOLYGON (((-9 -9,150 -9,150 200,-9 200,-9 -9),(-1 -1,1 -1,1 1,-1 1,-1 -1)),((299 399,301 399,300 401)))"\n' > area.csv
    printf 'MULTIPOINT ((1 1))\nMULTIPOINT (2 2, 150 900)\n' > corners
    for area in area area.csv; do
        prints 2,3 pgcut --side --columns lanes --sources $area --sinks corners map
    done
    prints 10 pgcut --columns lanes --sources tip --sinks area map
    refuses 2 "tip: vertex '4' is a source too" pgcut --unweighted --sources corners --sinks tip map
    refuses 2 'a line selects no vertices' pgcut --unweighted --sources map --sinks tip map
    refuses 2 'no vertex lies in a polygon' pgcut --unweighted --sources "$EXAMPLES/docks.geojson" --sinks tip map
    refuses 2 'the graph has no coordinates' pgcut --sources area --sinks tip "$KITE"
    echo 'POINT (5e6 5e6)' | pgcut --unweighted --sources area --sinks - map 2>&1 | grep 'lies far off the map'
    echo '"POINT (140 880)" b 3' > named
    echo b | prints 3 pgcut --sources tip --sinks - named
}

@test "the nearest vertex on the sphere is the nearest in metres" {
    { feature '' '[[0.015,60],[0,61]]' && feature '' '[[0,61],[0,60.01]]'; } > map
    feature '' '[0,60]' Point > here
    echo 2 | prints 1 pgcut --side --unweighted --sources here --sinks - map
}
