#!/usr/bin/env bats
# Pictures and meshes.

load common
load tools

# noise KIND WIDTH HEIGHT WHITE SEED: a plain picture, P2 or P3, with a sample to a line.
noise() {
    awk -v kind="$1" -v w="$2" -v h="$3" -v white="$4" -v seed="$5" 'BEGIN {
        srand(seed); print kind; print w, h; print white
        for (i = 0; i < w * h * (kind == "P3" ? 3 : 1); i++) print int(rand() ^ 6 * (white + 1)) }'
}

# Turns such a picture into the raw kind.
raw() {
    printf '%b' "$(awk 'NR == 1 { print ($1 == "P2" ? "P5" : "P6") } NR == 2 { print "# size"; print } NR == 3 { print; white = $1 }
        NR > 3 { if (white > 255) printf "\\0%03o", int($1 / 256); printf "\\0%03o", $1 % 256 }')"
}

# pixel_edges RULE: the edges of such a picture, as the manual defines them.
pixel_edges() {
    awk -v rule="$1" '
        function edge(u, v) {
            ends[++m] = u "\t" v
            sum += jump[m] = light[u] > light[v] ? light[u] - light[v] : light[v] - light[u]
        }
        NR == 1 { colour = $1 == "P3" } NR == 2 { w = $1 } NR > 3 { s[count++] = $1 }
        END {
            n = colour ? count / 3 : count
            for (v = 1; v <= n; v++) {
                light[v] = colour ? int((299 * s[3*v-3] + 587 * s[3*v-2] + 114 * s[3*v-1] + 500) / 1000) : s[v-1]
            }
            for (v = 1; v <= n; v++) { if (v % w) edge(v, v + 1); if (v + w <= n) edge(v, v + w) }
            for (e = 1; e <= m; e++) {
                steps = jump[e] ? int(2 * jump[e] * m / sum) : 0
                printf "%s\t%.0f\n", ends[e], rule == "difference" ? jump[e] : 2 ^ (steps < 20 ? 20 - steps : 0)
            }
        }'
}

stream_edges() {
    pgconv "$@" | awk '$1 == "edge"' | cut -f 3-
}

# Prints each row's numbers in order, and the rows in order.
as_sets() {
    awk '{ for (i = 1; i <= NF; i++) for (k = i + 1; k <= NF; k++) if ($k + 0 < $i + 0) { t = $i; $i = $k; $k = t }
           $1 = $1; print }' | sort
}

# as_obj SEED: a mesh with the faces on standard input, each wound at random, and vertices anywhere.
as_obj() {
    awk -v seed="$1" '{ face[NR] = $0; for (i = 1; i <= NF; i++) if ($i > n) n = $i }
        END {
            srand(seed)
            for (v = 1; v <= n; v++) printf "v %.6f %.3e %d\n", rand() - 0.5, rand() * 20 - 10, rand() * 5
            for (f = 1; f <= NR; f++) {
                count = split(face[f], corner); back = rand() < 0.5; printf "f"
                for (i = 1; i <= count; i++) printf " %d", corner[back ? count + 1 - i : i]
                print ""
            }
        }'
}

@test "every kind of picture gives the edges that the rules define" {
    seed=0
    for kind in P2 P3; do
        for shape in '7 5 255' '4 6 65535' '1 5 1023' '5 1 9' '2 2 1' '1 1 256'; do
            # shellcheck disable=SC2086
            noise $kind $shape $((++seed)) > plain
            raw < plain > bytes
            for rule in similarity difference; do
                pixel_edges $rule < plain > expected
                stream_edges --pixels $rule plain | diff expected -
                stream_edges --pixels $rule < bytes | diff expected -
            done
        done
    done
    noise P2 9 9 1 1 | awk 'NR > 3 { $0 = NR == 44 } { print }' > speck
    pixel_edges similarity < speck > expected
    cut -f 3 expected | grep -x 1
    stream_edges speck | diff expected -
    diff <(pgconv "$EXAMPLES/cells.pgm") <(pgconv --from pgm --pixels similarity "$EXAMPLES/cells.pgm")
    prints 836 pgmcb --total --unweighted "$EXAMPLES/cells.pgm"
}

@test "a picture brings the embedding that its coordinates draw, upright" {
    for shape in '5 4' '1 3' '3 1' '2 2' '1 1'; do
        # shellcheck disable=SC2086
        noise P2 $shape 255 1 | pgconv > brought
        awk '$1 == "section" { skip = $2 == "embedding" } !skip' brought > bare
        run -1 cmp -s brought bare
        pgembed bare | diff brought -
    done
    noise P2 5 4 255 1 | pgconv | grep -x "$(table 'point 2 1 3')"
}

