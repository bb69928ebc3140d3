#!/usr/bin/env bats
# The cut tree of graphs that are not planar: both its orders against plain maximum flows, and its steps on the
# shapes that are hard for one order or the other.

load common

# shape NAME WEIGHT [N]: writes N vertices, or 8,000, to g. WEIGHT is an awk expression, in which u and v are an
# edge's ends, x runs from 0 to 1 with them, and r is a random number from 1 to 1000.
shape() {
    awk -v shape="$1" -v n="${3:-8000}" '
        function below(bound) { seed = seed * 48271 % 2147483647; return seed % bound }
        function edge(u, v,    x, r) { x = (u + v) / 2 / n; r = 1 + below(1000); print u, v, int('"$2"') }
        function rows(width, closed,    v, step) {
            for (v = 0; v < n; v++) {
                if (v % width < width - 1) edge(v, v + 1)
                for (step = -1; step <= 1; step++)
                    if (v % width + step >= 0 && v % width + step < width && (closed || v + width < n))
                        edge(v, (v + width + step) % n)
            }
        }
        BEGIN {
            seed = 1
            if (shape == "pixels") rows(100, 0)
            if (shape == "ring") rows(8, 1)
            if (shape == "beads")
                for (v = 0; v < n; v += 4) for (a = 1; a < 5; a++) for (b = 0; b < a; b++) edge(v + b, (v + a) % n)
            if (shape == "smallworld")
                for (v = 0; v < n; v++) for (d = 1; d <= 2; d++) edge(v, below(100) ? (v + d) % n : below(n))
            if (shape == "powerlaw")
                for (v = 1; v < n; v++) for (d = 0; d < 5; d++) {
                    u = count ? end[below(count)] : 0; edge(v, u); end[count++] = v; end[count++] = u
                }
        }' > g
}

# takes STEPS: the tree of g takes fewer than so many steps of flows for each edge.
takes() {
    pggomoryhu --stats --total -o total g 2> stats
    local steps
    steps=$(awk -v edges="$(wc -l < g)" '/steps of flows/ { print int($NF / edges) }' stats)
    echo "$steps steps for each edge"
    [ "$steps" -lt "$1" ]
}

counted() {
    awk -v name=": $1 " 'index($0, name) { count = $NF } END { print count + 0 }' stats
}

@test "the top-down order agrees with plain maximum flows" {
    flows top-down 2000
}

@test "so it does after a draft" {
    flows drafted 2000
}

@test "the bottom-up order gives a right tree or none, wherever its budget ends" {
    flows bottom-up 1000
}

@test "on larger graphs the orders agree with each other, for any number of threads" {
    flows larger 10
}

@test "a drain takes flow as an edge to the sink would" {
    flows drains 3000
}

@test "the flows of slices, and one more, make a maximum flow" {
    flows slices 2000
}

@test "slices leave little to do in a picture whose pixels are all tied to s or t" {
    shape pixels r 70000
    awk 'BEGIN { for (v = 0; v < 70000; v++) { seed = (seed * 75 + 74) % 65537; print seed % 2 ? "s" : "t", v, seed % 1999 } }' >> g
    [ "$(pgcut --threads 2 --stats s t g 2> stats)" -eq "$(pgcut --threads 1 t s g)" ]
    [ "$(counted 'steps of flows')" -gt 0 ]
    [ "$(counted 'steps of flows')" -lt $((12 * $(wc -l < g))) ]
}

@test "a flow that has gone round a ring does not go again" {
    for weight in 1 'v == u + 1 ? 1000 : 1' 'v == u + 1 ? 1 : 1000' '1 + 1e6 * x'; do
        shape beads "$weight"
        takes 300
        [ "$(counted 'cut trees from the top down')" -eq 1 ]
    done
}

@test "jumps break up nested cuts that would be peeled off one by one" {
    shape beads '501 + 500 * sin(20 * x)'
    takes 300
    shape pixels 'v == u + 1 ? 300 : 1'
    takes 700
    [ "$(counted jumps)" -gt 0 ]
}

@test "a draft finds the clusters that are lighter than their vertices" {
    shape ring 'v == u + 1 ? 1000 : 1'
    takes 600
    [ "$(counted drafts)" -eq 1 ]
    shape smallworld r
    takes 700
}

@test "flows among hubs and long links end at the nearest vertex that is known to be well connected" {
    shape powerlaw 1 24000
    takes 200
    shape powerlaw r
    takes 350
    shape smallworld 1
    takes 150
}

@test "a picture keeps to the bottom-up order" {
    for weight in 1 r; do
        shape pixels $weight
        takes 250
        [ "$(counted 'cut trees from the top down')" -eq 0 ]
    done
}
