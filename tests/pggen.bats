#!/usr/bin/env bats
# pggen: the families' shapes, their drawings, and that a seed always gives the same bytes.

load common

# Runs an awk program on a stream's points x, y and edges u, v, w, of which there are n and m.
on_drawing() {
    awk 'function area(a, b, c) { return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]) }
        function dot(a, b, c) { return (x[b] - x[a]) * (x[c] - x[a]) + (y[b] - y[a]) * (y[c] - y[a]) }
        $1 == "point" { x[++n] = $3; y[n] = $4 }
        $1 == "edge" { u[++m] = $3; v[m] = $4; w[m] = $5 }'"$1"
}

# Counts the pairs of edges that cross, and the vertices that lie on an edge of others.
crossings() {
    on_drawing 'function parts(e, f) { return area(u[e], v[e], u[f]) * area(u[e], v[e], v[f]) < 0 }
        END {
            for (e = 1; e <= m; e++) {
                for (f = 1; f < e; f++) count += parts(e, f) && parts(f, e)
                for (p = 1; p <= n; p++)
                    count += p != u[e] && p != v[e] && area(u[e], v[e], p) == 0 && dot(p, u[e], v[e]) <= 0
            }
            print (n ? count + 0 : "no points")
        }'
}

@test "the planar families are drawn without crossings, and flyovers with" {
    planar_families=$(families | grep -vx flyovers)
    for family in $planar_families; do
        for n in 2 3 23 110; do
            echo "$family $n"
            [ "$(pggen --shuffle "$family" $n | crossings)" = 0 ]
        done
    done
    [ "$(pggen flyovers 400 | crossings)" -gt 0 ]
    pggen flyovers 2000 >flyovers.pg
    run -1 pgembed flyovers.pg
}

@test "every family is connected and has about as many vertices as were asked for" {
    all_families=$(families)
    for family in $all_families; do
        pggen "$family" 1000 >graph.pg
        n=$(grep -c ^vertex graph.pg)
        [ "$n" -ge 950 ]
        [ "$n" -le 1050 ]
        [ "$(pgmcb --weights graph.pg | wc -l)" -eq $(($(grep -c ^edge graph.pg) - n + 1)) ]
    done
}

@test "contrast has flat areas, and faint is the same picture without zeros" {
    pggen --edges contrast 10000 >edges
    [ "$(awk '$3 == 0' edges | wc -l)" -gt 5000 ]
    [ "$(awk '$3 > 20' edges | wc -l)" -gt 500 ]
    awk -v OFS='\t' '{ print $1, $2, 1 + 100 * $3 }' edges | cmp - <(pggen --edges faint 10000)
}

@test "delaunay has just the edges that are chords of empty circles, weighed by length" {
    # The circles through a and b that hold no other point have their centres in a range of the bisector.
    for seed in 1 2 3 4 5; do
        pggen --seed $seed delaunay 60 | on_drawing 'END {
            for (a = 1; a <= n; a++) for (b = a + 1; b <= n; b++) {
                low = -1e30; high = 1e30
                for (p = 1; p <= n; p++) if (side = area(a, b, p)) {
                    centre = dot(p, a, b) / side
                    if (side > 0 && centre < high) high = centre
                    if (side < 0 && centre > low) low = centre
                }
                if (low < high) print a, b, 1 + int(sqrt(dot(a, b, b)))
            }
        }' | sort >expected
        pggen --seed $seed --edges delaunay 60 | awk '{ print ($1 < $2 ? $1 " " $2 : $2 " " $1), $3 }' | sort >edges
        [ -s edges ]
        diff expected edges
    done
}

@test "the regular families have the bases that their shapes imply" {
    [ "$(pggen unit 100 | pgmcb --total)" = $((81 * 4)) ]
    [ "$(pggen fan 100 | pgmcb --total)" = 98 ]
    [ "$(pggen fan 100 | pgmcb --cycles | awk '{ edges += NF - 1 } END { print edges }')" = $((100 * 101 / 2 - 3)) ]
    [ "$(pggen band 400 | pgmcb --cycles | awk 'END { print NF - 1 }')" = 100 ]
    [ "$(pggen tube 400 | pgmcb --cycles | awk 'NF == 9 && $1 < 1000' | wc -l)" -eq 25 ]
}

@test "shuffling, the edge list and the binary form give the same graph" {
    total=$(pggen streets 500 | pggomoryhu --total)
    [ "$(pggen --shuffle streets 500 | pggomoryhu --total)" = "$total" ]
    [ "$(pggen --edges streets 500 | pggomoryhu --total)" = "$total" ]
    [ "$(pggen --binary streets 500 | pggomoryhu --total)" = "$total" ]
    [ "$(pggen --shuffle --edges streets 500)" != "$(pggen --edges streets 500)" ]
    [ "$(pggen --seed 2 --edges streets 500)" != "$(pggen --edges streets 500)" ]
}

@test "a seed gives the bytes that it always has" {
    while read -r family sum; do
        [ "$family $(pggen --seed 5 --shuffle --edges "$family" 700 | cksum)" = "$family $sum" ]
    done <<'END'
grid 135044165 15041
unit 3542117720 12587
heavy 372590420 15898
photo 172273636 16324
contrast 4111999177 12734
faint 364459109 13018
delaunay 3750601112 25509
streets 4069512547 11748
flyovers 1516209838 11818
tube 2208350082 16168
band 3015346581 14846
fan 257516590 13646
lakes 3115712233 13888
hubs 3570264950 20498
nest 953276846 16682
ropes 3179670300 6804
maze 4286416290 12584
scattered 2696168644 22132
rows 604815364 13237
spiral 1689275206 8763
END
}

@test "bad usage is refused" {
    run -2 pggen grid
    [[ $output == "pggen: name a family and a number of vertices"* ]]
    run -2 pggen moon 10
    [ "$output" = "pggen: there is no family 'moon'; see pggen --list" ]
    for n in 1 -5 1e3 67108865; do
        run -2 pggen grid $n
        [[ $output == "pggen: N is a whole number from 2 to 67108864, not '$n'"* ]]
    done
    run -2 pggen --seed x grid 10
    run -2 pggen grid 10 10
}