@test "pictures may follow one another, and have their header on one line" {
    printf 'P5 2 1 255\n\n P2 2 1\n9 \n1#one\n4\nP2#\n2\n1 9 9 7' > three
    prints '22,3,2' pgcut --pixels difference 1 2 three
    printf 'P2 2 1\n9\n1 4\n' > one
    prints 3 pgcut --pixels difference 1 2 one
}

@test "an edge list may start like a picture or a mesh" {
    for rows in 'P2 7 1,7 8 2,8 P2 3' 'P5 7,7 8,8 P5' 'P3 P4,P4 P5,P5 P3' 'OFF 1 2,1 2 2,2 OFF 2' 'v 1 2,v 2 2,v 3 2,1 2 2'; do
        table "$rows" > graph
        [ "$(pgmcb --cycles graph | wc -w)" -eq 4 ]
    done
    for tag in P2 v OFF; do
        table "$tag 1 2 10,$tag 2 3 20,$tag 3 1 30" > graph
        prints 60 pgmcb --total --columns 2,3,4 graph
    done
}

@test "a bad picture is refused" {
    refused() {
        printf '%b' "$1" > bad
        refuses 2 "$2" pgmcb --total bad
    }
    refused 'P5\n3 2\n255\nabcde' 'cut short in row 2 of 2'
    refused 'P5\n10000 10000\n255\nabc' 'cut short in row 1 of 10000'
    refused 'P2\n2 2\n9\n1 2\n3\n' 'cut short where a sample'
    refused 'P5\n100000 100000\n255\n' 'pixels are too many'
    refused 'P5\n99999999999999999999999 1\n255\n' 'bad:2: expected the width'
    refused 'P2\n2 0\n9\n' 'expected the height'
    refused 'P2\n1 1\n65536\n0\n' 'bad:3: expected the value of white'
    refused 'P2\n2 2\n9\n1 2\n3 10\n' 'bad:5: expected a sample, a whole number from 0 to 9'
    refused 'P2\n2 1\n9\n1 -2\n' 'expected a sample'
    refused 'P5\n2 1\n97\nab' 'has the sample 98'
    refused 'P5\n2 1\n255\nabc' 'more than the 2 by 1 pixels'
    refused 'P1\n1 1\n0\n' pamdepth
    refused '\0211PNG\r\n' pngtopnm
    pgmcb --total --pixels difference "$KITE" 2>&1 | grep 'pixels has no effect'
}

@test "a mesh has each edge once, weighted by its length, in OBJ and OFF alike" {
    pggen --edges delaunay 60 | pgconv --to dimacs 2> /dev/null | pgembed --faces | as_obj 1 > mesh.obj
    awk '$1 == "v" { v[n++] = $2 " " $3 " " $4 } $1 == "f" { $1 = NF - 1; for (i = 2; i <= NF; i++) $i--; f[m++] = $0 }
        END { print "OFF"; print n, m, 0; for (i = 0; i < n; i++) print v[i]; for (i = 0; i < m; i++) print f[i] }' \
        mesh.obj > mesh.off
    stream_edges mesh.obj > edges
    [ "$(wc -l < edges)" -ge 60 ]
    stream_edges mesh.off | diff edges -
    awk 'NR == FNR && $1 == "v" { x[++n] = $2; y[n] = $3; z[n] = $4 }
        NR == FNR && $1 == "f" { for (i = 2; i <= NF; i++) { k = i < NF ? i + 1 : 2; side[$i, $k] = side[$k, $i] = 1 } }
        NR != FNR {
            gap = sqrt((x[$1] - x[$2]) ^ 2 + (y[$1] - y[$2]) ^ 2 + (z[$1] - z[$2]) ^ 2) - $3
            if (!(($1, $2) in side) || gap > 0.51e-10 || gap < -0.51e-10) exit 1
            delete side[$1, $2]; delete side[$2, $1]
        }
        END { for (s in side) exit 1 }' mesh.obj edges
}

@test "lengths have twelve digits, wherever the mesh lies and however small it is" {
    printf 'v %s\n' '0 0 0' '1 0 0' '0 1 0' > near && echo 'f 1 2 3' >> near
    prints '1 2 1,2 3 1.41421356237,3 1 1' stream_edges near
    printf 'v %s\n' '-500000 4e5 7' '-499999 4e5 7' '-5e5 400001 7' > far && echo 'f 1 2 3' >> far
    diff <(stream_edges near) <(stream_edges far)
    printf 'v %s\n' '0 0 0' '3e-30 0 0' '0 4e-30 0' > tiny && echo 'f 1 2 3' >> tiny
    prints 0.000000000000000000000000000012 pgmcb --total tiny
    printf 'v %s\n' '0 0 0' '0 0 0' '0 0 0' > point && echo 'f 1 2 3' >> point
    prints '1 2 0,2 3 0,3 1 0' stream_edges point
}

@test "the faces of a sphere or a disc are its embedding, however they are wound" {
    for seed in 1 2 3 4 5 6; do
        pggen --edges --seed $seed delaunay 40 | pgconv --to dimacs 2> /dev/null | pgembed --faces > faces
        as_obj $seed < faces > sphere
        sed "${seed}d" faces | as_obj $seed > disc
        for mesh in sphere disc; do
            pgconv $mesh | pgcheck | grep '^embedding.proved'
            pgembed --faces $mesh | as_sets | diff <(as_sets < faces) -
        done
        outer=$(pgmcb --regions disc | awk '{ inner[$1]; outer[$2] } END { for (f in outer) if (!(f in inner)) print f }')
        [ "$(pgembed --faces disc | sed -n "${outer}p" | as_sets)" = "$(sed -n "${seed}p" faces | as_sets)" ]
    done
}

@test "other meshes are read without an embedding" {
    # Three faces at an edge, two at a vertex only, two spheres at a vertex, and a Moebius band.
    for faces in '1 2 3,1 2 4,1 2 5' '1 2 3,1 4 5' '1 2 3,3 2 1,1 4 5,5 4 1' '1 2 3,2 3 4,3 4 5,4 5 1,5 1 2'; do
        table "$faces" | as_obj 1 > mesh
        [ "$(pgmcb --method general mesh | pgcheck | cut -f 1 | uniq)" = "$(printf 'graph\nbasis primal trees')" ]
    done
    run -1 pgembed "$EXAMPLES/ring.obj"
}

@test "the ways to write OBJ and OFF" {
    prints '1 2 3,2 3 4,3 1 5,4 3 3,1 4 4,4 5 3.31662479036' stream_edges "$ROOT/tests/fuzz/seeds/sheet.obj"
    prints '3,3,3,3' pgmcb --weights --unweighted "$ROOT/tests/fuzz/seeds/pyramid.off"
    printf 'f 1 2 2 3 1\r\nv 0 0 0\r\nv 3 0 0 1\r\nv 0 4 0 # last\r\n' > early
    prints 12 pgmcb --total --from obj early
    printf 'OFF3 1 0\n0 0 0\n3 0 0\n0 4 0\n3 0 1 2\n' > joined
    cat joined joined > two
    prints '7,7' pgcut 0 1 two
    echo '3 0 1 2' >> joined
    pgmcb --total joined 2>&1 | grep 'joined:6: warning: the header promises no more faces'
}

# wrapped WIDTH WORD...: the words, so many to a line.
wrapped() {
    printf '%s\n' "${@:2}" | xargs -n "$1"
}

@test "the lines of OFF may break anywhere" {
    for kind in OFF: 'COFF:1 0 0 1' 'NOFF:0 0 1' 4OFF:1 'nOFF 3:'; do
        extras=${kind#*:}
        for width in 1 2 3 4 5 6 7 8 40; do
            # shellcheck disable=SC2086 # many words
            wrapped $width ${kind%:*} 4 1 4 0 0 0 $extras 3 0 0 $extras 3 4 0 $extras 0 4 0 $extras 4 0 1 2 3 > mesh
            prints '1 2 3,2 3 4,3 4 3,4 1 4' stream_edges mesh
        done
    done
    printf 'nOFF\n2\n3 1 3\n0 0 3 0 0 4\n3 0 1 2\n' | prints 12 pgmcb --total
    printf '3 1 3\n0.0 0.0 0.0\n3 0 0\n0 4 0\n3 0 1 2\n' > bare
    refuses 2 '--from off' pgmcb --total bare
    prints 12 pgmcb --total --from off bare
}

@test "OFF with a line for each vertex may have other extras, or lack the count of edges" {
    for top in 'OFF\n3 1 0' 'OFF 3 1' 'COFF\n3 1' 'NOFF\n3 1 0'; do
        for extras in '' ' 9 9 9' ' 9 9 9 9 9'; do
            printf '%b\n' "$top" {'0 0 0','3 0 0','0 4 0'}"$extras" '3 0 1 2 255 0 0' | prints 12 pgmcb --total
        done
    done
}

@test "where the count of edges may be missing or not, a warning says so" {
    printf 'OFF 4 1\n0 0 0\n3 0 0\n3 4 0\n0 4 0\n4 3 2 1 0\n' | pgmcb --total > total 2> warnings
    grep -x 14 total
    grep -F ':2: warning: this line is read as a vertex' warnings
}

@test "the statements of OBJ may come in any order, and go on after a backslash" {
    printf 'v 0 0 0\nv 3 0 0\nl 1 2\nv 0 4 0\nl 2 -1 1\n' | prints 12 pgmcb --total
    printf 'f 1 2 3\nv 0 0 0\nv 3 0 0\nv 0 4 0\n' | prints 12 pgmcb --total
    printf 'g a\\\n b\nv\\\n0 0\\\r\n0\nv 3 0 \\\n0\nv 0 4 0\nf 1/1\\\n2/2 \\\n\\\n3/3\n' | prints 12 pgmcb --total
    printf 'v 0 0 0\nv 3 4 0\nl 1 2\n' | prints 5 pgcut 1 2
}

@test "so may the lines of a picture break anywhere" {
    for width in 1 2 3 4 5; do
        wrapped $width P2 4 2 9 1 2 4 8 1 2 4 8 > picture
        prints 2,4,8 pgmcb --pixels difference --weights picture
        sed '1s/$/ # a remark/' picture | prints 2,4,8 pgmcb --pixels difference --weights
        wrapped $width P1 3 3 0 1 0 1 0 1 0 1 0 | refuses 2 pamdepth pgmcb --total
    done
    printf 'P5 2\n1 255\nac' | prints 2 pgcut --pixels difference 1 2
    printf 'P4 8 1\na' | refuses 2 pamdepth pgmcb --total
    printf 'P2 1 2\n1 2 2\n2 3 4\n' | prints 2 pgcut P2 3
}

@test "a bad mesh is refused" {
    refused() {
        printf '%b' "$1" > bad
        refuses 2 "$2" pgmcb --total bad
    }
    v='v 0 0 0\nv 1 0 0\nv 0 1 0\n' p='0 0 0\n1 0 0\n0 1 0\n'
    refused "${v}f 1 2 4\nf 1 2 3\n" 'bad:4: there is no vertex 4'
    refused "${v}f 1 2 -4\n" "bad:4: expected a vertex"
    refused "${v}f 0 1 2\n" "not '0'"
    refused "${v}f 1 2" 'needs three vertices'
    refused "${v}v 1 nan 0\n" "bad:4: expected a coordinate, not 'nan'"
    refused "${v}curv 0 1 1 2\n" "'curv' is no statement"
    refused "$v" 'no faces'
    refused "OFF\n3 2 0\n${p}3 0 1 2\n" 'not all the faces'
    refused "OFF\n200000000 1 0\n$p" 'not all the vertices'
    refused "OFF\n4000000000 1 0\n" 'too many vertices'
    refused "OFF\n3 1 0\n${p}3 0 1 3\n" 'bad:6: expected one of the 3 vertices'
    refused 'OFF BINARY\n' 'binary OFF'
    refused '4OFF\n1 0 0\n0 0 0 2\n' 'bad:3: in 4OFF'
    refused 'nOFF\n5\n1 0 0\n' '5 dimensions'
}

@test "pgdraw gives a picture back, with just the pixels on a border marked" {
    pixels() {
        tail -n +4 | od -An -v -tu1 | awk '{ for (i = 1; i <= NF; i++) printf "%d%s", $i, ++n % 3 ? " " : "\n" }'
    }
    noise P3 5 4 255 1 | raw > colours
    pgdraw --parts 1 --to ppm colours | pixels | diff <(tail -n +2 colours | pixels) -
    pgcut --parts 3 --min-size 4 "$EXAMPLES/cells.pgm" > parts
    awk 'NR == FNR { part[$1] = $2; next } FNR > 4 { for (i = 1; i <= NF; i++) grey[++n] = $i }
        function other(u) { return (u in part) && part[u] != part[v] }
        END { for (v = 1; v <= n; v++) {
            border = other(v - 20) || other(v + 20) || (v % 20 && other(v + 1)) || (v % 20 != 1 && other(v - 1))
            print (!border ? grey[v] " " grey[v] " " grey[v] : part[v] > 1 ? "255 0 0" : "255 255 0") } }' \
        parts "$EXAMPLES/cells.pgm" > expected
    pggomoryhu --binary "$EXAMPLES/cells.pgm" | pgdraw --parts 3 --min-size 4 --to ppm | pixels | diff expected -
    printf 'P2 4 1 1000\n0 4 996 1000\n' > halves
    [ "$(pgdraw --cut 1 4 --to ppm halves | pixels)" = "$(printf '%s\n' '0 0 0' '255 0 0' '255 255 0' '255 255 255')" ]
    refuses 2 'read from a PGM or PPM' pgdraw --parts 2 --to ppm "$KITE"
    refuses 2 '--parts needs --to' pgdraw --parts 2 halves
    refuses 2 'shows --parts or --cut' pgdraw --to ppm halves
}
